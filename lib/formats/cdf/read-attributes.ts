import { MiB } from "../../bytes/source.ts";
import type { Where } from "../../engine/rule.ts";
import { grouped, plural } from "../../util/words.ts";
import { together } from "./fetcher.ts";
import type { FlawKind } from "./flaws.ts";
import { ADR, AEDR, GDR } from "./layout.ts";
import type { Entry } from "./model.ts";
import { noteNumbering, noteRepeatedNames } from "./numbering.ts";
import { Allowance, type CdfRecord, type Records } from "./records.ts";
import { type Encoding, TYPES, textOf, UNKNOWN, valuesOf } from "./types.ts";
import type { Variable } from "./variable.ts";

export const MOST_ATTRIBUTES = 5000;
export const MOST_ENTRIES = 150_000;
/** In all entries together. A number counts as 16, since it takes that much in memory. */
export const MOST_VALUE_BYTES = 16 * MiB;
const SCOPES = [undefined, "global", "variable", "global", "variable"] as const;
const STRING_SEPARATOR = "\\N ";
const NO_VALUES: Entry["values"] = [];
const UNREADABLE: Entry = { type: UNKNOWN, text: undefined, values: NO_VALUES };

type EntryKind = "AgrEDR" | "AzEDR";

interface Listed {
  readonly number: number;
  readonly offset: number;
  readonly entry: Entry;
  /** Reported once the variable's name is known. It continues "The entry of X for Y ...". */
  readonly flaw: readonly [kind: FlawKind, problem: string] | undefined;
}

export interface Attribute extends Readonly<Record<EntryKind, readonly Listed[]>> {
  readonly name: string;
  readonly number: number;
  readonly scope: (typeof SCOPES)[number];
}

interface Context {
  readonly records: Records;
  readonly encoding: Encoding | undefined;
  readonly entries: Allowance;
  readonly valueBytes: Allowance;
}

/** Walks the lists of entries side by side, so that their misses share round trips. */
export async function readAttributes(
  records: Records,
  gdr: CdfRecord,
  encoding: Encoding | undefined,
): Promise<Attribute[]> {
  const entries = new Allowance(MOST_ENTRIES, "attribute entries");
  const context = {
    records,
    encoding,
    entries,
    valueBytes: new Allowance(MOST_VALUE_BYTES, "bytes of attribute values"),
  };
  const [offset, count] = [gdr.long(GDR.attributeHead), gdr.int(GDR.attributeCount)];
  const allowance = new Allowance(MOST_ATTRIBUTES, "attributes");
  const pending: Promise<Attribute>[] = [];
  try {
    for await (const adr of records.walk({
      offset,
      count,
      allowance,
      kinds: ["ADR"],
      from: "The list of attributes",
    })) {
      const attribute = attributeOf(adr, context);
      attribute.catch(() => {}); // It is awaited, and so thrown, below.
      pending.push(attribute);
    }
  } finally {
    await Promise.allSettled(pending);
  }
  const attributes = await Promise.all(pending);
  noteNumbering(records.flaws, "attribute", attributes, Math.max(count, attributes.length));
  noteRepeatedNames(records.flaws, "attribute", attributes);
  return attributes.sort((one, other) => one.number - other.number);
}

async function attributeOf(adr: CdfRecord, context: Context): Promise<Attribute> {
  const name = adr.name(ADR.name);
  const scope = SCOPES[adr.int(ADR.scope)];
  if (!scope) {
    const message = `Attribute ${name} has the scope ${adr.int(ADR.scope)}, but CDF has only 1 and 3 (global) and 2 and 4 (variable).`;
    context.records.flaws.note("attribute-scope", message, { attribute: name, offset: adr.offset });
    context.records.hasBrokenList = true;
  }
  const [AgrEDR, AzEDR] = await together([
    readEntries(adr, "AgrEDR", name, context),
    readEntries(adr, "AzEDR", name, context),
  ]);
  return { name, number: adr.int(ADR.number), scope, AgrEDR, AzEDR };
}

async function readEntries(adr: CdfRecord, kind: EntryKind, name: string, context: Context): Promise<Listed[]> {
  const { head, count, most } = ADR[kind];
  const list = {
    offset: adr.long(head),
    count: adr.int(count),
    allowance: context.entries,
    kinds: [kind],
    from: `The list of ${kind === "AzEDR" ? "zEntries" : "entries"} of attribute ${name}`,
    where: { attribute: name },
  };
  const listed: Listed[] = [];
  const numbers = new Set<number>();
  for await (const aedr of context.records.walk(list)) {
    const [number, owner] = [aedr.int(AEDR.number), aedr.int(AEDR.attribute)];
    let problem: string | undefined;
    if (numbers.has(number)) problem = "appears twice";
    else if (number < 0 || number > adr.int(most))
      problem = `is outside the numbers 0 to ${grouped(adr.int(most))} that the attribute declares`;
    else if (owner !== adr.int(ADR.number))
      problem = `says that it belongs to attribute number ${owner}, not ${adr.int(ADR.number)}`;
    numbers.add(number);
    const [entry, flaw] = await entryOf(aedr, context);
    listed.push({ number, offset: aedr.offset, entry, flaw: problem ? ["numbering", problem] : flaw });
  }
  return listed.sort((one, other) => one.number - other.number);
}

async function entryOf(aedr: CdfRecord, { records, encoding, valueBytes }: Context): Promise<[Entry, Listed["flaw"]?]> {
  const type = TYPES.get(aedr.int(AEDR.type));
  if (!type) return [UNREADABLE, ["data-type", `has the data type ${aedr.int(AEDR.type)}, which CDF does not define`]];
  const elements = aedr.int(AEDR.elements);
  const room = aedr.size - aedr.at(AEDR.value);
  if (elements < 0 || elements * type.bytes > room) {
    const problem = `claims ${plural(elements, "element")} of ${type.name}, but its record has room for ${grouped(Math.floor(room / type.bytes))}`;
    return [UNREADABLE, ["entry-size", problem]];
  }
  valueBytes.spend(type.kind === "text" ? elements : 16 * elements);
  const bytes = await records.part(aedr, aedr.at(AEDR.value), elements * type.bytes);
  const flaw =
    elements === 0 ? (["entry-empty", "has no elements, which the CDF library does not write"] as const) : undefined;
  if (type.kind !== "text") {
    return [
      { type, text: undefined, values: encoding ? Array.from(valuesOf(type, encoding, bytes)) : NO_VALUES },
      flaw,
    ];
  }
  const text = textOf(bytes).trim();
  const isSeveral = records.isVersion3 && aedr.int(AEDR.strings) > 1 && text.includes(STRING_SEPARATOR);
  return [{ type, text, strings: isSeveral ? text.split(STRING_SEPARATOR) : undefined, values: NO_VALUES }, flaw];
}

/** Gives each variable its entries, and returns the global attributes. */
export function attach(
  attributes: readonly Attribute[],
  variables: readonly Variable[],
  records: Records,
): Map<string, Entry[]> {
  const { flaws } = records;
  const byNumber = new Map(variables.map((variable) => [`${variable.family}${variable.number}`, variable]));
  const areAllKnown = !records.hasBrokenList && !flaws.has("numbering") && !flaws.has("list-count");
  const globals = new Map<string, Entry[]>();
  for (const { name, scope, AgrEDR, AzEDR } of attributes) {
    if (scope === "global" && !globals.has(name))
      globals.set(
        name,
        AgrEDR.map(({ entry }) => entry),
      );
    for (const [family, entries] of [["r", AgrEDR] as const, ["z", AzEDR] as const]) {
      for (const { number, offset, entry, flaw } of entries) {
        const variable = scope === "variable" ? byNumber.get(`${family}${number}`) : undefined;
        if (variable && !variable.attributes.has(name)) variable.attributes.set(name, entry);
        const where: Where = { variable: variable?.name, attribute: name, offset };
        if (flaw) {
          const subject = variable
            ? `The entry of attribute ${name} for variable ${variable.name}`
            : `Entry ${number} of attribute ${name}`;
          flaws.note(flaw[0], `${subject} ${flaw[1]}.`, where);
        } else if (scope === "variable" && !variable && areAllKnown) {
          flaws.note(
            "entry-orphan",
            `Attribute ${name} has an entry for ${family}Variable number ${number}, which does not exist.`,
            where,
          );
        }
      }
    }
  }
  return globals;
}

import { MiB } from "../../bytes/source.ts";
import { together } from "./fetcher.ts";
import { ADR, AEDR, GDR } from "./layout.ts";
import { Allowance, byNumber, type CdfRecord, type Listing, type Records } from "./records.ts";
import { type DataType, type Encoding, TYPES, textOf, UNKNOWN, valuesOf } from "./types.ts";
import type { Entry, Variable } from "./variable.ts";

export const MOST_ATTRIBUTES = 5000;
export const MOST_ENTRIES = 150_000;
/** In all entries together. A number counts as 16, since it takes that much in memory. */
export const MOST_VALUE_BYTES = 16 * MiB;
const SCOPES = [undefined, "global", "variable", "global", "variable"] as const;
const STRING_SEPARATOR = "\\N ";
const NO_VALUES: Entry["values"] = [];
const UNREADABLE: Entry = { type: UNKNOWN, text: undefined, values: NO_VALUES };

type EntryKind = "AgrEDR" | "AzEDR";

/** An entry with the fields of its AEDR. */
export interface ListedEntry {
  readonly number: number;
  readonly offset: number;
  /** The number of the attribute that it names as its own. */
  readonly owner: number;
  readonly typeCode: number;
  readonly elements: number;
  /** The bytes that its record has for the value. */
  readonly room: number;
  readonly entry: Entry;
  /** Set by `attach`. */
  variable?: Variable | undefined;
}

export interface Attribute {
  readonly name: string;
  readonly number: number;
  readonly offset: number;
  readonly scopeCode: number;
  readonly scope: (typeof SCOPES)[number];
  /** The global entries or the rEntries, and then the zEntries. Each list is by number, and declares its `highest`. */
  readonly lists: readonly [EntryList, EntryList];
}

interface EntryList {
  readonly family: Variable["family"];
  readonly highest: number;
  readonly entries: readonly ListedEntry[];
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
): Promise<Listing<Attribute>> {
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
  return { items: await Promise.all(pending), count };
}

async function attributeOf(adr: CdfRecord, context: Context): Promise<Attribute> {
  const name = adr.name(ADR.name);
  const scopeCode = adr.int(ADR.scope);
  const scope = SCOPES[scopeCode];
  if (!scope) context.records.hasBrokenList = true;
  const lists = await together([readEntries(adr, "AgrEDR", name, context), readEntries(adr, "AzEDR", name, context)]);
  return { name, number: adr.int(ADR.number), offset: adr.offset, scopeCode, scope, lists };
}

async function readEntries(adr: CdfRecord, kind: EntryKind, name: string, context: Context): Promise<EntryList> {
  const { head, count, most } = ADR[kind];
  const list = {
    offset: adr.long(head),
    count: adr.int(count),
    allowance: context.entries,
    kinds: [kind],
    from: `The list of ${kind === "AzEDR" ? "zEntries" : "entries"} of attribute ${name}`,
    where: { attribute: name },
  };
  const entries: ListedEntry[] = [];
  for await (const aedr of context.records.walk(list)) {
    const [number, owner] = [aedr.int(AEDR.number), aedr.int(AEDR.attribute)];
    const [typeCode, elements, room] = [aedr.int(AEDR.type), aedr.int(AEDR.elements), aedr.size - aedr.at(AEDR.value)];
    const type = TYPES.get(typeCode);
    const isReadable = type && elements >= 0 && elements * type.bytes <= room;
    const entry = isReadable ? await entryOf(aedr, type, elements, context) : UNREADABLE;
    entries.push({ number, offset: aedr.offset, owner, typeCode, elements, room, entry, variable: undefined });
  }
  return { family: kind === "AzEDR" ? "z" : "r", highest: adr.int(most), entries: byNumber(entries) };
}

async function entryOf(aedr: CdfRecord, type: DataType, elements: number, context: Context): Promise<Entry> {
  const { records, encoding, valueBytes } = context;
  valueBytes.spend(type.kind === "text" ? elements : 16 * elements);
  const bytes = await records.part(aedr, aedr.at(AEDR.value), elements * type.bytes);
  if (type.kind !== "text")
    return { type, text: undefined, values: encoding ? Array.from(valuesOf(type, encoding, bytes)) : NO_VALUES };
  const text = textOf(bytes).trim();
  const isSeveral = records.isVersion3 && aedr.int(AEDR.strings) > 1 && text.includes(STRING_SEPARATOR);
  return { type, text, strings: isSeveral ? text.split(STRING_SEPARATOR) : undefined, values: NO_VALUES };
}

/** Gives each variable its entries, and returns the global attributes. */
export function attach(attributes: readonly Attribute[], variables: readonly Variable[]): Map<string, Entry[]> {
  const numbered = new Map(variables.map((variable) => [`${variable.family}${variable.number}`, variable]));
  const globals = new Map<string, Entry[]>();
  for (const { name, scope, lists } of attributes) {
    const own = lists[0].entries.map(({ entry }) => entry);
    if (scope === "global" && !globals.has(name)) globals.set(name, own);
    for (const { family, entries } of scope === "variable" ? lists : []) {
      for (const listed of entries) {
        const variable = numbered.get(`${family}${listed.number}`);
        if (variable && !variable.attributes.has(name)) variable.attributes.set(name, listed.entry);
        listed.variable = variable;
      }
    }
  }
  return globals;
}

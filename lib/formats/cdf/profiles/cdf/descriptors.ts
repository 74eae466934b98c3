// The descriptors of variables, attributes and entries that the reader has found.

import { at } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { grouped, plural } from "../../../../util/words.ts";
import type { CdfFile } from "../../model.ts";
import type { Attribute, ListedEntry } from "../../read-attributes.ts";
import { inVariable, rule } from "../../rule.ts";
import { TYPES, UNKNOWN } from "../../types.ts";
import { DAMAGE, FORMAT, inFileOrder } from "./common.ts";

export const listCount = rule({
  ...DAMAGE,
  id: "cdf.list-count",
  summary: "The lists of variables, attributes and entries are as long as their counts say.",
  cites: `${FORMAT}, Global and Attribute Descriptor Records`,
  *check({ records }) {
    for (const { from, found, count, where = {} } of records?.wholeLists ?? []) {
      if (found === count) continue;
      yield at({ where }, `${from} holds ${plural(found, "record")}, but the file counts ${grouped(count)} for it.`);
    }
  },
});

export const numbering = rule({
  ...DAMAGE,
  id: "cdf.numbering",
  summary: "Variables, attributes and entries have distinct numbers within their ranges.",
  cites: `${FORMAT}, Variable, Attribute and Attribute Entry Descriptor Records`,
  check: (file) => [...misnumbered(file), ...entryFaults(file, misnumbering)],
});

export const attributeScope = rule({
  ...DAMAGE,
  id: "cdf.attribute-scope",
  summary: "An attribute's scope is global or variable.",
  cites: `${FORMAT}, Attribute Descriptor Record`,
  *check({ attributeList }) {
    for (const { name, scope, scopeCode, offset } of attributeList.items) {
      const message = `Attribute ${name} has the scope ${scopeCode}, but CDF has only 1 and 3 (global) and 2 and 4 (variable).`;
      if (!scope) yield { message, where: { attribute: name, offset } };
    }
  },
});

export const dataType = rule({
  ...DAMAGE,
  id: "cdf.data-type",
  summary: "Every variable and entry has a data type that CDF defines.",
  cites: `${FORMAT}, Variable and Attribute Entry Descriptor Records`,
  *check(file) {
    const problem = (typeCode: number) => `has the data type ${typeCode}, which CDF does not define`;
    const faults = contentFaults(file, ({ typeCode }) => !TYPES.has(typeCode) && problem(typeCode));
    for (const variable of file.variables) {
      const { type, typeCode, offset } = variable;
      if (type === UNKNOWN)
        faults.push(inVariable(variable, undefined, `${problem(typeCode)}.`, { where: { offset } }));
    }
    yield* inFileOrder(faults);
  },
});

export const entrySize = rule({
  ...DAMAGE,
  id: "cdf.entry-size",
  summary: "An entry's value fits in its record.",
  cites: `${FORMAT}, Attribute Entry Descriptor Record`,
  check: (file) =>
    contentFaults(file, ({ typeCode, elements, room }) => {
      const type = TYPES.get(typeCode);
      if (!type || (elements >= 0 && elements * type.bytes <= room)) return false;
      return `claims ${plural(elements, "element")} of ${type.name}, but its record has room for ${grouped(Math.floor(room / type.bytes))}`;
    }),
});

export const entryEmpty = rule({
  id: "cdf.entry-empty",
  severity: "warning",
  summary: "An entry has at least one element.",
  cites: `${FORMAT}, Attribute Entry Descriptor Record`,
  fix: "Write a single blank for an empty text, or leave the entry out.",
  check: (file) =>
    contentFaults(file, (listed) => isEmpty(listed) && "has no elements, which the CDF library does not write"),
});

export const entryOrphan = rule({
  id: "cdf.entry-orphan",
  severity: "warning",
  summary: "An entry of a variable attribute belongs to a variable that exists.",
  cites: `${FORMAT}, Attribute Entry Descriptor Record`,
  fix: "Delete the entry, or add the variable that it was meant for.",
  *check(file) {
    const { records, attributeList } = file;
    const areAllKnown = !records?.hasBrokenList && records?.wholeLists.every(({ found, count }) => found === count);
    if (!areAllKnown || misnumbered(file).length > 0) return;
    const faults: Fault[] = [];
    forEachEntry(attributeList.items, (listed, context) => {
      const { number, offset, variable, entry } = listed;
      const { attribute, list } = context;
      if (variable || attribute.scope !== "variable") return;
      if (entry.type === UNKNOWN || isEmpty(listed) || misnumbering(listed, context)) return;
      const message = `Attribute ${attribute.name} has an entry for ${list.family}Variable number ${number}, which does not exist.`;
      faults.push({ message, where: { attribute: attribute.name, offset } });
    });
    yield* inFileOrder(faults);
  },
});

export const emptyName = rule({
  id: "cdf.empty-name",
  severity: "error",
  summary: "Every variable and every attribute has a name.",
  cites: `${FORMAT}, Variable and Attribute Descriptor Records`,
  fix: "Give it a name, and write the file again. The CDF library may refuse the whole file as corrupt.",
  *check({ variables, attributeList }) {
    for (const { name, family, number, offset } of variables)
      if (name === "")
        yield { message: `The ${family}Variable number ${number} has an empty name.`, where: { offset } };
    for (const { name, number, offset } of attributeList.items)
      if (name === "") yield { message: `The attribute number ${number} has an empty name.`, where: { offset } };
  },
});

export const duplicateName = rule({
  id: "cdf.duplicate-name",
  severity: "error",
  summary: "No two variables, and no two attributes, have the same name.",
  cites: `${FORMAT}, Variable and Attribute Descriptor Records`,
  fix: "Rename or remove one of the two. Blanks at the end of a name do not count.",
  *check({ variables, attributeList }) {
    for (const [noun, items] of [["variable", variables] as const, ["attribute", attributeList.items] as const]) {
      const names = new Set<string>();
      for (const { name } of items) {
        const message =
          name !== "" && names.has(name) && `Two ${noun}s are named ${name}, so readers find only one of them.`;
        if (message) yield { message, where: { [noun]: name } };
        names.add(name);
      }
    }
  },
});

/** The variables and attributes whose number is another's or out of range. */
function misnumbered({ variableLists, attributeList }: CdfFile): Fault[] {
  const faults: Fault[] = [];
  for (const listing of [...variableLists, attributeList]) {
    const noun = listing === attributeList ? "attribute" : "variable";
    const count = Math.max(listing.count, listing.items.length);
    const owners = new Map<number, string>();
    for (const { name, number } of listing.items) {
      const other = owners.get(number);
      owners.set(number, other ?? name);
      if (other === undefined && number >= 0 && number < count) continue;
      const range = `but the numbers of its list run from 0 to ${grouped(count - 1)}`;
      const message = `The ${noun} ${name} has the number ${grouped(number)}, ${other === undefined ? range : `which ${other} has too`}.`;
      faults.push({ message, where: { [noun]: name } });
    }
  }
  return faults;
}

interface Context {
  readonly attribute: Attribute;
  readonly list: Attribute["lists"][number];
  previous?: ListedEntry;
}

/** It continues "The entry of X for Y ...". */
type EntryProblem = (listed: ListedEntry, context: Context) => string | false;

const misnumbering: EntryProblem = ({ number, owner }, { attribute, list, previous }) => {
  if (number === previous?.number) return "appears twice";
  if (number < 0 || number > list.highest)
    return `is outside the numbers 0 to ${grouped(list.highest)} that the attribute declares`;
  return owner !== attribute.number && `says that it belongs to attribute number ${owner}, not ${attribute.number}`;
};

function isEmpty({ elements, entry }: ListedEntry): boolean {
  return elements === 0 && entry.type !== UNKNOWN;
}

function forEachEntry(attributes: readonly Attribute[], visit: (listed: ListedEntry, context: Context) => void): void {
  for (const attribute of attributes) {
    for (const list of attribute.lists) {
      const context: Context = { attribute, list };
      for (const listed of list.entries) {
        visit(listed, context);
        context.previous = listed;
      }
    }
  }
}

function entryFaults({ attributeList }: CdfFile, problemOf: EntryProblem): Fault[] {
  const faults: Fault[] = [];
  forEachEntry(attributeList.items, (listed, context) => {
    const problem = problemOf(listed, context);
    if (!problem) return;
    const [{ number, offset, variable }, { name }] = [listed, context.attribute];
    const subject = variable
      ? `The entry of attribute ${name} for variable ${variable.name}`
      : `Entry ${number} of attribute ${name}`;
    faults.push({ message: `${subject} ${problem}.`, where: { variable: variable?.name, attribute: name, offset } });
  });
  return inFileOrder(faults);
}

/** The same, for the entries whose numbers are sound: one cause makes one finding. */
function contentFaults(file: CdfFile, problemOf: EntryProblem): Fault[] {
  return entryFaults(file, (listed, context) => !misnumbering(listed, context) && problemOf(listed, context));
}

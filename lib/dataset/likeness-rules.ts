// The files of a series are alike. A finding names the odd file, and not the rest.
import { TOPICS } from "../engine/dataset.ts";
import { oddOnes, othersHave } from "../engine/majority.ts";
import { type Fault, skip } from "../engine/rule.ts";
import { once } from "../util/once.ts";
import { listed, quoted, shortened } from "../util/words.ts";
import type { FullMember, Layout } from "./members.ts";
import { CITES, type FullSet, rule } from "./model.ts";

const LIKENESS = { severity: "error", cites: CITES } as const;

const compared = ({ series }: FullSet) => series.map(({ members }) => members).filter(({ length }) => length > 1);
const about = ({ name }: FullMember, says: string, more?: Partial<Fault>): Fault => ({
  message: `${name} ${says}.`,
  where: { file: name },
  ...more,
});

/** One skip for the files of which something is not known. */
function* unknownIn(members: readonly FullMember[], isUnknown: (member: FullMember) => boolean, what: string) {
  const names = members.filter(isUnknown).map(({ name }) => name);
  if (names.length > 0) yield skip(`${what} ${listed(names, "and", 5)} could not be compared.`);
}

const namesIn = once(({ variables }: Layout) => variables && JSON.stringify(Object.keys(variables).sort()));

export const variables = rule({
  id: "dataset.variables",
  ...LIKENESS,
  summary: "The files of a series have the same variables.",
  fix: "Write the file again with the variables of the others. If it is another product, give it another name or folder.",
  *check(set) {
    const outside = set.members.filter(({ series }) => series === undefined).map(({ name }) => name);
    if (outside.length > 0)
      yield skip(`The attributes that name a series are not known of ${listed(outside, "and", 5)}, which is in none.`);
    for (const members of compared(set)) {
      yield* unknownIn(members, ({ layout }) => !layout?.variables, "The variables of");
      const found = oddOnes(members, ({ layout }) => layout && namesIn(layout));
      const usual = found?.usual.layout?.variables ?? {};
      for (const member of found?.odd ?? []) {
        const own = member.layout?.variables ?? {};
        const beyond = (one: object, other: object) =>
          listed(
            Object.keys(one).filter((name) => !Object.hasOwn(other, name)),
            "and",
            12,
          );
        const [lacked, extra, others] = [beyond(usual, own), beyond(own, usual), found && othersHave(found)];
        const says = [lacked && `lacks ${lacked}, which ${others}`, extra && `has ${extra}, which ${others} not`];
        yield about(member, says.filter(Boolean).join("; and it "), { topic: TOPICS.variables });
      }
    }
  },
});

function meaningIn({ variables = {}, canonicalUnits = {} }: Layout, name: string): string | undefined {
  if (!Object.hasOwn(variables, name)) return undefined;
  const units = variables[name] ?? "";
  return Object.hasOwn(canonicalUnits, units) ? canonicalUnits[units] : units;
}

export const units = rule({
  id: "dataset.units",
  ...LIKENESS,
  summary: "A variable has the same units in all the files of a series. A time may count from another reference.",
  fix: "Convert the values to the units of the other files, or correct the units that the file states.",
  *check(set) {
    for (const members of compared(set)) {
      const layouts = [...new Set(members.flatMap(({ layout }) => layout ?? []))];
      const meanings = new Map<string, Set<string | undefined>>();
      for (const layout of layouts)
        for (const name of Object.keys(layout.variables ?? {}))
          meanings.set(name, (meanings.get(name) ?? new Set()).add(meaningIn(layout, name)));
      const clauses = new Map<FullMember, string[]>();
      // A series that differs in more than this is no series, and the first few show it.
      for (const [name] of [...meanings].filter(([, { size }]) => size > 1).slice(0, 100)) {
        const found = oddOnes(members, ({ layout }) => layout && meaningIn(layout, name));
        const said = ({ layout }: FullMember) =>
          layout?.variables?.[name] ? `in ${quoted(layout.variables[name])}` : "without units";
        for (const member of found?.odd ?? []) {
          const clause = found && `${name} ${said(member)}, where ${othersHave(found)} it ${said(found.usual)}`;
          clauses.set(member, [...(clauses.get(member) ?? []), clause as string]);
        }
      }
      for (const [member, own] of clauses)
        yield about(
          member,
          `has ${own.slice(0, 5).join("; and ")}${own.length > 5 ? `; and ${own.length - 5} more` : ""}`,
        );
    }
  },
});

export const grid = rule({
  id: "dataset.grid",
  ...LIKENESS,
  summary: "The files of a series have the same grid.",
  fix: "Put the data on the grid of the other files. If it is another product, give it another name or folder.",
  *check(set) {
    for (const members of compared(set)) {
      const shapes = oddOnes(members, (member) => member.grid?.shape);
      const odd = new Set(shapes?.odd);
      for (const member of odd)
        yield about(
          member,
          `has the grid (${member.grid?.shape}), where ${shapes && othersHave(shapes)} (${shapes?.usual.grid?.shape})`,
          { topic: TOPICS.grid },
        );
      const alike = members.filter((member) => member.grid && !odd.has(member));
      if (alike.length > 1) yield* unknownIn(alike, (member) => !member.grid?.digest, "The coordinates of");
      const values = oddOnes(alike, (member) => member.grid?.digest);
      for (const member of values?.odd ?? [])
        yield about(
          member,
          `has a grid of the usual size (${member.grid?.shape}), but with other coordinates than ${values && othersHave(values)}`,
          { topic: TOPICS.grid },
        );
    }
  },
});

export const calendar = rule({
  id: "dataset.calendar",
  ...LIKENESS,
  summary: "The files of a series count time in the same calendar.",
  fix: "Correct the calendar that the file states, or convert its times to that of the others.",
  *check(set) {
    for (const members of compared(set)) {
      const found = oddOnes(members, (member) => member.calendar);
      for (const member of found?.odd ?? [])
        yield about(
          member,
          `has the calendar ${member.calendar}, where ${found && othersHave(found)} ${found?.usual.calendar}`,
        );
    }
  },
});

export const attribute = rule({
  id: "dataset.attribute",
  ...LIKENESS,
  summary: "The files of a series agree in the attributes that the policy lists under `same`.",
  fix: "Correct the attribute. If the file is of another product, give it another name or folder.",
  *check(set) {
    for (const members of set.settings.same.length > 0 ? compared(set) : []) {
      yield* unknownIn(members, ({ same }) => !same, "The attributes of");
      for (const [index, name] of set.settings.same.entries()) {
        const said = ({ same }: FullMember) =>
          same?.[index] ? `${name} = ${shortened(same[index], 200)}` : `no ${name}`;
        const found = oddOnes(members, ({ same }) => same && (same[index] ?? ""));
        for (const member of found?.odd ?? []) {
          const where = { file: member.name, attribute: name };
          yield about(member, `has ${said(member)}, where ${found && `${othersHave(found)} ${said(found.usual)}`}`, {
            where,
          });
        }
      }
    }
  },
});

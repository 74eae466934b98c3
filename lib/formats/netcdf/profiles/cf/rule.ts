import { type Extras, INFO, WARNING } from "../../../../engine/place.ts";
import { type Fault, ruleFor } from "../../../../engine/rule.ts";
import { findVariable } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import type { Watcher } from "../../data/watcher.ts";
import type { Dimension, Variable } from "../../data-model.ts";
import { named, wrongType, wrongValue } from "../../rule.ts";
import { isSameType } from "../../types.ts";

export const rule = ruleFor<Cf, Watcher>();

/** For `cites`: "2.5.1", "7.1 and 7.4" or "appendix D". */
export function section(part: string): string {
  const noun = /^\d+$/.test(part) ? "chapter" : /^[\d.]+(,| and) \d/.test(part) ? "sections" : "section";
  return `CF Conventions 1.13, ${/^\d/.test(part) ? `${noun} ${part}` : part}`;
}

/** The summary and `severityFor` of a rule that CF 1.`minor` made a requirement. */
export function errorFrom(minor: number, summary: string) {
  return {
    summary: `${summary} A warning in a file that declares a version before CF 1.${minor}.`,
    severityFor: (cf: Cf) => errorSince(cf, minor).severity,
  };
}

/** The same for a rule against what the versions before CF 1.`minor` allowed. */
export function allowedBefore(minor: number, summary: string) {
  return {
    summary: `${summary} A note in a file that declares a version before CF 1.${minor}, which allowed it.`,
    severityFor: ({ version }: Cf) => (version < minor ? INFO.severity : undefined),
  };
}

/** Makes a fault a warning in a file that declares a version before CF 1.`minor`. */
export function errorSince({ version }: Cf, minor: number): Extras {
  return version < minor ? WARNING : {};
}

/** A fault for each of the names, from an attribute, that is no variable. */
export function* unlessFound(
  variable: Variable,
  attribute: string,
  names: Iterable<string> = variable.words(attribute),
): Generator<Fault> {
  for (const name of new Set(names)) if (!findVariable(variable, name)) yield notFound(variable, attribute, name);
}

export function notFound(variable: Variable, attribute: string, name: string, noun = "variable"): Fault {
  const scope = variable.group.parent ? " in its group or above" : "";
  const hint = name.includes(",") ? " Names are separated by blanks, not commas." : "";
  const objection = `there is no ${noun} \`${name}\`${scope}.${hint}`;
  return wrongValue(variable.attr(attribute), objection, { missing: name, cause: `no ${noun}${scope}${hint}` });
}

export function* unlessOfOwnType(variable: Variable, name: string): Generator<Fault> {
  const attribute = variable.get(name);
  if (attribute && !isSameType(attribute.type, variable.type)) yield wrongType(variable, attribute);
}

/** A warning if a list of `key: word` has no blank after a colon, which most readers need. What is in brackets is free. */
export function* unlessSpaced(variable: Variable, attribute: string): Generator<Fault> {
  const text = variable.text(attribute) ?? "";
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[()]|:(?=\S)/g)) {
    depth += Number(mark === "(") - Number(mark === ")");
    if (mark !== ":" || depth > 0) continue;
    const fix = "Put a blank after each colon.";
    yield wrongValue(
      variable.attr(attribute),
      "a blank has to follow the colon, since the words are told apart by blanks.",
      { ...WARNING, fix, part: index, topic: `the blanks of ${attribute}` },
    );
    return;
  }
}

/** The one variable that an attribute should name. Otherwise it yields why there is none. */
export function* theOneNamed(variable: Variable, attribute: string): Generator<Fault, Variable | undefined> {
  const [name, another] = variable.words(attribute);
  if (another !== undefined) yield wrongValue(variable.attr(attribute), "it must name one variable.");
  else if (name !== undefined) yield* unlessFound(variable, attribute);
  return another === undefined ? findVariable(variable, name) : undefined;
}

/** The dimensions of `helper` that `user` does not reach. One that only shares a name is left to cf.group-dimension. */
export function strayDimensions(cf: Cf, user: Variable, helper: Variable): Dimension[] {
  const reach = cf.reachOf(user);
  return (helper.isAggregation ? cf.domainOf(helper) : helper.axes).filter(
    (dimension) => !reach.has(dimension) && !user.dimensions.some(({ name }) => name === dimension.name),
  );
}

/** A fault if the `helper` that an attribute of `user` names has such dimensions. */
export function* unlessAlong(cf: Cf, user: Variable, attribute: string, helper: Variable, extras?: Extras) {
  const stray = strayDimensions(cf, user, helper);
  if (stray.length === 0) return;
  const objection = `\`${helper.id}\` runs along ${named(stray)}, which ${user.declaration} does not.`;
  yield wrongValue(user.attr(attribute), objection, extras);
}

export function haveSameDimensions(one: Variable, other: Variable): boolean {
  return (
    one.dimensions.length === other.dimensions.length &&
    one.dimensions.every((each, index) => each === other.dimensions[index])
  );
}

/** The variables with an attribute, less the bounds that only repeat their parent's, where a fault is the parent's. */
export function originating(cf: Cf, attribute: string): Variable[] {
  const [bounds, climatology] = [cf.playing("bounds"), cf.playing("climatology")];
  return cf
    .having(attribute)
    .filter(
      (each) =>
        (bounds.get(each) ?? climatology.get(each))?.text(attribute) !== each.text(attribute) || !each.text(attribute),
    );
}

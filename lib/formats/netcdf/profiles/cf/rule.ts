import type { Fault, Report } from "../../../../engine/rule.ts";
import { findVariable } from "../../cf/lookup.ts";
import { type Cf, cfOf } from "../../cf/model.ts";
import type { Dimension, Variable } from "../../model.ts";
import { but, type Extras, type NetcdfRule, rulesOver, type ViewRule, WARNING } from "../../rule.ts";

interface CfRule extends Omit<ViewRule<Cf>, "cites"> {
  /** "2.5.1", "7.1 and 7.4" or "appendix D". */
  readonly section: string;
  /** The minor version of CF 1 that made this a requirement. A file that declares an earlier one gets a warning. */
  readonly errorFrom?: number;
}

const overCf = rulesOver(cfOf);

export function rule({ section, errorFrom = 0, check, watch, ...info }: CfRule): NetcdfRule {
  const dated = (cf: Cf, report: Report): Report =>
    "skipped" in report ? report : { ...errorSince(cf, errorFrom), ...report };
  const part = /^\d+$/.test(section)
    ? "chapter "
    : /^[\d.]+(,| and) \d/.test(section)
      ? "sections "
      : /^\d/.test(section)
        ? "section "
        : "";
  return overCf({
    ...info,
    summary:
      info.summary + (errorFrom > 0 ? ` A warning in a file that declares a version before CF 1.${errorFrom}.` : ""),
    cites: `CF Conventions 1.12, ${part}${section}`,
    ...(check && {
      *check(cf) {
        for (const report of check(cf)) yield dated(cf, report);
      },
    }),
    ...(watch && { watch: (cf, report) => watch(cf, (each) => report(dated(cf, each))) }),
  });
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
  return { ...but(variable, attribute, `there is no ${noun} \`${name}\`${scope}.${hint}`), missing: name };
}

/** The one variable that an attribute should name. Otherwise it yields why there is none. */
export function* theOneNamed(variable: Variable, attribute: string): Generator<Fault, Variable | undefined> {
  const [name, another] = variable.words(attribute);
  if (another !== undefined) yield but(variable, attribute, "it must name one variable.");
  else if (name !== undefined) yield* unlessFound(variable, attribute);
  return another === undefined ? findVariable(variable, name) : undefined;
}

/** The dimensions of `helper` that `user` does not reach. One that only shares a name is left to cf.group-dimension. */
export function strayDimensions(cf: Cf, user: Variable, helper: Variable): Dimension[] {
  const reach = cf.reachOf(user);
  return helper.axes.filter(
    (dimension) => !reach.has(dimension) && !user.dimensions.some(({ name }) => name === dimension.name),
  );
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

// Drafts a convention from files that are known to be good: it asks for what they all have.

import type { AnyFile } from "../../engine/settings.ts";
import type { Owner, Variable, View } from "../../engine/view.ts";
import { textsOf, valuesOf } from "../conventions/attributes.ts";
import { judgeOf, plainScope } from "../conventions/condition.ts";
import { escaped } from "../conventions/placeholders.ts";
import type { Condition, ConventionDocument, Scalar } from "../conventions/schema.ts";
import { MatchBudget } from "../matching/pattern.ts";
import { templatesOf } from "./name.ts";

export interface Example extends AnyFile {
  readonly view: View;
  readonly format: string;
}

/** What the format itself asks for, or what tells of one file's layout. */
const STRUCTURAL = /^(SIMPLE|XTENSION|EXTEND|NAXIS\d*|[PG]COUNT|NEXTEND|NLHEAD|_NCProperties)$/;
/** What the next file will not share, whatever these do. */
const PARTICULAR =
  /(^|[_ -])(history|comments?|date|created|modified|checksum|datasum|tracking|uuid|filename|file[_ ]name|file[_ ]id|NCO|CDO|CDI)($|[_ -])|^(r?date|mjd|time_coverage)/i;
const LONGEST_VALUE = 200;
const SCOPE = plainScope("the draft");

/** Each rule is tried on the files, so that they pass whatever is drafted. */
export function draftOf(id: string, examples: readonly Example[]): ConventionDocument {
  const rules = new Map<string, Condition>();
  const holds = (condition: Condition) => {
    const judge = judgeOf(condition, SCOPE);
    return examples.every((example) => {
      const { reports, deadEnds } = judge(example, new MatchBudget());
      return reports.length + deadEnds.length === 0;
    });
  };
  /** Takes the first that holds. */
  function add(name: string, ...choices: Condition[]): void {
    const stem = name
      .toLowerCase()
      .replace(/[^a-z0-9_]+/g, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60);
    let free = stem;
    for (let number = 2; rules.has(free); number++) free = `${stem}-${number}`;
    const condition = choices.find(holds);
    if (condition) rules.set(free, condition);
  }

  const formats = [...new Set(examples.map(({ format }) => format))];
  const isFits = formats.join() === "fits";
  const [attribute, variable] = isFits ? ["keyword", "column"] : ["attribute", "variable"];
  const roots = examples.map(({ view }) => view.parts[0]);
  const { view } = examples[0] as Example;
  const names = [...view.parts[0].attributes.keys()].filter(
    (name) => name !== "" && !STRUCTURAL.test(name) && roots.every((root) => textsOf(root, name).length > 0),
  );

  add("name", ...templatesOf(examples, names).map((name) => ({ name })));
  if (names.length > 0) add("required", { [attribute]: names.map(escaped) });
  for (const name of names.filter((each) => !PARTICULAR.test(each))) {
    const equals = sharedValue(view.parts[0], name);
    if (equals !== undefined) add(`value-${name}`, { [attribute]: escaped(name), equals });
  }
  for (const [index, part] of view.parts.entries()) {
    const hdu = isFits && index > 0 ? { hdu: part.name ? escaped(part.name) : index } : isFits ? { hdu: 0 } : {};
    if (isFits && view.parts.findIndex(({ name }) => name === part.name) < index && part.name) continue;
    if (isFits && index > 0) add(`hdu-${part.name ?? index}`, hdu);
    for (const each of part.variables.filter(({ name }) => name !== "")) {
      const path = !isFits && index > 0 && part.name?.startsWith("/") ? `${part.name}/${each.name}` : each.name;
      const subject = { ...hdu, [isFits && each.name === "data" ? "variable" : (variable as string)]: escaped(path) };
      const [units, dimensions] = [each.units?.trim() && { units: escaped(each.units.trim()) }, dimensionsOf(each)];
      const name = isFits ? `${part.name ?? `hdu-${index}`}-${each.name}` : `variable-${path}`;
      add(
        name,
        { ...subject, ...units, ...dimensions },
        { ...subject, ...units },
        { ...subject, ...dimensions },
        subject,
      );
    }
  }
  const format = formats.length === 1 ? formats[0] : formats;
  return { id, title: "The archive's own requirements", format, rules: Object.fromEntries(rules) };
}

function sharedValue(root: Owner, name: string): Scalar | Scalar[] | undefined {
  const values = valuesOf(root, name);
  if (values.some(({ text }) => /\p{Cc}/u.test(text)) || values.map(({ text }) => text).join().length > LONGEST_VALUE)
    return undefined;
  const scalars = values.map(({ raw, text }) =>
    typeof raw === "boolean" || Number.isFinite(raw) ? (raw as Scalar) : escaped(text),
  );
  return scalars.length === 1 ? scalars[0] : scalars;
}

/** One without a name may be of any length. Where that is all of them, or a column has only its rows, nothing is asked. */
function dimensionsOf({ dimensions }: Variable): Condition {
  const names = dimensions.map(({ name }) => (name ? escaped(name) : "*"));
  return names.join() === "row" || (names.length === 1 && names[0] === "*") ? {} : { dimensions: names };
}

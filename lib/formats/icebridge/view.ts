import { flatView, type Owner, owner, type Variable, type View } from "../../engine/view.ts";
import { NAN, NUMBER } from "../shared/text/fields.ts";
import { flagOf } from "../shared/text/flags.ts";
import type { Line } from "../shared/text/lines.ts";
import { watchColumn } from "../shared/text/view.ts";
import { commentOf, isProse, missingValueIn } from "./columns.ts";
import { commentLinesOf, type IceBridgeFile, PATTERNS, type Watcher } from "./model.ts";
import { spanOf } from "./span.ts";

/** The attributes are the header lines of the form `key: value` or `key = value`. Units are in prose, so the view has none. */
export function view(file: IceBridgeFile): View<Watcher> | undefined {
  const { header, namesLine, columns, time, lines, data } = file;
  if (header.length === 0) return undefined;
  const missing = new Set(header.map(({ text }) => Number(missingValueIn(text))));
  const unpack = (value: number) => (flagOf(value) || missing.has(value) ? Number.NaN : value);
  const rows = { name: undefined, length: data.coverage === "whole" ? data.rows : undefined };
  const samples = firstFieldsOf(file);
  const variables = columns.map((column): Variable<Watcher> => {
    const { name, role, index } = column;
    const place = { where: { ...namesLine?.where, column: name }, excerpt: namesLine?.text };
    const isText = role !== "latitude" && role !== "longitude" && isWord(samples[index] ?? "");
    return {
      ...owner(`Column \`${name}\``, place.where, new Map(role && [["role", role]]), () => place),
      ...place,
      name,
      type: isText ? "text" : "real",
      dimensions: [rows],
      units: undefined,
      hasUnitsInProse: true,
      ...(!isText && { watch: watchColumn(column, () => ({ ...lines.where, column: name }), unpack) }),
    };
  });
  const span = spanOf(file);
  // The rows are in order of time, so a sample of both ends has the first and the last. Up to L2 a rule sees to that.
  const isExact = span?.start && span.end && !span.approximate && !(span.sampled && /^L[34]/.test(file.level ?? ""));
  const ends = isExact ? { first: span.start as string, last: span.end as string } : {};
  return flatView(rootOf(file), variables, { variable: time && variables[time.index], span, ...ends });
}

/** Of several lines with one key, the first counts. */
function rootOf(file: IceBridgeFile): Owner {
  const [attributes, places] = [new Map<string, unknown>(), new Map<string, Line>()];
  for (const line of commentLinesOf(file).reverse()) {
    const text = commentOf(line.text);
    const colon = text.search(/[:=]/);
    if (colon <= 0 || colon > 60) continue;
    const key = text.slice(0, colon).trim();
    attributes.set(key, text.slice(colon + 1).trim());
    places.set(key, line);
  }
  return owner("The file", {}, attributes, (key) => places.get(key));
}

/** Nothing declares the type of a column, so the first row tells it, if that is a row of the right length. */
function firstFieldsOf({ firstRow, delimiter, width }: IceBridgeFile): string[] {
  if (!firstRow || isProse(firstRow.text)) return [];
  const fields = firstRow.text.trim().split(PATTERNS[delimiter], width + 1);
  return fields.length === width ? fields.map((field) => field.trim().replace(",", ".")) : [];
}

function isWord(field: string): boolean {
  return field !== "" && !NUMBER.test(field) && !NAN.test(field);
}

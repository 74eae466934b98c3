import { CheckError } from "../../bytes/errors.ts";
import { KiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import { grouped } from "../../util/words.ts";
import { withoutPadding } from "../shared/text/ascii.ts";
import { Coordinate } from "../shared/text/box.ts";
import { unquoted, unquotedRow } from "../shared/text/cells.ts";
import { Fields } from "../shared/text/fields.ts";
import { type Line, Lines } from "../shared/text/lines.ts";
import { type Column, columnsOf, hasLocation, isHeaderLine, isProse, readingsOf, timeTagOf } from "./columns.ts";
import { type Delimiter, type IceBridgeFile, PATTERNS } from "./model.ts";
import { declaredFormOf } from "./time-form.ts";
import { Times } from "./times.ts";

/** The names are matched with this many rows, so that a fault in the first one does not hide them. */
const ROWS_TRIED = 5;
const MOST_COLUMNS = 50_000;

interface Shape {
  readonly delimiter: Delimiter;
  readonly width: number;
}

interface Names extends Shape {
  readonly line: Line;
  readonly names: readonly string[];
}

export async function read(input: Input): Promise<IceBridgeFile> {
  const lines = await Lines.open(input);
  const header: Line[] = [];
  let line = await lines.read();
  for (; line && (isHeaderLine(line.text) || /^[\s,;]*$/.test(line.text)); line = await lines.read()) {
    const isQuoted = /^\s*"/.test(line.text);
    if (isQuoted) lines.seen.add("quotes", line);
    if (line.text.includes("#")) header.push(isQuoted ? { ...line, text: unquoted(line.text) } : line);
  }
  if (line) lines.unread();

  const rows = line
    ? (await lines.ahead(8 * KiB))
        .split(/[\r\n]+/, ROWS_TRIED)
        .map(unquotedRow)
        .filter((row) => row.trim() !== "" && !isHeaderLine(row))
    : [];
  const numeric = rows.filter((row) => !isProse(row) && /\d[\s,;]/.test(row));
  const shapes = (numeric.length > 0 ? numeric : rows).flatMap(shapesOf);
  if (shapes.some(({ width }) => width > MOST_COLUMNS)) {
    throw new CheckError("limit", `The rows have more than the limit of ${grouped(MOST_COLUMNS)} columns.`);
  }
  const named = namesOf(header, shapes);
  const { delimiter = "blank", width = 0 } = named ?? shapes[0] ?? {};
  if (!named) {
    const reason = "No header line names the columns, so they were not judged.";
    input.gap({
      reason,
      rules: ({ id }) => /\.(names-|location-|date-|coordinate-|time-order|midnight)/.test(id),
      blocks: true,
    });
  }
  const columns = columnsOf(named?.names ?? []);
  // A column that is named as the date may hold the time too.
  const isStamp = ({ part, index }: Column) =>
    part === "date" && /\dT\d/.test(rows[0]?.trim().split(PATTERNS[delimiter])[index] ?? "");
  const time = timeTagOf(columns) ?? columns.find(isStamp);
  return {
    name: input.name,
    wrapper: input.wrapper,
    lines,
    size: input.object.size,
    level: input.options["icebridge.level"],
    header,
    prose: header.map(({ text }) => text).join("\n"),
    firstRow: line && { ...line, text: unquotedRow(line.text) },
    delimiter,
    width,
    namesLine: named?.line,
    columns,
    time,
    timeForm:
      time &&
      declaredFormOf(
        time,
        header.filter((each) => each !== named?.line),
      ),
    coordinates: columns.flatMap(({ name, role, index }) =>
      role === "latitude" || role === "longitude" ? [{ index, values: new Coordinate(role, name) }] : [],
    ),
    fields: new Fields(lines),
    data: { coverage: "start", rows: 0, times: new Times() },
  };
}

/** How a row may be split, the likeliest way first. Commas between blanks or semicolons may be decimal ones. */
function shapesOf(row: string): Shape[] {
  const text = row.trim();
  const shape = (delimiter: Delimiter, of = text) => ({ delimiter, width: of.split(PATTERNS[delimiter]).length });
  const others = /\d;/.test(text)
    ? [shape("semicolon"), shape("semicolon", withoutPadding(text))]
    : /,\s|\s,/.test(text)
      ? []
      : [shape("blank")];
  return text.includes(",") ? [shape("comma"), shape("comma", withoutPadding(text)), ...others] : others;
}

/** The last header line with as many fields as a row. One that has a position wins over units or prose after it. */
function namesOf(header: readonly Line[], shapes: readonly Shape[]): Names | undefined {
  let last: Names | undefined;
  for (const line of header.toReversed()) {
    for (const names of readingsOf(line.text)) {
      const width = names.length;
      const shape =
        shapes.length === 0 ? { delimiter: "comma" as const, width } : shapes.find((each) => each.width === width);
      if (!shape || width > MOST_COLUMNS || names.includes("")) continue;
      if (!names.some((name) => /[:=]/.test(name)) && hasLocation(columnsOf(names))) return { line, names, ...shape };
      if (shapes.length > 0) last ??= { line, names, ...shape };
    }
  }
  return last;
}

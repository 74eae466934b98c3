import { skip, type Where } from "../../engine/rule.ts";
import type { TimeSpan } from "../../engine/schemas.ts";
import { flatView, owner, type ValueListener, type Variable, type View } from "../../engine/view.ts";
import { dateForm } from "../shared/date-forms.ts";
import type { Column } from "./columns.ts";
import { type Keywords, REPEATABLE, wordOf } from "./keywords.ts";
import { isSuperseded, ROWS_TOO_WIDE, type Watcher, WIDEST_ROW, type XasFile } from "./model.ts";
import { DECODERS, type NumberType, widthOf } from "./numbers.ts";

/** By the letter of a column's form. */
const NUMBERS: Readonly<Record<string, NumberType | "byte">> = { B: "byte", I: "I*2", J: "I*4", E: "R*4", D: "R*8" };
const COLUMN_KEYWORDS = ["TTYPE", "TFORM", "TUNIT", "TDISP"];
const BATCH = 1024;

const isoDate = dateForm(/^YYYY-MM-DD(?<clock>Thh:mm:ss(\.fff)?)?Z?$/);

/** The variables are the columns of a table, or the one array of an image. The time is that of DATE-OBS. */
export function view(file: XasFile): View<Watcher> | undefined {
  if (!file.isXas) return undefined;
  const { keywords } = file;
  const attributes = attributesOf(keywords);
  const span = spanOf(keywords.text("DATE-OBS")?.trim() ?? "");
  return flatView(
    owner("The header", {}, attributes, (name) => keywords.placeOf(name)),
    file.arrangement === "IMG" && file.kind ? [imageOf(file)] : columnsOf(file, attributes),
    span && { variable: undefined, span, allowsGaps: true },
  );
}

function imageOf({ keywords, kind, layout, encoding }: XasFile): Variable<Watcher> {
  const type = kind === "INT" ? "I*2" : "R*4";
  const [length, decode] = [widthOf(type), DECODERS[encoding][type]];
  // A record may be longer than a row.
  const [perRecord, width = 0] = [layout.reclen / length, keywords.integer("NAXIS1")];
  function* watch(listener: ValueListener): Generator<Watcher> {
    const { add, end } = batched(listener, width, (row, column) => ({ row, column }));
    yield {
      length,
      piece(bytes, at, index) {
        if (index % perRecord < width) add(decode(bytes, at));
      },
      end,
    };
  }
  return {
    ...owner("The image", { variable: "data" }),
    name: "data",
    type: kind === "INT" ? "integer" : "real",
    dimensions: [3, 2, 1]
      .filter((axis) => keywords.get(`NAXIS${axis}`))
      .map((axis) => ({ name: keywords.text(`CTYPE${axis}`), length: keywords.integer(`NAXIS${axis}`) })),
    units: keywords.text("BUNIT"),
    hasUnits: (units) => keywords.word("BUNIT") === wordOf(units),
    watch: Number.isInteger(perRecord) && width > 0 && width <= perRecord ? watch : undefined,
  };
}

/** A column's attributes are its keywords, without their number. */
function columnsOf(file: XasFile, header: ReadonlyMap<string, unknown>): Variable<Watcher>[] {
  const { keywords, layout } = file;
  let end = isSuperseded(file) ? Number.NaN : 0;
  return file.columns.map((column) => {
    const { n, form, unit } = column;
    const [name, number, start] = [keywords.text(`TTYPE${n}`)?.trim() ?? "", NUMBERS[form?.letter ?? ""], end];
    end += form?.width ?? Number.NaN;
    const own = COLUMN_KEYWORDS.filter((root) => header.has(root + n)).map(
      (root) => [root, header.get(root + n)] as const,
    );
    const numeric = number?.startsWith("R") ? "real" : "integer";
    return {
      ...owner(`Column ${n} (${name || "without a name"})`, { column: name || n }, new Map(own), (root) =>
        keywords.placeOf(root + n),
      ),
      name,
      type: number ? numeric : form?.letter === "A" ? "text" : "other",
      dimensions: [layout.datasize, ...(form && form.repeat !== 1 ? [form.repeat] : [])].map((length) => ({
        name: undefined,
        length,
      })),
      units: keywords.text(`TUNIT${n}`),
      hasUnits: (units) => unit === wordOf(units),
      watch:
        number && end <= layout.reclen ? (listener) => watchColumn(file, column, start, number, listener) : undefined,
    };
  });
}

function* watchColumn(
  { layout, encoding, keywords }: XasFile,
  { n, form }: Column,
  start: number,
  type: NumberType | "byte",
  listener: ValueListener,
): Generator<Watcher> {
  if (layout.reclen > WIDEST_ROW) return listener.skipped(skip(ROWS_TOO_WIDE.message, ROWS_TOO_WIDE));
  const [repeat, column] = [form?.repeat ?? 0, keywords.text(`TTYPE${n}`)?.trim() || n];
  const [width, decode] =
    type === "byte"
      ? [1, (bytes: Buffer, at: number) => bytes.readUInt8(at)]
      : [widthOf(type), DECODERS[encoding][type]];
  const { add, end } = batched(listener, repeat, (row, element) => ({
    column,
    row,
    element: repeat > 1 ? element : undefined,
  }));
  yield {
    length: layout.reclen,
    piece(bytes, at) {
      for (let element = 0; element < repeat; element++) add(decode(bytes, at + start + element * width));
    },
    end,
  };
}

/** Hands on values that come one by one, `perRow` to a row. Rows, and the values in each, count from 1. */
function batched(listener: ValueListener, perRow: number, whereAt: (row: number, inRow: number) => Where) {
  const values = new Float64Array(BATCH);
  let [before, count] = [0, 0];
  const flush = () => {
    listener.values(values.subarray(0, count), (index) =>
      whereAt(Math.floor((before + index) / perRow) + 1, ((before + index) % perRow) + 1),
    );
    [before, count] = [before + count, 0];
  };
  return {
    add(value: number): void {
      values[count++] = value;
      if (count === BATCH) flush();
    },
    end(): void {
      if (count > 0) flush();
      listener.end();
    },
  };
}

/** The keywords that may repeat are lists. */
function attributesOf({ all }: Keywords): Map<string, unknown> {
  const attributes = new Map<string, unknown>();
  for (const { name, value = null } of all) {
    const plain = typeof value === "object" && value?.length === 1 ? value[0] : value;
    const isList = REPEATABLE.includes(name);
    if (!attributes.has(name)) attributes.set(name, isList ? [plain] : plain);
    else if (isList) (attributes.get(name) as unknown[]).push(plain);
  }
  return attributes;
}

/** From ISO 8601, or from the DD/MM/YY of the FITS of the time. Its years run from 1970. */
function spanOf(text: string): TimeSpan | undefined {
  const iso = text.replace(
    /^(\d\d)\/(\d\d)\/(\d\d)$/,
    (_, day, month, year) => `${year >= "70" ? 19 : 20}${year}-${month}-${day}`,
  );
  const date = isoDate(iso);
  if (!date?.isReal) return undefined;
  const { clock } = date.digits;
  const start = iso.slice(0, 10) + (clock ?? "T00:00:00");
  return { start, end: null, scale: "UTC", source: "DATE-OBS", ...(!clock && { approximate: true }) };
}

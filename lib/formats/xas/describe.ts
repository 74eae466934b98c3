import type { Description } from "../../engine/format.ts";
import { isRealDate } from "../shared/dates.ts";
import { type Keywords, REPEATABLE } from "./keywords.ts";
import type { XasFile } from "./model.ts";

export function describe(file: XasFile): Description | undefined {
  const { keywords, layout } = file;
  if (!file.isXas) return undefined;
  const start = dateOf(keywords.text("DATE-OBS")?.trim() ?? "");
  return {
    summary: {
      title: keywords.text("OBJECT") || keywords.text("FILENAME"),
      mission: keywords.text("SATELLIT"),
      instrument: keywords.text("INSTRUME"),
      time: start ? { start, end: null, scale: "UTC" } : undefined,
    },
    arrangement: file.arrangement,
    type: file.type,
    system: file.system.trim(),
    encoding: file.encoding,
    records: { length: layout.reclen, data: layout.datasize, header: layout.hdrsize },
    shape: [1, 2, 3].flatMap((axis) => keywords.integer(`NAXIS${axis}`) ?? []),
    variables:
      file.arrangement === "BIN"
        ? file.columns.map(({ n }) => ({
            name: keywords.text(`TTYPE${n}`) ?? null,
            format: keywords.text(`TFORM${n}`),
            unit: keywords.text(`TUNIT${n}`),
          }))
        : undefined,
    attributes: attributesOf(keywords),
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
function dateOf(text: string): string | undefined {
  const iso = text.replace(
    /^(\d\d)\/(\d\d)\/(\d\d)$/,
    (_, day, month, year) => `${year >= "70" ? 19 : 20}${year}-${month}-${day}`,
  );
  const [, year, month, day, time] =
    /^(\d{4})-(\d\d)-(\d\d)(T(?:[01]\d|2[0-3]):[0-5]\d:[0-6]\d(?:\.\d+)?)?Z?$/.exec(iso) ?? [];
  return isRealDate(Number(year), Number(month), Number(day))
    ? `${year}-${month}-${day}${time ?? "T00:00:00"}`
    : undefined;
}

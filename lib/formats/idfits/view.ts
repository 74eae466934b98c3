import { flatView, owner, type Variable, type View } from "../../engine/view.ts";
import { isoOfMjd } from "../shared/dates.ts";
import { type Dataset, type Header, mjdOfDate } from "./model.ts";
import type { HeaderRecord } from "./record.ts";

/** The one variable is the array in the data file, whose byte order is not known, so its values cannot be had. */
export function view({ header }: Dataset): View<never> | undefined {
  const { keywords, shape } = header;
  if (keywords.size === 0) return undefined;
  const attributes = new Map([...keywords].map(([keyword, record]) => [keyword, jsonValueOf(record)]));
  const root = owner("The header", {}, attributes, (keyword) => keywords.get(keyword) ?? { where: { keyword } });
  const array: Variable<never> = {
    ...owner("The array", { variable: "data" }),
    name: "data",
    type: header.text("PIXTYPE") === "FLOATING" || header.number("BSCALE") !== undefined ? "real" : "integer",
    dimensions: (shape ?? []).map((length, at) => ({ name: header.text(`CTYPE${at + 1}`), length })).reverse(),
    units: header.text("BUNIT"),
  };
  const start = startOf(header);
  const evidence = start?.includes("T")
    ? { source: "DATE-OBS, UT-START" }
    : { source: "DATE-OBS", approximate: true as const };
  const time = start
    ? { variable: undefined, span: { start, end: null, scale: "UT", ...evidence }, allowsGaps: true }
    : undefined;
  return flatView(root, shape?.length ? [array] : [], time);
}

function jsonValueOf({ values, unreadable }: HeaderRecord): unknown {
  const all = values.map(({ type, value, text }) =>
    type === "integer" && !Number.isSafeInteger(value) ? text : value,
  );
  return all.length > 1 ? all : (all[0] ?? unreadable ?? null);
}

function startOf(header: Header): string | undefined {
  const [day, seconds] = [mjdOfDate(header.text("DATE-OBS") ?? ""), header.number("UT-START")];
  if (day === undefined) return undefined;
  const isTimed = seconds !== undefined && seconds >= 0 && seconds <= 86_400;
  return isTimed ? isoOfMjd(day + seconds / 86_400) : isoOfMjd(day)?.slice(0, 10);
}

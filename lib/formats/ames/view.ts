import type { TimeSpan } from "../../engine/schemas.ts";
import { flatView, type View } from "../../engine/view.ts";
import { dayOf, type Header } from "../shared/ames/header.ts";
import { rootOf, spanOf, variablesOf } from "../shared/ames/view.ts";
import { dateForm } from "../shared/date-forms.ts";
import { mjdOf } from "../shared/dates.ts";
import { type AmesFile, commentOf, type Watcher } from "./model.ts";

const PER_DAY: Readonly<Record<string, number>> = { s: 86_400, m: 1440, h: 24, d: 1 };
/** "0 hours" is the origin in "seconds from 0 hours", and never the unit. */
const UNIT = /(?<!\d\s?)\b(seconds?|secs?|minutes?|mins?|hours?|hrs?|days?)\b|\((s)\)/i;
const startdateOf = dateForm(/^YYYYMMDDhhmmss/);

/** A variable's name is its whole line. The format gives units no place of their own in it, so the view has none. */
export function view(file: AmesFile): View<Watcher> | undefined {
  const { header } = file;
  if (header.ffi === undefined) return undefined;
  const variables = variablesOf(file, ({ text }) => ({ name: text.trim() }));
  const name = header.independent.at(-1)?.text.replaceAll("_", " ") ?? "";
  const found = UNIT.exec(name);
  const perDay = PER_DAY[(found?.[1] ?? found?.[2] ?? "").charAt(0).toLowerCase()];
  return flatView<Watcher>(rootOf(header), variables, {
    variable: perDay ? variables[header.independent.length - 1] : undefined,
    span: (perDay ? spanOfMarks(file, name, perDay) : undefined) ?? statedSpanOf(header),
  });
}

function spanOfMarks({ header, track }: AmesFile, name: string, perDay: number): TimeSpan | undefined {
  const date = dayOf(header, "DATE");
  if (Number.isNaN(track.first) || date?.mjd === undefined) return undefined;
  const isDayOfYear = perDay === 1 && /day of (the )?year|julian day|day number/i.test(name);
  const origin = isDayOfYear ? mjdOf(Number(date.text.slice(0, 4)), 1, 0) - date.mjd : 0;
  const { items } = header;
  const implied = items.NVPM ? ((items.NVPM.values[0] as number) - 1) * (items.DX?.values[0] ?? 0) : 0;
  const last = track.coverage === "start" ? Number.NaN : track.last + implied;
  return spanOf(header, origin + track.first / perDay, origin + last / perDay);
}

function statedSpanOf(header: Header): TimeSpan | undefined {
  const digits = startdateOf(commentOf(header, "Startdate"))?.digits;
  if (!digits) return spanOf(header, Number.NaN, Number.NaN);
  const { year, month, day, hour, minute, second } = digits;
  return { start: `${year}-${month}-${day}T${hour}:${minute}:${second}`, end: null, scale: "UTC" };
}

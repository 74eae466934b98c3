// When the rows were measured.
import type { TimeSpan } from "../../engine/schemas.ts";
import { dateForm } from "../shared/date-forms.ts";
import { isoOfMjd } from "../shared/dates.ts";
import { secondsOfClock } from "../shared/text/clock-time.ts";
import { isPlainTag } from "./columns.ts";
import { commentLinesOf, type IceBridgeFile } from "./model.ts";
import { DAY, type Moment } from "./times.ts";

const dateInProse = dateForm(/\bdate\b[^\n\d]{0,40}YYYY-?MM-?DD(?!\d)/i);
const dateInName = dateForm(/(?<!\d)(?=19|20)YYYY[_-]?MM-?DD/);
const startInProse = dateForm(/(?<![a-z])(start|begin)[^\n\d]{0,30}YYYY-?MM-?DD[T ]hh:?mm:?ss/i);
const stopInProse = dateForm(/(?<![a-z])(stop|end)[^\n\d]{0,30}YYYY-?MM-?DD[T ]hh:?mm:?ss/i);
/** A line with one of these dates the file, and not the data. */
const OF_THE_FILE = /process|creat|generat|produc|revis|modif|releas|version|updat|calibrat|written/i;

/** The evidence, the best first: the time tags, the start and stop that the header states, and the dates of the rows. */
export function spanOf(file: IceBridgeFile): TimeSpan | undefined {
  return file.time ? spanOfRows(file) : (statedSpanOf(file) ?? spanOfRows(file));
}

function spanOfRows(file: IceBridgeFile): TimeSpan | undefined {
  const { data, time, timeForm, columns, prose } = file;
  const { earliest, latest, isClock, isInDoubt } = data.times;
  const stated = earliest.day > 0 ? undefined : statedDayOf(file);
  // Days of an unknown year still tell how far apart they are.
  const dayOf = ({ day }: Moment) => (day > 0 ? day : (stated?.mjd ?? Number.NaN) + (day - earliest.day || 0));
  const iso = (moment: Moment) => {
    const seconds = isClock ? secondsOfClock(moment.seconds) : moment.seconds;
    // Seconds of the day stay below two days, even on a flight past midnight.
    return seconds >= 0 && seconds < 2 * DAY ? isoOfMjd(dayOf(moment) + seconds / DAY) : undefined;
  };
  const start = iso(earliest);
  if (!start || isInDoubt || timeForm === "other") return undefined;
  const isUsed = ({ part }: (typeof columns)[number]) =>
    part === "hour" || part === "minute" ? time?.part === "second" : part && part !== "second" && !stated;
  const names = [...new Set([...columns.filter(isUsed), ...(time ? [time] : [])])].map(({ name }) => name);
  const isGps = /gps/i.test(time?.name ?? "")
    ? !/utc/i.test(time?.name ?? "")
    : /GPS[ _]?time/i.test(prose) && !/UTC/i.test(prose);
  return {
    start,
    end: (data.coverage !== "start" && iso(latest)) || null,
    scale: isGps ? "GPS" : "UTC",
    source: [...(stated ? [stated.source] : []), ...names].join(", "),
    ...(data.coverage !== "whole" && { sampled: true }),
    ...((!time || !isPlainTag(time) || isClock) && { approximate: true }),
  };
}

/** For rows without a date. There is none if the header and the name disagree. */
function statedDayOf(file: IceBridgeFile): { readonly mjd: number; readonly source: string } | undefined {
  const lines = commentLinesOf(file).filter(({ text }) => !OF_THE_FILE.test(text));
  const inHeader = lines.map(({ text }) => dateInProse(text)).find((date) => date?.hasRealDate)?.mjd;
  const named = dateInName(file.name);
  if (!named?.hasRealDate) return inHeader === undefined ? undefined : { mjd: inHeader, source: "header" };
  return (inHeader ?? named.mjd) === named.mjd ? { mjd: named.mjd, source: "file name" } : undefined;
}

function statedSpanOf({ prose }: IceBridgeFile): TimeSpan | undefined {
  const [start, end] = [startInProse(prose), stopInProse(prose)].map((date) =>
    date?.isReal ? isoOfMjd(date.mjd + date.secondOfDay / DAY) : undefined,
  );
  return start && end && start <= end ? { start, end, scale: "UTC", source: "header" } : undefined;
}

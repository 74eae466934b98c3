import { withoutPadding } from "../shared/text/ascii.ts";
import { axisNamed, wordsOf } from "../shared/text/names.ts";

export type Role = "latitude" | "longitude" | "elevation" | "time" | "date";
/** What a column holds of a date or a time that is spread over several. */
export type Part = "year" | "month" | "day" | "doy" | "date" | "frame" | "hour" | "minute" | "second";

export interface Column {
  readonly name: string;
  /** Counts from 0. */
  readonly index: number;
  readonly role: Role | undefined;
  readonly part: Part | undefined;
}

/** By the whole name, without a word for its time scale. */
const PARTS: readonly (readonly [Part, RegExp])[] = [
  ["year", /^(year|yr|yyyy)$/],
  ["month", /^month$/],
  ["day", /^day( ?of ?month)?$/],
  ["doy", /^(doy|day ?of ?year)$/],
  ["date", /^(date( [ymd]+)*|yyyymmdd)$/],
  ["frame", /^frame$/],
  ["hour", /^(hours?|hr|hh)$/],
  ["minute", /^min(ute)?s?$/],
  ["second", /^(sec(ond)?s?|ss)$/],
];
const ELEVATION = /elev|height|altitude|\b((gps|ins|p|g|r)?alt|hgt|z[gthc]?)\b/;
const TIME =
  /\b((utc?|gps|date)?(time(stamp|tag|ofday)?|seconds?(ofday)?|secs?|sod)(utc?|gps)?|hhmmss|sow)\b|^(elapsed|utc|gmt)$/;
/** Words that make a time a length of time. */
const DURATION =
  /\b(travel|twtt?|owtt?|way|of flight|delay|lag|offset|diff|delta|duration|interval|window|step|integration|exposure|dwell|rise|dead|response|return|pulse|echo|surface|bottom|bed|err|error|unc|sigma|per|arc)\b/;
/** The words that the name of a time tag may have and leave no doubt. */
const OF_TAGS =
  /\b(utc?|gmt|gps|gnss|date|time|stamp|tag|seconds?|secs?|s|z|sod|of|day|past|since|midnight|elapsed|decimal|hours?|hrs?|iso|[ymdthsf]{4,}z?)\b/g;

const MISSING_VALUE =
  /\b(?:missing|fill|no[ _-]?data)(?:[ _](?:data|values?|flags?)){0,2}\s{0,9}(?:[:=]|is|are)\s{0,9}([-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?)/i;

export function columnsOf(names: readonly string[]): Column[] {
  const words = names.map(wordsOf);
  const parts = words.map((each) => {
    const plain = each.replace(/^(utc|gps|gmt) ?| ?(utc|gps|gmt)$/g, "");
    return PARTS.find(([, pattern]) => pattern.test(plain))?.[0];
  });
  const hasClock = parts.includes("hour") && parts.includes("minute");
  return names.map((name, index) => {
    const part = !hasClock && (parts[index] === "hour" || parts[index] === "minute") ? undefined : parts[index];
    return { name, index, part, role: axisNamed(name) ?? roleOf(words[index] as string, part) };
  });
}

function roleOf(words: string, part: Part | undefined): Role | undefined {
  if (part === "hour" || part === "minute") return undefined;
  if (part) return part === "second" ? "time" : "date";
  if (TIME.test(words)) return DURATION.test(words) ? undefined : "time";
  if (ELEVATION.test(words)) return "elevation";
  return /\b(date|doy|jday|julian day)\b/.test(words) ? "date" : undefined;
}

/** Whether a name says that it is the time of the row, and nothing else. */
export function isPlainTag({ name }: Column): boolean {
  return wordsOf(name).replace(TIME, "").replace(OF_TAGS, "").trim() === "";
}

/** The column that tags the rows: the seconds of a clock time, or else the plainest name, UTC before GPS time. */
export function timeTagOf(columns: readonly Column[]): Column | undefined {
  const hasClock = columns.some(({ part }) => part === "hour");
  const rankOf = (column: Column) =>
    hasClock && column.part === "second"
      ? 0
      : (isPlainTag(column) ? 0 : 3) + (/utc|gmt/i.test(column.name) ? 1 : /gps|week|sow/i.test(column.name) ? 3 : 2);
  return columns.filter(({ role }) => role === "time").sort((one, other) => rankOf(one) - rankOf(other))[0];
}

export function hasLocation(columns: readonly Column[]): boolean {
  return columns.some(({ role }) => role === "latitude") && columns.some(({ role }) => role === "longitude");
}

/** A row may start with one of a spreadsheet's error values, which makes it no header line. */
export function isHeaderLine(text: string): boolean {
  return /^\s*"?#(?!(N\/A|DIV\/0!|VALUE!|REF!|NUM!|NAME\?|NULL!)"?[\s,;]+["\d#+-])/.test(text);
}

/** A header line without its `#`, and without what a spreadsheet has added. */
export function commentOf(text: string): string {
  return withoutPadding(text).replace(/^[#\s]+/, "");
}

/** Whether a line has no field that starts like a number, as a title or a row of names or units has none. */
export function isProse(text: string): boolean {
  return /[^\s,]/.test(text) && !/(^|[\s,;])"?([-+]?\.?\d|nan\b)/i.test(text);
}

/** The ways in which a header line may be a list of names. */
export function readingsOf(text: string): string[][] {
  const line = commentOf(text).replaceAll('"', "");
  const delimiters = line.includes(",")
    ? [","]
    : line.includes(";")
      ? [";"]
      : line.includes("\t")
        ? ["\t", /\s+/]
        : [/\s+/];
  return delimiters.map((delimiter) => line.split(delimiter).map((name) => name.trim()));
}

/** The missing value that a header line declares, as it is written. */
export function missingValueIn(text: string): string | undefined {
  return MISSING_VALUE.exec(text)?.[1];
}

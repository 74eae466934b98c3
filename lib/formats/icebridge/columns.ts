import { withoutPadding } from "../shared/text/ascii.ts";

export type Role = "latitude" | "longitude" | "elevation" | "time" | "date";

export interface Column {
  readonly name: string;
  /** Counts from 0. */
  readonly index: number;
  readonly role: Role | undefined;
}

/** The first that fits decides. Latency and longwave radiation are no coordinates. */
const ROLES: readonly (readonly [Role, RegExp])[] = [
  ["latitude", /^lat(?!en|er)/i],
  ["longitude", /^lon(?!g_?wave)/i],
  ["elevation", /elev|height|alt/i],
  ["time", /time|seconds|sod|^elapsed$/i],
  ["date", /date|year|day|doy|month|^frame$/i],
];

/** The parts of a clock time that has a column for each. */
export const HOUR = /^((utc|gps)_?)?(hours?|hr)$/i;
export const MINUTE = /^((utc|gps)_?)?min(ute)?s?$/i;
export const SECOND = /^((utc|gps)_?)?sec(ond)?s?$/i;

const MISSING_VALUE =
  /\b(?:missing|fill|no[ _-]?data)(?:[ _](?:data|values?|flags?)){0,2}\s{0,9}(?:[:=]|is|are)\s{0,9}([-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?)/i;

export function columnsOf(names: readonly string[]): Column[] {
  const hasClock = [HOUR, MINUTE].every((part) => names.some((name) => part.test(name)));
  const roleOf = (name: string) =>
    hasClock && SECOND.test(name) ? "time" : ROLES.find(([, pattern]) => pattern.test(name))?.[0];
  return names.map((name, index) => ({ name, index, role: roleOf(name) }));
}

export function hasLocation(columns: readonly Column[]): boolean {
  return columns.some(({ role }) => role === "latitude") && columns.some(({ role }) => role === "longitude");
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
  const line = commentOf(text);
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

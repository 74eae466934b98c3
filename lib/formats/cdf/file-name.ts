import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import { dateForm } from "../shared/date-forms.ts";
import { MJD_OF_1970 } from "../shared/dates.ts";

const nameDate = dateForm(/^YYYY(?:MMDD|DDD)(?:t?hh(?:mm(?:ss\d{0,9})?)?)?$/i);
const VERSION = /^v(\d+(?:\.\d+)*)$/i;

/** The fields of a name, as far as they can be told. */
interface IstpName {
  /** Those in front of the date. */
  readonly source: readonly string[];
  /** The date field, with any end. */
  readonly date: string | undefined;
  /** The start of the named day, in seconds since 1970. Undefined unless the whole date field is sound. */
  readonly day: number | undefined;
  /** Without the v. */
  readonly version: string | undefined;
}

/** A name without `.cdf` and `.gz`. */
function stemOf(name: string): string {
  return withoutWrapperEnding(name).replace(/\.cdf$/i, "");
}

/** Archives put names in lower case, and some writers leave the ending on Logical_file_id. */
export function isIdOf(id: string, name: string): boolean {
  return stemOf(id).toLowerCase() === stemOf(name).toLowerCase();
}

export function parseName(name: string): IstpName {
  const fields = stemOf(name).split("_");
  const version = VERSION.exec(fields.at(-1) ?? "")?.[1];
  if (version !== undefined) fields.pop();
  let date = /^\d{4}/.test(fields.at(-1) ?? "") ? fields.pop() : undefined;
  // An end, or a time of day, may be a field of its own.
  if (date !== undefined && dayOf(fields.at(-1) ?? "") !== undefined) date = `${fields.pop()}_${date}`;
  const [start = "", end, ...more] = date?.split(/[-_]/) ?? [];
  const hasSoundEnd = end === undefined || (dayOf(end) ?? dayOf(`${start.slice(0, 8)}t${end}`)) !== undefined;
  return { source: fields, date, day: hasSoundEnd && more.length === 0 ? dayOf(start) : undefined, version };
}

/** The fields of a name of the ISTP's own data facility: five, in upper case. */
export function classicFields(name: string): string[] | undefined {
  const stem = stemOf(name);
  return /^([A-Z0-9]+_){3}\d{8}_V\d+$/.test(stem) ? stem.split("_") : undefined;
}

function dayOf(text: string): number | undefined {
  const date = nameDate(text);
  return date?.isReal ? (date.mjd - MJD_OF_1970) * 86_400 : undefined;
}

/** A skeleton, which an archive lays over the data files. */
export function isMaster({ name }: { readonly name: string }): boolean {
  return name.includes("_00000000_");
}

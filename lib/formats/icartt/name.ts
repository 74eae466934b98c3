import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import type { Version } from "../../engine/schemas.ts";
import { dateForm } from "../shared/date-forms.ts";

interface IcarttName {
  readonly dataId: string;
  readonly locationId: string;
  /** As yyyy-mm-dd. */
  readonly date: string;
  readonly revision: string;
  readonly volume: number | undefined;
}

const dateOf = dateForm(/^YYYYMMDD(hh(mm(ss)?)?)?$/);

/** The fields, or else what is wrong: it continues "The name ...". */
export function parseName(name: string): IcarttName | string {
  const plain = withoutWrapperEnding(name);
  if (!plain.endsWith(".ict")) return "does not end in .ict";
  const fields = plain.slice(0, -4).split("_");
  const [dataId, locationId, stamp = "", revision = "", ...rest] = fields;
  const date = dateOf(stamp);
  const dateAt = fields.findIndex((field) => dateOf(field)?.isReal);
  if (!date && dateAt > 2 && !fields.includes("")) {
    const mended = [fields.slice(0, dateAt - 1).join("-"), ...fields.slice(dateAt - 1)].join("_");
    return `has ${dateAt} fields before its date, but may have only a data id and a location id. Inside an id, write a hyphen for an underscore, as in ${mended}${name.slice(plain.length - 4)}`;
  }
  if (!date && dateAt === 1) return "has one field before its date, but needs two: a data id and a location id";
  if (!dataId || !locationId || !date) return "does not have a date, YYYYMMDD[hh[mm[ss]]], as its third field";
  if (!date.isReal) return `has the date ${stamp}, which does not exist`;
  if (!/^R[A-Za-z0-9]{1,2}$/.test(revision)) return "does not have a revision, such as R0 or RA, after the date";
  const volume = /^V(\d+)$/.exec(rest[/^L\d+$/.test(rest[0] ?? "") ? 1 : 0] ?? "")?.[1];
  const { year, month, day } = date.digits;
  return { dataId, locationId, date: `${year}-${month}-${day}`, revision, volume: volume ? Number(volume) : undefined };
}

export function fieldsOf(name: string): IcarttName | undefined {
  const fields = parseName(name);
  return typeof fields === "string" ? undefined : fields;
}

/** What a name has in common with those of its series, of its other revisions, and of its other volumes on any day. */
export function productOf(name: string): { series: string; version: Version; flight: string } | undefined {
  if (!fieldsOf(name)) return undefined;
  const [dataId, locationId, stamp, revision = "", ...rest] = withoutWrapperEnding(name).slice(0, -4).split("_");
  const launch = /^L\d+$/.test(rest[0] ?? "") ? rest.splice(0, 1) : [];
  if (/^V\d+$/.test(rest[0] ?? "")) rest.shift();
  const named = (date: string | undefined, more: string[]) =>
    `${[dataId, locationId, date, "R*", ...more, ...rest].join("_")}.ict`;
  // Field data have letters, and final data numbers.
  const rank = /^R\d+$/.test(revision) ? [1, Number(revision.slice(1))] : [0, Number.parseInt(revision.slice(1), 36)];
  return {
    series: named("*", []).replace(/(?<=_R\*.*)\d{4,}/g, "*"),
    version: { product: named(stamp, launch), rank },
    flight: named("*", launch),
  };
}

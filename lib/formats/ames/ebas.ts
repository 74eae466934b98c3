// EBAS, NILU's database of atmospheric composition, keeps its metadata in comments of the form `Key: value`.
import type { Header } from "../shared/ames/header.ts";
import { dateForm } from "../shared/date-forms.ts";
import { unquoted } from "../shared/text/cells.ts";
import type { Line } from "../shared/text/lines.ts";

const STARTDATE = dateForm(/^YYYYMMDD(hh(mm(ss\d*)?)?)?$/);

export interface Comment extends Line {
  readonly value: string;
}

/** Undefined if it is absent or has no value. */
export function commentOf({ normal }: Header, key: string): Comment | undefined {
  const line = normal.find(({ text }) => text.startsWith(`${key}:`, text.startsWith('"') ? 1 : 0));
  const value =
    line &&
    unquoted(line.text)
      .slice(key.length + 1)
      .trim();
  return line && value ? { ...line, value } : undefined;
}

export function isEbas(header: Header): boolean {
  return /^EBAS/i.test(commentOf(header, "Data definition")?.value ?? "");
}

/** The start of the first sample. `mjd` is undefined if it is no real time. */
export function startdateOf(header: Header): (Comment & { readonly mjd: number | undefined }) | undefined {
  const comment = commentOf(header, "Startdate");
  const date = comment && STARTDATE(comment.value);
  return comment && { ...comment, mjd: date?.isReal ? date.mjd + date.secondOfDay / 86_400 : undefined };
}

import { isRealDate, mjdOf } from "../shared/dates.ts";

/** The Modified Julian Date of a day written as dd/mm/yy, which is in the 1900s. */
export function mjdOfDate(text: string): number | undefined {
  const [, day = 0, month = 0, year = 0] = /^(\d\d)\/(\d\d)\/(\d\d)$/.exec(text)?.map(Number) ?? [];
  return isRealDate(1900 + year, month, day) ? mjdOf(1900 + year, month, day) : undefined;
}

// The optional naming convention of NASA TM 4467, section B.3.
import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import { isoOfUnixMs, isRealDate } from "../shared/dates.ts";

const NAME = /^(?:[A-Z][A-Z0-9]{3}|[A-Z][A-Z0-9]{2}[_-]|[A-Z][A-Z0-9][_-]{2}|[A-Z][_-]{3})([^.]*)\.[A-Z0-9]{3}$/;
const FIELD =
  /^([IDMY](\d{6}|\d{8}|[A-Z]{3})|G[A-Z0-9$%]+|F[A-Z]\d+|[EST][A-Z0-9]+|X(P|(C[AE])?(B[IEVY][BL]{2}[CF][SVF][PU])?|B[IEVY][BL]{2}[CF][SVF][PU]C[AE]))$/;

/** The lettered fields of a name that follows the convention. */
export function fieldsOf(name: string): string[] | undefined {
  const fields = NAME.exec(withoutWrapperEnding(name))?.[1]?.split(/[_-]/).filter(Boolean);
  return fields?.every((field) => FIELD.test(field)) ? fields : undefined;
}

/** The date in such a name. Two-digit years are taken to lie from 1950 to 2049. */
export function dateIn(name: string): string | undefined {
  const text =
    fieldsOf(name)
      ?.find((field) => /^[IDMY]/.test(field))
      ?.slice(1) ?? "";
  if (/^[A-Z]{3}$/.test(text))
    return isoOfUnixMs([...text].reduce((days, letter) => days * 26 + letter.charCodeAt(0) - 65, 0) * 86_400_000);
  const [yy = 0, month = 0, day = 0, hour = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  const year = yy + (yy < 50 ? 2000 : 1900);
  return isRealDate(year, month, day) && hour < 24 ? isoOfUnixMs(Date.UTC(year, month - 1, day, hour)) : undefined;
}

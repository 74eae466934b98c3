// The forms of ISTP file names (ISTP DFCD 560-1DFD/0190 rev. 2, sections 2.6, D.1 and E.1.1). Case does not count.
import { withoutWrapperEnding } from "../../engine/choose-format.ts";
import { dateForm } from "./date-forms.ts";
import { isoOfMjd, mjdOf } from "./dates.ts";

export const DFCD = "ISTP DFCD 560-1DFD/0190 rev. 2";

interface Parts {
  /** In upper case, as all the fields are. */
  readonly stem: string;
  readonly extension: string;
}

interface LongName extends Parts {
  readonly form: "long" | "pacor";
  readonly mission: string;
  readonly dataType: string;
  readonly descriptor: string | undefined;
  /** YYYY-MM-DD. */
  readonly day: string;
  readonly version: number;
}

export type IstpName = LongName | (Parts & { readonly form: "short" | "catalogue" });

const longForm = dateForm(
  /^(?<code>[A-Z0-9]+)_(?<dataType>[A-Z0-9]+)_((?<descriptor>[A-Z0-9]+)_)?YYYYMMDD(hh)?_V(?<version>\d\d)$/,
);
const pacorForm = dateForm(
  /^SOHO_(?<descriptor>G\d{3})_(?<dataType>LZ|QL)_YYYY-MM-DDT([01]\d|2[0-4])([-:][0-6]\d){2}Z_V(?<version>\d\d)$/,
);
const EXTENSION = /^(SFDU|SFD|DAT1?|CDF|TXT|[SDI]\d\d)$/;

/** Undefined for a name of none of the forms. */
export function parseIstpName(name: string): IstpName | undefined {
  const [, stem = "", extension = ""] = /^(.*)\.([^.]*)$/.exec(withoutWrapperEnding(name).toUpperCase()) ?? [];
  if (!EXTENSION.test(extension)) return undefined;
  if (/^\d{8}$/.test(stem)) return { form: "short", stem, extension };
  if (/^EXP\.[A-Z]26\.[A-Z]\d{5}\.T\d{6}$/.test(stem)) {
    return /^[IS]\d/.test(extension) ? { form: "catalogue", stem, extension } : undefined;
  }
  const pacor = pacorForm(stem);
  const date = pacor ?? longForm(stem);
  if (!date?.isReal || date.digits.version === "00") return undefined;
  const { code: mission = "SO", dataType = "", descriptor, year, month, day, hour, version } = date.digits;
  if ((hour && dataType !== "WB") || (!descriptor && dataType !== "CH")) return undefined;
  const form = pacor ? "pacor" : "long";
  return {
    form,
    stem,
    extension,
    mission,
    dataType,
    descriptor,
    day: `${year}-${month}-${day}`,
    version: Number(version),
  };
}

export function longNameOf(name: string): LongName | undefined {
  const parsed = parseIstpName(name);
  return parsed && "mission" in parsed ? parsed : undefined;
}

/** Whether the eight digits of a short name give this day, as YYMMDDVV or as Pacor II's YDDDnnVV. */
export function shortNameHasDay(stem: string, day: string): boolean {
  if (stem.startsWith(day.slice(2).replaceAll("-", ""))) return true;
  const ordinal = isoOfMjd(mjdOf(Number(day.slice(0, 4)), 1, Number(stem.slice(1, 4))));
  return stem[0] === day[3] && ordinal?.startsWith(day) === true;
}

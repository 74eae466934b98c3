import { withoutWrapperEnding } from "../../../../engine/choose-format.ts";
import { quoted } from "../../../../util/words.ts";
import { dayOf } from "../../../shared/ames/header.ts";
import { dateForm } from "../../../shared/date-forms.ts";
import { rule, section } from "../../rule.ts";

const OLD_NAME = { severity: "info", tier: "name", optIn: true } as const;
const dosDateOf = dateForm(/^[A-Za-z0-9]{2}YYMMDD\.[A-Za-z0-9]{1,3}$/, 2000);

export const nameDos = rule({
  id: "ames.name-dos",
  ...OLD_NAME,
  summary: "The name has the form ppYYMMDD.xxx.",
  cites: section("2"),
  fix: "Name the file with a two-character prefix, the date as YYMMDD, and an extension of up to three characters.",
  *check({ name }) {
    if (!dosDateOf(withoutWrapperEnding(name)))
      yield { message: `The name ${quoted(name)} is not of the form ppYYMMDD.xxx.` };
  },
});

export const nameExtension = rule({
  id: "ames.name-extension",
  ...OLD_NAME,
  summary: "The extension gives the aircraft, flight and volume, or the hour of a sonde.",
  cites: section("2.1 to 2.3"),
  fix: "Use an extension like EA1 (aircraft, flight, volume), B17 (ozonesonde, hour) or 121 (hour, volume).",
  *check({ name, header }) {
    const extension = withoutWrapperEnding(name).split(".").at(-1) ?? "";
    const found = /^(?:(?:[ED][AB]|[01]\d|2[0-4])(\d)|B(?:[01]\d|2[0-4]))$/i.exec(extension);
    const volume = header.items.IVOL?.values[0];
    if (!found) yield { message: `The extension ${quoted(extension)} is not that of an aircraft or a sonde file.` };
    else if (found[1] && volume !== undefined && Number(found[1]) !== volume) {
      yield { message: `The extension ${quoted(extension)} gives volume ${found[1]}, but IVOL is ${volume}.` };
    }
  },
});

export const nameDate = rule({
  id: "ames.name-date",
  severity: "warning",
  tier: "name",
  summary: "The date in a name of the form ppYYMMDD.xxx is DATE.",
  cites: section("2"),
  fix: "Correct the name or DATE: both give the UT day on which the data begin.",
  *check({ name, header }) {
    const [named, date] = [dosDateOf(withoutWrapperEnding(name)), dayOf(header, "DATE")];
    if (date?.mjd === undefined || !named?.hasRealDate) return;
    const { year, month, day } = named.digits;
    if (date.text.endsWith(`${year}-${month}-${day}`)) return;
    yield {
      message: `The name gives the date ${year}${month}${day}, but DATE is ${date.text}.`,
      where: header.items.DATE?.line.where,
    };
  },
});

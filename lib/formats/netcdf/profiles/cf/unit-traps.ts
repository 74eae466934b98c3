import { unitsOf } from "../../cf/kinds.ts";
import { wrongValue } from "../../rule.ts";
import { originating, rule, section } from "./rule.ts";

const TEMPERATURE = /temp|dew.?point|\bsst\b/i;

/** Units as people write them, what UDUNITS makes of them, and what to write. Some are traps only for some quantities. */
const TRAPS: readonly (readonly [units: RegExp, reading: string, advice: string, quantity?: RegExp])[] = [
  [/\bdegrees?[ .]+(C|[Cc]elsius)\b/, "an angle times another unit", '"degC"'],
  [/\bdegrees?[ .]+(K|[Kk]elvins?)\b/, "an angle times a kelvin", '"K"'],
  [/\bdegrees?[ .]+(F|[Ff]ahrenheit)\b/, "an angle times another unit", '"degF"'],
  [/\bdegrees?[ .]+[NSW]$/, "an angle times another unit", '"degrees_north" or "degrees_east"'],
  [/° +[CKF]\b/, "an angle times another unit", '"degC", "K" or "degF"'],
  [/^C$/, "a coulomb", '"degC"', TEMPERATURE],
  [/^F$/, "a farad", '"degF"', TEMPERATURE],
  [/\bmb\b/, "a millibarn, which is an area", '"mbar" or "hPa"', /^(?!.*cross.section)/i],
  [/\bdb\b/, "a decibarn, which is an area", '"dbar" for a pressure'],
  [/^ms(\^|\*\*)?-[12]$/, "a power of a millisecond", 'a blank between the units, as in "m s-1"', /^(?!.*frequency)/i],
  [/^[mk]ph$/, "a multiple of the phot, which is an illuminance", '"mile/h" or "km/h"'],
  [/^pH$/, "a picohenry", '"1"', /^(?!.*induct)/i],
  [/^N\/A$/, "a newton per ampere", '"1" for a pure number, or no units'],
  [/^ppt$/, "parts per trillion", '"1e-3"', /salin/i],
  [/^[kM]a$|[ .]a(\^|\*\*)?-1$|\/ ?a$/, "having the are, which is an area", '"year" in place of "a"'],
];

export const unitsMisread = rule({
  id: "cf.units-misread",
  severity: "warning",
  summary:
    'The units are none of those that UDUNITS reads as something else than people mean, such as "mb" or "degrees C".',
  cites: section("3.1"),
  fix: 'Write the units as UDUNITS does. `udunits2 -H UNITS -W ""` shows how it reads them.',
  *check(cf) {
    for (const variable of originating(cf, "units")) {
      const text = variable.text("units") ?? "";
      const [, reading, advice, quantity] = TRAPS.find(([units]) => units.test(text)) ?? [];
      if (!reading || !unitsOf(variable)) continue;
      const description = [variable.name, variable.text("long_name"), variable.text("standard_name")].join(" ");
      if (quantity?.test(description) ?? true)
        yield wrongValue(variable.attr("units"), `UDUNITS reads that as ${reading}.`, { fix: `Write ${advice}.` });
    }
  },
});

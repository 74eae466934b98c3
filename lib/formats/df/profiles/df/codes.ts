import { at } from "../../../../engine/place.ts";
import { listed, plural } from "../../../../util/words.ts";
import { codeText, formatOf } from "../../formats.ts";
import type { DataObject } from "../../model.ts";
import { eachObject, MEMO, rule } from "../../rule.ts";

/** The parameters of each packing method. */
const PACKINGS: Readonly<Record<number, readonly string[]>> = { 1: ["short", "real"], 2: ["real", "real"] };
/** The number of values of each supplemental code. */
const SUPPLEMENTS: Readonly<Record<number, number>> = { 1: 4, 2: 5, 3: 1, 4: 1 };

/** Whatever has a quantity and a unit, with the name of its quantity's field. */
function quantitiesOf({ components, descriptors, auxiliary }: DataObject) {
  const grids = descriptors.flatMap(({ grid, alternatives }) => [grid, ...alternatives]);
  return Object.entries({ VARTYPE: components, DESTYPE: grids, AUXTYPE: auxiliary }).flatMap(([field, all]) =>
    all.map(({ place, quantity, units }) => ({ field, place, quantity, units })),
  );
}

function kindOf(code: number): string {
  const kind = formatOf(code)?.kind ?? "unknown";
  return kind === "single" || kind === "double" ? "real" : kind;
}

export const formatCode = rule({
  id: "df.format-code",
  severity: "error",
  summary: "Each data format code is a defined one.",
  cites: `${MEMO}, section A.1.1`,
  fix: "Write a defined code, such as 0x04000000 for single-precision reals or 0x03110000 for long integers.",
  check: ({ parseFaults }) => parseFaults.of("df.format-code"),
});

export const quantityCode = rule({
  id: "df.quantity-code",
  severity: "warning",
  summary: "Each quantity code is in a defined group.",
  cites: `${MEMO}, section A.1.3`,
  fix: "Use a code of the groups 00 to 2F, or one of the site's own that starts with 77.",
  check: eachObject(function* (object) {
    for (const { field, place, quantity } of [
      { field: "VARTYPE", place: object.place, quantity: object.quantity },
      ...quantitiesOf(object),
    ]) {
      if (quantity >>> 24 > 0x2f && quantity >>> 24 !== 0x77)
        yield at(
          place,
          `${field} of ${place.record} is ${codeText(quantity)}, but the groups start with 00 to 2F or 77.`,
        );
    }
  }),
});

export const unitCode = rule({
  id: "df.unit-code",
  severity: "warning",
  summary: "Each unit code has a defined form.",
  cites: `${MEMO}, section A.1.4`,
  fix: "Use a registered unit code, or one of the site's own in form 7.",
  check: eachObject(function* (object) {
    for (const { place, units } of quantitiesOf(object)) {
      const [form, unit] = [units >>> 29, (units >>> 25) & 15];
      const found = `UNITS of ${place.record} is ${codeText(units)}`;
      if (form === 6) yield at(place, `${found}, whose form 6 is not defined.`);
      if (form === 1 && (unit < 1 || unit > 9))
        yield at(place, `${found}, whose BASE is ${unit}, but the SI base units are 1 to 9.`);
    }
  }),
});

export const packingCode = rule({
  id: "df.packing-code",
  severity: "warning",
  summary: "Data are packed into short integers by one of the two defined methods.",
  cites: `${MEMO}, section A.1.5`,
  fix: "Use CODE 1 with a short and a real parameter, or CODE 2 with two reals.",
  check: eachObject(function* ({ packings }) {
    for (const { place, code, format, parameters } of packings) {
      const [wanted, found] = [PACKINGS[code], parameters.map(kindOf)];
      if (!wanted) yield at(place, `CODE of PAKSPEC is ${code}, but only 1 and 2 are defined.`);
      else if (found.join() !== wanted.join())
        yield at(
          place,
          `Packing CODE ${code} takes the parameters ${listed(wanted)}, but PAKNUM and PAKFMT give ${listed(found) || "none"}.`,
        );
      if (wanted && kindOf(format) !== "short")
        yield at(place, `DPAKFMT is ${codeText(format)}, but packing CODE ${code} makes short integers.`);
    }
  }),
});

export const supplementalCode = rule({
  id: "df.supplemental-code",
  severity: "warning",
  summary: "Supplemental values have a defined code, and as many values as it takes.",
  cites: `${MEMO}, section A.1.6`,
  fix: "Use CODE 1 with 4 values, 2 with 5, or 3 or 4 with one.",
  check: eachObject(function* ({ supplements }) {
    for (const { place, code, count } of supplements) {
      const wanted = SUPPLEMENTS[code];
      if (!wanted) yield at(place, `CODE of ${place.record} is ${code}, but only 1 to 4 are defined.`);
      else if (count !== wanted)
        yield at(place, `${place.record} has ${plural(count, "value")}, but its CODE ${code} takes ${wanted}.`);
    }
  }),
});

export const compressionCode = rule({
  id: "df.compression-code",
  severity: "warning",
  summary: "The data are not compressed, since no method is defined.",
  cites: `${MEMO}, section A.1.7`,
  fix: "Write the data uncompressed, and compress the whole file with gzip.",
  check: eachObject(function* ({ compression }) {
    if (!compression) return;
    const { place, code } = compression;
    yield at(place, `CODE of COMPSPEC is ${code}, but no compression code is defined, so the data were not inspected.`);
  }),
});

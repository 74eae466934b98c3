import { at, unlessOneOf, wrongValue } from "../../../../engine/place.ts";
import { STANDARD } from "../../../shared/solo-name.ts";
import { eachOf, lacking, ofValue, rule } from "../../rule.ts";
import { productOf, scienceHdus } from "./product.ts";

export const basic = rule({
  id: "solo-fits.basic",
  severity: "error",
  summary: "The primary HDU has SIMPLE = T and a logical EXTEND.",
  cites: `${STANDARD}, table 3-1`,
  fix: "Set SIMPLE = T, and put EXTEND = T (or F, without extensions) after the last NAXISn.",
  *check(file) {
    const { main } = productOf(file);
    if (main?.index !== 0) return;
    const [simple, extend] = [main.card("SIMPLE"), main.card("EXTEND")];
    if (simple && simple.value !== true)
      yield wrongValue(simple, "a Solar Orbiter file must have SIMPLE = T.", ofValue(simple));
    if (!extend) yield lacking(main, "EXTEND", "The primary HDU has no keyword EXTEND, which Solar Orbiter requires.");
    else if (extend.type !== "logical") yield wrongValue(extend, "it must be T or F, without quotes.", ofValue(extend));
  },
});

export const extendValue = rule({
  id: "solo-fits.extend-value",
  severity: "warning",
  summary: "EXTEND is T if there are extensions, and is only in the primary HDU.",
  cites: `${STANDARD}, table 3-1 and section 3.1.2.1.1`,
  fix: "Set EXTEND = T in the primary HDU, and remove it from the extensions.",
  *check(file) {
    const { main, extensions } = productOf(file);
    const extend = main?.index === 0 ? main.card("EXTEND") : undefined;
    if (extend?.value === false && extensions.length > 0)
      yield at(extend, "EXTEND = F, but the file has extensions.", ofValue(extend));
    for (const hdu of extensions) {
      for (const card of hdu.present(["EXTEND"]))
        yield at(card, `${hdu.label} has EXTEND, which belongs in the primary HDU only.`, { topic: "place of EXTEND" });
    }
  },
});

export const longstrn = rule({
  id: "solo-fits.longstrn",
  severity: "warning",
  summary: "A header with CONTINUE cards has LONGSTRN.",
  cites: `${STANDARD}, table 3-1`,
  fix: "Add LONGSTRN = 'OGIP 1.0'.",
  check: eachOf(scienceHdus, function* (hdu) {
    const card = hdu.others.find(({ kind }) => kind === "continue");
    if (card && !hdu.has("LONGSTRN"))
      yield lacking(
        hdu,
        "LONGSTRN",
        `${hdu.label} has a CONTINUE card (card ${card.number}), but no LONGSTRN to announce it.`,
      );
  }),
});

export const extensionType = rule({
  id: "solo-fits.extension-type",
  severity: "error",
  summary: "Every extension is an IMAGE, a TABLE or a BINTABLE.",
  cites: `${STANDARD}, table 3-11`,
  fix: "Store the data in one of the three standard kinds of extension.",
  *check(file) {
    for (const hdu of productOf(file).extensions)
      yield* unlessOneOf(hdu.card("XTENSION"), ["IMAGE", "TABLE", "BINTABLE"], { topic: "value of XTENSION" });
  },
});

export const extname = rule({
  id: "solo-fits.extname",
  severity: "error",
  summary: "Every extension has EXTNAME.",
  cites: `${STANDARD}, table 3-11`,
  fix: "Name the extension in EXTNAME.",
  *check(file) {
    for (const hdu of productOf(file).extensions) {
      if (!hdu.name)
        yield lacking(
          hdu,
          "EXTNAME",
          `${hdu.label} has no name in EXTNAME, which Solar Orbiter requires of every extension.`,
        );
    }
  },
});

export const columnName = rule({
  id: "solo-fits.column-name",
  severity: "error",
  summary: "Every column of a binary table has TTYPEn.",
  cites: `${STANDARD}, table 3-12`,
  fix: "Name the column in TTYPEn.",
  *check({ binaryTables }) {
    for (const hdu of binaryTables) {
      for (const { n } of hdu.columns.filter(({ name }) => !name))
        yield lacking(hdu, `TTYPE${n}`, `Column ${n} of ${hdu.label} has no name in TTYPE${n}.`, { cause: "no name" });
    }
  },
});

export const columnUnit = rule({
  id: "solo-fits.column-unit",
  severity: "warning",
  summary: "Every column of a binary table has TUNITn.",
  cites: `${STANDARD}, table 3-12`,
  fix: "Give the unit in TUNITn. For a column without one, write an empty string.",
  *check({ binaryTables }) {
    for (const hdu of binaryTables.filter(({ kind }) => kind !== "tiled-image")) {
      for (const { n, label } of hdu.columns.filter((column) => !hdu.has(`TUNIT${column.n}`)))
        yield lacking(hdu, `TUNIT${n}`, `${hdu.label} has no TUNIT${n} for ${label}.`, { cause: "absent" });
    }
  },
});

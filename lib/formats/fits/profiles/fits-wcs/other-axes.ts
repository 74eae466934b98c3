import { at, WARNING } from "../../../../engine/place.ts";
import { groupedBy } from "../../../../util/lists.ts";
import { listed } from "../../../../util/words.ts";
import { numberOf } from "../../card.ts";
import { codeOf, unlessCutShort } from "../../conventions/faults.ts";
import { type FitsFile, fileMemos } from "../../model.ts";
import { withExtensions } from "../../prefilters.ts";
import { lacking, rule } from "../../rule.ts";
import { TIME_SCALES } from "../../time-units.ts";
import { descriptionsOf } from "../../wcs/description.ts";
import { withDescription } from "./prefilters.ts";

const CODED_AXES = new Map([
  [
    "STOKES",
    { wanted: "integers from -8 to -1 or from 1 to 4", holds: (code: number) => code >= -8 && code <= 4 && code !== 0 },
  ],
  ["COMPLEX", { wanted: "1, 2 or 3", holds: (code: number) => code >= 1 && code <= 3 }],
]);

/** The names of the columns in the tables of each EXTNAME. */
const columnsByTable = fileMemos.remember(({ tables }: FitsFile) => {
  const byName = [...groupedBy(tables, ({ name }) => name?.toUpperCase())];
  return new Map(
    byName.map(([name, hdus]) => [
      name,
      new Set(hdus.flatMap(({ columns }) => columns.map((column) => column.name?.toUpperCase()))),
    ]),
  );
});

export const stokes = rule({
  id: "fits-wcs.stokes",
  severity: "warning",
  summary: "The values along a STOKES or COMPLEX axis are its codes, and the matrix keeps it apart from other axes.",
  cites: "FITS Standard 4.0, section 8.5 and table 29",
  fix: "Set CRVAL, CRPIX and CDELT so that each pixel has its code, and leave this axis out of any rotation.",
  prefilter: withDescription(({ axes }) => axes.some(({ name }) => CODED_AXES.has(name))),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      for (const { name, i, card } of description.axes) {
        const coded = CODED_AXES.get(name);
        if (!coded) continue;
        const stray = description.strayValue(i, coded.holds);
        const given = listed(["CRVAL", "CRPIX", "CDELT"].map((root) => description.keyword(root, i)));
        if (stray !== undefined)
          yield at(
            card,
            `By ${given}, the axis ${card.quote} has the value ${stray}, but its values must be ${coded.wanted}.`,
            { topic: `value of ${description.keyword("CRVAL", i)}` },
          );
        const mixing = description.matrix.find(
          (entry) => (entry.i === i) !== (entry.j === i) && numberOf(entry.card),
        )?.card;
        if (mixing) yield at(mixing, `${mixing.quote} mixes the axis ${card.quote} with another.`);
      }
    }
  },
});

export const timeAxis = rule({
  id: "fits-wcs.time-axis",
  severity: "warning",
  summary: "A description has at most one time axis.",
  cites: "FITS Standard 4.0, section 9.8.2",
  fix: "Keep one time axis, and give other time scales as alternative descriptions.",
  prefilter: withDescription(({ axes, celestial }) => axes.length - celestial.length > 1),
  *check(file) {
    for (const { axes } of descriptionsOf(file)) {
      const cards = axes
        .filter(({ name }) => name === "TIME" || TIME_SCALES.includes(name.split(/[-(]/, 1)[0] as string))
        .map(({ card }) => card);
      if (cards[1])
        yield at(
          cards[1],
          `${listed(cards.map(({ quote }) => quote))} are each a time axis, but a description may have only one.`,
        );
    }
  },
});

export const tab = rule({
  id: "fits-wcs.tab",
  severity: "error",
  summary: "A -TAB axis names a table of this file, and its column of coordinates.",
  cites: "Greisen et al. (2006), Representations of spectral coordinates in FITS, section 6",
  fix: "Give the table's EXTNAME in PSi_0 and its column in PSi_1, and keep that table in the file.",
  prefilter: withDescription(({ axes }) => axes.some(({ code }) => code === "TAB")),
  *check(file) {
    for (const description of descriptionsOf(file)) {
      for (const { i, code, card } of description.axes) {
        if (code !== "TAB") continue;
        const [table, ...columns] = [0, 1, 2].map((m) => description.card("PS", i, m));
        for (const [m, what] of ["table", "column"].entries()) {
          const [given, keyword] = [description.card("PS", i, m), description.keyword("PS", i, m)];
          if (!given || codeOf(given) === "")
            yield lacking(
              description.hdu,
              keyword,
              `${card.quote} looks its values up, but no ${keyword} names the ${what} that holds them.`,
            );
        }
        if (!table || !codeOf(table)) continue;
        const names = columnsByTable(file).get(codeOf(table));
        if (!names)
          yield* unlessCutShort(file, [
            at(table, `${table.quote} is the table for ${card.quote}, but the file has no table with that EXTNAME.`),
          ]);
        for (const column of names ? columns : []) {
          if (column && codeOf(column) && !names?.has(codeOf(column)))
            yield at(column, `${column.quote} is not a column of the table ${table.text}.`, WARNING);
        }
      }
    }
  },
});

export const pixreg = rule({
  id: "fits-wcs.pixreg",
  severity: "info",
  summary: "An extension named WCS_PIXREG has two planes, one for each pixel axis.",
  cites: "Greisen & Calabretta (1996), appendix A and table 7",
  fix: "Give it NAXIS = 3 and NAXIS3 = 2, or another name. The standard never adopted this extension.",
  prefilter: withExtensions,
  *check({ standard }) {
    for (const hdu of standard) {
      if (hdu.index === 0 || hdu.name !== "WCS_PIXREG") continue;
      const axes = hdu.image?.axes;
      if (axes?.length !== 3 || axes[2] !== 2)
        yield at(
          hdu,
          `${hdu.label} is named as a pixel regularization image, but is not an image with NAXIS = 3 and NAXIS3 = 2.`,
        );
    }
  },
});

import { at, INFO, WARNING } from "../../../../engine/place.ts";
import { listed } from "../../../../util/words.ts";
import { codeOf, inColumn, noColumn, noKeyword, unlessCode, valued, wrongOrAbsent } from "../../conventions/faults.ts";
import { named, tablesNamed } from "../../conventions/table.ts";
import { dimensionsOf } from "../../forms.ts";
import { eachOf, rule } from "../../rule.ts";
import { DIRECTION_NAMES, DOCUMENT, definedIn, observationsOf } from "./model.ts";

const COUNTS = { NO_FEED: [1, 2], NO_SIDE: [1, 2], NO_POL: [1, 2, 4], NO_HOLO: [0, 1] };
const MODES = "POIN FOCU CALI AUTO CORR SKYD HOLO ONOF FSWI".split(" ");
const SIDEBANDS = ["DATAUSB1", "DATALSB1"];
/** The axes of each data column, and how many of them it must have. */
const DATA_COLUMNS = [
  { table: "CORRDATA-ALMATI", columns: SIDEBANDS, types: ["COMPLEX", "FREQ-FRQ", "STOKES", "PHASCORR"], least: 3 },
  { table: "AUTODATA-ALMATI", columns: ["DATA"], types: ["FREQ-FRQ", "STOKES"], least: 2 },
];

export const direction = rule({
  id: "alma-ti.direction",
  severity: "error",
  summary: "DATAPAR gives the direction of the source as one pair of coordinates.",
  cites: `${DOCUMENT}, section 5.1`,
  fix: "Give one pair, as keywords or as columns. RA and DEC come with EQUINOX = 2000.0, PMRA and PMDEC.",
  *check(file) {
    for (const observation of observationsOf(file).observations) {
      const { directions } = observation;
      const { hdu } = observation.datapar;
      if (directions.length === 0)
        yield at(hdu, `${hdu.label} gives no direction of the source: it needs ${listed(DIRECTION_NAMES, "or")}.`);
      if (directions.length > 1)
        yield at(
          hdu,
          `${hdu.label} gives the direction more than once: as ${listed(directions.map((pair) => pair.join(" + ")))}.`,
          WARNING,
        );
      if (directions[0]?.[0] !== "RA") continue;
      if (hdu.number("EQUINOX") !== 2000)
        yield wrongOrAbsent(hdu, "EQUINOX", "but RA and DEC should be for the equinox 2000.0", WARNING);
      for (const name of ["PMRA", "PMDEC"])
        if (!observation.has(name)) yield noKeyword(hdu, name, "which goes with RA and DEC", WARNING);
    }
  },
});

export const values = rule({
  id: "alma-ti.values",
  severity: "warning",
  summary:
    "The numbers of feeds, sidebands and products, the sidebands of the oscillators and OBSMODE have the listed values.",
  cites: `${DOCUMENT}, sections 5.1 and 8.1`,
  fix: "Write one of the listed values. The list of observing modes is open.",
  check: eachOf(definedIn, function* ({ hdu }) {
    for (const [keyword, allowed] of Object.entries(COUNTS)) yield* unlessCode(hdu, keyword, allowed);
    for (const { keyword } of hdu.indexed("SIDEBLO")) yield* unlessCode(hdu, keyword, [1, -1]);
    yield* unlessCode(hdu, "OBSMODE", MODES, INFO);
  }),
});

export const sidebands = rule({
  id: "alma-ti.sidebands",
  severity: "error",
  summary: "CORRDATA has DATAUSB1 or DATALSB1, and both when NO_SIDE = 2.",
  cites: `${DOCUMENT}, section 8.2`,
  fix: "Write a data column for each sideband, or correct NO_SIDE.",
  check: eachOf(named("CORRDATA-ALMATI"), function* (table) {
    const { hdu } = table;
    const absent = SIDEBANDS.filter((name) => !table.filled(name));
    if (hdu.number("NO_SIDE") === 2) for (const name of absent) yield noColumn(hdu, name, "although NO_SIDE = 2");
    else if (absent.length === 2) yield noColumn(hdu, "DATAUSB1", "nor DATALSB1, and so no data");
  }),
});

export const axes = rule({
  id: "alma-ti.axes",
  severity: "warning",
  summary: "Each data column has a TDIMn, and keywords that describe each of its axes.",
  cites: `${DOCUMENT}, sections 8.1, 8.2, 9.1 and 9.2`,
  fix: "Give TDIMn, and mCTYPn, mCRPXn, mCRVLn and mmCDn for each axis m of column n.",
  *check(file) {
    for (const { table: name, columns, types, least } of DATA_COLUMNS) {
      for (const column of tablesNamed(file, name).flatMap((table) =>
        columns.flatMap((each) => table.filled(each) ?? []),
      )) {
        const { hdu, n } = column;
        const count = dimensionsOf(hdu.text(`TDIM${n}`) ?? "")?.length ?? 0;
        if (count < least || count > types.length) {
          const optional = types.length > least ? `, and optionally ${types[least]}` : "";
          yield wrongOrAbsent(
            hdu,
            `TDIM${n}`,
            `which should give ${column.name} the axes ${listed(types.slice(0, least))}${optional}`,
          );
        }
        const lacking: string[] = [];
        for (const [at, type] of types.slice(0, Math.max(least, count)).entries()) {
          const m = at + 1;
          lacking.push(
            ...[`${m}CTYP${n}`, `${m}CRPX${n}`, `${m}CRVL${n}`, `${m}${m}CD${n}`].filter(
              (keyword) => !valued(hdu, keyword),
            ),
          );
          if ((codeOf(hdu.card(`${m}CTYP${n}`)) ?? type) !== type)
            yield wrongOrAbsent(hdu, `${m}CTYP${n}`, `but axis ${m} of ${column.name} should be ${type}`);
        }
        if (lacking.length > 0) yield inColumn(column, `lacks ${listed(lacking)} to describe its axes`);
      }
    }
  },
});

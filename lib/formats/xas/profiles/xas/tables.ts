import { at, unlessOneOf } from "../../../../engine/place.ts";
import { skip, Tally } from "../../../../engine/rule.ts";
import { grouped, listed, plural } from "../../../../util/words.ts";
import { single } from "../../../shared/single.ts";
import { MOST_COLUMNS } from "../../columns.ts";
import { isSuperseded, ROWS_TOO_WIDE, WIDEST_ROW, type XasFile } from "../../model.ts";
import { DECODERS } from "../../numbers.ts";
import { about, ofKind, REPORT, rule, should } from "./rule.ts";

const TABLE = { tier: "header", cites: `${REPORT}, table 5.8` } as const;
const DISPLAY = /^([AL]\d+|[IBOZ]\d+(\.\d+)?|F\d+\.\d+|(E[NS]?|[DG])\d+\.\d+(E\d+)?)$/;
const PHOTON_NAMES =
  "TIME,XPOSITN,YPOSITN,ENERGY,PHA,CE,BL,RT,VETO,ID,FLAG,CAL FLAG,CAL ID,RAW POSITN,SECTOR,PIXEL,PM READOUT,Z PLANE,GUARD PHA,EVENT STAT,RA,DEC".split(
    ",",
  );

const isTable = ({ arrangement }: XasFile) => arrangement === "BIN";
const isByRow = (file: XasFile) => isTable(file) && !isSuperseded(file);
const isSpectrum = (file: XasFile) => file.kind === "SPE" && !isSuperseded(file);

export const tableGeometry = rule({
  id: "xas.table-geometry",
  severity: "error",
  summary: "A record is one row of the table.",
  cites: `${REPORT}, section 3.4.1 and table 5.8`,
  fix: "Make NAXIS1 equal RECLEN, and NAXIS2 equal DATASIZE.",
  applies: isByRow,
  *check({ keywords, layout }) {
    for (const [name, field, wanted] of [
      ["NAXIS1", "RECLEN", layout.reclen],
      ["NAXIS2", "DATASIZE", layout.datasize],
    ] as const) {
      const value = keywords.integer(name) ?? wanted;
      if (value !== wanted)
        yield about(keywords, name, `${name} = ${value}, but ${field} = ${wanted}: they must be equal.`);
    }
  },
});

export const tableTform = rule({
  id: "xas.table-tform",
  ...TABLE,
  severity: "error",
  summary: "TFIELDS is 1 to 999, and each column has a FITS binary-table form.",
  fix: "Give each column a TFORMn such as 1E, 4J or 16A.",
  applies: isTable,
  *check({ keywords, columns }) {
    const count = keywords.integer("TFIELDS") ?? 1;
    if (count < 1 || count > MOST_COLUMNS)
      yield about(keywords, "TFIELDS", `TFIELDS = ${count}, but it must be 1 to 999.`);
    for (const { n, form } of columns) {
      const each = keywords.get(`TFORM${n}`);
      if (!each) yield about(keywords, `TFORM${n}`, `TFIELDS = ${count}, but there is no TFORM${n}.`);
      else if (!form && each.type === "text")
        yield at(each, `${each.quote} is not an optional count and one of L, X, B, I, J, A, E, D, C, M or P.`);
    }
  },
});

export const tableRowWidth = rule({
  id: "xas.table-row-width",
  ...TABLE,
  severity: "error",
  summary: "The widths of the columns add up to NAXIS1.",
  fix: "Correct the forms, or add a padding column for the bytes that are left.",
  applies: isByRow,
  *check({ keywords, columns, layout }) {
    const width = columns.reduce((sum, { form }) => sum + (form?.width ?? Number.NaN), 0);
    const stated = keywords.integer("NAXIS1") ?? width;
    // If the columns fill a record, NAXIS1 alone is wrong, and that is said elsewhere.
    if (columns.length > 0 && width >= 0 && width !== stated && width !== layout.reclen)
      yield about(
        keywords,
        "NAXIS1",
        `NAXIS1 = ${stated}, but the TFORMn of the columns add up to ${plural(width, "byte")}.`,
      );
  },
});

export const tableExtraColumn = rule({
  id: "xas.table-extra-column",
  ...TABLE,
  severity: "warning",
  summary: "Column keywords are for columns that exist, and TDISPn is a Fortran format.",
  fix: "Remove the keyword or raise TFIELDS. Write a display format such as I6, F8.4 or G12.4.",
  applies: isTable,
  *check({ keywords, columns }) {
    for (const each of columns.length > 0 ? keywords.all : []) {
      const [, root, n] = /^(TFORM|TTYPE|TUNIT|TDISP)(\d+)$/.exec(each.name) ?? [];
      if (!root) continue;
      if (Number(n) < 1 || Number(n) > columns.length)
        yield at(each, `${each.name} is for no column, since TFIELDS = ${columns.length}.`);
      else if (root === "TDISP" && typeof each.value === "string" && !DISPLAY.test(each.value.trim().toUpperCase()))
        yield at(each, `${each.quote} is not a Fortran format.`);
    }
  },
});

export const tableStorage = rule({
  id: "xas.table-storage",
  severity: "warning",
  summary: "A table is stored by row, without packing.",
  cites: `${REPORT}, section 5.4`,
  fix: "Write one row to a record, and remove STORAGE and PACKING.",
  applies: isTable,
  *check(file) {
    const each = file.keywords.get("PACKING") ?? file.keywords.get("STORAGE");
    if (each && isSuperseded(file))
      yield at(
        each,
        `${each.quote} marks a way of storing tables that issue 2.0 withdrew, so the table's geometry and any spectrum were not checked.`,
      );
  },
});

export const spectrumColumns = rule({
  id: "xas.spectrum-columns",
  severity: "error",
  summary: "A spectrum has four columns: two boundaries of 1E, and data and errors of the same nE.",
  cites: `${REPORT}, section 5.5 and table 5.9`,
  fix: "Write the lower and upper boundaries, the data and the errors as reals, in that order.",
  applies: isSpectrum,
  *check({ keywords, columns }) {
    if (columns.length !== 4) {
      if (columns.length > 0)
        yield about(keywords, "TFIELDS", `TFIELDS = ${columns.length}, but a spectrum has 4 columns.`);
      return;
    }
    const data = columns[2]?.form;
    for (const { n, form } of columns) {
      const wanted = n <= 2 ? "1E" : n === 4 && data?.letter === "E" ? data.text : `${form?.repeat || 1}E`;
      if (form && form.text !== wanted)
        yield about(
          keywords,
          `TFORM${n}`,
          `TFORM${n} is ${form.text}, but in a spectrum it must be ${n === 4 ? "the same nE as TFORM3" : n === 3 ? "nE" : wanted}.`,
        );
    }
  },
});

export const spectrumNames = rule({
  id: "xas.spectrum-names",
  severity: "warning",
  summary: "The columns of a spectrum have their listed names and units.",
  cites: `${REPORT}, table 5.9`,
  fix: "Name the columns LOWER BOUNDARY, UPPER BOUNDARY, DATA and ERRORS, with boundaries in KEV and errors in the unit of the data.",
  applies: (file) => isSpectrum(file) && file.columns.length === 4,
  *check({ keywords, columns }) {
    const listed = {
      TTYPE1: ["LOWER BOUNDARY"],
      TTYPE2: ["UPPER BOUNDARY"],
      TTYPE3: ["DATA"],
      TTYPE4: ["ERRORS", "ERROR"],
      TUNIT1: ["KEV"],
      TUNIT2: ["KEV"],
    };
    for (const [name, values] of Object.entries(listed))
      yield* unlessOneOf(keywords.choice(name), values, should(" in a spectrum"));
    const unit = columns[2]?.unit;
    if (unit)
      yield* unlessOneOf(
        keywords.choice("TUNIT4"),
        [...new Set([unit, unit.replace("CTS", "COUNTS"), unit.replace("COUNTS", "CTS")])],
        should(", as TUNIT3 is"),
      );
  },
});

export const spectrumBoundaries = rule({
  id: "xas.spectrum-boundaries",
  severity: "warning",
  tier: "deep",
  summary: "In each channel the lower boundary is below the upper.",
  cites: `${REPORT}, section 3.5.3`,
  fix: "Write the lower boundary first, and check the system code if the numbers look wild.",
  applies: (file) =>
    isSpectrum(file) && file.layout.reclen >= 8 && [0, 1].every((index) => file.columns[index]?.form?.text === "1E"),
  *watch({ layout, encoding }, report) {
    if (layout.reclen > WIDEST_ROW) {
      report(skip(ROWS_TOO_WIDE.message, ROWS_TOO_WIDE));
      return;
    }
    const [decode, tally] = [DECODERS[encoding]["R*4"], new Tally()];
    yield {
      length: layout.reclen,
      piece(bytes, offset, index) {
        const [lower, upper] = [decode(bytes, offset), decode(bytes, offset + 4)];
        if (!(lower < upper))
          tally.add(() => ({
            message: `Row ${grouped(index + 1)} has the lower boundary ${single(lower)}, which is not below its upper boundary ${single(upper)}.`,
            where: { row: index + 1 },
          }));
      },
      end: () => tally.flush(report),
    };
  },
});

export const photonRowSize = rule({
  id: "xas.photon-row-size",
  severity: "error",
  summary: "A row of a photon list is a multiple of 4 bytes.",
  cites: `${REPORT}, section 5.7`,
  fix: "Add a padding column of 1B to 3B without a name.",
  applies: ofKind("PHO"),
  *check({ keywords }) {
    const width = keywords.integer("NAXIS1") ?? 0;
    if (width % 4 !== 0)
      yield about(keywords, "NAXIS1", `NAXIS1 = ${width}, but in a photon list it must be a multiple of 4.`);
  },
});

export const photonColumns = rule({
  id: "xas.photon-columns",
  severity: "warning",
  summary: "The columns of a photon list are 1J, 1I or 1B, the widest first, and padding has no name or unit.",
  cites: `${REPORT}, section 5.7`,
  fix: "Order the columns by width, and end the row with a nameless 1B to 3B if it needs padding.",
  applies: ofKind("PHO"),
  *check({ keywords, columns }) {
    let narrowest = Number.POSITIVE_INFINITY;
    for (const { n, name, unit, form } of columns) {
      if (!form) continue;
      const tell = (objection: string) =>
        about(keywords, `TFORM${n}`, `Column ${n} (${name ?? "without a name"}) is ${form.text}, but ${objection}.`);
      if (!name) {
        if (!/^[123]B$/.test(form.text) || unit) yield tell("a padding column should be 1B to 3B and have no unit");
      } else if (!/^1[JIB]$/.test(form.text)) yield tell("should be 1J, 1I or 1B");
      else if (form.width > narrowest) yield tell("should come before the narrower columns");
      else narrowest = form.width;
    }
  },
});

export const photonNames = rule({
  id: "xas.photon-names",
  severity: "info",
  summary: "The columns of a photon list have the proposed names.",
  cites: `${REPORT}, tables 3.14 and 5.15`,
  fix: "Use the proposed name, such as TIME, XPOSITN or PHA, if one fits.",
  applies: ofKind("PHO"),
  *check({ keywords, columns }) {
    for (const { n, name } of columns) {
      if (name && !PHOTON_NAMES.includes(name))
        yield about(
          keywords,
          `TTYPE${n}`,
          `TTYPE${n} is ${name}, which is not among the proposed names: ${listed(PHOTON_NAMES)}.`,
        );
    }
  },
});

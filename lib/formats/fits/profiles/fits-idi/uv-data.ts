import { at, WARNING } from "../../../../engine/place.ts";
import type { Fault } from "../../../../engine/rule.ts";
import { grouped, listed } from "../../../../util/words.ts";
import {
  codeOf,
  inColumn,
  noColumn,
  noKeyword,
  quotedForm,
  unlessCode,
  valued,
  wrongOrAbsent,
} from "../../conventions/faults.ts";
import {
  missingAxis,
  missingUvw,
  mixedProjections,
  REQUIRED_AXES,
  stokesCodes,
  stokesName,
  unlessAxis,
  unlessComplexFirst,
  unlessCounting,
  unlessStokesShape,
  uvwColumns,
  type Visibilities,
} from "../../conventions/interferometry.ts";
import { identifiers } from "../../conventions/references.ts";
import { checkHeadersAndRows } from "../../conventions/row-scan.ts";
import { tablesNamed } from "../../conventions/table.ts";
import { product } from "../../forms.ts";
import { eachOf, rule } from "../../rule.ts";
import { EQUINOXES, MEMO, MOST_MATRIX_AXES, SOURCE_ID, SOURCE_OF_ROW, uvDataOf } from "./model.ts";

/** DiFX's STK_1 for feeds that the Stokes codes cannot name. */
const MIXED_FEEDS = -9;
const AGREEMENTS = [
  ["STOKES", "length", "NO_STKD"],
  ["STOKES", "value", "STK_1"],
  ["FREQ", "length", "NO_CHAN"],
  ["FREQ", "value", "REF_FREQ"],
  ["FREQ", "pixel", "REF_PIXL"],
  ["FREQ", "step", "CHAN_BW"],
  ["BAND", "length", "NO_BAND"],
] as const;

export const matrix = rule({
  id: "fits-idi.matrix",
  severity: "error",
  summary: "UV_DATA describes one matrix, axis by axis, and its column FLUX has that many values of type E.",
  cites: `${MEMO}, section 4.1`,
  fix: "Set NMATRIX = 1, give MAXISm, CTYPEm, CRVALm, CRPIXm and CDELTm for each axis, and write FLUX with the product of the MAXISm.",
  check: eachOf(uvDataOf, function* ({ hdu, table, axes }) {
    yield* unlessCode(hdu, "NMATRIX", [1]);
    if (!axes && hdu.number("MAXIS") !== undefined)
      yield wrongOrAbsent(hdu, "MAXIS", `but it must be the number of axes, from 1 to ${MOST_MATRIX_AXES}`);
    for (const { keywords, position, length } of axes ?? []) {
      for (const keyword of Object.values(keywords))
        if (!valued(hdu, keyword)) yield noKeyword(hdu, keyword, `which axis ${position} of the matrix needs`);
      if (valued(hdu, keywords.length) && !Number.isInteger(length))
        yield wrongOrAbsent(hdu, keywords.length, "but the length of an axis must be a whole number");
    }
    const flux = table.column("FLUX");
    if (!flux) yield noColumn(hdu, "FLUX", "which holds the matrix of visibilities");
    if (!flux?.form) return;
    const lengths = axes?.map(({ length }) => length);
    if (flux.form.type !== "E" || flux.form.heap)
      yield inColumn(flux, `has ${quotedForm(flux)}, but must have the type E`);
    else if (lengths?.every(Number.isInteger) && product(lengths) !== flux.form.repeat) {
      yield inColumn(
        flux,
        `has ${quotedForm(flux)}, but MAXIS1 to MAXIS${lengths.length} make ${grouped(product(lengths))} values (${lengths.join(" x ")})`,
      );
    }
  }),
});

export const matrixFlag = rule({
  id: "fits-idi.matrix-flag",
  severity: "warning",
  summary: "TMATXn = T marks the column FLUX.",
  cites: `${MEMO}, section 4.1`,
  fix: "Write TMATXn = T with the number of the column FLUX as n.",
  check: eachOf(uvDataOf, function* ({ hdu, table }) {
    const flux = table.column("FLUX");
    if (flux && !hdu.logical(`TMATX${flux.n}`))
      yield wrongOrAbsent(hdu, `TMATX${flux.n}`, `which should be T to mark ${flux.label} as the matrix`);
  }),
});

export const fluxUnit = rule({
  id: "fits-idi.flux-unit",
  severity: "error",
  summary: "The unit of FLUX is JY or UNCALIB.",
  cites: `${MEMO}, section 4.1`,
  fix: "Write 'JY' for calibrated visibilities, and 'UNCALIB' for others.",
  check: eachOf(uvDataOf, function* ({ hdu, table }) {
    const flux = table.column("FLUX");
    if (!flux || ["JY", "UNCALIB"].includes(flux.unit?.toUpperCase() ?? "")) return;
    yield wrongOrAbsent(
      hdu,
      `TUNIT${flux.n}`,
      "but the unit of FLUX must be JY or UNCALIB",
      flux.unit ? undefined : WARNING,
    );
  }),
});

export const axisMissing = rule({
  id: "fits-idi.axis-missing",
  severity: "error",
  summary: "The matrix has the axes COMPLEX, STOKES, FREQ, RA and DEC, and BAND if there are several bands.",
  cites: `${MEMO}, section 4.1.1 and table 12`,
  fix: "Give the matrix each of these axes, with length 1 if need be, and name it in CTYPEm.",
  check: eachOf(uvDataOf, function* ({ hdu, axes, axis }) {
    if (!axes?.every(({ keywords }) => valued(hdu, keywords.type))) return;
    for (const name of REQUIRED_AXES) if (!axis(name)) yield missingAxis(hdu, name, axes);
    const bands = hdu.number("NO_BAND") ?? 1;
    if (bands > 1 && !axis("BAND")) yield missingAxis(hdu, "BAND", axes, `, although NO_BAND = ${bands}`);
  }),
});

export const axisShape = rule({
  id: "fits-idi.axis-shape",
  severity: "error",
  summary:
    "COMPLEX is the first axis, of length 2 or 3; STOKES has length 1 to 4 and reference pixel 1; RA and DEC have length 1.",
  cites: `${MEMO}, section 4.1.1`,
  fix: "Lay out the matrix as the convention does, and describe it so in MAXISm, CTYPEm and CRPIXm.",
  check: eachOf(uvDataOf, function* ({ axis }) {
    yield* unlessComplexFirst(axis("COMPLEX"));
    yield* unlessStokesShape(axis("STOKES"));
    for (const name of ["RA", "DEC"]) yield* unlessAxis(axis(name), "length", "1", 1);
  }),
});

export const axisAgrees = rule({
  id: "fits-idi.axis-agrees",
  severity: "error",
  summary:
    "The STOKES, FREQ and BAND axes agree with NO_STKD, STK_1, NO_CHAN, REF_FREQ, REF_PIXL, CHAN_BW and NO_BAND.",
  cites: `${MEMO}, section 4.1.1`,
  fix: "Correct the one that is wrong: readers use either.",
  check: eachOf(uvDataOf, function* ({ hdu, axis }) {
    for (const [name, part, keyword] of AGREEMENTS) {
      const value = hdu.number(keyword);
      if (keyword === "STK_1" && value === MIXED_FEEDS) {
        yield wrongOrAbsent(
          hdu,
          keyword,
          "which is no Stokes code: readers must take the products from the ANTENNA table",
          WARNING,
        );
      } else if (value !== undefined) {
        yield* unlessAxis(
          axis(name),
          part,
          `${keyword} = ${value}`,
          value,
          keyword === "CHAN_BW" ? WARNING : undefined,
        );
      }
    }
  }),
});

export const axisValues = rule({
  id: "fits-idi.axis-values",
  severity: "warning",
  tier: "header",
  summary:
    "COMPLEX and BAND count from 1, STOKES holds codes of one kind, and RA and DEC give the one source or are 0.",
  cites: `${MEMO}, sections 4.1.1 and 4.2`,
  fix: "Correct the keyword. With several sources, their positions are in SOURCE; without that table, UV_DATA needs EQUINOX.",
  ...checkHeadersAndRows({
    *headers(file) {
      const hasSources = tablesNamed(file, "SOURCE").length > 0;
      for (const data of uvDataOf(file)) {
        const { hdu, axis } = data;
        for (const name of ["COMPLEX", "BAND"]) yield* unlessCounting(axis(name));
        yield* mixedStokes(data);
        if (
          !hasSources &&
          !data.table.filled(SOURCE_OF_ROW) &&
          !EQUINOXES.includes(codeOf(hdu.card("EQUINOX")) ?? "")
        ) {
          yield wrongOrAbsent(hdu, "EQUINOX", "which should be 'J2000' or '1950.0B' in a file without a SOURCE table");
        }
      }
    },
    rows(file, scan) {
      const positions = uvDataOf(file).flatMap(({ axis }) => [axis("RA"), axis("DEC")].filter((each) => each?.value));
      const sources = positions.length > 0 ? identifiers(scan, tablesNamed(file, "SOURCE"), SOURCE_ID) : undefined;
      scan.after(function* () {
        const count = sources?.values.size ?? 0;
        if (count > 1)
          for (const axis of positions) yield* unlessAxis(axis, "value", `0 (for the ${count} sources of SOURCE)`, 0);
      });
    },
  }),
});

export const uvw = rule({
  id: "fits-idi.uvw",
  severity: "error",
  summary: "UV_DATA has the columns UU, VV and WW, each one real, all in the same projection.",
  cites: `${MEMO}, section 4.1.2`,
  fix: "Write the three columns as 1E or 1D, with one suffix: none, ---SIN or ---NCP.",
  check: eachOf(uvDataOf, function* ({ hdu }) {
    yield* missingUvw(hdu);
    const columns = uvwColumns(hdu);
    for (const column of columns) {
      const { form } = column;
      if (form && (form.repeat !== 1 || form.heap || !"ED".includes(form.type)))
        yield inColumn(column, `has ${quotedForm(column)}, but must be 1E or 1D`);
    }
    const mixed = mixedProjections(hdu, columns);
    const odd = columns.filter(({ name = "" }) => !/^..(---(SIN|NCP))?$/i.test(name)).map(({ label }) => label);
    if (mixed) yield mixed;
    else if (odd.length > 0)
      yield at(hdu, `In ${hdu.label}, the suffix of ${listed(odd)} is neither ---SIN nor ---NCP.`, WARNING);
  }),
});

export const weight = rule({
  id: "fits-idi.weight",
  severity: "error",
  summary:
    "The weights are in the column WEIGHT if the COMPLEX axis has length 2, and only in the matrix if it has length 3.",
  cites: `${MEMO}, section 4.1.2`,
  fix: "Store the weights in one place: in WEIGHT with MAXIS1 = 2, or in the matrix with MAXIS1 = 3.",
  check: eachOf(uvDataOf, function* ({ hdu, table, axes }) {
    const length = axes?.[0]?.name === "COMPLEX" ? axes[0].length : undefined;
    const column = table.filled("WEIGHT");
    if (length === 2 && !column) yield noColumn(hdu, "WEIGHT", "but with MAXIS1 = 2 the matrix holds no weights");
    if (length === 3 && column) yield inColumn(column, "holds weights, but with MAXIS1 = 3 they are in the matrix");
  }),
});

export const selectorMissing = rule({
  id: "fits-idi.selector-missing",
  severity: "error",
  tier: "header",
  summary: "Where there are several arrays, sources or frequency setups, each visibility says which is its own.",
  cites: `${MEMO}, section 4.1.2`,
  fix: "Add the column to UV_DATA.",
  ...checkHeadersAndRows({
    *headers(file) {
      const { length } = tablesNamed(file, "ARRAY_GEOMETRY");
      for (const { hdu, table } of length > 1 ? uvDataOf(file) : []) {
        if (!table.filled("ARRAY")) yield noColumn(hdu, "ARRAY", `to choose among the ${length} ARRAY_GEOMETRY tables`);
      }
    },
    rows(file, scan) {
      for (const [selector, name, column] of [
        [SOURCE_OF_ROW, "SOURCE", SOURCE_ID],
        ["FREQID", "FREQUENCY", "FREQID"],
      ] as const) {
        const without = uvDataOf(file).filter(({ table }) => !table.filled(selector));
        const known = without.length > 0 ? identifiers(scan, tablesNamed(file, name), column) : undefined;
        scan.after(function* () {
          if (!known || known.values.size < 2) return;
          const why = `to choose among the ${known.values.size} different ${known.label}`;
          for (const { hdu } of without) yield noColumn(hdu, selector.split("|")[0] as string, why, WARNING);
        });
      }
    },
  }),
});

function* mixedStokes({ hdu, axis }: Visibilities): Generator<Fault> {
  const stokes = axis("STOKES");
  const codes = stokesCodes(stokes);
  const kinds = new Set(codes.map((code) => (code > 0 ? "Stokes" : code >= -4 ? "circular" : "linear")));
  if (!stokes || hdu.number("STK_1") === MIXED_FEEDS || (codes.every(stokesName) && kinds.size < 2)) return;
  const rest = `and with ${stokes.keywords.step} the STOKES axis holds ${listed(codes)}, which are not all within 1 to 4, -1 to -4 or -5 to -8`;
  yield wrongOrAbsent(hdu, stokes.keywords.value, rest);
}

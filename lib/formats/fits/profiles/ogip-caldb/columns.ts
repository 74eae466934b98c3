import { at, type Extras, WARNING } from "../../../../engine/place.ts";
import { type Fault, skip } from "../../../../engine/rule.ts";
import { listed, plural } from "../../../../util/words.ts";
import {
  codeOf,
  inColumn,
  noColumn,
  noKeyword,
  quotedForm,
  shown,
  valued,
  wrongOrAbsent,
} from "../../conventions/faults.ts";
import { checkHeadersAndRows, inRow, type RowScan } from "../../conventions/row-scan.ts";
import { readable, type Table } from "../../conventions/table.ts";
import { dimensionsOf } from "../../forms.ts";
import type { Column, Field, Hdu } from "../../hdu.ts";
import type { FitsFile } from "../../model.ts";
import { eachOf, rule } from "../../rule.ts";
import { calibrationsOf, MEMO } from "./model.ts";

/** The two columns of each coordinate system. */
const SYSTEMS = Object.entries({
  RAW_DET: ["RAWX", "RAWY"],
  LIN_DET: ["DETX", "DETY"],
  PHY_DET: ["PHYX", "PHYY"],
  XMA_POL: ["THETA", "PHI"],
  XMA_CART: ["ALPHA", "BETA"],
  XMA_DCOS: ["COS_ALPHA", "COS_BETA"],
});
/** The relative overlap of two energy bins that rounding explains. */
const OVERLAP = 1e-5;

export const tdim = rule({
  id: "ogip-caldb.tdim",
  severity: "error",
  summary: "In a table of one row, a column with several axes has a TDIMn.",
  cites: `${MEMO}, section 4.1`,
  fix: "Add TDIMn with the length of each axis, the fastest first.",
  check: eachOf(columnsOf, function* (column) {
    const { hdu, n, form, label } = column;
    if (hdu.rowCount !== 1 || !form || form.heap || hdu.text(`TDIM${n}`)) return;
    const sign = valued(hdu, `2CTYP${n}`)
      ? `2CTYP${n}`
      : (referencesOf(column)?.length ?? 0) > 1
        ? `CREF${n}`
        : undefined;
    if (sign) yield noKeyword(hdu, `TDIM${n}`, `although ${sign} gives ${label} several axes`);
  }),
});

export const cref = rule({
  id: "ogip-caldb.cref",
  severity: "error",
  summary: "CREFn names the columns that hold the grid of each axis, in the order and with the lengths of TDIMn.",
  cites: `${MEMO}, section 4.3`,
  fix: "List one entry for each axis of TDIMn, in its order: '(ENERG_LO:ENERG_HI,THETA)'.",
  check: eachOf(calibrationsOf, function* ({ hdu, table }) {
    for (const column of hdu.isTable ? hdu.columns : [])
      if (valued(hdu, `CREF${column.n}`)) yield* referenceFaults(table, column);
  }),
});

export const axisLabels = rule({
  id: "ogip-caldb.axis-labels",
  severity: "info",
  summary: "A column with several axes labels them in iCTYPn, and names their grids in CREFn.",
  cites: `${MEMO}, sections 4.2 and 4.3`,
  fix: "Add iCTYPn for each axis, such as ENERGY, CHANNEL, COORD-1 or TIME, and CREFn.",
  check: eachOf(columnsOf, function* (column) {
    const { hdu, n, form } = column;
    const lengths = dimensionsOf(hdu.text(`TDIM${n}`) ?? "") ?? [];
    if (lengths.length < 2 || form?.type === "A") return;
    const absent = [...lengths.slice(0, 9).map((_, at) => `${at + 1}CTYP${n}`), `CREF${n}`].filter(
      (keyword) => !valued(hdu, keyword),
    );
    if (absent.length > 0)
      yield inColumn(column, `has ${lengths.length} axes, but no ${listed(absent, "or")} to describe them`);
  }),
});

export const units = rule({
  id: "ogip-caldb.units",
  severity: "info",
  summary: "Floating-point columns have a TUNITn.",
  cites: `${MEMO}, section 6`,
  fix: "Add TUNITn, blank for a pure number.",
  check: eachOf(calibrationsOf, function* ({ hdu }) {
    const bare = hdu.columns.filter(
      ({ form, n }) => hdu.isTable && form && "EDF".includes(form.type) && !hdu.has(`TUNIT${n}`),
    );
    if (bare.length > 0)
      yield at(
        hdu,
        `${hdu.label} gives no unit for ${listed(bare.map(({ name, n }) => `${name ?? "a column"} (TUNIT${n})`))}.`,
      );
  }),
});

export const errors = rule({
  id: "ogip-caldb.errors",
  severity: "warning",
  summary: "STAT_MAX and SYS_MAX come with STAT_MIN and SYS_MIN, of the same size.",
  cites: `${MEMO}, section 9`,
  fix: "Put symmetric errors in the _MIN column alone, and for asymmetric ones add a _MAX column of the same size.",
  check: eachOf(calibrationsOf, function* ({ hdu, table }) {
    for (const kind of ["STAT", "SYS"]) {
      const [upper, lower] = [table.column(`${kind}_MAX`), table.column(`${kind}_MIN`)];
      if (upper && !lower && !valued(hdu, `${kind}_MIN`)) yield noColumn(hdu, `${kind}_MIN`, `which ${kind}_MAX needs`);
      else if (upper?.form && lower?.form && upper.form.repeat !== lower.form.repeat)
        yield inColumn(upper, `has ${quotedForm(upper)}, but ${lower.label} has ${quotedForm(lower)}`);
    }
  }),
});

export const coordinates = rule({
  id: "ogip-caldb.coordinates",
  severity: "warning",
  summary: "A dataset with columns of coordinates names their system in CSYSNAME.",
  cites: `${MEMO}, section 11.1`,
  fix: "Set CSYSNAME to the system of the columns, or to the names of the two columns with a comma between them.",
  check: eachOf(calibrationsOf, function* ({ hdu, table }) {
    const has = (name: string) => table.column(name) ?? valued(hdu, name);
    const fitting = SYSTEMS.filter(([, names]) => names.every((name) => table.column(name)));
    const code = codeOf(hdu.card("CSYSNAME"));
    const [first] = fitting;
    if (!code) {
      if (first)
        yield wrongOrAbsent(hdu, "CSYSNAME", `which should be ${first[0]} for the columns ${listed(first[1])}`);
      return;
    }
    const own = SYSTEMS.find(([name]) => name === code)?.[1];
    const named = code.split(",").map((name) => name.trim());
    if (own && first && !own.some(has))
      yield wrongOrAbsent(
        hdu,
        "CSYSNAME",
        `which has ${listed(own)}, but the columns are ${listed(first[1])}, those of ${first[0]}`,
      );
    else if (!own && code !== "DET_MSK" && !(named.length === 2 && named.every(has))) {
      yield wrongOrAbsent(
        hdu,
        "CSYSNAME",
        `where ${SYSTEMS.map(([name]) => name).join(", ")}, DET_MSK or the names of two columns are expected`,
      );
    }
  }),
});

export const energyGrid = rule({
  id: "ogip-caldb.energy-grid",
  severity: "error",
  tier: "sample",
  summary: "The bins of ENERG_LO and ENERG_HI rise, and do not overlap.",
  cites: `${MEMO}, section 7`,
  fix: "Write the bins in rising order, each with its lower edge in ENERG_LO and no lower than the upper edge of the bin before.",
  ...checkHeadersAndRows({
    *headers(file) {
      for (const { hdu, edges } of gridsOf(file))
        if (edges.some(({ form }) => form?.heap))
          yield skip(`The energy grid of ${hdu.label} was not checked, since it is in variable-length columns.`);
    },
    rows(file, scan) {
      for (const { edges } of gridsOf(file)) {
        const [lows, highs] = edges.map((column) => readable(column));
        if (lows && highs) scanGrid(scan, lows, highs);
      }
    },
  }),
  applies: (file) => gridsOf(file).length > 0,
});

function gridsOf(file: FitsFile): { hdu: Hdu; edges: Column[] }[] {
  return calibrationsOf(file).flatMap(({ hdu, table }) => {
    const [lows, highs] = [table.filled("ENERG_LO"), table.filled("ENERG_HI")];
    return lows && highs ? [{ hdu, edges: [lows, highs] }] : [];
  });
}

/** Of a grid in each row, the first is judged. A shorter one in a later row may be padded, and nothing says with what. */
function scanGrid(scan: RowScan, lows: Field, highs: Field): void {
  const bins: Bin[] = [];
  const isVector = lows.form.repeat > 1;
  let [firstGrid, otherGrids] = ["", 0];
  scan.each([lows, highs], (rows, row) => {
    if (isVector) {
      const grid = [lows, highs]
        .map((field) => rows.bytes.toString("latin1", rows.at(field, row), rows.at(field, row) + field.form.width))
        .join("");
      firstGrid ||= grid;
      if (grid !== firstGrid) otherGrids++;
      if (rows.rowNumber(row) > 1) return;
    }
    for (let element = 0; element < lows.form.repeat; element++) {
      const [low, high] = [rows.number(lows, row, element), rows.number(highs, row, element)];
      if (!Number.isNaN(low + high)) bins.push(scan.keep({ low, high, row: rows.rowNumber(row), element }));
    }
  });
  scan.after(function* () {
    yield* gridFaults(lows, bins);
    if (otherGrids > 0)
      yield skip(
        `In ${lows.hdu.label} the energy grid of row 1 was checked, and not that of ${plural(otherGrids, "row")} in which it differs.`,
      );
  });
}

interface Bin {
  readonly low: number;
  readonly high: number;
  readonly row: number;
  readonly element: number;
}

function* gridFaults(field: Field, stored: readonly Bin[]): Generator<Fault> {
  const isVector = field.form.repeat > 1;
  const edges = ({ low, high }: Bin) => `${shown(low)} to ${shown(high)}`;
  const report = (bins: readonly Bin[], why: (first: Bin) => string, extras?: Extras): Fault[] =>
    bins.slice(0, 1).map((bin) => ({
      ...inRow(
        field,
        bin.row,
        `and ENERG_HI give ${isVector ? `bin ${bin.element + 1} as` : "the bin"} ${edges(bin)}, ${why(bin)}`,
        extras,
      ),
      count: bins.length,
    }));

  // A table with a row for each energy and angle goes through its grid more than once.
  const seen = new Set<string>();
  const [distinct, repeats]: [Bin[], Bin[]] = [[], []];
  for (const bin of stored) {
    (!isVector && seen.has(edges(bin)) ? repeats : distinct).push(bin);
    seen.add(edges(bin));
  }
  const falls = distinct.length > 1 && distinct.every(({ low }, at) => at === 0 || low < (distinct[at - 1] as Bin).low);
  const bins = falls ? distinct.toReversed() : distinct;
  const before = new Map(bins.map((bin, at) => [bin, bins[at - 1]]));
  const overlaps = (bin: Bin) => {
    const high = before.get(bin)?.high ?? Number.NaN;
    return bin.low < high - OVERLAP * Math.abs(high);
  };
  yield* report(
    bins.filter(({ low, high }) => low > high),
    () => "which ends below its start",
  );
  yield* report(
    bins.filter(overlaps),
    (bin) => `which starts below the end of the bin ${edges(before.get(bin) as Bin)}`,
  );
  yield* report(
    bins.filter(({ low, high }) => low === high),
    () => "which is empty",
    WARNING,
  );
  yield* report(repeats, () => "as an earlier row does", WARNING);
  yield* report(
    falls ? distinct.slice(0, 1) : [],
    () => "and the energies fall from there, where they should rise",
    WARNING,
  );
}

function columnsOf(file: FitsFile): Column[] {
  return calibrationsOf(file).flatMap(({ hdu }) => (hdu.isTable ? hdu.columns : []));
}

/** The one or two names that CREFn gives for each axis. Undefined if it is absent or malformed. */
function referencesOf({ hdu, n }: Column): string[][] | undefined {
  const axes = /^\((.*)\)$/
    .exec(hdu.text(`CREF${n}`) ?? "")?.[1]
    ?.split(",")
    .map((axis) => axis.split(":").map((name) => name.trim()));
  return axes?.every((names) => names.length <= 2 && names.every((name) => /^[^()\s]+$/.test(name))) ? axes : undefined;
}

function* referenceFaults(table: Table, column: Column): Generator<Fault> {
  const { hdu, n } = column;
  const fault = (rest: string, extras?: Extras) => wrongOrAbsent(hdu, `CREF${n}`, rest, extras);
  const axes = referencesOf(column);
  if (!axes) return yield fault("which is not in the form (axis,axis), where an axis is NAME or LO:HI", WARNING);
  const unknown = axes.flat().filter((name) => !table.column(name) && !hdu.has(name.toUpperCase()));
  if (unknown.length > 0) yield fault(`but the table has no column or keyword ${listed(unknown, "or")}`, WARNING);
  const lengths = hdu.rowCount === 1 ? dimensionsOf(hdu.text(`TDIM${n}`) ?? "") : undefined;
  if (!lengths) return;
  const shape = `TDIM${n} = '(${lengths.join()})'`;
  if (lengths.length !== axes.length)
    return yield fault(`which names ${plural(axes.length, "axis", "axes")}, but ${shape} has ${lengths.length}`);
  for (const [at, names] of axes.entries()) {
    const odd = names
      .map((name) => table.column(name))
      .find((grid) => grid?.form && !grid.form.heap && grid.form.type !== "A" && grid.form.repeat !== lengths[at]);
    if (odd)
      return yield fault(
        `but ${odd.name} has ${quotedForm(odd)}, where axis ${at + 1} of ${shape} has length ${lengths[at]}`,
      );
  }
}

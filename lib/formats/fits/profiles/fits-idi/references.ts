import { WARNING } from "../../../../engine/place.ts";
import { isoOfMjd, JD_OF_MJD_ZERO } from "../../../shared/dates.ts";
import { codeOf, wrongOrAbsent } from "../../conventions/faults.ts";
import { Arrays, checkGainCodes, isGainAxisCode, polarisationsOf } from "../../conventions/interferometry-tables.ts";
import { identifiers, refer } from "../../conventions/references.ts";
import { checkRows, inRow, type RowScan } from "../../conventions/row-scan.ts";
import { type Table, tablesNamed } from "../../conventions/table.ts";
import { rule } from "../../rule.ts";
import { definedIn, MEMO, SOURCE_ID, SOURCE_OF_ROW, uvDataOf } from "./model.ts";

/** A millisecond, in days: far above the rounding of a Julian date, and far below an integration. */
const SAME_TIME = 1e-3 / 86_400;
const ANTENNA_COLUMNS = ["ANTENNA_NO|ANTENNA NUMBER", "ANTS", "ANTENNA_NOS.", "REFANT_1", "REFANT_2"];
const [TABULATED, POLYNOMIAL, HARMONICS] = [1, 2, 3];

export const antennaUnknown = rule({
  id: "fits-idi.antenna-unknown",
  severity: "error",
  tier: "deep",
  summary: "Both antennas of each baseline are in the ARRAY_GEOMETRY table of its array.",
  cites: `${MEMO}, section 4.1.2`,
  fix: "Add the antenna to ARRAY_GEOMETRY, or correct its number. BASELINE is 256 x first + second.",
  ...checkRows((file, scan) => {
    const tables = tablesNamed(file, "ARRAY_GEOMETRY");
    const version = tables[0]?.version;
    if (version === undefined) return;
    const arrays = new Arrays(scan, tables);
    for (const { table } of uvDataOf(file)) {
      const [baseline, array] = [table.field("BASELINE"), table.field("ARRAY")];
      if (!baseline || (!array && tables.length > 1)) continue;
      const uses = arrays.usedBy(baseline);
      scan.each([baseline, array], (rows, row) => {
        const value = rows.number(baseline, row);
        const group = array ? rows.number(array, row) : version;
        const [first, second] = [Math.floor(value / 256), value % 256];
        uses.add(first, rows.rowNumber(row), group);
        if (second !== first) uses.add(second, rows.rowNumber(row), group);
      });
    }
  }),
});

export const referenceUnknown = rule({
  id: "fits-idi.reference-unknown",
  severity: "error",
  tier: "deep",
  summary: "The source of each visibility is in SOURCE, and its FREQID in FREQUENCY.",
  cites: `${MEMO}, section 4.1.2`,
  fix: "Add the source or the frequency setup to its table, or correct the number in UV_DATA.",
  ...checkRows((file, scan) => {
    const sources = identifiers(scan, tablesNamed(file, "SOURCE"), SOURCE_ID);
    const setups = identifiers(scan, tablesNamed(file, "FREQUENCY"), "FREQID");
    for (const { table } of uvDataOf(file)) {
      refer(scan, table.field(SOURCE_OF_ROW), sources);
      refer(scan, table.field("FREQID"), setups);
    }
  }),
});

export const timeOrder = rule({
  id: "fits-idi.time-order",
  severity: "error",
  tier: "deep",
  summary:
    "Each UV_DATA table starts no earlier than the one before it ends, and rows are in time order if SORT says so.",
  cites: `${MEMO}, section 4`,
  fix: "Write the UV_DATA tables in time order, without overlap. Sort the rows, or correct SORT.",
  ...checkRows((file, scan) => {
    const spans = uvDataOf(file).flatMap(({ hdu, table }) => {
      const [date, time] = [table.field("DATE"), table.field("TIME")];
      if (!date || !time) return [];
      const span = { time, row: 0, earliest: Number.POSITIVE_INFINITY, latest: Number.NEGATIVE_INFINITY };
      const flag = codeOf(hdu.card("SORT"))?.startsWith("T") ? scan.flag(time, WARNING) : undefined;
      let previous = Number.NaN;
      scan.each([date, time], (rows, row) => {
        const mjd = rows.number(date, row) - JD_OF_MJD_ZERO + rows.number(time, row);
        if (mjd < span.earliest) Object.assign(span, { earliest: mjd, row: rows.rowNumber(row) });
        if (mjd > span.latest) span.latest = mjd;
        if (mjd < previous - SAME_TIME)
          flag?.(
            rows,
            row,
            () =>
              `with DATE is ${when(mjd)}, before the ${when(previous)} of the row above, although SORT starts with T`,
          );
        previous = mjd;
      });
      return span;
    });
    scan.after(function* () {
      const filled = spans.filter(({ row }) => row > 0);
      for (const [n, { time, row, earliest }] of filled.entries()) {
        const before = filled[n - 1];
        if (before && earliest < before.latest - SAME_TIME) {
          yield inRow(
            time,
            row,
            `with DATE is ${when(earliest)}, but ${before.time.hdu.label} before it runs until ${when(before.latest)}`,
          );
        }
      }
    });
  }),
});

export const tableReferences = rule({
  id: "fits-idi.table-references",
  severity: "warning",
  tier: "deep",
  summary: "The antennas, arrays, sources and setups that other tables name exist, and flags have sound ranges.",
  cites: `${MEMO}, sections 6 and 9 to 18`,
  fix: "Correct the number, or drop the rows that belong to data which are not in the file.",
  ...checkRows((file, scan) => {
    const geometries = tablesNamed(file, "ARRAY_GEOMETRY");
    const antennas = identifiers(scan, geometries, "NOSTA");
    const sources = identifiers(scan, tablesNamed(file, "SOURCE"), SOURCE_ID);
    const setups = identifiers(scan, tablesNamed(file, "FREQUENCY"), "FREQID");
    const arrays = geometries[0] && {
      values: new Set(geometries.map(({ version }) => version)),
      label: "EXTVER of the ARRAY_GEOMETRY tables",
    };
    for (const { table } of definedIn(file)) {
      if (["UV_DATA", "ARRAY_GEOMETRY", "FREQUENCY"].includes(table.name)) continue;
      for (const name of ANTENNA_COLUMNS) refer(scan, table.field(name), antennas, { positiveOnly: true });
      refer(scan, table.field("ARRAY|SUBARRAY"), arrays, { positiveOnly: true });
      refer(scan, table.field("FREQID"), setups, { positiveOnly: true });
      if (table.name !== "SOURCE") refer(scan, table.field("SOURCE_ID"), sources, { positiveOnly: true });
      if (table.name === "FLAG") flags(scan, table);
      if (table.hdu.number("NO_ANT") !== undefined) antennaCount(scan, table, antennas?.values);
    }
  }),
});

export const gainCurve = rule({
  id: "fits-idi.gain-curve",
  severity: "warning",
  tier: "deep",
  summary: "Each gain curve has a known type, at most NO_TABS terms, and the kinds of x and y that its type uses.",
  cites: `${MEMO}, section 11.3`,
  fix: "Write TYPE 1 (table), 2 (polynomial) or 3 (spherical harmonics), with X_TYP and Y_TYP to match.",
  ...checkRows((file, scan) => {
    for (const table of tablesNamed(file, "GAIN_CURVE")) {
      const most = table.hdu.number("NO_TABS");
      checkGainCodes(scan, table);
      for (const n of polarisationsOf(table)) {
        if (most)
          scan.numbers(table.field(`NTERM_${n}`), `1 to NO_TABS = ${most}`, (value) => value >= 1 && value <= most);
        gainAxes(scan, table, n);
      }
    }
  }),
});

function when(mjd: number): string {
  return isoOfMjd(mjd) ?? `MJD ${mjd}`;
}

function gainAxes(scan: RowScan, table: Table, n: number): void {
  const [types, xs, ys] = ["TYPE", "X_TYP", "Y_TYP"].map((name) => table.field(`${name}_${n}`));
  if (!types || !xs || !ys) return;
  const flag = scan.flag(xs);
  scan.each([types, xs, ys], (rows, row) => {
    for (let band = 0; band < types.form.repeat; band++) {
      const [type, x, y] = [rows.number(types, row, band), rows.number(xs, row, band), rows.number(ys, row, band)];
      if (!isGainAxisCode(x) || !isGainAxisCode(y) || ![TABULATED, POLYNOMIAL, HARMONICS].includes(type)) continue;
      const [dueX, dueY] = type === HARMONICS ? [5, 3] : [y === 3 ? 4 : 0, y];
      if (x === dueX && y === dueY) continue;
      flag(
        rows,
        row,
        () =>
          `is ${x} and ${ys.name} is ${y} for band ${band + 1}, but a curve of type ${type} needs ${dueX} and ${dueY}`,
      );
      return;
    }
  });
}

function flags(scan: RowScan, table: Table): void {
  scan.numbers(table.field("SEVERITY"), "a code from -1 to 2", (value) => value >= -1 && value <= 2);
  const channels = table.field("CHANS");
  if (!channels) return;
  const flag = scan.flag(channels);
  scan.each([channels], (rows, row) => {
    const [first, last] = [rows.number(channels, row, 0), rows.number(channels, row, 1)];
    if (last > 0 && first > last)
      flag(rows, row, () => `runs from ${first} down to ${last}, but the lower channel comes first`);
  });
}

/** NO_ANT may be the largest number in the table itself, or the largest of the array. */
function antennaCount(scan: RowScan, table: Table, antennas: ReadonlySet<number> | undefined): void {
  const field = table.field("ANTENNA_NO|ANTENNA_NOS.");
  const declared = table.hdu.number("NO_ANT") ?? 0;
  if (!field) return;
  let largest = 0;
  scan.each([field], (rows, row) => {
    for (const element of [0, 1]) largest = Math.max(largest, rows.number(field, row, element) || 0);
  });
  scan.after(function* () {
    if (largest === 0 || declared === largest || (declared > largest && antennas?.has(declared))) return;
    yield wrongOrAbsent(table.hdu, "NO_ANT", `but the largest number in ${field.name} is ${largest}`);
  });
}

import { WARNING } from "../../../../engine/place.ts";
import { grouped } from "../../../../util/words.ts";
import { shown } from "../../conventions/faults.ts";
import { Arrays } from "../../conventions/interferometry-tables.ts";
import { identifiers, refer } from "../../conventions/references.ts";
import { checkRows, type RowScan } from "../../conventions/row-scan.ts";
import { type Table, tablesNamed } from "../../conventions/table.ts";
import { rule } from "../../rule.ts";
import { definedIn, MEMO, visibilitiesOf } from "./model.ts";

/** Miriad adds this to a baseline number that counts in 2048s. */
const MIRIAD_OFFSET = 65_536;
/** Less than half the step between two subarrays, and more than a 32-bit real loses below 65,536. */
const ROUNDING = 0.004;
const ANTENNA_COLUMNS = [
  "ANTENNA NO.|ANTENNA",
  "ANTENNA1",
  "ANTENNA2",
  "ANTS",
  "BASELINE",
  "REFANT",
  "REFANT 1",
  "REFANT 2",
];

export const antennaUnknown = rule({
  id: "aips.antenna-unknown",
  severity: "error",
  tier: "deep",
  summary: "Both antennas of each visibility are in the AIPS AN table of its subarray.",
  cites: `${MEMO}, sections 3.1.2 and 4.1`,
  fix: "Add the antenna to AIPS AN, or correct its number. BASELINE is 256 x first + second + (subarray - 1) / 100.",
  ...checkRows((file, scan) => {
    const tables = tablesNamed(file, "AIPS AN");
    if (tables.length === 0 || visibilitiesOf(file).length === 0) return;
    const arrays = new Arrays(scan, tables);
    for (const { table } of visibilitiesOf(file)) {
      if (table.column("ANTENNA1") && table.column("ANTENNA2")) antennaPairs(scan, table, arrays);
      else baselines(scan, table, arrays);
    }
  }),
});

export const referenceUnknown = rule({
  id: "aips.reference-unknown",
  severity: "error",
  tier: "deep",
  summary: "The SOURCE of each visibility is in AIPS SU, and its FREQSEL in AIPS FQ.",
  cites: `${MEMO}, section 3.1.2`,
  fix: "Add the source or the frequency setup to its table, or correct the number in the visibilities.",
  ...checkRows((file, scan) => {
    for (const [parameter, name, column] of [
      ["SOURCE", "AIPS SU", "ID. NO."],
      ["FREQSEL", "AIPS FQ", "FRQSEL"],
    ] as const) {
      const fields = visibilitiesOf(file).flatMap(({ table }) => table.field(parameter) ?? []);
      const known = fields.length > 0 ? identifiers(scan, tablesNamed(file, name), column) : undefined;
      for (const field of fields) {
        scan.numbers(field, `a number of ${name}, from 1,`, (value) => value > 0, WARNING);
        refer(scan, field, known, { positiveOnly: true });
      }
    }
  }),
});

export const tableReferences = rule({
  id: "aips.table-references",
  severity: "warning",
  tier: "deep",
  summary: "The antennas, sources, setups and visibilities that other tables name exist.",
  cites: `${MEMO}, sections 4 and 5`,
  fix: "Correct the number, or drop the rows that belong to data which are no longer in the file.",
  ...checkRows((file, scan) => {
    const others = definedIn(file).filter(({ table }) => !/^AIPS (AN|FQ|SU|CC|CG|MF|ST)$/.test(table.name));
    if (others.length === 0) return;
    const antennas = identifiers(scan, tablesNamed(file, "AIPS AN"), "NOSTA");
    const sources = identifiers(scan, tablesNamed(file, "AIPS SU"), "ID. NO.");
    const setups = identifiers(scan, tablesNamed(file, "AIPS FQ"), "FRQSEL");
    const data = visibilitiesOf(file);
    const visibilities = data.length > 0 ? data.reduce((sum, { hdu }) => sum + hdu.rowCount, 0) : undefined;
    for (const { table, hdu } of others) {
      const most = hdu.number("NO_ANT");
      for (const field of ANTENNA_COLUMNS.map((name) => table.field(name))) {
        refer(scan, field, antennas, { positiveOnly: true });
        if (most !== undefined) scan.numbers(field, `at most NO_ANT = ${most}`, (value) => value <= most);
      }
      refer(scan, table.field("SOURCE ID|SOURCE"), sources, { positiveOnly: true });
      refer(scan, table.field("FREQ ID|FRQSEL"), setups, { positiveOnly: true });
      if (table.name === "AIPS NX") index(scan, table, visibilities);
    }
  }),
});

function antennaPairs(scan: RowScan, table: Table, arrays: Arrays): void {
  const subarray = table.field("SUBARRAY");
  for (const field of [table.field("ANTENNA1"), table.field("ANTENNA2")]) {
    if (!field) continue;
    const uses = arrays.usedBy(field);
    scan.each([field, subarray], (rows, row) => {
      uses.add(rows.number(field, row), rows.rowNumber(row), subarray ? Math.round(rows.number(subarray, row)) : 1);
    });
  }
}

function baselines(scan: RowScan, table: Table, arrays: Arrays): void {
  const field = table.field("BASELINE");
  if (!field) return;
  const uses = arrays.usedBy(field);
  const flag = scan.flag(field, {
    ...WARNING,
    fix: "For more than 255 antennas, write ANTENNA1, ANTENNA2 and SUBARRAY in place of BASELINE.",
  });
  scan.each([field], (rows, row) => {
    const value = rows.number(field, row);
    const whole = Math.floor(value + ROUNDING);
    const subarray = Math.round((value - whole) * 100) + 1;
    const isMiriad = whole > MIRIAD_OFFSET;
    const pair = isMiriad ? whole - MIRIAD_OFFSET : whole;
    const base = isMiriad ? 2048 : 256;
    if (isMiriad)
      flag(
        rows,
        row,
        () => `is ${shown(value)}, in Miriad's form 65536 + 2048 x first + second, which AIPS does not read`,
      );
    const [first, second] = [Math.floor(pair / base), pair % base];
    uses.add(first, rows.rowNumber(row), subarray);
    if (second !== first) uses.add(second, rows.rowNumber(row), subarray);
  });
}

function index(scan: RowScan, table: Table, visibilities: number | undefined): void {
  const [first, last] = [table.field("START VIS"), table.field("END VIS")];
  if (!first || !last) return;
  const flag = scan.flag(first);
  const span = visibilities === undefined ? "from 1" : `within the ${grouped(visibilities)} visibilities of the file`;
  scan.each([first, last], (rows, row) => {
    const [start, end] = [rows.number(first, row), rows.number(last, row)];
    if (start < 1 || end < start || end > (visibilities ?? end)) {
      flag(rows, row, () => `is ${start} and ${last.name} is ${end}, which is not a range ${span}`);
    }
  });
}

// The tables that AIPS Memo 117 and FITS-IDI have in common: antennas, frequencies and gain curves.

import { WARNING } from "../../../engine/place.ts";
import { type Fault, skip } from "../../../engine/rule.ts";
import { groupedBy } from "../../../util/lists.ts";
import { quoted } from "../../../util/words.ts";
import { parseDate } from "../dates.ts";
import type { Field, Hdu } from "../hdu.ts";
import type { DefinedTable } from "../table-definitions/defined-table.ts";
import { codeOf, wrong } from "./faults.ts";
import { type Identifiers, identifiers, Uses } from "./references.ts";
import { codeIn, type RowScan } from "./row-scan.ts";
import type { Table } from "./table.ts";

export const POLARISATION_MODELS = ["APPROX", "X-Y LIN", "ORI-ELP"];
/** The pole wanders by less than this many arcseconds. */
const GREATEST_POLAR_MOTION = 0.6;
const ORBITING = 2;

export function* polarMotion(hdu: Hdu): Generator<Fault> {
  const [card, x, y] = [hdu.card("POLARX"), hdu.number("POLARX"), hdu.number("POLARY")];
  if (!card || x === undefined || y === undefined || Math.hypot(x, y) < GREATEST_POLAR_MOTION) return;
  const rest = `and POLARY = ${y}, but the pole stays within ${GREATEST_POLAR_MOTION} arcseconds: the unit is probably metres`;
  yield wrong(hdu, card, rest);
}

export const DATE_FORM = {
  severity: "warning",
  summary: "RDATE is a day, as YYYY-MM-DD or DD/MM/YY, without a time.",
  fix: "Write the whole reference date as 'YYYY-MM-DD'.",
} as const;

export function* unlessReferenceDay({ hdu }: DefinedTable): Generator<Fault> {
  const card = hdu.card("RDATE");
  const text = codeOf(card);
  if (card && text !== undefined && (text.includes("T") || !parseDate(text)))
    yield wrong(hdu, card, "where a real day is expected, as YYYY-MM-DD or DD/MM/YY and without a time");
}

export const FEEDS = {
  severity: "error",
  tier: "sample",
  summary: "The two feeds of an antenna are both circular (R, L) or both linear (X, Y).",
  fix: "Write R and L, or X and Y, in POLTYA and POLTYB.",
} as const;

export function checkFeeds(scan: RowScan, table: Table): void {
  const [first, second] = [table.field("POLTYA", "text"), table.field("POLTYB", "text")];
  scan.texts(first, "R or X", (code) => ["", "R", "X"].includes(code), WARNING);
  scan.texts(second, "R, L, X or Y", (code) => ["", "R", "L", "X", "Y"].includes(code), WARNING);
  if (!first || !second) return;
  const flag = scan.flag(first);
  scan.each([first, second], (rows, row) => {
    const [a, b] = [codeIn(rows, first, row), codeIn(rows, second, row)];
    if (!/^([RL],[XY]|[XY],[RL])$/.test(`${a},${b}`)) return;
    flag(
      rows,
      row,
      () => `is ${quoted(a)} and ${second.name} is ${quoted(b)}: one feed is circular and the other linear`,
    );
  });
}

export function checkMounts(scan: RowScan, table: Table): void {
  const [mount, orbit] = [table.field("MNTSTA"), table.field("ORBPARM")];
  scan.numbers(mount, "a mount type from 0 to 6", (value) => value >= 0 && value <= 6);
  if (!mount || !orbit || table.hdu.number("NUMORB") !== 6) return;
  const flag = scan.flag(orbit);
  scan.each([mount, orbit], (rows, row) => {
    const hasOrbit = [0, 1, 2, 3, 4, 5].some((element) => !Number.isNaN(rows.number(orbit, row, element)));
    if (!hasOrbit || rows.number(mount, row) === ORBITING) return;
    flag(rows, row, () => `holds numbers, but should be NaN unless MNTSTA is ${ORBITING}, for an antenna in orbit`);
  });
}

export function checkSidebands(scan: RowScan, table: Table): void {
  scan.numbers(table.field("SIDEBAND"), "+1 (upper) or -1 (lower)", (value) => Math.abs(value) === 1);
}

export function isGainAxisCode(value: number): boolean {
  return value >= 0 && value <= 5;
}

/** The numbers that end the names of a table's columns for each polarisation. */
export function polarisationsOf({ hdu }: Table): number[] {
  return hdu.number("NO_POL") === 2 ? [1, 2] : [1];
}

/** The codes of a gain curve, in GAIN_CURVE or AIPS GC. */
export function checkGainCodes(scan: RowScan, table: Table): void {
  for (const n of polarisationsOf(table)) {
    scan.numbers(table.field(`TYPE_${n}`), "a code from 1 to 3", (value) => value >= 1 && value <= 3);
    for (const name of [`X_TYP_${n}`, `Y_TYP_${n}`])
      scan.numbers(table.field(name), "a code from 0 to 5", isGainAxisCode);
  }
}

/** The antennas of each array, by the EXTVER of its table. */
export class Arrays {
  readonly #antennas = new Map<number, Identifiers | undefined>();
  /** Whether each table has a version of its own. If not, there is no telling which array a number means. */
  readonly #isNumbered: boolean;

  constructor(
    private readonly scan: RowScan,
    private readonly tables: readonly Table[],
  ) {
    const byVersion = groupedBy(tables, ({ version }) => version);
    for (const [version, same] of byVersion) this.#antennas.set(version, identifiers(scan, same, "NOSTA"));
    this.#isNumbered = byVersion.size === tables.length;
  }

  /** Takes the antennas that `field` names, each with its array, and reports those that no table has. */
  usedBy(field: Field): Uses {
    const uses = new Uses(this.scan, field);
    this.scan.after(() =>
      this.#hasRepeats()
        ? [skip("Two antennas have the same number, so the antennas of the visibilities were not looked up.")]
        : uses.faults((antenna, array) => this.#faultOf(antenna, array)),
    );
    return uses;
  }

  #hasRepeats(): boolean {
    return this.tables.some(
      ({ hdu, version }) => (this.#antennas.get(version)?.values.size ?? hdu.rowCount) < hdu.rowCount,
    );
  }

  #faultOf(antenna: number, array: number): string | undefined {
    const known = this.#antennas.get(array);
    if (known)
      return known.values.has(antenna) ? undefined : `names antenna ${antenna}, which is not among the ${known.label}`;
    if (this.#antennas.has(array) || !this.#isNumbered) return undefined;
    return `names antenna ${antenna} of array ${array}, but no ${this.tables[0]?.name} table has EXTVER = ${array}`;
  }
}

// What AIPS Memo 117 and FITS-IDI have in common.
import { type Fault, skip } from "../../../engine/rule.ts";
import { listed, quoted } from "../../../util/words.ts";
import type { Column, Field } from "../columns.ts";
import type { Hdu } from "../hdu.ts";
import { groupedBy } from "../remembered.ts";
import { inHdu } from "../rule.ts";
import { codeOf, isClose, valued, WARNING, wrong, wrongOrAbsent } from "./faults.ts";
import { type Identifiers, identifiers, Uses } from "./references.ts";
import { codeIn, type RowScan } from "./row-rule.ts";
import type { Table } from "./table.ts";

export const REQUIRED_AXES = ["COMPLEX", "STOKES", "FREQ", "RA", "DEC"];
export const POLARISATION_MODELS = ["APPROX", "X-Y LIN", "ORI-ELP"];
export const UVW = ["UU", "VV", "WW"];
const STOKES_NAMES = "YX XY YY XX LR RL LL RR - I Q U V".split(" ");
/** The pole wanders by less than this many arcseconds. */
const GREATEST_POLAR_MOTION = 0.6;
const ORBITING = 2;

type AxisKeywords = Readonly<Record<"type" | "length" | "value" | "pixel" | "step", string>>;

/** An axis of the matrix of visibilities. A number is NaN where its keyword holds something else. */
export interface MatrixAxis {
  readonly hdu: Hdu;
  /** From 1, for the axis that varies fastest. */
  readonly position: number;
  /** Its type, up to the first hyphen. */
  readonly name: string;
  readonly length: number;
  readonly value: number;
  readonly pixel: number;
  readonly step: number;
  readonly keywords: AxisKeywords;
}

/** `defaults` stand in for the reference value, the reference pixel and the increment. */
export function matrixAxis(
  hdu: Hdu,
  position: number,
  length: number,
  keywords: AxisKeywords,
  defaults: readonly [number, number, number],
): MatrixAxis {
  const read = (keyword: string, absent: number) =>
    valued(hdu, keyword) ? (hdu.number(keyword) ?? Number.NaN) : absent;
  return {
    hdu,
    position,
    name: codeOf(hdu.card(keywords.type))?.split("-")[0] ?? "",
    length,
    value: read(keywords.value, defaults[0]),
    pixel: read(keywords.pixel, defaults[1]),
    step: read(keywords.step, defaults[2]),
    keywords,
  };
}

/** A fault if one of an axis's numbers is known and is not as it should be. */
export function* unlessAxis(
  axis: MatrixAxis | undefined,
  part: "length" | "value" | "pixel" | "step",
  wanted: string,
  holds: number | ((value: number) => boolean),
  extras?: typeof WARNING,
): Generator<Fault> {
  if (!axis || Number.isNaN(axis[part])) return;
  if (typeof holds === "number" ? isClose(axis[part], holds) : holds(axis[part])) return;
  const noun = { length: "length", value: "reference value", pixel: "reference pixel", step: "increment" }[part];
  const rest = `so the ${axis.name} axis has the ${noun} ${axis[part]}, where ${wanted} is expected`;
  yield wrongOrAbsent(axis.hdu, axis.keywords[part], rest, extras);
}

export function* unlessCounting(axis: MatrixAxis | undefined): Generator<Fault> {
  for (const part of ["value", "pixel", "step"] as const) yield* unlessAxis(axis, part, "1", 1);
}

export function* unlessComplexFirst(axis: MatrixAxis | undefined): Generator<Fault> {
  if (axis && axis.position !== 1) {
    const rest = `which makes COMPLEX axis ${axis.position} of the visibilities, but it must be the first`;
    yield wrongOrAbsent(axis.hdu, axis.keywords.type, rest);
  }
  const wanted = "2 (real and imaginary part) or 3 (with a weight)";
  yield* unlessAxis(axis, "length", wanted, (length) => length === 2 || length === 3);
}

export function* unlessStokesShape(axis: MatrixAxis | undefined): Generator<Fault> {
  yield* unlessAxis(axis, "length", "1 to 4", (length) => length >= 1 && length <= 4);
  yield* unlessAxis(axis, "pixel", "1", 1);
}

/** The codes along a STOKES axis. None if the axis is at fault in its shape. */
export function stokesCodes(axis: MatrixAxis | undefined): number[] {
  if (axis?.pixel !== 1 || !(axis.length <= 4) || Number.isNaN(axis.value + axis.step)) return [];
  return Array.from({ length: axis.length }, (_, at) => axis.value + at * axis.step);
}

export function stokesName(code: number): string | undefined {
  return code === 0 ? undefined : STOKES_NAMES[code + 8];
}

export function missingAxis(hdu: Hdu, name: string, axes: readonly MatrixAxis[], why = ""): Fault {
  const names = listed(axes.map((axis) => axis.name || "one without a name"));
  const has = axes.length > 0 ? `They have ${names}.` : "They have no axes.";
  return { ...inHdu(hdu, `The visibilities in ${hdu.label} have no ${name} axis${why}. ${has}`), missing: name };
}

export function uvwColumn({ hdu }: Table, start: string): Column | undefined {
  return hdu.columns.find(({ name }) => name?.toUpperCase().startsWith(start));
}

/** The projection that a name such as UU---NCP gives. No suffix, and the VLBA's L, mean SIN. */
export function projectionOf({ name = "" }: Column): string {
  const suffix = name.slice(2).replaceAll("-", "").toUpperCase();
  return suffix === "" || suffix === "L" ? "SIN" : suffix;
}

export function mixedProjections(hdu: Hdu, columns: readonly Column[]): Fault | undefined {
  if (new Set(columns.map(projectionOf)).size < 2) return undefined;
  const names = listed(columns.map(({ label }) => label));
  return inHdu(hdu, `In ${hdu.label}, ${names} name different projections, but u, v and w must share one.`);
}

export function* polarMotion(hdu: Hdu): Generator<Fault> {
  const [card, x, y] = [hdu.card("POLARX"), hdu.number("POLARX"), hdu.number("POLARY")];
  if (!card || x === undefined || y === undefined || Math.hypot(x, y) < GREATEST_POLAR_MOTION) return;
  const rest = `and POLARY = ${y}, but the pole stays within ${GREATEST_POLAR_MOTION} arcseconds: the unit is probably metres`;
  yield wrong(hdu, card, rest);
}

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

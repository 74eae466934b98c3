// The visibilities of AIPS Memo 117 and FITS-IDI: the axes of their matrix, and their coordinates u, v and w.

import { at, type Extras } from "../../../engine/place.ts";
import type { Fault } from "../../../engine/rule.ts";
import { listed } from "../../../util/words.ts";
import type { Column, Hdu } from "../hdu.ts";
import { codeOf, isClose, noColumn, valued, wrongOrAbsent } from "./faults.ts";
import type { Table } from "./table.ts";

export const REQUIRED_AXES = ["COMPLEX", "STOKES", "FREQ", "RA", "DEC"];
const UVW = ["UU", "VV", "WW"];
const STOKES_NAMES = "YX XY YY XX LR RL LL RR - I Q U V".split(" ");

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

/** Random groups, or a table AIPS UV or UV_DATA. */
export interface Visibilities {
  readonly hdu: Hdu;
  readonly table: Table;
  /** Undefined if the header does not say how many there are. */
  readonly axes: readonly MatrixAxis[] | undefined;
  axis(name: string): MatrixAxis | undefined;
}

export function visibilitiesIn(table: Table, axes: Visibilities["axes"]): Visibilities {
  return { hdu: table.hdu, table, axes, axis: (name) => axes?.find((axis) => axis.name === name) };
}

/** CTYPEn and its kin. `length` is NAXIS or MAXIS. */
export function axisKeywords(n: number, length: string): AxisKeywords {
  return { type: `CTYPE${n}`, length: `${length}${n}`, value: `CRVAL${n}`, pixel: `CRPIX${n}`, step: `CDELT${n}` };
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
  extras?: Extras,
): Generator<Fault> {
  if (!axis || Number.isNaN(axis[part])) return;
  if (typeof holds === "number" ? isClose(axis[part], holds) : holds(axis[part])) return;
  const noun = { length: "length", value: "reference value", pixel: "reference pixel", step: "increment" }[part];
  const rest = `so the ${axis.name} axis has the ${noun} ${axis[part]}, where ${wanted} is expected`;
  // fits-wcs.stokes sees the same fault in the codes that the axis comes to.
  const topic = /^(STOKES|COMPLEX)$/.test(axis.name) && { topic: `value of ${axis.keywords.value}` };
  yield wrongOrAbsent(axis.hdu, axis.keywords[part], rest, { ...topic, ...extras });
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
  return { ...at(hdu, `The visibilities in ${hdu.label} have no ${name} axis${why}. ${has}`), missing: name };
}

function uvwColumn(hdu: Hdu, start: string): Column | undefined {
  return hdu.columns.find(({ name }) => name?.toUpperCase().startsWith(start));
}

/** Those of UU, VV and WW that are there, with any suffix. */
export function uvwColumns(hdu: Hdu): Column[] {
  return UVW.flatMap((name) => uvwColumn(hdu, name) ?? []);
}

export function* missingUvw(hdu: Hdu): Generator<Fault> {
  for (const name of UVW) if (!uvwColumn(hdu, name)) yield noColumn(hdu, name, "which is a coordinate of the baseline");
}

/** The projection that a name such as UU---NCP gives. No suffix, and the VLBA's L, mean SIN. */
export function projectionOf({ name = "" }: Column): string {
  const suffix = name.slice(2).replaceAll("-", "").toUpperCase();
  return suffix === "" || suffix === "L" ? "SIN" : suffix;
}

export function mixedProjections(hdu: Hdu, columns: readonly Column[]): Fault | undefined {
  if (new Set(columns.map(projectionOf)).size < 2) return undefined;
  const names = listed(columns.map(({ label }) => label));
  return at(hdu, `In ${hdu.label}, ${names} name different projections, but u, v and w must share one.`);
}

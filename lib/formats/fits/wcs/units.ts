// The units of coordinate axes, understood in spite of the usual misspellings.
import { parseUnit, standardSymbol, type UnitFactor } from "../units.ts";

const DEGREES_IN = new Map(
  Object.entries({ deg: 1, arcmin: 1 / 60, arcsec: 1 / 3600, mas: 1 / 3_600_000, rad: 180 / Math.PI }),
);

/** A unit that needs more than one card is not taken apart. */
const LONGEST_UNIT = 68;

/** Powers of length, time and mass. */
const DIMENSIONS: readonly (readonly [symbols: string, powers: readonly number[]])[] = [
  ["m Angstrom AU pc lyr solRad", [1, 0, 0]],
  ["s min h d a yr", [0, 1, 0]],
  ["Hz", [0, -1, 0]],
  ["g solMass u", [0, 0, 1]],
  ["N", [1, -2, 1]],
  ["J eV erg Ry", [2, -2, 1]],
  ["W", [2, -3, 1]],
];

/** The unit with each word as the standard spells it. On an axis, M and S are the metre and the second. */
export function respelt(unit: string): string {
  if (unit.length > LONGEST_UNIT) return unit;
  return unit.replace(/[A-Za-z]+/g, (word) => {
    if (/^[MS]$/i.test(word)) return word.toLowerCase();
    return parseUnit(word).problem ? (standardSymbol(word) ?? word) : word;
  });
}

function factorsOf(unit: string): readonly UnitFactor[] | undefined {
  if (unit.length > LONGEST_UNIT) return undefined;
  const parsed = parseUnit(respelt(unit));
  return parsed.problem === undefined && !/\b(log|ln|exp)\(/.test(unit) ? parsed.factors : undefined;
}

/** The degrees in one of an axis's units, of which the default is the degree. Undefined for any other than an angle. */
export function degreesIn(unit: string | undefined): number | undefined {
  const text = unit?.trim() || "deg";
  return DEGREES_IN.get(text) ?? DEGREES_IN.get(respelt(text));
}

/** Whether two units measure the same kind of thing. Undefined if the first is not understood. */
export function isConvertible(unit: string, other: string): boolean | undefined {
  const factors = factorsOf(unit);
  return factors && dimensionOf(factors) === dimensionOf(factorsOf(other) ?? []);
}

function dimensionOf(factors: readonly UnitFactor[]): string {
  const powers = factors.map(({ symbol, power }) => {
    const known = DIMENSIONS.find(([symbols]) => symbols.split(" ").includes(symbol))?.[1];
    return [0, 1, 2].map((base) => (known?.[base] ?? Number.NaN) * power);
  });
  return [0, 1, 2].map((base) => powers.reduce((sum, each) => sum + (each[base] as number), 0)).join();
}

/** The SI base units, in the order of a unit's `powers`. To UDUNITS an angle is a pure number. */
export const BASES = ["m", "kg", "s", "A", "K", "mol", "cd"] as const;

/** A value in this unit is `value * factor + offset` in the base units. */
export interface Unit {
  readonly powers: readonly number[];
  readonly factor: number;
  readonly offset: number;
  /** A logarithmic unit has the powers of its reference. */
  readonly isLogarithmic: boolean;
}

const TOLERANCE = 1e-9;

export function numberUnit(factor: number): Unit {
  return { powers: BASES.map(() => 0), factor, offset: 0, isLogarithmic: false };
}

export function baseUnit(symbol: string): Unit {
  return { ...numberUnit(1), powers: BASES.map((base) => Number(base === symbol)) };
}

export function isDimensionless({ powers, isLogarithmic }: Unit): boolean {
  return !isLogarithmic && powers.every((power) => power === 0);
}

/** A product has no offset: `degC m` is `K m`. Undefined where a logarithmic unit meets more than a number. */
export function times(one: Unit, other: Unit): Unit | undefined {
  const isLogarithmic = one.isLogarithmic || other.isLogarithmic;
  if (isLogarithmic && !isDimensionless(one) && !isDimensionless(other)) return undefined;
  const powers = one.powers.map((power, index) => power + (other.powers[index] as number));
  return { powers, factor: one.factor * other.factor, offset: 0, isLogarithmic };
}

export function raised(unit: Unit, exponent: number): Unit | undefined {
  if (exponent === 1) return unit;
  if (Math.abs(exponent) > 255 || (unit.isLogarithmic && exponent !== 0)) return undefined;
  return { ...numberUnit(unit.factor ** exponent), powers: unit.powers.map((power) => power * exponent + 0) };
}

export function isConvertible(one: Unit, other: Unit): boolean {
  return one.isLogarithmic === other.isLogarithmic && one.powers.every((power, index) => power === other.powers[index]);
}

/** The very same unit, however it was written. */
export function isSame(one: Unit, other: Unit): boolean {
  const isClose = (a: number, b: number) => Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
  return isConvertible(one, other) && isClose(one.factor, other.factor) && isClose(one.offset, other.offset);
}

/** In base units: "m s-1", or "1". */
export function dimensionText({ powers }: Unit): string {
  return (
    BASES.flatMap((base, index) => (powers[index] === 0 ? [] : base + (powers[index] === 1 ? "" : powers[index]))).join(
      " ",
    ) || "1"
  );
}

/** With its factor: "1000 s-1". */
export function unitText(unit: Unit): string {
  if (unit.isLogarithmic) return "a logarithmic unit";
  const factor = Number(unit.factor.toPrecision(6));
  if (isDimensionless(unit)) return `the pure number ${factor}`;
  return factor === 1 ? dimensionText(unit) : `${factor} ${dimensionText(unit)}`;
}

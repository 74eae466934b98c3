// The H-transform of White (1992): each square of four values becomes a sum and three differences, and then so do the sums.

export interface Grid {
  readonly rows: number;
  readonly columns: number;
  /** Row by row. */
  readonly values: Float64Array;
}

/** A length after so many halvings, each rounded up. */
export function halved(length: number, times: number): number {
  return (length + (1 << times) - 1) >> times;
}

/** The halvings that leave one value. */
export function levelsOf(rows: number, columns: number): number {
  return 32 - Math.clz32(Math.max(1, rows, columns) - 1);
}

/** The values that these coefficients stand for. They were divided by `scale`, which loses nothing if it is 1. */
export function inverted({ rows, columns, values }: Grid, scale: number): Float64Array {
  const levels = levelsOf(rows, columns);
  const coefficient = (row: number, column: number, step: number) =>
    rounded((values[row * columns + column] as number) * scale, step);
  let sums = Float64Array.of(coefficient(0, 0, levels > 0 ? 2 ** (levels + 1) : 1));

  for (let level = levels - 1; level >= 0; level--) {
    const [height, width] = [halved(rows, level), halved(columns, level)];
    const [top, left] = [halved(height, 1), halved(width, 1)];
    const unit = 1 << level;
    const share = level > 0 ? 0.5 : 0.25;
    const finer = new Float64Array(height * width);
    for (let row = 0; row < top; row++) {
      for (let column = 0; column < left; column++) {
        const hasBelow = 2 * row + 1 < height;
        const hasRight = 2 * column + 1 < width;
        const cross = hasBelow && hasRight ? coefficient(top + row, left + column, unit) : 0;
        // The transform drops low bits that the other coefficients imply.
        const low = cross & unit;
        const down = hasBelow ? towardsZero(coefficient(top + row, column, 2 * unit), low) : 0;
        const across = hasRight ? towardsZero(coefficient(row, left + column, 2 * unit), low) : 0;
        const next = (cross ^ down ^ across) & (2 * unit);
        const kept = sums[row * left + column] as number;
        const sum = kept < 0 && low === 0 ? kept + next : kept + low - next;

        const at = 2 * row * width + 2 * column;
        finer[at] = Math.floor((sum - down - across + cross) * share);
        if (hasRight) finer[at + 1] = Math.floor((sum - down + across - cross) * share);
        if (hasBelow) finer[at + width] = Math.floor((sum + down - across - cross) * share);
        if (hasBelow && hasRight) finer[at + width + 1] = Math.floor((sum + down + across + cross) * share);
      }
    }
    sums = finer;
  }
  return sums;
}

/** To a multiple of `step`, with halves away from zero. */
function rounded(value: number, step: number): number {
  return step === 1 ? value : Math.trunc(value / step + Math.sign(value) / 2) * step;
}

function towardsZero(value: number, amount: number): number {
  return value >= 0 ? value - amount : value + amount;
}

/** A single-precision number without the digits that widening it adds: 0.1, not 0.10000000149. */
export function single(value: number): number {
  const shorter = [6, 7, 8].map((digits) => Number(value.toPrecision(digits)));
  return shorter.find((each) => Math.fround(each) === value) ?? Number(value.toPrecision(9));
}

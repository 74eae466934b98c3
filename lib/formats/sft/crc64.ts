/**
 * The CRC-64 of an SFT block: reflected, starting as all ones, and not inverted at the end.
 *
 * Its polynomial is x^64 + x^4 + x^3 + x + 1, so a step of 64 bits is a multiplication by the last four terms. That
 * takes a few shifts, which are faster than tables. In reflected order a shift to the right multiplies by x.
 */
export class Crc64 {
  low = -1;
  high = -1;

  /** The range is a whole number of 8-byte words. */
  add(view: DataView, start: number, end: number): void {
    let { low, high } = this;
    for (let at = start; at < end; at += 8) {
      const one = low ^ view.getInt32(at, true);
      // What the product pushes past x^63 comes back at x^0, to be multiplied too.
      const two = high ^ view.getInt32(at + 4, true) ^ (one << 31) ^ (one << 29) ^ (one << 28);
      low = one ^ (one >>> 1) ^ (one >>> 3) ^ (one >>> 4) ^ (two << 31) ^ (two << 29) ^ (two << 28);
      high = two ^ (two >>> 1) ^ (two >>> 3) ^ (two >>> 4);
    }
    this.low = low;
    this.high = high;
  }

  get value(): bigint {
    return (BigInt(this.high >>> 0) << 32n) | BigInt(this.low >>> 0);
  }
}

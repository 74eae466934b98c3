/** The high half of the reflected polynomial. The low half is zero. */
const POLYNOMIAL = 0xd8000000;

/** Table k, for a byte that k more follow, is entries 256k to 256k + 255 of the low and of the high halves. */
const LOW = new Int32Array(8 * 256);
const HIGH = new Int32Array(8 * 256);
for (let byte = 0; byte < 256; byte++) {
  let [low, high] = [byte, 0];
  for (let table = 0; table < 8; table++) {
    for (let bit = 0; bit < 8; bit++)
      [low, high] = [(low >>> 1) | (high << 31), (high >>> 1) ^ (low & 1 ? POLYNOMIAL : 0)];
    LOW[table * 256 + byte] = low;
    HIGH[table * 256 + byte] = high;
  }
}

/** The CRC-64 of an SFT block, eight bytes at a step: it starts as all ones and is not inverted at the end. */
export class Crc64 {
  low = -1;
  high = -1;

  /** The range is a whole number of 8-byte words. */
  add(view: DataView, start: number, end: number): void {
    let { low, high } = this;
    for (let at = start; at < end; at += 8) {
      const one = low ^ view.getInt32(at, true);
      const two = high ^ view.getInt32(at + 4, true);
      const a = 1792 + (one & 255);
      const b = 1536 + ((one >>> 8) & 255);
      const c = 1280 + ((one >>> 16) & 255);
      const d = 1024 + (one >>> 24);
      const e = 768 + (two & 255);
      const f = 512 + ((two >>> 8) & 255);
      const g = 256 + ((two >>> 16) & 255);
      const h = two >>> 24;
      low = (LOW[a] as number) ^ (LOW[b] as number) ^ (LOW[c] as number) ^ (LOW[d] as number);
      low ^= (LOW[e] as number) ^ (LOW[f] as number) ^ (LOW[g] as number) ^ (LOW[h] as number);
      high = (HIGH[a] as number) ^ (HIGH[b] as number) ^ (HIGH[c] as number) ^ (HIGH[d] as number);
      high ^= (HIGH[e] as number) ^ (HIGH[f] as number) ^ (HIGH[g] as number) ^ (HIGH[h] as number);
    }
    this.low = low;
    this.high = high;
  }

  get value(): bigint {
    return (BigInt(this.high >>> 0) << 32n) | BigInt(this.low >>> 0);
  }
}

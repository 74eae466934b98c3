// PLIO_1: FITS Standard 4.0, section 10.4.3. A line list is a header, and then 16-bit instructions that write runs of
// zeros and of a "high value".
import { grouped, plural } from "../../../util/words.ts";
import {
  BATCH,
  type Decoder,
  damaged,
  type Emit,
  LARGEST_TILE,
  outOfRange,
  suspect,
  type ValueRange,
} from "./decoder.ts";

const [ZEROS, SET, RAISE, LOWER, HIGHS, ZEROS_THEN_HIGH, RAISE_AND_WRITE, LOWER_AND_WRITE] = [0, 1, 2, 3, 4, 5, 6, 7];
const NO_HEADER = damaged("does not start with the header of a PLIO line list");

const values = new Int32Array(BATCH);

export function plioDecoder([least, most]: ValueRange): Decoder {
  return (bytes, count, emit) => {
    const words = bytes.length >> 1;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const word = (at: number) => (at < words ? view.getInt16(2 * at) : 0);
    // The older header has three words, the last of which is the length. The present one has a negative version there.
    const [first, length] = word(2) > 0 ? [3, word(2)] : [word(1), word(3) + word(4) * 2 ** 15];
    if (first < 3 || length < first) return NO_HEADER;
    if (length > words) return damaged(`has ${plural(words, "word")}, but its header declares ${grouped(length)}`);

    const runs = new Runs(count, emit);
    for (let at = first, high = 1; at < length; at++) {
      const instruction = word(at);
      const operation = instruction >> 12;
      const operand = instruction & 0xfff;
      if (operation < 0) return damaged(`has no PLIO instruction in word ${grouped(at + 1)}`);
      if (operation === SET) high = word(++at) * 2 ** 12 + operand;
      else if (operation === RAISE || operation === RAISE_AND_WRITE) high += operand;
      else if (operation === LOWER || operation === LOWER_AND_WRITE) high -= operand;

      if (operation >= HIGHS && (high < least || high > most)) return outOfRange(high);
      if (operation === ZEROS) runs.add(0, operand);
      else if (operation === HIGHS) runs.add(high, operand);
      else if (operation === ZEROS_THEN_HIGH) runs.add(0, Math.max(0, operand - 1));
      if (operation >= ZEROS_THEN_HIGH) runs.add(high, 1);
    }
    const { written } = runs;
    const miscount = () => `describes ${plural(written, "value")}, but should have ${grouped(count)}`;
    if (count - written > LARGEST_TILE) return damaged(miscount());
    runs.end();
    return written === count ? undefined : suspect(`${miscount()}, so they may be wrong`);
  };
}

/** Emits exactly `count` values, as readers do: it drops what is too much, and makes up with zeros what is too little. */
class Runs {
  written = 0;
  #filled = 0;

  constructor(
    private readonly count: number,
    private readonly emit: Emit | undefined,
  ) {}

  add(value: number, length: number): void {
    for (let left = this.emit ? Math.min(length, this.count - this.written) : 0; left > 0; ) {
      const taken = Math.min(left, BATCH - this.#filled);
      values.fill(value, this.#filled, this.#filled + taken);
      left -= taken;
      this.#filled = (this.#filled + taken) % BATCH;
      if (this.#filled === 0) this.emit?.(values);
    }
    this.written += length;
  }

  end(): void {
    this.add(0, Math.max(0, this.count - this.written));
    if (this.#filled > 0) this.emit?.(values.subarray(0, this.#filled));
  }
}

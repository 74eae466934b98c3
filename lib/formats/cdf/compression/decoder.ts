/** One of CDF's own compression methods, fed a byte at a time. */
export interface Decoder {
  /** The most bytes that one byte can stand for. */
  readonly growth: number;
  /** Whether the stream may end here. */
  readonly isComplete: boolean;
  /** Writes what `byte` completes at `at`, and returns where the output now ends. `output` starts as zeros. */
  take(byte: number, output: Buffer, at: number): number;
}

/** A zero and a count n stand for n + 1 zeros. */
export class RunLengthDecoder implements Decoder {
  readonly growth = 256;
  isComplete = true;

  take(byte: number, output: Buffer, at: number): number {
    if (!this.isComplete) {
      this.isComplete = true;
      return at + byte + 1;
    }
    this.isComplete = byte !== 0;
    if (byte === 0) return at;
    output[at] = byte;
    return at + 1;
  }
}

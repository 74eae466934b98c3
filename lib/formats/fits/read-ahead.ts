import { type ByteSource, KiB, MiB, type Range } from "../../bytes/source.ts";
import { BLOCK } from "./card.ts";
import type { Hdu } from "./hdu.ts";

/** Mosaics repeat a few extensions, such as SCI, ERR and DQ, for each detector. */
const LONGEST_CYCLE = 5;
const MOST_GUESSES = 128;
/** How far a guess may be off, where the headers differ in length. */
const SLACK = 8 * BLOCK;
/** What may be spent on guesses: a start, and more for each HDU that was really there. */
const ALLOWANCE = { start: 6 * MiB, perHdu: 64 * KiB };

/** HDUs are small if the last few have at most this mean length. */
const SMALL = { count: 8, mean: 320 * KiB };
/** Of a file that is too long to be read `whole`, a `part` is, which leaves the budget enough for a request an HDU. */
const THROUGH = { whole: 90 * MiB, part: 60 * MiB, atOnce: 16 * MiB, request: 4 * MiB };

interface Pattern {
  readonly cycle: readonly Hdu[];
  /** The mean distance from one turn of the cycle to the next. */
  readonly stride: number;
  readonly slack: number;
  /** Whether the cycle has been seen twice. */
  readonly repeats: boolean;
}

/** Guesses where the coming headers are from the extensions so far, and fetches them all in one round trip. */
export class ReadAhead {
  #spent = 0;
  #readPast = 0;

  constructor(private readonly bytes: ByteSource) {}

  async after(hdus: readonly Hdu[]): Promise<void> {
    const { bytes } = this;
    const last = hdus.at(-1) as Hdu;
    if (!bytes.seekable || last.index === 0 || bytes.has(last.dataEnd - 1, 2 * BLOCK + last.raw.length)) return;
    const size = await bytes.size();
    const pattern = last.end < size ? patternOf(hdus, size - last.end) : undefined;
    if (!pattern?.repeats && (await this.#readThrough(hdus, size))) return;
    if (!pattern) return;

    const { cycle, stride, slack } = pattern;
    const allowed = ALLOWANCE.start + ALLOWANCE.perHdu * hdus.length;
    const ranges: Range[] = [];
    for (let step = 0; step < MOST_GUESSES && this.#spent < allowed; step++) {
      const like = cycle[step % cycle.length] as Hdu;
      const turns = Math.floor(step / cycle.length);
      const offset = last.end + Math.round(turns * stride) + like.raw.offset - (cycle[0] as Hdu).raw.offset;
      if (offset > size + slack) break;
      const range = { start: offset - BLOCK - slack, end: offset + like.raw.length + slack };
      if (!bytes.has(range.start, range.end - range.start)) this.#spent += range.end - range.start;
      ranges.push(range);
    }
    await bytes.prefetch([...ranges, { start: size - BLOCK, end: size }]);
  }

  /** Where small HDUs follow no pattern, it is quicker to fetch their data too than to wait for each header. */
  async #readThrough(hdus: readonly Hdu[], size: number): Promise<boolean> {
    const [first, last] = [hdus.at(-SMALL.count), hdus.at(-1) as Hdu];
    if (this.bytes.isNear || !first || last.end - first.raw.offset > SMALL.count * SMALL.mean) return false;
    const allowed = size <= THROUGH.whole ? size : THROUGH.part;
    const length = Math.min(THROUGH.atOnce, allowed - this.#readPast, Math.max(2 * MiB, this.#readPast));
    if (length <= 0) return false;
    this.#readPast += length;
    const start = last.dataEnd - 1;
    const starts = Array.from({ length: Math.ceil(length / THROUGH.request) }, (_, at) => start + at * THROUGH.request);
    await this.bytes.prefetch(
      starts.map((from) => ({ start: from, end: Math.min(start + length, from + THROUGH.request) })),
    );
    return true;
  }
}

/** A guess needs evidence: a cycle that fills the rest of the file, or one that has already repeated. */
function patternOf(hdus: readonly Hdu[], remaining: number): Pattern | undefined {
  const cycles = Array.from({ length: Math.min(LONGEST_CYCLE, hdus.length - 1) }, (_, at) => {
    const cycle = hdus.slice(-at - 1);
    const stride = (cycle.at(-1) as Hdu).end - (cycle[0] as Hdu).raw.offset;
    const before = hdus.slice(-2 * cycle.length, -cycle.length);
    const repeats =
      before.length === cycle.length && before.every((hdu, n) => hdu.size?.bytes === cycle[n]?.size?.bytes);
    const turns = Math.round(remaining / stride);
    return { cycle, stride, repeats, turns, off: Math.abs(remaining - turns * stride) };
  });
  const exact =
    cycles.findLast(({ off, repeats }) => off === 0 && repeats) ??
    cycles.find(({ off, stride }) => off === 0 && stride > SLACK);
  if (exact) return { ...exact, slack: exact.repeats || exact.turns < 2 ? BLOCK : SLACK };
  const close = cycles.find(
    ({ off, turns, stride, repeats }) => turns > 1 && off <= 2 * BLOCK * turns && (repeats || off < stride / 16),
  );
  if (close) return { ...close, stride: remaining / close.turns, slack: SLACK };
  const repeated = cycles.find(({ repeats }) => repeats);
  return repeated && { ...repeated, slack: SLACK };
}

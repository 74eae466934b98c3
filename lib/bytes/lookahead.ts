import { joined } from "./cache.ts";
import { KiB, MiB, type Range } from "./source.ts";

/** One request, and all that may be under way or waiting to be read. */
const MOST = { span: 4 * MiB, bytes: 40 * MiB, requests: 64 };
/** Fetching a gap this small costs less than another request. */
const BRIDGED_GAP = 256 * KiB;

interface Span extends Range {
  readonly bytes: Promise<Buffer>;
}

/** Fetches the ranges that a reader is going to ask for, in their order and several at once, so that it seldom waits. */
export class Lookahead {
  readonly #plan: Iterator<Range>;
  readonly #spans: Span[] = [];
  /** Those that the reader has stepped over, until they have come. */
  readonly #dropped = new Set<Promise<unknown>>();
  #held = 0;
  #isClosed = false;

  constructor(
    ranges: Iterable<Range>,
    private readonly download: (range: Range) => AsyncIterable<Buffer>,
  ) {
    this.#plan = spansOf(ranges);
  }

  /** Undefined for a range that was not expected, or that the reader has left behind. */
  async read(start: number, end: number): Promise<Buffer | undefined> {
    while (this.#spans[0] && this.#spans[0].end <= start) this.#drop();
    this.#fill(start, end);
    const parts: Buffer[] = [];
    for (let [index, at] = [0, start]; at < end; index++) {
      const span = this.#spans[index];
      if (!span || span.start > at) return undefined;
      parts.push((await span.bytes).subarray(at - span.start, end - span.start));
      at = span.end;
    }
    return joined(parts);
  }

  /** Leaves nothing running. */
  async close(): Promise<void> {
    this.#isClosed = true;
    while (this.#spans.length > 0) this.#drop();
    await Promise.all(this.#dropped);
  }

  #fill(start: number, end: number): void {
    const isNeeded = () => (this.#spans.at(-1)?.end ?? 0) < end;
    while (isNeeded() || (this.#held < MOST.bytes && this.#spans.length < MOST.requests)) {
      const { done, value: range } = this.#plan.next();
      if (done) return;
      if (range.end <= start) continue;
      const bytes = this.#fetch(range);
      bytes.catch(() => {}); // It is thrown when it is read.
      this.#spans.push({ ...range, bytes });
      this.#held += range.end - range.start;
    }
  }

  async #fetch(range: Range): Promise<Buffer> {
    const bytes = Buffer.allocUnsafeSlow(range.end - range.start);
    let length = 0;
    for await (const chunk of this.download(range)) {
      if (this.#isClosed) break;
      length += chunk.copy(bytes, length);
    }
    return bytes.subarray(0, length);
  }

  #drop(): void {
    const { start, end, bytes } = this.#spans.shift() as Span;
    this.#held -= end - start;
    const ending: Promise<unknown> = Promise.allSettled([bytes]).then(() => this.#dropped.delete(ending));
    this.#dropped.add(ending);
  }
}

/** Joins near ranges and cuts long ones. What does not lie after the one before is left out. */
function* spansOf(ranges: Iterable<Range>): Generator<Range> {
  let [start, end] = [0, 0];
  for (const range of ranges) {
    if (range.end <= end) continue;
    if (start === end) start = Math.max(end, range.start);
    else if (range.start - end > BRIDGED_GAP) {
      yield { start, end };
      start = range.start;
    }
    end = range.end;
    for (; end - start >= MOST.span; start += MOST.span) yield { start, end: start + MOST.span };
  }
  if (start < end) yield { start, end };
}

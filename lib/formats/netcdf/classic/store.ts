import { BRIDGED_GAP } from "../../../bytes/ranges.ts";
import { KiB, MiB, type Range } from "../../../bytes/source.ts";
import type { Input } from "../../../engine/format.ts";
import { Allowance } from "../data/allowance.ts";
import { probesOf } from "../data/probes.ts";
import type { Feed, Probe, Store } from "../data/watcher.ts";
import type { Variable } from "../data-model.ts";
import { offsetOf, volumeOf } from "../hdf5/boxes.ts";
import { swapped, widthOf } from "../types.ts";
import type { Layout, Placement } from "./layout.ts";

const PIECE = 2 * MiB;
const SAMPLE_BYTES = 512 * KiB;
const PROBE_BYTES = 256 * KiB;
/** How many rows at each end are asked for when all of a variable is too much, in order of preference. */
const END_ROWS = [2048, 8];
/** Records that lie far apart take a request each. */
const MOST_SCATTERED_ROWS = 32;

type Rows = readonly [from: number, count: number];

/** Some records of some variables, in file order. A fixed variable counts as one record. */
interface Step {
  readonly feeds: readonly Feed[];
  readonly record: number;
  readonly count: number;
}

/** The data of a classic file. */
export class ClassicStore implements Store {
  readonly #placements: Map<Variable, Placement>;
  readonly #recordSize: number;

  constructor(
    private readonly input: Input,
    private readonly layout: Layout,
  ) {
    this.#placements = new Map([...layout.fixed, ...layout.records].map((each) => [each.variable, each]));
    this.#recordSize = Number(layout.recordSize);
  }

  /** Every variable gets its two ends before any gets more, and all is fetched in one round trip. */
  async sample(feeds: readonly Feed[]): Promise<void> {
    const allowance = new Allowance(this.input.bytes, SAMPLE_BYTES);
    const chosen = new Map<Feed, Rows[]>();
    for (const choices of [[1], [Number.POSITIVE_INFINITY, ...END_ROWS]]) {
      for (const feed of feeds) {
        const rows = choices
          .map((count) => endsOf(feed.variable.rows, count))
          .find((ends) => {
            const ranges = this.#rangesOf(feed.variable, ends);
            return ranges && allowance.admit(ranges);
          });
        if (rows) chosen.set(feed, rows);
      }
    }
    allowance.grant(PROBE_BYTES);
    const probes = probesOf(feeds.filter((feed) => chosen.get(feed)?.length !== 1))
      .map((probe) => ({ feed: probe.feed, range: this.#rangeOf(probe) }))
      .filter(({ range }) => allowance.admit([range]));
    await allowance.fetch();
    for (const [feed, rows] of chosen) {
      const placement = this.#placements.get(feed.variable) as Placement;
      for (const [from, count] of rows) {
        const bytes = Number(placement.bytes);
        const rowBytes = bytes / feed.variable.rows;
        if (!placement.isRecord) await this.#run(feed, 0, from * rowBytes, (from + count) * rowBytes);
        else if (this.#recordSize <= BRIDGED_GAP) await this.#batch([feed], from, count);
        else for (let record = from; record < from + count; record++) await this.#run(feed, record, 0, bytes);
      }
    }
    for (const { feed, range } of probes) {
      const { type } = this.#placements.get(feed.variable) as Placement;
      const length = range.end - range.start;
      const piece = await this.input.bytes.read(range.start, length);
      if (piece.length === length) feed.take(swapped(type, new Uint8Array(piece).buffer), 0);
    }
  }

  /** Goes through the file from start to end, and steps over what no watcher wants any longer. */
  async pass(feeds: readonly Feed[]): Promise<void> {
    const byVariable = new Map(feeds.map((feed) => [feed.variable, feed]));
    const feedsOf = (placements: readonly Placement[]) =>
      placements.flatMap(({ variable }) => byVariable.get(variable) ?? []);
    const [fixed, records] = [feedsOf(this.layout.fixed), feedsOf(this.layout.records)];
    await this.input.bytes.expecting(this.#rangesOfSteps(this.#steps(fixed, records)), async () => {
      for (const { feeds, record, count } of this.#steps(fixed, records)) {
        if (count > 1) await this.#batch(feeds, record, count);
        else for (const feed of feeds) await this.#run(feed, record, 0);
      }
    });
  }

  /** Each is made when it is asked for, and so has only the feeds that are still wanted. */
  *#steps(fixed: readonly Feed[], records: readonly Feed[]): Generator<Step> {
    for (const feed of fixed) if (feed.isWanted) yield { feeds: [feed], record: 0, count: 1 };
    const total = Number(this.layout.recordCount);
    const step = Math.max(1, Math.floor(PIECE / this.#recordSize));
    for (let [record, feeds] = [0, records]; record < total; record += step) {
      feeds = feeds.filter(({ isWanted }) => isWanted);
      if (feeds.length === 0) return;
      yield { feeds, record, count: Math.min(step, total - record) };
    }
  }

  *#rangesOfSteps(steps: Iterable<Step>): Generator<Range> {
    for (const { feeds, record, count } of steps) {
      const ranges = feeds.map(({ variable }) => {
        const { begin, bytes } = this.#placements.get(variable) as Placement;
        const start = Number(begin) + record * this.#recordSize;
        return { start, end: start + (count - 1) * this.#recordSize + Number(bytes) };
      });
      yield* count > 1 ? [{ start: (ranges[0] as Range).start, end: (ranges.at(-1) as Range).end }] : ranges;
    }
  }

  #rangesOf(variable: Variable, rows: readonly Rows[]): Range[] | undefined {
    const { begin, bytes, isRecord } = this.#placements.get(variable) as Placement;
    const rowBytes = Number(bytes) / (isRecord ? 1 : variable.rows);
    const stride = isRecord ? this.#recordSize : rowBytes;
    const span = (from: number, count: number) => {
      const start = Number(begin) + from * stride;
      return { start, end: start + (count - 1) * stride + rowBytes };
    };
    if (!isRecord || stride <= BRIDGED_GAP) return rows.map(([from, count]) => span(from, count));
    if (rows.some(([, count]) => count > MOST_SCATTERED_ROWS)) return undefined;
    return rows.flatMap(([from, count]) => Array.from({ length: count }, (_, index) => span(from + index, 1)));
  }

  /** Of a run across the records, only the first value or the last. */
  #rangeOf({ feed: { variable }, start, count }: Probe): Range {
    const { begin, isRecord, type } = this.#placements.get(variable) as Placement;
    const { shape } = variable;
    const [first = 0] = start;
    const isAcross = isRecord && shape.length === 1;
    const record = isAcross && first + volumeOf(count) === variable.rows ? variable.rows - 1 : first;
    const within = isRecord ? offsetOf(start.slice(1), shape.slice(1)) : offsetOf(start, shape);
    const from = Number(begin) + (isRecord ? record * this.#recordSize : 0) + within * widthOf(type);
    return { start: from, end: from + (isAcross ? 1 : volumeOf(count)) * widthOf(type) };
  }

  /** Bytes `start` to `end` of a fixed variable, or of one record of a record variable. */
  async #run(feed: Feed, record: number, start: number, end?: number): Promise<void> {
    const { begin, bytes, type } = this.#placements.get(feed.variable) as Placement;
    const origin = Number(begin) + record * this.#recordSize;
    const stop = end ?? Number(bytes);
    for (let offset = start; offset < stop && feed.isWanted; offset += PIECE) {
      this.input.clock.checkTime();
      const length = Math.min(PIECE, stop - offset);
      const piece = await this.input.bytes.read(origin + offset, length);
      if (piece.length < length) return;
      feed.take(swapped(type, new Uint8Array(piece).buffer), (record * Number(bytes) + offset) / widthOf(type));
    }
  }

  /** Several records in one read, from which each variable's part is picked. The feeds are in file order. */
  async #batch(feeds: readonly Feed[], from: number, count: number): Promise<void> {
    this.input.clock.checkTime();
    const placements = feeds.map(({ variable }) => this.#placements.get(variable) as Placement);
    const [first, last] = [placements[0] as Placement, placements.at(-1) as Placement];
    const stride = this.#recordSize;
    const length = (count - 1) * stride + Number(last.begin + last.bytes - first.begin);
    const source = await this.input.bytes.read(Number(first.begin) + from * stride, length);
    if (source.length < length) return;
    placements.forEach(({ begin, bytes, type }, index) => {
      const width = Number(bytes);
      const picked = pick(source, Number(begin - first.begin), width, stride, count);
      feeds[index]?.take(swapped(type, picked), (from * width) / widthOf(type));
    });
  }
}

function endsOf(rows: number, count: number): Rows[] {
  return rows <= 2 * count
    ? [[0, rows]]
    : [
        [0, count],
        [rows - count, count],
      ];
}

function pick(source: Buffer, start: number, width: number, stride: number, count: number): ArrayBuffer {
  const target = new Uint8Array(width * count);
  for (let from = start, to = 0; to < target.length; from += stride) {
    // A call to copy costs more than a loop over a few bytes.
    if (width > 64) to += source.copy(target, to, from, from + width);
    else for (let byte = 0; byte < width; byte++) target[to++] = source[from + byte] as number;
  }
  return target.buffer;
}

import { EMPTY } from "../../../bytes/cache.ts";
import { CheckError } from "../../../bytes/errors.ts";
import { InflateFault } from "../../../bytes/inflate.ts";
import { GiB, KiB, MiB } from "../../../bytes/source.ts";
import type { Input } from "../../../engine/format.ts";
import { byteSize } from "../../../util/words.ts";
import { inflated } from "../compression/inflate.ts";
import type { Watcher } from "../model.ts";
import type { Records } from "../records.ts";
import { type Encoding, valuesOf } from "../types.ts";
import type { Variable } from "../variable.ts";
import { type Block, inflatedLength, recordsOf, writtenLength } from "./blocks.ts";
import { Cursor } from "./cursor.ts";

/** Compressed variables may inflate to `bytes` in all, or to `ratio` times the file's size if that is more. */
export const MOST_INFLATED = { bytes: GiB, ratio: 100 };
/** Reading through a gap this small is quicker than another request. */
const BRIDGED_GAP = 4 * MiB;
/** A multiple of the size of every type. */
const BATCH = 64 * KiB;

/** Streams blocks of records: it inflates those that are compressed, and gives the watchers their values. */
export class DataPass {
  readonly #watchers = new Map<Variable, Watcher[]>();
  readonly #mostInflated: number;
  #inflated = 0;

  /** It adds to `damaged` the variables that do not inflate. */
  constructor(
    private readonly records: Records,
    private readonly encoding: Encoding | undefined,
    watchers: readonly Watcher[],
    private readonly damaged: Set<Variable>,
    private readonly input: Input,
  ) {
    for (const watcher of encoding ? watchers : []) {
      this.#watchers.set(watcher.variable, [...(this.#watchers.get(watcher.variable) ?? []), watcher]);
    }
    this.#mostInflated = Math.max(MOST_INFLATED.bytes, MOST_INFLATED.ratio * input.object.size);
  }

  /** `blocks` are in the order of the file. With `whole`, the pass also shows it the file up to its `end`. */
  async run(blocks: readonly Block[], whole?: { end: number; observe(chunk: Buffer): void }): Promise<void> {
    const wanted = blocks.filter(({ isCompressed, variable }) => isCompressed || this.#watchers.has(variable));
    const shuffled = this.#shuffled(wanted);
    const inOrder = wanted.filter(({ variable }) => !shuffled.has(variable));
    if (whole) await this.#stream(inOrder, 0, Math.max(whole.end, inOrder.at(-1)?.end ?? 0), whole.observe);
    else await this.#streamRuns(inOrder);
    const rest = wanted.filter(({ variable }) => shuffled.has(variable));
    await this.#streamRuns(rest.sort((one, other) => one.first - other.first));
    for (const [variable, watchers] of this.#watchers) {
      for (const watcher of watchers) watcher[this.damaged.has(variable) ? "damaged" : "end"]?.();
    }
  }

  /** The watched variables whose records are not stored in their order. */
  #shuffled(blocks: readonly Block[]): Set<Variable> {
    const reached = new Map<Variable, number>();
    const shuffled = new Set<Variable>();
    for (const { variable, first } of blocks) {
      if (first < (reached.get(variable) ?? 0) && this.#watchers.has(variable)) shuffled.add(variable);
      reached.set(variable, first);
    }
    return shuffled;
  }

  async #streamRuns(blocks: readonly Block[]): Promise<void> {
    let from = 0;
    for (const [at, { end }] of blocks.entries()) {
      const gap = (blocks[at + 1]?.start ?? -1) - end;
      if (gap >= 0 && gap <= BRIDGED_GAP) continue;
      await this.#stream(blocks.slice(from, at + 1), (blocks[from] as Block).start, end, () => {});
      from = at + 1;
    }
  }

  async #stream(blocks: readonly Block[], start: number, end: number, observe: (chunk: Buffer) => void): Promise<void> {
    const cursor = new Cursor(this.records.fetcher.bytes.stream(start, end), start, observe);
    try {
      for (const block of blocks) await this.#readBlock(block, cursor.take(block.start, block.end));
      await cursor.drain();
    } finally {
      await cursor.close();
    }
  }

  async #readBlock(block: Block, stored: AsyncIterable<Buffer>): Promise<void> {
    const { variable, isCompressed } = block;
    const { name, compression = "none" } = variable;
    const deliver = this.#deliveryFor(block);
    try {
      for await (const chunk of isCompressed ? inflated(compression, stored, inflatedLength(block)) : stored) {
        this.input.clock.checkTime();
        if (isCompressed) this.#countInflated(chunk.length);
        deliver?.(chunk);
      }
    } catch (error) {
      if (!(error instanceof InflateFault)) throw error;
      const message = `The ${compression} stream with ${recordsOf(block)} of variable ${name} ${error.message}.`;
      this.records.parseFaults.add("cdf.variable-inflate", { message, where: { variable: name, offset: block.start } });
      this.damaged.add(variable);
    }
  }

  /** Cuts a block's chunks, which may end anywhere, into whole values. */
  #deliveryFor(block: Block): ((chunk: Buffer) => void) | undefined {
    const { variable } = block;
    const { type } = variable;
    const watchers = this.#watchers.get(variable);
    if (!watchers) return undefined;
    let left = writtenLength(block);
    let place = block.first * variable.valuesPerRecord;
    let rest = EMPTY;
    return (chunk) => {
      const bytes = (rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk).subarray(0, left);
      const whole = bytes.length - (bytes.length % type.bytes);
      for (let at = 0; at < whole; at += BATCH) {
        const values = valuesOf(type, this.encoding as Encoding, bytes.subarray(at, Math.min(whole, at + BATCH)));
        for (const watcher of watchers) watcher.values(values, place);
        place += values.length;
      }
      left -= whole;
      rest = bytes.subarray(whole);
    };
  }

  #countInflated(length: number): void {
    this.#inflated += length;
    if (this.#inflated <= this.#mostInflated) return;
    const limit = `the limit of ${byteSize(this.#mostInflated)} for a file of this size`;
    throw new CheckError("limit", `The compressed variables inflate past ${limit}.`);
  }
}

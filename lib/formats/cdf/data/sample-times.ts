import { InflateFault } from "../../../bytes/inflate.ts";
import { KiB, MiB } from "../../../bytes/source.ts";
import { FaultLog } from "../../shared/fault-log.ts";
import { inflated } from "../compression/inflate.ts";
import { AROUND_INDEX, together } from "../fetcher.ts";
import { Records } from "../records.ts";
import { type Encoding, type Value, valuesOf } from "../types.ts";
import { type Ends, noTimeTest, type Variable } from "../variable.ts";
import { type Block, IndexWalk, indexAllowance, inflatedLength, writtenLength } from "./blocks.ts";

/** How far from each end a time other than fill is sought. */
const SAMPLE = 16 * KiB;
/** What may be fetched and inflated of compressed blocks, for all variables together. */
const COMPRESSED = { stored: 24 * MiB, inflated: 256 * MiB };

type End = "first" | "last";

/** Finds the first and last times of variables with a few small reads. */
export class TimeSampler {
  readonly #left = { ...COMPRESSED };
  readonly #allowance = indexAllowance();
  readonly #records: Records;

  constructor(
    { fetcher, isVersion3 }: Records,
    private readonly encoding: Encoding,
  ) {
    // What is wrong with an index is for the walk over all of it to report.
    this.#records = new Records(fetcher, isVersion3, new FaultLog());
  }

  /** Its first and last values that are neither fill nor pad. */
  async sample(variable: Variable): Promise<Ends<Value>> {
    const [first, last] = await together([this.#valueAt(variable, "first"), this.#valueAt(variable, "last")]);
    return { first, last };
  }

  async #valueAt(variable: Variable, end: End): Promise<Value | undefined> {
    const { head, tail } = variable.index;
    const block =
      (end === "last" && (await this.#blockAt(variable, tail, end))) || (await this.#blockAt(variable, head, end));
    const bytes = block && (await this.#bytesAt(block, end));
    if (!bytes) return undefined;
    const isNoTime = noTimeTest(variable);
    const values = Array.from(valuesOf(variable.type, this.encoding, bytes));
    return values[end === "first" ? "find" : "findLast"]((each) => !isNoTime(each));
  }

  async #blockAt(variable: Variable, start: number, end: End): Promise<Block | undefined> {
    // The first record of a sparse variable need not be 0, so it is the least that the index has shown so far.
    let record = end === "last" ? variable.records - 1 : variable.sparse ? Number.POSITIVE_INFINITY : 0;
    const walk: IndexWalk = new IndexWalk(
      this.#records,
      ({ span, offset }) => {
        if (walk.blocks.some(({ first }) => first <= record)) return false;
        if (!span) return end === "last" || offset === start;
        if (end === "first") record = Math.min(record, span.first);
        return span.first <= record && record <= span.last;
      },
      this.#allowance,
    );
    await walk.run([{ variable, offset: start }]);
    return walk.blocks.sort((one, other) => one.first - other.first)[0];
  }

  async #bytesAt(block: Block, end: End): Promise<Buffer | undefined> {
    const { fetcher } = this.#records;
    const written = writtenLength(block);
    const length = Math.min(SAMPLE, written);
    const from = end === "first" ? 0 : written - length;
    if (!block.isCompressed) return fetcher.read(block.start + from, length, AROUND_INDEX);

    const stored = block.end - block.start;
    if (stored > this.#left.stored || from + length > this.#left.inflated) return undefined;
    this.#left.stored -= stored;
    this.#left.inflated -= from + length;
    const input = [await fetcher.read(block.start, stored, AROUND_INDEX)];
    const sample = Buffer.alloc(length);
    let at = 0;
    try {
      for await (const chunk of inflated(block.variable.compression ?? "none", input, inflatedLength(block))) {
        if (at + chunk.length > from) chunk.copy(sample, Math.max(0, at - from), Math.max(0, from - at));
        at += chunk.length;
        if (at >= from + length) return sample;
      }
    } catch (error) {
      if (!(error instanceof InflateFault)) throw error;
    }
    return undefined;
  }
}

import { gunzipped, InflateFault } from "../../../bytes/inflate.ts";
import { KiB } from "../../../bytes/source.ts";
import type { Where } from "../../../engine/rule.ts";
import { grouped, plural } from "../../../util/words.ts";
import { CPR } from "../layout.ts";
import type { CdfRecord, Records } from "../records.ts";
import { AdaptiveHuffmanDecoder } from "./adaptive-huffman.ts";
import { type Decoder, RunLengthDecoder } from "./decoder.ts";
import { HuffmanDecoder } from "./huffman.ts";

export type Compression = "none" | "run-length" | "Huffman" | "adaptive Huffman" | "gzip";
type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

const METHODS: ReadonlyMap<number, Compression> = new Map([
  [0, "none"],
  [1, "run-length"],
  [2, "Huffman"],
  [3, "adaptive Huffman"],
  [5, "gzip"],
]);

const DECODERS = {
  "run-length": RunLengthDecoder,
  Huffman: HuffmanDecoder,
  "adaptive Huffman": AdaptiveHuffmanDecoder,
};
const STEP_OUTPUT = 256 * KiB;

/** The method that a CPR names. `owner` is the subject of a sentence. */
export function methodOf(cpr: CdfRecord, records: Records, owner: string, where?: Where): Compression | undefined {
  const code = cpr.int(CPR.method);
  if (!METHODS.has(code)) {
    const message = `${owner} is compressed by method ${code}, but CDF has only 0 (none), 1 (run-length), 2 (Huffman), 3 (adaptive Huffman) and 5 (gzip).`;
    records.parseFaults.add("cdf.compression-type", { message, where: { ...where, offset: cpr.offset } });
  }
  return METHODS.get(code);
}

/** Inflates in bounded steps, and throws an `InflateFault` unless that gives exactly `length` bytes. */
export async function* inflated(method: Compression, input: Chunks, length: number): AsyncGenerator<Buffer> {
  if (length < 0) throw new InflateFault("corrupt", `is said to hold a negative number of bytes, ${grouped(length)}`);
  const output =
    method === "none" ? input : method === "gzip" ? gunzipped(input) : decoded(new DECODERS[method](), input);
  let produced = 0;
  for await (const chunk of output) {
    produced += chunk.length;
    if (produced > length) {
      throw new InflateFault("corrupt", `inflates to more than the ${plural(length, "byte")} that it should hold`);
    }
    yield chunk;
  }
  if (produced !== length) {
    throw new InflateFault("cut", `inflates to ${plural(produced, "byte")}, but should hold ${grouped(length)}`);
  }
}

async function* decoded(decoder: Decoder, input: Chunks): AsyncGenerator<Buffer> {
  const step = STEP_OUTPUT / decoder.growth;
  const output = Buffer.alloc(STEP_OUTPUT);
  for await (const chunk of input) {
    for (let start = 0; start < chunk.length; start += step) {
      const end = Math.min(chunk.length, start + step);
      let length = 0;
      for (let at = start; at < end; at++) length = decoder.take(chunk[at] as number, output, length);
      if (length > 0) yield Buffer.from(output.subarray(0, length));
      output.fill(0, 0, length);
    }
  }
  if (!decoder.isComplete) throw new InflateFault("cut", "ends in the middle of a code");
}

import { byteSize } from "../util/words.ts";
import { CheckError } from "./errors.ts";
import { ForwardSource } from "./forward-source.ts";
import { gunzipped, InflateFault } from "./inflate.ts";
import type { Meter } from "./meter.ts";
import { type ByteSource, KiB, MiB } from "./source.ts";

/** Small files of zeros rightly inflate a thousandfold, so the ratio is only held against large output. */
const RATIO = { limit: 250, from: 512 * MiB };

/** A way of compressing a whole file. */
export interface Compression {
  readonly name: string;
  /** The program that makes and tests such files. */
  readonly command: string;
  readonly ending: string;
  readonly magic: RegExp;
  decode(input: AsyncIterable<Buffer>): AsyncIterable<Buffer>;
}

export const COMPRESSIONS: readonly Compression[] = [
  { name: "gzip", command: "gzip", ending: ".gz", magic: /^\x1f\x8b/, decode: gunzipped },
  {
    name: "bzip2",
    command: "bzip2",
    ending: ".bz2",
    magic: /^BZh[1-9]/,
    async *decode(input) {
      yield* (await import("./bzip2.ts")).bunzipped(input);
    },
  },
  {
    name: "Zstandard",
    command: "zstd",
    ending: ".zst",
    // A frame, or a skippable frame such as pzstd begins with.
    magic: /^(\x28\xb5\x2f\xfd|[P-_]\x2a\x4d\x18)/,
    async *decode(input) {
      yield* (await import("./zstandard.ts")).unzstd(input);
    },
  },
];

/** What is known so far of the compression round a whole file. */
export interface Wrapper {
  readonly compression: Compression;
  /** Set once inflating has failed. The content ends there. Its message continues "The gzip stream ...". */
  fault?: InflateFault;
}

export function wrapperOf(head: Buffer): Wrapper | undefined {
  const start = head.toString("latin1", 0, 10);
  const compression = COMPRESSIONS.find(({ magic }) => magic.test(start));
  return compression && { compression };
}

/** The content of a wrapper. */
export function unwrapped(stored: ByteSource, meter: Meter, wrapper: Wrapper): ForwardSource {
  return new ForwardSource(async function* () {
    let [consumed, produced] = [0, 0];
    async function* input(): AsyncGenerator<Buffer> {
      for await (const chunk of lazily(stored)) {
        consumed += chunk.length;
        yield chunk;
      }
    }
    try {
      for await (const chunk of wrapper.compression.decode(input())) {
        produced += chunk.length;
        meter.checkTime();
        checkGrowth(wrapper.compression, consumed, produced, meter.budget.inflated);
        yield chunk;
      }
    } catch (error) {
      if (!(error instanceof InflateFault)) throw error;
      wrapper.fault = error;
    }
  });
}

/** Most readers stop after the header, so the rest of the file is not asked for until two reads were not enough. */
async function* lazily(stored: ByteSource): AsyncGenerator<Buffer> {
  yield await stored.read(0, 64 * KiB);
  yield await stored.read(64 * KiB, 448 * KiB);
  yield* stored.stream(512 * KiB);
}

function checkGrowth({ name }: Compression, consumed: number, produced: number, allowed: number): void {
  if (produced > allowed) {
    const limit = `the limit of ${byteSize(allowed)} at header depth`;
    throw new CheckError("limit", `The ${name} wrapper inflates past ${limit}. A deep check goes further.`);
  }
  if (produced > RATIO.from && produced > consumed * RATIO.limit) {
    const limit = `the limit of ${RATIO.limit} times its size`;
    throw new CheckError("limit", `The ${name} wrapper inflates past ${byteSize(RATIO.from)} and ${limit}.`);
  }
}

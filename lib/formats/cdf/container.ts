// Gets from the stored bytes to an ordinary CDF that can be read at any offset.
import { CheckError } from "../../bytes/errors.ts";
import { InflateFault } from "../../bytes/inflate.ts";
import { MiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import { byteSize } from "../../util/words.ts";
import { type Compression, inflated, methodOf } from "./compression/inflate.ts";
import { Fetcher, HeldBytes } from "./fetcher.ts";
import { CCR, FIRST_RECORD, RECORDS } from "./layout.ts";
import type { ParseFaults } from "./parse-faults.ts";
import { Records } from "./records.ts";

/** A file that is compressed as a whole, by CDF or by gzip, is held in memory. */
export const LARGEST_INFLATED = 256 * MiB;
/** A CPR with its one parameter. */
const CPR_LENGTH = 28;

export interface Container {
  /** The length of the file before any inflating of the CDF's own. */
  readonly size: number;
  /** Undefined if a fault keeps the content out of reach. */
  readonly content?: Fetcher;
  readonly compression?: Compression | undefined;
  /** Whether the file ends inside its compressed content. */
  readonly isCut?: boolean;
  /** Where the records of a compressed file end. */
  readonly end?: number;
}

export async function openPlain({ bytes }: Input): Promise<Container> {
  if (bytes.seekable) return { size: await bytes.size(), content: new Fetcher(bytes, await bytes.size()) };
  const held = new HeldBytes();
  for await (const chunk of bytes.stream()) {
    held.append(chunk);
    if (held.size > LARGEST_INFLATED) throw tooLarge();
  }
  return { size: held.size, content: new Fetcher(held, held.size) };
}

export async function openCompressed(input: Input, isVersion3: boolean, parseFaults: ParseFaults): Promise<Container> {
  const { bytes, clock } = input;
  const size = await bytes.size();
  const records = new Records(new Fetcher(bytes, size), isVersion3, parseFaults);
  // Nothing but the CCR itself says how long the file should be.
  records.promised = Number.POSITIVE_INFINITY;
  const ccr = await records.follow({ offset: FIRST_RECORD, kinds: ["CCR"], from: "The magic number" });
  records.promised = (ccr?.end ?? 0) + CPR_LENGTH;
  const cpr = ccr && (await records.follow({ offset: ccr.long(CCR.cpr), kinds: ["CPR"], from: "The CCR" }));
  const compression = cpr && methodOf(cpr, records, "The file");
  if (!ccr || !cpr || !compression) return { size, isCut: records.isCut };

  const found = { size, compression, end: Math.max(ccr.end, cpr.end) };
  const length = ccr.long(CCR.inflated);
  const held = new HeldBytes();
  held.append(Buffer.alloc(FIRST_RECORD));
  try {
    const stored = bytes.stream(ccr.offset + ccr.at(RECORDS.CCR.fixed), ccr.end);
    let produced = 0;
    for await (const chunk of inflated(compression, stored, length)) {
      clock.checkTime();
      produced += chunk.length;
      if (produced > LARGEST_INFLATED) throw tooLarge();
      // A length past the limit may be the fault itself, which shows if the stream ends before the limit.
      if (length <= LARGEST_INFLATED) held.append(chunk);
    }
  } catch (error) {
    if (!(error instanceof InflateFault)) throw error;
    parseFaults.add("cdf.file-inflate", {
      message: `The file's ${compression} stream ${error.message}.`,
      where: { offset: ccr.offset },
    });
    return found;
  }
  return { ...found, content: new Fetcher(held, held.size) };
}

function tooLarge(): CheckError {
  const limit = `the limit of ${byteSize(LARGEST_INFLATED)} for a CDF that is compressed as a whole or can only be read in order`;
  return new CheckError("limit", `The content is larger than ${limit}. Compress its variables instead of the file.`);
}

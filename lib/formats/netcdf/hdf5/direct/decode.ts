// The three filters that every netCDF-4 library has, undone outside HDF5.
import { promisify } from "node:util";
import { constants, inflate, inflateSync } from "node:zlib";
import { KiB } from "../../../../bytes/source.ts";
import type { Filter } from "../../data-model.ts";
import { isUniversal } from "../filters.ts";

const [DEFLATE, SHUFFLE] = [1, 2];
const CHECKSUM = 4;
/** A smaller chunk is inflated in less time than the thread pool takes to answer. */
const WORTH_A_THREAD = 64 * KiB;
const inflateInPool = promisify(inflate);

/**
 * The `length` bytes of a chunk's values, or undefined if it has another filter or anything is amiss with it. Unless they are
 * `isWanted`, they may be left shuffled.
 */
export async function decoded(
  stored: Buffer,
  filters: readonly Filter[],
  { mask, length, isWanted }: { mask: number; length: number; isWanted: boolean },
): Promise<Buffer | undefined> {
  if (!filters.every(isUniversal)) return undefined;
  const steps = filters.filter((_, place) => !(mask & (1 << place))).reverse();
  let bytes: Buffer | undefined = stored;
  for (const [place, { id, parameters }] of steps.entries()) {
    if (id === DEFLATE) bytes = await inflated(bytes, length + CHECKSUM);
    else if (id !== SHUFFLE) bytes = withoutChecksum(bytes);
    else if (parameters.length !== 1 || !parameters[0]) return undefined;
    else if (isWanted || place < steps.length - 1) bytes = unshuffled(bytes, parameters[0]);
    if (!bytes) return undefined;
  }
  return bytes.length === length ? bytes : undefined;
}

async function inflated(bytes: Buffer, most: number): Promise<Buffer | undefined> {
  // With room for all, it is done in one step.
  const options = { chunkSize: Math.max(constants.Z_MIN_CHUNK, most + 1), maxOutputLength: most };
  try {
    return most < WORTH_A_THREAD ? inflateSync(bytes, options) : await inflateInPool(bytes, options);
  } catch {
    return undefined;
  }
}

/** The filter stores the first byte of every value, and then the second. What is left over stays at the end. */
function unshuffled(bytes: Buffer, width: number): Buffer {
  const count = Math.floor(bytes.length / width);
  if (width === 1 || count < 2) return bytes;
  const result = Buffer.allocUnsafeSlow(bytes.length);
  if (width % 4 === 0) {
    const [words, step] = [new Uint32Array(result.buffer, 0, (count * width) / 4), width / 4];
    for (let word = 0; word < step; word++) {
      for (let from = 4 * word * count, to = word; to < words.length; from++, to += step) {
        words[to] =
          (bytes[from] as number) |
          ((bytes[from + count] as number) << 8) |
          ((bytes[from + 2 * count] as number) << 16) |
          ((bytes[from + 3 * count] as number) << 24);
      }
    }
  } else {
    for (let byte = 0, from = 0; byte < width; byte++)
      for (let to = byte; to < count * width; to += width) result[to] = bytes[from++] as number;
  }
  bytes.copy(result, count * width, count * width);
  return result;
}

/** Fletcher's sums of the big-endian pairs of bytes, in ones' complement. */
function withoutChecksum(bytes: Buffer): Buffer | undefined {
  if (bytes.length <= CHECKSUM) return undefined;
  const data = bytes.subarray(0, -CHECKSUM);
  const folded = (sum: number) => sum && ((sum - 1) % 65_535) + 1;
  let [low, high] = [0, 0];
  for (let start = 0; start < data.length; start += 65_536) {
    for (let at = start, end = Math.min(data.length, start + 65_536); at < end; at += 2) {
      low += ((data[at] as number) << 8) | (data[at + 1] ?? 0);
      high += low;
    }
    [low, high] = [folded(low), folded(high)];
  }
  return bytes.readUInt32LE(data.length) === high * 65_536 + low ? data : undefined;
}

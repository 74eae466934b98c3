// GZIP_1, GZIP_2 and NOCOMPRESS (FITS Standard 4.0, section 10.4.2), all of which come down to big-endian numbers.
import { constants, gunzipSync } from "node:zlib";
import { codeOf, messageOf } from "../../../util/errors.ts";
import { grouped, plural } from "../../../util/words.ts";
import { ELEMENT_BYTES, type ElementType } from "../forms.ts";
import {
  BATCH,
  type Decoder,
  damaged,
  type Emit,
  LARGEST_TILE,
  TOO_LARGE,
  type Trouble,
  unlessUsedUp,
} from "./decoder.ts";

/** Deflate expands no more than this. */
const GREATEST_RATIO = 1032;

const READERS: Readonly<Partial<Record<ElementType, (bytes: Buffer, at: number) => number>>> = {
  B: (bytes, at) => bytes.readUInt8(at),
  I: (bytes, at) => bytes.readInt16BE(at),
  J: (bytes, at) => bytes.readInt32BE(at),
  K: (bytes, at) => bytes.readInt32BE(at) * 2 ** 32 + bytes.readUInt32BE(at + 4),
  E: (bytes, at) => bytes.readFloatBE(at),
  D: (bytes, at) => bytes.readDoubleBE(at),
};

/** The types that the values may have, the proper one first. Writers differ, so readers tell them by the length. */
type Types = readonly [ElementType, ...ElementType[]];

/** In a shuffled tile the first bytes of all values come first, then their second bytes, and so on. */
export function plainDecoder(types: Types, isShuffled = false): Decoder {
  return (bytes, count, emit) => {
    const type = types.find((each) => count * ELEMENT_BYTES[each] === bytes.length);
    if (!type) return wrongLength(plural(bytes.length, "byte"), count, types);
    if (emit) emitAll(isShuffled ? unshuffled(bytes, count) : bytes, type, emit);
    return undefined;
  };
}

export function gzipDecoder(types: Types, isShuffled = false): Decoder {
  const plain = plainDecoder(types, isShuffled);
  const widest = Math.max(...types.map((type) => ELEMENT_BYTES[type]));
  return (bytes, count, emit) => {
    const expected = count * ELEMENT_BYTES[types[0]];
    const attempt = (stream: Buffer) => {
      const content = inflated(stream, expected, count * widest);
      if (content === "more") return wrongLength(`more than ${plural(count * widest, "byte")}`, count, types);
      return Buffer.isBuffer(content) ? plain(content, count, emit) : content;
    };
    const trouble = attempt(bytes);
    // CFITSIO stops after one member, so it does not mind a tile that runs on into the next.
    const end = trouble?.kind === "damaged" ? endOfFirstMember(bytes, expected) : undefined;
    return end && !attempt(bytes.subarray(0, end)) ? unlessUsedUp(bytes, end, count) : trouble;
  };
}

/** Where the length that ends a member is followed by the magic number of another. */
function endOfFirstMember(bytes: Buffer, length: number): number | undefined {
  const joint = Buffer.from([0, 0, 0, 0, 0x1f, 0x8b]);
  joint.writeUInt32LE(length % 2 ** 32);
  const at = bytes.indexOf(joint);
  return at < 0 ? undefined : at + 4;
}

/** "more" if there are more than `most` bytes. `expected` only sizes the buffer. */
function inflated(bytes: Buffer, expected: number, most: number): Buffer | Trouble | "more" {
  const possible = Math.min(expected, GREATEST_RATIO * bytes.length);
  if (possible > LARGEST_TILE) return TOO_LARGE;
  try {
    const chunkSize = Math.max(constants.Z_MIN_CHUNK, possible + 1);
    return gunzipSync(bytes, { chunkSize, maxOutputLength: Math.min(most, LARGEST_TILE) });
  } catch (error) {
    if (codeOf(error) === "ERR_BUFFER_TOO_LARGE") return most > LARGEST_TILE ? TOO_LARGE : "more";
    if (codeOf(error) === "Z_BUF_ERROR")
      return damaged(`ends after ${plural(bytes.length, "byte")}, in the middle of its gzip stream`);
    if (!String(codeOf(error)).startsWith("Z_")) throw error;
    return damaged(`is no sound gzip stream (${messageOf(error)})`);
  }
}

function wrongLength(found: string, count: number, [type]: Types): Trouble {
  return damaged(`holds ${found} of values, but should hold ${grouped(count * ELEMENT_BYTES[type])}`);
}

function unshuffled(bytes: Buffer, count: number): Buffer {
  const [plain, width] = [Buffer.allocUnsafe(bytes.length), bytes.length / count];
  for (let byte = 0; byte < width; byte++) {
    for (let at = 0; at < count; at++) plain[at * width + byte] = bytes[byte * count + at] as number;
  }
  return plain;
}

function emitAll(bytes: Buffer, type: ElementType, emit: Emit): void {
  const [read, width] = [READERS[type], ELEMENT_BYTES[type]];
  const values = new Float64Array(Math.min(BATCH, bytes.length / width));
  for (let first = 0; read && first < bytes.length; first += BATCH * width) {
    const count = Math.min(BATCH, (bytes.length - first) / width);
    for (let at = 0; at < count; at++) values[at] = read(bytes, first + at * width);
    emit(values.subarray(0, count));
  }
}

// HDF5 File Format Specification 3.0, section II.A.
import { KiB } from "../../../bytes/source.ts";
import type { Input } from "../../../engine/format.ts";
import { hex } from "../../../util/words.ts";
import { HDF5_SIGNATURE } from "../recognise.ts";

export interface Superblock {
  readonly version: number;
  /** The length that the file must have. */
  readonly end: bigint;
  /** Whether addresses and lengths have eight bytes, as in nearly every file. */
  readonly isWide: boolean;
  /** The address of the root group's header. */
  readonly root: number;
  readonly isOpenForWriting: boolean;
  /** Its bytes with the write flags cleared, since HDF5 will not open a file that has them set. */
  readonly closed: Buffer | undefined;
}

export const LONGEST_SUPERBLOCK = 256;
const LARGEST_USER_BLOCK = 16 * KiB * KiB;
const ADDRESS_SIZES = [2, 4, 8, 16, 32];
const WRITE_FLAGS = 0b101;

/** The signature is at the start, or after a user block of 512 bytes or a power of two more. */
export async function findSuperblock({ bytes }: Input): Promise<number | undefined> {
  const isAt = async (start: number) => (await bytes.read(start, 8)).toString("latin1") === HDF5_SIGNATURE;
  const far: number[] = [];
  for (let start = 0; start <= LARGEST_USER_BLOCK; start = Math.max(512, 2 * start)) {
    if (!bytes.has(start, 8)) far.push(start);
    else if (await isAt(start)) return start;
  }
  await bytes.prefetch(far.map((start) => ({ start, end: start + LONGEST_SUPERBLOCK })));
  for (const start of far) if (await isAt(start)) return start;
  return undefined;
}

/** A string says what is wrong with it, and continues "The HDF5 superblock". Undefined if the bytes end inside it. */
export function parseSuperblock(bytes: Buffer, offset: number): Superblock | string | undefined {
  if (bytes.length < 16) return undefined;
  const version = bytes[8] as number;
  if (version > 3) return `has the version ${version}, but only 0 to 3 exist`;
  const [width = 0, lengthWidth = 0] = bytes.subarray(version < 2 ? 13 : 9);
  const odd = [width, lengthWidth].find((size) => !ADDRESS_SIZES.includes(size));
  if (odd !== undefined)
    return `gives ${odd} bytes as the size of an address or a length, but it must be 2, 4, 8, 16 or 32`;
  const first = [24, 28, 12, 12][version] as number;
  const summed = first + 4 * width;
  if (bytes.length < summed + 4) return undefined;
  if (version >= 2) {
    const [stated, actual] = [bytes.readUInt32LE(summed), lookup3(bytes.subarray(0, summed))];
    if (stated !== actual) return `has the checksum ${hex(stated, 8)}, but its bytes give ${hex(actual, 8)}`;
  }
  const address = (index: number) =>
    bytes
      .subarray(first + index * width, first + (index + 1) * width)
      .reduceRight((sum, byte) => (sum << 8n) + BigInt(byte), 0n);
  const isOpenForWriting = version === 3 && ((bytes[11] as number) & WRITE_FLAGS) !== 0;
  const closed = isOpenForWriting ? Buffer.from(bytes.subarray(0, summed + 4)) : undefined;
  closed?.writeUInt8(0, 11);
  closed?.writeUInt32LE(lookup3(closed.subarray(0, summed)), summed);
  // A user block that was put in front afterwards moves the data, and leaves the addresses as they were.
  return {
    version,
    end: address(2) - address(0) + BigInt(offset),
    root: Number(version >= 2 ? address(3) : address(5)),
    isWide: width === 8 && lengthWidth === 8,
    isOpenForWriting,
    closed,
  };
}

const rotated = (word: number, bits: number) => (word << bits) | (word >>> (32 - bits));

/** Bob Jenkins's lookup3 hash with a seed of 0, which HDF5 uses as its checksum. */
export function lookup3(bytes: Buffer): number {
  const words = Buffer.concat([bytes], Math.ceil(bytes.length / 12) * 12);
  let [a, b, c] = Array(3).fill((0xdeadbeef + bytes.length) | 0) as [number, number, number];
  for (let offset = 0; offset < words.length; offset += 12) {
    a = (a + words.readInt32LE(offset)) | 0;
    b = (b + words.readInt32LE(offset + 4)) | 0;
    c = (c + words.readInt32LE(offset + 8)) | 0;
    if (offset + 12 === words.length) break;
    // Each step changes the first word and hands the roles on, so after six they are back in place.
    for (const bits of [4, 6, 8, 16, 19, 4]) [a, b, c] = [b, (c + b) | 0, (a - c) ^ rotated(c, bits)];
  }
  for (const bits of [14, 11, 25, 16, 4, 14, 24]) [a, b, c] = [b, ((c ^ b) - rotated(b, bits)) | 0, a];
  return b >>> 0;
}

// The messages of an object header: HDF5 File Format Specification 3.0, section IV.A.1. This judges nothing, which is left to HDF5.
import { type ByteSource, KiB, type Range } from "../../../bytes/source.ts";

/** The file, and the place from which its addresses count. Its addresses and lengths have eight bytes. */
export interface Space {
  readonly bytes: ByteSource;
  readonly size: number;
  readonly base: number;
}

export const MESSAGE = {
  linkInfo: 2,
  datatype: 3,
  link: 6,
  externalFiles: 7,
  layout: 8,
  attribute: 12,
  continuation: 16,
  symbolTable: 17,
  attributeInfo: 21,
};
/** Most headers have no more, with the blocks that continue them. */
export const USUAL_HEADER = 4 * KiB;
/** Enough to tell where the first block of messages lies. */
export const LONGEST_PREFIX = 40;
const SHARED = 0b10;

/** A run of messages. Each starts with `prefix` bytes: eight in a header of version 1. */
export interface Block extends Range {
  readonly prefix: number;
}

export interface Message {
  readonly type: number;
  readonly body: Buffer;
}

/** Undefined if it is not defined, or lies outside the file. */
export function addressAt({ base, size }: Space, bytes: Buffer, offset: number): number | undefined {
  const address = base + lengthAt(bytes, offset);
  return address < size ? address : undefined;
}

/** Infinite if the bytes end before it does. */
export function lengthAt(bytes: Buffer, offset: number): number {
  return offset + 8 <= bytes.length
    ? bytes.readUInt32LE(offset) + 2 ** 32 * bytes.readUInt32LE(offset + 4)
    : Number.POSITIVE_INFINITY;
}

export function firstBlockOf(header: number, bytes: Buffer): Block | undefined {
  if (bytes.length < LONGEST_PREFIX) return undefined;
  if (bytes[0] === 1) return { start: header + 16, end: header + 16 + bytes.readUInt32LE(8), prefix: 8 };
  if (bytes.toString("latin1", 0, 5) !== "OHDR\x02") return undefined;
  const flags = bytes[5] as number;
  const [at, width] = [6 + (flags & 32 ? 16 : 0) + (flags & 16 ? 4 : 0), 1 << (flags & 3)];
  const start = header + at + width;
  return { start, end: start + bytes.readUIntLE(at, Math.min(6, width)), prefix: flags & 4 ? 6 : 4 };
}

/** But for those that are kept elsewhere. */
export function* messagesIn({ prefix }: Block, bytes: Buffer): Generator<Message> {
  for (let at = 0; at + prefix <= bytes.length; ) {
    const [type, field] = prefix === 8 ? [bytes.readUInt16LE(at), at + 2] : [bytes[at] as number, at + 1];
    const end = at + prefix + bytes.readUInt16LE(field);
    if (!((bytes[field + 2] as number) & SHARED)) yield { type, body: bytes.subarray(at + prefix, end) };
    at = end;
  }
}

/** The block that a continuation leads to. In version 2 it has a signature before its messages, and a checksum after them. */
export function nextBlockOf(space: Space, { prefix }: Block, { body }: Message): Block | undefined {
  const [address, length, margin] = [addressAt(space, body, 0), lengthAt(body, 8), prefix === 8 ? 0 : 4];
  if (address === undefined || length < 2 * margin || address + length > space.size) return undefined;
  return { start: address + margin, end: address + length - margin, prefix };
}

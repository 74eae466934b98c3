// Where a dataset's values lie, from its object header: HDF5 File Format Specification 3.0, section IV.A.2.
// HDF5 has opened the dataset, and so has judged that header. Whatever is unusual in it is left to HDF5.
import { MiB, type Range } from "../../../../bytes/source.ts";
import {
  addressAt,
  firstBlockOf,
  LONGEST_PREFIX,
  lengthAt,
  MESSAGE,
  messagesIn,
  nextBlockOf,
  type Space,
} from "../object-header.ts";

export type Layout = { readonly isBigEndian: boolean } & (
  | { readonly kind: "contiguous"; readonly range: Range }
  /** `tree` is the root of a version 1 B-tree. */
  | { readonly kind: "chunked"; readonly tree: number }
);

const MOST = { blocks: 64, bytes: MiB };
/** Bit offset, precision, and the place and size of the exponent and the mantissa, and the bias, of IEEE 754's two types. */
const IEEE: Readonly<Record<number, string>> = { 4: "00002000170800177f000000", 8: "00004000340b0034ff030000" };

/** Undefined unless the values are plain numbers or characters, in one piece or in chunks under a B-tree of version 1. */
export async function layoutOf(space: Space, header: number): Promise<Layout | undefined> {
  const messages = await messagesOf(space, header);
  const [datatype, layout] = [messages?.get(MESSAGE.datatype), messages?.get(MESSAGE.layout)];
  if (!datatype || !layout || messages?.has(MESSAGE.externalFiles) || !isPlain(datatype)) return undefined;
  const isBigEndian = ((datatype[0] as number) & 15) < 2 && ((datatype[1] as number) & 1) === 1;
  const [version, kind] = layout;
  if (kind === 2 && version === 3) {
    const tree = addressAt(space, layout, 3);
    return tree === undefined ? undefined : { kind: "chunked", tree, isBigEndian };
  }
  const start = kind === 1 && (version === 3 || version === 4) ? addressAt(space, layout, 2) : undefined;
  if (start === undefined) return undefined;
  return { kind: "contiguous", range: { start, end: start + lengthAt(layout, 10) }, isBigEndian };
}

function isPlain(datatype: Buffer): boolean {
  if (datatype.length < 8) return false;
  const [kind, flags, width] = [(datatype[0] as number) & 15, datatype.readUInt16LE(1), datatype.readUInt32LE(4)];
  if (kind === 3) return width === 1;
  if (kind === 0) return datatype.length >= 12 && datatype.readUInt32LE(8) === (8 * width) << 16;
  // The sign is the top bit, and the mantissa's own is implied.
  return (
    kind === 1 && flags >> 1 === (((8 * width - 1) << 8) | 0x20) >> 1 && datatype.toString("hex", 8, 20) === IEEE[width]
  );
}

/** The body of the last message of each type. */
async function messagesOf(space: Space, header: number): Promise<Map<number, Buffer> | undefined> {
  const blocks = [firstBlockOf(header, await space.bytes.read(header, LONGEST_PREFIX))];
  const messages = new Map<number, Buffer>();
  for (const block of blocks) {
    if (!block || blocks.length > MOST.blocks || block.end - block.start > MOST.bytes) return undefined;
    for (const message of messagesIn(block, await space.bytes.read(block.start, block.end - block.start))) {
      messages.set(message.type, message.body);
      if (message.type === MESSAGE.continuation) blocks.push(nextBlockOf(space, block, message));
    }
  }
  return messages;
}

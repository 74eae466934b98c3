import type { NcType } from "../../types.ts";
import { copied, h5, type Metadata } from "./library.ts";

/** HDF5's classes of datatype. */
const CLASS = { integer: 0, float: 1, string: 3, compound: 6, reference: 7, enum: 8, vlen: 9 };
const INTEGERS: Readonly<Record<number, readonly [unsigned: NcType, signed: NcType]>> = {
  1: ["ubyte", "byte"],
  2: ["ushort", "short"],
  4: ["uint", "int"],
  8: ["uint64", "int64"],
};
const FLOATS: Readonly<Record<number, NcType>> = { 4: "float", 8: "double" };

export function integerType({ size, signed }: Metadata): NcType {
  return INTEGERS[size]?.[signed ? 1 : 0] ?? "opaque";
}

/** The netCDF type of a dataset. A fixed string is char only if it is one byte long. */
export function typeOf(metadata: Metadata): NcType {
  switch (metadata.type) {
    case CLASS.integer:
      return integerType(metadata);
    case CLASS.float:
      return FLOATS[metadata.size] ?? "opaque";
    case CLASS.string:
      return metadata.vlen || metadata.size > 1 ? "string" : "char";
    case CLASS.compound:
      return "compound";
    case CLASS.enum:
      return "enum";
    case CLASS.vlen:
      return "vlen";
    default:
      return "opaque";
  }
}

export function holdsReferences({ type, vlen_type, array_type, compound_type }: Metadata): boolean {
  const inner = [vlen_type, array_type, ...(compound_type?.members ?? [])];
  return type === CLASS.reference || inner.some((each) => each !== undefined && holdsReferences(each));
}

/** The bytes of each string at `pointer`. The library's own decoding takes netCDF's UTF-8 for ASCII. */
export function stringsAt(pointer: number, count: number, { vlen, size }: Metadata): Buffer[] {
  const heap = Buffer.from(h5.HEAPU8.buffer);
  if (!vlen)
    return Array.from({ length: count }, (_, index) =>
      heap.subarray(pointer + index * size, pointer + (index + 1) * size),
    );
  return Array.from(new Uint32Array(copied(pointer, 4 * count)), (start) =>
    heap.subarray(start, start === 0 ? 0 : heap.indexOf(0, start)),
  );
}

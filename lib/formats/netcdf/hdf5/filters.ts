import type { Filter } from "../data-model.ts";

export const [BZIP2, ZSTANDARD] = [307, 32015];

/** By the ids of The HDF Group's list of registered filters. */
const NAMES: Readonly<Record<number, string>> = {
  1: "deflate",
  2: "shuffle",
  3: "fletcher32",
  4: "szip",
  5: "nbit",
  6: "scaleoffset",
  [BZIP2]: "bzip2",
  32000: "lzf",
  32001: "blosc",
  32004: "lz4",
  32008: "bitshuffle",
  32013: "zfp",
  [ZSTANDARD]: "zstandard",
};

export function filterName({ id, name }: Filter): string {
  return NAMES[id] ?? (name || `number ${id}`);
}

/** Deflate, shuffle and Fletcher-32, which every netCDF-4 library has. */
export function isUniversal({ id }: Filter): boolean {
  return id <= 3;
}

/** Whether the build of HDF5 in h5wasm has it, or one of the plugins that go with it. */
export function isDecoded({ id }: Filter): boolean {
  return id <= 6 || id === BZIP2 || id === ZSTANDARD;
}

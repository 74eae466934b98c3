// The Zstandard plugin hands the decoder's error code to HDF5 as if it were a length, so a damaged chunk would be read as
// whatever the memory held. Its filter is therefore wrapped as it is loaded, to fail as a filter should: by returning 0.
import { HEAP_LIMIT } from "../protocol.ts";
import { h5 } from "./library.ts";

type Filter = (flags: number, count: number, values: number, length: number, size: number, buffer: number) => number;
type Exports = Record<string, unknown>;

interface Plugin extends Exports {
  __wasm_apply_data_relocs(): void;
  /** Where its H5Z_class2_t is, from the start of its data. */
  readonly H5Z_ZSTD: { readonly value: number };
  ZSTD_getFrameContentSize(frame: number, length: number): bigint;
}

interface Table {
  get(index: number): Filter;
  set(index: number, value: unknown): void;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: Record<string, Exports>) => { exports: Exports };
};

/** Where the function is in an H5Z_class2_t. */
const FILTER_FIELD = 28;
/** Only WebAssembly can go into a table of functions. This module imports a `Filter` as e.f, and exports it as f. */
const ADAPTER = Buffer.from(
  ["0061736d01000000", "010b0160067f7f7f7f7f7f017f", "020701016501660000", "07050101660000"].join(""),
  "hex",
);

export function guardZstandard(): void {
  const { Instance, Module } = WebAssembly;
  WebAssembly.Instance = class extends Instance {
    constructor(module: object, imports: Record<string, Exports>) {
      super(module, imports);
      if (!("ZSTD_getFrameContentSize" in this.exports)) return;
      const plugin = this.exports as Plugin;
      const table = imports.env?.__indirect_function_table as Table;
      plugin.__wasm_apply_data_relocs();
      const index = wordAt(Number(imports.env?.__memory_base) + plugin.H5Z_ZSTD.value + FILTER_FIELD);
      const f = guarded(plugin, table.get(index));
      table.set(index, new Instance(new Module(ADAPTER), { e: { f } }).exports.f);
    }
  };
}

function guarded(plugin: Plugin, filter: Filter): Filter {
  return (flags, count, values, length, size, buffer) => {
    // No chunk that is read is as large as this, so a frame that says so is damaged.
    const stated = plugin.ZSTD_getFrameContentSize(wordAt(buffer), length);
    if (stated < 0 || stated > HEAP_LIMIT / 2) return 0;
    return Math.max(0, filter(flags, count, values, length, size, buffer));
  };
}

function wordAt(pointer: number): number {
  return new DataView(h5.HEAPU8.buffer).getUint32(pointer, true);
}

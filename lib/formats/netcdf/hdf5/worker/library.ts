import { CheckError } from "../../../../bytes/errors.ts";
import { byteSize } from "../../../../util/words.ts";
import { HEAP_LIMIT } from "../protocol.ts";

declare const WebAssembly: { Memory: { prototype: { buffer: ArrayBuffer; grow(pages: number): number } } };

const PAGE = 65_536;

export const state = {
  /** An error that was thrown through the library skips the closing of its handles. */
  hasLeaked: false,
  wasRefusedMemory: false,
  printed: "",
};

// The library takes its way of printing when it loads, and has no setting for the size of its heap.
console.error = (line: unknown) => {
  state.printed += `${line}\n`;
};
const { grow } = WebAssembly.Memory.prototype;
WebAssembly.Memory.prototype.grow = function (pages) {
  state.wasRefusedMemory = this.buffer.byteLength + pages * PAGE > HEAP_LIMIT;
  if (state.wasRefusedMemory) throw new RangeError("The heap is full.");
  return grow.call(this, pages);
};

export const h5 = await (await import("h5wasm")).ready;
h5.activate_throwing_error_handler();

export type Metadata = ReturnType<typeof h5.get_dataset_metadata>;

export function outOfMemory(): CheckError | undefined {
  if (!state.wasRefusedMemory) return undefined;
  return new CheckError("limit", `HDF5 needs more than the limit of ${byteSize(HEAP_LIMIT)} of memory for this file.`);
}

/** Runs calls that tidy up after a failure, and gives what they printed about it. */
export function quietly(work: () => void): string {
  state.printed = "";
  h5.deactivate_throwing_error_handler();
  try {
    work();
    return state.printed;
  } finally {
    h5.activate_throwing_error_handler();
  }
}

/** The innermost entry of an HDF5 error stack, which is the cause. */
export function reasonIn(stack: string): string {
  const entries = [...stack.matchAll(/#\d+: .*? in \w+\(\): (.+)/g)];
  return (entries.at(-1)?.[1] ?? stack).trim();
}

/** Lends zeroed memory of the library's. */
export function withMemory<T>(bytes: number, use: (pointer: number) => T): T {
  state.wasRefusedMemory = bytes > HEAP_LIMIT;
  const pointer = state.wasRefusedMemory ? 0 : h5._malloc(Math.max(1, bytes));
  if (pointer === 0) throw outOfMemory();
  h5.HEAPU8.fill(0, pointer, pointer + bytes);
  try {
    return use(pointer);
  } finally {
    h5._free(pointer);
  }
}

export function copied(pointer: number, bytes: number): ArrayBuffer {
  return h5.HEAPU8.slice(pointer, pointer + bytes).buffer;
}

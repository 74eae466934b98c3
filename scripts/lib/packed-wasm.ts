// WebAssembly goes into a bundle deflated, which makes it a third as large and spares the parsing of it as text.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { deflateRawSync } from "node:zlib";
import type { Plugin } from "esbuild";

/** An expression for these bytes. */
function packed(bytes: Uint8Array): string {
  return `__inflate(Buffer.from("${deflateRawSync(bytes).toString("base64")}","base64"),{chunkSize:${bytes.length + 64}})`;
}

const INFLATE = 'import { inflateRawSync as __inflate } from "node:zlib";';

export const packedWasm: Plugin = {
  name: "packed-wasm",
  setup({ onLoad }) {
    onLoad({ filter: /\.so$/ }, ({ path }) => ({
      contents: `${INFLATE} export default () => ${packed(readFileSync(path))};`,
    }));
    onLoad({ filter: /h5wasm.*hdf5_util\.js$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      const start = source.indexOf("binaryDecode('");
      const end = source.indexOf("}function getBinarySync", start);
      if (start < 0 || end < 0) throw new Error("This version of h5wasm holds its WebAssembly in another way.");
      const binaryDecode = (text: string) => Buffer.from(text.replace(/[^\0-\xff]/g, "\0"), "latin1");
      const bytes = runInNewContext(source.slice(start, end), { binaryDecode });
      return { contents: INFLATE + source.slice(0, start) + packed(bytes) + source.slice(end) };
    });
  },
};

// Types for what comes without them.

declare module "@openpgp/unbzip2-stream/lib/bzip2.js" {
  type Bits = (count: number | null) => number;
  const bzip2: {
    /** The level, from 1 to 9. */
    header(bits: Bits): number;
    /** Decodes one block, and gives the stream's CRC so far, or null at its end. */
    decompress(bits: Bits, put: (byte: number) => void, work: Int32Array, size: number, crc: number): number | null;
  };
  export default bzip2;
}

/** scripts/lib/packed-wasm.ts puts such a file into the bundle. */
declare module "*.so" {
  export default function content(): Buffer;
}

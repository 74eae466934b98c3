// zstddec is the reference library, compiled. Its own loop does not stop at an error, so the library is called directly.
import { ZSTDDecoder } from "zstddec/stream";
import { CheckError } from "./errors.ts";
import { InflateFault } from "./inflate.ts";
import { KiB } from "./source.ts";

interface Library {
  readonly memory: { readonly buffer: ArrayBuffer };
  malloc(bytes: number): number;
  free(pointer: number): void;
  ZSTD_createDCtx(): number;
  ZSTD_freeDCtx(context: number): void;
  /** 0 at the end of a frame, and the negative of its code after an error. */
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

const STEP = 128 * KiB;
/** From zstd_errors.h. */
const ERRORS = { windowTooLarge: 16, checksumWrong: 22, dictionaryWrong: 32, noMemory: 64 };

let loading: Promise<Library> | undefined;

function load(resolve: (library: Library) => void, reject: (error: unknown) => void): void {
  class Loader extends ZSTDDecoder {
    override _init(result: { instance: { exports: unknown } }): void {
      super._init(result);
      resolve(result.instance.exports as Library);
    }
  }
  new Loader().init().catch(reject);
}

/** Decodes Zstandard, with any number of frames, in bounded steps. It yields what it can before an `InflateFault`. */
export async function* unzstd(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  loading ??= new Promise(load);
  const library = await loading;
  const context = library.ZSTD_createDCtx();
  // Two structures of a pointer, a size and a position, and then the bytes that they point to.
  const structures = library.malloc(24 + 2 * STEP);
  const [inputAt, outputAt] = [structures + 24, structures + 24 + STEP];
  // The memory is replaced when it grows, which another file can bring about.
  const words = () => new Uint32Array(library.memory.buffer, structures, 6);
  try {
    if (context === 0 || structures === 0) throw errorOf(ERRORS.noMemory);
    let status = 0;
    for await (const chunk of input) {
      for (let from = 0; from < chunk.length; from += STEP) {
        const piece = chunk.subarray(from, from + STEP);
        new Uint8Array(library.memory.buffer).set(piece, inputAt);
        words().set([inputAt, piece.length, 0]);
        for (let hasMore = true; hasMore; ) {
          words().set([outputAt, STEP, 0], 3);
          status = library.ZSTD_decompressStream(context, structures + 12, structures);
          if (status < 0) throw errorOf(-status);
          const [, , taken = 0, , , given = 0] = words();
          hasMore = taken < piece.length || (given === STEP && status > 0);
          if (given > 0) yield Buffer.from(library.memory.buffer.slice(outputAt, outputAt + given));
        }
      }
    }
    if (status > 0) throw InflateFault.cut();
  } finally {
    library.ZSTD_freeDCtx(context);
    library.free(structures);
  }
}

function errorOf(code: number): Error {
  switch (code) {
    case ERRORS.windowTooLarge:
    case ERRORS.noMemory:
      return new CheckError(
        "limit",
        "The Zstandard wrapper needs a window of more than the limit of 128 MiB. Compress the file without --long.",
      );
    case ERRORS.dictionaryWrong:
      return new InflateFault("corrupt", "needs a dictionary, without which nobody can read it");
    case ERRORS.checksumWrong:
      return new InflateFault("corrupt", "does not match its own checksum, so it was damaged");
    default:
      return new InflateFault("corrupt", "is damaged");
  }
}

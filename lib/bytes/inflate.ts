import type { Gunzip } from "node:zlib";
import { codeOf, messageOf } from "../util/errors.ts";
import { KiB } from "./source.ts";

/** Deflate expands at most about a thousand times, so this bounds what one step can produce. */
const STEP = 16 * KiB;
const TRAILER = 8;

/** The compressed bytes are at fault, not the store. */
export class InflateFault extends Error {
  override name = "InflateFault";

  constructor(
    /** After "checksum" the content is whole, though it is not what was sent. */
    readonly kind: "cut" | "checksum" | "corrupt",
    message: string,
  ) {
    super(message);
  }

  static cut(): InflateFault {
    return new InflateFault("cut", "ends too early, so it was probably cut short");
  }
}

/** Inflates gzip, with any number of members, in bounded steps. It yields what it can before an `InflateFault`. */
export async function* gunzipped(input: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip } = await import("node:zlib");
  const gunzip = createGunzip({ chunkSize: 128 * KiB });
  const output: Buffer[] = [];
  let fault: InflateFault | undefined;
  let wake = () => {};
  let ended = false;
  gunzip.on("data", (chunk: Buffer) => output.push(chunk));
  gunzip.on("error", (error) => {
    fault = faultOf(error);
    wake();
  });
  gunzip.on("end", () => {
    ended = true;
    wake();
  });

  async function* step(act: (stream: Gunzip, done: () => void) => void): AsyncGenerator<Buffer> {
    if (ended) return;
    await new Promise<void>((resolve) => {
      wake = resolve;
      act(gunzip, () => resolve());
    });
    yield* output.splice(0);
    if (fault) throw fault;
  }

  const write = (bytes: Buffer) => step((stream, done) => stream.write(bytes, done));

  try {
    // zlib drops the output of the call that fails. So the steps do not depend on how the input is cut, and the last
    // bytes, which hold the checksum, go in alone.
    let held: Buffer = Buffer.alloc(0);
    for await (const chunk of input) {
      held = Buffer.concat([held, chunk]);
      for (; held.length >= STEP + TRAILER; held = held.subarray(STEP)) yield* write(held.subarray(0, STEP));
      if (ended) return;
    }
    yield* write(held.subarray(0, -TRAILER));
    yield* write(held.subarray(-TRAILER));
    yield* step((stream) => stream.end());
  } finally {
    gunzip.destroy();
  }
}

function faultOf(error: unknown): InflateFault {
  if (codeOf(error) === "Z_BUF_ERROR") return InflateFault.cut();
  if (/incorrect (data|length) check/.test(messageOf(error))) {
    return new InflateFault("checksum", "does not match its own CRC-32 and length, so it was damaged");
  }
  return new InflateFault("corrupt", `is damaged (${messageOf(error)})`);
}

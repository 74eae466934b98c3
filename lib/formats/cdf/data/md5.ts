import { createHash } from "node:crypto";
import type { Flaws } from "../flaws.ts";
import { MD5_LENGTH } from "../layout.ts";

/** Takes a whole file in order, and compares its last 16 bytes with the MD5 of the rest. */
export class Md5Check {
  readonly #hash = createHash("md5");
  #stored = "";
  #seen = 0;

  constructor(readonly end: number) {}

  readonly observe = (chunk: Buffer): void => {
    const covered = Math.max(0, this.end - MD5_LENGTH - this.#seen);
    this.#hash.update(chunk.subarray(0, covered));
    this.#stored += chunk.subarray(covered).toString("hex");
    this.#seen += chunk.length;
  };

  finish(flaws: Flaws): void {
    const found = this.#hash.digest("hex");
    if (found === this.#stored) return;
    const message = `The file ends with the MD5 checksum ${this.#stored}, but its bytes give ${found}: it has changed since it was written.`;
    flaws.note("md5", message, { offset: this.end - MD5_LENGTH });
  }
}

import { createHash } from "node:crypto";
import { MD5_LENGTH } from "../layout.ts";
import type { CdfFile } from "../model.ts";

/** Takes a whole file in order, and gives its last 16 bytes and the MD5 of the rest. */
export class Md5Sum {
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

  finish(): CdfFile["md5"] {
    return { stored: this.#stored, computed: this.#hash.digest("hex") };
  }
}

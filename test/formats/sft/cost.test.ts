import { expect, test } from "vitest";
import { inspect } from "../../../lib/engine/inspect.ts";
import { DEFAULT_SETTINGS } from "../../../lib/engine/settings.ts";
import { formats } from "../../../lib/formats/index.ts";
import { sparseTransport } from "../../support/sparse.ts";
import { large } from "./build.ts";

const BLOCK = large.block(0).length;

/** Its blocks are made when they are asked for. */
const gigabyte = {
  length: BLOCK * Math.ceil(1e9 / BLOCK),
  *chunks(start, end) {
    for (let index = Math.floor(start / BLOCK); index * BLOCK < Math.min(end, this.length); index++) {
      yield large.block(index).subarray(Math.max(0, start - index * BLOCK), end - index * BLOCK);
    }
  },
};

test("a gigabyte takes at most four requests and 2 MiB at header depth", async () => {
  const { verdict } = await inspect(
    { key: large.name, connect: () => sparseTransport(gigabyte) },
    formats,
    DEFAULT_SETTINGS,
  );
  expect(verdict).toMatchObject({ format: "sft", depth: "header", status: "warn" });
  expect(verdict.io.requests).toBeLessThanOrEqual(4);
  expect(verdict.io.bytes).toBeLessThanOrEqual(2 ** 21);
});

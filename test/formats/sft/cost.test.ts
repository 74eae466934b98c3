import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { large } from "./build.ts";

test("a gigabyte takes at most four requests and 2 MiB at header depth", async () => {
  const start = Buffer.concat([Buffer.from(large.head), large.block(0)]);
  const { verdict } = await judge(start, {
    name: large.name,
    depth: "header",
    length: start.length * Math.ceil(1e9 / start.length),
  });
  expect([verdict.format, verdict.reason]).toEqual(["sft", undefined]);
  expect(verdict.io.requests).toBeLessThanOrEqual(4);
  expect(verdict.io.bytes).toBeLessThanOrEqual(2 ** 21);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { Walk } from "../../../lib/formats/sft/walk.ts";
import { faultsOf, judge } from "../../support/judge.ts";
import { assembled } from "../shared/build.ts";
import { block, large, merged, START, slowCrc } from "./build.ts";

test("the builder's checksum gives the check value", () => {
  expect(slowCrc(Buffer.from("123456789"))).toBe(0x46f6a9388a5beffen);
});

test("blocks read back with the right checksum, however the bytes are divided", () => {
  const sample = fc.float({ noNaN: true, noDefaultInfinity: true });
  const fields = fc.record({
    big: fc.boolean(),
    comment: fc.nat(3).map((words) => "\0".repeat(8 * words)),
    samples: fc.array(fc.tuple(sample, sample), { minLength: 1 }).map((pairs) => pairs.flat()),
  });
  const property = fc.property(
    fc.array(fields, { minLength: 1, maxLength: 4 }),
    fc.integer({ min: 1, max: 200 }),
    (blocks, step) => {
      const [bytes, seen] = [merged(...blocks), []];
      const walk = new Walk((each) => seen.push(each));
      for (let at = 0; at < bytes.length; at += step) walk.add(bytes.subarray(at, at + step));
      expect(walk.close()).toEqual({ kind: "clean" });
      expect(seen.map(({ nsamples }) => 2 * nsamples)).toEqual(blocks.map(({ samples }) => samples.length));
      for (const { crc64, data } of seen) expect(data).toMatchObject({ crc64, notFinite: 0 });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("the sidecar has the span in UTC, the band and the fields of a public name", async () => {
  const { metadata } = await judge(merged({}, {}), { name: `H-2_H1_1800SFT_O4RUN+R2+CSTRAIN+WRECT-${START}-3600.sft` });
  expect(metadata).toMatchObject({
    summary: {
      mission: "O4 RUN",
      instrument: "H1",
      time: { start: "2019-11-14T20:53:02", end: "2019-11-14T21:53:02" },
    },
    attributes: { window: "RECT", comment: "made" },
    band: { low: 10, high: 18_001 / 1800 },
    publication: { revision: 2, channel: "STRAIN" },
    blockCount: 2,
  });
});

test("at header depth a few blocks give the count, and show a cut", async () => {
  const file = assembled(large, 12);
  const options = { name: `H-13_H1_1800SFT-${START}-21600.sft`, depth: "header" };
  const { verdict } = await judge(file, options);
  expect(faultsOf(verdict)).toEqual(["sft.name-count"]);
  expect(verdict.io.bytes).toBeLessThan(200_000);
  expect(faultsOf((await judge(file.subarray(0, -100), options)).verdict)).toEqual(["sft.length"]);
});

test("at header depth, blocks of different lengths are left to a deep check", async () => {
  const file = Buffer.concat([large.block(0, { comment: "" }), ...[1, 2, 3, 4].map((index) => large.block(index))]);
  const options = { name: `H-5_H1_1800SFT-${START}-9000.sft` };
  const { verdict } = await judge(file, { ...options, depth: "header" });
  expect(verdict.findings).toEqual([]);
  expect(verdict.skipped).toContainEqual({
    rules: expect.arrayContaining(["sft.length"]),
    reason: expect.stringContaining("only a deep check"),
  });
  expect((await judge(file, options)).verdict).toMatchObject({ status: "pass", skipped: [] });
});

test("an array of doubles that starts with 2 is no SFT", async () => {
  expect((await judge(Buffer.from(Float64Array.of(2, 3, 4, 5, 6, 7, 8).buffer))).verdict.format).toBeNull();
  expect((await judge(block())).verdict.format).toBe("sft");
});

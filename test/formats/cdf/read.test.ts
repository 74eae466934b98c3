import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MiB } from "../../../lib/bytes/source.ts";
import { inflated } from "../../../lib/formats/cdf/compression/inflate.ts";
import { MOST_ATTRIBUTES } from "../../../lib/formats/cdf/read-attributes.ts";
import { instantOf } from "../../../lib/formats/cdf/times.ts";
import { ENCODINGS, EPOCH, EPOCH16, epoch16Of, TT2000 } from "../../../lib/formats/cdf/types.ts";
import { faultsOf, judge } from "../../support/judge.ts";
import { cdf, compressed, poked, typed } from "./build.ts";
import { COMPRESSORS } from "./compress.ts";
import { istp, solo, TIME_FILL, times } from "./samples.ts";

const check = ({ file, name }, settings) => judge(file, { name, ...settings });
const SEEDED = { seed: 6, numRuns: 60 };

describe("what the builder writes reads back", () => {
  const method = fc.constantFrom(undefined, 1, 2, 3, 5);
  const layout = fc.record({
    version: fc.constantFrom([3, 9], [2, 7], [2, 5], [2, 4]),
    encoding: fc.constantFrom(...ENCODINGS.keys()),
    flags: fc.constantFrom(2, 3),
    md5: fc.boolean(),
    compression: method,
  });
  const storage = fc.record({ r: fc.boolean(), nested: fc.boolean(), compression: method });
  const seconds = fc.uniqueArray(fc.nat(59), { minLength: 2, maxLength: 20 });

  test("in every version, encoding and compression", () =>
    fc.assert(
      fc.asyncProperty(layout, storage, seconds, fc.integer(), async (options, stored, list, integer) => {
        const records = list.toSorted((one, other) => one - other);
        const file = cdf({
          ...options,
          globals: {
            Text: ["Größe", "two"],
            Numbers: [typed("INT4", integer), typed("REAL8", integer / 8), typed("REAL4", 0.1, -2.5)],
          },
          variables: {
            T: {
              ...stored,
              type: "TT2000",
              records: times(...records),
              blocks: [
                [1, records.length - 1],
                [0, 0],
              ],
            },
          },
        });
        const { verdict, metadata } = await judge(file);
        const [start, end] = [records[0], records.at(-1)].map(
          (second) => `2022-03-31T00:00:${String(second).padStart(2, "0")}`,
        );
        expect(verdict.status).toBe("pass");
        expect(metadata.attributes).toEqual({ Text: ["Größe", "two"], Numbers: [integer, integer / 8, [0.1, -2.5]] });
        expect(metadata.summary.time).toEqual({ start, end, scale: "UTC", source: "T" });
      }),
      SEEDED,
    ));

  test.each([
    [1, "run-length"],
    [2, "Huffman"],
    [3, "adaptive Huffman"],
  ])("by method %i, in chunks of any size", async (code, name) => {
    // Long enough for the adaptive tree to halve its weights.
    const bytes = Buffer.from(fc.sample(fc.oneof(fc.constant(0), fc.nat(255)), { seed: 6, numRuns: 40_000 }));
    const packed = COMPRESSORS[code](bytes);
    const chunks = [];
    for await (const chunk of inflated(
      name,
      [packed.subarray(0, 1), packed.subarray(1, 150), packed.subarray(150)],
      bytes.length,
    ))
      chunks.push(chunk);
    expect(Buffer.concat(chunks).equals(bytes)).toBe(true);
  });
});

test.each([
  [TT2000, 0n, "2000-01-01T11:58:55.816"],
  [TT2000, 536_500_867_184_000_000n, "2016-12-31T23:59:59"],
  [TT2000, 536_500_868_684_000_001n, "2016-12-31T23:59:60.500000001"],
  [TT2000, 536_500_869_184_000_000n, "2017-01-01T00:00:00"],
  [TT2000, -946_727_959_814_622_001n, "1970-01-01T00:00:00"],
  [TT2000, TIME_FILL, undefined],
  [EPOCH, 62_167_219_200_001, "1970-01-01T00:00:00.001"],
  [EPOCH, -1e31, undefined],
  [EPOCH16, epoch16Of(62_167_219_200, 1), "1970-01-01T00:00:00.000000000001"],
])("time %#", (type, value, iso) => expect(instantOf(type, value)?.iso).toBe(iso));

describe("the sidecar", () => {
  test("of an ISTP file", async () => {
    const { verdict, metadata } = await check(istp(), { depth: "header" });
    expect(verdict.findings).toEqual([]);
    expect(metadata.summary).toEqual({
      title: "Magnetic field",
      mission: "Demonstrator",
      instrument: "Magnetometer",
      time: { start: "2022-03-31T00:00:00", end: "2022-03-31T00:02:00", scale: "UTC", source: "EPOCH", sampled: true },
      extent: null,
    });
    expect(metadata.variables[1]).toMatchObject({
      name: "B",
      type: "CDF_REAL4",
      shape: [3],
      records: 3,
      role: "data",
      units: "nT",
    });
    expect(metadata.conventions.istp).toMatchObject({ dataset: "demo_mag_l2", version: "01" });
  });

  test("of a Solar Orbiter file", async () => {
    const { verdict, metadata } = await check(solo({ globals: { TIME_MAX: "2022-03-31T23:59:59Z" } }));
    expect(verdict.findings).toEqual([]);
    expect(verdict.profiles.map(({ id }) => id)).toEqual(["cdf", "istp", "solo-cdf"]);
    expect(metadata.summary.time.end).toBe("2022-03-31T23:59:59");
    expect(metadata.conventions["solo-cdf"]).toMatchObject({ level: "L2", descriptor: "mag-rtn", version: "01" });
  });

  test("leaves fill, unwritten and spare records out of the time span", async () => {
    const T = {
      type: "TT2000",
      sparse: 1,
      records: [0n, TIME_FILL, ...times(1, 0, 3), TIME_FILL, ...times(9)],
      blocks: [
        [4, 6],
        [1, 2],
      ],
      lastRecord: 5,
    };
    const { metadata } = await judge(cdf({ variables: { T } }));
    expect(metadata.summary.time).toMatchObject({ start: "2022-03-31T00:00:01", end: "2022-03-31T00:00:03" });
  });

  test("splits an entry of several strings", async () => {
    const { metadata } = await judge(cdf({ globals: { A: { ...typed("CHAR", "one\\N two"), strings: 2 } } }));
    expect(metadata.attributes.A).toEqual(["one", "two"]);
  });
});

test("a netCDF file is netCDF, even with the ending .cdf", async () => {
  expect((await judge("CDF\x01\0\0\0\0", { name: "a.cdf" })).verdict.format).toBe("netcdf");
});

test("a broken list is one finding, and the conventions are listed as skipped", async () => {
  const { file, name } = solo();
  const { verdict } = await judge(poked(file, "ADR TEXT", 16, 1e6), { name });
  expect(faultsOf(verdict)).toEqual(["cdf.record-bounds"]);
  expect(verdict.skipped.flatMap(({ rules }) => rules)).toContain("solo-cdf.global-required");
});

test("a large file costs a few small reads at header depth", async () => {
  const large = { type: "CHAR", length: 4 * MiB, records: ["x"] };
  const file = cdf({ variables: { A: large, B: large, T: { type: "TT2000", records: times(0, 1) } } });
  const { verdict, metadata } = await judge(file, { depth: "header" });
  expect(metadata.summary.time.end).toBe("2022-03-31T00:00:01");
  expect(verdict.io.requests).toBeLessThanOrEqual(4);
  expect(verdict.io.bytes).toBeLessThan(MiB / 2);
});

describe("data that inflate without bound", () => {
  const bomb = (mebibytes) => Buffer.concat(new Array(mebibytes).fill(gzipSync(Buffer.alloc(MiB))));

  test("are a fault where they pass their declared length", async () => {
    const variables = { A: { type: "INT1", records: [1], compression: 5, packed: bomb(4096) } };
    expect(faultsOf((await judge(cdf({ variables }))).verdict)).toEqual(["cdf.variable-inflate"]);
    expect(faultsOf((await judge(compressed(cdf(), 5, { packed: bomb(4096) }))).verdict)).toEqual(["cdf.file-inflate"]);
  });

  test("are unchecked where that length is past the limit", async () => {
    const { verdict } = await judge(compressed(cdf(), 5, { packed: bomb(4096), length: 4096 * MiB }));
    expect(verdict).toMatchObject({
      status: "unchecked",
      reason: { code: "limit", message: expect.stringContaining("256 MiB") },
    });
  });
});

test("too many attributes are unchecked", async () => {
  const globals = Object.fromEntries(Array.from({ length: MOST_ATTRIBUTES + 1 }, (_, at) => [`A${at}`, []]));
  expect((await judge(cdf({ globals }))).verdict.reason).toMatchObject({
    code: "limit",
    message: expect.stringContaining("5,000 attributes"),
  });
});

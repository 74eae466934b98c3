import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inspect } from "../../lib/engine/inspect.ts";
import { DEFAULT_SETTINGS } from "../../lib/engine/settings.ts";
import { formats } from "../../lib/formats/index.ts";
import { faultsOf, judge } from "../support/judge.ts";
import { seeded } from "../support/random.ts";
import { sparse, sparseTransport } from "../support/sparse.ts";
import { dataRecords, dataset, dimgroup1, object, REAL } from "./df/build.ts";
import { levelZero, quality, sirius, wideband, written } from "./istp-lz/build.ts";
import { DATA, header, lvo, NAME } from "./sfdu/build.ts";
import { image } from "./xas/build.ts";

const SEEDED = { seed: 8, numRuns: 30 };
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), SEEDED);

/** The sidecar of a file that must have no fault, plain or inside gzip. */
async function sidecarOf(file, name, isZipped = false) {
  const { verdict, metadata } = await judge(isZipped ? gzipSync(file) : file, { name });
  expect([verdict.status, faultsOf(verdict)]).toEqual(["pass", []]);
  return metadata;
}

describe("what the builders write reads back", () => {
  test("sfdu", () =>
    holds(
      fc.array(fc.stringMatching(/^[ -!#-~]{0,200}$/), { minLength: 1 }),
      fc.boolean(),
      async (comments, isZipped) => {
        const metadata = await sidecarOf(
          header({}, { more: comments.map((text) => `COMMENT = "${text}";`) }),
          NAME,
          isZipped,
        );
        expect(metadata.attributes.Comment).toEqual(comments);
        expect(metadata.references).toEqual([{ name: DATA, shortName: "95011501.DAT" }]);
        expect(metadata.summary).toMatchObject({
          mission: "WIND",
          instrument: "KON",
          time: { start: "1995-01-15T00:00:01", end: "1995-01-15T00:03:05" },
        });
      },
    ));

  test("istp-lz", () =>
    holds(fc.integer({ min: 1, max: 120 }), fc.boolean(), fc.boolean(), async (frames, isLittle, isZipped) => {
      expect(await sidecarOf(levelZero({ frames, isLittle }), DATA, isZipped)).toMatchObject({
        summary: { mission: "WIND", instrument: "KON", time: { start: "1995-01-15T00:00:01" } },
        byteOrder: isLittle ? "little-endian" : "big-endian",
        attributes: { frames },
      });
    }));

  test.each([
    ["GEOTAIL", "GE_LZ_MGF", { spacecraft: 24, instrument: [3, "MGF"], length: 560 + 512 * 8 }],
    ["POLAR", "PO_LZ_UVI", { spacecraft: 26, instrument: [6, "UVI"], length: 300 + 250 * 58 }],
  ])("istp-lz of %s", async (mission, stem, options) => {
    expect(await sidecarOf(levelZero(options), `${stem}_19950115_V01.DAT`)).toMatchObject({
      summary: { mission, instrument: options.instrument[1] },
    });
  });

  test.each([
    ["qa", quality(false), "95011501.DAT", "1995-01-15T00:01:33"],
    ["sirius", sirius(), "92092201.S01", "1992-09-22T00:00:00.511"],
    ["wideband", wideband(), "96041001.I00", "1996-04-10T00:59:59.999"],
  ])("istp-lz of the kind %s", async (kind, file, name, end) => {
    expect(await sidecarOf(file, name)).toMatchObject({ kind, summary: { time: { end } } });
  });

  test("xas", () =>
    holds(
      fc.constantFrom("SUN", "DEC", "VAX"),
      fc.integer({ min: -9999, max: 9999 }),
      fc.boolean(),
      async (system, N, isZipped) => {
        expect(await sidecarOf(image({ N, R: { real: N / 10 } }, { system }), "sample", isZipped)).toMatchObject({
          summary: { title: "Crab", mission: "SAX", instrument: "MECS", time: { start: "1996-08-31T00:00:00" } },
          attributes: { N, R: N / 10, HISTORY: ["made"] },
        });
      },
    ));

  test("df", () => {
    const encoding = fc.record({
      rechdr: fc.constantFrom(1, 3),
      swapsBytes: fc.boolean(),
      swapsWords: fc.boolean(),
      long: fc.constantFrom(4, 8),
    });
    return holds(
      fc.oneof(encoding, fc.constant({ rechdr: 0 })),
      fc.integer({ min: 1, max: 20 }),
      fc.boolean(),
      async (options, points, isZipped) => {
        const file = dataset(object({ latitude: dimgroup1(1, { points }), data: dataRecords(3, 8 * points) }), options);
        expect(await sidecarOf(file, "T___I91072212.NMC", isZipped)).toMatchObject({
          summary: {
            time: { start: "1991-07-22T12:00:00" },
            extent: { west: -10, east: -5, south: -10, north: 5 * points - 15 },
          },
          variables: [{ source: 7, records: 3 }],
        });
      },
    );
  });

  test.each([
    ["IEEE", { 15: 0x11 }, "c1280000"],
    ["VAX", { 15: 0x22 }, "28c20000"],
    ["IBM", { 15: 0x33 }, "c1a80000"],
    ["Cray", { 13: 64, 15: 0x44 }, "c004a80000000000"],
  ])("df with %s reals", async (_, fields, hex) => {
    const real = Buffer.from(hex, "hex");
    const time = [
      [32, 0, 0, 0, REAL, 0, 0, 1, 0, 0],
      [35, 2, 0, real, real],
    ];
    const { variables } = await sidecarOf(
      dataset(object({ time, data: dataRecords(3, 4 * real.length) }), { test: fields }),
      "a",
    );
    expect(variables[0].dimensions[2].range).toEqual([-31.5, -10.5]);
  });
});

describe("at header depth", () => {
  async function checked(key, size, parts, budget) {
    const subject = { key, connect: () => sparseTransport(sparse(size, parts)) };
    return (await inspect(subject, formats, { ...DEFAULT_SETTINGS, depth: "header", budget })).verdict;
  }
  const GB = 2 ** 30;
  const gigabyte = {
    sfdu: () => ["A.SFD", GB, [[0, Buffer.from("CCSD3ZF0000100000001NJPL3IF0PDS200000001")]]],
    xas() {
      const file = image({ NAXIS2: GB / 32 }, { rows: GB / 32 });
      return [
        "sample",
        GB + file.length - 64,
        [
          [0, file.subarray(0, 32)],
          [GB + 32, file.subarray(96)],
        ],
      ];
    },
    df() {
      const records = object({
        dimspec2: [[22, 0, 0, 2, 1024]],
        latitude: dimgroup1(1, { points: 2 ** 17 }),
        data: [],
      });
      const [head, type, length] = [dataset(records), Buffer.from([0, 0, 0, 100]), 2 ** 20 + 4];
      return [
        "a",
        head.length + 1024 * length,
        [
          [0, head],
          [head.length, type],
          [head.length + 1023 * length, type],
        ],
      ];
    },
    "istp-lz"() {
      const [file, frames] = [levelZero({ frames: 2 }), 400_000];
      const last = written(file.subarray(2 * 2792), { 4: frames + 1 });
      return [
        DATA,
        (frames + 1) * 2792,
        [
          [0, written(file, { 20: frames + 1, 84: frames })],
          [frames * 2792, last],
        ],
      ];
    },
  };

  test.each(Object.keys(gigabyte))("a gigabyte of %s takes at most four requests", async (format) => {
    const verdict = await checked(...gigabyte[format]());
    expect(verdict).toMatchObject({ format, status: expect.stringMatching(/pass|warn/) });
    expect(verdict.io.requests).toBeLessThanOrEqual(4);
  });

  test("a rule that needs every record is listed as skipped", async () => {
    const { verdict } = await judge(wideband(), { name: "96041001.I00", depth: "header" });
    expect(verdict.skipped.flatMap(({ rules }) => rules)).toContain("istp-lz.wideband-frame-totals");
  });

  test("the budget ends a walk over labels that lie far apart, and the verdict says so", async () => {
    const label = Buffer.from("CCSD1I00000109999980");
    const parts = Array.from({ length: 100 }, (_, index) => [index * 1e7 + 20, label]);
    const verdict = await checked("A.SFD", 1e9 + 20, [[0, Buffer.from(lvo("CCSD1Z000001", ""))], ...parts], {
      requests: 10,
    });
    expect(verdict).toMatchObject({ status: "unchecked", reason: { code: "limit" } });
  });
});

test("no unrelated file is claimed", () => {
  const signatures = formats.filter(({ id }) => ["sfdu", "istp-lz", "xas", "df"].includes(id));
  const random = seeded(8);
  const filled = (next) => Buffer.from(Array.from({ length: random(600) }, (_, at) => next(at)));
  const makers = [
    () => filled(() => random(256)),
    () => filled(() => 32 + random(95)),
    () => filled((at) => (at % 4 === 0 ? random(30) : 0)),
    () =>
      written(Buffer.alloc(100), {
        0: 24 + random(3),
        4: 1 + random(12),
        8: `X${random(90) + 10}`,
        12: 2 + random(99),
      }),
    () => Buffer.concat([Buffer.from("PK\x03\x04"), filled(() => 32), dataset()]),
    () => Buffer.from("XAS spectrum of CCSD1Z, 47 F3 46 E3"),
  ];
  const names = ["font.sfd", "a.dat", "a.xas", "a.df", "12345678.DAT", "PO_WB_notes.pdf"];
  const claims = Array.from({ length: 3000 }, (_, index) => {
    const probe = { head: makers[index % makers.length](), name: names[random(names.length)], size: undefined };
    return signatures.filter(
      (each) =>
        each.recognise(probe) ||
        each.claimsName?.(probe.name) ||
        each.endings.some((ending) => probe.name.endsWith(ending)),
    );
  });
  expect(claims.flat()).toEqual([]);
});

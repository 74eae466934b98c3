import fc from "fast-check";
import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { SUMMED } from "../../support/samples.ts";
import { binaryTable, fits, image, imageExtension, primary, raw } from "./build.ts";

const metadataOf = async (file) => (await judge(file)).metadata;

test("the summary takes each field from the first HDU that has it", async () => {
  const events = {
    EXTNAME: "EVENTS",
    INSTRUME: "ACIS",
    TIMESYS: "TT",
    MJDREFI: 50814,
    MJDREFF: 0,
    TSTART: 86_400,
    TSTOP: 90_000,
  };
  const { summary, hdus } = await metadataOf(
    fits(
      primary({ TELESCOP: "CHANDRA", OBJECT: "" }),
      binaryTable({ TIME: { form: "D", unit: "s" } }, { keywords: events }),
    ),
  );
  expect(summary).toEqual({
    title: null,
    mission: "CHANDRA",
    instrument: "ACIS",
    time: {
      start: "1998-01-02T00:00:00",
      end: "1998-01-02T01:00:00",
      scale: "TT",
      source: "TSTART, TSTOP, MJDREFI, MJDREFF",
    },
    extent: null,
  });
  expect(hdus[1]).toMatchObject({
    kind: "binary-table",
    rows: 1,
    data: { offset: 5760, bytes: 8 },
    columns: [{ name: "TIME", format: "D", unit: "s" }],
  });
});

test("long strings, HIERARCH, empty values and 64-bit integers reach the sidecar", async () => {
  const cards = [
    { BZERO: 2n ** 63n, EMPTY: raw("") },
    "NOTE    = 'it''s &'",
    "CONTINUE  'long'",
    "HIERARCH ESO  DET = 1.5D1",
  ];
  expect((await metadataOf(image(cards))).attributes).toMatchObject({
    BZERO: "9223372036854775808",
    EMPTY: null,
    NOTE: "it's long",
    "ESO DET": 15,
  });
});

test("checksums are described as verified only after a deep check", async () => {
  expect((await metadataOf(SUMMED)).hdus[0].checksum).toBe("matches");
  expect((await judge(SUMMED, { depth: "header" })).metadata.hdus[0].checksum).toBe("not verified");
});

test("what the builder writes reads back", async () => {
  const value = fc.oneof(
    fc.boolean(),
    fc.integer(),
    fc.stringMatching(/^[ -~]{0,30}[!-~]$/),
    fc.double({ min: 1e-9, max: 1e9, noNaN: true }),
  );
  const hdu = fc.record({
    BITPIX: fc.constantFrom(8, 16, 64, -32),
    NAXIS1: fc.nat(900),
    own: fc.dictionary(fc.stringMatching(/^Q[A-Z0-9_-]{0,7}$/), value, { maxKeys: 50 }),
  });
  const readsBack = async (wanted) => {
    const { verdict, metadata } = await judge(
      fits(primary(), ...wanted.map(({ own, ...shape }) => imageExtension({ ...shape, ...own }))),
    );
    expect(verdict.status).toBe("pass");
    expect(metadata.hdus.slice(1)).toMatchObject(
      wanted.map(({ BITPIX, NAXIS1, own }) => ({ bitpix: BITPIX, shape: [NAXIS1, 2], keywords: { ...own } })),
    );
  };
  await fc.assert(fc.asyncProperty(fc.array(hdu, { maxLength: 4 }), readsBack), { seed: 1, numRuns: 60 });
});

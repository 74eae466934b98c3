import fc from "fast-check";
import { expect, test } from "vitest";
import { MemoryTransport } from "../../../lib/bytes/memory-transport.ts";
import { identify } from "../../../lib/engine/inspect.ts";
import { DEFAULT_SETTINGS } from "../../../lib/engine/settings.ts";
import { formats } from "../../../lib/formats/index.ts";
import { judge } from "../../support/judge.ts";
import { viewed } from "../../support/viewed.ts";
import { ames } from "../ames/build.ts";
import { dataset } from "./build.ts";

const judged = ({ file, ...options }) => judge(file, options);

test("the sidecar has the scan, its time, its position and its data file", async () => {
  const { verdict, metadata } = await judged(
    dataset({ "DATE-OBS": "'01/04/84'", "UT-START": 3600, LII: 209, BII: -19.4 }),
  );
  expect(verdict).toMatchObject({ status: "pass", format: "idfits", companions: [{ name: "1098.DAT", found: true }] });
  expect(metadata).toMatchObject({
    summary: {
      title: "ORION",
      time: { start: "1984-04-01T01:00:00" },
      extent: { system: "galactic", center: [209, -19.4] },
    },
    data: { file: "1098.DAT", bytes: 512, shape: [100, 2] },
  });
});

test("the ending alone is no claim", async () => {
  expect((await judge("100 2 360 650000\n", { name: "100.hea" })).verdict.reason.code).toBe("unknown-format");
});

test("an array of values reads back across CONTINUE records", async () => {
  const value = fc.oneof(
    fc.integer(),
    fc.boolean(),
    fc.string({ maxLength: 20 }).map((text) => text.trimEnd()),
  );
  const written = (each) =>
    typeof each === "string" ? `'${each.replaceAll("'", "''")}'` : ({ true: "T", false: "F" }[each] ?? each);
  const property = fc.asyncProperty(fc.array(value, { minLength: 2 }), async (values) => {
    const lines = values.map((each, at) => `${at ? "CONTINUE" : "LIST    ="} ${written(each)} / note`);
    expect((await judged(dataset({}, { lines: [...lines, "END"] }))).metadata.attributes.LIST).toEqual(values);
  });
  await fc.assert(property, { seed: 5, numRuns: 50 });
});

test("the view gives each keyword's line, and the array with its slowest axis first", async () => {
  const { file, ...options } = dataset({ BUNIT: "'K'" });
  const [root] = (await viewed(file, options)).view.parts;
  expect([root.placeOf("OBJECT").where, root.placeOf("RA2000").where]).toEqual([
    { line: 7, keyword: "OBJECT" },
    { keyword: "RA2000" },
  ]);
  expect(root.variables).toMatchObject([
    { type: "integer", units: "K", dimensions: [{ name: "PHASE", length: 2 }, { length: 100 }] },
  ]);
});

const DATA = Buffer.alloc(512, 7);
const header = (keywords) => dataset(keywords).file;

test.each([[[]], [["idfits"]]])(
  "the data of a pair pass, whatever else is wrong in the header, with %j required",
  async (require) => {
    const beside = { "1098.HEA": header({ OBJECT: "ORION" }) };
    const { verdict } = await judge(DATA, { name: "1098.DAT", beside, require });
    expect(verdict).toMatchObject({
      format: "idfits",
      status: "pass",
      findings: [],
      companions: [{ name: "1098.HEA", found: true }],
    });
  },
);

test("the function for such data is chosen by their header too", async () => {
  const files = new Map([
    ["7.dat", DATA],
    ["7.hea", Buffer.from(header())],
  ]);
  const subject = { key: "7.dat", connect: () => new MemoryTransport("7.dat", files) };
  expect((await identify(subject, formats, DEFAULT_SETTINGS)).format).toBe("idfits");
});

test.each([
  ["no header", {}],
  ["a header of another field", { "1098.HEA": "1098 2 360 650000\n" }],
  ["a header that declares no data", { "1098.HEA": header({ NAXIS: 0 }) }],
  ["a header that does not say how large they are", { "1098.HEA": header({ BITPIX: 7 }) }],
])("data with %s are unchecked, until that changes", async (_, beside) => {
  const { verdict } = await judge(DATA, { name: "1098.DAT", beside });
  expect(verdict).toMatchObject({
    status: "unchecked",
    reason: { code: "unknown-format" },
    companions: [{ name: "1098.HEA" }],
  });
});

test("a .DAT file of another format is that, and costs no look for a header", async () => {
  const { verdict } = await judge(ames(), { name: "1098.DAT", beside: { "1098.HEA": header() } });
  expect([verdict.format, verdict.companions]).toEqual(["ames", undefined]);
});

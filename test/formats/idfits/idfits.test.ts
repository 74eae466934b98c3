import fc from "fast-check";
import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { viewed } from "../../support/viewed.ts";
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

import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../../lib/formats/cef/format.ts";
import { faultsOf, judge } from "../../support/judge.ts";
import { cef, cef1, ENERGY, FLUX, meta, NAME, second, TIME, variable } from "./build.ts";

const SPLIT = cef({ variables: ['INCLUDE = "a.ceh"'], data: [`${second(1)}, 1, 2 $`, `${second(2)}, 1 $`] });

test("included headers give the variables and the summary", async () => {
  const beside = {
    "a.ceh": ["INCLUDE = b.ceh", TIME, FLUX, ENERGY].join("\n"),
    "b.ceh": meta("MISSION", 'ENTRY = "Cluster"'),
  };
  const { verdict, metadata } = await judge(SPLIT, { name: NAME, beside });
  expect(faultsOf(verdict)).toEqual(["cef.record-length"]);
  expect(metadata).toMatchObject({
    summary: {
      title: "Flux, of ! ions",
      mission: "Cluster",
      time: { start: "2005-06-10T00:00:01", end: "2005-06-10T00:00:02" },
    },
    includes: ["a.ceh", "b.ceh"],
    variables: [{ name: "time" }, { name: "flux", shape: [2], units: "nT" }, { name: "energy", recordVarying: false }],
  });
});

test("without its header the records are listed as skipped, and the verdict waits for it", async () => {
  const { verdict } = await judge(SPLIT, { name: NAME });
  expect(faultsOf(verdict)).toEqual(["cef.include-found"]);
  expect(verdict.skipped).toEqual([
    { rules: expect.arrayContaining(["cef.record-length"]), reason: expect.stringContaining("a.ceh") },
  ]);
  expect(verdict.companions).toMatchObject([{ name: "a.ceh", found: false }]);
});

test("records read back whatever their quoted text holds and wherever their lines are broken", async () => {
  const text = fc.array(fc.constantFrom(..."a ,!$\\")).map((all) => all.join(""));
  const gap = fc.constantFrom(",", " ,\t", ",\n", "\n,", ", ! note\n");
  const property = fc.asyncProperty(fc.array(fc.tuple(gap, text), { maxLength: 40 }), async (records) => {
    const data = records.map(([comma, value], index) => `${second(index)}${comma}"${value}" $`);
    const { verdict, metadata } = await judge(cef({ variables: [TIME, variable("note", "VALUE_TYPE = CHAR")], data }), {
      name: NAME,
    });
    expect(faultsOf(verdict)).toEqual([]);
    expect(metadata.records).toBe(records.length);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

const folderOf = (files) => ({
  "cef.include-folder": new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
});
const missionIn = (name) => meta("MISSION", `ENTRY = "${name}"`);

test("an included header comes from beside the file, and else from the policy's folder", async () => {
  const policyFiles = folderOf({
    "a.ceh": ["INCLUDE = b.ceh", TIME, FLUX, ENERGY].join("\n"),
    "b.ceh": missionIn("Shared"),
  });
  const shared = await judge(SPLIT, { name: NAME, policyFiles });
  expect([faultsOf(shared.verdict), shared.metadata.summary.mission]).toEqual([["cef.record-length"], "Shared"]);
  const own = await judge(SPLIT, { name: NAME, policyFiles, beside: { "b.ceh": missionIn("Own") } });
  expect(own.metadata.summary.mission).toBe("Own");
  expect((await judge(SPLIT, { name: NAME })).verdict.findings[0].message).toContain("cef.include-folder");
});

const [OLD_HEADER] = cef1().replace(/^.*\n/, "").split("Start_data");

test.each([
  ["SC_B_19950123.cef", { beside: { "SC_B_19950123.ceh": OLD_HEADER, "SC_B.ceh": "Start_variable = other" } }],
  ["SC_B_19950123_V01.cef.gz", { beside: { "SC_B.ceh": OLD_HEADER } }],
  ["scb19950123.cef", { beside: { "scb.ceh": OLD_HEADER } }],
  ["SC_B_19950123.cef", { beside: { "SC_B.ceh": missionIn("No variables"), "SC.ceh": OLD_HEADER } }],
  ["SC_B_19950123.cef", { policyFiles: folderOf({ "SC_B.ceh": OLD_HEADER }) }],
])("%s finds its detached header", async (name, options) => {
  const file = `${second(1)}\n`;
  const { verdict, metadata } = await judge(name.endsWith(".gz") ? gzipSync(file) : file, { name, ...options });
  expect([verdict.status, metadata.summary.time.source]).toEqual(["pass", "epoch"]);
});

test("a detached header in CEF-2 gives the dialect and the end of the data", async () => {
  const [header, data] = cef()
    .replace(/^.*\n/, "")
    .split(/(?<=DATA_UNTIL = END\n)/);
  const { verdict, metadata } = await judge(data, { name: NAME, beside: { "C1_CP_DEMO.ceh": header } });
  expect([verdict.status, metadata.dialect, metadata.records]).toEqual(["pass", "CEF-2", 2]);
});

test.each([
  [0, 9, { start: "2005-06-10T00:00:00", end: "2005-06-10T00:00:09", source: "FILE_TIME_SPAN" }],
  [0, 1, { end: "2005-06-10T00:00:02", source: "time" }],
  [9, 0, { end: "2005-06-10T00:00:02", source: "time" }],
  [5, 9, null],
])("records at 1 s and 2 s, and a stated span from %i to %i", async (start, stop, time) => {
  const header = [meta("FILE_TIME_SPAN", "VALUE_TYPE = ISO_TIME_RANGE", `ENTRY = ${second(start)}/${second(stop)}`)];
  expect((await judge(cef({ header }), { name: NAME })).metadata.summary).toMatchObject({ time });
});

test("a file in the policy's folder must be a header", () => {
  const problemWith = (text) => format.problemWithPolicyFile("cef.include-folder", Buffer.from(text));
  expect([problemWith(TIME), problemWith("<html>")]).toEqual([undefined, expect.stringContaining("web page")]);
});

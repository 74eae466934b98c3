import fc from "fast-check";
import { expect, test } from "vitest";
import { faultsOf, judge } from "../../support/judge.ts";
import { cef, ENERGY, FLUX, meta, NAME, second, TIME, variable } from "./build.ts";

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

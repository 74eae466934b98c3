import { expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";

const VOLDESC = [
  "CCSD3ZF0000100000001NSSD3KS00109VTOCMARK",
  " VOLUME NUMBER: 1",
  "NOTES.TXT\tDOCUMENT/NOTES.TXT\t5",
  "WI_K0_SWE_19950115_V01.CDF   DATA/95011501.CDF   3   19950115000000   19950115235959",
  "CCSD$$MARKERVTOCMARKCCSD3RF0000300000001",
  ' REFERENCE="$2=WI_K0_SWE_19950115_V01.SFDU,$1=DATA/95011501.SFD"',
  "",
].join("\r\n");
const FILES = { "VOLDESC.SFD": VOLDESC, "document/notes.txt": "notes", "DATA/95011501.CDF": "cdf" };

test("a volume description is a manifest of paths and sizes", async () => {
  const whole = { ...FILES, "DATA/95011501.SFD": "header" };
  expect((await judgedSet(whole)).faults).toEqual([]);
  expect((await judgedSet(FILES, { depth: "header" })).faults).toEqual(["sfdu.volume-files DATA/95011501.SFD"]);
  expect((await judgedSet({ ...whole, "DATA/95011501.CDF": "cd" })).messages).toEqual([
    "DATA/95011501.CDF has 2 bytes, but VOLDESC.SFD lists it with 3 bytes.",
  ]);
});

test("a description that is too long is said not to have been compared", async () => {
  const { faults, verdict } = await judgedSet({ "VOLDESC.SFD": VOLDESC + " ".repeat(2 ** 20) });
  expect(faults).toEqual([]);
  expect(verdict.skipped).toContainEqual({
    rules: ["sfdu.volume-files", "sfdu.volume-sizes"],
    reason: expect.stringContaining("too long"),
  });
});

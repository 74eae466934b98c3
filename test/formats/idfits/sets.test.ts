import { expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { dataset } from "./build.ts";

const DATA = Buffer.alloc(512);
const PAIR = { "1098.HEA": dataset({ "DATE-OBS": "'01/02/83'", "UT-START": 100 }).file, "1098.DAT": DATA };

test("a header and its data are no overlap, even in one series", async () => {
  expect((await judgedSet(PAIR, { set: { series: ["", "OBJECT", ""] } })).faults).toEqual([]);
});

test("data without a header are an error among IDFITS files, and a warning alone", async () => {
  const foundIn = async (files) =>
    (await judgedSet(files)).verdict.findings.map(({ rule, severity, where }) => [rule, severity, where.file]);
  expect(await foundIn({ ...PAIR, "1099.DAT": DATA })).toEqual([["idfits.header-missing", "error", "1099.DAT"]]);
  expect(await foundIn({ "1099.DAT": DATA })).toEqual([["idfits.header-missing", "warning", "1099.DAT"]]);
});

test("other files that end in .dat are not taken for IDFITS", async () => {
  const { verdict } = await judgedSet({ "table.dat": DATA });
  expect(verdict.profiles.map(({ id }) => id)).toEqual(["dataset"]);
});

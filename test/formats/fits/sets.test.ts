import { expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { icartt } from "../icartt/build.ts";
import { image, table } from "./build.ts";

const curve = (keywords) =>
  table(
    { TIME: "D", RATE: "E" },
    {
      rows: [[1, 1]],
      keywords: { EXTNAME: "RATE", HDUCLAS1: "LIGHTCURVE", ...keywords },
    },
  );

test.each([
  ["none", {}, undefined],
  ["bkg.lc", { "bkg.lc": curve() }, undefined],
  ["/home/me/bkg.lc.gz[RATE]", { "bkg.lc": curve() }, undefined],
  ["sub/bkg.lc", { "sub/bkg.lc": curve() }, undefined],
  ["../bkg.lc", {}, undefined],
  ["bkg.lc", {}, "the folder has no such file"],
  ["bkg.ict", { "bkg.ict": icartt() }, "bkg.ict is not FITS"],
])("BACKFILE = %s names a file that is there: %#", async (BACKFILE, files, says) => {
  const { messages } = await judgedSet({ "src.lc": curve({ BACKFILE }), ...files });
  expect(messages.filter((each) => each.includes("BACKFILE"))).toEqual(says ? [expect.stringContaining(says)] : []);
});

const exposure = (hour, keywords) =>
  image({
    "DATE-BEG": `2022-03-31T0${hour}:00:00`,
    "DATE-END": `2022-03-31T0${hour}:00:10`,
    BUNIT: "m/s",
    ...keywords,
  });
const named = (hour, version = 1) => `solo_L2_phi-hrt_20220331T0${hour}0000_V0${version}.fits`;
async function faultsWith(changes) {
  const files = { [named(1)]: exposure(1), [named(2)]: exposure(2), [named(3)]: exposure(3), ...changes };
  return (await judgedSet(files)).faults.filter((each) => !each.startsWith("dataset.member"));
}

test("versions, sizes and spellings of units may differ in a series of images", async () => {
  expect(await faultsWith({ [named(2, 2)]: exposure(2, { BUNIT: "m s-1", NAXIS1: 1 }) })).toEqual([]);
});

test("other units and a lost exposure are one finding each", async () => {
  expect(await faultsWith({ [named(2, 2)]: exposure(2, { BUNIT: "km/s" }) })).toEqual([`dataset.units ${named(2, 2)}`]);
  expect(await faultsWith({ [named(5)]: exposure(5) })).toEqual([`dataset.time-gap ${named(5)}`]);
});

// What netCDF files give a data set to compare them by.
import { expect, test } from "vitest";
import { judgedSet } from "../../support/sets.ts";
import { cdf1 } from "./build.ts";

const month = (number, amendment = "") =>
  cdf1(
    `time = 2; double time(time) units="days since 2000-0${number}-01" calendar="360_day" : 0 15
    float tas(time) units="K"`,
    amendment,
  );

test("a lost month is one gap", async () => {
  const { faults } = await judgedSet({
    "a_200001.nc": month(1),
    "a_200002.nc": month(2),
    "a_200003.nc": month(3),
    "a_200005.nc": month(5),
  });
  expect(faults).toEqual(["dataset.time-gap a_200005.nc"]);
});

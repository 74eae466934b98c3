import { expect, test } from "vitest";
import { nearest } from "../../lib/util/nearest.ts";

test.each([
  ["tiem", "time"],
  ["TIME", "time"],
  ["colections", "collections"],
  ["air_temprature", "air_temperature"],
  ["airtemperature", "air_temperature"],
  ["sea-surface-temperatur", "sea_surface_temperature"],
  ["fits.blank_flaot", "fits.blank-float"],
])("%s was meant to be %s", (word, meant) => {
  expect(nearest(word, ["other", meant])).toBe(meant);
});

test.each([
  ["snow_depth", "root_depth"],
  ["sfcwind", "x_wind"],
  ["snow_temperature", "soil_temperature"],
  ["sea_water_pH", "sea_water_age"],
  ["wind", "wave"],
])("%s is not taken for %s, which is another thing", (word, other) => {
  expect(nearest(word, [other])).toBeUndefined();
});

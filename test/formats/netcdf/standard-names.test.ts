import { expect, test } from "vitest";
import { format } from "../../../lib/formats/netcdf/format.ts";
import { STANDARD_NAMES } from "../../../lib/formats/netcdf/vocabulary/cf-names.ts";
import { judge } from "../../support/judge.ts";
import { cdf1 } from "./build.ts";
import { GRID } from "./samples.ts";

const OPTION = "cf.standard-name-table";
const entry = (name, units) =>
  `<entry id="${name}">\n<canonical_units>${units}</canonical_units><description>a &lt; b</description></entry>`;
const TABLE = `<?xml version="1.0"?><standard_name_table><version_number>120</version_number>
  ${entry("time", "s")}${entry("latitude", "degree_north")}${entry("longitude", "degree_east")}${entry("air_speed", "m s-1")}
  <alias id="wind_speed"><entry_id>air_speed</entry_id></alias></standard_name_table>`;
const policyFiles = { [OPTION]: new Map([["table.xml", Buffer.from(TABLE)]]) };

async function said(amendment, options = {}) {
  const { verdict } = await judge(cdf1(GRID, amendment), { name: "a.nc", ...options });
  return verdict.findings.map(({ severity, message }) => `${severity}: ${message}`);
}

test.each([
  ['wind standard_name="air_speed"', []],
  ["", [/^warning.*an old name for "air_speed"/]],
  ['wind units="m"; wind standard_name="air_speed"', [/^error.*convertible to "m s-1"/]],
  ['wind standard_name="air_sped"', [/^error.*version 120\. Did you mean "air_speed"/]],
  ['wind standard_name="eastward_wind"; / standard_name_vocabulary="v100"', [/^error/]],
  ['wind standard_name="eastward_wind"; / standard_name_vocabulary="v121"', [/^warning/]],
])("the table that a policy names takes the place of the one that is built in: %s", async (amendment, expected) => {
  expect(await said(amendment, { policyFiles })).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test.each([
  [TABLE, undefined],
  ["<html></html>", "not the XML"],
  [TABLE.slice(0, -30), "cut short"],
  [TABLE.replaceAll("version_number", "v"), "<version_number>"],
  [TABLE.replaceAll(' id="', ' name="'), "no <entry>"],
  [TABLE.replaceAll("standard_name_table", "area_type_table"), "area type table"],
])("a policy's file %# is refused if it is no such table", (xml, problem) => {
  expect(format.problemWithPolicyFile(OPTION, Buffer.from(xml))).toEqual(problem && expect.stringContaining(problem));
});

test.each([
  ["CF Standard Name Table v300", "warning"],
  ["CF-1.8 Standard Name Table (Version 300, 14 March 2040)", "warning"],
  ["https://cfconventions.org/Data/cf-standard-names/300/src/cf-standard-name-table.xml", "warning"],
  [`CF Standard Name Table v${STANDARD_NAMES.version}`, "error"],
  ["CF-1.13", "error"],
  ["CF standard names of 2024-03-01", "error"],
])("with the vocabulary %s an unknown name is of the severity %s", async (vocabulary, severity) => {
  const findings = await said(`wind standard_name="gust"; / standard_name_vocabulary="${vocabulary}"`);
  expect(findings).toEqual([expect.stringMatching(`^${severity}`)]);
});

test.each([
  ["air_temprature", "air_temperature"],
  ["Air Temperature", "air_temperature"],
  ["air_temp", "air_temperature"],
  ["seawater_salinity", "sea_water_salinity"],
  ["eastward_winds", "eastward_wind"],
  ["relative_humdiity", "relative_humidity"],
  ["air_presure_at_sea_level", "air_pressure_at_mean_sea_level"],
])("%s was meant to be %s", (written, meant) => {
  expect(STANDARD_NAMES.hint(written)).toBe(` Did you mean "${meant}"?`);
});

test.each([
  "snow_depth",
  "sfcwind",
  "cloud_cover",
  "dtime",
  "u_wind",
  "station_id",
  "soil_moisture_percentage",
  "mole_fraction_of_propyne_in_air",
  "mole_fraction_of_hcfc23_in_air",
  "mass_concentration_of_pm4_ambient_aerosol_particles_in_air",
])("%s is offered no other quantity", (written) => {
  expect([STANDARD_NAMES.has(written), STANDARD_NAMES.hint(written)]).toEqual([false, ""]);
});

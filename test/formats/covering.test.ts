// Rules that one profile drops in favour of its own, under a policy that changes either.
import { expect, test } from "vitest";
import { judge } from "../support/judge.ts";
import { solo } from "./cdf/samples.ts";
import { cdf1 } from "./netcdf/build.ts";
import { GRID } from "./netcdf/samples.ts";

async function findingsOf({ file, name }, policy) {
  const override = (id) => policy[id] ?? policy[`${id.split(".")[0]}.*`];
  return (await judge(file, { name, override })).verdict.findings;
}

test.each([
  [{}, ["error cf.fill-type"]],
  [{ "netcdf.fill-value": "error" }, ["error cf.fill-type"]],
  [{ "cf.fill-type": "warning" }, ["warning cf.fill-type"]],
  [{ "cf.*": "off" }, ["warning netcdf.fill-value"]],
  [{ "cf.*": "off", "netcdf.fill-value": "error" }, ["error netcdf.fill-value"]],
  [{ "cf.*": "info", "netcdf.fill-value": "error" }, ["error netcdf.fill-value", "info cf.fill-type"]],
])("a double _FillValue on a float variable, with %j", async (policy, expected) => {
  const findings = await findingsOf({ file: await cdf1(`${GRID}\nwind _FillValue=-1.`), name: "a.nc" }, policy);
  const onFill = findings.filter(({ where }) => where.attribute === "_FillValue");
  expect(onFill.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
});

test.each([
  ["istp.name-case", "solo-cdf.name-case", solo()],
  ["istp.name-form", "solo-cdf.name-fields", solo({ name: "solo_mag.cdf" })],
  ["istp.name-form", "solo-cdf.name-datetime", solo({ name: "solo_L2_mag-rtn_20221331_V01.cdf" })],
  ["istp.name-form", "solo-cdf.name-version", solo({ name: "solo_L2_mag-rtn_20220331_Vxx.cdf" })],
  ["istp.name-form", "solo-cdf.name-extension", solo({ name: "solo_L2_mag-rtn_20220331_V01.dat" })],
  [
    "istp.var-recommended",
    "solo-cdf.unitless",
    solo({ variables: { QUALITY_FLAG: { attributes: { UNITS: "unitless" } } } }),
  ],
])("%s gives way to %s, unless that is off", async (rule, by, sample) => {
  const countWith = async (policy) =>
    (await findingsOf(sample, { [rule]: "error", ...policy })).filter(
      (finding) => finding.rule === rule && [undefined, "UNITS"].includes(finding.where.attribute),
    ).length;
  expect([await countWith({}), await countWith({ [by]: "off" })]).toEqual([0, 1]);
});

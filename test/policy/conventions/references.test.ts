// Tables, and what becomes of a rule whose way into them ends.
import { expect, test } from "vitest";
import { cdf1 } from "../../formats/netcdf/build.ts";
import { under } from "../../support/conventions.ts";

const MODELS = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`model-${n}`, { centres: ["A", "B"] }]));
const files = {
  "cv.json": { models: MODELS, required: ["model", "table"], "a/b": "slash" },
  "t/mon.json": { tas: { units: "K", least: "", most: "330", axes: "time" } },
  "t/day.json": { pr: { units: "mm" } },
  "other.yml": "forms: ['^x', '^model']\nname: '{table}.nc'",
};
const entry = (name) => ({ from: `t/{table}.json#/{variable}/${name}` });
const RULES = {
  required: { attribute: { from: "cv.json#/required" } },
  centre: { attribute: "centre", oneOf: { from: "cv.json#/models/{model}/centres" } },
  model: { attribute: "model", oneOf: { from: "cv.json#/models" }, pattern: { from: "other.yml#/forms" } },
  units: { variable: "{variable}", units: entry("units"), dimensions: entry("axes") },
  range: { variable: "{variable}", min: entry("least"), max: entry("most") },
  name: { name: { from: "other.yml#/name" } },
  slash: { attribute: "odd", required: false, equals: { from: "cv.json#/a~1b" } },
};
const SOUND =
  'time = 2; / model="model-7" centre="A" table="mon" variable="tas"; float tas(time) units="kelvin" : -5 300';

async function judged(amendment, options) {
  const { findings, skipped, ...rest } = await under(RULES, cdf1(SOUND, amendment), {
    files,
    name: "mon.nc",
    ...options,
  });
  const short = (rule) => rule.slice("own.".length);
  return {
    ...rest,
    broken: findings.map(({ rule }) => short(rule)),
    skipped: skipped.flatMap(({ rules }) => rules.map(short)),
  };
}

test("values and lists come from JSON and YAML, by the file's own attributes", async () => {
  expect(await judged('/ odd="slash"')).toMatchObject({ broken: [], skipped: [] });
  expect((await judged('/ centre="C"; tas units="degC"; float tas(time) : 331 0')).messages).toEqual([
    'centre is "C", but the convention own allows only "A" or "B" (from cv.json#/models/model-7/centres).',
    'Variable `tas` has the units "degC", but the convention own asks for "K" (from t/mon.json#/tas/units).',
    "Variable `tas` holds 331, but the convention own asks for values of at most 330.",
  ]);
});

test("a long vocabulary is counted and not printed, and a rule that depends on a reported attribute is skipped", async () => {
  expect(await judged('/ model="model-7b"')).toMatchObject({
    messages: [
      'model is "model-7b", which is none of the 300 values that the convention own allows (from cv.json#/models). Did you mean "model-7"?',
    ],
    skipped: ["centre"],
  });
});

test("a value that no rule reports breaks the first rule that it leads nowhere, as it does once the reporter is off", async () => {
  expect(await judged('/ table="monn"', { name: "monn.nc" })).toMatchObject({
    messages: ['table is "monn", but there is no table "t/monn.json". Did you mean "mon"?'],
    broken: ["units"],
    skipped: ["range"],
  });
  const collection = { rules: { "own.model": "off" } };
  expect(await judged('/ model="x"', { collection })).toMatchObject({ broken: ["centre"], skipped: ["model"] });
});

test("a thing that several rules miss is reported by the first", async () => {
  expect(await judged("/ table=- model=-")).toMatchObject({
    broken: ["required"],
    skipped: ["centre", "units", "range", "name"],
  });
  expect(await judged("-tas")).toMatchObject({ broken: ["units"], skipped: ["range"] });
});

test.each(["../../x", "../cv", "__proto__", "constructor", "*", "{model}", "0"])(
  "%s selects nothing",
  async (value) => {
    expect((await judged(`/ table="${value}"`)).messages[0]).toContain("there is no table");
    expect((await judged(`/ model="${value}"`, { collection: { rules: { "own.model": "off" } } })).messages).toEqual([
      expect.stringContaining("cv.json#/models has no entry"),
    ]);
    expect((await judged(`/ variable="${value}"`)).broken).toEqual(["units"]);
  },
);

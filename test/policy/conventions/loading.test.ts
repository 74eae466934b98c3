// What a convention is refused for, and what makes it a profile like any other.
import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loadPolicy } from "../../../lib/local/policy-file.ts";
import { cdf1 } from "../../formats/netcdf/build.ts";
import { policyWith, under } from "../../support/conventions.ts";
import { judge } from "../../support/judge.ts";
import { GOOD } from "../../support/samples.ts";

const files = {
  "cv.json": { words: ["a"], deep: { one: { units: "K" } } },
  "bad.json": "{\n 'a': 1 }",
  "deep.yml": "[".repeat(20_000) + "]".repeat(20_000),
  "bad.yml": `a: 1\nb: { c${"{a}".repeat(3000)} }`,
  "words.txt": "a",
};
const HEAD = "id: own\ntitle: Ours\n";
const refusalOf = (text) =>
  policyWith(text, { files }).then(
    () => "accepted",
    ({ message }) => message.replace(/\S*\/c\//g, ""),
  );

test.each([
  ["oneOf: { from: 'absent.json#/a' }", 'There is no file "absent.json"'],
  ["oneOf: { from: 'cv.jsno#/words' }", 'Did you mean "cv.json"?'],
  ["oneOf: { from: 'x{a}.json#/words' }", 'There is no file "x*.json"'],
  ["oneOf: { from: '../headgate.yml#/conventions' }", "is outside the convention's folder"],
  ["oneOf: { from: '/words.txt' }", "is outside the convention's folder"],
  ["oneOf: { from: 'bad.json#/a' }", "bad.json is not JSON (line 2)"],
  ["oneOf: { from: bad.yml }", "bad.yml is not YAML (line 2): Missing , or : between flow map items."],
  ["oneOf: { from: deep.yml }", "deep.yml is not YAML (line 1): It is nested too deeply"],
  ["oneOf: { from: 'words.txt#/a' }", "Without the # it would be read as lines"],
  ["oneOf: { from: 'cv.json#words' }", "A pointer starts with a slash"],
  ["oneOf: { from: 'cv.json#/word' }", 'Did you mean "words"?'],
  ["equals: { from: 'cv.json#/deep/{a}/unit' }", 'Did you mean "units"?'],
  ["equals: { from: 'cv.json#/deep' }", "holds no plain value"],
  ["min: { from: 'cv.json#/words' }", "is no number"],
  ["oneOf: { form: 'cv.json' }", 'Did you mean "from"?'],
  ["equals: {other}", 'Put "{other}" in quotes.'],
  ["equals: '{other'", "The brace before other is not closed"],
  ["oneof: [a]", 'Did you mean "oneOf"?'],
  ["type: integr", 'Did you mean "integer"?'],
  ["pattern: '('", "is not a regular expression"],
  ["units: K", "units does not fit an attribute"],
  ["split: ' '", "split needs a test"],
  ["keyword: B", "attribute and keyword are the same"],
  ["severity: fatal", "must be error, warning or info"],
])("%s is refused with its file and line", async (line, says) => {
  const message = await refusalOf(`${HEAD}rules:\n  a:\n    attribute: A\n    ${line}\n`);
  expect([message.slice(0, 11), message]).toEqual(["own.yml:6: ", expect.stringContaining(says)]);
});

test.each([
  ["{ name: '{a}_[{b}.nc' }", "The bracket at character 5 is not closed"],
  ["{ name: '{a.nc' }", "The brace at character 1 is not closed"],
  ["{ name: 'a]' }", "closes nothing"],
  ["{ name: '{}.nc' }", "hold no name"],
  ["{ name: '{start:yyyy}' }", "no form of a time"],
  ["{ name: 'a/b' }", "Use path"],
  ["{ path: 'a**' }", "**/ for whole levels"],
  ["{ name: a, pattern: a }", "pattern does not fit a template"],
  ["{ variable: v, oneOf: [a] }", "oneOf does not fit a variable"],
  ["{ hdu: 1, min: 0 }", "min does not fit an HDU"],
  ["{ attribute: A, absent: true, equals: 1 }", "equals does not fit a subject that must be absent"],
  ["{ attribute: A, min: 2, max: 1 }", "above max"],
  ["{ attribute: A, when: { variable: v, min: 0 } }", "cannot wait for a variable's data"],
  ["{ equals: 1 }", "A subject is missing"],
])("the rule %s is refused", async (rule, says) => {
  expect(await refusalOf(`${HEAD}rules:\n  a: ${rule}\n`)).toMatch(
    new RegExp(`^own.yml:4: .*${says.replace(/[*]/g, "\\*")}`),
  );
});

test.each([
  ["id: cf\ntitle: T\nrules: {}", 'own.yml:1: The id "cf" is that of a built-in profile.'],
  ["id: a.b\ntitle: T\nrules: {}", "own.yml:1: id must start with a letter"],
  [`${HEAD}format: netcfd\nrules: {}`, 'own.yml:3: There is no format "netcfd". Did you mean "netcdf"?'],
  [`${HEAD}format: fits\nrequire: [cf]\nrules: {}`, "own.yml:4: cf is for the format netcdf"],
  [`${HEAD}format: cdf\nrules: { a: { hdu: 1 } }`, "own.yml:4: hdu is for FITS"],
  [HEAD, "own.yml:1: rules is missing."],
])("%j is refused", async (text, says) => {
  expect(await refusalOf(text)).toContain(says);
});

test("a link does not lead out of the folder, and a policy is refused for a convention or a rule that is not there", async () => {
  const loading = policyWith({ rules: { a: { attribute: "A" } } });
  await loading;
  const { folder } = loading;
  const refusal = () => loadPolicy(folder.path("headgate.yml")).catch(({ message }) => message);
  symlinkSync(folder.path("headgate.yml"), folder.path("c/link.txt"));
  folder.put("c/own.yml", `${HEAD}rules: { a: { attribute: { from: link.txt } } }`);
  expect(await refusal()).toContain("outside the convention's folder");
  folder.put("c/own.yml", `${HEAD}rules: { name: { attribute: A } }`);
  folder.put(
    "headgate.yml",
    "version: 1\nconventions: [c/own.yml]\ncollections: [{ match: a, rules: { own.nmae: off } }]",
  );
  expect(await refusal()).toMatch(/headgate.yml:3: There is no rule "own.nmae". Did you mean "own.name"/);
  folder.put("headgate.yml", "version: 1\nconventions:\n  - c/own.yml\n  - c/none.yml");
  expect(await refusal()).toMatch(/headgate.yml:4: The convention .*none.yml cannot be read/);
});

test("a table saved on Windows is read as a clean one", async () => {
  const saved = { "w.txt": Buffer.from("\ufeffMoon \r\n\r\nSun\r\n", "utf16le"), "w.json": '\ufeff["Sun"]\r\n' };
  const rules = {
    a: { keyword: "OBJECT", oneOf: { from: "w.txt" } },
    b: { keyword: "OBJECT", oneOf: { from: "w.json" } },
  };
  expect((await under(rules, GOOD, { files: saved })).findings).toEqual([]);
});

describe("as a profile", () => {
  const netcdf = cdf1('/ title="x"');
  const rules = { a: { attribute: "A", severity: "warning", fix: "Ask the curator.", cites: "Our handbook" } };

  test("it has its own words, takes overrides, and brings the profiles that it requires", async () => {
    const options = { convention: { require: ["acdd"] }, collection: { rules: { "own.*": "info" } } };
    const { findings, verdict } = await under(rules, netcdf, options);
    expect(findings).toMatchObject([
      { severity: "info", defaultSeverity: "warning", fix: "Ask the curator.", cites: "Our handbook" },
    ]);
    expect(verdict.profiles.map(({ id, chosenBy }) => `${id} ${chosenBy}`)).toEqual([
      "netcdf format",
      "acdd required",
      "own required",
    ]);
    expect((await under(rules, GOOD, options)).verdict.profiles.map(({ id }) => id)).not.toContain("acdd");
  });

  test("another format is an error under it, and it picks the format of unknown content", async () => {
    const convention = { format: ["cdf", "netcdf"] };
    expect((await under(rules, GOOD, { convention })).findings).toMatchObject([
      {
        rule: "own.wrong-format",
        message: expect.stringMatching(/for (netCDF or CDF|CDF or netCDF) files, but this file is FITS/),
      },
    ]);
    expect(await under(rules, "?", { convention, name: "a.nc" })).toMatchObject({
      verdict: { format: "netcdf", status: "fail" },
      skipped: [{ reason: "No header could be read." }],
    });
  });

  test("its rules and tables are in the ruleset of the files that it applies to, and of no others", async () => {
    async function rulesets(word, pattern) {
      const own = { a: { attribute: "title", oneOf: { from: "w.txt" }, pattern } };
      const policy = await policyWith(
        { format: "netcdf", rules: own },
        { files: { "w.txt": word }, collection: { match: "in/**" } },
      );
      const cases = [
        ["in/a", netcdf],
        ["out/a", netcdf],
        ["in/a", GOOD],
      ];
      return Promise.all(
        cases.map(async ([key, file]) => (await judge(file, policy.settingsFor(key))).verdict.validator.ruleset),
      );
    }
    const first = await rulesets("x", "x");
    expect(await rulesets("x", "x")).toEqual(first);
    for (const other of [await rulesets("y", "x"), await rulesets("x", "y")])
      expect(other.map((each, index) => each === first[index])).toEqual([false, true, true]);
  });
});

test("a template of thousands of steps is refused, and a pattern that RegExp cannot compile decides nothing", async () => {
  expect(await refusalOf(`${HEAD}rules: { a: { name: "${"[a]".repeat(5000)}" } }`)).toContain("more than 200 fields");
  const { verdict } = await under({ a: { keyword: "OBJECT", pattern: "a/".repeat(70_000) } }, GOOD);
  expect(verdict.reason.code).toBe("limit");
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { buildInfo } from "../../scripts/lib/code-digests.ts";
import { judge } from "../support/judge.ts";
import { GOOD } from "../support/samples.ts";
import { slowTest } from "../support/slow.ts";

/** The digests that change when `added` is appended to a file. */
async function changedBy(file, added = "\nglobalThis.changed = true;") {
  const filter = new RegExp(`${file}$`);
  const load = ({ path }) => ({ contents: readFileSync(path, "utf8") + added, loader: "ts" });
  const { digests } = await buildInfo([{ name: "change", setup: ({ onLoad }) => onLoad({ filter }, load) }]);
  const { digests: today } = await buildInfo();
  const [now, then] = [digests, today].map(({ engine, formats }) => ({ engine, ...formats }));
  return Object.keys(now).filter((name) => now[name] !== then[name]);
}

slowTest.each([
  ["lib/formats/df/read.ts", ["df"]],
  ["lib/formats/netcdf/hdf5/hdf5.worker.ts", ["netcdf"]],
  ["lib/policy/compile.ts", ["engine"]],
  ["lib/engine/findings.ts", ["engine"]],
  ["lib/policy/subscribers.ts", []],
])("a change to %s changes the digests %j", async (file, expected) => {
  expect(await changedBy(file)).toEqual(expected);
});

slowTest("a comment changes none", async () => {
  expect(await changedBy("lib/engine/findings.ts", "\n// A comment.")).toEqual([]);
});

test("a verdict's ruleset is of its format and its settings, and not of the depth that was asked for", async () => {
  const rulesetOf = async (...args) => (await judge(...args)).verdict.validator.ruleset;
  const [plain, ...others] = [await rulesetOf(GOOD), await rulesetOf("?"), await rulesetOf(GOOD, { digest: "a" })];
  expect(new Set([plain, ...others]).size).toBe(3);
  expect(await rulesetOf(GOOD, { depth: "header" })).toBe(plain);
});

// The automaton against RegExp and picomatch, whose answers a released policy relies on.
import picomatch from "picomatch";
import { describe, expect, test } from "vitest";
import { flatView, owner } from "../../lib/engine/view.ts";
import { compilePolicy } from "../../lib/policy/compile.ts";
import { MatchBudget, patternMatcher } from "../../lib/policy/matching/pattern.ts";
import { globMatcher } from "../../lib/policy/patterns.ts";
import { policyProfile } from "../../lib/policy/policy-rules.ts";
import { image } from "../formats/fits/build.ts";
import { judge } from "../support/judge.ts";
import { seeded } from "../support/random.ts";

const words = (text) => text.raw[0].trim().split(/\s+/);
const pick = (random, items) => items[random(items.length)];
const joined = (random, most, part) => Array.from({ length: random(most + 1) }, part).join("");
/** With no time for RegExp, every answer is the automaton's. */
const byAutomaton = (pattern, texts) => patternMatcher(pattern)(texts, new MatchBudget(undefined, 0));
const byRegExp = (pattern, texts) => texts.map((text) => new RegExp(pattern).test(text));
const HARD_NAME = "demo_l2_eui_fsi174_image_20220301t000000_v01.fit";
const HARD_PATTERN = String.raw`^([a-z0-9]+_?)+\.fits$`;

describe("a pattern", () => {
  const ATOMS =
    words`a a a b b _ . \s \S \w \W \d [ab] [^a] [^] [] [\s\d] [\b] [\w-a] \n \u00a0 \x61 \0 \141 \cJ \c \p{L} \A \z \Q
    [[:alpha:]] \u{a} \ud83d \ude00 { } ] \- \k \8`.concat("😀", "[😀]", "é");
  const REPEATS = ["", "", "", "", ...words`* + ? *? +? {2} {0} {1,} {0,2} {2,3}? {,2}`];
  const CHARACTERS = [..."aaaaaabbbb_1 \n\r\v\b\0\u00a0\u2028\ufeffAzpu{}]:-é😀", "\ud83d", "\ude00"];
  const alternatives = (random, depth) =>
    Array.from({ length: 1 + Number(random(4) === 0) }, () => joined(random, 3, () => term(random, depth))).join("|");
  function term(random, depth) {
    const kind = random(depth > 0 ? 8 : 5);
    if (kind === 0) return pick(random, words`^ $ \b \B`);
    if (kind < 5) return pick(random, random(2) ? ATOMS : ["a", "b", "."]) + pick(random, REPEATS);
    const opening = pick(random, words`( (?: (?: (?= (?! (?<= (?<!`);
    return `${opening}${alternatives(random, depth - 1)})${opening.includes("<") ? "" : pick(random, REPEATS)}`;
  }

  test("means what it does to RegExp", () => {
    const random = seeded(1);
    const counts = { true: 0, false: 0 };
    for (let run = 0; run < 4000; run++) {
      const pattern = random(2) ? alternatives(random, 2) : `^(?:${alternatives(random, 2)})$`;
      const texts = Array.from({ length: 25 }, () => joined(random, 5, () => pick(random, CHARACTERS)));
      const expected = byRegExp(pattern, texts);
      expect(byAutomaton(pattern, texts), `${pattern} on ${JSON.stringify(texts)}`).toEqual(expected);
      for (const answer of expected) counts[answer]++;
    }
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(20_000);
  });

  test.each([
    [String.raw`^\p{L}$`, "p{L}", "é"],
    [String.raw`\Aa\z`, "Aaz", "a"],
    ["^[[:alpha:]]$", "a]", "a"],
    ["^..$", "😀", "a\u2028"],
    ["a$", "a", "a\n"],
    [String.raw`^\s$`, "\ufeff", "\u0085"],
    ["^(?<year>a{2000})$", "a".repeat(2000), "a".repeat(1999)],
    [String.raw`^(?!.*\.tmp$)(?=.*\d).*(?<=_v\d+)$`, "a_v12", "a_v12.tmp"],
    [HARD_PATTERN, `${HARD_NAME}s`, HARD_NAME],
    ["^(?=(a+)+$)(?<!(b+)+)", "a".repeat(100_000), `${"a".repeat(100_000)}!`],
  ])("%s needs no backtracking", (pattern, good, bad) => {
    expect(byAutomaton(pattern, [good, bad])).toEqual([true, false]);
  });

  test("keeps its answers when it has more states than are kept", () => {
    const random = seeded(2);
    const texts = Array.from({ length: 40 }, () => joined(random, 800, () => pick(random, "ab")));
    for (const pattern of ["a[ab]{14}$", "^(?=[ab]{14}a)"])
      expect(byAutomaton(pattern, texts)).toEqual(byRegExp(pattern, texts));
  });

  test.each([String.raw`^(a+)b\1$`, String.raw`^(?<x>a+)b\k<x>$`, String.raw`^(a)b(?=\1)`, "^aba{1,1000000000}$"])(
    "%s is left to RegExp",
    (pattern) => {
      expect(byAutomaton(pattern, ["aba"])).toEqual([undefined]);
      expect(patternMatcher(pattern)(["aba", "aaba"], new MatchBudget())).toEqual([true, false]);
    },
  );

  test("goes to RegExp when the automaton costs too much", () => {
    const texts = ["a".repeat(300), "b"];
    expect(patternMatcher("a{300}")(texts, new MatchBudget(1000, 0))).toEqual([undefined, undefined]);
    expect(patternMatcher("a{300}")(texts, new MatchBudget(1000))).toEqual([true, false]);
  });

  test("keeps the answers from before the time ran out, and spends no more", () => {
    const [match, budget] = [patternMatcher(String.raw`^(a+)+\1$`), new MatchBudget(undefined, 300)];
    expect(match(["aa", "b", `${"a".repeat(80)}!`, "aa"], budget)).toEqual([true, false, undefined, undefined]);
    expect(match(["aa"], budget)).toEqual([undefined]);
    expect(patternMatcher("^a+$")(["aa"], budget)).toEqual([true]);
  });
});

describe("a glob", () => {
  const PARTS =
    words`a a b . / / / * * * ** **/ /** ? _ {a,b} {a,*/b,} {1..3} {a..c} [ab] [^a] [!a] [a-c] [[:digit:]] [.] \* \. \b
    @(a|b) !(a) !(a|*.b) !(*a)b +(a|b) *(a|b/) ?(a) +(*a) !(!(a)) (a|b) (?=a) (?<!a) ./ .. ! + | " $ ^ , { } ( ) [ ] \\a`.concat(
      "😀",
    );
  const CHARACTERS = [..."aaaaabbb...////_1c*\n😀"];
  function byPicomatch(glob) {
    const pattern = picomatch.makeRe(glob, { dot: true, flags: "s", strictBrackets: true, windows: false });
    return (key) => pattern.test(key.replace(/(?<=^|\/)\.{0,2}(?=\/|$)/g, "_"));
  }
  function answers(matcherOf, glob, keys) {
    try {
      return keys.map(matcherOf(glob));
    } catch (error) {
      return error.message;
    }
  }

  test("means what it does to picomatch", () => {
    const random = seeded(3);
    let matches = 0;
    for (let run = 0; run < 4000; run++) {
      const glob = (random(8) ? "" : "!") + pick(random, PARTS) + joined(random, 3, () => pick(random, PARTS));
      const keys = Array.from({ length: 40 }, () => joined(random, 6, () => pick(random, CHARACTERS)));
      const expected = answers(byPicomatch, glob, keys);
      expect(answers(globMatcher, glob, keys), `${glob} on ${JSON.stringify(keys)}`).toEqual(expected);
      matches += [expected].flat().filter((answer) => answer === true).length;
    }
    expect(matches).toBeGreaterThan(10_000);
  });

  test.each([
    ["**/*_*_*_*_*_*_*.fits", "_".repeat(4090)],
    ["**/a/**/a/**/a/**/a/**/a/**/*.fits", "a/".repeat(2040)],
    ["!(*_*_*_*_*_*_*x).fits", "_".repeat(4090)],
  ])("%s answers for the longest key", (glob, stem) => {
    expect([`${stem}.fits`, `${stem}.fit`].map(globMatcher(glob))).toEqual([true, false]);
  });

  test("with a back-reference works, and leaves a file unchecked if its time runs out", async () => {
    const { settingsFor, ignores } = compilePolicy({
      version: 1,
      ignore: [String.raw`(*)/\1.md5`],
      collections: [{ match: String.raw`(*)a*a*a*a*a*a*a*\1b`, depth: "header" }],
    });
    expect(["x/x.md5", "x/y.md5"].map(ignores)).toEqual([true, false]);
    expect(settingsFor("xaaaaaaaxb").depth).toBe("header");
    const { verdict } = await judge(image({}), settingsFor("a".repeat(250)));
    expect(verdict).toMatchObject({
      status: "unchecked",
      reason: { code: "limit", message: expect.stringContaining("glob") },
    });
  });
});

describe("in a verdict", () => {
  const verdictOf = async (collection) => {
    const settings = compilePolicy({ version: 1, collections: [{ match: "**", ...collection }] }).settingsFor("a");
    return (await judge(image({ ORIGIN: HARD_NAME }), { name: HARD_NAME, ...settings })).verdict;
  };
  const PLACES = [
    ["policy.name", (name) => ({ name })],
    ["policy.metadata", (pattern) => ({ metadata: { ORIGIN: { pattern } } })],
  ];

  test.each(PLACES)("%s judges a text that would make RegExp backtrack for good", async (rule, asking) => {
    const verdict = await verdictOf(asking(HARD_PATTERN));
    expect(verdict.findings).toContainEqual(expect.objectContaining({ rule, severity: "error" }));
    expect(verdict.reason).toBeUndefined();
  });

  test.each(PLACES)("%s is skipped when the time runs out", async (rule, asking) => {
    const pattern = String.raw`^([a-z0-9]+_?)+\1\.fits$`;
    const verdict = await verdictOf(asking(pattern));
    expect(verdict).toMatchObject({ status: "unchecked", reason: { code: "limit" }, skipped: [{ rules: [rule] }] });
    expect(verdict.reason.message).toContain(pattern);
    expect(verdict.reason.message).toMatch(/curator should .* without back-references/);
  });

  const reportsOn = (requirements, attributes) => [
    ...policyProfile(undefined, new Map(Object.entries(requirements))).rules[0].check({
      view: flatView(owner("The file", {}, new Map(Object.entries(attributes))), [], undefined),
    }),
  ];

  test("all of a file's values share one budget", () => {
    const requirement = { pattern: String.raw`^(a+)+\1$` };
    const reports = reportsOn(
      { A: requirement, B: requirement },
      { A: Array(10_000).fill(`${"a".repeat(80)}!`), B: "aa" },
    );
    expect(reports.map(({ unchecked }) => unchecked.code)).toEqual(["limit", "limit"]);
  });

  test("a long value is judged like any other", () => {
    const requirements = { A: { pattern: "^a+$" } };
    expect(reportsOn(requirements, { A: "a".repeat(100_000) })).toEqual([]);
    expect(reportsOn(requirements, { A: `${"a".repeat(100_000)}b` })).toMatchObject([{ where: { attribute: "A" } }]);
  });
});

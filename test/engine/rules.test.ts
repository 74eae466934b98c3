// Which rules run, how they are called, and what becomes of what they report.
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { byId, group, over, rulesOf } from "../../lib/engine/groups.ts";
import { at, unlessOneOf, WARNING, wrongValue } from "../../lib/engine/place.ts";
import { ruleFor, skip, Tally } from "../../lib/engine/rule.ts";
import { noCounts, severityCounts } from "../../lib/engine/statuses.ts";
import { wrapperRule } from "../../lib/engine/wrapper.ts";
import { faulty, inspected, oneProfile, rule, toy, verdictOf, withRules } from "../support/toy.ts";

const idsIn = ({ findings }) => findings.map((finding) => finding.rule);
const skippedIn = ({ skipped }) => skipped.flatMap(({ rules }) => rules);
const broken = () => JSON.parse("{");
const yielding = (id, ...reports) => rule(id, { check: () => reports });
const [yes, no] = [() => true, () => false];

describe("conditions", () => {
  test.each(["applies", "prefilter"])("a rule whose %s is false is neither run nor listed", async (name) => {
    const rules = [no, no, yes, yes, undefined, no].map((condition, n) => faulty(`toy.${n}`, { [name]: condition }));
    expect(idsIn(await withRules(rules))).toEqual(["toy.2", "toy.3", "toy.4"]);
    expect((await withRules([faulty("toy.a", { tier: "deep", [name]: no })], { depth: "header" })).skipped).toEqual([]);
    expect(await withRules([faulty("toy.a", { [name]: broken })])).toMatchObject({
      findings: [],
      reason: { code: "internal" },
    });
  });

  test.each(["applies", "prefilter"])("neighbours that share one %s have it tested once", async (name) => {
    let calls = 0;
    await withRules(group({ [name]: () => ++calls > 0 }, [faulty("toy.a"), faulty("toy.b")]));
    expect(calls).toBe(1);
  });

  test("those of a group and of a rule must all hold, and a prefilter may rely on the guard", async () => {
    const pairs = [
      [yes, yes],
      [yes, no],
      [no, yes],
      [no, broken],
      [undefined, no],
      [yes, undefined],
    ];
    for (const name of ["applies", "prefilter"]) {
      const rules = pairs.flatMap(([outer, own], n) => group({ [name]: outer }, [faulty(`toy.${n}`, { [name]: own })]));
      expect(await withRules(rules)).toMatchObject({ findings: [{ rule: "toy.0" }, { rule: "toy.5" }], skipped: [] });
    }
    expect((await withRules([faulty("toy.a", { applies: no, prefilter: broken })])).status).toBe("pass");
  });

  test("rules over a part of the model get that part, and do not apply without it", async () => {
    const isPart = (part) => part === "part";
    const rules = [
      rule("toy.a", {
        applies: isPart,
        prefilter: isPart,
        severityFor: () => "info",
        check: (part) => [{ message: part }],
      }),
      rule("toy.b", { watch: (part, report) => [report({ message: part })].slice(1) }),
      faulty("toy.c", { applies: no }),
    ];
    const withModel = (model) =>
      withRules(
        over(({ part }) => part, rules),
        {},
        { read: async () => model },
      );
    expect((await withModel({ part: "part" })).findings).toMatchObject([
      { rule: "toy.b", message: "part" },
      { rule: "toy.a", message: "part", severity: "info" },
    ]);
    expect(await withModel({})).toMatchObject({ findings: [], skipped: [] });
  });

  test("a rule that is opt-in runs only where the policy gives it a severity", async () => {
    const rules = [faulty("toy.a", { optIn: true }), faulty("toy.b", { optIn: true }), faulty("toy.c")];
    expect(idsIn(await withRules(rules))).toEqual(["toy.c"]);
    expect(idsIn(await withRules(rules, { override: (id) => (id === "toy.a" ? "error" : undefined) }))).toEqual([
      "toy.a",
      "toy.c",
    ]);
  });
});

test("rules come topic by topic, and by id within each", () => {
  const [a, b, c] = ["a", "b", "c"].map((id) => ruleFor()({ id }));
  expect([rulesOf({ x: c, y: b }, { z: a }), byId([c], [a, b])]).toEqual([
    [b, c, a],
    [a, b, c],
  ]);
});

test("a check may be a generator, a list or async, and one that throws keeps what it had reported", async () => {
  const verdict = await withRules([
    rule("toy.a", {
      *check() {
        yield* [{ message: "1" }, { message: "2" }];
      },
    }),
    rule("toy.b", {
      async *check() {
        yield await { message: "3" };
        broken();
      },
    }),
    yielding("toy.c", { message: "4" }),
    rule("toy.d"),
  ]);
  expect([verdict.findings.map(({ message }) => message), skippedIn(verdict)]).toEqual([
    ["1", "2", "3", "4"],
    ["toy.b"],
  ]);
});

test("severityFor weighs the faults of a file, but not one that has its own severity", async () => {
  const reports = [{ message: "1" }, { message: "2", severity: "info" }, skip("Not seen.")];
  const { findings, skipped } = await withRules([
    rule("toy.a", { severityFor: () => "warning", check: () => reports }),
  ]);
  expect([findings.map(({ severity }) => severity), skipped]).toEqual([
    ["warning", "info"],
    [{ rules: ["toy.a"], reason: "Not seen." }],
  ]);
  expect(findings[0]).not.toHaveProperty("defaultSeverity");
});

describe("the pass over the data", () => {
  const scan = async (_, watchers) => {
    for (const value of [1, 2]) for (const { step, see } of watchers) see(value * step);
  };
  const watching = (id, see, more) =>
    rule(id, { tier: "deep", watch: (_, report) => [{ step: 10, see: (value) => see(value, report) }], ...more });
  const telling = (value, report) => report({ message: `${value}` });

  test("a watcher that throws is called no more, and stops no other", async () => {
    let calls = 0;
    const rules = [
      watching("toy.a", () => broken(calls++)),
      rule("toy.b", { watch: broken }),
      watching("toy.c", telling),
    ];
    const verdict = await withRules(rules, {}, { scan });
    expect([calls, skippedIn(verdict), verdict.findings]).toMatchObject([
      1,
      ["toy.b", "toy.a"],
      [{ message: "10" }, { message: "20" }],
    ]);
  });

  test("at header depth a partial rule runs, and is listed as checked in part", async () => {
    const rules = [
      watching("toy.a", telling, { partial: true }),
      watching("toy.b", telling),
      faulty("toy.c", { tier: "sample" }),
    ];
    const verdict = await withRules(rules, { depth: "header" }, { scan });
    expect([idsIn(verdict), verdict.skipped]).toMatchObject([
      ["toy.a", "toy.a", "toy.c"],
      [
        { rules: ["toy.a"], reason: expect.stringContaining("only the part") },
        { rules: ["toy.b"], reason: expect.stringContaining("all the data") },
      ],
    ]);
  });

  test("one that is cut short lists the rules that needed it", async () => {
    const rules = [
      watching("toy.a", telling, { tier: "header" }),
      rule("toy.b", { tier: "sample" }),
      rule("toy.c", { tier: "deep" }),
      rule("toy.d"),
    ];
    expect(skippedIn(await withRules(rules, {}, { scan: broken }))).toEqual(["toy.a", "toy.b", "toy.c"]);
  });

  test("a profile gathers for its description even where its rules are off, and what it reports is dropped", async () => {
    const seen = [];
    const gathers = {
      watch: (_, report) => [{ step: 1, see: (value) => seen.push(value) && report({ message: "No." }) }],
      check: () => seen.push("end") && [{ message: "No." }],
    };
    const verdict = await verdictOf([toy("toy", [{ id: "toy", rules: [rule("toy.a")], gathers }], { scan })], {
      override: () => "off",
    });
    expect([seen, verdict.findings]).toEqual([[1, 2, "end"], []]);
  });

  test("whether a finding needed the data is noted, since a check at header depth might miss it", async () => {
    const needsData = async (each, settings) => (await inspected(oneProfile([each]), settings)).needsData;
    const reading = [{ tier: "deep" }, { tier: "sample" }, { partial: true }, { watch: () => [] }];
    for (const more of reading) expect(await needsData(faulty("toy.a", more))).toBe(true);
    expect([
      await needsData(faulty("toy.a")),
      await needsData(rule("toy.a", { tier: "deep", check: () => [skip("No.")] })),
    ]).toEqual([false, false]);
    expect(await needsData(faulty("toy.a"), { content: gzipSync("toy") })).toBe(true);
  });
});

describe("what a reader did not read", () => {
  const RULES = [faulty("toy.name", { tier: "name", ...WARNING }), faulty("toy.a", WARNING), faulty("toy.b", WARNING)];
  const withGaps = (gaps, rules = RULES) => withRules(rules, {}, { read: async ({ gap }) => gaps.forEach(gap) ?? {} });

  test.each([
    [{}, ["toy.a", "toy.b"], 3],
    [{ blocks: true }, ["toy.a", "toy.b"], 1],
    [{ rules: ["toy.b"], blocks: true }, ["toy.b"], 2],
    [{ rules: ({ id }) => id === "toy.a" }, ["toy.a"], 3],
  ])("%j", async (gap, rules, count) => {
    const verdict = await withGaps([
      { reason: "Lost.", ...gap },
      { reason: "Of no rule here.", rules: ["toy.z"] },
    ]);
    expect([verdict.skipped, verdict.findings.length, verdict.status]).toEqual([
      [{ rules, reason: "Lost." }],
      count,
      "warn",
    ]);
  });

  test("is said even where no rule applies, and can leave the file unchecked", async () => {
    const unchecked = { code: "limit", message: "Too large." };
    expect(await withGaps([{ reason: "Lost.", unchecked }], [])).toMatchObject({
      status: "unchecked",
      reason: unchecked,
    });
  });

  test("a profile whose rules a fault of the file has blocked is not said to pass", async () => {
    const statuses = async (severity, blocks) => {
      const profiles = [
        { id: "toy", rules: [faulty("toy.a", { severity })] },
        { id: "toy2", rules: [rule("toy2.a"), rule("toy2.b")], claims: yes },
      ];
      const read = async ({ gap }) => gap({ reason: "Lost.", rules: ["toy2.a"], blocks }) ?? {};
      return (await verdictOf([toy("toy", profiles, { read })])).profiles.map(({ status }) => status);
    };
    expect([await statuses("error", true), await statuses("error", false), await statuses("warning", true)]).toEqual([
      ["fail", "unchecked"],
      ["fail", "pass"],
      ["warn", "pass"],
    ]);
  });
});

test("a rule lists ten reasons for skipping, each once, and then says that there are more", async () => {
  const reasons = Array.from({ length: 12 }, (_, n) => skip(`Part ${n}.`));
  const { skipped, status } = await withRules([yielding("toy.a", reasons[0], ...reasons)]);
  expect([status, ...skipped.slice(9).map(({ reason }) => reason)]).toEqual([
    "pass",
    "Part 9.",
    expect.stringMatching(/^Further/),
  ]);
});

test("the first reason stands, but for an internal error, and three stacks are kept", async () => {
  const stopping = (code) => yielding(`toy.${code}`, skip("No.", { code, message: code }));
  const throwing = (text) =>
    rule(`toy.${text}`, {
      check: () => {
        throw Object.assign(new Error(text), { stack: text });
      },
    });
  expect((await withRules([stopping("limit"), stopping("timeout")])).reason.code).toBe("limit");
  const { verdict, stacks } = await inspected(
    oneProfile([stopping("limit"), ...["a", "a", "b", "c", "d"].map(throwing)]),
  );
  expect([verdict.reason, stacks]).toEqual([
    { code: "internal", message: expect.stringMatching(/: a$/) },
    ["a", "b", "c"],
  ]);
});

test("when the time runs out, the rules that remain are listed", async () => {
  const rules = Array.from({ length: 20 }, (_, n) => rule(`toy.${n}`));
  let looks = 0;
  const read = async ({ clock }) => Object.assign(clock, { checkTime: () => looks++ > 0 && broken() });
  expect(skippedIn(await withRules(rules, {}, { read }))).toEqual(["toy.16", "toy.17", "toy.18", "toy.19"]);
});

test("a finding has its fault's own fix, excerpt and place, as plain text", async () => {
  const place = { where: { line: 2, name: "a\x1b", absent: undefined }, excerpt: "A = 1  " };
  const { findings } = await withRules([
    yielding("toy.a", at(place, "One.", { fix: "Own.", where: { column: 3 } }), { message: "Two." }),
  ]);
  const common = { rule: "toy.a", severity: "error", cites: "A book", count: 1 };
  expect(findings).toStrictEqual([
    { ...common, message: "One.", fix: "Own.", where: { line: 2, name: "a\\x1B", column: 3 }, excerpt: "A = 1" },
    { ...common, message: "Two.", fix: "Mend it.", where: {} },
  ]);
  expect([severityCounts(findings), noCounts()]).toEqual([
    { error: 2, warning: 0, info: 0 },
    { pass: 0, warn: 0, fail: 0, unchecked: 0 },
  ]);
});

test("findings keep the order of their rules, whenever they were reported", async () => {
  const early = rule("toy.b", { watch: (_, report) => [report({ message: "First." })].slice(1) });
  expect(idsIn(await withRules([faulty("toy.a"), early]))).toEqual(["toy.a", "toy.b"]);
});

test("a tally describes its first fault, and counts them all", () => {
  const [tally, reported] = [new Tally(), []];
  tally.flush((fault) => reported.push(fault));
  for (const message of ["a", "b"]) tally.add(() => ({ message }));
  tally.flush((fault) => reported.push(fault));
  expect(reported).toEqual([{ message: "a", count: 2 }]);
});

test.each([
  ["up", {}, undefined],
  [undefined, {}, undefined],
  ["UP", { ignoreCase: true }, undefined],
  ["UP", {}, 'K = v, but it must be up, down or 1. Did you mean "up"?'],
  [2, { ignoreCase: true, inQuotes: true }, 'K = v, but it must be "up", "down" or "1".'],
  [
    "dowm",
    { suggests: false, wanted: (choices) => `should be ${choices} here` },
    "K = v, but it should be up, down or 1 here.",
  ],
])("unlessOneOf, of %j with %j", (value, wording, message) => {
  const choice = { quote: "K = v", where: { line: 1 }, value };
  expect([...unlessOneOf(choice, ["up", "down", 1], wording)]).toEqual(
    message ? [{ message, where: { line: 1 } }] : [],
  );
  expect([[...unlessOneOf(undefined, [])], wrongValue(choice, "no.", WARNING).severity]).toEqual([[], "warning"]);
});

test("a broken gzip wrapper is an error under the format's rule, unless the policy turns that off", async () => {
  const rules = [rule("toy.a"), { ...wrapperRule("toy.gzip"), severity: "warning" }];
  const check = (content, settings) =>
    withRules(rules, { content, ...settings }, { read: async ({ wrapper }) => ({ wrapper }) });
  const cut = gzipSync("toy").subarray(0, -4);
  expect((await check(cut)).findings).toMatchObject([
    { rule: "toy.gzip", severity: "error", message: expect.stringMatching(/^The gzip/) },
  ]);
  expect([(await check(gzipSync("toy"))).findings, (await check(cut, { override: () => "off" })).findings]).toEqual([
    [],
    [],
  ]);
  expect([
    skippedIn(await check("toy", { depth: "header" })),
    skippedIn(await check(cut, { depth: "header" })),
  ]).toEqual([[], ["toy.gzip"]]);
});

test("a deep check finds a wrong CRC that lies far beyond what the reader wanted", async () => {
  const content = gzipSync(`toy${" ".repeat(4_000_000)}`);
  content[content.length - 6] ^= 1;
  const statusAt = async (depth) =>
    (await withRules([wrapperRule("toy.gzip")], { content, depth }, { read: async ({ wrapper }) => ({ wrapper }) }))
      .status;
  expect([await statusAt("deep"), await statusAt("header")]).toEqual(["fail", "pass"]);
});

import { describe, expect, test } from "vitest";
import { CheckError } from "../../lib/bytes/errors.ts";
import { jsonSafe } from "../../lib/engine/metadata.ts";
import { faulty, rule, toy, verdictOf, withRules } from "../support/toy.ts";

test("errors come first, and the worst severity gives the status", async () => {
  const [note, warning] = [faulty("toy.a", { severity: "info" }), faulty("toy.b", { severity: "warning" })];
  expect((await withRules([note])).status).toBe("pass");
  expect((await withRules([note, warning])).status).toBe("warn");
  expect(await withRules([note, warning, faulty("toy.c")])).toMatchObject({
    status: "fail",
    findings: [{ rule: "toy.c" }, { rule: "toy.b" }, { rule: "toy.a" }],
  });
});

test("a rule that throws is listed, hides no other, and leaves the file unchecked unless it fails anyway", async () => {
  const broken = rule("toy.broken", { check: () => JSON.parse("{") });
  expect(await withRules([broken])).toMatchObject({
    status: "unchecked",
    reason: { code: "internal" },
    skipped: [{ rules: ["toy.broken"] }],
  });
  expect(await withRules([broken, faulty("toy.other")])).toMatchObject({
    status: "fail",
    findings: [{ rule: "toy.other" }],
  });
});

test("deep rules are listed as skipped at header depth", async () => {
  const deep = [faulty("toy.deep", { tier: "deep" })];
  expect(await withRules(deep, { depth: "header" })).toMatchObject({
    status: "pass",
    skipped: [{ rules: ["toy.deep"] }],
  });
  expect(await withRules(deep)).toMatchObject({ status: "fail", depth: "deep" });
});

test("after a pass that was cut short, deep rules do not blame the file, and the others still run", async () => {
  const rules = [faulty("toy.deep", { tier: "deep" }), faulty("toy.header", { severity: "warning" })];
  const scan = () => Promise.reject(new CheckError("unreachable", "The store is gone."));
  expect(await verdictOf([toy("toy", [{ id: "toy", rules }], { scan })])).toMatchObject({
    status: "unchecked",
    findings: [{ rule: "toy.header" }],
    skipped: [{ rules: ["toy.deep"] }],
  });
});

test("repeats are capped and counted, but no missing name is hidden", async () => {
  const many = (more) => Array.from({ length: 100 }, (_, n) => ({ message: `Fault ${n}.`, ...more(n) }));
  const { findings } = await withRules([rule("toy.many", { check: () => many(() => ({})) })]);
  expect([findings.length, findings.reduce((sum, { count }) => sum + count, 0)]).toEqual([10, 100]);
  expect(
    (await withRules([rule("toy.missing", { check: () => many((n) => ({ missing: `K${n}` })) })])).findings,
  ).toHaveLength(100);
});

test("an override and an easing stay visible", async () => {
  const override = (id) => ({ "toy.a": "warning", "toy.b": "off" })[id];
  const eases = () => [{ rule: "toy.c", to: "info", reason: "It is usual." }];
  const profiles = [
    { id: "toy", rules: ["toy.a", "toy.b", "toy.c"].map((id) => faulty(id)) },
    { id: "custom", rules: [], claims: () => true, eases },
  ];
  expect(await verdictOf([toy("toy", profiles)], { override })).toMatchObject({
    status: "warn",
    profiles: [{ chosenBy: "format" }, { chosenBy: "claim" }],
    findings: [
      { rule: "toy.a", severity: "warning", defaultSeverity: "error" },
      { rule: "toy.c", severity: "info", defaultSeverity: "error", easedBy: { profile: "custom" } },
    ],
    skipped: [{ rules: ["toy.b"] }],
  });
});

describe.each(["covered", "replaced"])("a warning that is %s by another rule", (to) => {
  const at = (variable) => () => [{ message: "Wrong.", where: { variable } }];
  const [OLD, NEW] = ["toy.old", "custom.new"];
  const unlessReplaced = to === "replaced" ? [] : [OLD];
  test.each([
    ["goes if that reports it", {}, [NEW]],
    ["goes if that is lowered to a warning", { policy: { [NEW]: "warning" } }, [NEW]],
    ["goes if it is raised no higher than that", { policy: { [OLD]: "error" } }, [NEW]],
    ["stays if that is lowered further", { policy: { [NEW]: "info" } }, [OLD, NEW]],
    ["stays if it is raised above that", { policy: { [OLD]: "error", [NEW]: "warning" } }, [OLD, NEW]],
    ["stays if that is off", { policy: { [NEW]: "off" } }, [OLD]],
    ["stays if that is blocked", { gap: { rules: [NEW], blocks: true, reason: "Unreadable." } }, [OLD]],
    ["stays if that throws", { other: { check: () => JSON.parse("{") } }, [OLD]],
    ["stays if that does not apply", { other: { applies: () => false } }, [OLD]],
    ["stays if that is too deep for the check", { other: { tier: "deep" } }, [OLD]],
    ["goes only as replaced if that finds nothing", { other: { check: () => [] } }, unlessReplaced],
    ["goes only as replaced if that reports another place", { other: { check: at("b") } }, [NEW, ...unlessReplaced]],
  ])("%s", async (_, { policy = {}, other, gap }, expected) => {
    const eases = () => [{ rule: OLD, to, by: [NEW] }];
    const profiles = [
      { id: "toy", rules: [rule(OLD, { severity: "warning", check: at("a") })] },
      { id: "custom", rules: [rule(NEW, { check: at("a"), ...other })], claims: () => true, eases },
    ];
    const read = async (input) => gap && input.gap(gap);
    const settings = { depth: "header", override: (id) => policy[id] };
    const { findings } = await verdictOf([toy("toy", profiles, { read })], settings);
    expect(findings.map(({ rule }) => rule)).toEqual(expected);
  });
});

test("content decides the format, then a required profile, then the name", async () => {
  const formats = ["toy", "game"].map((id) => toy(id, [{ id, rules: [] }]));
  expect((await verdictOf(formats, { name: "a.game" })).format).toBe("toy");
  expect((await verdictOf(formats, { name: "a.game", content: "?" })).format).toBe("game");
  expect((await verdictOf(formats, { name: "a.game", content: "?", require: ["toy"] })).format).toBe("toy");
  expect(await verdictOf(formats, { require: ["game"] })).toMatchObject({
    status: "fail",
    format: "toy",
    findings: [{ rule: "game.wrong-format" }],
  });
  expect(await verdictOf(formats, { content: "?" })).toMatchObject({
    status: "unchecked",
    format: null,
    reason: { code: "unknown-format" },
  });
  expect(
    (await verdictOf(formats, { name: "a.toy", content: Buffer.from("\xfd7zXZ\0", "latin1") })).reason.message,
  ).toContain("with xz");
});

test("a limit and a deadline leave the file unchecked, with its rules listed", async () => {
  const read = () => Promise.reject(new CheckError("limit", "Too many."));
  expect(await verdictOf([toy("toy", [{ id: "toy", rules: [faulty("toy.a")] }], { read })])).toMatchObject({
    reason: { code: "limit" },
    skipped: [{ rules: ["toy.a"] }],
  });
  expect(await withRules([faulty("toy.a")], { deadline: 1 })).toMatchObject({
    status: "unchecked",
    reason: { code: "timeout" },
  });
});

test("control characters from a file are spelt out", async () => {
  const { findings } = await withRules([
    rule("toy.a", { check: () => [{ message: "\x1b[2J\u202e", where: { keyword: "\n" } }] }),
  ]);
  expect(findings[0]).toMatchObject({ message: "\\x1B[2J\\u202E", where: { keyword: "\\x0A" } });
});

test("NaN, infinities, 64-bit integers and odd names survive JSON", () => {
  const value = new Map([["__proto__", [Number.NaN, Number.NEGATIVE_INFINITY, 2n ** 63n]]]);
  expect(JSON.stringify(jsonSafe(value))).toBe('{"__proto__":["NaN","-Infinity","9223372036854775808"]}');
});

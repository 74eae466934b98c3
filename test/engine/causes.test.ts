// One cause gives one finding.
import { describe, expect, test } from "vitest";
import { rule, toy, verdictOf, withRules } from "../support/toy.ts";

const yielding = (id, reports, more) => rule(id, { check: () => reports, ...more });
const findingsOf = async (faults) => (await withRules([yielding("toy.a", faults)])).findings;
const messagesOf = async (faults) => (await findingsOf(faults)).map(({ message }) => message);
const times = (length, make) => Array.from({ length }, (_, n) => make(n));
const bad = (variable, more) => ({
  message: `Variable \`${variable}\` has no time units.`,
  where: { variable },
  ...more,
});
const lacks = (variable, attribute) => ({
  message: `${variable} lacks ${attribute}.`,
  where: { variable, attribute },
  missing: attribute,
});

describe("within a rule", () => {
  test("faults that differ only in their variable are one finding, which names them", async () => {
    expect(await findingsOf([bad("time"), bad("u", { count: 2 }), bad("v\x1b")])).toMatchObject([
      {
        message: "Variable `time` has no time units. The same goes for variables `u` and `v\\x1B`.",
        where: { variable: "time" },
        alsoAt: [{ variable: "u" }, { variable: "v\\x1B" }],
        count: 4,
      },
    ]);
  });

  test("another value, fix or severity is another cause", async () => {
    const others = [{ message: "Variable `v` has no units." }, { fix: "Own." }, { severity: "warning" }];
    for (const other of others) expect(await findingsOf([bad("u"), bad("v", other)])).toHaveLength(2);
    expect(await findingsOf(["u", "v"].map((name) => bad(name, { fix: `Remove ${name}.` })))).toHaveLength(1);
  });

  test("a name is masked only as a whole word, and a number only after its noun", async () => {
    const named = (variable, word) => ({ message: `${variable} holds ${word}.`, where: { variable } });
    expect(await findingsOf([named("a", "ax"), named("b", "bx"), named("c", "xc"), named("d", "xd")])).toHaveLength(4);
    const line = (line, value) => ({ message: `Line ${line} has ${value}.`, where: { line } });
    expect(await messagesOf([line(1, 1), line(2, 2), line(3, 1)])).toEqual([
      "Line 1 has 1. The same goes for line 3.",
      "Line 2 has 2.",
    ]);
  });

  test("an HDU is told by its number, whatever its name, and a card's number does not count beside it", async () => {
    const hdu = (name, hdu) => ({ message: `HDU ${hdu} (${name}) is empty.`, where: { hdu, card: 9 + hdu } });
    expect(await messagesOf(["SCI", "ERR", "DQ"].map(hdu))).toEqual([
      "HDU 0 (SCI) is empty. The same goes for HDUs 1 and 2.",
    ]);
  });

  test("a few positions are named, and the rest counted", async () => {
    const row = (n) => ({ message: `Row ${(1000 + n).toLocaleString("en")} is short.`, where: { row: 1000 + n } });
    expect(await messagesOf(times(8, row))).toEqual([
      "Row 1,000 is short. The same goes for rows 1001, 1002, 1003, 1004, 1005 and 2 more.",
    ]);
    const [finding] = await findingsOf(times(3000, row));
    expect([finding.message.endsWith("1005 and many more."), finding.count, finding.alsoAt.length]).toEqual([
      true,
      3000,
      100,
    ]);
  });

  test("the very same fault is only counted", async () => {
    const [finding] = await findingsOf([bad("u"), bad("u")]);
    expect([finding.message, finding.count, finding.alsoAt]).toEqual([bad("u").message, 2, undefined]);
  });

  test("a cause joins faults whose words differ", async () => {
    const faults = [bad("u", { cause: "x" }), bad("v", { message: "Other.", cause: "x" }), bad("w", { cause: "y" })];
    expect(await messagesOf(faults)).toEqual([
      `${bad("u").message} The same goes for variable \`v\`.`,
      bad("w").message,
    ]);
  });

  test("attributes that the same variables lack share a clause", async () => {
    const faults = [lacks("a", "X"), lacks("a", "Y"), lacks("b", "X"), lacks("b", "Y"), lacks("b", "Z")];
    expect(await messagesOf(faults)).toEqual([
      "a lacks X. In all, this goes for attributes X and Y of variables a and b; attribute Z of variable b.",
    ]);
    const deep = (hdu, column, keyword) => ({ message: "Wrong.", where: { hdu, column, keyword } });
    expect(await messagesOf([deep(1, "A", "K"), deep(2, "B", "K"), deep(2, "B", "L")])).toEqual([
      "Wrong. In all, this goes for keyword K of column A of HDU 1 and column B of HDU 2; keyword L of column B of HDU 2.",
    ]);
  });

  test("clauses are capped, unless they name what is missing", async () => {
    const faults = times(12, (n) => lacks(`v${n}`, `A${n}`));
    expect((await messagesOf(faults))[0]).toMatch(/attribute A11 of variable v11\.$/);
    expect((await messagesOf(faults.map(({ missing, ...fault }) => fault)))[0]).toMatch(/v7; and others\.$/);
  });

  test("every missing name is told, however many there are", async () => {
    const names = times(700, (n) => `K${n}`);
    const messages = await messagesOf(names.map((missing) => ({ message: `No ${missing}.`, missing })));
    expect(messages).toHaveLength(12);
    expect(messages.join(" ").match(/K\d+/g)).toEqual(names);
  });
});

describe("across rules and profiles", () => {
  const verdictWith = (one, other, settings) => {
    const claimed = { id: "more", claims: () => true, rules: [yielding("more.b", [other])] };
    return verdictOf([toy("toy", [{ id: "toy", rules: [yielding("toy.a", [one])] }, claimed])], settings);
  };
  const told = async (...given) => (await verdictWith(...given)).findings.map(({ rule }) => rule);
  const fault = lacks("a", "X");

  test("one missing thing is told once, and both profiles fail", async () => {
    expect(await verdictWith(fault, fault)).toMatchObject({
      findings: [{ rule: "toy.a", alsoBreaks: ["more.b"], count: 1 }],
      profiles: [{ status: "fail" }, { status: "fail" }],
    });
  });

  test("the gravest is told, and the other profile has the status of its own", async () => {
    expect(await verdictWith({ ...fault, severity: "warning" }, fault, { require: ["toy"] })).toMatchObject({
      findings: [{ rule: "more.b" }],
      profiles: [{ status: "warn" }, { status: "fail" }],
    });
  });

  test("a required profile is preferred, and a rule that is off hides nothing", async () => {
    expect(await told(fault, fault, { require: ["more"] })).toEqual(["more.b"]);
    expect(await told(fault, fault, { override: (id) => (id === "toy.a" ? "off" : undefined) })).toEqual(["more.b"]);
  });

  test("only the same topic on the same variable is one thing", async () => {
    expect(await told(bad("u", { topic: "units" }), bad("u", { topic: "units" }))).toEqual(["toy.a"]);
    for (const [one, other] of [
      [bad("u"), bad("u")],
      [bad("u", { topic: "units" }), bad("v", { topic: "units" })],
      [fault, lacks("a", "Y")],
    ])
      expect(await told(one, other)).toEqual(["toy.a", "more.b"]);
  });
});

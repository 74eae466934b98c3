import { expect, test } from "vitest";
import { bigintOf, blockOf, Card, integerOf, numberOf, stringOf, textOf } from "../../../lib/formats/fits/card.ts";

/** The card lies between two others, whose bytes it must not take for its own. */
function card(line, next = "'' / 12") {
  const text = "'".repeat(80) + line.padEnd(80) + next.padEnd(80);
  const isAscii = !/[^ -~]/.test(line);
  return new Card(0, 2, blockOf(Buffer.from(text, "latin1"), text, isAscii), 80, isAscii);
}
const valued = (field, next) => card(`KEY     = ${field}`, next);

test.each([
  ["0", "integer", 0],
  ["  9 / nine", "integer", 9],
  ["1234567890123", "integer", 1_234_567_890_123],
  ["9007199254740993123", "integer", 9_007_199_254_740_993_000],
  ["-12/", "integer", -12],
  ["+7", "integer", 7],
  ["1.", "real", 1],
  ["-.5", "real", -0.5],
  ["1E3", "real", 1000],
  ["1.5D-2", "real", 0.015],
  ["T", "logical", true],
  ["F / no", "logical", false],
  ["( 1 , -2.5D1 )", "complex", [1, -25]],
  ["' a b  '", "string", " a b"],
  ["''", "string", ""],
  ["'O''Hara / no comment'''", "string", "O'Hara / no comment'"],
  [`'${"x".repeat(68)}'`, "string", "x".repeat(68)],
  ["1".repeat(70), "integer", Number("1".repeat(70))],
])("%s is a sound %s", (field, type, value) => {
  for (const next of ["'' / 12", "9 x"])
    expect(valued(field, next)).toMatchObject({
      kind: "value",
      type,
      value,
      hasValue: true,
      hasStrayText: false,
      isOdd: false,
    });
});

test.each([
  ["", "undefined", ""],
  ["   / nothing", "undefined", ""],
  ["1:2 / a colon", "invalid", "1:2"],
  ["1e3", "invalid", "1e3"],
  ["12a b", "invalid", "12a b"],
  ["TRUE", "invalid", "TRUE"],
  ["(1, )", "invalid", "(1, )"],
  ["x(1, 2)", "invalid", "x(1, 2)"],
  ["'open / still", "invalid", "'open / still"],
  [`'${"x".repeat(67)}''`, "invalid", `'${"x".repeat(67)}''`],
])("%j has no value, and is %s", (field, type, text) => {
  expect(valued(field)).toMatchObject({
    type,
    text,
    value: undefined,
    hasValue: false,
    hasStrayText: false,
    isOdd: true,
  });
});

test("the place of the value, its text, and what follows it", () => {
  expect(valued("  1.50 / metres")).toMatchObject({ start: 12, end: 16, text: "1.50", rest: "/ metres" });
  expect(valued("'a  ' b")).toMatchObject({ end: 15, text: "'a'", rest: "b", hasStrayText: true, isOdd: true });
  expect(valued("(1,2) / z")).toMatchObject({ text: "(1,2)", rest: "/ z" });
  expect(card("HISTORY = made")).toMatchObject({ kind: "commentary", type: "none", rest: "= made", name: "HISTORY" });
});

test.each([
  ["COMMENT text", "commentary", false],
  ["", "commentary", false],
  ["COMMENT = 1", "commentary", true],
  ["KEY     =1", "commentary", true],
  ["KEY       1", "commentary", true],
  ["CONTINUE  'more'", "continue", true],
  ["CONTINUE= 'more'", "value", true],
  ["HIERARCH A B = 1", "hierarch", true],
  ["key     = 1", "value", true],
  [" KEY    = 1", "value", true],
  ["KEY     = 1 / \xe9", "value", true],
])("%j is of the kind %s", (line, kind, isOdd) => {
  expect(card(line)).toMatchObject({ kind, isOdd });
});

test("CONTINUE and HIERARCH have their values, and HIERARCH its own name", () => {
  expect(card("CONTINUE'more'")).toMatchObject({ value: "more", name: "CONTINUE" });
  expect(card("HIERARCH  ESO   DET  ID ='x=y'")).toMatchObject({ name: "ESO DET ID", value: "x=y" });
  expect(card("HIERARCH no value")).toMatchObject({ name: "HIERARCH", type: "none" });
});

test("a control character reads as a blank, but stays in the excerpt", () => {
  expect(valued("\t5\0")).toMatchObject({ value: 5, hasStrayText: false, excerpt: "KEY     = \t5\0".padEnd(80) });
});

test("each accessor gives only its own type", () => {
  const cards = [valued("' a '"), valued("' '"), valued("9007199254740993"), valued("1.5"), valued("T"), undefined];
  const none = undefined;
  expect(cards.map(stringOf)).toEqual([" a", "", none, none, none, none]);
  expect(cards.map(textOf)).toEqual(["a", none, none, none, none, none]);
  expect(cards.map(numberOf)).toEqual([none, none, 2 ** 53, 1.5, none, none]);
  expect(cards.map(integerOf)).toEqual([none, none, 2 ** 53, none, none, none]);
  expect(cards.map(bigintOf)).toEqual([none, none, 9_007_199_254_740_993n, none, none, none]);
});

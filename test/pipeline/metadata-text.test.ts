import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { MiB } from "../../lib/bytes/source.ts";
import { bytesOf, jsonBytes, mostBytesOf } from "../../lib/pipeline/json-bytes.ts";
import { metadataText } from "../../lib/pipeline/metadata-text.ts";
import { jsonText } from "../../lib/pipeline/store.ts";
import { judge } from "../support/judge.ts";
import { seeded } from "../support/random.ts";
import { GOOD } from "../support/samples.ts";

const schema = JSON.parse(readFileSync(new URL("../../schemas/metadata.json", import.meta.url), "utf8"));
const isValid = new Ajv({ strictTuples: false, allowUnionTypes: true }).compile(schema);
const { metadata: ORDINARY } = await judge(GOOD);
const OPENING = jsonText(ORDINARY).split('"format"')[0].trimEnd();
const HUGE = "\x01".repeat(3 * MiB);
const letters = (mebibytes) => "a".repeat(mebibytes * MiB);
const members = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`key${n}`, value]));
const pointersOf = ({ omitted }) => omitted.map(({ pointer }) => pointer);

/** The sidecar of an ordinary file with these changes. It holds the text to all that is promised of every sidecar. */
function sidecarWith(changes) {
  const metadata = { ...ORDINARY, ...changes };
  const text = metadataText(metadata);
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(16 * MiB);
  expect(text.slice(0, OPENING.length)).toBe(OPENING);
  const sidecar = JSON.parse(text);
  expect(isValid(sidecar)).toBe(true);

  const { omitted = [], ...mended } = JSON.parse(text);
  for (const { pointer, bytes } of omitted) {
    const path = pointer
      .split("/")
      .slice(1)
      .map((part) => part.replaceAll("~1", "/").replaceAll("~0", "~"));
    const key = path.pop();
    const [holder, original] = [mended, metadata].map((root) => path.reduce((value, part) => value[part], root));
    expect([undefined, null, {}]).toContainEqual(holder[key]);
    expect(bytes).toBe(Buffer.byteLength(JSON.stringify(original[key])));
    holder[key] = original[key];
  }
  expect(isDeepStrictEqual(mended, metadata)).toBe(true);
  return sidecar;
}

test("sizes are those of JSON.stringify", () => {
  const random = seeded(1);
  const scalars = [null, true, -1.2345678901234567e-6, 7, "", "a", '"\\\n', "\x01\x7f", "é€😀", "\ud83d"];
  function value(depth) {
    const kind = random(depth > 0 ? 3 : 1);
    if (kind === 0) return scalars[random(scalars.length)];
    const entries = Array.from({ length: random(4) }, () => value(depth - 1));
    return kind === 1 ? entries : Object.fromEntries(entries.map((entry) => [value(0), entry]));
  }
  for (const each of [`a${"😀".repeat(70_000)}`, ...Array.from({ length: 1000 }, () => value(3))]) {
    expect(jsonBytes(each, bytesOf)).toBe(Buffer.byteLength(JSON.stringify(each)));
    expect(jsonBytes(each, bytesOf, 0)).toBe(Buffer.byteLength(JSON.stringify(each, null, 2)));
    expect(jsonBytes(each, mostBytesOf, 0)).toBeGreaterThanOrEqual(jsonBytes(each, bytesOf, 0));
  }
});

test("a sidecar is indented up to the last byte that fits, and then loses the indentation before any value", () => {
  expect(metadataText(ORDINARY)).toBe(jsonText(ORDINARY));
  const room = 16 * MiB - Buffer.byteLength(jsonText({ ...ORDINARY, attributes: { a: "" } }));
  const full = { ...ORDINARY, attributes: { a: "a".repeat(room) } };
  expect(metadataText(full) === jsonText(full)).toBe(true);
  expect(sidecarWith({ attributes: { a: "a".repeat(room + 1) } }).omitted).toBeUndefined();
});

test("the largest values go, and no more than must", () => {
  const attributes = { a: letters(5), "b/~": letters(9), c: letters(7), d: letters(8), title: "Sun" };
  expect(pointersOf(sidecarWith({ attributes }))).toEqual(["/attributes/b~1~0", "/attributes/d"]);
  expect(Object.keys(attributes)).toHaveLength(5);
});

test.each([
  ["control bytes", () => ({ attributes: { history: HUGE, a: 1 } }), ["/attributes/history"]],
  ["letters of three bytes", () => ({ attributes: { a: "€".repeat(6 * MiB) } }), ["/attributes/a"]],
  ["a title", () => ({ summary: { ...ORDINARY.summary, title: HUGE } }), ["/summary/title"]],
  [
    "a time scale",
    () => ({ summary: { ...ORDINARY.summary, time: { start: null, end: null, scale: HUGE } } }),
    ["/summary/time"],
  ],
  ["a key", () => ({ attributes: { [HUGE]: 1 } }), ["/attributes"]],
  ["a value under a long key", () => ({ hdus: [{ header: { ["k".repeat(2000)]: HUGE } }] }), ["/hdus/0/header"]],
  ["an entry of a list", () => ({ attributes: { a: ["x", HUGE, "y"] } }), ["/attributes/a"]],
  ["a value of one variable", () => ({ variables: [{ name: "a" }, { name: "b", note: HUGE }] }), ["/variables/1/note"]],
  ["a million numbers", () => ({ attributes: { a: Array(1_000_000).fill(Math.PI), b: 1 } }), ["/attributes/a"]],
  ["many small values", () => ({ attributes: members(100_000, "a".repeat(200)) }), ["/attributes"]],
  ["many variables", () => ({ variables: Array(20_000).fill({ note: "a".repeat(1000) }) }), ["/variables"]],
  [
    "a value among many variables",
    () => ({ variables: [{ note: letters(30) }, ...Array(20_000).fill({ note: "a".repeat(1000) })] }),
    ["/variables"],
  ],
])("too large by %s", (_, changes, pointers) => {
  expect(pointersOf(sidecarWith(changes()))).toEqual(pointers);
});

test("among equals the first go, and the rest stay", () => {
  const sidecar = sidecarWith({ attributes: members(400, "a".repeat(MiB / 16)) });
  expect(pointersOf(sidecar)).toEqual(Object.keys(members(145, 0)).map((key) => `/attributes/${key}`));
});

test("an attribute named __proto__ stays an attribute", () => {
  const attributes = Object.fromEntries([
    ["__proto__", "x"],
    ["a", HUGE],
  ]);
  expect(Object.keys(sidecarWith({ attributes }).attributes)).toEqual(["__proto__"]);
});

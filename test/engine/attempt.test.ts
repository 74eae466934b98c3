// One check from its first byte to its verdict and its metadata.
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { CheckError, ObjectChanged } from "../../lib/bytes/errors.ts";
import { chooseFormat, hasEnding } from "../../lib/engine/choose-format.ts";
import { depthFor, identify, SMALL_FILE, uncheckedVerdict } from "../../lib/engine/inspect.ts";
import { jsonSafe } from "../../lib/engine/metadata.ts";
import { DEFAULT_SETTINGS } from "../../lib/engine/settings.ts";
import { flatView, owner } from "../../lib/engine/view.ts";
import { faulty, inspected, oneProfile, rule, subjectOf, toy, verdictOf, withRules } from "../support/toy.ts";

const throwing = (error) => () => {
  throw error;
};
const SPAN = { start: "2026", end: null, scale: "UTC" };
const VIEW = flatView(owner("The file", {}, new Map([["A", 1n]])), [], { span: SPAN });

test("auto is deep up to 16 MiB, and header where the size is not known", () => {
  const sizes = [SMALL_FILE, SMALL_FILE + 1, null];
  expect(sizes.map((size) => depthFor({ depth: "auto" }, size))).toEqual(["deep", "header", "header"]);
  expect(depthFor({ depth: "deep" }, null)).toBe("deep");
});

test("a format is chosen by content, then by a requirement, then by a guess, then by name", () => {
  const format = (id, answer) => ({
    id,
    title: id,
    profiles: [id],
    endings: [".x", `.${id}`],
    recognise: ({ head }) => (head.includes(id) ? answer : undefined),
  });
  const formats = [format("sure", "certain"), format("Maybe", "probable"), format("also", "probable")];
  const chosen = (head, name, ...require) => chooseFormat(formats, { head: Buffer.from(head), name }, require).id;
  expect([
    chosen("sure also", "a"),
    chosen("sure also", "a", "also"),
    chosen("Maybe", "a", "also"),
    chosen("also", "a.sure"),
    chosen("?", "A.ALSO.gz"),
  ]).toEqual(["sure", "also", "also", "also", "also"]);
  expect(() => chosen("?", "a")).toThrow(
    "Neither the content nor the name is that of a known format (also, Maybe or sure).",
  );
  expect(() => chosen("", "a")).toThrow("The file is empty");
  expect(hasEnding("a.gz.x", [".gz.x"])).toBe(true);
});

test("identify gives the format and the object, and a verdict can be given without a check", async () => {
  const found = await identify(subjectOf({ name: "in/a.toy", content: "?" }), oneProfile([]), DEFAULT_SETTINGS);
  expect(found).toMatchObject({ format: "toy", object: { size: 1 } });
  const reason = { code: "timeout", message: "Late." };
  expect(uncheckedVerdict("a", found.object, reason, DEFAULT_SETTINGS)).toMatchObject({
    key: "a",
    status: "unchecked",
    reason,
    format: null,
    io: { requests: 0 },
  });
});

test("the reader gets the base name, the key, the options and the depth", async () => {
  const seen = [];
  const more = { read: async (input) => seen.push(input) && "model" };
  const verdict = await withRules([], { name: "in/a", options: undefined, depth: "header" }, more);
  expect([seen, verdict.io]).toMatchObject([
    [{ name: "a", key: "in/a", depth: "header", options: {} }],
    { requests: 1, bytes: 3 },
  ]);
  expect(verdict).not.toHaveProperty("companions");
});

test("a deep check has the larger budget, and fetches a small file at once", async () => {
  const content = Buffer.alloc(300_000, "toy");
  const at = async (depth) => {
    const seen = [];
    await withRules(
      [],
      { content, depth },
      { read: async ({ clock, bytes }) => seen.push(clock.budget.requests > 1000, bytes.has(0, 300_000)) },
    );
    return seen;
  };
  expect([await at("deep"), await at("header")]).toEqual([
    [true, true],
    [false, false],
  ]);
});

test("a caller is told of each reading, and can hold it back", async () => {
  const readings = [];
  const options = { admit: async (reading) => void readings.push(reading) };
  for (const content of ["toy", gzipSync("toy")])
    expect((await withRules([faulty("toy.a")], { content, options })).findings).toEqual([]);
  expect(readings).toMatchObject([{ size: 3, isWrapped: false, depth: "deep" }, { isWrapped: true }]);
});

test("a file that changes is checked again, three times in all", async () => {
  for (const [changes, status] of [
    [2, "pass"],
    [3, "unchecked"],
  ]) {
    let attempts = 0;
    const verdict = await withRules(
      [],
      {},
      { read: async () => ++attempts <= changes && throwing(new ObjectChanged())() },
    );
    expect([attempts, verdict.status, verdict.object.size]).toEqual([3, status, 3]);
  }
});

test("a file that cannot be opened has its URI, meets no rule of the policy, and leaves no transport open", async () => {
  let closed = 0;
  const transport = { uri: "test:a", get: throwing(new CheckError("archived", "Cold.")), close: () => closed++ };
  const policyProfile = { id: "policy", rules: [faulty("policy.a")] };
  const verdict = await withRules([], { subject: { key: "a", connect: () => transport }, policyProfile });
  expect([verdict, closed]).toMatchObject([
    { status: "unchecked", object: { uri: "test:a", size: null }, profiles: [] },
    1,
  ]);
});

describe("profiles", () => {
  const profile = (id, more) => ({ id, rules: [rule(`${id}.a`)], ...more });
  const PROFILES = [
    profile("toy"),
    profile("claimed", { claims: () => true, requires: ["needed"] }),
    profile("needed"),
    profile("asked"),
    profile("other", { claims: () => false }),
  ];
  const chosen = async (profiles, settings, more) =>
    (await verdictOf([toy("toy", profiles, more)], settings)).profiles.map(
      ({ id, chosenBy, status }) => `${id} ${chosenBy} ${status}`,
    );

  test("are chosen by the format, by a requirement, by a claim, and by one another", async () => {
    expect(await chosen(PROFILES, { require: ["toy", "asked"] })).toEqual([
      "toy format pass",
      "claimed claim pass",
      "needed claim pass",
      "asked required pass",
    ]);
  });

  test("that were due are unchecked if the reader throws", async () => {
    expect(await chosen(PROFILES, { require: ["asked"] }, { read: throwing(new Error()) })).toEqual([
      "toy format unchecked",
      "asked required unchecked",
    ]);
  });

  test.each(["claims", "eases"])("whose %s throws leave the file unchecked", async (name) => {
    const profiles = [profile("toy"), profile("odd", { claims: () => true, [name]: throwing(new Error()) })];
    expect(await verdictOf([toy("toy", profiles)])).toMatchObject({
      status: "unchecked",
      skipped: [{ rules: ["odd.a"] }],
    });
  });

  test("of another format fail the file, unless the policy turns that off", async () => {
    const formats = [...oneProfile([]), toy("other", [profile("other")])];
    const statusWith = async (override) =>
      (await verdictOf(formats, { require: ["other", "unknown"], override })).status;
    expect([await statusWith(), await statusWith(() => "off")]).toEqual(["fail", "pass"]);
  });

  test("ease a rule only downwards, and only where they say", async () => {
    const reports = [1, 2]
      .map((line) => ({ message: `${line}`, where: { line } }))
      .concat({ message: "3", where: { line: 1 }, severity: "info" });
    const eases = () => [{ rule: "toy.a", to: "warning", reason: "Old.", at: ({ line }) => line === 1 }];
    const { findings } = await verdictOf([
      toy("toy", [{ id: "toy", rules: [rule("toy.a", { check: () => reports })], eases }]),
    ]);
    expect(findings.map(({ message, severity, easedBy }) => [message, severity, easedBy?.reason])).toEqual([
      ["2", "error", undefined],
      ["1", "warning", "Old."],
      ["3", "info", undefined],
    ]);
  });
});

describe("companions", () => {
  const asking = (names, settings) => {
    const found = [];
    const read = async ({ companion }) => {
      for (const name of names) found.push(await companion(name));
    };
    return withRules([], settings, { read }).then((verdict) => ({ verdict, found }));
  };

  test("are opened once, listed by name whether found or not, and never sought by a path", async () => {
    const { verdict, found } = await asking(["z", "b", "z", "../z", ".."], { beside: { z: "four", "../z": "" } });
    expect(found.map((each) => each?.object.size)).toEqual([4, undefined, 4, undefined, undefined]);
    expect([verdict.io.requests, verdict.companions]).toEqual([
      3,
      [
        { name: "b", found: false, etag: null },
        { name: "z", found: true, etag: null },
      ],
    ]);
  });

  test("are at most 200", async () => {
    const names = Array.from({ length: 201 }, (_, n) => `${n}`);
    expect([(await asking(names.slice(1))).verdict.status, (await asking(names)).verdict.reason.code]).toEqual([
      "pass",
      "limit",
    ]);
  });

  test("are named where they cannot be read, and are closed", async () => {
    const closed = [];
    const own = subjectOf().connect();
    own.beside = (name) =>
      Object.assign(
        subjectOf().connect(),
        { close: () => closed.push(name) },
        name === "shut" && { get: throwing(new CheckError("access-denied", "No.")) },
      );
    const { verdict } = await asking(["open", "shut"], { subject: { key: "a", connect: () => own } });
    expect([verdict.reason, closed.sort()]).toEqual([
      { code: "access-denied", message: "shut, beside this file: No." },
      ["open", "shut"],
    ]);
  });
});

describe("metadata", () => {
  const DESCRIBED = {
    view: () => VIEW,
    describe: (_, view) => ({ summary: { title: "Own", mission: "M" }, parts: view.parts.length }),
  };
  const described = (profiles, more = DESCRIBED, options = { describe: true }) =>
    inspected([toy("toy", profiles, more)], { options });
  const base = { id: "toy", rules: [] };

  test("has the view's attributes and time, the format's description, and what profiles add, which wins", async () => {
    const adding = {
      id: "more",
      rules: [],
      claims: () => true,
      describe: () => ({ summary: { title: "Better", mission: undefined }, details: { a: 1 } }),
    };
    const { metadata } = await described([base, adding]);
    const summary = { title: "Better", mission: "M", instrument: null, time: SPAN, extent: null };
    expect(metadata).toEqual({
      schemaVersion: 1,
      object: expect.any(Object),
      format: "toy",
      summary,
      attributes: { A: "1" },
      parts: 1,
      dataset: { variables: {} },
      conventions: { more: { a: 1 } },
    });
    expect((await described([base])).metadata).not.toHaveProperty("conventions");
  });

  test.each([
    ["2026-01-01T00:00:01", "2026-01-01T00:00:00.9", false],
    ["2026-01-01T00:00:00.50", "2026-01-01T00:00:00.5", true],
    ["-0002-01-01T00:00:00", "-0001-01-01T00:00:00", true],
  ])("has a time from %s to %s only if that runs forwards", async (start, end, isKept) => {
    const view = () => ({ ...VIEW, time: { span: { start, end, scale: "UTC" } } });
    const { metadata } = await described([base], { ...DESCRIBED, view });
    expect(metadata.summary.time).toEqual(isKept ? { start, end, scale: "UTC" } : null);
  });

  test("is not made unasked, nor without a view; a profile that cannot describe leaves the file unchecked", async () => {
    expect([(await described([base], DESCRIBED, {})).metadata, (await described([base], {})).metadata]).toEqual([
      undefined,
      undefined,
    ]);
    expect(await described([{ ...base, describe: throwing(new Error()) }])).toMatchObject({
      verdict: { status: "unchecked" },
      metadata: { format: "toy" },
    });
  });

  test("keeps plain values, and leaves out what is undefined", () => {
    expect(jsonSafe({ a: "text", b: null, c: undefined, d: [true, undefined] })).toStrictEqual({
      a: "text",
      b: null,
      d: [true, null],
    });
  });
});

test("an attribute's place is its own if it has one, and else its owner's with its name", () => {
  const { placeOf } = owner("HDU 1", { hdu: 1 }, undefined, (name) =>
    name === "A" ? { where: { card: 3 } } : undefined,
  );
  expect([placeOf("A"), placeOf("B"), owner("The file", {}).placeOf("B")].map(({ where }) => where)).toEqual([
    { card: 3 },
    { hdu: 1, attribute: "B" },
    { attribute: "B" },
  ]);
});

test("the policy's rules see the view, and one that watches joins the pass and is run once", async () => {
  const rules = [
    rule("policy.a", { check: ({ name, view }) => [{ message: `${name} ${view?.parts[0].label}` }] }),
    rule("policy.b", {
      watch: ({ view }, report) => [{ see: () => report({ message: view.time.span.start }) }],
      check: () => [{ message: "End." }],
    }),
    faulty("policy.off"),
  ];
  const settings = {
    policyProfile: { id: "policy", rules },
    override: (id) => (id === "policy.off" ? "off" : undefined),
  };
  const scan = async (_, watchers) => watchers.map(({ see }) => see());
  const messages = async (more) =>
    (await withRules([], { ...settings, ...more }, { view: () => VIEW, scan })).findings.map(({ message }) => message);
  expect([await messages(), await messages({ content: "?" })]).toEqual([
    ["a The file", "2026", "End."],
    ["a undefined", "End."],
  ]);
});

test("settings that could not all be found out leave the file unchecked", async () => {
  const incomplete = { code: "limit", message: "A glob ran out of time." };
  expect(await withRules([], { incomplete })).toMatchObject({ status: "unchecked", reason: incomplete });
});

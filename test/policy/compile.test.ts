// What a policy answers about a key, and what its rules say of a file's attributes.
import { describe, expect, test } from "vitest";
import { flatView, owner } from "../../lib/engine/view.ts";
import { compilePolicy } from "../../lib/policy/compile.ts";
import { isSecretName, urlError } from "../../lib/policy/endpoint.ts";
import { NO_POLICY } from "../../lib/policy/policy.ts";
import { policyProfile } from "../../lib/policy/policy-rules.ts";
import { wishFor } from "../../lib/policy/subscribers.ts";

const policyOf = (...collections) => compilePolicy({ version: 1, collections });
const HOOK = { url: "https://example.org/a", secret: "env:A" };

test("an empty policy answers as none does", () => {
  const answersOf = (policy) => [
    [policy.digest, policy.deepEveryDays, policy.hasCollections, policy.subscribers],
    [policy.ignores("a"), policy.collectionsOf("a"), policy.subscribersFor("a")],
    [policy.settingsFor("a").digest, policy.settingsFor("a").policyProfile],
  ];
  for (const policy of [NO_POLICY, compilePolicy({ version: 1 })])
    expect(answersOf(policy)).toEqual([
      ["", 30, false, []],
      [false, [], []],
      ["", undefined],
    ]);
});

test("a key is ignored by any one glob, and is in the collections that match it", () => {
  const collections = ["a/**", "b/**", "**", "a/**"].map((match) => ({ match }));
  const policy = compilePolicy({ version: 1, ignore: ["*.md5", "*.txt"], sweep: { deepEveryDays: 0 }, collections });
  expect([policy.ignores("a.txt"), policy.ignores("a.fits"), policy.collectionsOf("a/x")]).toEqual([
    true,
    false,
    ["a/**", "**"],
  ]);
  expect([policy.deepEveryDays, policy.hasCollections]).toEqual([0, true]);
});

test("the policy's digest is of the collections that judge", () => {
  const deep = { match: "a/**", depth: "deep" };
  expect(policyOf({ match: "**", notify: [HOOK] }).digest).toBe("");
  expect(policyOf({ ...deep, notify: [HOOK] }, { match: "**" }).digest).toBe(policyOf(deep).digest);
  expect(policyOf({ ...deep, match: "b/**" }).digest).not.toBe(policyOf(deep).digest);
});

test("each setting has a digest of its own, whatever the order of its entries", () => {
  const digestOf = (settings) => policyOf({ match: "**", ...settings }).settingsFor("a").digest;
  const all = [{}, { name: "a" }, { name: "b" }, { depth: "deep" }, { options: { a: 1 } }, { options: { a: 2 } }];
  expect(new Set(all.map(digestOf)).size).toBe(all.length);
  expect(digestOf({ depth: "auto" })).toBe("");
  expect(digestOf({ options: { a: 1, b: 2 } })).toBe(digestOf({ options: { b: 2, a: 1 } }));
});

const statusesOf = (subscriber) =>
  ["fail", "pass", "unchecked", "warn"].filter((status) => wishFor(subscriber, "file.validated", status));

test("a subscriber hears of every status in the standard format, at a public address, unless the policy says else", () => {
  const [subscriber] = policyOf({ match: "**", notify: [HOOK] }).subscribers;
  expect(subscriber).toMatchObject({ url: HOOK.url, secrets: ["env:A"], format: "standard", allowPrivate: false });
  expect(statusesOf(subscriber)).toEqual(["fail", "pass", "unchecked", "warn"]);
});

test("an endpoint that two collections name is told once, of the statuses and under the secrets of both", () => {
  const policy = policyOf(
    { match: "**", notify: [{ ...HOOK, statuses: ["fail"] }] },
    { match: "a/**", notify: [{ ...HOOK, secret: ["env:B", "env:A"], statuses: ["warn"] }] },
    { match: "a/**", notify: [{ url: HOOK.url, format: "slack", statuses: ["pass"] }] },
    { match: "b/**", notify: [{ ...HOOK, url: "https://example.org/b" }] },
  );
  expect(policy.subscribersFor("a/x").map((each) => `${statusesOf(each)} ${each.secrets}`)).toEqual([
    "fail,warn env:A,env:B",
    "pass ",
  ]);
  expect(policy.subscribersFor("b/x")).toHaveLength(2);
});

test("references and URLs", () => {
  expect(["env:_A1", "ssm:/a/b-c.d"].map(isSecretName)).toEqual([true, true]);
  expect(["env:1", "env:A b", "my env:A", "ssm:a", "ssm:/", "ssm:/ "].filter(isSecretName)).toEqual([]);
  const urls = ["example.org", "ftp://example.org", "https://me@example.org", "https://:word@example.org"];
  expect(urls.map((url) => urlError(url, true).slice(0, 10))).toEqual([
    "must start",
    "must start",
    "must not h",
    "must not h",
  ]);
  expect(urlError("http://example.org", true)).toBeUndefined();
});

describe("a requirement on an attribute", () => {
  function messagesOn(attributes, requirement) {
    const view = flatView(owner("The file", {}, new Map(Object.entries(attributes))), [], undefined);
    const [rule] = policyProfile(undefined, new Map([["A", requirement]])).rules;
    return [...rule.check({ name: "a", view })].map(({ message }) => message.split(",")[0]);
  }

  test.each([
    [{}, {}, []],
    [{}, { oneOf: [1] }, ["The file has no attribute A"]],
    [{}, { pattern: "a" }, ["The file has no attribute A"]],
    [{}, { pattern: "a", required: false }, []],
    [{ A: null }, { required: true }, ["The file has no value in the attribute A"]],
    [{ A: [" ", null] }, { required: true }, ["The file has no value in the attribute A"]],
    [{ A: "{b}*" }, { oneOf: ["{b}*"] }, []],
    [{ A: " b " }, { oneOf: ["a", "b"] }, []],
    [{ A: "1.0" }, { oneOf: [1] }, []],
    [{ A: "1.0" }, { oneOf: ["1", 2] }, ['A is "1.0"']],
    [{ A: [1, 3] }, { oneOf: [1, 2] }, ["A holds 3"]],
    [{ A: { b: 1 } }, { pattern: "^x" }, ['A is {"b":1}']],
  ])("%j under %j gives %j", (attributes, requirement, messages) => {
    expect(messagesOn(attributes, requirement)).toEqual(messages);
  });

  test("is the only thing that makes the rule on metadata", () => {
    expect(policyProfile("a", new Map()).rules.map(({ id }) => id)).toEqual(["policy.name"]);
  });
});

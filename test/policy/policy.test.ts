import { describe, expect, test } from "vitest";
import { compilePolicy } from "../../lib/policy/compile.ts";
import { assertMeaning, parsePolicy } from "../../lib/policy/parse.ts";
import { yamlSource } from "../../lib/policy/source.ts";
import { image } from "../formats/fits/build.ts";
import { judge } from "../support/judge.ts";
import { BAD } from "../support/samples.ts";

const KNOWN = {
  profiles: ["fits", "fits-wcs"],
  rules: ["fits.blank-float", "fits.checksum", "policy.name"],
  options: new Map([["toy.level", ["1", "2"]]]),
};
function parse(text) {
  const source = yamlSource(Buffer.from(text), "headgate.yml", "policy");
  const document = parsePolicy(source);
  assertMeaning(source, document, KNOWN);
  return document;
}
const policyOf = (text) => compilePolicy(parse(text));
const collection = (...lines) =>
  `version: 1\ncollections:\n  - match: "**"\n${lines.map((line) => `    ${line}\n`).join("")}`;

const subscriber = (...lines) =>
  collection("notify:", "  - url: env:U", "    format: slack", ...lines.map((line) => `    ${line}`));

describe("a fault is refused with its line", () => {
  test.each([
    [collection("require: &a [*a]"), /:4: The alias \*a is inside &a/],
    [collection(`require: ${"[".repeat(200)}${"]".repeat(200)}`), /:4: Lists and mappings are nested too deeply/],
    [collection("depth: { toString: 1 }"), /:4: depth must be header, deep or auto, and not a list or a mapping/],
    ["version: 1\nsweep: { deepEveryDays: 1e300 }", /:2: deepEveryDays is too large/],
    [subscriber("events: [file.finding_changed]"), /:7: .*Did you mean "file.findings_changed"/],
    [subscriber("events: [batch.validated]"), /:7: .*add `digest: 10m`/],
    [subscriber("digest: 10"), /:7: digest must be a duration/],
    [subscriber("digest: 10 minutes"), /:7: digest must be a duration.*Did you mean "10m"/],
    [subscriber("digest: 0"), /:7: digest must be from 1s to 30d/],
    [subscriber("digest: 31d"), /:7: digest must be from 1s to 30d/],
    [subscriber("events: [dataset.validated]", "digest: 1h"), /:8: digest gathers the events of files/],
    [subscriber("link: https://a.example.org/{Key}"), /:7: link has {Key}.*Write "{key}"/],
    [subscriber("link: https://a.example.org/{{key}}"), /:7: link has {{key}}.*Write "{key}"/],
    [subscriber("link: https://a.example.org/"), /:7: link needs {key}/],
    [subscriber("link: https://a.example.org/my files/{key}"), /:7: link has the character " ".*%20/],
    [subscriber("link: a.example.org/{key}"), /:7: link must start with https/],
    [subscriber("link: https://a.example.org{key}"), /:7: link has {key} in the host/],
    [subscriber("link: https://me:secret@a.example.org/{key}"), /:7: link must not hold a user name/],
    ["version: 1\nignroe: []\n", /:2: There is no key "ignroe".*"ignore"/],
    ["", /:1: The policy needs `version: 1`/],
    ["version: 2\n", /:1: The policy needs `version: 1`/],
    ["version: 1\nignore: [**/*.md5]\n", /:2: .*in quotes/],
    [
      "version: 1\nsweep: { deepClasses: [COLD, standard-ia] }\n",
      /:2: There is no storage class "standard-ia". Did you mean "STANDARD_IA"/,
    ],
    ["version: 1\nsweep: { deepClasses: [GLACIER] }\n", /:2: An object in GLACIER cannot be read until it is restored/],
    ["version: 1\nsweep: { deepEveryDays: -1 }\n", /:2: deepEveryDays must not be negative/],
    ["version: 1\ncollections:\n  - depth: deep\n", /:3: match is missing/],
    ["version: 1\ncollections:\n\t- match: a\n", /:3: .*Indent with blanks/],
    ["version: 1\ncollections:\n  - match: /solo/**\n", /:3: .*would match no file/],
    ["version: 1\ncollections:\n  - match: 'a[bc'\n", /:3: .*do not balance/],
    ["version: 1\ncollections:\n  - match: \u201csolo/**\u201d\n", /:3: .*curly quotes/],
    [collection("requires: [fits]"), /:4: .*"require"/],
    [collection("require: [fits-wsc]"), /:4: There is no profile "fits-wsc".*"fits-wcs"/],
    [collection("name:"), /:4: name is empty/],
    ["```yaml\nversion: 1\n```\n", /:1: .*Markdown/],
    [collection("require: fits"), /:4: require must be a list/],
    [collection("depth: depp"), /:4: depth must be header, deep or auto.*"deep"/],
    [
      collection("rules:", "  fits.checksum: off", "  fits.blank-flaot: warning"),
      /:6: There is no rule.*"fits.blank-float"/,
    ],
    [collection("rules: { fits.checksum: warn }"), /:4: .*error, warning, info or off/],
    [collection("rules: { 'fist.*': info }"), /:4: .*"fits\.\*"/],
    [collection("name: '(a'"), /:4: .*not a regular expression: unterminated group/],
    [collection('name: "\\d+"'), /:4: .*single quotes/],
    [collection("metadata: { A: { oneof: [1] } }"), /:4: .*"oneOf"/],
    [collection("options: { toy.level: 3 }"), /:4: toy.level must be 1 or 2/],
    [collection("depth: deep", "depth: header"), /:5: .*unique/],
    [collection("notify: [{ url: 'http://example.org', secret: env:A }]"), /:4: The URL must use https/],
    [collection("notify: [{ url: 'https://example.org' }]"), /:4: secret is missing/],
    ["version: 1\nignore:\n  - a\n  - s3://archive/**\n", /:4: .*would match no file/],
    ["version: 1\nignore:\n  - a\n  - 7\n", /:4: Each entry of ignore must be text/],
    ["version: 1\ncollections:\n  - depth: deep\n    match: a/\n", /:4: .*would match no file/],
    ["version: 1\ncollections:\n  - match: ''\n", /:3: match must not be empty/],
    [collection("metadata:", "  A:", "    pattern: '['"), /:6: The pattern "\[" is not a regular expression/],
    [collection("metadata: { version: 1 }"), /:4: version must be a mapping/],
    [collection("options: { toy.levle: 1 }"), /:4: There is no option "toy.levle".*"toy.level"/],
    [collection("notify:", "  - secret: env:A", "    url: example.org"), /:6: The URL must start/],
    [collection("notify: [{ url: env:U, secret: [env:A, B] }]"), /:4: secret must be env:NAME/],
  ])("%j", (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  test("several are counted, and listed in the order of their lines", () => {
    expect(() => parse(collection("require: [x]"))).toThrow(/^headgate.yml:4: [^\n]*$/);
    expect(() => parse(collection("rules: { y: off }", "require: [x]", "name: '('"))).toThrow(
      /^The policy has 3 errors.\nheadgate.yml:4: .*\nheadgate.yml:5: .*\nheadgate.yml:6: /,
    );
    expect(() => parse(collection(`require: [${"x,".repeat(25)}]`))).toThrow(/^The policy has 25 errors.(\n.*){20}$/);
  });

  test("a secret that is written in is not repeated", () => {
    const refused = () => parse(collection("notify:", "  - url: https://example.org", "    secret: whsec_c2VjcmV0"));
    expect(refused).toThrow(/:6: secret must be env:NAME/);
    expect(refused).not.toThrow(/c2VjcmV0/);
  });
});

test("a policy saved on Windows reads as the clean one", () => {
  const clean = collection("name: '^é'", "rules: { fits.checksum: off }");
  const windows = `\ufeff${clean.replaceAll("\n", "\r\n")}`;
  for (const bytes of [
    Buffer.from(windows),
    Buffer.from(windows, "utf16le"),
    Buffer.from(windows, "utf16le").swap16(),
    Buffer.from(clean, "latin1"),
  ]) {
    expect(parse(bytes)).toEqual(parse(clean));
  }
});

test("empty lists, aliases, numbers with a leading zero and Slack without a secret are accepted", () => {
  const lines = [
    "require:",
    "metadata: { A: &a { oneOf: [01, 101] }, B: *a }",
    "notify: [{ url: env:U, format: slack }]",
  ];
  expect(parse(collection(...lines).replaceAll("\n", "\r")).collections).toEqual([
    {
      match: "**",
      metadata: { A: { oneOf: ["01", 101] }, B: { oneOf: ["01", 101] } },
      notify: [{ url: "env:U", format: "slack" }],
    },
  ]);
});

test("later settings win, and lists add up", () => {
  const policy = policyOf(`version: 1
ignore: ["**/*.md5"]
collections:
  - { match: "**", require: [fits], depth: header, rules: { fits.checksum: error, "fits.*": info } }
  - { match: "solo/**", require: [fits-wcs], depth: deep, rules: { fits.blank-float: off }, options: { toy.level: 2 } }
`);
  const [inner, outer] = [policy.settingsFor("solo/a/b.fits"), policy.settingsFor("b.fits")];
  expect(inner).toMatchObject({ require: ["fits", "fits-wcs"], depth: "deep", options: { "toy.level": "2" } });
  expect(outer).toMatchObject({ require: ["fits"], depth: "header" });
  expect(["fits.blank-float", "fits.checksum", "fits.other", "fits-wcs.x"].map(inner.override)).toEqual([
    "off",
    "error",
    "info",
    undefined,
  ]);
  expect(["a.md5", "x/.y/a.md5", "a.fits"].map(policy.ignores)).toEqual([true, true, false]);
  for (const key of ["solo//a", "solo/../a", "solo/.a", "solo/a\nb"])
    expect(policy.collectionsOf(key), key).toContain("solo/**");
});

test("a file's settings count in its ruleset, and who is told and other collections do not", () => {
  const digest = (...lines) => policyOf(collection(...lines)).settingsFor("a").digest;
  const settings = [
    "depth: deep",
    "depth: header",
    "require: [fits]",
    "name: a",
    "metadata: { A: { required: true } }",
    "metadata: { A: { oneOf: [1] } }",
    "rules: { fits.checksum: off }",
    "rules: { fits.checksum: info }",
    "options: { toy.level: 2 }",
  ];
  expect(new Set([digest(), ...settings.map((line) => digest(line))]).size).toBe(settings.length + 1);
  expect(
    digest("depth: deep # why", "notify: [{ url: env:U, secret: env:A, digest: 1h, link: 'https://a/{key}' }]"),
  ).toBe(digest("depth: deep"));
  expect(policyOf("version: 1\ncollections: [{ match: b, depth: deep }]").settingsFor("a").digest).toBe(digest());
});

test("the rules on names and metadata", async () => {
  const metadata =
    "metadata: { TELESCOP: { oneOf: [SOHO] }, DATE-BEG: { required: true }, VERSION: { pattern: '^\\d\\d$', oneOf: [01] }, LEVEL: { oneOf: [1], required: false } }";
  const settings = policyOf(collection("name: '^solo_'", metadata)).settingsFor("a");
  const messages = async (name, keywords) =>
    (await judge(image(keywords), { name, ...settings })).verdict.findings
      .filter(({ rule }) => rule.startsWith("policy."))
      .map(({ message }) => message);
  expect(await messages("solo_a.fits", { TELESCOP: "SOHO", "DATE-BEG": "2026-01-01", VERSION: "01" })).toEqual([]);
  expect(await messages("a.fits", { TELESCOP: "Soho", DATE_BEG: "2026-01-01", VERSION: "1" })).toEqual([
    expect.stringContaining('"a.fits" does not match'),
    expect.stringContaining('Did you mean "SOHO"?'),
    expect.stringContaining("It has DATE_BEG"),
    expect.stringContaining('allows only "01"'),
    expect.stringContaining("does not match the collection's pattern"),
  ]);
  expect((await judge("?", { name: "solo_a.fits", ...settings })).verdict.skipped).toContainEqual({
    rules: ["policy.metadata"],
    reason: "No header could be read.",
  });
});

test("an override shows in the verdict", async () => {
  const { verdict } = await judge(BAD, policyOf(collection("rules: { fits.blank-float: warning }")).settingsFor("a"));
  expect(verdict).toMatchObject({
    status: "warn",
    findings: expect.arrayContaining([expect.objectContaining({ severity: "warning", defaultSeverity: "error" })]),
  });
});

import { describe, expect, test } from "vitest";
import { metadataSchema, verdictSchema } from "../../lib/engine/schemas.ts";
import { loadCatalogue } from "../../lib/formats/catalogue.ts";
import { formats } from "../../lib/formats/index.ts";
import { faultsOf } from "../support/judge.ts";
import { CASES, judgeCase } from "../support/test-rule.ts";

import.meta.glob("./**/*.cases.ts", { eager: true });

const profiles = await loadCatalogue();
const rules = profiles.flatMap((profile) => profile.rules).filter(({ id }) => !id.endsWith(".wrong-format"));

test("every rule has a valid and an invalid case", () => {
  const untested = rules.filter(({ id }) => !CASES.get(id)?.valid.length || !CASES.get(id)?.invalid.length);
  expect(untested.map(({ id }) => id)).toEqual([]);
});

test("every case is for a rule that exists, and no id is used twice", () => {
  const ids = rules.map(({ id }) => id);
  expect([...CASES.keys()].filter((id) => !ids.includes(id))).toEqual([]);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});

test.each(formats)("the signature of $id lists its profiles", async (entry) => {
  expect(entry.profiles).toEqual((await entry.load()).format.profiles.map(({ id }) => id));
  expect(entry.profiles[0]).toBe(entry.id);
});

test.each(profiles)("the rules of $id are named for it, and are written in whole sentences", (profile) => {
  for (const { id, summary, fix, cites } of profile.rules) {
    expect(id).toMatch(new RegExp(`^${profile.id}\\.[a-z0-9.-]+$`));
    expect(summary, id).toMatch(/\.$/);
    expect(fix, id).toMatch(/\.$/);
    expect(cites, id).not.toMatch(/^$|\bL\d{3}|\.(md|txt)\b/);
  }
});

async function findingsOf(rule, testCase) {
  const { verdict, metadata } = await judgeCase(rule, testCase);
  expect(verdict.reason?.code, verdict.reason?.message).not.toBe("internal");
  verdictSchema.parse(verdict);
  if (metadata) metadataSchema.parse(metadata);
  for (const { message } of verdict.findings) expect(message).not.toMatch(/\[object |= undefined\b/);
  expect(verdict.findings.filter((finding) => finding.rule.endsWith(".wrong-format"))).toEqual([]);
  return { verdict, own: verdict.findings.filter((finding) => finding.rule === rule.id) };
}

describe.each(rules.filter(({ id }) => CASES.has(id)).map((rule) => [rule.id, rule]))("%s", (id, rule) => {
  test.each(CASES.get(id).valid)("valid %#", async (testCase) => {
    expect((await findingsOf(rule, testCase)).own).toEqual([]);
  });

  test.each(CASES.get(id).invalid)("invalid %#", async (testCase) => {
    const { verdict, own } = await findingsOf(rule, testCase);
    const { where = {}, says = "", severity = expect.any(String), count = expect.any(Number) } = testCase;
    const message = typeof says === "string" ? expect.stringContaining(says) : expect.stringMatching(says);
    expect(own).toContainEqual(
      expect.objectContaining({ message, severity, count, where: expect.objectContaining(where) }),
    );
    if (testCase.alone) expect(faultsOf(verdict).filter((other) => other !== id)).toEqual([]);
  });
});

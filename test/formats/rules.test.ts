import { describe, expect, test } from "vitest";
import { metadataSchema, verdictSchema } from "../../lib/engine/schemas.ts";
import { loadCatalogue } from "../../lib/formats/catalogue.ts";
import { CHOSEN } from "../support/chosen-formats.ts";
import { faultsOf } from "../support/judge.ts";
import { CASES, judgeCase } from "../support/test-rule.ts";

const profiles = (await loadCatalogue()).filter(({ format }) => CHOSEN.some(({ id }) => id === format));
const rules = profiles
  .flatMap((profile) => profile.rules)
  .filter(({ id, isForSets }) => !id.endsWith(".wrong-format") && !isForSets);

test("every rule has a valid and an invalid case", () => {
  const untested = rules.filter(({ id }) => !CASES.get(id)?.valid.length || !CASES.get(id)?.invalid.length);
  expect(untested.map(({ id }) => id)).toEqual([]);
});

test("every case is for a rule that exists, and no id is used twice", () => {
  const ids = rules.map(({ id }) => id);
  expect([...CASES.keys()].filter((id) => !ids.includes(id))).toEqual([]);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});

test.each(CHOSEN)("the signature of $id lists its profiles", async (entry) => {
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

const judged = new Map();

function findingsOf(rule, testCase) {
  if (!judged.has(testCase)) judged.set(testCase, soundFindingsOf(rule, testCase));
  return judged.get(testCase);
}

async function soundFindingsOf(rule, testCase) {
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

// A changed snapshot is read as a submitter would read it, and only then renewed, with `npx vitest run rules.test -u`.
test.each(profiles)("the findings of the invalid cases of $id are those of its snapshot", async (profile) => {
  const lines = [];
  for (const rule of profile.rules) {
    for (const [index, testCase] of (CASES.get(rule.id)?.invalid ?? []).entries()) {
      lines.push(`${rule.id}, case ${index + 1}`);
      for (const { rule: id, severity, message, where, count, fix } of (await findingsOf(rule, testCase)).verdict
        .findings) {
        // The notes of other rules, which most cases of a profile share, would bury the rest.
        if (id !== rule.id && severity === "info") continue;
        const place = Object.entries(where).map((entry) => entry.join(" "));
        const about = [
          severity,
          id !== rule.id && id,
          place.length > 0 && `at ${place.join(", ")}`,
          count !== 1 && `${count} times`,
        ];
        lines.push(`  ${about.filter(Boolean).join("; ")}`, `    ${message}`);
        if (id === rule.id && fix !== rule.fix) lines.push(`    Fix: ${fix}`);
      }
      lines.push("");
    }
  }
  await expect(lines.join("\n")).toMatchFileSnapshot(`snapshots/${profile.id}.txt`);
});

import { expect, test } from "vitest";
import { announcementOf } from "../../lib/pipeline/announcement.ts";
import { isSubmission } from "../../lib/pipeline/keys.ts";
import { errorFacts, logStacks } from "../../lib/pipeline/log.ts";
import { slackMessage } from "../../lib/pipeline/webhooks/slack.ts";
import { memoryStore } from "../support/memory-pipeline.ts";

const [UPLOAD, CHANGE, GAIN] = ["file.validated", "file.status_changed", "file.findings_changed"];
// As in a folder, an ETag has a part that a change of owner changes.
const store = { ...memoryStore(), isSameUpload: (one, other) => one[0] === other[0] };
const FILE = { key: "in/a", etag: "a1", modified: 100 };
const OBJECT = { uri: "s3://archive/in/a", etag: "a1", versionId: null };
const NEW = {
  key: "in/a",
  object: OBJECT,
  status: "pass",
  depth: "deep",
  findings: [],
  checkedAt: "3",
  validator: { ruleset: "r" },
};
const LAST = { etag: "a1", status: "pass", checkedAt: "2" };
const [TOUCHED, NOTE] = [{ object: { ...OBJECT, etag: "a0" } }, { findings: [{ rule: "a.note" }] }];
const keyless = (uri) => ({ key: undefined, object: { ...OBJECT, uri } });

test.each([
  ["a first verdict", { stored: null }, UPLOAD],
  ["a lost verdict that the index knows", { stored: null, last: LAST }, undefined],
  ["the same with another status", { stored: null, last: { ...LAST, status: "fail" } }, CHANGE],
  ["the same for an earlier upload", { stored: null, last: { ...LAST, etag: "b1" } }, UPLOAD],
  ["an old verdict from a backup", { stored: { status: "fail" }, last: LAST }, undefined],
  ["a check that finds the same", {}, undefined],
  ["a check that finds another status", { stored: { status: "fail" } }, CHANGE],
  ["an event that comes twice", { cause: "event" }, undefined],
  ["an upload of the same bytes", { cause: "event", written: 100 }, UPLOAD],
  ["that, as a sweep sees it", { written: 100 }, undefined],
  ["that, in a bucket with versions", { file: { versionId: "2" } }, UPLOAD],
  ["the version that was judged", { file: { versionId: null } }, undefined],
  ["an overwrite that a sweep finds", { file: { etag: "b1" } }, UPLOAD],
  ["that, with another status", { file: { etag: "b1" }, stored: { status: "fail" } }, CHANGE],
  ["that, with its event", { file: { etag: "b1" }, stored: { status: "fail" }, cause: "event" }, UPLOAD],
  ["a change of owner", { stored: TOUCHED, cause: "event" }, undefined],
  ["that, with another status", { stored: { ...TOUCHED, ...NOTE, status: "fail" }, cause: "event" }, CHANGE],
  ["other findings under the old time", { stored: { ...TOUCHED, ...NOTE } }, UPLOAD],
  ["other findings by other rules", { stored: { ...TOUCHED, ...NOTE, validator: { ruleset: "q" } } }, undefined],
  ["other findings at another depth", { stored: { ...TOUCHED, ...NOTE, depth: "header" } }, undefined],
  ["other findings of a check that was cut short", { stored: { ...TOUCHED, ...NOTE, reason: {} } }, undefined],
  [
    "a copy of the archive",
    { stored: { object: { ...OBJECT, uri: "s3://old/in/a" } }, cause: "event", written: 1 },
    undefined,
  ],
  ["a verdict that was moved here", { stored: { key: "in/b" } }, UPLOAD],
  ["one without a key, from this URI", { stored: keyless(OBJECT.uri) }, undefined],
  ["one without a key, from a copy of the archive", { stored: keyless("s3://old/in/a") }, undefined],
  ["one without a key, from another folder", { stored: keyless("s3://archive/old/in/a") }, UPLOAD],
  ["one without a key, from another name elsewhere", { stored: keyless("s3://old/main/a") }, UPLOAD],
])("%s", (_, { stored, file, written = 200, cause = "sweep", last }, type) => {
  const sidecars = { verdict: stored === null ? undefined : { ...NEW, checkedAt: "1", ...stored }, written };
  const facts = { file: { ...FILE, ...file }, sidecars, verdict: NEW };
  expect(announcementOf(store, facts, { cause, last }).type).toBe(type);
});

const error = (rule, line, more) => ({ rule, severity: "error", where: { line }, count: 1, ...more });
const [A1, A2, B1] = [error("a", 1), error("a", 2), error("b", 1)];
const A12 = error("a", 1, { alsoAt: [{ line: 2 }], count: 2 });
const failing = (findings) => ({ ...NEW, status: "fail", findings });

test.each([
  ["another rule", [A1], [A1, B1], [B1]],
  ["another place", [A1], [A1, A2], [A2]],
  ["another place instead", [A1], [A2], [A2]],
  ["another place in one finding", [A1], [A12], [A12]],
  ["more places than are named", [A12], [{ ...A12, count: 9 }], [{ ...A12, count: 9 }]],
  ["a warning that is now an error", [A1, { ...B1, severity: "warning" }], [A1, B1], [B1]],
  ["other words", [A1], [{ ...A1, message: "new" }], undefined],
  ["an error less", [A1, B1], [A1], undefined],
  ["a place less", [A12], [A2], undefined],
  ["a name less that is missing", [{ ...A12, alsoAt: [{ line: 2, missing: "x" }] }], [A2], undefined],
  ["a place that was only counted", [{ ...A1, count: 5 }], [A2], undefined],
  ["a rule that the same fault broke already", [{ ...A1, alsoBreaks: ["b"] }], [B1], undefined],
  ["another warning", [A1], [A1, { ...B1, severity: "warning" }], undefined],
])("the same status with %s", (_, before, now, expected) => {
  const sidecars = { verdict: failing(before), written: 200 };
  const { type, newErrors } = announcementOf(
    store,
    { file: FILE, sidecars, verdict: failing(now) },
    { cause: "sweep" },
  );
  expect([type, newErrors]).toEqual([expected && GAIN, expected]);
});

test.each([
  ["a lost verdict without that rule", { last: ["a"] }, GAIN],
  ["a lost verdict with that rule", { last: ["a", "b"] }, undefined],
  ["a lost verdict whose rules are not known", {}, undefined],
  ["a deeper check after a change of owner", { stored: { ...TOUCHED, depth: "header" } }, GAIN],
  ["an upload", { stored: { object: { ...OBJECT, etag: "b1" } } }, UPLOAD],
  ["another status", { stored: { status: "pass", findings: [] } }, CHANGE],
])("a new error after %s", (_, { stored, last: errorRules }, type) => {
  const sidecars = { verdict: stored && { ...failing([A1]), ...stored }, written: 200 };
  const last = stored ? undefined : { ...LAST, status: "fail", errorRules };
  const facts = { file: FILE, sidecars, verdict: failing([A1, B1]) };
  expect(announcementOf(store, facts, { cause: "sweep", last }).type).toBe(type);
});

test("Slack gets a headline, the reason, five faults without the notes, and where the verdict is", () => {
  const findings = ["info", "error", "error", "warning", "warning", "warning", "warning"].map((severity, n) => ({
    severity,
    message: `m${n}`,
    fix: "f",
    rule: "r",
  }));
  const data = {
    key: "in/_dataset",
    status: "fail",
    previousStatus: "pass",
    counts: { error: 2, warning: 4 },
    verdictUri: "u",
  };
  const message = slackMessage({ type: CHANGE, data: { ...data, findings, reason: { message: "Cut short." } } });
  const headline = "FAIL (was pass): in/_dataset (2 errors, 4 warnings)";
  const faults = findings.slice(1, 6).map(({ severity, message }) => `${severity}: ${message}\nFix: f [r]`);
  expect(message).toEqual({
    text: headline,
    mrkdwn: false,
    unfurl_links: false,
    blocks: [headline, "Cut short.", ...faults, "Verdict: u"].map((text) => ({
      type: "section",
      text: { type: "plain_text", text, emoji: false },
    })),
  });
  const { blocks } = slackMessage({ type: "dataset.validated", data: { ...data, findings: [] } });
  expect(blocks.map(({ text }) => text.text)).toEqual([
    "FAIL: the data set in in/ (2 errors, 4 warnings)",
    "Verdict: u",
  ]);
});

test("the log has the stack of a bug, and none of the system's errors", () => {
  const failure = (code) => errorFacts(Object.assign(new Error("no"), { code }));
  expect(failure("ENOENT")).toEqual({ error: "no", stack: undefined });
  for (const code of [undefined, "ERR_BUG", "NOTE"]) expect(failure(code).stack).toContain("announcement.test");
  const logged = [];
  for (const stacks of [undefined, ["Error: no"]])
    logStacks((level, _, facts) => logged.push([level, facts]), "a", stacks);
  expect(logged).toEqual([["error", { key: "a", stack: "Error: no" }]]);
});

test.each(["", "in/", "a.verdict.json", "a.metadata.json", ".headgate/a", "in/.headgate/a"])(
  "%j is no submitter's file",
  (key) => expect(isSubmission(key)).toBe(false),
);

import { readdirSync, rmSync, statSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { compilePolicy } from "../../lib/policy/compile.ts";
import { image } from "../formats/fits/build.ts";
import { folderWith, headgate } from "../support/command.ts";
import { startFakeAws } from "../support/fake-aws.ts";
import { notified } from "../support/notified.ts";
import { BAD, DOUBTFUL, GOOD } from "../support/samples.ts";

const many = (folder, count, bytes) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${folder}/${n}.fits`, bytes]));
const snapshot = (root) =>
  readdirSync(root, { recursive: true }).map((key) => `${key} ${statSync(`${root}/${key}`).ctimeMs}`);
const times = (text, part) => text.split(part).length - 1;

test("a curator sweeps, reports, accepts, previews a stricter policy, and takes it all back", async () => {
  const { folder, run, sweep, news } = await notified({ ...many("in/a", 3, BAD), "in/b/good.fits": GOOD }, [
    { match: "a/**" },
  ]);
  await sweep("in");
  news();
  const list = await run("report", "in", "--collection", "a/**", "--status", "fail,warn", "--format", "csv", {
    env: {},
  });
  expect([list.code, times(list.stdout, "fits.blank-float")]).toEqual([0, 3]);
  expect((await run("report", "in/b", "--format", "stac")).lines).toMatchObject([{ id: "b/good.fits" }]);

  const accepted = await run("baseline", "in", "--reason", "Before headgate", "--until", "2999-01-01", { env: {} });
  expect([accepted.code, accepted.lines]).toEqual([0, [{ files: 3, findings: 3, changed: 3 }]]);
  expect((await sweep("in")).lines).toMatchObject([{ checked: 0, archive: { pass: 4 } }]);
  expect((await run("baseline", "in", "--list")).stdout).toMatch(
    /until 2999-01-01: Before headgate\n {2}fits.blank-float {2}3 files/,
  );
  expect((await run("report", "in")).stdout).toContain("The baseline accepts findings in 3 files");

  const policy = folder.json("headgate.yml");
  policy.collections.push({ match: "**", metadata: { OBJECT: { required: true } }, dataset: {} });
  folder.put("strict.yml", JSON.stringify(policy));
  const before = snapshot(folder.root);
  const preview = await sweep("in", "--dry-run", "--policy", "strict.yml", { env: {} });
  expect(preview.stdout).toMatch(
    /gain\n\nerror +policy.metadata {2}3 files.*pass -> fail: 3 files.*\nfail +a\/ .*3 webhooks/s,
  );
  expect([snapshot(folder.root), news()]).toEqual([before, []]);

  await run("baseline", "in", "--revoke", "--prefix", "a/0");
  expect(news()).toEqual(["file.status_changed a/0.fits fail"]);
  await run("baseline", "in", "--reason", "Again", "--notify");
  expect(news()).toEqual(["file.status_changed a/0.fits pass"]);
  expect((await sweep("in", "--policy", "strict.yml")).lines).toEqual(preview.lines);
});

test("a revocation that is run again sends the webhooks that the first left, but not without the policy", async () => {
  const { folder, run, sweep, news, endpoint } = await notified({ "in/a.fits": BAD });
  await sweep("in");
  await run("baseline", "in", "--reason", "Old");
  const [{ id: subscriber }] = compilePolicy(folder.json("headgate.yml")).subscribers;
  const left = {
    id: "msg_left",
    key: "a.fits",
    subscriber,
    body: endpoint.received[0].text,
    attempts: 0,
    notBefore: 0,
  };
  folder.put("in/.headgate/webhooks/pending/msg_left.json", JSON.stringify(left));
  news();
  await run("baseline", ".", "--revoke", { cwd: folder.path("in") });
  await run("baseline", "in", "--revoke");
  expect([news(), readdirSync(folder.path("in/.headgate/webhooks/pending"))]).toEqual([
    ["file.validated a.fits fail"],
    [],
  ]);
});

test("a dry run tells of errors that files gain or lose under the same status", async () => {
  const folder = folderWith({ "in/a.fits": BAD, "in/b.fits": DOUBTFUL });
  const run = (...args) => headgate(args, { cwd: folder.root });
  await run("sweep", "in");
  const collections = [
    { match: "a*", name: "^x" },
    { match: "b*", rules: { [folder.verdict("in/b.fits").findings[0].rule]: "off" } },
  ];
  folder.put("p.yml", JSON.stringify({ version: 1, collections }));
  const { stdout } = await run("sweep", "in", "--dry-run", "--policy", "p.yml");
  expect(stdout).toMatch(
    /gain\n\nerror +policy.name.*lose\n\nwarning.*warn -> pass: 1 file\n.*with a new error: 1 file/s,
  );
  expect((await run("sweep", "in", "--dry-run")).stdout).toContain("No status or fault would change.");
});

test("a report and a dry run leave a folder that was never swept as it is", async () => {
  const { root } = folderWith({ "a.fits": BAD });
  expect((await headgate(["report", root])).stdout).toContain("1 file: 1 unchecked\nNo verdict yet");
  expect((await headgate(["sweep", root, "--dry-run"])).stdout).toContain("no verdict -> fail: 1 file");
  expect(readdirSync(root)).toEqual(["a.fits"]);
});

test("on S3, a report and a dry run only read, and the baseline holds", async () => {
  const aws = await startFakeAws();
  onTestFinished(aws.close);
  for (const [key, bytes] of Object.entries({ ...many("in", 3, BAD), "out/a.fits": BAD }))
    aws.put(`archive/${key}`, bytes, { modified: Date.parse("2026-01-01") });
  const run = (...args) => headgate(args, { env: { AWS_ENDPOINT_URL: aws.url } });
  await run("sweep", "s3://archive");
  aws.reset();
  expect((await run("report", "s3://archive/in/")).stdout).toMatch(/^3 files: 3 fail\n.*fits.blank-float {2}3 files/s);
  expect(aws.requests.filter((request) => request.includes(".fits"))).toEqual(["GET archive/in/0.fits.verdict.json"]);
  await run("sweep", "s3://archive", "--dry-run", "--all");
  expect(aws.requests.filter((request) => !/^(GET|HEAD|LIST) /.test(request))).toEqual([]);
  await run("baseline", "s3://archive/in/", "--reason", "Old");
  expect((await run("sweep", "s3://archive", "--all")).lines).toMatchObject([{ changed: 0, pass: 3, fail: 1 }]);
});

test.each([
  [["report", "nowhere"], 'There is no folder or file "nowhere"'],
  [["report", "in/a.fits"], 'Line 1 of "in/a.fits" is not JSON'],
  [["report", "in", "--status", "failed"], "--status must be fail, unchecked, warn or pass"],
  [["report", "in", "--rule", "fits.blank-flaot"], "fits.blank-float"],
  [["report", "in", "--collection", "a/**"], "needs a policy"],
  [["report", "in", "--prefix", "../x"], "no `..`"],
  [["baseline", "in"], "--reason TEXT"],
  [["baseline", "in", "--reason", "x", "--until", "2999-02-30"], "must be a date"],
  [["baseline", "in", "--reason", "x", "--until", "2001-01-01"], "in the past"],
  [["baseline", "in", "--reason", "x", "--rule", "fixity.changed"], "cannot be accepted"],
  [["check", "in", "--by", "rule", "--format", "jsonl"], "is for text and html"],
])("%j is refused", async (args, message) => {
  const { root } = folderWith({ "in/a.fits": BAD });
  expect(await headgate(args, { cwd: root })).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

describe("check on many files", () => {
  const NOTED = image({ BITPIX: -32, BLANK: 7 });
  const POLICY = JSON.stringify({
    version: 1,
    collections: [{ match: "note*", rules: { "fits.blank-float": "info" } }],
  });
  function checker() {
    const files = { ...many("in", 300, BAD), "in/other.fits": NOTED, "in/good.fits": GOOD, "in/note.fits": BAD };
    const folder = folderWith({ ...files, "headgate.yml": POLICY });
    return Object.assign((...args) => headgate(["check", "in", ...args], { cwd: folder.root }), { folder });
  }

  test("ends with the commonest faults, or gives each once", async () => {
    const check = checker();
    expect((await check()).stdout).toMatch(
      /The commonest faults.*\n {2}301 files {2}error +fits.blank-float .*\n\n303 files: 301 fail, 2 pass\n$/,
    );
    const { stdout, code } = await check("--by", "rule");
    expect([code, stdout.split("\n").length < 80, times(stdout, ".fits") > 301]).toEqual([1, true, true]);
    expect(stdout).toMatch(/^Faults\n.*\nNotes\n.*note\.fits/s);
    const { stdout: html } = await check("--format", "html", "--quiet");
    expect([
      times(html, "Remove BLANK"),
      times(html, "BLANK = -32768 is set"),
      times(html, "BLANK = 7 is set"),
    ]).toEqual([1, 1, 1]);
    expect(times((await check("--format", "html", "--by", "file")).stdout, "Remove BLANK")).toBe(302);
  });

  test("leaves out notes and passing files when quiet, and still counts them", async () => {
    const { stdout } = await checker()("--quiet");
    expect(stdout).not.toMatch(/PASS|note/);
    expect(stdout).toContain("303 files: 301 fail, 2 pass");
  });

  test("writes JUnit, and verdicts that `report` reads however a shell saved them", async () => {
    const check = checker();
    const { stdout: junit } = await check("--format", "junit");
    expect([
      times(junit, "<testcase "),
      times(junit, "<failure "),
      junit.includes('tests="303" failures="301"'),
    ]).toEqual([303, 301, true]);
    const { stdout } = await check("--format", "jsonl");
    const report = async (bytes) => {
      check.folder.put("saved.jsonl", bytes);
      return headgate(["report", "saved.jsonl"], { cwd: check.folder.root });
    };
    const clean = await report(stdout);
    expect([clean.code, clean.stdout]).toEqual([0, expect.stringMatching(/^303 files: 301 fail, 2 pass\n/)]);
    expect(await report(Buffer.from(`\ufeff${stdout.replaceAll("\n", "\r\n")}\r\n`, "utf16le"))).toEqual(clean);
    expect(await report(stdout.slice(0, -20))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/Line 303 .* cut short/),
    });
  });

  test("--require-files fails a run on nothing, or on nothing in a collection", async () => {
    const folder = folderWith({ "in/good.fits": GOOD, "headgate.yml": POLICY });
    const code = async (...args) => (await headgate(["check", "in", ...args], { cwd: folder.root })).code;
    expect([await code(), await code("--require-files")]).toEqual([0, 1]);
    folder.put("in/note.fits", GOOD);
    expect(await code("--require-files")).toBe(0);
    for (const name of ["good", "note"]) rmSync(folder.path(`in/${name}.fits`));
    expect([await code(), await code("--require-files")]).toEqual([0, 1]);
  });
});

import { expect, onTestFinished, test } from "vitest";
import { image } from "../formats/fits/build.ts";
import { folderWith, headgate } from "../support/command.ts";
import { startFakeAws } from "../support/fake-aws.ts";
import { BAD, DOUBTFUL, GOOD, ROTTEN, SUMMED } from "../support/samples.ts";
import { awsEnvironment, SECRET, startEndpoint } from "../support/servers.ts";

const FILES = { "good.fits": GOOD, "bad.fits": BAD, "doubtful.fits": DOUBTFUL, "notes.txt": "Some notes." };
const run = (args, files = FILES) => headgate(args.split(" "), { cwd: folderWith(files).root });

test.each([
  ["good.fits doubtful.fits", 0],
  ["--strict doubtful.fits", 1],
  ["bad.fits notes.txt", 1],
  ["good.fits notes.txt", 3],
  ["absent.fits", 3],
])("check %s exits %i", async (args, code) => {
  expect((await run(`check ${args}`)).code).toBe(code);
});

test.each([
  ["chek a", 'Did you mean "check"?'],
  ["check", "at least one"],
  ["check --dept deep good.fits", '"--depth"'],
  ["check --depth full good.fits", "header, deep or auto"],
  ["check --profile fitz good.fits", 'Did you mean "fits"?'],
  ["check good.fits ftp://host/a", "is not a file"],
  ["check --policy absent.yml good.fits", "no such file"],
  ["explain fits.blank-flaot", '"fits.blank-float"'],
  ["explain blank-float", 'Did you mean "fits.blank-float"?'],
  ["rules nothing", "no profile"],
  ["sweep absent", "not a folder"],
  ["serve --port 99999", "--port"],
])("%s is a usage error", async (args, says) => {
  expect(await run(args)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(says) });
});

test("jsonl has one line a file in argument order, and a folder is walked without its sidecars", async () => {
  const files = { ...FILES, "in/b.fits": GOOD, "in/a/c.fits": BAD, "in/b.fits.verdict.json": "{}", "in/.hidden": "" };
  const { lines, stderr } = await run("check --format jsonl notes.txt absent in good.fits", files);
  expect(lines.map(({ object, status }) => `${object.uri.split("/").at(-1)} ${status}`)).toEqual([
    "notes.txt unchecked",
    "absent unchecked",
    "c.fits fail",
    "b.fits pass",
    "good.fits pass",
  ]);
  expect(stderr).toBe("");
});

test("the text gives the place, the card, the fix and the source", async () => {
  const { stdout } = await run("check bad.fits");
  expect(stdout).toMatch(
    /^FAIL bad.fits.*\n +error +BLANK = -32768.*\n +at +HDU 0, card 6, keyword BLANK\n +\| BLANK.*\n +fix +Remove BLANK.*\n +source +FITS Standard 4.0/,
  );
});

test("markup and escapes in a name or a header stay text in every output", async () => {
  const files = { "<b>\x1b[2J\x9b.fits": image(["A       = <script>alert(1)</script> \x1b]0;x\x07"]) };
  for (const args of ["check .", "check --format jsonl .", "check --format html .", "describe ."])
    expect((await run(args, files)).stdout).not.toMatch(/[\x07\x1b\x9b]/);
  const { stdout } = await run("check --format html .", files);
  expect(stdout).toContain("&lt;script&gt;");
  expect(stdout).not.toMatch(/<script|<b>\\|src=|href="[^#]/);
});

test("describe gives a line even for a file without a header", async () => {
  const { lines, code } = await run("describe good.fits notes.txt");
  expect([code, lines]).toMatchObject([
    3,
    [{ summary: { title: "Sun", time: { end: "2026-03-01T14:00:00" } } }, { error: { code: "unknown-format" } }],
  ]);
});

test("rules and explain", async () => {
  const { lines } = await run("rules fits --format jsonl");
  expect(lines).toContainEqual({
    id: "fits.blank-float",
    profile: "fits",
    severity: "error",
    tier: "header",
    summary: expect.any(String),
    cites: expect.any(String),
  });
  expect((await run("explain fits.blank-float")).stdout).toMatch(/integer arrays.*section 4.4.2.5.*Remove BLANK/s);
});

test("the policy applies by the key that a file has, or will have", async () => {
  const files = {
    "headgate.yml": "version: 1\ncollections: [{ match: 'solo/**', name: '^solo_' }]",
    "solo/a.fits": GOOD,
    "b.fits": GOOD,
  };
  for (const args of ["solo/a.fits", "solo", "--prefix solo/l2 b.fits"])
    expect((await run(`check ${args}`, files)).stdout).toContain("policy.name");
  expect(await run("check b.fits", files)).toMatchObject({ code: 0, stderr: expect.stringContaining("--prefix") });
});

test("a sweep of a folder finds rot, announces it, and keeps it", async () => {
  const endpoint = await startEndpoint();
  onTestFinished(endpoint.close);
  const policy = `version: 1\ncollections: [{ match: '**', notify: [{ url: '${endpoint.url}', secret: env:HOOK, allowPrivate: true }] }]`;
  const folder = folderWith({ "headgate.yml": policy, "bucket/a.fits": SUMMED });
  const sweep = (...args) => headgate(["sweep", "bucket", ...args], { cwd: folder.root, env: { HOOK: SECRET } });
  expect(await headgate(["sweep", "bucket"], { cwd: folder.root })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("env:HOOK, which is not set"),
  });
  const onePass = { pass: 1, warn: 0, fail: 0, unchecked: 0 };
  expect((await sweep()).lines).toEqual([{ listed: 1, checked: 1, changed: 0, ...onePass, archive: onePass }]);
  expect((await sweep()).lines).toMatchObject([{ checked: 0 }]);
  folder.put("bucket/a.fits", ROTTEN);
  expect(await sweep("--depth", "deep")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^pass -> fail +a.fits/),
  });
  expect((await sweep("--all", "--depth", "header")).lines).toMatchObject([{ fail: 1, changed: 0 }]);
  expect(endpoint.received.map(({ body }) => body.type)).toEqual(["file.validated", "file.status_changed"]);
});

test("a policy that a submitter could have uploaded is not picked up", async () => {
  const { lines, stderr } = await run("sweep .", { "headgate.yml": "version: 1\nignore: ['**']", "bad.fits": BAD });
  expect([lines[0].fail, stderr]).toEqual([1, expect.stringContaining("inside the archive")]);
});

test("replay sends a webhook that was given up", async () => {
  const endpoint = await startEndpoint((_, count) => [count === 1 ? 410 : 200]);
  onTestFinished(endpoint.close);
  const policy = `version: 1\ncollections: [{ match: '**', notify: [{ url: '${endpoint.url}', secret: env:HOOK, allowPrivate: true }] }]`;
  const options = { cwd: folderWith({ "headgate.yml": policy, "in/a.fits": BAD }).root, env: { HOOK: SECRET } };
  expect((await headgate(["sweep", "in"], options)).stderr).toContain("HTTP 410");
  expect(await headgate(["replay", "in"], options)).toMatchObject({ code: 0, lines: [{ replayed: 1, delivered: 1 }] });
});

test("prefixes of a bucket are checked and swept", async () => {
  const aws = await startFakeAws({ pageSize: 2 });
  onTestFinished(aws.close);
  for (const [key, bytes] of Object.entries({ "in/a+b.fits": GOOD, "in/c.fits": BAD, "inner.fits": GOOD }))
    aws.put(`archive/${key}`, bytes);
  const onS3 = async (args) => (await headgate(args.split(" "), { env: awsEnvironment(aws.url) })).lines;
  expect(await onS3("sweep s3://archive/in/")).toMatchObject([{ listed: 2, pass: 1, fail: 1 }]);
  expect((await onS3("check --format jsonl s3://archive/in s3://archive/none/")).map(({ status }) => status)).toEqual([
    "pass",
    "fail",
    "unchecked",
  ]);
});

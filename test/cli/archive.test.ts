// What an operator does to a folder, and what the commands then say.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { expect, test } from "vitest";
import { image } from "../formats/fits/build.ts";
import { folderWith, headgate, unprivileged } from "../support/command.ts";
import { notified, SABOTAGE } from "../support/notified.ts";
import { BAD, GOOD, ROTTEN } from "../support/samples.ts";

const STRICT = [{ match: "{strict,published}/**", name: "^solo_" }];
const shell = (folder, line) => execFileSync("sh", ["-ec", line], { cwd: folder.root });

test("a folder that is moved into a stricter collection, or swapped with another, is judged there", async () => {
  const { folder, sweep, news } = await notified(
    { "A/in/batch/a.fits": GOOD, "A/strict/.keep": "", "A/one/a.fits": GOOD, "A/two/a.fits": GOOD },
    STRICT,
  );
  await sweep("A");
  news();
  shell(folder, "cd A; mv in/batch strict/; mv one aside; mv two one; mv aside two");
  expect((await sweep("A")).lines).toMatchObject([{ checked: 3, fail: 1 }]);
  for (const key of ["strict/batch/a.fits", "one/a.fits", "two/a.fits"])
    expect(folder.verdict(`A/${key}`)).toMatchObject({ key, object: { uri: `file://${folder.path(`A/${key}`)}` } });
  expect(news()).toContain("file.validated strict/batch/a.fits fail");
});

test("a link that is turned to an older file gets that file's verdict", async () => {
  const { folder, sweep } = await notified({ "A/old.fits": BAD, "A/new.fits": GOOD });
  shell(folder, "cd A; ln -s new.fits latest.fits");
  await sweep("A");
  shell(folder, "cd A; ln -sfn old.fits latest.fits; rm -r .headgate/index");
  expect([(await sweep("A")).lines, folder.verdict("A/latest.fits").status]).toMatchObject([[{ checked: 1 }], "fail"]);
});

test("a change of mode or links, and a copy or a move of the whole archive, renew the verdicts and tell nobody", async () => {
  const { folder, sweep, news } = await notified({ "A/a.fits": GOOD, "A/in/b c.fits": BAD, "A/notes.txt": "?" });
  await sweep("A");
  news();
  for (const [line, root] of [
    ["chmod -R g+w A", "A"],
    ["cp -al A links", "A"],
    ["cp -a A B", "B"],
    ["mv B C", "C"],
    ["mkdir D; tar -C C -cf - . | tar -C D -xf -", "D"],
  ]) {
    shell(folder, line);
    expect([(await sweep(root)).lines, news()], line).toMatchObject([[{ checked: 3, changed: 0 }], []]);
    const [fresh] = (await headgate(["check", "--format", "jsonl", folder.path(`${root}/in/b c.fits`)])).lines;
    expect(folder.verdict(`${root}/in/b c.fits`).object).toEqual(fresh.object);
  }
});

test("bytes that are swapped under an old time are announced, and so is the same file uploaded again", async () => {
  const { folder, sweep, news } = await notified({ "A/a.fits": BAD, "A/b.fits": GOOD, "A/c.fits": GOOD, bad: BAD });
  folder.put("other", image({ BITPIX: -32, BLANK: -1 }));
  await sweep("A");
  news();
  shell(folder, "touch -r A/a.fits other; touch -r A/b.fits bad; cp -p other A/a.fits; cp -p bad A/b.fits");
  folder.put("A/c.fits", GOOD);
  await sweep("A");
  expect(news()).toEqual([
    "file.status_changed b.fits fail",
    "file.validated a.fits fail",
    "file.validated c.fits pass",
  ]);
});

test("a deep fault stays with a file that is renamed", async () => {
  const { folder, sweep, news } = await notified({ "A/a.fits": ROTTEN }, [{ match: "**", depth: "header" }]);
  await sweep("A", "--depth", "deep");
  shell(folder, "mv A/a.fits A/b.fits");
  await sweep("A");
  expect(news()).toEqual(["file.validated a.fits fail", "file.validated b.fits fail"]);
});

test("a sweep of a folder inside an archive uses the keys and the state of the whole", async () => {
  const { folder, sweep, run } = await notified({ "A/a.fits": GOOD }, STRICT);
  await sweep("A");
  folder.put("A/published/d2/b.fits", GOOD);
  folder.put("A/published/.headgate/webhooks/pending/msg_outer.json", "{}");
  folder.put("A/published/d2/e/.headgate/webhooks/dead/msg_inner.json", "{}");
  const { lines, stderr } = await sweep("A/published/d2");
  expect([lines, folder.has("A/published/d2/.headgate")]).toMatchObject([[{ listed: 1, fail: 1 }], false]);
  expect(stderr).toContain(`root is ${folder.path("A")}, and this folder is its published/d2/`);
  expect(stderr).toMatch(/warning: .*msg_outer.*warning: .*msg_inner/s);
  expect((await sweep("A")).lines).toMatchObject([{ listed: 2, checked: 0 }]);
  expect((await run("check", "A/published/d2")).stdout).toContain("policy.name");

  expect((await sweep("A/published/d2", "--root", "A/published/d2")).lines).toMatchObject([{ pass: 1 }]);
  expect((await sweep("A")).lines).toMatchObject([{ checked: 1, fail: 1 }]);
  expect(await sweep("A", "--root", "A/published")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("not inside"),
  });
});

test.runIf(process.getuid?.() === 0)("a .headgate/ of another user's is not taken as the root", async () => {
  const folder = folderWith({ ".headgate/x": "", "A/a.fits": GOOD });
  fs.chownSync(folder.path(".headgate"), 65_534, 65_534);
  const { stderr } = await headgate(["sweep", folder.path("A")]);
  expect([folder.verdict("A/a.fits").key, stderr]).toEqual(["a.fits", expect.stringContaining("another user's")]);
});

test.runIf(process.platform === "linux")("names that are not UTF-8 are said, and show in the exit code", async () => {
  const folder = folderWith({ "a.fits": GOOD, "real \ufffd/a.fits": GOOD });
  const latin = (key) => Buffer.concat([Buffer.from(`${folder.root}/`), Buffer.from(key, "latin1")]);
  fs.mkdirSync(latin("données"));
  for (const key of ["données/a.fits", "é.fits"]) fs.writeFileSync(latin(key), GOOD);
  const checked = await headgate(["check", folder.root]);
  expect([checked.code, checked.stdout]).toEqual([
    3,
    expect.stringMatching(/donn\\xE9es.*folder's name is not valid UTF-8/s),
  ]);
  expect(checked.stdout).toContain("4 files: 2 unchecked, 2 pass");
  const swept = await headgate(["sweep", folder.root]);
  expect(swept).toMatchObject({ code: 3, lines: [{ pass: 2 }], stderr: expect.stringContaining("\\xE9.fits") });
  const [report] = fs.readdirSync(folder.path(".headgate/reports"));
  expect(folder.json(`.headgate/reports/${report}`)).toMatchObject({
    complete: false,
    errors: 2,
    unlisted: { length: 2 },
  });
});

test("a folder that cannot be read makes the sweep incomplete, unless the policy ignores it", async () => {
  const { folder, run } = await notified({ "A/shut/a.fits": GOOD, "A/lost+found/x": "" }, [], {
    ignore: ["lost+found/**"],
  });
  const user = unprivileged(folder);
  fs.chmodSync(folder.path("A/lost+found"), 0);
  expect(await run("sweep", "A", user)).toMatchObject({ code: 0, lines: [{ listed: 1 }] });
  for (const mode of [0, 0o400]) {
    fs.chmodSync(folder.path("A/shut"), mode);
    expect(await run("sweep", "A", user)).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(/not be listed.*shut\//),
    });
    expect((await run("check", "A", user)).code).toBe(3);
  }
  for (const key of ["A/shut", "A/lost+found"]) fs.chmodSync(folder.path(key), 0o700);
});

test("no webhook goes out for a verdict that could not be written", async () => {
  const { folder, run, news } = await notified({ "A/shut/notes.txt": "?" });
  const user = unprivileged(folder);
  fs.chmodSync(folder.path("A/shut"), 0o500);
  for (const _ of [1, 2]) expect((await run("sweep", "A", user)).code).toBe(3);
  expect([news(), fs.readdirSync(folder.path("A/.headgate/webhooks/pending"))]).toEqual([[], []]);
  fs.chmodSync(folder.path("A/shut"), 0o700);
  expect([(await run("sweep", "A", user)).code, news()]).toEqual([0, ["file.validated shut/notes.txt unchecked"]]);
});

test("a sidecar that is too large to read is replaced, and a submitter's file of that name and size is not", async () => {
  const { folder, sweep } = await notified({ "A/a.fits": GOOD, "A/b.fits": GOOD, "A/b.fits.metadata.json": "[" });
  const enlarge = (key) => fs.truncateSync(folder.path(`A/${key}.metadata.json`), 145e6);
  enlarge("b.fits");
  await sweep("A");
  enlarge("a.fits");
  expect(await sweep("A")).toMatchObject({ code: 0, lines: [{ checked: 1, pass: 1 }] });
  expect([folder.json("A/a.fits.metadata.json").format, folder.verdict("A/b.fits").status]).toEqual(["fits", "pass"]);
  expect(fs.statSync(folder.path("A/b.fits.metadata.json")).size).toBe(145e6);
});

test("the stack behind an internal verdict is shown with --verbose, by its place in the source", async () => {
  const folder = folderWith({ "A/a.fits": GOOD, "sabotage.cjs": SABOTAGE });
  const run = (...args) => headgate(args, { cwd: folder.root, env: { NODE_OPTIONS: "--require ./sabotage.cjs" } });
  for (const command of ["check", "sweep"])
    expect((await run(command, "A", "--verbose")).stderr).toMatch(/sabotage\n.*lib\/formats\/fits\/[\w/-]+\.ts:\d+/s);
  expect(await run("check", "A")).toMatchObject({ code: 3, stderr: "", stdout: expect.stringContaining("[internal]") });
  expect(JSON.stringify(folder.verdict("A/a.fits"))).not.toMatch(/\.[jt]s:\d/);
});

// The examples that the docs point to.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loadPolicy } from "../../lib/local/policy-file.ts";
import { COMMAND, folderWith, headgate } from "../support/command.ts";
import { BAD, GOOD, ROTTEN } from "../support/samples.ts";
import { SECRET, until } from "../support/servers.ts";

test("the README's commands print what it shows, on the files that npm start makes", async () => {
  const { root: cwd, path } = folderWith();
  cpSync("examples", path("examples"), { recursive: true });
  execFileSync(resolve("node_modules/.bin/tsx"), [resolve("scripts/samples.ts")], { cwd });
  await headgate(["sweep", "bucket"], { cwd });
  const readme = readFileSync("README.md", "utf8");
  const shown = [...readme.matchAll(/^\$ npx headgate ([^#\n]+).*\n((?:[^$`].*\n)+)/gm)];
  expect(shown).toHaveLength(3);
  for (const [, command, output] of shown) {
    // A line "…" stands for any lines.
    const parts = output.split(/^ *…\n/m).map((part) => part.replace(/[^\w\s]/g, "\\$&"));
    const { stdout } = await headgate(command.trim().split(" "), { cwd });
    expect(stdout).toMatch(new RegExp(`^${parts.join("(.*\\n)+")}$`));
  }
  expect(readFileSync("examples/survey/survey.yml", "utf8")).toContain(/`(name: .*?)`/.exec(readme)[1]);
});

test("the curator's guide shows the example policy, which does what the guide says", async () => {
  expect(readFileSync("docs/policy.md", "utf8")).toContain(readFileSync("examples/headgate.yml", "utf8"));
  const folder = folderWith({ "a.fits": ROTTEN, "solo/a.fits": ROTTEN, "a.md5": "" });
  const { lines } = await headgate([
    "check",
    "--format",
    "jsonl",
    "--policy",
    resolve("examples/headgate.yml"),
    folder.root,
  ]);
  expect(lines.map(({ status, profiles }) => [status, profiles.map(({ id }) => id).at(-1)])).toEqual([
    ["warn", "fits"],
    ["fail", "policy"],
  ]);
});

test("the Solar Orbiter policy eases rules for older files, and for those alone", async () => {
  const policy = await loadPolicy("examples/solar-orbiter.yml");
  const [older, newer] = ["solo/legacy/a.fits", "solo/l2/a.fits"].map(policy.settingsFor);
  expect([older.require, newer.require]).toEqual([["solo-fits"], ["solo-fits"]]);
  expect([older.override("solo-fits.required-calibration"), newer.override("solo-fits.required-calibration")]).toEqual([
    "warning",
    undefined,
  ]);
});

test("the receiver verifies a webhook", async () => {
  const receiver = spawn(process.execPath, ["examples/receiver.mjs"], { env: { PORT: "0", WEBHOOK_SECRET: SECRET } });
  onTestFinished(() => receiver.kill());
  const url = String(await once(receiver.stdout, "data")).trim();
  const folder = folderWith({
    "headgate.yml": `version: 1\ncollections: [{ match: '**', notify: [{ url: '${url}', secret: env:HOOK, allowPrivate: true }] }]`,
    "in/a.fits": BAD,
  });
  let printed = "";
  receiver.stdout.on("data", (text) => {
    printed += text;
  });
  await headgate(["sweep", "in"], { cwd: folder.root, env: { HOOK: SECRET } });
  expect(await until(() => printed)).toBe('file.validated fail "a.fits"\n');
});

test("the CI step fails on a bad file, and leaves its report", () => {
  const folder = folderWith({ "good/a.fits": GOOD, "bad/a.fits": BAD, "empty/.keep": "" });
  const step = (name) =>
    spawnSync("sh", [resolve("examples/ci.sh"), name], { cwd: folder.root, env: { ...process.env, HEADGATE: COMMAND } })
      .status;
  expect([step("good"), step("empty"), step("--no-such-option"), step("bad")]).toEqual([0, 1, 2, 1]);
  expect(readFileSync(folder.path("headgate-junit.xml"), "utf8")).toContain('failures="1"');
  expect(readFileSync(folder.path("headgate-report.html"), "utf8")).toContain("fits.blank-float");
});

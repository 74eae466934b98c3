// The package as a user gets it, outside the checkout. Run it with `npm run test:package`. The git URL gives the last commit.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../support/command.ts";
import { oneOfEach } from "../support/one-of-each.ts";
import { until } from "../support/servers.ts";

const PROGRAM = `import { check, describe, type Verdict } from "headgate";
const verdict: Verdict = await check("bucket/fits/sample", { depth: "deep" });
const status: "pass" | "warn" | "fail" | "unchecked" = verdict.status;
const title: string | null = (await describe("bucket/fits/sample")).summary.title;
// @ts-expect-error There is no such field, so the types are real.
verdict.score;
console.log(verdict.format, typeof status, title);
`;

const SOURCES = {
  "npm pack": (folder) => {
    execFileSync("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder.root]);
    return folder.path(`headgate-${process.env.npm_package_version}.tgz`);
  },
  "a git URL": () => `git+${pathToFileURL(resolve(".")).href}`,
};

test.each(Object.keys(SOURCES))(
  "installed from %s, the command, the page, the library and the schemas work",
  async (source) => {
    const files = await oneOfEach();
    const program = PROGRAM.replaceAll("fits/sample", files.find(({ format }) => format === "fits").name);
    const folder = folderWith({
      "package.json": '{ "type": "module" }',
      "use.ts": program,
      ...Object.fromEntries(files.map(({ name, bytes }) => [`bucket/${name}`, bytes])),
    });
    const run = (command, ...args) => {
      const { stdout, stderr, status } = spawnSync(command, args, { cwd: folder.root, encoding: "utf8" });
      expect(status, stdout + stderr).toBe(0);
      return stdout;
    };
    run("npm", "install", "--no-audit", "--no-fund", SOURCES[source](folder));
    const headgate = folder.path("node_modules/.bin/headgate");

    const lines = run(headgate, "check", "--format", "jsonl", ...files.map(({ name }) => `bucket/${name}`))
      .trim()
      .split("\n");
    expect(lines.map((line) => JSON.parse(line))).toMatchObject(
      files.map(({ format, status }) => ({ format, status })),
    );

    run(resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "use.ts");
    expect(run(process.execPath, "use.js")).toMatch(/^fits string /);
    expect(run(process.execPath, "-p", 'require("headgate/schemas/verdict.json").title')).toContain("Verdict");

    const server = spawn(headgate, ["serve", "--port", "0"], { cwd: folder.root });
    onTestFinished(() => server.kill());
    let output = "";
    server.stdout.on("data", (text) => {
      output += text;
    });
    await until(() => files.every(({ name, status }) => folder.verdict(`bucket/${name}`).status === status));
    expect((await fetch(`${/http:\S+/.exec(output)[0]}page.js`)).status).toBe(200);
  },
  600_000,
);

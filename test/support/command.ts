import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { until } from "./servers.ts";

export const COMMAND = fileURLToPath(new URL("../../dist/headgate.js", import.meta.url));

/** A temporary folder that holds `files`, by path, until the test ends. */
export function folderWith(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "headgate-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  const folder = {
    root,
    path: (key) => join(root, key),
    put(key, bytes) {
      mkdirSync(dirname(join(root, key)), { recursive: true });
      writeFileSync(join(root, key), bytes);
    },
    has: (key) => existsSync(join(root, key)),
    json: (key) => folder.has(key) && JSON.parse(readFileSync(join(root, key), "utf8")),
    verdict: (key) => folder.json(`${key}.verdict.json`),
  };
  for (const [key, bytes] of Object.entries(files)) folder.put(key, bytes);
  return folder;
}

/** Options under which the command is held to a folder's permissions. Root is not, so then a copy is run by another user. */
export function unprivileged(folder) {
  if (process.getuid?.() !== 0) return {};
  cpSync(dirname(COMMAND), folder.path("dist"), { recursive: true });
  cpSync(process.execPath, folder.path("dist/node"));
  folder.put("dist/package.json", '{ "type": "module" }');
  execFileSync("chown", ["-R", "65534", folder.root]);
  return { node: folder.path("dist/node"), command: folder.path("dist/headgate.js"), uid: 65_534 };
}

function start(args, { cwd = tmpdir(), env, node = process.execPath, command = COMMAND, uid } = {}) {
  const child = spawn(node, [command, ...args], { cwd, uid, env: { ...process.env, ...env } });
  const run = { child, stdout: "", stderr: "", ended: once(child, "close") };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      run[stream] += text;
    });
  }
  return run;
}

/** Runs the built command to its end. `lines` are those of its output that are JSON. */
export async function headgate(args, options) {
  const run = start(args, options);
  const [code] = await run.ended;
  const lines = run.stdout.split("\n").flatMap((line) => (line.startsWith("{") ? JSON.parse(line) : []));
  return { code, stdout: run.stdout, stderr: run.stderr, lines };
}

/** Starts `headgate serve` over a folder or a bucket, on a free port, and waits for its first sweep or for `ready`. */
export async function serve(root, args = [], { ready = "Swept", ...options } = {}) {
  const run = start(["serve", ...(root.startsWith("s3://") ? [] : ["--dir"]), root, "--port", "0", ...args], options);
  run.kill = () => (run.child.kill("SIGKILL") ? run.ended : undefined);
  onTestFinished(run.kill);
  await until(() => {
    if (run.child.exitCode !== null) throw new Error(run.stderr);
    return run.stdout.includes(ready);
  });
  return Object.assign(run, { url: /http:\S+\//.exec(run.stdout)[0] });
}

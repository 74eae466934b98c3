import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { awsEnvironment, startServer, until } from "../support/servers.ts";

/** The path of a Node.js 24: this one, or else conda-forge's build, which micromamba installs into build/. */
export function node24() {
  if (process.version.startsWith("v24.")) return process.execPath;
  const prefix = resolve("build/node24");
  const path = join(prefix, "bin/node");
  if (existsSync(path)) return path;
  rmSync(prefix, { recursive: true, force: true });
  const from = ["--override-channels", "--channel", "conda-forge"];
  const install = spawnSync("micromamba", ["create", "--yes", "--quiet", "--prefix", prefix, ...from, "nodejs=24"]);
  if (install.error) throw new Error("These tests need Node.js 24. Run them with it, or install micromamba to get it.");
  if (install.status !== 0) throw new Error(`micromamba could not install Node.js 24: ${install.stderr}`);
  return path;
}

/** Its licence is the AGPL, so it is no dependency of the project: it is installed apart, into build/. */
export function iamSimulator() {
  const [name, version] = ["@cloud-copilot/iam-simulate", "0.1.173"];
  const prefix = resolve(`build/iam-simulate-${version}`);
  // npm writes this last.
  if (!existsSync(join(prefix, "node_modules/.package-lock.json"))) {
    mkdirSync(prefix, { recursive: true });
    const quietly = ["--ignore-scripts", "--no-audit", "--no-fund"];
    const install = spawnSync("npm", ["install", "--prefix", prefix, ...quietly, `${name}@${version}`]);
    if (install.status !== 0) throw new Error(`npm could not install ${name}: ${install.error ?? install.stderr}`);
  }
  return createRequire(`${prefix}/`)(name);
}

export async function startMoto() {
  const probe = await startServer(() => {});
  await probe.close();
  const { url } = probe;
  const child = spawn("moto_server", ["-H", "127.0.0.1", "-p", new URL(url).port], {
    stdio: "ignore",
    env: { ...process.env, ...awsEnvironment(url) },
  });
  await once(child, "spawn").catch(() => {
    throw new Error('moto_server is not installed. Install it with: pip install "moto[server]"');
  });
  await until(() => fetch(`${url}/moto-api/`).then(Boolean, () => false));
  return { url, close: () => child.kill() };
}

/** A call in the JSON protocol, to a service that headgate has no client for. */
export async function call(url, service, target, body) {
  const authorization = `AWS4-HMAC-SHA256 Credential=test/20260101/us-east-1/${service}/aws4_request, SignedHeaders=host, Signature=0`;
  const headers = { authorization, "x-amz-target": target, "content-type": "application/x-amz-json-1.1" };
  const reply = await fetch(url, { method: "POST", headers, body: JSON.stringify(body) });
  if (!reply.ok) throw new Error(`${target}: ${await reply.text()}`);
}

// Installs the dependencies if they are absent or out of date. It runs before any of them exists, so it imports none.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);

/** @param {string} path */
function manifest(path) {
  try {
    return JSON.parse(readFileSync(new URL(path, root), "utf8"));
  } catch {
    return {};
  }
}

const wanted = Object.entries(manifest("package.json").devDependencies);
if (wanted.some(([name, version]) => !version.endsWith(manifest(`node_modules/${name}/package.json`).version))) {
  console.error("Installing the dependencies (npm ci).");
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: root,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  process.exit(status ?? 1);
}

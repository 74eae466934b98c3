import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { BuildOptions } from "esbuild";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The code is bundled for the oldest Node.js that it supports. CommonJS dependencies need the `require` of the banner. */
export const BUNDLE = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  // lib/util/stack.ts reads a map when it has a stack to log.
  sourcemap: "external",
  sourcesContent: false,
  charset: "utf8",
  platform: "node",
  target: "node20",
  format: "esm",
  mainFields: ["module", "main"],
  banner: { js: 'import{createRequire as __requireAt}from"node:module";const require=__requireAt(import.meta.url);' },
  logLevel: "warning",
} satisfies BuildOptions;

/** Every `NAME.worker.ts` under `folder`, as entry points. */
export function workers(folder = "lib"): Record<string, string> {
  const paths = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    paths.filter((path) => path.endsWith(".worker.ts")).map((path) => [basename(path, ".ts"), join(folder, path)]),
  );
}

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The code is bundled for the oldest Node.js that it supports. CommonJS dependencies need the `require` of the banner. */
export const BUNDLE = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  // HDF5 is held in a string, which escapes would make larger by a third.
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

/** The value of `HEADGATE_BUILD`. The digest is of minified code, so that comments and layout re-validate no archive. */
export async function buildInfo(): Promise<{ version: string; rulesDigest: string }> {
  const { version, devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const { outputFiles } = await build({
    ...BUNDLE,
    entryPoints: [
      "lib/engine/inspect.ts",
      "lib/formats/index.ts",
      "lib/policy/house-rules.ts",
      ...Object.values(workers()).sort(),
    ],
    packages: "external",
    outdir: "digest",
    write: false,
  });
  const hash = createHash("sha256").update(`${devDependencies.h5wasm} ${devDependencies.netcdfjs}`);
  for (const { contents } of outputFiles) hash.update(contents);
  return { version, rulesDigest: hash.digest("hex").slice(0, 8) };
}

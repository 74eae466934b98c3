// The digests that rulesets are made of. They are of minified code, so that comments and layout make no file stale.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { BUNDLE, ROOT, workers } from "./bundle.ts";

/** Every format's signature is among these, since a change to one can give any file another format. */
const ENGINE = ["lib/engine/inspect.ts", "lib/formats/index.ts", "lib/policy/compile.ts"];
const NOT_ENGINE = /\/(format|subscribers|set-rules|datasets)\.ts$/;

const { version, devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The value of `HEADGATE_BUILD`. `plugins` let a test see what a change of the code does. */
export async function buildInfo(plugins: Plugin[] = []) {
  const ids = readdirSync(join(ROOT, "lib/formats")).filter((id) =>
    existsSync(join(ROOT, "lib/formats", id, "format.ts")),
  );
  const ofFormat = async (id: string) => {
    const entries = [`lib/formats/${id}/format.ts`, ...Object.values(workers(`lib/formats/${id}`)).sort()];
    return [id, await digestOf(entries, plugins)] as const;
  };
  const withoutFormats: Plugin = {
    name: "engine-alone",
    setup: ({ onResolve }) => onResolve({ filter: NOT_ENGINE }, () => ({ external: true })),
  };
  const setRules = ids.map((id) => `lib/formats/${id}/set-rules.ts`).filter((path) => existsSync(join(ROOT, path)));
  const [dataset, engine, ...formats] = await Promise.all([
    digestOf(["lib/dataset/judge.ts", "lib/policy/datasets.ts", ...setRules], plugins),
    digestOf(ENGINE, [withoutFormats, ...plugins]),
    ...ids.map(ofFormat),
  ]);
  return { version: version as string, digests: { engine, dataset, formats: Object.fromEntries(formats) } };
}

/** A library counts by its version. */
async function digestOf(entryPoints: string[], plugins: Plugin[]): Promise<string> {
  const { outputFiles, metafile } = await build({
    ...BUNDLE,
    entryPoints,
    plugins,
    packages: "external",
    sourcemap: false,
    outdir: "digest",
    write: false,
    metafile: true,
  });
  const imported = Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => `${path}/`));
  const libraries = Object.entries(devDependencies).filter(([name]) =>
    imported.some((path) => path.startsWith(`${name}/`)),
  );
  const hash = createHash("sha256").update(JSON.stringify(libraries));
  for (const { contents } of outputFiles) hash.update(contents);
  return hash.digest("hex").slice(0, 12);
}

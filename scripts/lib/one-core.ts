import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { BUNDLE, ROOT } from "./bundle.ts";

/** These and their static imports are what every check loads, whatever the format. */
const ROOTS = ["lib/cli/inspect-all.ts", "lib/cli/exit.ts", "lib/cli/check-output.ts"];

/**
 * esbuild makes a chunk for each set of entry points that share code, which would cut that core into fifty files and slow
 * the start. With this every other module imports the whole core, so that it stays in one.
 */
export const oneCore: Plugin = {
  name: "one-core",
  async setup({ onLoad }) {
    const core = await coreFiles();
    const imports = ROOTS.map((path) => `import ${JSON.stringify(join(ROOT, path))};`).join("");
    onLoad({ filter: /\.tsx?$/ }, ({ path }) =>
      path.startsWith(join(ROOT, "lib")) && !core.has(path)
        ? { contents: `${readFileSync(path, "utf8")}\n${imports}`, loader: "default" }
        : undefined,
    );
  },
};

async function coreFiles(): Promise<Set<string>> {
  const staticOnly: Plugin = {
    name: "static-only",
    setup: ({ onResolve }) =>
      onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined)),
  };
  const { metafile } = await build({
    ...BUNDLE,
    entryPoints: ROOTS,
    outdir: "core",
    write: false,
    metafile: true,
    plugins: [staticOnly],
  });
  return new Set(Object.keys(metafile.inputs).map((path) => join(ROOT, path)));
}

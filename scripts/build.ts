// Builds the command, the library with its types, the workers and the page's script into dist/.
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { BUNDLE, ROOT, workers } from "./lib/bundle.ts";
import { buildInfo } from "./lib/code-digests.ts";
import { licencesOf } from "./lib/licences.ts";
import { oneCore } from "./lib/one-core.ts";
import { packageTypes } from "./lib/package-types.ts";
import { packedWasm } from "./lib/packed-wasm.ts";
import { trimSourceMaps } from "./lib/source-maps.ts";

const outdir = join(ROOT, "dist");
const shared = {
  ...BUNDLE,
  outdir,
  metafile: true,
  define: { HEADGATE_BUILD: JSON.stringify(await buildInfo()) },
} satisfies BuildOptions;

rmSync(outdir, { recursive: true, force: true });
const bundles = await Promise.all([
  // Splitting keeps the start quick: a format, the policy's parser and the AWS SDK load only when they are needed.
  build({
    ...shared,
    entryPoints: {
      headgate: "lib/cli/main.ts",
      index: "lib/cli/library.ts",
      "second-thread": "lib/cli/second-thread-main.ts",
    },
    splitting: true,
    plugins: [oneCore],
  }),
  build({ ...shared, entryPoints: workers(), plugins: [packedWasm] }),
  build({
    ...shared,
    entryPoints: ["lib/web/browser/page.ts"],
    platform: "browser",
    target: "es2022",
    banner: {},
    sourcemap: false,
  }),
]);
trimSourceMaps(outdir);
chmodSync(join(outdir, "headgate.js"), 0o755);
writeFileSync(join(outdir, "index.d.ts"), await packageTypes());
writeFileSync(join(outdir, "THIRD-PARTY.txt"), licencesOf(bundles.map(({ metafile }) => metafile)));

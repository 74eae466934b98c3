// Builds the command into dist/.
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { BUNDLE, buildInfo, ROOT, workers } from "./lib/bundle.ts";

const outdir = join(ROOT, "dist");
const define = { HEADGATE_BUILD: JSON.stringify(await buildInfo()) };

rmSync(outdir, { recursive: true, force: true });
await Promise.all([
  // Splitting keeps the start quick: a format, the policy's parser and the AWS SDK load only when they are needed.
  build({
    ...BUNDLE,
    define,
    outdir,
    entryPoints: { headgate: "lib/cli/main.ts", index: "lib/cli/library.ts" },
    splitting: true,
  }),
  build({ ...BUNDLE, define, outdir, entryPoints: workers() }),
  build({ absWorkingDir: ROOT, outdir, entryPoints: ["lib/web/browser/page.ts"], bundle: true, minify: true }),
]);
chmodSync(join(outdir, "headgate.js"), 0o755);

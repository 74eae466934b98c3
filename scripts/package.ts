// Bundles each function into build/functions/, and has osls write the deployment into .serverless/. It needs no network.
// Usage: npm run package -- [--policy FILE] [--bundles-only] [options of `osls package`]
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { BUNDLE, ROOT, workers } from "./lib/bundle.ts";
import { buildInfo } from "./lib/code-digests.ts";
import { trimSourceMaps } from "./lib/source-maps.ts";

const args = process.argv.slice(2);
const policyPath = args.includes("--policy") ? args.splice(args.indexOf("--policy"), 2)[1] : undefined;
const bundlesOnly = args.includes("--bundles-only");
const info = await buildInfo();
Object.assign(globalThis, { HEADGATE_BUILD: info });
const { readPolicy, USUAL_POLICY } = await import("../lib/local/policy-file.ts");
const { formats } = await import("../lib/formats/index.ts");

const path = policyPath ?? (existsSync(USUAL_POLICY) ? USUAL_POLICY : undefined);
const policy = await (path ? readPolicy(path) : Promise.resolve({ version: 1 })).catch((error: Error) => {
  console.error(error.message);
  process.exit(2);
});
const define = { HEADGATE_BUILD: JSON.stringify(info), HEADGATE_POLICY: JSON.stringify(policy) };
const variables = new Set(define.HEADGATE_POLICY.match(/(?<="env:)\w+/g));
if (variables.size > 0)
  console.error(
    `The policy reads ${[...variables].join(", ")} from the environment: set each on notify in serverless.yml, or use ssm:/path.`,
  );

/** Leaves out the readers and rules of all other formats. Their signatures stay, so that recognition is the same everywhere. */
function onlyFormats(ids: readonly string[]): Plugin {
  return {
    name: "only-formats",
    setup(bundler) {
      bundler.onLoad({ filter: /[\\/]formats[\\/][\w-]+[\\/]format\.ts$/ }, ({ path }) =>
        ids.includes(path.split(/[\\/]/).at(-2) as string)
          ? undefined
          : { contents: "export const format = undefined;" },
      );
    },
  };
}

rmSync(join(ROOT, "build/functions"), { recursive: true, force: true });
const entries = readdirSync(join(ROOT, "functions")).filter((name) =>
  readFileSync(join(ROOT, "functions", name), "utf8").includes("export const handler"),
);
for (const name of entries.map((file) => file.replace(/\.ts$/, ""))) {
  const ids = formats
    .map(({ id }) => id)
    .filter((id) => name === `validate-${id}` || name === "revalidate" || name === "batch");
  const shared = { ...BUNDLE, target: "node24", define, outdir: `build/functions/${name}` };
  await build({
    ...shared,
    entryPoints: { index: `functions/${name}.ts` },
    plugins: [onlyFormats(ids)],
  });
  await build({ ...shared, entryPoints: Object.assign({}, ...ids.map((id) => workers(`lib/formats/${id}`))) });
  trimSourceMaps(join(ROOT, shared.outdir));
  writeFileSync(join(ROOT, shared.outdir, "package.json"), '{ "type": "module" }\n');
}
console.error(`Bundled ${entries.length} functions with ${path ?? "no policy"}.`);

if (!bundlesOnly) {
  // Packaging calls no service. These settings make sure of it, whatever credentials the shell holds.
  const offline = {
    AWS_ACCESS_KEY_ID: "offline",
    AWS_SECRET_ACCESS_KEY: "offline",
    AWS_ENDPOINT_URL: "http://127.0.0.1:9",
    AWS_EC2_METADATA_DISABLED: "true",
    SLS_TELEMETRY_DISABLED: "1",
    SLS_NOTIFICATIONS_MODE: "off",
  };
  const osls = join(ROOT, "node_modules/osls/bin/serverless.js");
  process.exitCode =
    spawnSync(process.execPath, [osls, "package", ...args], {
      cwd: ROOT,
      stdio: "inherit",
      env: { ...process.env, ...offline },
    }).status ?? 1;
}

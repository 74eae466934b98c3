// Bundles each function into build/functions/, and has osls write the deployment into .serverless/. It needs no network.
// Usage: npm run package -- [--policy FILE] [--bundles-only] [options of `osls package`]
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import type { LoadedPolicy } from "../lib/policy/files.ts";
import { messageOf } from "../lib/util/errors.ts";
import { recordBundles } from "./deploy/bundled.ts";
import { packageOptions } from "./deploy/package-options.ts";
import { BUNDLE, ROOT, workers } from "./lib/bundle.ts";
import { buildInfo } from "./lib/code-digests.ts";
import { packedWasm } from "./lib/packed-wasm.ts";
import { requiredBuiltins } from "./lib/required-builtins.ts";
import { trimSourceMaps } from "./lib/source-maps.ts";

function refuse(error: unknown): never {
  console.error(messageOf(error));
  process.exit(2);
}

const {
  policy: policyPath,
  bundlesOnly,
  forOsls,
} = await Promise.resolve(process.argv.slice(2)).then(packageOptions).catch(refuse);
const info = await buildInfo();
Object.assign(globalThis, { HEADGATE_BUILD: info });
const { USUAL_POLICY } = await import("../lib/local/policy-file.ts");
const { readPolicy } = await import("../lib/local/read-policy.ts");
const { formats } = await import("../lib/formats/index.ts");

const path = policyPath ?? (existsSync(USUAL_POLICY) ? USUAL_POLICY : undefined);
const policy: LoadedPolicy = await (path ? readPolicy(path) : Promise.resolve({ version: 1 as const })).catch(refuse);
const variables = new Set(JSON.stringify(policy.collections ?? []).match(/(?<="env:)\w+/g));
if (variables.size > 0)
  console.error(
    `The policy reads ${[...variables].join(", ")} from the environment: set each on notify in serverless.yml, or use ssm:/path.`,
  );

/** The SDK loads these only if the environment has no credentials, and in Lambda it always has. */
const UNUSED_CREDENTIALS = ["sso", "ini", "process", "web-identity"].map(
  (name) => `@aws-sdk/credential-provider-${name}`,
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

/** A function carries the conventions and the files that its own formats need. Of the others it needs only the digests. */
function policyFor(ids: readonly string[]): LoadedPolicy {
  const needed = formats.flatMap(({ id, fileOptions = {} }) => (ids.includes(id) ? Object.keys(fileOptions) : []));
  const files = Object.entries(policy.files ?? {}).map(([option, byPath]) => {
    const digests = Object.entries(byPath).map(([path, { digest }]) => [path, { digest, sizes: [], packed: "" }]);
    return [option, needed.includes(option) ? byPath : Object.fromEntries(digests)];
  });
  const loadedConventions = (policy.loadedConventions ?? []).map(({ document, tables, digest }) => {
    const { id, title, format } = document;
    const isNeeded = ids.some((each) => [format ?? each].flat().includes(each));
    if (!isNeeded) return { document: { id, title, format, rules: {} }, tables: [], digest };
    return { document, tables: tables.map(([key, json]) => [key, JSON.stringify(JSON.parse(json))] as const), digest };
  });
  return { ...policy, files: Object.fromEntries(files), loadedConventions };
}

rmSync(join(ROOT, "build/functions"), { recursive: true, force: true });
const entries = readdirSync(join(ROOT, "functions")).filter((name) =>
  readFileSync(join(ROOT, "functions", name), "utf8").includes("export const handler"),
);
for (const name of entries.map((file) => file.replace(/\.ts$/, ""))) {
  const ids = formats
    .map(({ id }) => id)
    .filter((id) => name === `validate-${id}` || name === "revalidate" || name === "batch");
  const define = { HEADGATE_BUILD: JSON.stringify(info), HEADGATE_POLICY: JSON.stringify(policyFor(ids)) };
  const shared = { ...BUNDLE, target: "node24", define, outdir: `build/functions/${name}` };
  await build({
    ...shared,
    entryPoints: { index: `functions/${name}.ts` },
    external: UNUSED_CREDENTIALS,
    plugins: [onlyFormats(ids), requiredBuiltins],
  });
  await build({
    ...shared,
    entryPoints: Object.assign({}, ...ids.map((id) => workers(`lib/formats/${id}`))),
    plugins: [packedWasm],
  });
  trimSourceMaps(join(ROOT, shared.outdir));
  writeFileSync(join(ROOT, shared.outdir, "package.json"), '{ "type": "module" }\n');
}
recordBundles(path);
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
    spawnSync(process.execPath, [osls, "package", ...forOsls], {
      cwd: ROOT,
      stdio: "inherit",
      env: { ...process.env, ...offline },
    }).status ?? 1;
}

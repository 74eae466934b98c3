// Sweeps a copy of a folder with the built command, and validates every sidecar against the published JSON Schemas.
// Usage: tsx scripts/check-sidecars.ts FOLDER
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Ajv } from "ajv";
import { ROOT } from "./lib/bundle.ts";

const [source] = process.argv.slice(2);
if (!source) throw new Error("Name a folder.");
const json = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const ajv = new Ajv({ strictTuples: false, allowUnionTypes: true });
const validators = new Map(
  ["verdict", "metadata"].map((kind) => [kind, ajv.compile(json(join(ROOT, `schemas/${kind}.json`)))]),
);
const copy = mkdtempSync(join(tmpdir(), "headgate-"));

try {
  cpSync(source, copy, { recursive: true, dereference: true });
  execFileSync(process.execPath, [join(ROOT, "dist/headgate.js"), "sweep", copy], { stdio: "inherit", cwd: copy });
  const tally = { valid: 0, invalid: 0 };
  for (const path of readdirSync(copy, { recursive: true, encoding: "utf8" })) {
    const validate = validators.get(/\.(\w+)\.json$/.exec(path)?.[1] ?? "");
    if (!validate) continue;
    const sidecar = json(join(copy, path));
    const error =
      sidecar.reason?.code === "internal"
        ? sidecar.reason.message
        : !validate(sidecar) && ajv.errorsText(validate.errors);
    if (error) console.log(`${path}: ${error}`);
    tally[error ? "invalid" : "valid"] += 1;
  }
  console.log(`Sidecars: ${tally.valid} valid, ${tally.invalid} invalid`);
  process.exitCode = tally.invalid === 0 && tally.valid > 0 ? 0 : 1;
} finally {
  rmSync(copy, { recursive: true, force: true });
}

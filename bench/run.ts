// Measures headgate beside its peers, and prints a Markdown table. docs/performance.md has the method.
// Usage: npm run bench -- [--corpus FOLDER] [PART...]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { archive } from "./archive.ts";
import { conventions } from "./conventions.ts";
import { datasets, fixity } from "./datasets.ts";
import { growth } from "./growth.ts";
import { largeFiles } from "./large-files.ts";
import { limits } from "./limits.ts";
import type { Row, Setting } from "./measure.ts";
import { memory } from "./memory.ts";
import { service } from "./service.ts";
import { bundles, cf, checksums, manyFiles, start, store, tiles } from "./speed.ts";
import { throughput } from "./throughput.ts";

const PARTS: Readonly<Record<string, (setting: Setting) => AsyncGenerator<Row>>> = {
  manyFiles,
  start,
  checksums,
  tiles,
  store,
  cf,
  conventions,
  bundles,
  throughput,
  largeFiles,
  memory,
  limits,
  growth,
  archive,
  fixity,
  datasets,
  service,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { corpus: { type: "string", default: "../shared/corpus" } },
});
const absent = ["fitsverify", "fpack", "ncdump", "curl"].filter((tool) => spawnSync("which", [tool]).status !== 0);
if (absent.length > 0)
  throw new Error(
    `Install ${absent.join(" and ")}. On Debian: apt-get install fitsverify libcfitsio-bin netcdf-bin curl`,
  );
if (positionals.some((name) => !PARTS[name])) throw new Error(`The parts are ${Object.keys(PARTS).join(", ")}.`);

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Node.js ${process.versions.node}\n\n| Work | Measured | | Target | Met |\n| --- | --- | --- | --- | --- |`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  const work = mkdtempSync(join(tmpdir(), "headgate-bench-"));
  try {
    for await (const { work: what, figure, detail, target, isMet } of PARTS[name]?.({ work, corpus: values.corpus }) ??
      []) {
      console.log(`| ${what} | ${figure} | ${detail} | ${target} | ${isMet ? "yes" : "**no**"} |`);
      if (!isMet) process.exitCode = 1;
    }
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

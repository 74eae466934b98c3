// Holds a convention to files whose faults are known: each must break exactly the rules that its label gives.
// Usage: tsx scripts/check-convention.ts CONVENTION FOLDER LABELS, where a line of LABELS is {"file": PATH, "breaks": [RULE...]}
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Library from "../lib/cli/library.ts";
import { ROOT } from "./lib/bundle.ts";

const [convention, folder, labels] = process.argv.slice(2);
if (!convention || !folder || !labels) throw new Error("Name a convention, a folder and the labels.");
const { check, loadPolicy }: typeof Library = await import(pathToFileURL(join(ROOT, "dist/index.js")).href);
const policy = await loadPolicy({ version: 1, conventions: [convention] });
const [id] = policy.conventions;

const cases: { file: string; breaks: string[] }[] = readFileSync(labels, "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
let wrong = 0;
for (const depth of ["header", "deep"] as const) {
  for (const { file, breaks } of cases) {
    const { findings, reason } = await check(join(folder, file), {
      policy,
      profiles: policy.conventions,
      key: file,
      depth,
    });
    const found = [...new Set(findings.map(({ rule }) => rule).filter((rule) => rule.startsWith(`${id}.`)))].sort();
    if (!reason && found.join() === breaks.toSorted().join()) continue;
    wrong += 1;
    console.log(`MISS ${file} at ${depth} depth: ${reason?.message ?? `it breaks [${found}], and not [${breaks}]`}`);
  }
}
console.log(`${id}: ${cases.length} files at both depths, ${wrong} wrong`);
process.exitCode = wrong > 0 ? 1 : 0;

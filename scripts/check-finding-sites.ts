// Runs the rules' cases and the tests of data sets under coverage, and fails if none reaches some place in lib/formats/ that yields a finding.
// Usage: npm run test:sites. FORMATS=cef,ames narrows it.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT } from "./lib/bundle.ts";

/** How a statement begins that hands on a fault: to the engine, to a tally, or to the reader's log. */
const REPORTS = /^(yield\b(?!\*)|report\(|[\w.#?()]*(tally|tallies|log|faults)[\w.#?()]*\.(add|tally)\()/i;
/** In a profile, so does a `yield*`, and the return of a fault or of words for one. */
const IN_A_PROFILE = /^(yield\*|return (yield\b|\[?(at|wrongValue)\(|\{\s*message\b|["`][^"`]* [^"`]* ))/;
/** What says that a rule could not judge is no finding. */
const SKIPS = /^(return )?(yield |report\()skip\(/;

interface Position {
  readonly line: number;
  readonly column: number;
}
type Coverage = Record<string, { statementMap: Record<string, { start: Position }>; s: Record<string, number> }>;

const folders = process.env.FORMATS?.split(",") ?? ["*"];
const reports = join(ROOT, "build/coverage");
const coverageOptions = [
  "enabled",
  "reporter=json",
  `reportsDirectory=${reports}`,
  ...folders.map((id) => `include=lib/formats/${id}/**`),
];
const setTests = folders.map((id) => (id === "*" ? "/sets.test.ts" : `test/formats/${id}/sets.test.ts`));
const vitest = [
  join(ROOT, "node_modules/vitest/vitest.mjs"),
  "run",
  "--reporter=dot",
  "test/formats/rules.test.ts",
  ...setTests,
];
const { status } = spawnSync(
  process.execPath,
  [...vitest, ...coverageOptions.map((option) => `--coverage.${option}`)],
  {
    cwd: ROOT,
    stdio: "inherit",
  },
);
if (status !== 0) process.exit(status ?? 1);

const coverage: Coverage = JSON.parse(readFileSync(join(reports, "coverage-final.json"), "utf8"));
const sites = Object.entries(coverage).flatMap(([path, { statementMap, s: counts }]) => {
  // A view reports nothing. Nor does the HDF5 thread, which runs a bundle that is not measured.
  if (/[\\/]view\.ts$|[\\/]worker[\\/]|\.worker\.ts$/.test(path)) return [];
  const lines = readFileSync(path, "utf8").split("\n");
  return Object.entries(statementMap).flatMap(([id, { start }]) => {
    const text = lines
      .slice(start.line - 1, start.line + 1)
      .join("\n")
      .slice(start.column);
    const isSite =
      (REPORTS.test(text) || (/[\\/]profiles[\\/]/.test(path) && IN_A_PROFILE.test(text))) && !SKIPS.test(text);
    const place = `${relative(ROOT, path)}:${start.line}: ${text.split("\n", 1)[0]?.slice(0, 100)}`;
    return isSite ? [{ place, isReached: (counts[id] ?? 0) > 0 }] : [];
  });
});
const missed = sites.filter(({ isReached }) => !isReached);
for (const { place } of missed) console.error(`No case reaches ${place}`);
console.log(`Places that yield a finding: ${sites.length - missed.length} of ${sites.length} are reached by a case.`);
process.exitCode = missed.length === 0 && sites.length > 0 ? 0 : 1;

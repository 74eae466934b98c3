// Has Stryker change the code in thousands of small ways, and counts the changes that no test notices.
// Usage: npm run mutate -- [AREA...]. Reports go to build/mutation/, and a second run takes over what still holds.
import { Stryker } from "@stryker-mutator/core";

/** Each area is held by its own tests alone. Those of the commands run the built code, which is not changed. */
const AREAS: Readonly<Record<string, { code: string[]; tests: string }>> = {
  card: { code: ["lib/formats/fits/card.ts"], tests: "test/formats/fits/card.test.ts" },
  engine: { code: ["lib/engine/*.ts"], tests: "test/engine/*.test.ts" },
  policy: { code: ["lib/policy/**/*.ts"], tests: "test/policy/**/*.test.ts" },
  bytes: { code: ["lib/bytes/*.ts"], tests: "test/bytes/*.test.ts" },
  pipeline: {
    code: ["lib/pipeline/**/*.ts", "!lib/pipeline/sets/*"],
    tests: "test/{pipeline,pipeline/digests}/*.test.ts",
  },
  sets: { code: ["lib/dataset/*.ts", "lib/pipeline/sets/*.ts"], tests: "test/{dataset,pipeline/sets}/*.test.ts" },
};

// Every change would otherwise pay for all the seeds of the simulations.
process.env.SIMULATION_SEEDS ??= "1";

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(AREAS)) {
  const area = AREAS[name];
  if (!area) throw new Error(`The areas are ${Object.keys(AREAS).join(", ")}.`);
  process.env.MUTATION_TESTS = area.tests;
  const results = await new Stryker({
    testRunner: "vitest",
    mutate: [...area.code, "!**/schema*.ts"],
    // The wording of messages is held by the snapshots, and constants are set before a test can switch a change on.
    mutator: { excludedMutations: ["StringLiteral"] },
    ignoreStatic: true,
    ignorePatterns: ["/build", "/docs"],
    tsconfigFile: "none",
    disableTypeChecks: false,
    concurrency: 2,
    tempDirName: "build/stryker",
    incremental: true,
    incrementalFile: `build/mutation/${name}.json`,
    reporters: ["progress-append-only", "html"],
    htmlReporter: { fileName: `build/mutation/${name}.html` },
  }).runMutationTest();
  const count = (...statuses: string[]) => results.filter(({ status }) => statuses.includes(status)).length;
  const [noticed, missed] = [count("Killed", "Timeout"), count("Survived", "NoCoverage")];
  const score = ((100 * noticed) / (noticed + missed)).toFixed(1);
  const counts = ["Killed", "Timeout", "Survived", "NoCoverage"].map((status) => `${status} ${count(status)}`);
  console.log(`${name}: ${score} % (${counts.join(", ")})`);
}

import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { defineConfig } from "vitest/config";
import { ROOT } from "./scripts/lib/bundle.ts";
import { buildInfo } from "./scripts/lib/code-digests.ts";

// Tests run the source, except for worker threads and the command, which `npm test` builds first.
const build = { ...(await buildInfo()), builtFolder: pathToFileURL(`${ROOT}dist/`).href };

const { SUITE, MUTATION_TESTS } = process.env;

export default defineConfig({
  define: { HEADGATE_BUILD: JSON.stringify(build), HEADGATE_POLICY: JSON.stringify({ version: 1 }) },
  test: {
    // The slower suites have scripts of their own, which name their folder in SUITE. `npm run mutate` names its tests.
    include: [MUTATION_TESTS ?? (SUITE ? `test/${SUITE}/*.suite.ts` : "test/**/*.test.ts")],
    // The modules of proj4 name each other without an ending, which only a bundler resolves.
    server: { deps: { inline: ["proj4"] } },
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    env: {
      AWS_ACCESS_KEY_ID: "test",
      AWS_SECRET_ACCESS_KEY: "test",
      AWS_REGION: "us-east-1",
      AWS_ENDPOINT_URL: "http://127.0.0.1:9",
      AWS_EC2_METADATA_DISABLED: "true",
    },
  },
});

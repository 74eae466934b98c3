import { test } from "vitest";

/** `test`, for one that is too slow to run for each of the changes that `npm run mutate` makes. */
export const slowTest = process.env.MUTATION_TESTS ? test.skip : test;

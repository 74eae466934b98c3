import { expect, test } from "vitest";
import { judge } from "../../support/judge.ts";
import { judgeRemote } from "../../support/remote.ts";
import { cdf } from "./build.ts";

test("a deep check of a long index, whose blocks lie far apart, takes few round trips", async () => {
  const records = Array(260).fill(Array(10_000).fill(1));
  const blocks = records.map((_, at) => [at, at]);
  const file = cdf({ variables: { v: { type: "REAL8", dimensions: [10_000], records, blocks } } });
  const { verdict, trips } = await judgeRemote(file, { key: "a.cdf", depth: "deep" });
  expect([verdict.reason, verdict.findings]).toEqual([
    undefined,
    (await judge(file, { name: "a.cdf" })).verdict.findings,
  ]);
  expect(trips).toBeLessThanOrEqual(4);
}, 120_000);

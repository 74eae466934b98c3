import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { limiter } from "../../lib/util/async.ts";

test("a limiter starts jobs in their order as their weights allow, after a failure and after a rest too", async () => {
  const run = limiter(3);
  for (const _ of ["first", "again"]) {
    const [started, ends] = [[], []];
    const jobs = [2, 2, 1, 3].map((weight, n) =>
      run(() => new Promise((_, fail) => ends.push(fail) && started.push(n)), weight).catch(() => n),
    );
    for (const expected of [[0], [0, 1, 2], [0, 1, 2], [0, 1, 2, 3]]) {
      await turn();
      expect(started).toEqual(expected);
      ends.shift()();
    }
    expect(await Promise.all(jobs)).toEqual([0, 1, 2, 3]);
  }
});

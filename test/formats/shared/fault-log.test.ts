import { expect, test, vi } from "vitest";
import { FaultLog } from "../../../lib/formats/shared/fault-log.ts";

const total = (faults) => faults.reduce((sum, { count = 1 }) => sum + count, 0);

test("past its cap the log still counts every place, and keeps another severity apart", () => {
  const log = new FaultLog();
  for (let at = 0; at < 100; at++) log.add("a", { message: `${at}`, count: 2 });
  log.add("a", { message: "mild", severity: "warning" });
  expect(log.of("a").length).toBeLessThan(100);
  expect(log.of("a").at(-1).message).toBe("mild");
  expect(total(log.of("a"))).toBe(201);
});

test("a tally describes each variant once", () => {
  const log = new FaultLog();
  const describe = vi.fn(() => ({ message: "odd" }));
  for (const column of [1, 1, 2, 1]) log.tally("a", describe, column);
  expect(describe).toHaveBeenCalledTimes(2);
  expect(log.of("a").map(({ count }) => count)).toEqual([3, 1]);
  expect([log.has("a"), log.has("a", 2), log.has("a", 3), log.has("b")]).toEqual([true, true, false, false]);
});

import { expect, test } from "vitest";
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

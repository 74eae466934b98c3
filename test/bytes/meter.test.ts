import { expect, onTestFinished, test, vi } from "vitest";
import { CheckError, isLimit, TransientError } from "../../lib/bytes/errors.ts";
import { deepBudget, HEADER_BUDGET, Meter } from "../../lib/bytes/meter.ts";
import { GiB, MiB } from "../../lib/bytes/source.ts";

const meterOf = (budget, notAfter) => new Meter({ ...HEADER_BUDGET, ...budget }, notAfter);

test("the budget of a deep check grows with the file", () => {
  expect(deepBudget(GiB)).toEqual({ requests: 85_536, bytes: 4 * GiB + 256 * MiB, inflated: Infinity, seconds: 1624 });
});

test("the budget can be spent to its last byte or request, and the error names which ran out", () => {
  const [inBytes, inRequests] = [meterOf({ bytes: 10 }), meterOf({ requests: 2 })];
  for (const meter of [inBytes, inRequests]) for (const bytes of [4, 6]) meter.charge(bytes);
  expect(() => inBytes.charge(1)).toThrow("the limit of 10 bytes");
  expect(() => inRequests.charge(1)).toThrow("the limit of 2 requests");
});

test("a share of the budget can be kept back", () => {
  const meter = meterOf({ bytes: 100, requests: 4 });
  expect([meter.affords(75, 0.25), meter.affords(76, 0.25)]).toEqual([true, false]);
  for (let count = 0; count < 3; count++) meter.charge(0);
  expect([meter.affords(0, 0.25), meter.affords(0, 0)]).toEqual([false, true]);
});

test("the deadline is the earlier of the budget's and the caller's", () => {
  vi.useFakeTimers({ now: 1000 });
  onTestFinished(() => vi.useRealTimers());
  const meter = meterOf({ seconds: 5 }, 4000);
  expect([meter.deadline, meterOf({ seconds: 2 }, 4000).deadline]).toEqual([4000, 3000]);
  vi.setSystemTime(3999);
  meter.checkTime();
  vi.setSystemTime(4000);
  expect(() => meter.checkTime()).toThrow("its time limit of 3 s.");
  expect(() => meterOf({}, 0).checkTime()).toThrow("its time limit of 0 s.");
});

test("the signal fires at the deadline, and follows a new budget", async () => {
  const meter = meterOf({ seconds: 0 });
  const { signal } = meter;
  expect(meter.signal).toBe(signal);
  meter.budget = { ...meter.budget, seconds: 1e9 };
  const later = meter.signal;
  await vi.waitFor(() => expect(signal.aborted).toBe(true));
  expect(later.aborted).toBe(false);
});

test("only a limit is a limit", () => {
  const errors = [new CheckError("limit", ""), new TransientError(""), { code: "limit" }];
  expect(errors.map(isLimit)).toEqual([true, false, false]);
});

import { expect, onTestFinished, test, vi } from "vitest";
import { StoreHealth } from "../../lib/pipeline/service/health.ts";

function watched() {
  vi.useFakeTimers({ toFake: ["performance", "setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const [reach, write, log] = [vi.fn(async () => {}), vi.fn(async () => ""), vi.fn()];
  const health = Object.assign(new StoreHealth({ reach, writesTo: { write }, log }), { onRecovery: vi.fn() });
  return { health, reach, write, log };
}

test("however often it is asked, the store gets one read in 3 s and one write in 30 s", async () => {
  const { health, reach, write } = watched();
  for (let tenth = 0; tenth < 600; tenth++) {
    await Promise.all([health.check(), health.check()]);
    await vi.advanceTimersByTimeAsync(100);
  }
  await vi.advanceTimersByTimeAsync(3_600_000);
  expect([reach.mock.calls.length, write.mock.calls.length]).toEqual([20, 2]);
});

test("a store that hangs is reported, and is not asked again meanwhile", async () => {
  const { health, reach } = watched();
  reach.mockImplementationOnce(() => new Promise((done) => setTimeout(done, 60_000)));
  const answer = health.check();
  await vi.advanceTimersByTimeAsync(30_000);
  expect([await answer, await health.check()]).toEqual(Array(2).fill("The store has not answered for 8 seconds."));
  expect(reach).toHaveBeenCalledOnce();
  await vi.advanceTimersByTimeAsync(30_000);
  expect([health.problem, health.onRecovery.mock.calls.length]).toEqual([undefined, 1]);
});

test("a failure just after a good answer is looked into, and the outage is followed to its end and logged once", async () => {
  const { health, write, log } = watched();
  await health.check();
  write.mockRejectedValue(new Error("The disk is full."));
  health.suspect();
  await vi.advanceTimersByTimeAsync(20_000);
  expect(health.problem).toBe("The store cannot be written: The disk is full.");
  write.mockResolvedValue("");
  await vi.advanceTimersByTimeAsync(7000);
  expect([health.onRecovery.mock.calls.length, log.mock.calls.map(([level]) => level)]).toEqual([1, ["error", "info"]]);
});

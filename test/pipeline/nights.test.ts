// What sweeps cost, night after night.
import { afterEach, describe, expect, test, vi } from "vitest";
import { memoryPipeline, memoryStore } from "../support/memory-pipeline.ts";
import { GOOD } from "../support/samples.ts";
import { WAYS } from "../support/sweeps.ts";

const [START, DAY] = [Date.parse("2026-03-01T03:00:00Z"), 86_400_000];
afterEach(() => vi.useRealTimers());

describe.each(WAYS)("%s", (_, run) => {
  function archive(files) {
    vi.useFakeTimers({ toFake: ["Date"], now: START - DAY, shouldAdvanceTime: true });
    const store = memoryStore();
    for (const [key, more] of Object.entries(files)) store.put(key, GOOD, more);
    async function night(day, policy) {
      vi.setSystemTime(START + day * DAY);
      store.calls.length = 0;
      const pipeline = memoryPipeline(store, policy);
      const report = await run(pipeline);
      const keys = (verb) => [
        ...new Set(store.calls.filter((call) => call.startsWith(verb) && !call.includes(".headgate/"))),
      ];
      return { ...report, read: keys("get"), written: keys("write"), asked: keys(""), sent: pipeline.sent };
    }
    return { store, night };
  }

  test("the rolling deep check reads the classes that are free or named, and counts the rest", async () => {
    const classes = ["STANDARD", "STANDARD_IA", "INTELLIGENT_TIERING", "GLACIER_IR"];
    const { night } = archive({
      ...Object.fromEntries(classes.map((storageClass) => [storageClass, { storageClass }])),
      plain: {},
    });
    expect((await night(0)).totals.pass).toBe(5);
    const one = { files: 1, bytes: GOOD.length };
    const usual = await night(1, { sweep: { deepEveryDays: 1 } });
    expect([usual.read.sort(), usual.leftOut, usual.totals.archive.pass]).toEqual([
      ["get STANDARD", "get plain"],
      { STANDARD_IA: one, INTELLIGENT_TIERING: one, GLACIER_IR: one },
      5,
    ]);
    const named = await night(2, { sweep: { deepEveryDays: 1, deepClasses: ["STANDARD_IA", "GLACIER_IR"] } });
    expect([named.read.length, named.leftOut]).toEqual([4, { INTELLIGENT_TIERING: one }]);
  });

  test.each([{ fault: "access-denied" }, { fault: "archived", archived: true }, { fault: "archived" }])(
    "a file that is %j is tried less and less often, and nothing is written",
    async (more) => {
      const { store, night } = archive({ "a.fits": more });
      expect((await night(0)).written).toEqual(["write a.fits.verdict.json"]);
      const tried = [];
      for (let day = 1; day <= 95; day++) {
        const { asked, written, sent, totals } = await night(day);
        if (asked.length > 0) tried.push(day);
        expect([written, sent, totals.archive.unchecked]).toEqual([[], [], 1]);
      }
      expect(tried).toEqual([1, 2, 4, 7, 12, 21, 36, 62, 92]);
      Object.assign(store.objects.get("a.fits"), { fault: undefined, archived: false, isRestored: more.archived });
      const policy = more.archived ? {} : { collections: [{ match: "**", depth: "deep" }] };
      expect((await night(96, policy)).totals).toMatchObject({ changed: 1, pass: 1 });
    },
  );

  test("so is a file that keeps an old verdict, since it can no longer be read for a new one", async () => {
    const { store, night } = archive({ "a.fits": {} });
    await night(0);
    store.objects.get("a.fits").fault = "access-denied";
    const tried = [];
    for (let day = 1; day <= 10; day++)
      if ((await night(day, { collections: [{ match: "**", depth: "deep" }] })).read.length > 0) tried.push(day);
    expect([tried, store.json("a.fits.verdict.json").status]).toEqual([[1, 2, 3, 5, 8], "pass"]);
  });

  test("a multipart upload costs no request after its first night", async () => {
    const { night } = archive({ "a.fits": { etag: `${"a".repeat(32)}-12` } });
    await night(0);
    expect((await night(1)).asked).toEqual([]);
  });
});

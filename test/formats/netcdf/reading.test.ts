import { createHash } from "node:crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { HEADER_BUDGET, Meter } from "../../../lib/bytes/meter.ts";
import { Hdf5Failure, runOnThread } from "../../../lib/formats/netcdf/hdf5/thread.ts";
import { faultsOf, judge } from "../../support/judge.ts";
import { judgeRemote } from "../../support/remote.ts";
import { cdf1, classicLayout, int32, netcdf4, patched } from "./build.ts";
import { GRID } from "./samples.ts";
import { sketch } from "./sketch.ts";

/** Until the test ends, `Date` moves only when it is set. Timers run as ever. */
function stopClock() {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  return Date.now();
}

const madeUp = (length, subarray, settings) => judgeRemote({ length, subarray }, settings);
const rising = (count, step) => Array.from({ length: count }, (_, index) => index * step).join(" ");

test.each([2, 5])("6 GB of CDF-%i take at most 3 round trips and 1 MiB", async (version) => {
  const text = `${GRID}; time = 1500*; lat = 720; lon = 1440; / history="${"x".repeat(100_000)}"`;
  const { header, places, recordSize, size } = classicLayout(sketch(text), version);
  const numbers = ["time", "lat", "lon"].flatMap((name) => {
    const { begin, shape, isRecord } = places.get(name);
    return Array.from({ length: shape[0] }, (_, index) => [begin + index * (isRecord ? recordSize : 8), index / 8]);
  });
  const { verdict, metadata, trips } = await madeUp(size, (start, end) => {
    const bytes = Buffer.alloc(end - start + 16);
    if (start < header.length) header.copy(bytes, 8, start);
    for (const [offset, value] of numbers)
      if (offset > start - 8 && offset < end) bytes.writeDoubleBE(value, offset - start + 8);
    return bytes.subarray(8, -8);
  });
  expect(size).toBeGreaterThan(6e9);
  expect(faultsOf(verdict)).toEqual([]);
  expect(metadata.summary.time.end).toBe("2000-07-06T09:00:00");
  expect(trips).toBeLessThanOrEqual(3);
  expect(verdict.io.bytes).toBeLessThanOrEqual(2 ** 20);
  expect(verdict.skipped).toContainEqual({
    rules: ["cf.coordinate-values"],
    reason: expect.stringContaining("only the ends of `time`"),
  });
});

const SCATTERED = `n = 20000; ${Array.from({ length: 30 }, (_, index) => `float v${index}(n)`).join(";")}`;

test("objects that are scattered through a netCDF-4 file are fetched together", async () => {
  const { verdict, metadata, trips } = await judgeRemote(await netcdf4(SCATTERED));
  expect(verdict.status).toBe("pass");
  expect(metadata.variables).toHaveLength(30);
  expect(trips).toBeLessThanOrEqual(8);
});

test.each([
  ["variables", (n) => `float v${n}(n)`],
  ["groups", (n) => `float /g${n}/v(n)`],
])("the metadata of 120 %s, defined between writes, come a generation at a time", async (_, line) => {
  const file = await netcdf4(`n = 25000; ${Array.from({ length: 120 }, (_, n) => line(n)).join(";")}`);
  const { metadata, verdict, trips } = await judgeRemote(file);
  expect([metadata.variables.length, verdict.reason]).toEqual([120, undefined]);
  expect(trips).toBeLessThanOrEqual(12);
  expect(verdict.io.bytes).toBeLessThan(file.length / 4);
});

test("a deep check of a classic file has its requests under way together, and reads it once for its digest too", async () => {
  const { header, size } = classicLayout(sketch("t = 90*; n = 250000; float v(t n) valid_max=1f"), 2);
  const file = Buffer.concat([header], size);
  file.writeFloatBE(2, size - 4);
  const { verdict, digests, trips } = await judgeRemote(file, { depth: "deep", digests: () => ["sha256"] });
  expect([digests.sha256, verdict.io.bytes]).toEqual([createHash("sha256").update(file).digest("hex"), size]);
  expect(verdict.findings).toEqual((await judge(file, { name: "a.nc" })).verdict.findings);
  expect(trips).toBeLessThanOrEqual(8);
});

test("attributes that were added after the data, which HDF5 reads backwards, come in one round trip", async () => {
  const amend = (file) => {
    for (let index = 0; index < 40; index++) file.get("n").create_attribute(`a${index}`, "x".repeat(100), [], "A100");
  };
  const { metadata, trips } = await judgeRemote(await netcdf4("n = 100000; float n(n)", { amend }));
  expect(Object.keys(metadata.variables[0].attributes)).toHaveLength(40);
  expect(trips).toBe(2);
});

test.each([
  ["classic", () => cdf1(`/ history="${"x".repeat(100_000)}"`)],
  ["netCDF-4", () => netcdf4(SCATTERED)],
])("a budget that ends inside a %s header leaves the file unchecked, and says what", async (_, build) => {
  const { verdict } = await judgeRemote(await build(), { budget: { requests: 1 } });
  expect(verdict).toMatchObject({ status: "unchecked", reason: { code: "limit" }, findings: [] });
  expect(verdict.skipped[0].rules).toContain("netcdf.truncated");
});

test.each([
  ["CDF-2 that holds them", 2, 3e9, []],
  ["CDF-2 that cannot hold them", 2, 0, ["netcdf.count"]],
  ["CDF-1", 1, 3e9, ["netcdf.count"]],
])("more than 2^31 records in %s", async (_, version, data, faults) => {
  const { header } = classicLayout(sketch("t = 3000000000*; byte b(t)"), version);
  const { verdict } = await judge(header, { length: header.length + data, depth: "header" });
  expect(faultsOf(verdict)).toEqual(faults);
});

test("a header past a limit is unchecked", async () => {
  const { verdict } = await judge(Buffer.concat([patched(cdf1("n = 1"), 12, int32(50_001))], 500_000));
  expect(verdict.reason).toEqual({ code: "limit", message: expect.stringContaining("50,000 dimensions") });
});

test("checks share the HDF5 thread, and one that damages it affects no other", async () => {
  const good = await netcdf4(GRID, { libver: "v110" });
  const other = await netcdf4(`${GRID}; lon : 1 1 1`);
  const checks = [good, patched(good, 60, [0xff, 0xff]), other, good, other].map((file) =>
    judge(file, { name: "a.nc" }),
  );
  const outcomes = (await Promise.all(checks)).map(({ verdict }) => faultsOf(verdict).join());
  expect(outcomes).toEqual(["", "netcdf.hdf5-structure", "cf.coordinate-values", "", "cf.coordinate-values"]);
});

test("a check's clock stops while it waits for the HDF5 thread", async () => {
  const meter = new Meter({ ...HEADER_BUDGET, seconds: 10 }, stopClock() + 60_000);
  const broken = { file: { id: -1, size: 100 }, task: { kind: "walk" } };
  const slow = { clock: new Meter(), answer: async () => void vi.setSystemTime(Date.now() + 20_000) };
  const [first, second] = [slow, { clock: meter, answer: async () => undefined }].map((client) =>
    runOnThread(broken, { ...client, start: async () => undefined }).catch((error) => error),
  );
  expect([await first, await second]).toEqual([expect.any(Hdf5Failure), expect.any(Hdf5Failure)]);
  meter.excuse(100_000);
  expect(meter.deadline - Date.now()).toBeLessThanOrEqual(40_000);
});

test("a check whose time runs out while the HDF5 thread waits for its bytes does not affect the next", async () => {
  const [large, good] = [await netcdf4(SCATTERED), await netcdf4(GRID)];
  const deadline = stopClock() + 300_000;
  let next = null;
  function read(start, end) {
    if (start > 0) {
      vi.setSystemTime(deadline);
      next ??= judge(good, { name: "a.nc" });
    }
    return large.subarray(start, end);
  }
  const { verdict } = await madeUp(large.length, read, { deadline });
  expect(verdict.reason.code).toBe("timeout");
  expect((await next).verdict.status).toBe("pass");
});

test("a variable that is shorter than its unlimited dimension ends in fill values", async () => {
  const file = await netcdf4(GRID, { amend: (open) => open.get("wind").resize([3, 2, 3]) });
  const { verdict } = await judge(file, { name: "a.nc" });
  expect(verdict.findings).toMatchObject([
    { rule: "cf.coordinate-values", message: expect.stringContaining("time[2] is the fill") },
  ]);
});

test("a fault in the middle of a long record variable is found by a deep check", async () => {
  const file = cdf1(
    '/ Conventions="CF-1.8"; t = 300000*; int v(t)',
    `double t(t) : ${rising(300_000, 1).replace(" 150000 ", " 149999 ")}`,
  );
  const messages = async (depth) =>
    (await judge(file, { depth })).verdict.findings
      .filter(({ severity }) => severity === "error")
      .map(({ message }) => message);
  expect(await messages("header")).toEqual([]);
  expect(await messages("deep")).toEqual([expect.stringContaining("t[150000] = 149999")]);
});

test("a file that hangs HDF5 is unchecked, and the next is not affected", async () => {
  const good = await netcdf4(GRID);
  // HDF5 never gets past an object of no length in a global heap.
  const hanging = patched(good, good.indexOf("GCOL") + 16, Buffer.alloc(48));
  await judge(good);
  // The deadline never comes, but it shortens the wait for a thread that has gone silent.
  const { verdict } = await judge(hanging, { deadline: stopClock() + 500 });
  expect(verdict.reason).toEqual({ code: "timeout", message: expect.stringContaining("HDF5 made no progress") });
  expect((await judge(good, { name: "a.nc" })).verdict.status).toBe("pass");
});

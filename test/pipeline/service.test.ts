// The service over a store that is no folder, with a source of events that the test drives.
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { Lanes } from "../../lib/pipeline/service/lanes.ts";
import { Service } from "../../lib/pipeline/service/service.ts";
import { differences } from "../../lib/pipeline/service/survey.ts";
import { cef, NAME, TIME } from "../formats/cef/build.ts";
import { manifestOf, months, nameOf, under } from "../support/delivery.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { until } from "../support/servers.ts";
import { sweep } from "../support/sweeps.ts";

async function started(pipeline, sourceOptions, options) {
  const [reports, outcomes, sets, pending] = [[], [], [], new Set()];
  const source = {
    isPending: (key) => pending.has(key),
    takesOver: async () => false,
    close: vi.fn(),
    ...sourceOptions,
  };
  source.start = async (listener) => Object.assign(source, { listener, touch: vi.fn(listener.settled) });
  const outbox = { ...pipeline.outbox, resume: vi.fn(async () => {}), close: vi.fn() };
  const service = new Service(
    { ...pipeline, outbox },
    {
      source,
      prefix: "",
      ...options,
      onOutcome: (key, { kind }) => outcomes.push(`${kind} ${key}`),
      onSet: ({ key, status }) => sets.push(`${status} ${key}`),
      onSwept: (report) => reports.push(report),
    },
  );
  onTestFinished(() => service.close());
  await service.start();
  await (vi.isFakeTimers() ? minutes(0.1) : until(() => reports.length > 0));
  const statuses = () => Object.fromEntries(service.list.files().map(({ key, status }) => [key, status]));
  return { service, statuses, events: source.listener, source, outbox, reports, outcomes, sets, pending };
}

/** A pipeline with these files, at noon by a clock that only `minutes` moves. */
function atNoon(files, policy) {
  vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"], now: Date.parse("2026-03-01T12:00:00Z") });
  onTestFinished(() => vi.useRealTimers());
  const pipeline = memoryPipeline(undefined, policy);
  for (const [key, bytes] of Object.entries(files)) pipeline.store.put(key, bytes);
  return pipeline;
}

async function minutes(count) {
  for (let part = 0; part < 6; part++) {
    await vi.advanceTimersByTimeAsync(count * 10_000);
    for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate);
    await vi.dynamicImportSettled();
  }
}

// Code that is loaded on demand takes real time, for which `minutes` does not wait.
beforeAll(async () => {
  const pipeline = memoryPipeline(undefined, { collections: [{ match: "**", dataset: {} }] });
  for (const [key, bytes] of Object.entries({ "a.fits": GOOD, [NAME]: cef(), ...months(1, 3) }))
    pipeline.store.put(key, bytes);
  await sweep(pipeline);
});

test("the page is filled from the index, and follows events", async () => {
  const pipeline = memoryPipeline();
  const { store } = pipeline;
  for (const key of ["a.fits", "in/b.fits"]) store.put(key, GOOD);
  await sweep(pipeline);
  store.calls.length = 0;
  const { statuses, events } = await started(pipeline);
  expect(statuses()).toEqual({ "a.fits": "pass", "in/b.fits": "pass" });
  expect(store.calls.filter((call) => !call.includes(".headgate/"))).toEqual([]);

  store.put("a.fits", BAD);
  store.objects.delete("in/b.fits");
  events.settled("a.fits");
  events.folderChanged("in/");
  await until(() => statuses()["a.fits"] === "fail" && !store.objects.has("in/b.fits.verdict.json"));
  expect(statuses()).toEqual({ "a.fits": "fail" });
});

test("a listing finds what no event told of", async () => {
  const pipeline = memoryPipeline();
  const { store } = pipeline;
  for (const name of ["same", "changed", "damaged", "gone"]) store.put(`${name}.fits`, GOOD);
  const { service } = await started(pipeline);
  for (const key of ["new.fits", "changed.fits", "damaged.fits.metadata.json"]) store.put(key, BAD);
  for (const key of store.objects.keys()) if (key.startsWith("gone")) store.objects.delete(key);
  const keys = [];
  for await (const key of differences(pipeline, "", service.list)) keys.push(key);
  expect(keys).toEqual(["changed.fits", "damaged.fits", "new.fits", "gone.fits"]);
});

test("it lists each minute, sweeps again at three at night, and does nothing once it is closed", async () => {
  const pipeline = atNoon({ "a.fits": GOOD });
  const { service, statuses, reports, outbox, source, events } = await started(pipeline);
  expect([service.list.isLoading, outbox.resume.mock.calls.length]).toEqual([false, 1]);
  pipeline.store.put("b.fits", BAD);
  await minutes(1.2);
  expect([statuses()["b.fits"], reports.length, outbox.resume.mock.calls.length]).toEqual(["fail", 1, 2]);
  for (const [time, sweeps] of [
    ["02:50", 1],
    ["03:00", 2],
    ["23:00", 2],
  ]) {
    vi.setSystemTime(Date.parse(`2026-03-02T${time}:00Z`));
    await minutes(1.2);
    expect(reports, time).toHaveLength(sweeps);
  }
  service.close();
  pipeline.store.calls.length = 0;
  events.settled("a.fits");
  await minutes(5);
  expect([pipeline.store.calls, source.close.mock.calls, outbox.close.mock.calls]).toEqual([[], [[]], [[]]]);
});

test("only a new verdict and a removal are told, and a sidecar's event costs no check unless it has changed", async () => {
  const pipeline = atNoon({ "a.fits": GOOD });
  const { store } = pipeline;
  const { service, statuses, events, outcomes, source } = await started(pipeline);
  async function after(change) {
    change();
    await minutes(0.1);
    return [outcomes.splice(0), source.touch.mock.calls.splice(0).flat(), statuses()];
  }
  const passing = { "a.fits": "pass" };
  expect(await after(() => events.settled("a.fits"))).toEqual([["checked a.fits"], [], passing]);
  expect(await after(() => ["a.fits", "none.fits"].map(events.sidecarChanged))).toEqual([[], [], passing]);
  expect((await service.sidecarsOf("a.fits")).verdict.status).toBe("pass");
  store.objects.delete("a.fits.verdict.json");
  expect(await service.sidecarsOf("a.fits")).toBeUndefined();
  expect(await after(() => events.sidecarChanged("a.fits"))).toEqual([["checked a.fits"], ["a.fits"], passing]);
  store.objects.delete("a.fits");
  expect(await after(() => events.settled("a.fits"))).toEqual([["removed a.fits"], [], {}]);
  expect(service.list.keys()).toEqual([]);
});

test("a file that may still be growing is off the page and gets no verdict, unless it is known to be whole", async () => {
  const pipeline = atNoon({ "a.fits": GOOD, "growing.fits": GOOD });
  const takesOver = async (key) => key === "growing.fits";
  const { service, statuses, events, pending } = await started(pipeline, { takesOver });
  expect(statuses()).toEqual({ "a.fits": "pass" });
  pipeline.store.put("a.fits", BAD);
  pending.add("a.fits");
  events.settled("a.fits");
  await minutes(0.1);
  expect([statuses(), pipeline.store.json("a.fits.verdict.json").status]).toEqual([{}, "pass"]);
  service.check("a.fits", true);
  await minutes(0.1);
  expect(statuses()).toEqual({ "a.fits": "fail" });
});

test("a header's event checks the files that include it", async () => {
  const including = cef({ variables: ['INCLUDE = "time.ceh"'], data: ["2005-06-10T00:00:01Z $"] });
  const pipeline = atNoon({ [NAME]: including, "time.ceh": TIME }, { ignore: ["*.ceh"] });
  const { events, outcomes } = await started(pipeline);
  pipeline.store.put("time.ceh", `! changed\n${TIME}`);
  outcomes.length = 0;
  events.settled("time.ceh");
  await minutes(0.1);
  expect(outcomes).toEqual([`checked ${NAME}`]);
});

test("however long the rest between listings, the night's sweep comes, and its end changes the page's version", async () => {
  const { service, reports } = await started(atNoon({}), {}, { pollMs: 30 * 86_400_000 });
  const { version } = service.list;
  await minutes(15 * 60 + 1);
  await minutes(0.1);
  expect([reports.length, service.list.version]).toEqual([2, version + 1]);
});

test("a file that the store could not give is tried once more, without a listing", async () => {
  const pipeline = atNoon({});
  const { store } = pipeline;
  const { statuses, events } = await started(pipeline, {}, { pollMs: 86_400_000 });
  for (const key of ["mended.fits", "still.fits"]) {
    store.put(key, GOOD, { fault: "unreachable" });
    events.settled(key);
  }
  await minutes(0.2);
  expect(statuses()).toEqual({ "mended.fits": "unchecked", "still.fits": "unchecked" });
  store.objects.get("mended.fits").fault = undefined;
  await minutes(1);
  store.calls.length = 0;
  await minutes(10);
  expect([statuses(), store.calls]).toEqual([{ "mended.fits": "pass", "still.fits": "unchecked" }, []]);
});

test("an error of the store is logged with its key, and the work goes on", async () => {
  const pipeline = atNoon({ "a.fits": GOOD });
  const { statuses, events } = await started(pipeline);
  pipeline.store.put("a.fits", BAD);
  vi.spyOn(pipeline.store, "write").mockRejectedValueOnce(new Error("The disk is full."));
  events.settled("a.fits");
  await minutes(0.1);
  expect(pipeline.logged).toMatchObject([{ level: "error", key: "a.fits", error: "The disk is full." }]);
  await minutes(1.2);
  expect(statuses()).toEqual({ "a.fits": "fail" });
});

test("a data set waits for quiet, follows a manifest that no event told of, and goes with its files", async () => {
  const pipeline = atNoon({}, { collections: [{ match: "in/**", dataset: { quiet: "3m" } }] });
  const { store } = pipeline;
  const { service, events, sets } = await started(pipeline);
  const put = (key, bytes) => Object.assign(store, { now: Date.now() - 1000 }).put(key, bytes);
  for (const [key, bytes] of Object.entries(under("in/", months(1, 3)))) {
    put(key, bytes);
    events.settled(key);
    await minutes(2);
    expect([sets, service.sets.isDue("in/")]).toEqual([[], true]);
  }
  // A set's records are unpacked on another thread, which takes real time.
  const soon = (probe) => expect.poll(() => minutes(1).then(probe), { timeout: 30_000, interval: 1 });
  await soon(() => [sets, service.sets.records.get("in/")?.status]).toEqual([["fail in/_dataset"], "fail"]);

  store.objects.delete("in/_dataset.verdict.json");
  events.sidecarChanged("in/_dataset");
  await soon(() => sets).toHaveLength(2);
  put("in/SHA256SUMS", manifestOf(months(1)));
  await soon(() => store.json("in/_dataset.verdict.json").findings.at(-1).rule).toBe("dataset.unlisted");

  for (const name of ["SHA256SUMS", nameOf(1), nameOf(3)]) store.objects.delete(`in/${name}`);
  events.folderChanged("in/");
  await soon(() => [store.json("in/_dataset.verdict.json"), service.sets.records.size]).toEqual([false, 0]);
});

test("long checks leave their lanes to quick ones, and a person's upload passes a burst", async () => {
  const lanes = new Lanes();
  const never = () => new Promise(() => {});
  for (let n = 0; n < 50; n++) lanes.run((runLong) => runLong(never));
  expect(await lanes.run(async () => "quick")).toBe("quick");
  for (let n = 0; n < 50; n++) lanes.run(never);
  expect(await lanes.run(async () => "waited for", true)).toBe("waited for");
});

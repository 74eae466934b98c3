// The service over a store that is no folder, with a source of events that the test drives.
import { expect, onTestFinished, test } from "vitest";
import { Lanes } from "../../lib/pipeline/service/lanes.ts";
import { Service } from "../../lib/pipeline/service/service.ts";
import { differences } from "../../lib/pipeline/service/survey.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { until } from "../support/servers.ts";
import { sweep } from "../support/sweeps.ts";

async function started(pipeline) {
  const [reports, source] = [[], { isPending: () => false, takesOver: async () => false, close() {} }];
  source.start = async (listener) => Object.assign(source, { listener, touch: listener.settled });
  const outbox = { ...pipeline.outbox, async resume() {}, close() {} };
  const options = { source, prefix: "", onOutcome() {}, onSwept: (report) => reports.push(report) };
  const service = new Service({ ...pipeline, outbox }, options);
  onTestFinished(() => service.close());
  await service.start();
  await until(() => reports.length > 0);
  const statuses = () => Object.fromEntries(service.list.files().map(({ key, status }) => [key, status]));
  return { service, statuses, events: source.listener };
}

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

test("long checks leave their lanes to quick ones, and a person's upload passes a burst", async () => {
  const lanes = new Lanes();
  const never = () => new Promise(() => {});
  for (let n = 0; n < 50; n++) lanes.run((runLong) => runLong(never));
  expect(await lanes.run(async () => "quick")).toBe("quick");
  for (let n = 0; n < 50; n++) lanes.run(never);
  expect(await lanes.run(async () => "waited for", true)).toBe("waited for");
});

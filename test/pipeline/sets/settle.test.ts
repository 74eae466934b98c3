// The verdict on a folder's files as a whole, as the sweep and the queue keep it.
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { takeSetJob } from "../../../lib/pipeline/sets/job.ts";
import { queueSet } from "../../../lib/pipeline/sets/queue.ts";
import { settleSet } from "../../../lib/pipeline/sets/settle-set.ts";
import { settle } from "../../../lib/pipeline/settle.ts";
import { sidecarsOf } from "../../../lib/pipeline/sidecars.ts";
import { faultsOf, flipped, manifestOf, monthly, months, nameOf, under } from "../../support/delivery.ts";
import { memoryPipeline, memoryStore } from "../../support/memory-pipeline.ts";
import { BAD, GOOD } from "../../support/samples.ts";
import { sweep, WAYS } from "../../support/sweeps.ts";

const VERDICT = "in/_dataset.verdict.json";
const NOTIFY = [{ url: "https://hooks.example.org/sets", secret: "env:SECRET", events: ["dataset.validated"] }];

function archiveOf(files, dataset = {}, { collection, ...policy } = {}) {
  const store = memoryStore();
  store.now -= 3_600_000;
  for (const [key, bytes] of Object.entries(under("in/", files))) store.put(key, bytes);
  const collections = [{ match: "in/**", dataset: { quiet: "0s", ...dataset }, notify: NOTIFY, ...collection }];
  const pipeline = memoryPipeline(store, { ...policy, collections });
  const news = () => pipeline.sent.splice(0).filter(({ type }) => type === "dataset.validated");
  return { store, pipeline, news, verdict: () => store.json(VERDICT) };
}

async function swept(...args) {
  const archive = archiveOf(...args);
  await sweep(archive.pipeline);
  return archive;
}

describe.each(WAYS)("swept %s", (_, run) => {
  test("the verdict follows the files as they come, change and go, and each outcome is announced once", async () => {
    const { store, pipeline, news, verdict } = archiveOf(months(1, 2, 4));
    const later = async (change) => {
      change?.();
      await run(pipeline);
      return [
        verdict() && faultsOf(verdict()).map((each) => each.split(" ")[0]),
        news().map(({ data }) => data.status),
      ];
    };
    expect(await later()).toEqual([["dataset.time-gap"], ["fail"]]);
    expect(verdict()).toMatchObject({
      kind: "dataset",
      object: { uri: "s3://archive/in/" },
      files: { pass: 3, warn: 0, fail: 0, unchecked: 0 },
    });
    expect(await later()).toEqual([["dataset.time-gap"], []]);
    expect(await later(() => store.put(`in/${nameOf(3)}`, monthly(3)))).toEqual([[], ["pass"]]);
    expect(await later(() => store.put(`in/${nameOf(3)}`, monthly(3, 'tas units="degC"')))).toEqual([
      ["dataset.units"],
      ["fail"],
    ]);
    expect(await later(() => store.objects.delete(VERDICT))).toEqual([["dataset.units"], []]);
    const removeAll = () => [1, 2, 3, 4].map((month) => store.objects.delete(`in/${nameOf(month)}`));
    expect(await later(removeAll)).toEqual([false, []]);
    expect([...store.objects.keys()].filter((key) => /^in\/|datasets\/.*\.(json|gz)/.test(key))).toEqual([]);
  });

  test("the verdict goes when the policy no longer makes the folder a set, and the manifest gets its own", async () => {
    const { store, pipeline, verdict } = archiveOf({ ...months(1), SHA256SUMS: manifestOf(months(1)) });
    await run(pipeline);
    expect([verdict().status, store.json("in/SHA256SUMS.verdict.json")]).toEqual(["pass", false]);
    await run(memoryPipeline(store));
    expect([verdict(), store.json("in/SHA256SUMS.verdict.json").status]).toEqual([false, "unchecked"]);
    await run(pipeline);
    expect([verdict().status, store.json("in/SHA256SUMS.verdict.json")]).toEqual(["pass", false]);
  });

  test("a manifest that leads down is judged again when a file there changes", async () => {
    const deep = under("sub/", months(1));
    const { store, pipeline, verdict } = archiveOf({ ...deep, MD5SUMS: manifestOf(deep, "md5") });
    await run(pipeline);
    expect(verdict().status).toBe("pass");
    store.put(`in/sub/${nameOf(1)}`, flipped(monthly(1)));
    await run(pipeline);
    expect(faultsOf(verdict())).toEqual([`dataset.digest sub/${nameOf(1)}`]);
  });
});

test("the webhook names the set, and only those who ask for the event get it", async () => {
  const { pipeline, verdict } = await swept(months(1, 3));
  expect(pipeline.sent.filter(({ data }) => data.key === "in/_dataset")).toMatchObject([
    {
      type: "dataset.validated",
      data: {
        status: "fail",
        previousStatus: null,
        object: { uri: "s3://archive/in/" },
        files: { pass: 2 },
        findings: verdict().findings,
        verdictUri: `s3://archive/${VERDICT}`,
      },
    },
  ]);
});

const THREE = months(1, 2, 3);
const SUMS = manifestOf(THREE);

test.each([
  ["that is right", { ...THREE, SHA256SUMS: SUMS }, []],
  ["that lists itself", { ...THREE, SHA256SUMS: SUMS + manifestOf({ SHA256SUMS: "" }) }, []],
  [
    "in two parts",
    { ...THREE, "a.md5": manifestOf(months(1), "md5"), "b.sha512": manifestOf(months(2, 3), "sha512") },
    [],
  ],
  ["that lists a lost file", { ...months(1, 2), SHA256SUMS: SUMS }, [`dataset.missing ${nameOf(3)}`]],
  ["that leaves a file out", { ...months(1, 2, 3, 4), SHA256SUMS: SUMS }, [`dataset.unlisted ${nameOf(4)}`]],
  [
    "that shows a flipped bit",
    { ...THREE, [nameOf(2)]: flipped(monthly(2)), SHA256SUMS: SUMS },
    [`dataset.digest ${nameOf(2)}`],
  ],
  [
    "with a path that leads up",
    { ...THREE, SHA256SUMS: SUMS + manifestOf({ "../x": "" }) },
    ["dataset.manifest SHA256SUMS"],
  ],
  ["that is empty", { ...THREE, SHA256SUMS: "" }, ["dataset.manifest SHA256SUMS"]],
])("a manifest %s", async (_, files, faults) => expect(faultsOf((await swept(files)).verdict())).toEqual(faults));

test.each([" (1)", "(2)", " copy", " copy 2", " - Copy", "_copy"])(
  "a copy marked %j is of its series",
  async (mark) => {
    const copy = `tas_200102${mark}.nc`;
    expect(faultsOf((await swept({ ...THREE, [copy]: monthly(2) })).verdict())).toEqual([
      `dataset.time-overlap ${copy}`,
    ]);
  },
);

test("a manifest can be required, and the policy overrides a set's rules as any other", async () => {
  expect(faultsOf((await swept(THREE, { manifest: "required" })).verdict())).toEqual(["dataset.manifest"]);
  const collection = { rules: { "dataset.time-gap": "warning", "dataset.manifest": "off" } };
  expect((await swept(months(1, 3), { manifest: "required" }, { collection })).verdict()).toMatchObject({
    status: "warn",
    findings: [{ rule: "dataset.time-gap", severity: "warning", defaultSeverity: "error" }],
  });
});

test("ignore does not hide a manifest, and an ignored file is never unlisted, though its digest is checked", async () => {
  const files = { ...THREE, "a.log": "a", "b.log": "b", "all.md5": manifestOf({ ...THREE, "b.log": "other" }, "md5") };
  const { verdict } = await swept(files, {}, { ignore: ["**/*.log", "**/*.md5"] });
  expect([faultsOf(verdict()), verdict().files.pass]).toEqual([["dataset.digest b.log"], 3]);
});

test("a member that fails is an error, and one that is unchecked leaves the set unchecked", async () => {
  expect(faultsOf((await swept({ "a.fits": GOOD, "b.fits": BAD })).verdict())).toEqual(["dataset.member b.fits"]);
  expect((await swept({ "a.fits": GOOD, "notes.txt": "?" })).verdict()).toMatchObject({
    status: "unchecked",
    files: { pass: 1, unchecked: 1 },
  });
});

test("a digest that cannot be taken leaves the set unchecked, until it can be", async () => {
  const { store, pipeline, verdict } = await swept(THREE);
  store.put("in/MD5SUMS", manifestOf(THREE, "md5"));
  store.objects.get(`in/${nameOf(2)}`).fault = "unreachable";
  await settleSet(pipeline, "in/");
  expect(verdict()).toMatchObject({
    status: "unchecked",
    skipped: expect.arrayContaining([{ rules: ["dataset.digest"], reason: expect.stringContaining(nameOf(2)) }]),
  });
  store.objects.get(`in/${nameOf(2)}`).fault = undefined;
  await sweep(pipeline);
  expect(verdict().status).toBe("pass");
});

test("a listed file is read once for an algorithm, and not at all for the SHA-256 that its deep check took", async () => {
  const { store, pipeline, verdict } = await swept(THREE);
  const readAfter = async (name, text) => {
    store.put(`in/${name}`, text);
    store.calls.length = 0;
    await settleSet(pipeline, "in/");
    return [verdict().status, store.calls.filter((call) => /^get .*\.nc$/.test(call)).length];
  };
  expect(await readAfter("SHA256SUMS", SUMS)).toEqual(["pass", 0]);
  expect(await readAfter("MD5SUMS", manifestOf(THREE, "md5"))).toEqual(["pass", 3]);
  expect(await readAfter("MD5SUMS", `${manifestOf(THREE, "md5")}\n`)).toEqual(["pass", 0]);
});

test("a submitter's file named _dataset has its sidecars elsewhere", async () => {
  const { store, verdict } = await swept({ _dataset: BAD });
  const own = sidecarsOf(store, "in/_dataset").verdict;
  expect(own).toContain(".headgate/long-names/");
  expect([store.json(own).format, faultsOf(verdict())]).toEqual(["fits", ["dataset.member _dataset"]]);
});

test("a set that has not changed costs a sweep no sidecar, and damaged records cost no webhook", async () => {
  const { store, pipeline, news, verdict } = await swept(months(1, 3));
  const [before] = [verdict(), news(), store.calls.splice(0)];
  await sweep(pipeline);
  expect(store.calls.filter((call) => /^(read|get|write) in\//.test(call))).toEqual([]);
  for (const key of store.objects.keys()) if (key.startsWith(".headgate/datasets/")) store.put(key, "{}");
  await sweep(pipeline);
  expect([verdict(), news()]).toEqual([before, []]);
});

describe("behind a queue", () => {
  function queueOf({ pipeline, store }) {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    const jobs = [];
    const queue = { send: async (messages) => void jobs.push(...messages) };
    return {
      jobs,
      async upload(name, bytes, isChecked = true) {
        store.now = Date.now() - 1000;
        store.put(`in/${name}`, bytes);
        if (isChecked) await settle(pipeline, `in/${name}`, { cause: "event" });
        await queueSet(pipeline, queue, name.includes("/") ? `in/${name.replace(/[^/]*$/, "")}` : "in/");
      },
      /** Delivers every message, due or not, after so many minutes. */
      async later(minutes) {
        vi.setSystemTime(Date.now() + minutes * 60_000);
        for (const job of jobs.splice(0)) await takeSetJob(pipeline, queue, job);
      },
    };
  }

  test("a set is judged once its folder has been quiet, with one webhook for all the uploads", async () => {
    const archive = archiveOf({}, { quiet: "5m" });
    const { upload, later, jobs } = queueOf(archive);
    for (const month of [4, 1, 2]) {
      await upload(nameOf(month), monthly(month));
      await later(4);
      expect([archive.verdict(), jobs.length]).toEqual([false, 1]);
    }
    await later(2);
    expect([archive.verdict().status, archive.news().length, jobs]).toEqual(["fail", 1, []]);
  });

  test("it waits for a file's verdict, but not for ever", async () => {
    const archive = archiveOf({});
    const { upload, later, jobs } = queueOf(archive);
    await upload(nameOf(1), monthly(1), false);
    await later(60);
    expect([archive.verdict(), jobs.length]).toEqual([false, 1]);
    await later(8 * 60);
    expect([archive.verdict().status, jobs]).toEqual(["unchecked", []]);
  });

  test("an upload further down reaches the set whose manifest lists it", async () => {
    const archive = archiveOf({});
    const { upload, later } = queueOf(archive);
    await upload("SHA256SUMS", manifestOf(under("sub/", months(1))));
    await later(1);
    expect(faultsOf(archive.verdict())).toEqual([`dataset.missing sub/${nameOf(1)}`]);
    await upload(`sub/${nameOf(1)}`, monthly(1));
    await later(1);
    await later(1);
    expect(archive.verdict().status).toBe("pass");
  });

  test.each([
    ["in a burst", 0],
    ["each after the last was judged", 6],
  ])("four times the uploads, %s, cost four times the reads", async (_, minutes) => {
    async function readsFor(count) {
      const archive = archiveOf({}, { quiet: "5m" });
      const { upload, later } = queueOf(archive);
      for (let n = 0; n < count; n++) {
        await upload(`${n}.fits`, GOOD);
        if (minutes > 0) await later(minutes);
      }
      await later(6);
      expect(archive.verdict().files.pass).toBe(count);
      return archive.store.calls.filter((call) => !/^(write|remove)/.test(call)).length;
    }
    expect(await readsFor(40)).toBeLessThanOrEqual(4 * (await readsFor(10)));
  });
});

describe("what is kept of a set", () => {
  async function afterChanging(ending, change) {
    const { store, pipeline, verdict } = await swept({ ...months(1, 3), "a.md5": manifestOf(months(1, 3), "md5") });
    const [key, { body }] = [...store.objects].find(([each]) => each.includes("datasets/") && each.endsWith(ending));
    store.put(key, ending === ".gz" ? gzipSync(change(`${gunzipSync(body)}`)) : change(`${body}`));
    store.objects.delete(VERDICT);
    store.calls.length = 0;
    await settleSet(pipeline, "in/");
    expect(faultsOf(verdict())).toEqual([`dataset.time-gap ${nameOf(3)}`]);
    return store.calls.filter((call) => /^get .*nc$/.test(call));
  }

  test("is not believed once it has been edited", async () => {
    expect(await afterChanging(".gz", (text) => text.replace('"time":{', '"times":{'))).not.toEqual([]);
    await afterChanging(".json", (text) => text.replace('"verdict"', '"lost"'));
    await afterChanging(".json", (text) => text.replace(/"status": "\w+"/, '"status": {}'));
  });

  test("keeps its digests if an earlier release wrote it, without a checksum", async () => {
    expect(await afterChanging(".gz", (text) => text.replace(/,"\w{64}"\]/, "]"))).toEqual([]);
  });
});

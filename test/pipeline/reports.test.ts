// What a sweep reports, what it clears away, and how it merges an inventory's pages.
import { expect, test } from "vitest";
import { countOutcome, countUnlisted, lastReport, noProgress, writeReport } from "../../lib/pipeline/sweep/report.ts";
import { inventoryListing, pagesByRange, sortPart } from "../../lib/pipeline/sweep/sorted-inventory.ts";
import { tidy } from "../../lib/pipeline/sweep/tidy.ts";
import { memoryPipeline, memoryStore } from "../support/memory-pipeline.ts";
import { sweep } from "../support/sweeps.ts";

const PLAN = { started: "2026-03-10T03:00:00.000Z", prefix: "" };
const changed = (verdict) => ({
  kind: "checked",
  changedFrom: "pass",
  verdict: { status: "fail", findings: [], ...verdict },
});

test("a change is told by its first fault, or else by its reason, and only the first thousand are listed", () => {
  const progress = noProgress();
  const [note, fault] = ["info", "warning"].map((severity) => ({ severity, message: severity }));
  for (const verdict of [{ findings: [note, fault] }, { findings: [note], reason: { message: "cut" } }, {}])
    countOutcome(progress, { key: "a" }, changed(verdict));
  expect(progress.changes.map(({ why }) => why)).toEqual(["warning", "cut", null]);
  expect(progress.unlisted).toEqual([]);
  for (let n = 0; n < 1001; n++) {
    countOutcome(progress, { key: "b" }, changed());
    countUnlisted(progress, { key: "c/", why: "no" });
  }
  const { totals, changes, errors, unlisted } = progress;
  expect([totals.changed, changes.length, errors, unlisted.length]).toEqual([1004, 1000, 1001, 1000]);
});

test("the last report is found, with its changes by key, unless it is damaged", async () => {
  const pipeline = memoryPipeline();
  const { store } = pipeline;
  expect(await lastReport(store)).toBeUndefined();
  const progress = noProgress();
  for (const key of ["b", "c", "a"]) countOutcome(progress, { key }, changed());
  const report = await writeReport(pipeline, PLAN, progress, true);
  const earlier = { ...PLAN, started: "2026-03-09T03:00:00.000Z" };
  const other = await writeReport(
    memoryPipeline(store, { collections: [{ match: "a", depth: "deep" }] }),
    earlier,
    noProgress(),
    true,
  );
  expect([await lastReport(store), report.changes.map(({ key }) => key)]).toEqual([report, ["a", "b", "c"]]);
  expect(other.ruleset).not.toBe(report.ruleset);
  const damages = [
    { started: 1 },
    { totals: null },
    { totals: {} },
    { changes: {} },
    { changes: [{ key: "a" }, null] },
  ];
  for (const damage of damages) {
    store.put(".headgate/reports/2027.json", JSON.stringify({ ...report, ...damage }));
    expect(await lastReport(store), JSON.stringify(damage)).toBeUndefined();
  }
});

test("a sweep of the whole archive clears away the parts of abandoned sweeps, and what the index has replaced", async () => {
  const store = memoryStore();
  const kept = ["report-parts/2026-03-03T040000.000Z/a", "reports/2020.json"];
  const all = ["retry/a", "ruleset.json", "report-parts/2026-03-03T020000.000Z/a", ...kept];
  const left = () => all.filter((key) => store.objects.has(`.headgate/${key}`));
  for (const key of all) store.put(`.headgate/${key}`, "{}");
  await tidy(store, { ...PLAN, prefix: "in/" });
  expect(left()).toEqual(all);
  await tidy(store, PLAN);
  expect(left()).toEqual(kept);
});

test("what cannot be listed is reported, and its sidecars are kept, unless the policy ignores all of it", async () => {
  const pipeline = memoryPipeline(undefined, { ignore: ["lost+found/**", "in/a"] });
  const { store } = pipeline;
  for (const key of ["in/x", "inner", "odd", "odder"]) store.put(key, "?");
  await sweep(pipeline);
  const { list } = store;
  store.list = async function* (prefix, after, onUnlisted) {
    for (const key of ["in/", "lost+found/", "odd"]) onUnlisted?.({ key, why: "no" });
    for await (const page of list(prefix, after)) yield page.filter(({ key }) => !/^(in\/|odd$|odd\.)/.test(key));
  };
  for (const key of ["inner", "odder"]) store.objects.delete(key);
  store.calls.length = 0;
  const { unlisted, removed } = await sweep(pipeline);
  expect([unlisted.map(({ key }) => key), removed]).toEqual([["in/", "odd"], 2]);
  expect(store.calls.filter((call) => / (in\/|odd$|odd\.)/.test(call))).toEqual([]);
});

async function sorted(...parts) {
  const [store, source, pages] = [memoryStore(), memoryStore(), []];
  for (const [index, keys] of parts.entries()) {
    source.put(`${index}.csv`, keys.map((key) => `"${key}","1","2026-01-01T00:00:00Z","e"\n`).join(""));
    const part = { key: `${index}.csv`, columns: ["Key", "Size", "LastModifiedDate", "ETag"] };
    pages.push(...(await sortPart(store, { ...PLAN, prefix: "k" }, source, part)));
  }
  async function listed(after) {
    const found = [];
    for await (const page of inventoryListing(store, pages).list("", after)) found.push(page.map(({ key }) => key));
    return found;
  }
  return { store, pages, listed };
}

test("an inventory's parts are listed in order, as soon as no later page can come before", async () => {
  const { store, pages, listed } = await sorted(["k7", "k8"], ["k5", "other", "k1", "k3"], ["k4", "k2"]);
  expect(await listed()).toEqual([["k1"], ["k2", "k3", "k4", "k5"], ["k7", "k8"]]);
  expect(await listed("k2")).toEqual([
    ["k3", "k4", "k5"],
    ["k7", "k8"],
  ]);
  store.objects.delete(pages[1].at);
  expect(await listed("k5")).toEqual([["k7", "k8"]]);
  await expect(listed()).rejects.toThrow("a sorted page of the inventory, is lost");

  const ranges = [{ after: "", upTo: "k1" }, { after: "k1", upTo: "k4" }, { after: "k4", upTo: "k6" }, { after: "k6" }];
  expect(pagesByRange(pages, ranges).map((open) => open.map(({ first }) => first).join())).toEqual([
    "k1",
    "k1,k2",
    "k1",
    "k7",
  ]);
});

test("a long part is cut into pages", async () => {
  const keys = Array.from({ length: 4000 }, (_, n) => `k${1000 + n}`);
  const { pages, listed } = await sorted(keys.toReversed());
  expect([pages.length, (await listed()).flat()]).toEqual([2, keys]);
});

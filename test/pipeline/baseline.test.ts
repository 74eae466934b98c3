import { afterEach, describe, expect, test, vi } from "vitest";
import { verdictSchema } from "../../lib/engine/schemas.ts";
import { acceptanceFor, withBaseline, withoutBaseline } from "../../lib/pipeline/baseline/apply.ts";
import { accept, revoke } from "../../lib/pipeline/baseline/change.ts";
import { listBaseline } from "../../lib/pipeline/baseline/list.ts";
import { settle } from "../../lib/pipeline/settle.ts";
import { image } from "../formats/fits/build.ts";
import { inBucket, inFolder } from "../support/archives.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { BAD, DOUBTFUL, GOOD } from "../support/samples.ts";
import { fannedOut, sweep, WAYS } from "../support/sweeps.ts";

const OTHER_BAD = image({ BITPIX: -32, BLANK: -1 });
const TERMS = { reason: "Old", at: "2026-03-01T00:00:00.000Z", until: null };
const needs = (...names) => [
  { match: "**", metadata: Object.fromEntries(names.map((name) => [name, { required: true }])) },
];
afterEach(() => vi.useRealTimers());

/** A swept archive. Each act takes the policy's collections, and leaves what it has announced for `news`. */
async function swept(archive, files, usual = []) {
  const sent = [];
  for (const [key, bytes] of Object.entries(files)) archive.put(key, bytes);
  function pipeline(collections = usual) {
    const made = memoryPipeline(archive.store, { collections });
    sent.push(made.sent);
    return made;
  }
  const silent = (collections) => {
    const made = pipeline(collections);
    return { ...made, policy: { ...made.policy, subscribersFor: () => [] } };
  };
  const scope = (more) => ({ prefix: "", width: 4, ...more });
  const world = {
    pipeline,
    sweep: async (collections, run = sweep, options = {}) => (await run(pipeline(collections), options)).totals,
    accept: ({ terms, collections, ...more } = {}) => accept(silent(collections), scope(more), { ...TERMS, ...terms }),
    revoke: (more) => revoke(pipeline(), scope(more)),
    list: (more) => listBaseline(pipeline(), scope(more)),
    verdict: (key) => verdictSchema.parse(JSON.parse(archive.bytes(`${key}.verdict.json`))),
    statuses: (...keys) => keys.map((key) => world.verdict(key).status),
    news: () =>
      sent
        .splice(0)
        .flat()
        .map(({ data }) => `${data.key} ${data.status}`)
        .sort(),
  };
  await world.sweep();
  world.news();
  return world;
}

describe.each([
  ["in a folder", inFolder],
  ["in a bucket", inBucket],
])("%s", (_, open) => {
  test("old faults become notes, in silence, and the archive stays quiet", async () => {
    const world = await swept(open(), { "a.fits": BAD, "b.fits": DOUBTFUL, "c.fits": GOOD });
    const before = world.verdict("a.fits");
    expect(await world.accept()).toMatchObject({ files: 2, findings: 2, changed: 2, errors: 0 });
    expect(world.verdict("a.fits")).toMatchObject({
      status: "pass",
      profiles: [{ id: "fits", status: "pass", defaultStatus: "fail" }],
      findings: [{ rule: "fits.blank-float", severity: "info", defaultSeverity: "error" }, {}, {}],
      metadataSha256: before.metadataSha256,
    });
    expect(world.verdict("a.fits").findings[0].accepted).toEqual(TERMS);
    expect(world.verdict("a.fits").validator.ruleset).not.toBe(before.validator.ruleset);
    expect(await world.sweep()).toMatchObject({ checked: 0, archive: { pass: 3, fail: 0, warn: 0 } });
    expect(await world.sweep(undefined, sweep, { all: true })).toMatchObject({ checked: 3, pass: 3, changed: 0 });
    expect([await world.accept(), world.news()]).toMatchObject([{ files: 0 }, []]);
  });

  test("other bytes, a copy, and a new fault under the same rule count in full, and are announced", async () => {
    const archive = open();
    const world = await swept(archive, { "a.fits": BAD, "b.fits": BAD, "x/c.fits": GOOD }, needs("ORIGIN"));
    await world.accept();
    archive.put("a.fits", OTHER_BAD);
    archive.restore("copy.fits", archive.save("b.fits"));
    await world.sweep([...needs("ORIGIN"), { ...needs("AUTHOR")[0], match: "x/*" }]);
    expect(world.news()).toEqual(["a.fits fail", "copy.fits fail", "x/c.fits fail"]);
    expect(world.statuses("b.fits")).toEqual(["pass"]);
  });

  test("an acceptance outlasts a lost verdict, a lost index, a change of mode, and a restored verdict", async () => {
    const archive = open();
    const world = await swept(archive, { "a.fits": BAD, "b.fits": OTHER_BAD, "c.fits": DOUBTFUL });
    const old = archive.save("c.fits.verdict.json");
    await world.accept();
    archive.remove("a.fits.verdict.json");
    archive.touch("b.fits");
    await world.sweep();
    expect([world.statuses("a.fits", "b.fits"), world.news()]).toEqual([["pass", "pass"], []]);
    for (const key of archive.keys()) if (/index\/|^a.*json$/.test(key)) archive.remove(key);
    archive.overwrite("c.fits.verdict.json", old.bytes);
    expect((await world.sweep()).archive).toMatchObject({ pass: 3 });
  });

  test.each(["auto", "header"])("at depth %s it follows files that are moved, and moved again", async (depth) => {
    const archive = open();
    const world = await swept(archive, { "in/a.fits": BAD, "in/twin.fits": BAD }, [{ match: "**", depth }]);
    await world.accept();
    archive.move("in", "out");
    await world.sweep();
    archive.move("out/a.fits", "b.fits");
    await world.sweep();
    archive.restore("in/a.fits", archive.save("b.fits"));
    await world.sweep();
    expect(world.statuses("b.fits", "out/twin.fits", "in/a.fits")).toEqual(["pass", "pass", "fail"]);
  });

  test("it follows a file that is moved aside for another, once", async () => {
    const archive = open();
    const world = await swept(archive, { "a.fits": BAD });
    await world.accept();
    archive.move("a.fits", "old.fits");
    archive.put("a.fits", OTHER_BAD);
    await world.sweep();
    archive.remove("a.fits");
    archive.put("again.fits", BAD);
    await world.sweep();
    expect(world.statuses("old.fits", "again.fits")).toEqual(["pass", "fail"]);
  });

  test("a prefix and a rule narrow it, even among identical files", async () => {
    const archive = open();
    const world = await swept(archive, { "a/1.fits": BAD, "b/1.fits": BAD, "a/2.fits": DOUBTFUL });
    await world.accept({ prefix: "a/", rules: ["fits.blank-*"] });
    expect(world.statuses("a/1.fits", "b/1.fits", "a/2.fits")).toEqual(["pass", "fail", "warn"]);
    archive.remove("a/1.fits");
    await world.sweep(undefined, sweep, { all: true });
    expect([world.statuses("b/1.fits"), world.news(), await world.list()]).toEqual([
      ["fail"],
      [],
      { entries: [], gone: 1 },
    ]);
  });

  test("a revocation gives the verdict back as it was, and is announced", async () => {
    const archive = open();
    const raised = [{ match: "**", rules: { "fits.*": "error" } }];
    const world = await swept(archive, { "a.fits": BAD, "b.fits": DOUBTFUL, "lost.fits": OTHER_BAD }, raised);
    const gist = (key) => ({ ...world.verdict(key), checkedAt: undefined });
    const before = [gist("a.fits"), gist("b.fits")];
    await world.accept();
    archive.remove("lost.fits.verdict.json");
    expect((await world.list()).entries).toMatchObject([
      { terms: TERMS, rules: expect.arrayContaining([expect.objectContaining({ id: "fits.blank-float", files: 2 })]) },
    ]);
    expect(await world.revoke({ prefix: "a" })).toMatchObject({ files: 1, changed: 1 });
    expect(world.news()).toEqual(["a.fits fail"]);
    await world.revoke();
    await world.sweep();
    expect([gist("a.fits"), gist("b.fits")]).toEqual(before);
    expect(world.news()).toEqual(["b.fits fail", "lost.fits fail"]);
    expect(archive.keys().filter((key) => /baseline\/\w+\//.test(key))).toEqual([]);
  });
});

test.each(WAYS)("%s, an expiry is announced at the end of its day, and reads no data", async (_, run) => {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.parse("2026-03-01T00:00:00Z") });
  const archive = inBucket();
  archive.store.now -= 60_000;
  const world = await swept(archive, { "a.fits": BAD, "b.fits": OTHER_BAD });
  await world.accept({ terms: { until: "2026-03-10" } });
  await world.accept({ prefix: "b", terms: { until: "2026-03-20" } });
  await world.accept({ terms: { reason: "This leaves the others as they are" } });
  vi.setSystemTime("2026-03-10T23:59:00Z");
  expect((await world.sweep(undefined, run)).archive).toMatchObject({ pass: 2 });
  vi.setSystemTime("2026-03-11T00:00:00Z");
  archive.store.calls.length = 0;
  expect(await world.sweep(undefined, run)).toMatchObject({ changed: 1, archive: { pass: 1, fail: 1 } });
  expect([world.news(), archive.store.calls.filter((call) => call.startsWith("get"))]).toEqual([["a.fits fail"], []]);
});

test("a stricter policy can be adopted in silence, but what is news is left to the sweep", async () => {
  const archive = inBucket();
  const world = await swept(archive, { "old.fits": GOOD });
  archive.put("new.fits", BAD);
  archive.put("fine.fits", image({ ORIGIN: "Here" }));
  const changes = await world.accept({ collections: needs("ORIGIN"), rules: ["policy.*"] });
  expect([changes, archive.has("new.fits.verdict.json")]).toMatchObject([{ files: 2, deferred: 1 }, false]);
  await world.sweep(needs("ORIGIN"));
  expect([world.statuses("old.fits"), world.news()]).toEqual([["pass"], ["fine.fits pass", "new.fits fail"]]);
  expect(world.verdict("new.fits").findings).toMatchObject([{ severity: "error" }, { accepted: TERMS }, {}, {}]);
});

test("bytes that have changed cannot be accepted, and end what was", async () => {
  const archive = inBucket();
  const world = await swept(archive, { "a.fits": BAD });
  await world.accept();
  archive.store.objects.get("a.fits").body = OTHER_BAD;
  await world.sweep(undefined, sweep, { all: true });
  expect(world.verdict("a.fits").findings.map(({ severity }) => severity)).toEqual(["error", "error", "info", "info"]);
  expect(await world.accept()).toMatchObject({ files: 1, rotten: 1, changed: 0 });
  expect(world.verdict("a.fits")).toMatchObject({ status: "fail", findings: [{ rule: "fixity.changed" }, {}, {}, {}] });
});

test("a set no longer fails for a member whose faults are accepted", async () => {
  const world = await swept(inBucket(), { "s/a.fits": BAD }, [{ match: "s/**", dataset: {} }]);
  expect(world.statuses("s/_dataset")).toEqual(["fail"]);
  await world.accept();
  expect(world.statuses("s/_dataset")).toEqual(["pass"]);
});

test("a baseline that is deleted or damaged accepts nothing", async () => {
  const archive = inBucket();
  const world = await swept(archive, { "a.fits": BAD });
  await world.accept();
  for (const key of archive.keys())
    if (key.includes("baseline/files/")) archive.put(key, '{"schemaVersion":1,"acceptances":[null]}');
  const pipeline = world.pipeline();
  expect(await listBaseline(pipeline, { prefix: "", width: 1 })).toEqual({ entries: [], gone: 0 });
  expect(pipeline.logged).toMatchObject([{ level: "warn", message: expect.stringContaining("damaged") }]);
  for (const key of archive.keys()) if (key.includes("baseline/")) archive.remove(key);
  await world.sweep();
  expect(world.news()).toEqual(["a.fits fail"]);
});

test.each(["accept", "revoke"])(
  "after a crash at any write of %s, a sweep makes the verdicts agree with the records",
  async (act) => {
    for (let allowed = 0, isCut = true; isCut; allowed++) {
      const archive = inBucket();
      const { store } = archive;
      const world = await swept(archive, { "a.fits": BAD, "b.fits": OTHER_BAD });
      if (act === "revoke") await world.accept();
      const real = { write: store.write, remove: store.remove };
      let writes = 0;
      for (const name of Object.keys(real))
        store[name] = (...args) => (writes++ < allowed ? real[name](...args) : Promise.reject(new Error("killed")));
      await world[act]().catch(() => {});
      isCut = writes > allowed;
      Object.assign(store, real);
      const { archive: counts } = await world.sweep(undefined, allowed % 2 ? sweep : fannedOut);
      expect(counts.pass, `write ${allowed}`).toBe((await world.list()).entries[0]?.rules[0].files ?? 0);
      await world[act]();
      expect(world.statuses("a.fits", "b.fits")).toEqual(Array(2).fill(act === "accept" ? "pass" : "fail"));
    }
  },
);

test("a check that is under way when its faults are accepted does not undo that", async () => {
  const world = await swept(inBucket(), { "a.fits": BAD });
  const accepts = () => world.accept().then(() => true);
  await settle(world.pipeline(), "a.fits", { cause: "sweep", accepts });
  expect(world.statuses("a.fits")).toEqual(["pass"]);
});

describe("an acceptance", () => {
  const finding = (where, more) => ({ rule: "p.r", severity: "error", where, count: 1, ...more });
  const verdictWith = (...findings) => ({
    status: "fail",
    profiles: [],
    skipped: [],
    findings,
    validator: { ruleset: "r" },
  });
  const severities = (old, ...now) =>
    withBaseline(
      verdictWith(...now),
      old.map((each) => acceptanceFor(each, TERMS)),
    ).findings.map(({ severity }) => severity);
  const both = finding({ line: 1 }, { alsoAt: [{ line: 2 }], count: 2 });

  test.each([
    ["holds at its place, however that is spelt", [finding({ a: 1, b: 2 })], [finding({ b: 2, a: 1 })], ["info"]],
    ["does not hold at another", [finding({ line: 1 })], [finding({ line: 2 })], ["error"]],
    ["does not hold for another rule", [finding({})], [finding({}, { rule: "p.other" })], ["error"]],
    ["does not hold for a finding that has spread", [finding({ line: 1 })], [both], ["error"]],
    ["does not hold for more faults than it had", [finding({})], [finding({}), finding({})], ["error", "info"]],
    ["holds for findings that are split", [both], [finding({ line: 1 }), finding({ line: 2 })], ["info", "info"]],
    ["holds for findings that are merged", [finding({ line: 1 }), finding({ line: 2 })], [both], ["info"]],
  ])("%s", (_, old, now, expected) => expect(severities(old, ...now)).toEqual(expected));

  test("leaves unchecked a file whose check was cut short, and can be undone", () => {
    const verdict = { ...verdictWith(finding({})), reason: { code: "limit", message: "" } };
    const accepted = withBaseline(verdict, [acceptanceFor(finding({}), TERMS)]);
    expect([accepted.status, withoutBaseline(accepted)]).toEqual(["unchecked", verdict]);
  });
});

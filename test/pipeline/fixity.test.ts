import { describe, expect, test } from "vitest";
import { settle } from "../../lib/pipeline/settle.ts";
import { inBucket, inFolder } from "../support/archives.ts";
import { digestOf, faultsOf, flipped, manifestOf, monthly } from "../support/delivery.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { sweep } from "../support/sweeps.ts";

const [KEY, SOUND] = ["in/a.nc", monthly(1)];
const ROTTEN = flipped(SOUND);

/** Changes the bytes, and nothing that a listing shows of the upload. */
const ROT = new Map([
  [inFolder, (archive, bytes) => archive.restore(KEY, { ...archive.save(KEY), bytes })],
  [inBucket, ({ store }, body) => Object.assign(store.objects.get(KEY), { body })],
]);

describe.each([
  ["a folder", inFolder],
  ["a bucket", inBucket],
])("in %s", (_, open) => {
  async function archived(policy = {}) {
    const archive = open();
    const pipeline = memoryPipeline(archive.store, policy);
    const verdict = (key = KEY) => JSON.parse(archive.bytes(`${key}.verdict.json`));
    /** The errors after a sweep that checks every file at a depth, and what was announced. */
    async function swept(depth) {
      await sweep(pipeline, { all: true, depth });
      return [faultsOf(verdict()), pipeline.sent.splice(0).map(({ type, data }) => `${type} ${data.status}`)];
    }
    archive.put(KEY, SOUND);
    await swept("deep");
    return { ...archive, pipeline, verdict, swept, rot: (bytes = ROTTEN) => ROT.get(open)(archive, bytes) };
  }

  test("a flipped bit is found by the next deep check, is announced once, and outlasts checks at any depth", async () => {
    const { verdict, swept, rot } = await archived();
    const { fixity, checkedAt } = verdict();
    expect(fixity).toEqual({ sha256: digestOf(SOUND), since: checkedAt });
    rot();
    expect(await swept("deep")).toEqual([["fixity.changed"], ["file.status_changed fail"]]);
    expect(verdict().findings[0].message).toContain(
      `${digestOf(SOUND)} on ${checkedAt.slice(0, 10)}, and is now ${digestOf(ROTTEN)}`,
    );
    for (const depth of ["header", "deep", "header", undefined])
      expect(await swept(depth)).toEqual([["fixity.changed"], []]);
    expect(verdict().fixity).toMatchObject(fixity);
  });

  test("it ends when the file is restored", async () => {
    const { verdict, swept, rot } = await archived();
    const { fixity } = verdict();
    rot();
    await swept("deep");
    rot(SOUND);
    expect([await swept("deep"), verdict().fixity]).toEqual([[[], ["file.status_changed pass"]], fixity]);
  });

  test("it ends with a new upload, which has a digest of its own", async () => {
    const { verdict, swept, rot, put } = await archived();
    rot();
    await swept("deep");
    put(KEY, ROTTEN);
    expect([await swept("deep"), verdict().fixity.sha256]).toEqual([
      [[], ["file.status_changed pass"]],
      digestOf(ROTTEN),
    ]);
  });

  test("the digest outlasts a header check and the loss of the verdict", async () => {
    const { swept, rot, remove } = await archived();
    await swept("header");
    remove(`${KEY}.verdict.json`);
    rot();
    expect((await swept("deep"))[0]).toEqual(["fixity.changed"]);
  });

  test("the policy may lower the error, or turn it off", async () => {
    for (const [severity, status] of [
      ["warning", "warn"],
      ["off", "pass"],
    ]) {
      const { verdict, swept, rot } = await archived({
        collections: [{ match: "**", rules: { "fixity.changed": severity } }],
      });
      rot();
      await swept("deep");
      expect([verdict().status, verdict().fixity.now]).toEqual([status, digestOf(ROTTEN)]);
    }
  });

  test.each(["sha256", "md5"])("the set's manifest by %s shows the rot too", async (algorithm) => {
    const { verdict, swept, rot, put } = await archived({ collections: [{ match: "in/**", dataset: {} }] });
    put(`in/all.${algorithm}`, manifestOf({ "a.nc": SOUND }, algorithm));
    await swept("deep");
    expect(verdict("in/_dataset").status).toBe("pass");
    rot();
    await swept("deep");
    expect(faultsOf(verdict("in/_dataset")).sort()).toEqual(["dataset.digest a.nc", "dataset.member a.nc"]);
  });
});

test("in a folder, the error follows a file that is renamed", async () => {
  const archive = inFolder();
  const pipeline = memoryPipeline(archive.store);
  archive.put(KEY, SOUND);
  await sweep(pipeline);
  ROT.get(inFolder)(archive, ROTTEN);
  await sweep(pipeline);
  archive.move(KEY, "in/b.nc");
  await sweep(pipeline);
  expect(faultsOf(JSON.parse(archive.bytes("in/b.nc.verdict.json")))).toEqual(["fixity.changed"]);
});

test("the digest is taken in the check's own pass, and a header check takes none", async () => {
  const { store } = inBucket();
  const large = monthly(1, 'cells = 600000; float more(cells) long_name="more" units="1" : 1');
  store.put(KEY, large);
  const checked = async (depth) => {
    store.objects.delete(`${KEY}.verdict.json`);
    await settle(memoryPipeline(store, { collections: [{ match: "**", depth }] }), KEY, { cause: "event" });
    return store.json(`${KEY}.verdict.json`);
  };
  expect((await checked("header")).fixity).toBeUndefined();
  const { fixity, io } = await checked("deep");
  expect(fixity.sha256).toBe(digestOf(large));
  expect(io.bytes).toBeLessThan(1.2 * large.length);
});

// An operator moves, copies, renames, restores and damages files, sidecars and the index, and changes the policy.
import { expect, test } from "vitest";
import { inspect } from "../../lib/engine/inspect.ts";
import { addBounds } from "../../lib/pipeline/index/shards.ts";
import { isSubmission } from "../../lib/pipeline/keys.ts";
import { settle } from "../../lib/pipeline/settle.ts";
import { sidecarsOf } from "../../lib/pipeline/sidecars.ts";
import { inBucket, inFolder } from "../support/archives.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { seeded } from "../support/random.ts";
import { BAD, DOUBTFUL, GOOD } from "../support/samples.ts";
import { fannedOut, sweep } from "../support/sweeps.ts";

const CONTENTS = [GOOD, BAD, DOUBTFUL, Buffer.from("notes"), Buffer.alloc(0)];
const FOLDERS = ["in", "strict", "old"];
const POLICIES = [
  [{ match: "strict/**", name: "^b" }],
  [{ match: "strict/**", metadata: { OBJECT: { required: true } } }],
  [{ match: "{in,old}/**", rules: { "fits.blank-float": "warning" } }],
  [],
];

/** What can be done to an archive between two sweeps. Each may do nothing, if it finds nothing to work on. */
function mischief(world, random) {
  const { archive, backups } = world;
  const { store } = archive;
  const pick = (items) => items[random(items.length)];
  const some = (holds) => pick(archive.keys().filter(holds).sort());
  const longName = `${"n".repeat(store.fits("n".repeat(300)) ? 1005 : 245)}.fits`;
  const anyKey = () => `${pick(FOLDERS)}/${pick(["a.fits", "a.fits.gz", "b.fits", "c d.txt", longName])}`;
  const isSidecar = (key) => /\.(verdict|metadata)\.json$/.test(key);
  const isIndex = (key) => key.startsWith(".headgate/index/");
  const withOne = (holds, act) => () => [some(holds)].map((key) => key && act(key));
  const inside = (folder) => archive.keys().filter((key) => key.startsWith(`${folder}/`));
  const twoFolders = () => FOLDERS.toSpliced(random(3), 1)[random(2) ? "slice" : "toReversed"]();
  const damage = (key) => {
    const bytes = archive.bytes(key);
    const flipped = Buffer.from(bytes.map((byte, at) => (at === bytes.length >> 1 ? byte ^ 0x22 : byte)));
    const nulled = bytes.toString().replace('"findings": [', '"findings": [null, ');
    archive.overwrite(key, pick([bytes.subarray(0, 100), "", "null", isIndex(key) ? flipped : nulled]));
  };
  return [
    () => archive.put(anyKey(), pick(CONTENTS)),
    () => archive.put(anyKey(), pick(CONTENTS)),
    withOne(isSubmission, archive.remove),
    withOne(isSubmission, archive.touch),
    withOne(isSubmission, (key) => [anyKey()].map((to) => to !== key && archive.move(key, to))),
    withOne(isSubmission, (key) => {
      const to = anyKey();
      const [from, onto] = [sidecarsOf(store, key), sidecarsOf(store, to)];
      const pairs = [key, to, from.metadata, onto.metadata, from.verdict, onto.verdict];
      for (let at = 0; at < pairs.length && to !== key; at += 2)
        if (archive.has(pairs[at])) archive.move(pairs[at], pairs[at + 1]);
    }),
    function swapFolders() {
      const [one, other] = twoFolders();
      if (inside(one).length === 0 || inside(other).length === 0) return;
      archive.move(one, "aside");
      archive.move(other, one);
      archive.move("aside", other);
    },
    function copyFolder() {
      const [from, to] = twoFolders();
      for (const key of inside(from).sort()) {
        const copy = to + key.slice(from.length);
        if (store.fits(copy) && isSidecar(key) <= store.fits(copy.replace(".verdict.", ".metadata.")))
          archive.restore(copy, archive.save(key));
      }
    },
    () => backups.push(archive.keys().map((key) => [key, archive.save(key)])),
    function restoreSome() {
      for (const [key, saved] of pick(backups) ?? []) if (random(3) === 0) archive.restore(key, saved);
    },
    withOne(isSidecar, archive.remove),
    withOne(isSidecar, damage),
    withOne(isSidecar, (key) => archive.overwrite(key, archive.bytes(some(isSidecar)))),
    withOne(isIndex, archive.remove),
    withOne(isIndex, damage),
    withOne(isIndex, (key) => archive.overwrite(key, archive.bytes(some(isIndex)))),
    () => addBounds(store, [anyKey() + pick(["", ".metadata.json"])].filter(store.fits)),
    () => Object.assign(world, { collections: pick(POLICIES) }),
  ];
}

async function simulate(seed, archive, run) {
  const random = seeded(seed);
  const { store } = archive;
  const world = { archive, backups: [], collections: POLICIES[0] };
  const acts = mischief(world, random);
  const textOf = (key) => archive.has(key) && archive.bytes(key).toString("latin1");
  const indexText = () => JSON.stringify(archive.keys().flatMap((key) => (/index\//.test(key) ? textOf(key) : [])));
  let before = { files: new Map(), index: "" };
  const uploads = new Set();

  for (let round = 0; round < 8; round++) {
    const at = `seed ${seed}, round ${round}`;
    for (let n = round === 0 ? 5 : 0; n > 0; n--) acts[0]();
    for (let n = 1 + random(4); n > 0; n--) await acts[random(acts.length)]();
    const pipeline = memoryPipeline(store, { collections: world.collections });
    const keys = archive.keys().filter(isSubmission).sort();
    const isIndexWhole = indexText() === before.index;
    const kept = new Set(keys.filter((key) => textOf(sidecarsOf(store, key).verdict) === before.files.get(key)?.text));
    const restored = new Set(
      keys.filter((key) => textOf(sidecarsOf(store, key).verdict).includes?.(`"key": "${key}"`)),
    );
    // Some uploads have their event, which leaves the index behind.
    for (const key of keys)
      if (before.files.get(key)?.upload !== archive.upload(key) && random(3) === 0)
        await settle(pipeline, key, { cause: "event" });
    expect((await run(pipeline, { random })).complete, at).toBe(true);

    const files = new Map();
    const expectedSidecars = [];
    for (const key of keys) {
      const names = sidecarsOf(store, key);
      const subject = { key, connect: () => store.connect(key) };
      const fresh = await inspect(subject, pipeline.formats, pipeline.policy.settingsFor(key), { describe: true });
      const { checkedAt, io, metadataSha256, fixity, ...verdict } = JSON.parse(archive.bytes(names.verdict));
      expect({ ...fresh.verdict, checkedAt: undefined, io: undefined }, at).toEqual(verdict);
      if (fresh.metadata) expect(JSON.parse(archive.bytes(names.metadata)), at).toEqual(fresh.metadata);
      expectedSidecars.push(names.verdict, ...(fresh.metadata ? [names.metadata] : []));

      const now = { upload: archive.upload(key), status: verdict.status, text: textOf(names.verdict) };
      const then = before.files.get(key);
      files.set(key, now);
      const told = pipeline.sent.filter(({ data }) => data.key === key).map(({ data }) => data.status);
      // Where the index and the verdict were both tampered with, nothing is left to say what was announced.
      const wasEverThere = uploads.has(`${key} ${now.upload}`);
      uploads.add(`${key} ${now.upload}`);
      if (!isIndexWhole && !kept.has(key) && (then || wasEverThere)) continue;
      const hasChanged = then?.upload !== now.upload || then.status !== now.status;
      if (!hasChanged) expect(told, `${at}: ${key} did not change`).toEqual([]);
      // A file that comes back with its own old verdict was announced before.
      else if (kept.has(key) || !restored.has(key)) expect(told, `${at}: ${key} changed`).toEqual([now.status]);
    }
    const sidecars = archive.keys().filter((key) => /\.(verdict|metadata)\.json$/.test(key));
    const strays = sidecars.filter((key) => !expectedSidecars.includes(key));
    // What is too damaged to be known for a sidecar could be a submitter's, and stays.
    expect(
      strays.filter((key) => key.includes("long-names") || textOf(key).includes('"uri"')),
      at,
    ).toEqual([]);

    const again = memoryPipeline(store, { collections: world.collections });
    expect([(await run(again, { random })).totals.checked, again.sent], at).toEqual([0, []]);
    before = { files, index: indexText() };
  }
}

test.each([
  ["a bucket, swept in one process", inBucket, sweep, 60],
  ["a bucket, with the sweep fanned out", inBucket, fannedOut, 60],
  ["a folder", inFolder, sweep, 20],
])("%s: every verdict ends as a fresh check's, and only changes are announced", async (_, open, run, seeds) => {
  for (let seed = 1; seed <= Number(process.env.SIMULATION_SEEDS ?? seeds); seed++)
    await simulate(seed, open(), (pipeline, { random }) => run(pipeline, run === sweep ? {} : { random }));
});

// What the pipeline reads back from a store. Damage to it may cost reads, but stops no sweep and makes no verdict wrong.
import { gzipSync } from "node:zlib";
import { beforeAll, expect, vi } from "vitest";
import { verdictSchema } from "../../lib/engine/schemas.ts";
import { archiveSource } from "../../lib/pipeline/archive/source.ts";
import { Tally } from "../../lib/pipeline/archive/tally.ts";
import { accept } from "../../lib/pipeline/baseline/change.ts";
import { listBaseline } from "../../lib/pipeline/baseline/list.ts";
import { settleSet } from "../../lib/pipeline/sets/settle-set.ts";
import { settle } from "../../lib/pipeline/settle.ts";
import { verdictOf } from "../../lib/pipeline/sidecars.ts";
import { readManifest } from "../../lib/pipeline/sweep/inventory.ts";
import { runSweep } from "../../lib/pipeline/sweep/run.ts";
import { inventoryListing, sortPart } from "../../lib/pipeline/sweep/sorted-inventory.ts";
import { planSweep } from "../../lib/pipeline/sweep/staleness.ts";
import { isDelivery } from "../../lib/pipeline/webhooks/delivery.ts";
import { settleDigest } from "../../lib/pipeline/webhooks/digests/seal.ts";
import { addEntry } from "../../lib/pipeline/webhooks/digests/waiting.ts";
import { batchSchema } from "../../lib/pipeline/webhooks/schema.ts";
import { csvRow, jsonRow } from "../../lib/report/rows.ts";
import { stacItem } from "../../lib/report/stac.ts";
import { UsageError } from "../../lib/util/errors.ts";
import { image } from "../formats/fits/build.ts";
import { digestOf, manifestOf, under } from "../support/delivery.ts";
import { damagedGzip, damagedJson, fuzz, oneOf, RAW_ERROR, restructured, spliced } from "../support/fuzz.ts";
import { memoryPipeline, memoryStore } from "../support/memory-pipeline.ts";
import { mutated } from "../support/mutate.ts";
import { BAD, DOUBTFUL, GOOD, ROTTEN } from "../support/samples.ts";

vi.mock("../../lib/util/turns.ts", () => ({ takeTurn() {} }));

const ofDay = (day) => image({ "DATE-BEG": `2026-03-0${day}T00:00:00`, "DATE-END": `2026-03-0${day + 1}T00:00:00` });
const DELIVERY = Object.fromEntries([1, 2, 3, 5].map((day) => [`sun_2026030${day}.fits`, ofDay(day)]));
const FILES = {
  "bad.fits": BAD,
  "good.fits": GOOD,
  notes: "Some notes.",
  "old.fits": DOUBTFUL,
  "rotten.fits": ROTTEN,
  ...under("set/", { ...DELIVERY, "all.md5": manifestOf(DELIVERY, "md5") }),
};
const DIGESTED = { secret: "env:SECRET", digest: "10m", link: "https://archive.example.org/{key}" };
const POLICY = {
  collections: [
    { match: "set/**", dataset: { quiet: "0s", same: ["BITPIX"] } },
    { match: "**", notify: ["standard", "slack"].map((format) => ({ url: "env:URL", format, ...DIGESTED })) },
  ],
};
const SCOPE = { prefix: "", width: 4 };
const SET_VERDICT = "set/_dataset.verdict.json";

const sweep = (pipeline, listing) => runSweep(pipeline, planSweep({ prefix: "" }), { width: 4, listing });

const { policy } = memoryPipeline(memoryStore(), POLICY);
/** A swept archive with a baseline, its `totals`, and the `deliveries` that it has queued. */
const sound = {};

function pipelineOver(store) {
  const deliveries = [];
  async function hold(more) {
    deliveries.push(...more);
    return { async release() {}, abandon() {} };
  }
  return { ...memoryPipeline(store), policy, outbox: { hold }, deliveries };
}

beforeAll(async () => {
  const store = Object.assign(memoryStore(), { now: Date.now() - 3_600_000 });
  for (const [key, bytes] of Object.entries(FILES)) store.put(key, bytes);
  const pipeline = pipelineOver(store);
  await sweep(pipeline);
  await accept(
    pipeline,
    { ...SCOPE, prefix: "old" },
    { reason: "Old", at: "2026-03-01T00:00:00Z", until: "2999-01-01" },
  );
  Object.assign(sound, pipeline, { totals: (await sweep(pipeline)).totals });
});

function copy() {
  const store = Object.assign(memoryStore(), { now: sound.store.now });
  for (const [key, object] of sound.store.objects) store.objects.set(key, object);
  return pipelineOver(store);
}

function damagedLines(text, random) {
  if (random(4) === 0) return mutated(text, random);
  const lines = text.toString().trim().split("\n");
  const at = random(lines.length);
  return `${lines.with(at, restructured(JSON.parse(lines[at]), random)).join("\n")}\n`;
}

/** Damages one of the objects whose keys match, and gives its key. */
function damage({ objects, put }, pattern, random, keep) {
  const key = oneOf(
    [...objects.keys()].filter((each) => pattern.test(each)),
    random,
  );
  const { body } = objects.get(key);
  const inside = key.endsWith(".files.gz") ? damagedLines : damagedJson;
  put(key, keep(key.endsWith(".gz") ? damagedGzip(body, random, inside) : inside(body, random)));
  return key;
}

/** What each verdict says, but for those under the keys that are left out. */
function verdictsIn({ objects }, ...leftOut) {
  return [...objects]
    .filter(([key]) => key.endsWith(".verdict.json") && !leftOut.includes(key))
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([key, { body }]) => {
      const { status, findings, reason } = verdictSchema.parse(JSON.parse(body));
      return [key, status, reason?.code, ...findings.map(({ rule }) => rule)].join(" ");
    });
}

async function expectSweep(pipeline, listing) {
  const { totals } = await sweep(pipeline, listing);
  const [complaint] = pipeline.logged.filter(({ level, error }) => level === "error" || error);
  expect(complaint && JSON.stringify(complaint)).toBeUndefined();
  return totals;
}

/** In every form that is made from rows. */
async function expectReport(pipeline) {
  const tally = new Tally({ policy: pipeline.policy, mostFiles: 5 });
  for await (const items of archiveSource(pipeline, "").items()) {
    for (const item of items) {
      tally.add(item);
      const texts = [
        csvRow(item.row),
        JSON.stringify([JSON.parse(jsonRow(item.row)), stacItem(pipeline.store, item.row)]),
      ];
      expect(texts.join()).not.toMatch(RAW_ERROR);
    }
  }
  expect(Object.keys(tally.overview().counts)).toEqual(Object.keys(sound.totals.archive));
}

const countOf = (counts) => Object.values(counts).reduce((sum, count) => sum + count);

fuzz("index", "the sweep and the report go on, and every file keeps its verdict", async (random, keep) => {
  const pipeline = copy();
  pipeline.store.put(".headgate/index/shards.json", JSON.stringify({ schemaVersion: 1, bounds: ["", "x", "y"] }));
  damage(pipeline.store, random(5) ? /index\/.*gz$/ : /shards\.json$/, random, keep);
  await expectReport(pipeline);
  // Its row then stands in for it.
  pipeline.store.objects.delete(`${oneOf(Object.keys(FILES), random)}.verdict.json`);
  expect(countOf((await expectSweep(pipeline)).archive)).toBe(sound.totals.listed);
  expect(verdictsIn(pipeline.store).join("\n")).toBe(verdictsIn(sound.store).join("\n"));
});

fuzz(
  "sidecar",
  "one that is no longer a verdict, or not the verdict's metadata, is written again",
  async (random, keep) => {
    const pipeline = copy();
    const key = damage(pipeline.store, /\.(verdict|metadata)\.json$/, random, keep);
    // One that still is a verdict in every part cannot be told from a true one, and its data set goes by it.
    const believed = verdictOf(pipeline.store.objects.get(key)) ? [key, SET_VERDICT] : [];
    await expectReport(pipeline);
    if (random(2)) await settle(pipeline, key.replace(/\.\w+\.json$/, ""), { cause: "event" });
    await expectSweep(pipeline);
    expect(verdictsIn(pipeline.store, ...believed).join("\n")).toBe(verdictsIn(sound.store, ...believed).join("\n"));
  },
);

fuzz("data set record", "the set gets the verdict that it had", async (random, keep) => {
  const pipeline = copy();
  const key = damage(pipeline.store, /datasets\//, random, keep);
  if (key.endsWith(".gz") || random(2)) pipeline.store.objects.delete(SET_VERDICT);
  const { record } = await settleSet(pipeline, "set/");
  expect(Number.isInteger(countOf(record.files ?? [0]))).toBe(true);
  expect(pipeline.store.json(SET_VERDICT).findings).toEqual(sound.store.json(SET_VERDICT).findings);
  expect(pipeline.store.json(SET_VERDICT).skipped).toEqual(sound.store.json(SET_VERDICT).skipped);
});

fuzz("baseline record", "it accepts no more than it did, and can be listed", async (random, keep) => {
  const pipeline = copy();
  damage(pipeline.store, /baseline\/files\//, random, keep);
  await listBaseline(pipeline, SCOPE);
  const { verdict } = await settle(pipeline, "old.fits", { cause: "sweep" });
  expect(["pass", "warn"]).toContain(verdictSchema.parse(verdict).status);
  expect((await settle(pipeline, "bad.fits", { cause: "sweep" })).verdict.status).toBe("fail");
});

fuzz("deep fault record", "the file still fails a deep check, and for the same", async (random, keep) => {
  const pipeline = copy();
  damage(pipeline.store, /deep-faults\//, random, keep);
  pipeline.store.put("moved.fits", ROTTEN);
  for (const depth of ["header", "deep"]) await settle(pipeline, "moved.fits", { cause: "sweep", depth });
  const rulesOf = (key) => verdictSchema.parse(pipeline.store.json(key)).findings.map(({ rule }) => rule);
  expect(rulesOf("moved.fits.verdict.json")).toEqual(rulesOf("rotten.fits.verdict.json"));
});

fuzz("digest", "a damaged entry or record keeps no other file from being told of", async (random, keep) => {
  const pipeline = pipelineOver(memoryStore());
  const { store, deliveries } = pipeline;
  const { id, format } = oneOf(policy.subscribers.slice(1), random);
  const own = sound.deliveries.filter(({ subscriber }) => subscriber === id);
  const [first, ...rest] = new Map(own.map((delivery) => [delivery.key, delivery])).values();
  const digest = await addEntry(store, first);
  // It is cut short before its webhook is known to be queued.
  const failing = { ...pipeline, outbox: { hold: () => Promise.reject(new Error("The queue is down.")) } };
  await expect(settleDigest(failing, digest, { now: true })).rejects.toThrow("down");
  for (const delivery of rest) await addEntry(store, delivery);
  damage(store, random(3) ? /waiting\// : /sealed\//, random, keep);
  await settleDigest(pipeline, digest, { now: true });
  expect([deliveries.every(isDelivery), [...store.objects.keys()].some((key) => key.includes("waiting/"))]).toEqual([
    true,
    false,
  ]);
  const body = JSON.parse(deliveries.at(-1).body);
  if (format === "slack") expect(JSON.stringify(body)).not.toMatch(/: undefined|\[undefined|\[object/);
  else expect(countOf(batchSchema.parse(body).data.counts)).toBeGreaterThanOrEqual(rest.length - 1);
});

const MANIFEST_TOKENS = [
  ..." *\\/()=\t\r\n\0#\ufeff",
  "../",
  "./",
  "C:\\",
  "\\n",
  "__proto__",
  ".headgate/",
  "0".repeat(32),
];

fuzz("manifest", "the set gets a short verdict, whose manifest leads nowhere but down", async (random, keep) => {
  const pipeline = copy();
  const tagged = Object.entries(DELIVERY).map(([name, bytes]) => `SHA256 (${name}) = ${digestOf(bytes)}\r\n`);
  const text = oneOf([manifestOf(DELIVERY, "md5"), tagged.join(""), `\\${manifestOf(DELIVERY, "sha1")}`], random);
  const bytes = random(3) ? spliced(text, MANIFEST_TOKENS, random) : text;
  const encoded = Buffer.from(bytes, random(8) ? "utf8" : "utf16le");
  pipeline.store.put("set/all.md5", keep(bytes === text ? mutated(encoded, random) : encoded));
  await settleSet(pipeline, "set/");
  const { reason } = verdictSchema.parse(pipeline.store.json(SET_VERDICT));
  expect(reason?.code ?? "", reason?.message).not.toMatch(/internal|timeout/);
  expect(pipeline.store.objects.get(SET_VERDICT).size).toBeLessThan(50_000);
  expect(pipeline.store.calls.filter((call) => !/^\w+ (set|\.headgate)\//.test(call) || call.includes("/../"))).toEqual(
    [],
  );
});

fuzz(
  "inventory",
  "it is refused by its name, or the sweep by it leaves every verdict as it was",
  async (random, keep) => {
    const [pipeline, source] = [copy(), memoryStore()];
    const rows = [...sound.store.objects].map(
      ([key, { size, modified, etag }]) =>
        `"archive","${encodeURIComponent(key)}","${size}","${new Date(modified).toISOString()}","${etag}","STANDARD"\n`,
    );
    const fileSchema = "Bucket, Key, Size, LastModifiedDate, ETag, StorageClass";
    const manifest = JSON.stringify({
      sourceBucket: "archive",
      fileFormat: "CSV",
      fileSchema,
      files: [{ key: "0.gz" }],
    });
    const [part, isOfManifest] = [gzipSync(rows.join("")), random(3) === 0];
    const inside = (text) =>
      random(2) ? mutated(text, random) : spliced(`${text}`, [...'",\n\r%+', "%00", "%FF"], random);
    source.put("manifest.json", isOfManifest ? keep(damagedJson(manifest, random)) : manifest);
    source.put("0.gz", isOfManifest ? part : keep(damagedGzip(part, random, inside)));
    const pages = [];
    try {
      for (const each of await readManifest(source, "manifest.json", "archive"))
        pages.push(...(await sortPart(pipeline.store, planSweep({ prefix: "" }), source, each)));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      expect(error.message).toMatch(/^The inventory.* s3:\/\/archive\/.{10,2000}$/s);
      return expect(error.message).not.toMatch(RAW_ERROR);
    }
    await expectSweep(pipeline, inventoryListing(pipeline.store, pages));
    expect(verdictsIn(pipeline.store).join("\n")).toBe(verdictsIn(sound.store).join("\n"));
  },
);

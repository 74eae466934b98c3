import { describe, expect, test } from "vitest";
import { matcherOf, narrowed } from "../../lib/pipeline/archive/filter.ts";
import { archiveSource } from "../../lib/pipeline/archive/source.ts";
import { settle } from "../../lib/pipeline/settle.ts";
import { exported, REPORT_FORMATS } from "../../lib/report/export.ts";
import { csvRow, jsonRow } from "../../lib/report/rows.ts";
import { stacItem } from "../../lib/report/stac.ts";
import { utcOf } from "../../lib/report/utc.ts";
import { image } from "../formats/fits/build.ts";
import { memoryPipeline, memoryStore } from "../support/memory-pipeline.ts";
import { BAD, DOUBTFUL, GOOD } from "../support/samples.ts";
import { fannedOut, sweep, WAYS } from "../support/sweeps.ts";

const COLLECTIONS = [
  { match: "a/**" },
  { match: "b/**", dataset: { quiet: 0 }, rules: { "fits.blank-float": "warning" } },
];

async function archive(run = sweep, options = {}) {
  const pipeline = memoryPipeline(memoryStore(7), { collections: COLLECTIONS });
  for (let n = 0; n < 12; n++) pipeline.store.put(`a/${n}.fits`, BAD);
  for (const [key, bytes] of Object.entries({ "b/1.fits": BAD, "b/2.fits": DOUBTFUL, "good.fits": GOOD, notes: "x" }))
    pipeline.store.put(key, bytes);
  const swept = await run(pipeline, options);
  pipeline.store.calls.length = 0;
  return { ...pipeline, swept };
}

async function report(pipeline, format, filter = {}) {
  const source = narrowed(archiveSource(pipeline, ""), matcherOf(pipeline.policy, filter));
  let text = "";
  for await (const part of exported(source, format, { policy: pipeline.policy, subject: "it" })) text += part;
  return text;
}
const rowsOf = async (pipeline, filter) =>
  (await report(pipeline, "jsonl", filter))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("the text has the totals, the collections, the sets, and each fault once, the commonest first", async () => {
  expect(await report(await archive(), "text")).toMatchSnapshot();
});

test.each(Object.keys(REPORT_FORMATS))(
  "%s reads no data, writes nothing, and reads one verdict for a fault",
  async (format) => {
    const pipeline = await archive();
    expect(await report(pipeline, format)).toMatch(/good\.fits|a\/0\.fits/);
    const calls = pipeline.store.calls.filter((call) => !/^read (\.headgate\/index|b\/_dataset)/.test(call));
    const samples = ["read a/0.fits.verdict.json", "read b/2.fits.verdict.json", "read notes.verdict.json"];
    expect(samples).toEqual(expect.arrayContaining(calls));
    expect(new Set(calls).size).toBe(calls.length);
  },
);

test("it is as current as the sidecars, with the index or without, and counts files that have no verdict", async () => {
  const pipeline = await archive();
  const { store } = pipeline;
  store.put("a/0.fits", GOOD);
  await settle(pipeline, "a/0.fits", { cause: "event" });
  store.put("a/1.fits", GOOD);
  store.put("a/new.fits", GOOD);
  store.objects.delete("a/2.fits");
  const rows = await rowsOf(pipeline, { prefix: "a/" });
  expect(rows.filter(({ status }) => status !== "fail")).toMatchObject([
    { key: "a/0.fits", status: "pass", mission: "SOHO" },
    { key: "a/1.fits", status: "unchecked", checkedAt: null, size: GOOD.length },
    { key: "a/new.fits", status: "unchecked", checkedAt: null },
  ]);
  expect(await report(pipeline, "text")).toContain("No verdict yet: 2 files");
  for (const key of store.objects.keys()) if (key.includes("index/")) store.objects.delete(key);
  expect([rows.length, await rowsOf(pipeline, { prefix: "a/" })]).toEqual([12, rows]);
});

test("a verdict that cannot be read, and one from another policy, are not passed over", async () => {
  const { store } = await archive();
  store.put("good.fits.verdict.json", "");
  const { read } = store;
  store.read = (key) => (key.startsWith("good") ? Promise.reject(new Error("Access Denied")) : read(key));
  const text = await report(memoryPipeline(store, { collections: [{ match: "b/**", name: "x" }] }), "text");
  expect(text).toContain("The report is incomplete at good.fits: Its verdict could not be read: Access Denied");
  expect(text).toContain("2 verdicts came from another policy");
});

test.each([
  [{ statuses: ["warn", "unchecked"] }, ["b/1.fits", "b/2.fits", "notes"]],
  [{ collections: ["b/**"] }, ["b/1.fits", "b/2.fits"]],
  [{ rules: ["fits.blank-*"], prefix: "b" }, ["b/1.fits"]],
])("%j narrows it", async (filter, keys) => {
  expect((await rowsOf(await archive(), filter)).map(({ key }) => key)).toEqual(keys);
});

test.each(WAYS)("a sweep %s counts every file, checked or not", async (_, run) => {
  const pipeline = await archive(run);
  expect(pipeline.swept.totals.archive).toEqual({ pass: 1, warn: 2, fail: 12, unchecked: 1 });
  pipeline.store.put("a/0.fits", GOOD);
  pipeline.store.objects.delete("a/1.fits");
  expect((await run(pipeline)).totals).toMatchObject({
    fail: 0,
    archive: { pass: 2, warn: 2, fail: 10, unchecked: 1 },
  });
});

test("a sweep that is fanned out leaves the HTML beside its JSON, once the index has its rows", async () => {
  const pipeline = await archive(fannedOut, { html: true });
  const html = pipeline.store.objects.get(`.headgate/reports/${pipeline.swept.started.replaceAll(":", "")}.html`);
  for (const part of ["<b>12</b> fail", "13 files, an error in 12 of them", "Remove BLANK", "s3://archive/"])
    expect(html.body.toString()).toContain(part);
});

test.each(["text", "html", "junit", "jsonl", "csv", "stac"])("a submitter's text stays text in %s", async (format) => {
  const pipeline = memoryPipeline();
  pipeline.store.put(
    '<x>&"\x1b[2J\uffff.fits',
    image({ BITPIX: -32, BLANK: 1, OBJECT: "<x>", "DATE-OBS": "2026-03-01" }),
  );
  await sweep(pipeline);
  const text = await report(pipeline, format);
  expect(text).toContain("[2J");
  expect(text).not.toMatch(format === "html" ? /\x1b|<x>/ : format === "junit" ? /\x1b|<x>|&"|\uffff/ : /\x1b/);
});

describe("a row", () => {
  const row = {
    key: "a",
    status: "fail",
    format: "fits",
    size: 5,
    errors: 1,
    warnings: 0,
    faults: ["x.a", "x.b"],
    checkedAt: null,
  };

  test("has every column, and a decimal point in each coordinate", async () => {
    const [header] = (await report(memoryPipeline(), "csv")).split("\n");
    expect(header).toBe(
      "key,status,format,size,errors,warnings,rules,title,mission,instrument,start,end,west,south,east,north,ra,dec,sha256,checkedAt",
    );
    expect(Object.keys(JSON.parse(jsonRow(row))).join()).toBe(header);
    expect(jsonRow({ ...row, west: -180 })).toContain('"west":-180.0,"south":null');
    expect(csvRow({ ...row, title: 'a "b",\nc', west: -180, dec: -1.5 })).toBe(
      '"a",fail,fits,5,1,0,"x.a x.b","a ""b"",\nc",,,,,-180.0,,,,,-1.5,,\n',
    );
  });

  test.each(["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\n=1", "\uff1d1"])("keeps %j from being a formula", (text) => {
    const line = csvRow({ ...row, key: text, title: text, mission: text, instrument: text });
    expect(line.split(`"'${text}"`)).toHaveLength(5);
    expect(JSON.parse(jsonRow({ ...row, title: text })).title).toBe(text);
  });
});

// The times in other scales are as astropy gives them.
test.each([
  [["2026-03-01T12:00:00.25"], "2026-03-01T12:00:00.250Z"],
  [["2020-01-01T00:01:09.184", "TT"], "2020-01-01T00:00:00Z"],
  [["1998-01-01T00:00:00", "TT(TAI)"], "1997-12-31T23:58:56.816Z"],
  [["2017-01-01T00:00:35", "TAI"], "2016-12-31T23:59:59Z"],
  [["2017-01-01T00:00:37", "TAI"], "2017-01-01T00:00:00Z"],
  [["2010-06-01T00:00:15", "GPS"], "2010-06-01T00:00:00Z"],
  [["2020-01-01T00:00:00", "TCG"], "2019-12-31T23:58:49.870Z"],
  [["2016-12-31T23:59:60"], "2017-01-01T00:00:00Z"],
  [["2026-03-01", "UTC", undefined, true], "2026-03-01T23:59:59Z"],
  [["2001-02-30T12:00:00", "UTC", "360_day"], "2001-02-28T23:59:59Z"],
  [["2001-03-01T00:00:00", "UTC", "noleap"], "2001-03-01T00:00:00Z"],
  [["1582-10-04T00:00:00", "UTC", "standard"], "1582-10-14T00:00:00Z"],
  [["0001-01-01T00:00:00", "UTC", "standard"], "0001-01-01T00:00:00Z"],
  [["2020-01-01T00:00:00", "LOCAL"], undefined],
  [["-0001-01-01T00:00:00"], undefined],
  [["12000-01-01T00:00:00"], undefined],
  [["soon"], undefined],
])("%j in UTC is %s", (given, expected) => expect(utcOf(...given)).toBe(expected));

describe("a STAC item", () => {
  const item = (more) =>
    stacItem(memoryStore(), { key: "a b#.nc", status: "pass", start: "2020-01-01T00:00:00", ...more });
  const box = (west, south, east, north) => item({ west, south, east, north });

  test("has an instant or a span, and its sidecars", () => {
    expect(item()).toMatchObject({
      geometry: null,
      properties: { datetime: "2020-01-01T00:00:00Z" },
      assets: {
        data: { href: "s3://archive/a%20b%23.nc" },
        verdict: { href: "s3://archive/a%20b%23.nc.verdict.json" },
      },
    });
    expect(item({ end: "2020-01-02" }).properties).toMatchObject({
      datetime: null,
      end_datetime: "2020-01-02T23:59:59Z",
    });
    expect([item({ start: undefined }), item({ end: "2019-01-01" }), item({ scale: "LOCAL" })]).toEqual(
      Array(3).fill(undefined),
    );
  });

  test("is cut at the antimeridian, and has no polygon without an area", () => {
    const ring = (west, east) => [
      [
        [west, -5],
        [east, -5],
        [east, 5],
        [west, 5],
        [west, -5],
      ],
    ];
    expect(box(170, -5, -170, 5)).toMatchObject({
      bbox: [170, -5, -170, 5],
      geometry: { type: "MultiPolygon", coordinates: [ring(170, 180), ring(-180, -170)] },
    });
    expect(box(180, -5, -170, 5).geometry).toEqual({ type: "Polygon", coordinates: ring(-180, -170) });
    const types = [box(1, 2, 1, 2), box(1, 2, 1, 3), box(170, 2, -170, 2)].map(({ geometry }) => geometry.type);
    expect(types).toEqual(["Point", "LineString", "MultiLineString"]);
  });
});

test("a verdict from another policy is told of, and one that has only lost its metadata is not", async () => {
  const pipeline = await archive();
  pipeline.store.objects.delete("good.fits.metadata.json");
  expect(await report(pipeline, "text")).not.toContain("another policy");
  const stricter = memoryPipeline(pipeline.store, { collections: [...COLLECTIONS, { match: "good*", name: "^x" }] });
  expect(await report(stricter, "text")).toContain("1 verdict came from another policy");
});

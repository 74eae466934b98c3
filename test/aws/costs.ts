// The requests in the cost table of docs/aws.md are those that the packaged functions make, and its dollars follow from them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { months, under } from "../support/delivery.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { quickBucket } from "./quick-bucket.ts";

/** What each of the table's columns counts. Each change in the bucket is an event. */
const COLUMNS = [/^s3 (GET|HEAD)/, /^s3 (PUT|LIST)/, /^(s3 (PUT|DELETE)|upload)/, /^sqs/, /^run/];
const minus = (counts, ...others) => counts.map((count, at) => others.reduce((left, other) => left - other[at], count));

function documentedRows() {
  const [, section] = /# What it costs\n(.*?)\n## /s.exec(readFileSync("docs/aws.md", "utf8"));
  const rows = section.split("\n").map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  const numbers = (cells) => cells.map((cell) => Number(cell.replace(/[$,]/g, "")));
  const [prices, ...others] = rows.filter((row) => row.length === 8 && /^\$?\d/.test(row[1]));
  return { prices: numbers(prices.slice(1, 7)), rows: others.map(([name, ...cells]) => [name, numbers(cells)]) };
}

export function costTests(stackOf) {
  const bucket = quickBucket(stackOf);

  async function measure(work) {
    const stack = stackOf();
    const from = stack.calls.length;
    await work();
    await stack.settle(7200);
    const made = stack.calls.slice(from).map(({ service, operation }) => `${service} ${operation}`);
    const count = (calls) => COLUMNS.map((pattern) => calls.filter((call) => pattern.test(call)).length);
    const [tags, others] = [true, false].map((isTag) => made.filter((call) => call.endsWith(" tags") === isTag));
    return Object.assign(count(others), { tags: count(tags) });
  }
  const uploadAll = (files) =>
    measure(() => {
      for (const [key, bytes] of Object.entries(files)) {
        stackOf().calls.push({ service: "upload", needs: [] });
        bucket.upload(key, bytes);
      }
    });
  const upload = (key, bytes) => uploadAll({ [key]: bytes });
  /** What it adds that the files are in `folder`: for each of them, and once. */
  async function addedBy(folder, files) {
    const added = [];
    for (const count of [1, 2]) {
      const some = Object.fromEntries(Object.entries(files).slice(0, count));
      bucket.s3.objects.clear();
      added.push(minus(await uploadAll(under(folder, some)), await uploadAll(some)));
    }
    const each = minus(added[1], added[0]);
    return { each, once: minus(added[0], each) };
  }
  const sweep = (request) => measure(() => stackOf().invoke("sweep", { inventory: "", ...request }));

  test("has the requests that are made", async () => {
    // One at a time, so that the batches are always the same.
    stackOf().concurrency = 1;
    const [passing, failing] = [await upload("a.fits", GOOD), await upload("b.fits", BAD)];
    await sweep();
    const idle = await sweep();
    for (let n = 0; n < 10; n++) await upload(`ten/${n}.fits`, GOOD);
    const [indexing, deep] = [await sweep(), await sweep({ prefix: "ten/", all: true, depth: "deep" })];
    const idleInFolder = await sweep({ prefix: "ten/" });
    const webhook = await upload("in/b.fits", BAD);
    const digest = await addedBy("digested/", { "a.fits": BAD, "b.fits": BAD });
    const set = await addedBy("quiet/tas/", months(1, 2));

    expect(Object.fromEntries(documentedRows().rows.map(([name, cells]) => [name, cells.slice(0, 5).join()]))).toEqual(
      Object.fromEntries(
        Object.entries({
          "An upload that passes": passing,
          "An upload that fails": failing,
          "Its tag": passing.tags,
          "Its webhook": minus(webhook, failing),
          "Its event in a digest": digest.each,
          "Its place in a data set": set.each,
          "Sending a digest": digest.once,
          "Judging a data set": set.once,
          "Ten new files' rows in the index": minus(indexing, idle),
          "Ten files' deep check": minus(deep, idleInFolder),
          "A sweep of one shard with nothing new, and its HTML": idle,
        }).map(([name, counts]) => [name, counts.join()]),
      ),
    );
  });

  test("adds up", () => {
    const { prices, rows } = documentedRows();
    for (const [name, cells] of rows) {
      const dollars = prices.reduce((sum, price, at) => sum + price * cells[at], 0);
      expect(cells[6], name).toBeCloseTo(dollars, 1);
    }
  });
}

import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { expect, test } from "vitest";
import { listingOf, overviewOf } from "../../lib/web/queries.ts";
import { folderWith, serve } from "../support/command.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { until } from "../support/servers.ts";

async function site(files, args) {
  const folder = folderWith(files);
  const { url } = await serve(folder.root, args);
  const ask = (path, { body, ...options } = {}) =>
    new Promise((done, fail) => {
      const outgoing = request(url + path, options, async (reply) =>
        done({ status: reply.statusCode, text: Buffer.concat(await reply.toArray()).toString() }),
      );
      outgoing.on("error", fail).end(body);
    });
  const put = (key, body, { query = "", ...options } = {}) =>
    ask(`api/files?key=${encodeURIComponent(key)}${query}`, { method: "PUT", body, ...options });
  return { folder, ask, put };
}

test("another site is refused, by its Host and by its Origin", async () => {
  const { folder, ask, put } = await site();
  expect((await ask("", { headers: { host: "example.org" } })).status).toBe(403);
  for (const origin of ["https://example.org", "null", "http://127.0.0.1:1"])
    expect((await put("a.fits", GOOD, { headers: { origin } })).status).toBe(403);
  expect([(await ask("", { headers: { host: "localhost:4680" } })).status, folder.has("a.fits")]).toEqual([200, false]);
});

test("no name and no link leads outside the folder, to a sidecar or under .headgate/", async () => {
  const outside = folderWith({ "x.verdict.json": "{}" });
  const { folder, ask, put } = await site();
  symlinkSync(outside.root, folder.path("out"));
  for (const key of [
    "",
    "../a",
    "/etc/a",
    "a/../../b",
    "a\\..\\b",
    "a\0",
    "out/a",
    "out/new/a",
    ".headgate/ruleset.json",
    "a.verdict.json",
    "a.METADATA.json",
    "a".repeat(300),
  ]) {
    expect((await put(key, GOOD)).status, key).toBe(400);
    expect((await ask(`api/verdict?key=${encodeURIComponent(key)}`)).status, key).toBe(404);
  }
  expect([readdirSync(outside.root), (await ask("api/verdict?key=out/x")).status]).toEqual([["x.verdict.json"], 404]);
});

test("nothing is overwritten unasked, and an upload over the limit is refused whole", async () => {
  const { folder, ask, put } = await site({ "a.fits": GOOD }, ["--max-upload", "1"]);
  expect([(await put("a.fits", BAD)).status, readFileSync(folder.path("a.fits")).equals(GOOD)]).toEqual([409, true]);
  expect((await put("a.fits", BAD, { query: "&overwrite=true" })).status).toBe(201);
  await until(async () => JSON.parse((await ask("api/files?status=fail")).text).total === 1);
  for (const headers of [{}, { "transfer-encoding": "chunked" }]) {
    expect(await put("large.fits", Buffer.alloc(2 ** 20 + 1), { headers })).toEqual({
      status: 413,
      text: expect.stringContaining("limit of 1 MiB"),
    });
  }
  expect([folder.has("large.fits"), readdirSync(folder.path(".headgate/tmp"))]).toEqual([false, []]);
});

test("a list of 100,000 files is filtered, paged and summed", () => {
  const rows = Array.from({ length: 100_000 }, (_, n) => {
    const faults = n % 10 === 0 ? ["fits.checksum"] : [];
    return {
      key: `m${n % 4}/${n}.fits`,
      status: faults[0] ? "fail" : "pass",
      format: "fits",
      rules: faults,
      faults,
      collections: n % 4 === 0 ? ["m0/**"] : [],
    };
  });
  expect(
    listingOf(rows, { status: "fail", folder: "/m2", format: "fits", rule: "fits.checksum", page: "999" }),
  ).toMatchObject({ total: 5000, page: 100, files: { length: 50 } });
  expect(overviewOf(rows)).toMatchObject({
    counts: { fail: 10_000 },
    faults: [["fits.checksum", 10_000]],
    groups: [{ label: "m0/**" }, { label: "m2/" }, {}, {}],
  });
});

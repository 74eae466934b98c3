import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith, headgate, serve } from "../support/command.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { until } from "../support/servers.ts";
import { site } from "../support/site.ts";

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
  const { folder, ask, put } = await site({ "a.fits": GOOD }, { args: ["--max-upload", "1"] });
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

test("a folder that is a file is refused by its name, at any depth, and no view fails on it", async () => {
  const { ask, put } = await site({ "in/a.fits": GOOD });
  for (const key of ["in/a.fits/b.fits", "in/a.fits/deep/b.fits", "in/a.fits.verdict.json/b.fits"])
    expect(await put(key, GOOD), key).toEqual({ status: 400, text: expect.stringMatching(/in\/a.fits.* is a file/) });
  const views = ["files?folder=in/a.fits", "report?folder=in/a.fits", "api/export?as=csv&folder=in/a.fits"];
  for (const view of views) expect((await ask(view)).status, view).toBe(200);
  for (const view of ["dataset?folder=in/a.fits", "file?key=in/a.fits/b"]) expect((await ask(view)).status).toBe(404);
});

test("the outcomes are those of the files as they are now, but for those that the asker has", async () => {
  const { folder, ask } = await site({ "a.fits": BAD, "b.txt": "?" }, { policy: 'version: 1\nignore: ["*.txt"]' });
  const post = (body) => ask("api/outcomes", { method: "POST", body });
  const outcomes = async (asked) => JSON.parse((await post(JSON.stringify(asked))).text);
  const [first, ...rest] = await outcomes(["a.fits", "b.txt", "c.fits", "../d"].map((key) => ({ key })));
  expect(first).toMatchObject({ status: "fail", message: expect.stringContaining("BLANK"), tally: "1 error, 2 notes" });
  expect(rest.map(({ status }) => status)).toEqual(["ignored", "gone", "gone"]);
  expect(await outcomes([first])).toEqual([]);
  folder.put("a.fits", GOOD);
  await until(async () => (await outcomes([first]))[0]?.status === "pass");
  for (const body of ["", "{}", "[1]", JSON.stringify(Array(501).fill({ key: "a" }))])
    expect(await post(body)).toEqual({ status: 400, text: expect.stringContaining("at most 500") });
});

test("metadata that is lost is told apart from that which a file never had", async () => {
  const folder = folderWith({ "a.fits": GOOD, "b.txt": "?" });
  await headgate(["sweep", folder.root]);
  rmSync(folder.path("a.fits.metadata.json"));
  const { url } = await serve(folder.root, ["--read-only"], { ready: "The page is at" });
  const why = async (key) => (await (await fetch(`${url}api/metadata?key=${key}`)).json()).error;
  expect(await why("a.fits")).toContain("is lost");
  expect(await why("b.txt")).toContain("no header could be read");
});

import { appendFileSync, readSync, symlinkSync, truncateSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { ObjectChanged } from "../../lib/bytes/errors.ts";
import { FileTransport } from "../../lib/bytes/file-transport.ts";
import { MiB } from "../../lib/bytes/source.ts";
import { folderWith } from "../support/command.ts";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, readSync: vi.fn(fs.readSync) };
});

const FILE = Buffer.alloc(4 * MiB + 7, "a text of 23 characters");

async function opened(request) {
  const path = folderWith({ file: FILE }).path("file");
  const transport = new FileTransport(path);
  onTestFinished(() => transport.close());
  return { path, body: (await transport.get(request)).body };
}

test.each([
  { start: 5, end: 3 * MiB + 11, borrows: false },
  { start: 5, end: 3 * MiB + 11, borrows: true },
  { start: MiB, end: 9 * MiB, borrows: true },
])("a long range comes whole, and no more: %o", async (request) => {
  const parts = [];
  for await (const chunk of (await opened(request)).body) parts.push(request.borrows ? Buffer.from(chunk) : chunk);
  expect(Buffer.concat(parts).equals(FILE.subarray(request.start, request.end))).toBe(true);
});

test.each([
  ["cut", (path) => truncateSync(path, MiB)],
  ["added to", (path) => appendFileSync(path, "more")],
])("a file that is %s between chunks counts as changed", async (_, change) => {
  const { path, body } = await opened({ start: 0, end: FILE.length });
  await body.next();
  change(path);
  await expect(body.next()).rejects.toThrow(ObjectChanged);
});

test("other work gets a turn between chunks", async () => {
  const { body } = await opened({ start: 0, end: FILE.length });
  await body.next();
  let hadTurn = false;
  setImmediate(() => {
    hadTurn = true;
  });
  await body.next();
  expect(hadTurn).toBe(true);
});

test("a small file is not given whole if it changes while it is read", () => {
  const path = folderWith({ file: "the start" }).path("file");
  const transport = new FileTransport(path);
  onTestFinished(() => transport.close());
  expect(String(transport.whole().bytes)).toBe("the start");
  readSync.mockImplementationOnce((...request) => {
    appendFileSync(path, " and the rest");
    return readSync(...request);
  });
  expect(transport.whole()).toBeUndefined();
  expect(String(transport.whole().bytes)).toBe("the start and the rest");
});

const ALL = { start: 0, end: Infinity };

function transportOf(path, root) {
  const transport = new FileTransport(path, root);
  onTestFinished(() => transport.close());
  return transport;
}

test("a file of up to 256 KiB is given whole, with the ETag that a range of it has", async () => {
  const folder = folderWith({ small: FILE.subarray(0, MiB / 4), large: FILE.subarray(0, MiB / 4 + 1) }).root;
  const [small, ...others] = ["small", "large", "absent", "."].map((name) => transportOf(`${folder}/${name}`));
  const { etag, size, ranged } = await small.get(ALL);
  expect([small.whole().etag, small.whole().bytes.length, ranged]).toEqual([etag, size, true]);
  expect(etag).toMatch(/^40000-\w+-\w+$/);
  expect(others.map((each) => each.whole())).toEqual([undefined, undefined, undefined]);
});

test.each([
  ["absent", "There is no such file."],
  ["a/inside", "There is no such file."],
  [".", "This is not a regular file."],
  ["caf\ufffd", "The file's name is not valid UTF-8. Rename it."],
])("%s cannot be read, and the error says why", async (name, message) => {
  const reply = transportOf(folderWith({ a: "" }).path(name)).get(ALL);
  await expect(reply).rejects.toMatchObject({ code: "not-found", message });
});

test("under a root, a link is followed only inside it, for a companion too", async () => {
  const folder = folderWith({ "in/a": "a", "inner/b": "b" }).root;
  symlinkSync("a", `${folder}/in/near`);
  symlinkSync("../inner/b", `${folder}/in/far`);
  const near = transportOf(`${folder}/in/near`, `${folder}/in`);
  expect([(await near.get(ALL)).size, (await transportOf(`${folder}/in/far`).get(ALL)).size]).toEqual([1, 1]);
  await expect(near.beside("far").get(ALL)).rejects.toMatchObject({ code: "access-denied" });
});

test.each(["/in/a-1.fits", "/in/a b#%.fits", "/in/../a", "a"])("the URI of %s is its file URL", (path) => {
  expect(new FileTransport(path).uri).toBe(pathToFileURL(path).href);
});

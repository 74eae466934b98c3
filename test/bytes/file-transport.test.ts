import { appendFileSync, readSync, truncateSync } from "node:fs";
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

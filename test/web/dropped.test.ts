import { expect, test } from "vitest";
import { droppedFiles } from "../../lib/web/browser/dropped.ts";

const entry = (fullPath, more) => ({ fullPath, name: fullPath.split("/").at(-1), ...more });
const refuse = (_, fail) => fail(new Error("NotFoundError"));
const file = (path, read = (done) => done("bytes")) => entry(path, { isFile: true, file: read });
const folder = (path, readEntries) => entry(path, { createReader: () => ({ readEntries }) });

test("what cannot be read in a dropped folder is named, and keeps no other file back", async () => {
  const batches = [
    [file("/in/a"), file("/in/.hidden"), file("/in/b", refuse)],
    [folder("/in/shut", refuse), file("/in/c")],
    [],
  ];
  const items = [{ webkitGetAsEntry: () => folder("/in", (done) => done(batches.shift())) }];
  expect(await droppedFiles({ items })).toEqual([
    { name: "in/a", file: "bytes" },
    { name: "in/b", file: undefined },
    { name: "in/shut", file: undefined },
    { name: "in/c", file: "bytes" },
  ]);
});

import { readdirSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { FolderStore } from "../../lib/local/folder-store.ts";
import { Conflict } from "../../lib/pipeline/store.ts";
import { folderWith } from "../support/command.ts";

test("a new record does not replace one that another process made just after the look for it", async () => {
  const folder = folderWith({ ".headgate/1.json": '"first"' });
  const store = new FolderStore(folder.root, () => {});
  vi.spyOn(store, "entry").mockReturnValueOnce(undefined);
  await expect(store.write(".headgate/1.json", '"second"', null)).rejects.toThrow(Conflict);
  expect([folder.json(".headgate/1.json"), readdirSync(folder.path(".headgate/tmp"))]).toEqual(["first", []]);
});

import { expect, test } from "vitest";
import { Downloader } from "../../lib/bytes/download.ts";
import { ObjectChanged } from "../../lib/bytes/errors.ts";
import { HEADER_BUDGET, Meter } from "../../lib/bytes/meter.ts";

/** Reads two ranges from a server that ignores conditions, and whose replies tell these things of the object. */
async function readTwice(...replies) {
  const usual = { etag: null, versionId: null, size: 100, ranged: true, body: [Buffer.from("ab")], cancel() {} };
  const downloader = new Downloader({ get: async () => ({ ...usual, ...replies.shift() }) }, new Meter(HEADER_BUDGET));
  let text = "";
  for (const start of [0, 2]) for await (const chunk of downloader.chunks({ start, end: start + 2 })) text += chunk;
  return text;
}

test.each([
  ["size", 100, 101],
  ["etag", "a", "b"],
  ["modified", "Monday", "Tuesday"],
])("an object counts as changed if only its %s differs", async (field, first, second) => {
  expect(await readTwice({ [field]: first }, { [field]: first })).toBe("abab");
  await expect(readTwice({ [field]: first }, { [field]: second })).rejects.toThrow(ObjectChanged);
});

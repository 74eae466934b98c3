import { beforeEach, expect, test, vi } from "vitest";
import { Downloader } from "../../lib/bytes/download.ts";
import { CheckError, TransientError } from "../../lib/bytes/errors.ts";
import { Meter } from "../../lib/bytes/meter.ts";
import { sleep } from "../../lib/util/async.ts";

vi.mock("../../lib/util/async.ts", () => ({ sleep: vi.fn() }));
beforeEach(() => sleep.mockClear());

async function download(answer, range = { start: 0, end: 8 }) {
  const [chunks, cancel] = [[], vi.fn()];
  const get = async (request) => ({ etag: null, size: 8, ranged: true, cancel, ...answer(request) });
  for await (const chunk of new Downloader({ get }, new Meter()).chunks(range)) chunks.push(`${chunk}`);
  return { chunks, cancelled: cancel.mock.calls.length };
}

const throwing = (error) => () => {
  throw error;
};

test("a store that keeps failing is tried five times, with growing pauses", async () => {
  await expect(download(throwing(new TransientError("No. It is busy.")))).rejects.toThrow(
    new CheckError("unreachable", "The store could not be read in 5 attempts: No. It is busy."),
  );
  const shares = sleep.mock.calls.map(([pause], index) => pause / [50, 150, 450, 1200][index]);
  expect(shares.map((share) => share >= 0.75 && share <= 1.25)).toEqual([true, true, true, true]);
});

test("an error that will stay is not tried again", async () => {
  await expect(download(throwing(new CheckError("access-denied", "No.")))).rejects.toThrow("No.");
  expect(sleep).not.toHaveBeenCalled();
});

test("a connection that is cut after every byte still brings them all, and each is released", async () => {
  const { chunks, cancelled } = await download(({ start }) => ({ body: [Buffer.from("abcdefgh"[start])] }));
  expect([chunks.join(""), cancelled]).toEqual(["abcdefgh", 8]);
});

test("of a reply that ignores the range, only the range is given, and the rest is not read", async () => {
  function* body() {
    yield* ["ab", "cd", "ef"].map((text) => Buffer.from(text));
    throw new CheckError("internal", "Read too far.");
  }
  const { chunks } = await download(() => ({ ranged: false, body: body() }), { start: 3, end: 5 });
  expect(chunks).toEqual(["d", "e"]);
});

import { expect, test } from "vitest";
import { Downloader } from "../../lib/bytes/download.ts";
import { MemoryTransport } from "../../lib/bytes/memory-transport.ts";
import { Meter } from "../../lib/bytes/meter.ts";
import { RangedSource } from "../../lib/bytes/ranged-source.ts";
import { MiB } from "../../lib/bytes/source.ts";

const FILE = Buffer.alloc(48 * MiB, "a text of 23 characters");

function opened() {
  const meter = new Meter();
  const transport = new MemoryTransport("file", new Map([["file", FILE]]));
  return new RangedSource(new Downloader(transport, meter), meter, FILE.length, FILE.subarray(0, 100));
}

async function walk(source, from, to) {
  for (let offset = from * MiB; offset < to * MiB; offset += MiB) {
    expect((await source.read(offset, MiB)).equals(FILE.subarray(offset, offset + MiB))).toBe(true);
  }
}

test("what fits in the cache stays there", async () => {
  const source = opened();
  await walk(source, 0, 24);
  expect(source.has(0, 24 * MiB)).toBe(true);
});

test("a reader that goes forward through more than the cache holds keeps only what is near or ahead", async () => {
  const source = opened();
  await walk(source, 0, 38);
  await source.prefetch([{ start: 47 * MiB, end: 48 * MiB }]);
  await walk(source, 38, 40);
  expect(source.has(30 * MiB, 1)).toBe(false);
  expect(source.has(38 * MiB, 2 * MiB)).toBe(true);
  expect(source.has(47 * MiB, MiB)).toBe(true);
});

test("a reader that has once turned back has the whole cache", async () => {
  const source = opened();
  await walk(source, 0, 40);
  await walk(source, 0, 24);
  expect(source.has(0, 24 * MiB)).toBe(true);
});

// What every byte source promises, and what each asks of its store.
import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { ForwardSource } from "../../lib/bytes/forward-source.ts";
import { MemoryTransport } from "../../lib/bytes/memory-transport.ts";
import { HEADER_BUDGET, Meter } from "../../lib/bytes/meter.ts";
import { openObject } from "../../lib/bytes/open.ts";
import { checkRead, collected } from "../../lib/bytes/ranged-source.ts";
import { KiB, MiB } from "../../lib/bytes/source.ts";

const FILE = Buffer.alloc(600 * KiB + 5, "a text of 23 characters");
const LARGE = Buffer.alloc(20 * MiB);

/** `asked` lists the requests after the first, in KiB. */
async function opened(file, { budget, change = (reply) => reply, whole } = {}) {
  const store = new MemoryTransport("a", new Map([["a", file]]));
  const asked = [];
  const get = async (range) => {
    asked.push([range.start / KiB, range.end / KiB]);
    return change(await store.get(range));
  };
  const [meter, close] = [new Meter({ ...HEADER_BUDGET, ...budget }), vi.fn()];
  const object = await openObject({ uri: store.uri, get, whole, close }, meter);
  asked.length = 0;
  return { ...object, asked, meter, closed: close };
}

const unranged = (size) => (reply) => ({ ...reply, size, ranged: false, body: [FILE] });

describe.each([
  ["held whole", true, () => opened(FILE, { whole: () => ({ bytes: FILE, etag: "e" }) })],
  ["in a store with ranges", true, () => opened(FILE)],
  ["in a store without ranges", false, () => opened(FILE, { change: unranged(FILE.length) })],
  ["in a store that tells no size", false, () => opened(FILE, { change: unranged(undefined) })],
  ["inside gzip", false, () => opened(gzipSync(FILE))],
])("a file %s", (_, seekable, open) => {
  const { length } = FILE;

  test("gives its bytes in any order, and fewer at its end", async () => {
    const { bytes } = await open();
    for (const [offset, count] of [
      [500_000, 10],
      [3, 70_000],
      [length - 1, 2 ** 40],
      [length, 1],
      [2 ** 60, 1],
      [0, 0],
    ]) {
      await bytes.size();
      expect((await bytes.read(offset, count)).equals(FILE.subarray(offset, offset + count)), `${offset}`).toBe(true);
    }
    expect([bytes.seekable, await bytes.size(), bytes.has(length - 1, 5)]).toEqual([seekable, length, true]);
  });

  test("streams a range and no more", async () => {
    const { bytes } = await open();
    for (const range of [[], [7, 9], [7, 300_000], [400_000, 2 * length]])
      expect((await collected(bytes.stream(...range))).equals(FILE.subarray(...range)), `${range}`).toBe(true);
    for (const start of [9, length]) expect((await bytes.stream(start, start).next()).done).toBe(true);
    expect((await bytes.stream(length, length + 1).next()).done).toBe(true);
  });

  test("refuses a read at a place that cannot be", async () => {
    await expect((await open()).bytes.read(-1, 1)).rejects.toThrow(RangeError);
  });
});

test("a read is of whole numbers, and of at most 64 MiB", () => {
  for (const numbers of [
    [-1, 1],
    [1, -1],
    [0.5, 1],
    [1, Number.NaN],
    [1, 0.5],
  ])
    expect(() => checkRead(...numbers)).toThrow(RangeError);
  checkRead(0, 64 * MiB);
  expect(() => checkRead(0, 64 * MiB + 1)).toThrow(expect.objectContaining({ code: "limit" }));
});

test("a file that is held whole counts as one request, and its transport is closed with it", async () => {
  const { object, meter, close, closed } = await opened(FILE, { whole: () => ({ bytes: FILE, etag: "e" }) });
  expect([object, meter.io]).toEqual([
    { uri: "memory:a", size: FILE.length, etag: "e", versionId: null },
    { requests: 1, bytes: FILE.length },
  ]);
  await close();
  expect(closed).toHaveBeenCalledOnce();
});

test("a transport is closed when its file is not there", async () => {
  const transport = Object.assign(new MemoryTransport("a", new Map()).beside("b"), { close: vi.fn() });
  await expect(openObject(transport, new Meter())).rejects.toMatchObject({ code: "not-found" });
  expect([transport.uri, transport.close.mock.calls.length]).toEqual(["memory:b", 1]);
});

describe("over a store with ranges", () => {
  const ranges = (...pairs) => pairs.map(([start, end]) => ({ start: start * KiB, end: end * KiB }));

  test("reading ahead doubles for a sequential reader up to 4 MiB, and starts again after a jump", async () => {
    const { bytes, asked } = await opened(LARGE);
    for (let offset = 64; offset < 9000; offset += 64) await bytes.read(offset * KiB, 1);
    expect(asked.splice(0).map(([start, end]) => end - start)).toEqual([128, 256, 512, 1024, 2048, 4096, 4096]);
    for (const offset of [15_000, 15_095, 15_255, 14_000]) await bytes.read(offset * KiB, 1);
    expect(asked.map(([start, end]) => end - start)).toEqual([64, 128, 64, 64]);
  });

  test("nothing is read ahead that the budget cannot pay for", async () => {
    const { bytes, asked } = await opened(LARGE, { budget: { bytes: 70 * KiB } });
    await bytes.read(100 * KiB, KiB);
    expect([asked, bytes.has(100 * KiB, KiB), bytes.has(100 * KiB, KiB + 1)]).toEqual([[[100, 101]], true, false]);
  });

  test.each([
    ["near ranges are one request", ranges([265, 270], [200, 201]), "200,270"],
    ["far ones are two", ranges([266, 270], [200, 201]), "200,201 266,270"],
    ["one inside another", ranges([900, 901], [200, 300], [210, 220], [300, 301]), "200,301 900,901"],
    ["a request grows to 4 MiB", ranges([100, 4000], [4001, 4196]), "100,4196"],
    ["and no further", ranges([100, 4000], [4001, 4197]), "100,4000 4001,4197"],
    ["what is there, or is outside the file, is not asked for", ranges([-5, 65], [30_000, 30_001]), "64,65"],
  ])("prefetch: %s", async (_, wanted, requests) => {
    const { bytes, asked } = await opened(LARGE);
    await bytes.prefetch(wanted);
    expect(asked.join(" ")).toBe(requests);
  });

  test("prefetch leaves a quarter of the budget", async () => {
    const { bytes, asked } = await opened(LARGE, { budget: { bytes: 400 * KiB } });
    await bytes.prefetch(ranges([1000, 1237], [2000, 2236]));
    expect(asked).toEqual([[2000, 2236]]);
  });

  test("a stream asks only for what the cache lacks", async () => {
    const { bytes, asked } = await opened(LARGE);
    await collected(bytes.stream(0, 64 * KiB));
    await collected(bytes.stream(10 * KiB, 100 * KiB));
    expect(asked).toEqual([[64, 100]]);
  });
});

describe("over bytes that only come in order", () => {
  function counted(chunks, failsAt) {
    const counts = { starts: 0, ends: 0 };
    const source = new ForwardSource(async function* () {
      counts.starts++;
      try {
        for (let index = 0; index < chunks; index++) {
          if (index === failsAt && counts.starts === 1) throw new Error("Lost.");
          yield Buffer.alloc(4 * MiB, index);
        }
      } finally {
        counts.ends++;
      }
    });
    return { source, counts, at: async (index) => (await source.read(index * 4 * MiB, 1))[0] };
  }

  test("going back starts again only for what the cache has dropped", async () => {
    const { source, counts, at } = counted(12);
    expect([source.has(0, 1), await at(10), await at(5), source.has(0, 1), counts.starts]).toEqual([
      false,
      10,
      5,
      false,
      1,
    ]);
    expect([await at(0), counts]).toEqual([0, { starts: 2, ends: 1 }]);
    await source.close();
    expect(counts.ends).toBe(2);
  });

  test("a read that is longer than the cache is whole", async () => {
    const bytes = await counted(12).source.read(0, 40 * MiB);
    expect([bytes.length, bytes[0], bytes.at(-1)]).toEqual([40 * MiB, 0, 9]);
  });

  test("an error is not taken for the end", async () => {
    const { source, at } = counted(3, 1);
    await expect(at(2)).rejects.toThrow("Lost.");
    expect([await at(2), await source.size()]).toEqual([2, 12 * MiB]);
  });
});

describe("inside gzip", () => {
  const zipped = gzipSync(FILE);
  const flipped = (at) => Buffer.from(zipped).fill(zipped.at(at) ^ 0xff, zipped.length + at, zipped.length + at + 1);

  test.each([
    ["two members", Buffer.concat([zipped, zipped]), undefined, 2 * FILE.length],
    ["zeros after the end", Buffer.concat([zipped, Buffer.alloc(100 * KiB)]), undefined, FILE.length],
    ["a cut in the trailer", zipped.subarray(0, -1), "cut", FILE.length],
    ["a wrong CRC", flipped(-6), "checksum", FILE.length],
    ["a wrong length", flipped(-2), "checksum", FILE.length],
    ["a block of no known type", Buffer.from(zipped).fill(7, 10, 11), "corrupt", 0],
  ])("%s", async (_, file, fault, size) => {
    const { bytes, wrapper } = await opened(file);
    expect([await bytes.size(), wrapper.fault?.kind]).toEqual([size, fault]);
  });

  test("both magic bytes are needed", async () => {
    for (const head of ["\x1f\x00", "\x00\x8b"])
      expect((await opened(Buffer.from(head, "latin1"))).wrapper).toBeUndefined();
  });

  test("a header costs no further request, and the rest costs two", async () => {
    const content = randomBytes(2 * MiB);
    const { bytes, asked, object } = await opened(gzipSync(content));
    await bytes.read(0, KiB);
    expect(asked).toEqual([]);
    expect((await collected(bytes.stream())).equals(content)).toBe(true);
    expect(asked).toEqual([
      [64, 512],
      [512, object.size / KiB],
    ]);
  });

  test("the budget bounds what is inflated", async () => {
    const sizeWithin = async (inflated) => (await opened(zipped, { budget: { inflated } })).bytes.size();
    expect(await sizeWithin(FILE.length)).toBe(FILE.length);
    await expect(sizeWithin(FILE.length - 1)).rejects.toMatchObject({ code: "limit" });
  });

  test("an error of the store is no fault of the wrapper", async () => {
    const { bytes, wrapper } = await opened(gzipSync(randomBytes(MiB)), { budget: { requests: 1 } });
    await expect(bytes.size()).rejects.toMatchObject({ code: "limit" });
    expect(wrapper.fault).toBeUndefined();
  });
});

import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { MemoryTransport } from "../../lib/bytes/memory-transport.ts";
import { HEADER_BUDGET, Meter } from "../../lib/bytes/meter.ts";
import { openObject } from "../../lib/bytes/open.ts";
import { collected } from "../../lib/bytes/ranged-source.ts";
import { compressed } from "../support/compressed.ts";

/** Noise that does not pack, and a run that packs to almost nothing: several blocks of either compression. */
const noise = createHash("shake256", { outputLength: 230_000 }).digest();
const CONTENT = Buffer.concat([noise, Buffer.alloc(700_000, 7), noise.subarray(0, 1000)]);
const flipped = (file, at) => Buffer.from(file).fill(file.at(at) ^ 0x10, at, at + 1);

async function unwrap(file, budget) {
  const transport = new MemoryTransport("a", new Map([["a", file]]));
  const { bytes, wrapper, close } = await openObject(transport, new Meter({ ...HEADER_BUDGET, ...budget }));
  const content = await collected(bytes.stream());
  await close();
  const fault = wrapper.fault && /CRC-32|checksum|dictionary|cut|damaged/.exec(wrapper.fault.message)[0];
  return { content, name: wrapper.compression.name, fault };
}

describe.each(["bzip2", "Zstandard"])("inside %s", (name) => {
  test("the content is whole, of one stream and of several", async () => {
    const file = await compressed(name, CONTENT);
    const { content, ...wrapper } = await unwrap(Buffer.concat([file, await compressed(name, [1, 2]), file]));
    expect(wrapper).toEqual({ name, fault: undefined });
    expect(content.equals(Buffer.concat([CONTENT, Buffer.from([1, 2]), CONTENT]))).toBe(true);
  });

  test.each([-1, -5, 200_000, 12, 4])("a cut at %i is a fault, and what came before it is right", async (end) => {
    const { content, fault } = await unwrap((await compressed(name, CONTENT)).subarray(0, end));
    expect([fault, content.equals(CONTENT.subarray(0, content.length))]).toEqual(["cut", true]);
    expect(content.length > 0).toBe(end < 0 || end > 12);
  });

  test("the budget bounds what is inflated", async () => {
    await expect(unwrap(await compressed(name, CONTENT), { inflated: 500_000 })).rejects.toMatchObject({
      code: "limit",
      message: expect.stringContaining(name),
    });
  });
});

test("bzip2 is held to its checksums and its structure, and other bytes after it are ignored", async () => {
  const file = await compressed("bzip2", CONTENT.subarray(0, 5000));
  const faults = [flipped(file, 11), flipped(file, file.length - 2), flipped(file, 5), Buffer.concat([file, noise])];
  expect((await Promise.all(faults.map((each) => unwrap(each)))).map(({ fault }) => fault)).toEqual([
    "CRC-32",
    "CRC-32",
    "damaged",
    undefined,
  ]);
});

describe("a Zstandard frame", () => {
  // RFC 8878, section 3.1.1: the magic, a descriptor, a window, and a last block that is raw and empty.
  const frame = (descriptor, window, ...rest) => Buffer.from(`28b52ffd${descriptor}${window}${rest.join("")}`, "hex");

  test.each([
    ["with the checksum of nothing", frame("04", "00", "010000", "99e9d851"), undefined],
    ["with another checksum", frame("04", "00", "010000", "99e9d852"), "checksum"],
    ["with a block of no known type", frame("00", "00", "070000"), "damaged"],
    ["with a dictionary", frame("01", "00", "07", "010000"), "dictionary"],
    ["after a skippable one", Buffer.concat([Buffer.from("502a4d180100000000", "hex"), frame("00", "00", "010000")])],
  ])("%s", async (_, file, fault) => {
    expect(await unwrap(file)).toMatchObject({ name: "Zstandard", fault });
  });

  test("with a window of 1 GiB is past a limit, and no fault", async () => {
    await expect(unwrap(frame("00", "a0", "010000"))).rejects.toMatchObject({ code: "limit" });
  });
});

// The values that are read without HDF5 are those that HDF5 gives. Inside a wrapper, HDF5 reads them all.
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { HeldSource } from "../../../lib/bytes/held-source.ts";
import { MemoryTransport } from "../../../lib/bytes/memory-transport.ts";
import { Meter } from "../../../lib/bytes/meter.ts";
import { openObject } from "../../../lib/bytes/open.ts";
import { decoded } from "../../../lib/formats/netcdf/hdf5/direct/decode.ts";
import { fetchMetadata } from "../../../lib/formats/netcdf/hdf5/fetch-metadata.ts";
import { readHdf5 } from "../../../lib/formats/netcdf/hdf5/read.ts";
import { Session } from "../../../lib/formats/netcdf/hdf5/session.ts";
import { parseSuperblock } from "../../../lib/formats/netcdf/hdf5/superblock.ts";
import { FILTERS, withPlugins } from "../../support/compressed.ts";
import { faultsOf, judge } from "../../support/judge.ts";
import { seeded } from "../../support/random.ts";
import { judgeRemote } from "../../support/remote.ts";
import { netcdf4, patched, stepByStep } from "./build.ts";

const rising = (count) => Array.from({ length: count }, (_, index) => index % 100).join(" ");

/** Every variable's values in their places, the faults, and how many reads of data went to HDF5. */
async function valuesOf(file, isOrdered = false) {
  const clock = new Meter();
  const { bytes } = await openObject(new MemoryTransport("a", new Map([["a", file]])), clock);
  const { variables, store } = await readHdf5({ bytes, clock, depth: "deep", gap() {} }, 0);
  const values = Object.fromEntries(variables.map(({ name, size }) => [name, Array(size)]));
  const feeds = variables.map((variable) => ({
    variable,
    isWanted: true,
    isOrdered,
    next: 0,
    take(given, offset, tile) {
      if (isOrdered) expect(offset).toBe(this.next);
      this.next += given.length;
      for (const [index, value] of given.entries()) {
        const steps = (shape, axis) => shape.slice(axis + 1).reduce((product, length) => product * length, 1);
        const within = (sum, length, axis) =>
          sum + (Math.floor(index / steps(tile, axis)) % length) * steps(variable.shape, axis);
        values[variable.name][offset + (tile && !isOrdered ? tile.reduce(within, 0) : index)] = value;
      }
    },
  }));
  const run = vi.spyOn(Session.prototype, "run");
  await store.pass(feeds);
  const asked = run.mock.calls.length;
  run.mockRestore();
  return { values, unreadable: variables.filter(({ unreadable }) => unreadable).map(({ name }) => name), asked };
}

const sameAsHdf5 = async (file, isOrdered) => {
  const { asked, ...direct } = await valuesOf(file, isOrdered);
  expect(await valuesOf(gzipSync(file), isOrdered)).toEqual({ ...direct, asked: expect.any(Number) });
  return asked;
};

test("in any shape of chunk, of any type, deflated or not", async () => {
  const random = seeded(1);
  for (let round = 0; round < 25; round++) {
    const shape = [1 + random(70), 1 + random(6), 1 + random(9)];
    const type = ["byte", "short", "int", "float", "double", "int64", "ushort"][round % 7];
    const chunks = round % 5 === 0 ? undefined : shape.map((length) => 1 + random(Math.min(5, length)));
    const storage = { v: { chunks, ...(chunks && round % 2 && { compression: "gzip" }) } };
    const text = `a = ${shape[0]}; b = ${shape[1]}; c = ${shape[2]}; ${type} v(a b c) : ${rising(shape[0] * shape[1] * shape[2])}`;
    const file = await netcdf4(text, { storage, libver: ["earliest", "v108"] });
    expect(await sameAsHdf5(file), `${shape} in ${chunks}`).toBe(0);
    await sameAsHdf5(file, true);
  }
});

test("written step by step, where one variable lacks its last steps and another a step in the middle", async () => {
  const file = await stepByStep({
    variables: 3,
    steps: 150,
    values: 8,
    skips: (at, step) => (at === 1 && step > 140) || (at === 2 && step === 7),
  });
  expect(await sameAsHdf5(file)).toBe(1);
});

test("under a filter that only HDF5 has, each chunk goes to it", async () => {
  await withPlugins();
  const file = await stepByStep({ variables: 2, steps: 5, values: 1024, compression: FILTERS.Zstandard.id });
  expect(await sameAsHdf5(file)).toBe(10);
});

test("any damage to the index or a chunk ends as it does in HDF5", async () => {
  const file = await stepByStep({ variables: 1, steps: 70, values: 64, compression: "gzip" });
  const nodes = [...file.toString("latin1").matchAll(/TREE\x01/g)].map(({ index }) => index);
  expect(nodes.length).toBeGreaterThan(2);
  const random = seeded(2);
  const outcomes = new Set();
  for (let round = 0; round < 40; round++) {
    const at = round % 4 === 0 ? file.length - 1 - random(300) : nodes[random(nodes.length)] + random(160);
    const damaged = patched(file, at, [file[at] ^ (1 << random(8))]);
    const [direct, wrapped] = [await valuesOf(damaged), await valuesOf(gzipSync(damaged))];
    expect(direct.unreadable, `byte ${at}`).toEqual(wrapped.unreadable);
    if (direct.unreadable.length === 0) expect(direct.values, `byte ${at}`).toEqual(wrapped.values);
    outcomes.add(direct.unreadable.length);
  }
  expect(outcomes.size).toBeGreaterThan(1);
}, 120_000);

test.each([
  ["plain", {}],
  ["deflated", { compression: "gzip" }],
  ["in Zstandard", { compression: FILTERS.Zstandard.id }, ["netcdf.hdf5-filter"]],
  ["with one left out", { skips: (_, step) => step === 7 }],
])(
  "steps are read once, in few round trips (%s)",
  async (_, options, faults = []) => {
    await withPlugins();
    const file = await stepByStep({ variables: 20, steps: 90, values: 2880, ...options });
    const { verdict, trips } = await judgeRemote(file, { depth: "deep" });
    expect([verdict.reason, faultsOf(verdict)]).toEqual([undefined, faults]);
    expect(trips).toBeLessThanOrEqual(10);
    expect(verdict.io.bytes).toBeLessThanOrEqual(1.25 * file.length);
    expect((await judge(file, { name: "a.nc" })).verdict.findings).toEqual(verdict.findings);
  },
  120_000,
);

test.each([undefined, ["v108", "v108"]])(
  "no damage keeps the fetching of metadata from its end (%j)",
  async (libver) => {
    const lines = Array.from({ length: 60 }, (_, n) =>
      `float ${n % 3 ? "" : `/g${n % 2}/`}v${n}(n) ${"abcdefghij".slice(n % 11).replace(/./g, "$&=1 ")}`.trim(),
    );
    const file = await netcdf4(`n = 2; ${lines.join(";")}`, { libver });
    const { root } = parseSuperblock(file, 0);
    const marks = [...file.toString("latin1").matchAll(/OHDR|OCHK|FRHP|FHIB|FHDB|BT(HD|IN|LF)|TREE|SNOD|HEAP/g)].map(
      ({ index }) => index,
    );
    async function piecesRead(bytes) {
      const source = new HeldSource(bytes);
      const read = vi.spyOn(source, "read");
      await fetchMetadata({ bytes: source, size: bytes.length, base: 0 }, root);
      return read.mock.calls.length;
    }
    const whole = await piecesRead(file);
    expect(whole).toBeGreaterThan(120);
    const random = seeded(Number(process.env.FUZZ_SEED ?? 1));
    for (let run = 0; run < Number(process.env.FUZZ_RUNS ?? 150); run++) {
      const damaged = Buffer.from(file);
      for (let n = 0; n < 12; n++)
        damaged[marks[random(marks.length)] + 4 + random([20, 140][random(2)])] = [0, 1, 255, random(256)][random(4)];
      expect(await piecesRead(damaged)).toBeLessThan(10 * whole);
    }
  },
  600_000,
);

describe("a filter", () => {
  const undone = (bytes, filters, length, mask = 0) =>
    decoded(Buffer.from(bytes), filters, { mask, length, isWanted: true });
  const shuffle = (width) => ({ id: 2, parameters: [width] });

  test.each([2, 3, 4, 8])(
    "that shuffles values of %i bytes is undone, and leaves the rest at the end",
    async (width) => {
      const plain = Array.from({ length: 5 * width + 1 }, (_, at) => 200 + at);
      const shuffled = plain.toSorted(
        (one, other) =>
          (one === 200 + 5 * width) - (other === 200 + 5 * width) || ((one - 200) % width) - ((other - 200) % width),
      );
      expect([...(await undone(shuffled, [shuffle(width)], plain.length))]).toEqual(plain);
      expect([...(await undone(shuffled, [shuffle(width)], plain.length, 1))]).toEqual(shuffled);
    },
  );

  test("that sums is held to its sum", async () => {
    // The words 0x0102, 0x0304 and 0x0500 add up to 0x0906, and their running sums to 0x0E0E.
    const [stored, filters] = [[1, 2, 3, 4, 5, 0x06, 0x09, 0x0e, 0x0e], [{ id: 3, parameters: [] }]];
    expect([...(await undone(stored, filters, 5))]).toEqual([1, 2, 3, 4, 5]);
    expect([await undone(stored.with(0, 0), filters, 5), await undone(stored, filters, 6)]).toEqual([
      undefined,
      undefined,
    ]);
  });
});

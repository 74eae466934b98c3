import { expect, test } from "vitest";
import { Lookahead } from "../../lib/bytes/lookahead.ts";
import { seeded } from "../support/random.ts";

const MiB = 2 ** 20;
const FILE = Buffer.from(Uint32Array.from({ length: 16 * MiB }, (_, at) => at).buffer);

function over(ranges, fails = () => false) {
  const asked = [];
  async function* download(range) {
    asked.push(range);
    if (fails(range)) throw new Error("lost");
    yield FILE.subarray(range.start, range.end);
  }
  return { asked, lookahead: new Lookahead(ranges, download) };
}

test("whichever of the expected ranges are read, each has its bytes, and no byte is fetched twice", async () => {
  const random = seeded(1);
  for (let round = 0; round < 10; round++) {
    const ranges = [];
    for (let start = random(MiB); start < 55 * MiB; start = ranges.at(-1).end + [0, 1000, 300_000][random(3)])
      ranges.push({ start, end: start + 1 + random([100, MiB, 9 * MiB][random(3)]) });
    const { asked, lookahead } = over(ranges);
    for (const { start, end } of ranges.filter(() => random(3) > 0))
      expect((await lookahead.read(start, end)).equals(FILE.subarray(start, end))).toBe(true);
    await lookahead.close();
    expect(asked.every(({ start }, at) => start >= (asked[at - 1]?.end ?? 0))).toBe(true);
  }
});

test("it runs no further ahead than it may hold, and has nothing for what was not expected", async () => {
  const { asked, lookahead } = over([{ start: MiB, end: 64 * MiB }]);
  expect(await lookahead.read(0, 10)).toBeUndefined();
  expect(asked.at(-1).end).toBe(41 * MiB);
});

test("an error is thrown by the read that needs those bytes, and by no other", async () => {
  const { lookahead } = over([{ start: 0, end: 12 * MiB }], ({ start }) => start > 0);
  expect(await lookahead.read(0, 10)).toHaveLength(10);
  await expect(lookahead.read(5 * MiB, 6 * MiB)).rejects.toThrow("lost");
  await lookahead.close();
});

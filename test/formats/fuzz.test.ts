// Every reader, on damaged copies of its rules' cases. `npm run fuzz` runs it for longer; FUZZ_SEED picks other damage.
import { mkdirSync, writeFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { metadataSchema, verdictSchema } from "../../lib/engine/schemas.ts";
import { formats } from "../../lib/formats/index.ts";
import { CHOSEN } from "../support/chosen-formats.ts";
import { mutated } from "../support/mutate.ts";
import { casesOf, isHdf5 } from "../support/one-of-each.ts";
import { seeded } from "../support/random.ts";
import { judgeCase } from "../support/test-rule.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 150);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** No case is large, so a check that reaches this is in a loop. */
const HANG = { seconds: 30 };
const LARGEST_GROWTH = 512 * 2 ** 20;

/** The formats, with every stream cut into pieces of random lengths, and a borrowed piece spoilt after its use. */
function splitting(random) {
  const split = (source) => ({
    seekable: source.seekable,
    ...Object.fromEntries(
      ["size", "read", "has", "prefetch", "expecting"].map((name) => [name, source[name].bind(source)]),
    ),
    async *stream(start, end, borrows) {
      for await (let rest of source.stream(start, end)) {
        for (let length = 0; rest.length > 0; rest = rest.subarray(length)) {
          length = 1 + random(Math.max(2 ** random(10), rest.length >> 6));
          const piece = Buffer.from(rest.subarray(0, length));
          yield piece;
          if (borrows) piece.fill(0xaa);
        }
      }
    },
  });
  return formats.map((entry) => ({
    ...entry,
    async load() {
      const { format } = await entry.load();
      const inputOf = (input) => ({ ...input, bytes: split(input.bytes) });
      return {
        format: {
          ...format,
          read: (input) => format.read(inputOf(input)),
          scan: (model, watchers, input) => format.scan?.(model, watchers, inputOf(input)),
        },
      };
    },
  }));
}

describe.each(CHOSEN.map(({ id }) => id))("%s", (id) => {
  const cases = [];
  beforeAll(async () => {
    // HDF5 is not the project's own parser. Its worker has tests of its own.
    for await (const each of casesOf(id)) if (!isHdf5(each.bytes)) cases.push(each);
  });

  async function forEachRun(runs, act) {
    for (let run = 0; run < runs; run++) {
      const random = seeded(SEED * 1_000_003 + run);
      const { rule, testCase, bytes: sound } = cases[random(cases.length)];
      const bytes = run % 4 === 0 ? sound : mutated(sound, random);
      const check = (options) => judgeCase(rule, { ...testCase, budget: HANG, ...options }, bytes);
      await act(check, random).catch((error) => {
        const path = `build/fuzz/${id}-${SEED}-${run}`;
        mkdirSync("build/fuzz", { recursive: true });
        writeFileSync(path, bytes);
        throw Object.assign(error, { message: `${path}, from a case of ${rule.id}: ${error.message}` });
      });
    }
  }

  test("a damaged file gets a sound verdict, with no hang and in bounded memory", { timeout: 0 }, () =>
    forEachRun(RUNS, async (check, random) => {
      const before = process.memoryUsage.rss();
      const { verdict, metadata } = await check({ depth: random(3) ? "deep" : "header" });
      expect(verdict.reason?.code ?? "", verdict.reason?.message).not.toMatch(/internal|timeout/);
      expect(process.memoryUsage.rss() - before).toBeLessThan(LARGEST_GROWTH);
      verdictSchema.parse(verdict);
      if (metadata) metadataSchema.parse(metadata);
    }),
  );

  test("the findings do not depend on how reads are split", { timeout: 0 }, () =>
    forEachRun(RUNS / 3, async (check, random) => {
      const gist = ({ verdict: { status, findings }, metadata }) => ({ status, findings, metadata });
      expect(gist(await check({ formats: splitting(random) }))).toEqual(gist(await check()));
    }),
  );
});

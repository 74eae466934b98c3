// The tile decoders, on damaged tiles and under damaged keywords. `npm run fuzz` runs it for longer.
import { describe, expect, test } from "vitest";
import { verdictSchema } from "../../../lib/engine/schemas.ts";
import { gzipDecoder } from "../../../lib/formats/fits/tiles/bytes.ts";
import { hcompressDecoder } from "../../../lib/formats/fits/tiles/hcompress.ts";
import { plioDecoder } from "../../../lib/formats/fits/tiles/plio.ts";
import { riceDecoder } from "../../../lib/formats/fits/tiles/rice.ts";
import { judge } from "../../support/judge.ts";
import { mutated } from "../../support/mutate.ts";
import { seeded } from "../../support/random.ts";
import { gzip, hcompress, plio, rice, tiledImage } from "./tiles.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const SHORTS = [-32_768, 32_767];
const NUMBERS = "ZBITPIX ZNAXIS ZNAXIS1 ZNAXIS2 ZTILE1 ZTILE2 ZVAL1 ZVAL2 ZSCALE ZZERO ZBLANK ZDITHER0".split(" ");
const EXTREMES = [0, -1, 1, 2, 3, 8, 64, -32, -64, 999, 0.5, 2 ** 23, 2 ** 31, 2 ** 53, 1e300, "text", undefined];

const CODINGS = [
  ["RICE_1", (rows) => rice(rows.flat()), riceDecoder(4, 32)],
  ["GZIP_1", (rows) => gzip("I", rows.flat()), gzipDecoder(["I"])],
  ["GZIP_2", (rows) => gzip("I", rows.flat(), { isShuffled: true }), gzipDecoder(["I"], true)],
  ["PLIO_1", (rows) => plio(rows.flat()), plioDecoder(SHORTS)],
  ["HCOMPRESS_1", hcompress, hcompressDecoder(SHORTS)],
];

function* images(runs) {
  for (let run = 0; run < runs; run++) {
    const random = seeded(SEED * 1_000_003 + run);
    const [width, spread] = [1 + random(20), 2 ** random(15)];
    const rows = Array.from({ length: 1 + random(12) }, () => Array.from({ length: width }, () => random(spread)));
    yield { run, random, rows };
  }
}

describe.each(CODINGS)("%s", (ZCMPTYPE, encode, decode) => {
  test("a tile gives its pixels, and a damaged one as many or the trouble with it", { timeout: 0 }, () => {
    const decoded = (tile, count) => {
      const values = [];
      return { trouble: decode(tile, count, (some) => values.push(...Array.from(some, (value) => value + 0))), values };
    };
    for (const { run, random, rows } of images(RUNS)) {
      const [tile, pixels] = [encode(rows), rows.flat()];
      expect(decoded(tile, pixels.length), `run ${run}`).toEqual({ trouble: undefined, values: pixels });
      const damaged = mutated(tile, random);
      const { trouble, values } = decoded(damaged, pixels.length);
      expect(decode(damaged, pixels.length), `run ${run}, without the values`).toEqual(trouble);
      if (trouble) expect(trouble.text, `run ${run}`).not.toMatch(/NaN|undefined|Infinity/);
      else expect(values.filter(Number.isInteger), `run ${run}`).toHaveLength(pixels.length);
    }
  });

  test("a file of such tiles gets a sound verdict, whatever its keywords say", { timeout: 0 }, async () => {
    for (const { run, random, rows } of images(RUNS / 3)) {
      const [ZNAXIS1, ZNAXIS2] = [rows[0].length, rows.length];
      const keywords = { ZCMPTYPE, ZNAXIS1, ZNAXIS2, ZTILE1: ZNAXIS1, ZTILE2: ZNAXIS2, DATAMIN: 0, DATAMAX: 9 };
      Object.assign(keywords, { ZNAME1: "BLOCKSIZE", ZVAL1: 32, ZNAME2: "BYTEPIX", ZVAL2: 4 });
      for (let left = random(3); left > 0; left--) {
        const [name, value] = [NUMBERS[random(NUMBERS.length)], EXTREMES[random(EXTREMES.length)]];
        // A tile is only decoded if the header agrees with itself.
        Object.assign(keywords, { [name]: value, [name.replace("ZNAXIS1", "ZTILE1")]: value });
      }
      const tile = random(2) ? mutated(encode(rows), random) : encode(rows);
      const { verdict } = await judge(tiledImage([tile], keywords), { depth: "deep", budget: { seconds: 30 } });
      expect(verdict.reason?.code ?? "", `run ${run}: ${verdict.reason?.message}`).not.toMatch(/internal|timeout/);
      expect(JSON.stringify(verdict.findings), `run ${run}`).not.toMatch(/undefined |Infinity|NaN [a-z]/);
      verdictSchema.parse(verdict);
    }
  });
});

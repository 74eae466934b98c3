// Prefilters only save time. Run on every file, the rules must find the same.
import { expect, test } from "vitest";
import { format } from "../../../lib/formats/fits/format.ts";
import { fits } from "../../../lib/formats/fits/recognise.ts";
import { casesOf } from "../../support/one-of-each.ts";
import { seeded } from "../../support/random.ts";
import { judgeCase } from "../../support/test-rule.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);

const profiles = format.profiles.map((each) => ({ ...each, rules: each.rules.map(({ prefilter, ...rule }) => rule) }));
const unfiltered = [{ ...fits, load: async () => ({ format: { ...format, profiles } }) }];
const cases = [];
for await (const each of casesOf("fits")) if (/^fits(-wcs)?\./.test(each.rule.id)) cases.push(each);

async function expectTheSame({ rule, testCase }, bytes) {
  const findings = async (options) => (await judgeCase(rule, { ...testCase, ...options }, bytes)).verdict.findings;
  expect(await findings(), `From a case of ${rule.id}`).toEqual(await findings({ formats: unfiltered }));
}

/** Where the cards with a value start. */
const cardsIn = (bytes) =>
  Array.from({ length: bytes.length / 80 }, (_, n) => 80 * n).filter(
    (at) => bytes.toString("latin1", at + 8, at + 10) === "= ",
  );

test("no prefilter hides a finding where a card has gone, or has the keyword or the value of another", {
  timeout: 0,
}, async () => {
  const donors = cases.flatMap(({ bytes }) => cardsIn(bytes).map((at) => bytes.subarray(at, at + 80)));
  const kinds = [...new Map(donors.map((card) => [card.toString("latin1"), card])).values()];
  for (let run = 0; run < RUNS; run++) {
    const random = seeded(run);
    const each = cases[random(cases.length)];
    const bytes = Buffer.from(each.bytes);
    const places = cardsIn(bytes);
    for (let changes = 1 + random(2); changes > 0 && places.length > 0; changes--) {
      const at = places[random(2) ? random(places.length) : Math.max(0, places.length - 1 - random(4))];
      const [start, end] = [
        [0, 80],
        [0, 8],
        [8, 80],
      ][random(3)];
      if (random(4) === 0) bytes.fill(" ", at, at + 80);
      else kinds[random(kinds.length)].copy(bytes, at + start, start, end);
    }
    await expectTheSame(each, bytes);
  }
});

// What every format must do, tried on the cases of its rules.
import { existsSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { jsonSafe } from "../../lib/engine/metadata.ts";
import { CHOSEN } from "../support/chosen-formats.ts";
import { compressed } from "../support/compressed.ts";
import { casesOf } from "../support/one-of-each.ts";
import { judgeCase } from "../support/test-rule.ts";
import { watching } from "../support/viewed.ts";

describe.each(CHOSEN)("$id", (entry) => {
  const cases = [];
  beforeAll(async () => {
    for await (const each of casesOf(entry.id)) cases.push(each);
  });
  const check = ({ rule, testCase, bytes }, options, other = bytes) =>
    judgeCase(rule, { ...testCase, ...options }, other);

  test("has the layout of all formats", () => {
    const files = [
      "recognise",
      "read",
      "model",
      "view",
      "describe",
      "format",
      ...entry.profiles.map((id) => `profiles/${id}/index`),
    ];
    expect(files.filter((name) => !existsSync(`lib/formats/${entry.id}/${name}.ts`))).toEqual([]);
  });

  test("a gzip wrapper with a wrong CRC or without its end is one error, and a sound one is none", async () => {
    const kinds = new Set();
    for (const each of cases) {
      const kind = `${each.rule.id.split(".")[0]} ${each.bytes.toString("latin1", 0, 4)}`;
      if (kinds.has(kind) || each.bytes[0] === 0x1f) continue;
      const zipped = gzipSync(each.bytes);
      const errorsIn = async (bytes) =>
        (await check(each, {}, bytes)).verdict.findings.filter(({ severity }) => severity === "error");
      if ((await errorsIn(zipped)).length > 0) continue;
      kinds.add(kind);
      const wrongSum = Buffer.from(zipped);
      wrongSum[zipped.length - 6] ^= 1;
      for (const broken of [wrongSum, zipped.subarray(0, -4)])
        expect(await errorsIn(broken), each.rule.id).toMatchObject([
          { message: expect.stringMatching(/^The gzip stream round/) },
        ]);
    }
    expect(kinds.size).toBeGreaterThan(0);
  });

  test.each(["bzip2", "Zstandard"])(
    "inside %s a file gets the same findings, and if that is cut one error",
    async (name) => {
      const errorsIn = ({ verdict }) => verdict.findings.filter(({ severity }) => severity === "error");
      let sound = null;
      for (const each of cases) {
        const plain = each.bytes.length > 0 && each.bytes[0] !== 0x1f && (await check(each, {}, gzipSync(each.bytes)));
        if (plain && errorsIn(plain).length === 0) sound = { each, plain };
        if (sound) break;
      }
      const packed = await compressed(name, sound.each.bytes);
      const { verdict, metadata } = await check(sound.each, {}, packed);
      const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);
      expect([rulesOf(verdict), metadata.summary]).toEqual([
        rulesOf(sound.plain.verdict),
        sound.plain.metadata.summary,
      ]);
      expect(errorsIn(await check(sound.each, {}, packed.subarray(0, 20)))).toMatchObject([
        { message: expect.stringContaining(`The ${name} stream round`) },
      ]);
    },
  );

  test("a time and an extent name their source", async () => {
    for (const each of cases) {
      const { time, extent } = (await check(each)).metadata?.summary ?? {};
      expect(
        [time, extent].filter((value) => value && !value.source),
        each.rule.id,
      ).toEqual([]);
    }
  });

  test("no prefilter hides a finding", async () => {
    const { format } = await entry.load();
    if (!format.profiles.some(({ rules }) => rules.some(({ prefilter }) => prefilter))) return;
    const profiles = format.profiles.map((each) => ({
      ...each,
      rules: each.rules.map(({ prefilter, ...rule }) => rule),
    }));
    const formats = [{ ...entry, load: async () => ({ format: { ...format, profiles } }) }];
    for (const each of cases)
      expect((await check(each, { formats })).verdict.findings, each.rule.id).toEqual(
        (await check(each)).verdict.findings,
      );
  });

  test("its view is well formed, and asking for every value changes no finding", async () => {
    for (const each of cases) {
      const { settings, seen } = watching();
      const [plain, { verdict, metadata }] = [await check(each), await check(each, settings)];
      const at = `From a case of ${each.rule.id}`;
      expect([verdict.findings, verdict.reason, metadata], at).toEqual([
        plain.verdict.findings,
        plain.verdict.reason,
        plain.metadata,
      ]);
      expect(jsonSafe(seen.view?.parts[0].attributes), at).toEqual(metadata?.attributes ?? null);
      for (const { label, where, placeOf, attributes } of seen.view?.parts.flatMap((part) => [
        part,
        ...part.variables,
      ]) ?? []) {
        expect([label, where], at).toEqual([expect.stringMatching(/^[A-Z]/), expect.any(Object)]);
        for (const name of [...attributes.keys(), "ABSENT"])
          expect(Object.keys(placeOf(name).where), at).not.toEqual([]);
      }
      // A variable that was asked for gives its values and ends, or says why not, or the verdict does.
      const silent = [...seen.variables].filter(([, { hasEnded, skips }]) => !hasEnded && skips.length === 0);
      const isListed = verdict.skipped.some(({ rules }) => rules.includes("policy.values"));
      expect(isListed ? [] : silent.map(([name]) => name), at).toEqual([]);
    }
  });
});

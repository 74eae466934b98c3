// Whatever a curator writes is refused with its line, or can judge a file.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { verdictSchema } from "../../lib/engine/schemas.ts";
import { compilePolicy } from "../../lib/policy/compile.ts";
import { loadConvention } from "../../lib/policy/conventions/load.ts";
import { fits as fitsName, Unreadable } from "../../lib/policy/conventions/placeholders.ts";
import { assertMeaning, parsePolicy } from "../../lib/policy/parse.ts";
import { yamlSource } from "../../lib/policy/source.ts";
import { UsageError } from "../../lib/util/errors.ts";
import { binaryTable, fits, primary } from "../formats/fits/build.ts";
import { damagedJson, fuzz, oneOf, RAW_ERROR, restructured, spliced } from "../support/fuzz.ts";
import { judge } from "../support/judge.ts";
import { mutated } from "../support/mutate.ts";

const KEY = "solo/CAM/sv_CAM_17_20260301_v01.fits";
const FILE = fits(
  primary({
    TELESCOP: "SURVEYOR",
    INSTRUME: "CAM",
    FILTER: "THIN OPEN",
    OBS_ID: "17",
    "DATE-OBS": "2026-03-01T12:00:00",
    EXPTIME: 10,
  }),
  binaryTable({ ENERGY: { form: "E", unit: "keV" } }, { rows: [[1], [20]], keywords: { EXTNAME: "EVENTS" } }),
);

const POLICY = `${readFileSync("examples/headgate.yml", "utf8")}  - match: "{solo,other}/**/[a-z_]*"
    options: { toy.level: 1 }
    dataset: { series: "{INSTRUME}", maxGap: 10m, same: [FILTER], quiet: 5m, manifest: required, time: ordered }
    notify:
      - { url: env:URL, secret: [env:A, ssm:/b], events: [file.validated], digest: 10m, link: "https://a.example.org/{key}" }
`;
const VOCABULARY = {
  profiles: ["fits", "fits-wcs", "solo-fits"],
  rules: ["fits.checksum", "fits-wcs.axes", "solo-fits.campaign"],
  options: new Map([["toy.level", ["1", "2"]]]),
};

const CONVENTION = `${readFileSync("examples/conventions/surveyor/surveyor.yml", "utf8")}  folder:
    path: { from: "cv.json#/path" }
  filters: { keyword: FILTER, split: " ", oneOf: [{ from: words.txt }, "{INSTRUME}"], pattern: { from: "cv.json#/pattern" } }
  listed: { keyword: { from: "cv.json#/required" }, type: { from: "cv.json#/type" }, required: false }
  chosen:
    column: { from: "cv-{INSTRUME}.json#/columns" }
    units: { from: "cv-{INSTRUME}.json#/columns/ENERGY/units" }
    dimensions: { from: "cv-{INSTRUME}.json#/dimensions" }
    min: { from: "cv-{INSTRUME}.json#/{OBS_ID}/min" }
  matched: { keyword: "OBS*", pattern: { from: "cv-{INSTRUME}.json#/patterns" }, equals: { from: "cv-CAM.json#/{OBS_ID}/id" } }
`;
const TABLES = {
  "instruments.yml": readFileSync("examples/conventions/surveyor/instruments.yml", "utf8"),
  "words.txt": "THIN\nOPEN\n",
  "cv.json": JSON.stringify({ path: "**/{INSTRUME}/*", pattern: "^[A-Z]+$", required: ["TELESCOP"], type: "text" }),
  "cv-CAM.json": JSON.stringify({
    columns: { ENERGY: { units: "keV" } },
    dimensions: "row",
    patterns: [String.raw`^\d+$`, "^x"],
    17: { min: "0", id: 17 },
  }),
};

const YAML_TOKENS = [
  ..."[]{}:,-#'\"\t\n*&!|>?%",
  "&a ",
  "*a",
  "<<: ",
  "\n---\n",
  "!!binary ",
  "!!set ",
  "\u201c",
  "\u00a0",
];
const laughs = Array.from({ length: 12 }, (_, n) => `&l${n + 1} [${Array(9).fill(`*l${n} `)}]`);
const YAML_VALUES = [
  ...["&a [*a ]", "&a { a: *a }", "&a { <<: *a }", "{ <<: 1 }", "*absent ", `[&l0 a, ${laughs}]`],
  ...[".inf", ".nan", "010", "!!binary YQ==", "!!set { a }", "!!omap [a: 1]", "!!timestamp 2026-03-01", "{ [a]: 1 }"],
  ...["(", "(a*)*b\\1", "(a{999}){999}", "[z-a]", "{a", "{}", "{ABSENT}", "*", "**", "!", `${"9".repeat(400)}d`].map(
    (text) => JSON.stringify(text),
  ),
];
const TEMPLATE_TOKENS = [
  ..."[]{}*\\/_:😀",
  "**/",
  "{start}",
  "{end:YYDDD}",
  "{version}",
  "{FILTER}",
  "{ABSENT}",
  "[*]",
  "[]",
];

function damagedYaml(text, random) {
  const kind = random(6);
  if (kind === 0) return mutated(Buffer.from(text), random);
  return Buffer.from(kind === 1 ? spliced(text, YAML_TOKENS, random) : restructured(parse(text), random, YAML_VALUES));
}

/** Undefined if it is refused. */
function unlessRefused(load) {
  try {
    return load();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    expect(error.message).toMatch(/^(The \w+ has \d+ errors\.\n)?own\.yml:\d+: /);
    expect(RAW_ERROR.exec(error.message)?.input).toBeUndefined();
    expect(error.message.length).toBeLessThan(30_000);
    return undefined;
  }
}

async function expectToJudge(policy, key = KEY) {
  const { verdict } = await judge(FILE, { ...policy.settingsFor(key), key, require: [...policy.conventions.keys()] });
  expect(verdict.reason?.code ?? "", verdict.reason?.message).not.toMatch(/internal|timeout/);
  expect(RAW_ERROR.exec(JSON.stringify(verdict))?.[0]).toBeUndefined();
  verdictSchema.parse(verdict);
}

/** The policy that has the convention, as it comes out of a bundle. */
function policyWith(convention, tables = TABLES) {
  const folder = {
    find(texts) {
      const paths = Object.keys(tables).filter((path) => fitsName(path, texts));
      if (paths.length === 0) throw new Unreadable("There is no such file.");
      return paths;
    },
    read: (path) => Buffer.from(tables[path]),
  };
  const known = { formats: new Map([["fits", ["fits"]]]), ids: [] };
  const loaded = unlessRefused(() =>
    loadConvention(yamlSource(Buffer.from(convention), "own.yml", "convention"), folder, known),
  );
  return loaded && compilePolicy(JSON.parse(JSON.stringify({ version: 1, loadedConventions: [loaded] })));
}

function policyOf(bytes) {
  const document = unlessRefused(() => {
    const source = yamlSource(Buffer.from(bytes), "own.yml", "policy");
    const parsed = parsePolicy(source);
    assertMeaning(source, parsed, VOCABULARY);
    return parsed;
  });
  return document && compilePolicy(document);
}

test("what is damaged below is sound to begin with", () => {
  expect([policyOf(POLICY), policyWith(CONVENTION)]).not.toContain(undefined);
});

fuzz("policy", "it is refused clearly, or it can judge a file", async (random, keep) => {
  const policy = policyOf(keep(damagedYaml(POLICY, random)));
  if (!policy) return;
  for (const { wishes } of policy.subscribersFor(KEY))
    for (const { digestMs = 1000 } of wishes) expect(Number.isSafeInteger(digestMs) && digestMs >= 1000).toBe(true);
  expect(policy.datasetIn("solo/CAM/")?.quietMs ?? 0).toBeGreaterThanOrEqual(0);
  expect(policy.ignores(KEY)).toBeTypeOf("boolean");
  await expectToJudge(policy);
});

fuzz("convention", "it is refused clearly, or it can judge a file", async (random, keep) => {
  const policy = policyWith(keep(damagedYaml(CONVENTION, random)));
  if (policy) await expectToJudge(policy);
});

fuzz("table", "its convention is refused clearly, or can judge a file", async (random, keep) => {
  const [path, text] = oneOf(Object.entries(TABLES), random);
  const damaged = path.endsWith(".json")
    ? damagedJson(text, random, YAML_VALUES.slice(-11))
    : path.endsWith(".yml")
      ? damagedYaml(text, random)
      : mutated(Buffer.from(text), random);
  const policy = policyWith(CONVENTION, { ...TABLES, [path]: keep(damaged) });
  if (policy) await expectToJudge(policy);
});

fuzz("template", "it is refused clearly, or it can judge any key", async (random, keep) => {
  const sound = "**/{INSTRUME}/sv_{INSTRUME}_[{OBS_ID}_]{start:YYYYMMDD}[-{end}]_v{version}.fits[.gz]";
  const path = random(4) ? spliced(sound, TEMPLATE_TOKENS, random) : sound;
  const key = random(2) ? KEY : spliced(KEY, [..."/_-.0*", "CAM", "😀"], random).slice(0, 1024);
  const convention = { id: "own", title: "Ours", fields: { version: String.raw`\d+` }, rules: { a: { path } } };
  keep(JSON.stringify({ key, path }));
  const policy = policyWith(JSON.stringify(convention));
  if (policy) await expectToJudge(policy, key);
});

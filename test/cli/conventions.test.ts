// Conventions as a curator and a submitter meet them: the commands, the library, and the examples.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { check, loadPolicy } from "../../lib/cli/library.ts";
import { cef, NAME, TIME } from "../formats/cef/build.ts";
import { binaryTable, fits, imageExtension, primary } from "../formats/fits/build.ts";
import { icartt } from "../formats/icartt/build.ts";
import { cdf1 } from "../formats/netcdf/build.ts";
import { folderWith, headgate } from "../support/command.ts";
import { monthly } from "../support/delivery.ts";
import { GOOD } from "../support/samples.ts";

const example = (path) => readFileSync(`examples/conventions/${path}`, "utf8");
const policyOf = (id) => `version: 1\nconventions: [${id}.yml]\ncollections: [{ match: "in/**", require: [${id}] }]\n`;
const brokenIn = ({ findings }, id) => findings.map(({ rule }) => rule).filter((rule) => rule.startsWith(`${id}.`));

function observation({ energy = 6.4, unit = "keV", ...keywords } = {}) {
  const main = { TELESCOP: "SURVEYOR", INSTRUME: "CAM", FILTER: "THIN", OBS_ID: "0042", EXPTIME: 100.5 };
  return fits(
    primary({ ...main, "DATE-OBS": "2024-03-01T10:00:00", ...keywords }),
    imageExtension({ EXTNAME: "SCI", BUNIT: "count s-1" }),
    binaryTable(
      { ENERGY: { form: "E", unit } },
      { rows: [[0.1], [energy]], keywords: { EXTNAME: "EVENTS", TIMESYS: "TT" } },
    ),
    binaryTable({ START: "D", STOP: "D" }, { rows: [[0, 1]], keywords: { EXTNAME: "GTI", TIMESYS: "TT" } }),
  );
}

const surveyor = (files) =>
  folderWith({
    "headgate.yml": policyOf("surveyor"),
    "surveyor.yml": example("surveyor/surveyor.yml"),
    "instruments.yml": example("surveyor/instruments.yml"),
    ...files,
  });
const OBSERVED = "sv_CAM_0042_20240301_v01.fits";

test("the FITS example holds a mission's files to it, in a check and in a sweep, until its table changes", async () => {
  const folder = surveyor({
    [`archive/in/a/${OBSERVED}`]: observation(),
    [`archive/in/b/${OBSERVED}`]: observation({ FILTER: "THICK", unit: "eV", energy: 6400 }),
    [`archive/in/c/${OBSERVED}`]: observation({ INSTRUME: "SPEC", energy: 1 }),
    "archive/other.fits": GOOD,
  });
  const run = (...args) => headgate(args, { cwd: folder.root });
  const { lines } = await run("check", "--format", "jsonl", "archive");
  expect(lines.map((verdict) => brokenIn(verdict, "surveyor"))).toEqual([
    [],
    ["surveyor.energy", "surveyor.energy"],
    ["surveyor.name", "surveyor.filter", "surveyor.grating"],
    [],
  ]);
  await run("sweep", "archive");
  expect(folder.verdict(`archive/in/c/${OBSERVED}`).findings).toEqual(lines[2].findings);
  folder.put("instruments.yml", example("surveyor/instruments.yml").replace("THIN, ", ""));
  expect((await run("sweep", "archive")).lines.at(-1)).toMatchObject({ listed: 4, checked: 3, changed: 1 });
});

test("rules, explain and --profile know a policy's conventions", async () => {
  const folder = surveyor({ "a.fits": GOOD });
  const policy = ["--policy", folder.path("headgate.yml")];
  expect((await headgate(["rules", "surveyor", "--format", "jsonl", ...policy])).lines).toContainEqual({
    id: "surveyor.energy",
    profile: "surveyor",
    severity: "error",
    tier: "deep",
    summary: expect.stringMatching(
      /^The column ENERGY of the HDU EVENTS holds values not below 0.1, .* and has the units keV\.$/,
    ),
    cites: "Surveyor Data Handbook",
  });
  expect((await headgate(["explain", "surveyor.scratch", ...policy])).stdout).toContain(
    "Remove the pipeline's scratch",
  );
  expect(await headgate(["check", "--profile", "surveyor", ...policy, folder.path("a.fits")])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("[surveyor.extensions"),
  });
  expect(await headgate(["check", "--profile", "surveyor", folder.path("a.fits")])).toMatchObject({
    code: 2,
    stdout: "",
  });
});

test("the CMIP6 example, on tables in the published layout", async () => {
  const attributes = {
    ...{ mip_era: "CMIP6", activity_id: "CMIP", institution_id: "LAB", source_id: "M-1", experiment_id: "amip" },
    ...{ variant_label: "r1i1p1f1", table_id: "Amon", variable_id: "tas", grid_label: "gn", frequency: "mon" },
    ...{ nominal_resolution: "100 km", tracking_id: "hdl:21.14100/1", Conventions: "CF-1.7" },
  };
  const file = (amendment = "") =>
    cdf1(
      `time = 2; / ${Object.entries(attributes)
        .map(([name, value]) => `${name}="${value}"`)
        .join(" ")}
      / realization_index=1 initialization_index=1 physics_index=1 forcing_index=1
      double time(time) units="days since 2000-01-01" : 15 45
      float tas(time) units="K" standard_name="air_temperature"`,
      amendment,
    );
  const CV = {
    required_global_attributes: Object.keys(attributes),
    source_id: { "M-1": { institution_id: ["LAB"] } },
    ...{
      experiment_id: { amip: {} },
      activity_id: { CMIP: "" },
      grid_label: { gn: "" },
      nominal_resolution: ["100 km"],
    },
  };
  const tas = { frequency: "mon", units: "K", standard_name: "air_temperature" };
  const folder = folderWith({
    "headgate.yml": policyOf("cmip6"),
    "cmip6.yml": example("cmip6/cmip6.yml"),
    "Tables/CMIP6_CV.json": JSON.stringify({ CV }),
    "Tables/CMIP6_Amon.json": JSON.stringify({ variable_entry: { tas } }),
  });
  const policy = await loadPolicy(folder.path("headgate.yml"));
  const name =
    "in/CMIP6/CMIP/LAB/M-1/amip/r1i1p1f1/Amon/tas/gn/v20240301/tas_Amon_M-1_amip_r1i1p1f1_gn_200001-200002.nc";
  const broken = async (amendment) => brokenIn(await check({ name, bytes: file(amendment) }, { policy }), "cmip6");
  expect([policy.conventions, await broken(), await broken('/ physics_index=2; tas units="degC"')]).toEqual([
    ["cmip6"],
    [],
    ["cmip6.variant", "cmip6.units"],
  ]);
});

test("the guide's conventions are sound", async () => {
  const blocks = [...readFileSync("docs/conventions.md", "utf8").matchAll(/```yaml\n(.*?)```/gs)].map(([, text]) =>
    parse(text),
  );
  const rules = Object.assign({}, ...blocks.filter(({ version }) => !version).map((block) => block.rules ?? block));
  const folder = folderWith({
    "own.yml": JSON.stringify({
      ...blocks[0],
      fields: { version: String.raw`\d+` },
      rules: { ...rules, fields: undefined },
    }),
    "sites.txt": "north",
    "instruments.json": JSON.stringify({ sonde: { units: "K" } }),
  });
  const policy = await loadPolicy({ version: 1, conventions: [folder.path("own.yml")] });
  expect([policy.conventions, Object.keys(rules).length > 6]).toEqual([["buoys"], true]);
});

test("the library takes a policy as an object, and names the key of an error in it", async () => {
  const policy = { version: 1, collections: [{ match: "**", metadata: { OBJECT: { oneOf: ["Moon"] } } }] };
  expect((await check({ name: "a.fits", bytes: GOOD }, { policy })).findings[0].rule).toBe("policy.metadata");
  await expect(loadPolicy({ version: 1, collections: [{ match: "**", require: ["fist"] }] })).rejects.toThrow(
    'policy.collections.0.require.0: There is no profile "fist". Did you mean "fits"?',
  );
});

test("init writes a policy that works, and overwrites nothing", async () => {
  const folder = folderWith({ "a.fits": GOOD });
  const run = (...args) => headgate(args, { cwd: folder.root });
  expect([(await run("init")).code, (await run("check", "a.fits")).code]).toEqual([0, 0]);
  folder.put("headgate.yml", "mine");
  expect(await run("init", "a.fits")).toMatchObject({ code: 2, stderr: expect.stringContaining("is not overwritten") });
  expect([readFileSync(folder.path("headgate.yml"), "utf8"), folder.has("conventions")]).toEqual(["mine", false]);
});

test("init writes nothing from a file that it cannot read", async () => {
  const folder = folderWith({ "a.fits": GOOD, "b.txt": "?" });
  expect(await headgate(["init", "."], { cwd: folder.root })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("b.txt"),
  });
  expect([folder.has("headgate.yml"), folder.has("conventions")]).toEqual([false, false]);
});

const station = (site, year, more = "") =>
  cdf1(
    `time = 2; / project="Buoys {1}*" site="${site}" level=2 history="made"
    double time(time) units="days since ${year}-01-01" : 0 40; float sst(time) units="K"`,
    more,
  );

test.each([
  [
    {
      "sst_north_200001-200002_a.nc": station("north", 2000, "float extra(time)"),
      "sst_far_south_200101-200102_b.nc": station("far_south", 2001),
    },
    {
      name: { name: "sst_{site}_{start}-{end}_*.nc" },
      required: { attribute: ["project", "site", "level", "history"] },
      "value-project": { attribute: "project", equals: String.raw`Buoys \{1\}\*` },
      "value-level": { attribute: "level", equals: 2 },
      "variable-time": { variable: "time", dimensions: ["time"] },
      "variable-sst": { variable: "sst", units: "K", dimensions: ["time"] },
    },
  ],
  [
    { [OBSERVED]: observation() },
    expect.objectContaining({
      name: { name: "sv_{INSTRUME}_{OBS_ID}_{start}_v*.fits" },
      "events-energy": { hdu: "EVENTS", column: "ENERGY", units: "keV" },
    }),
  ],
  [
    { "north_x-y_200001_b.nc": station("north", 2000), "east_z_200101_b.nc": station("east", 2001) },
    expect.objectContaining({ name: { name: "{site}_*_{start}_b.nc" } }),
  ],
  [{ [NAME]: cef(), "O3_DC8_20190722_R1.ict": icartt(), "a.fits": GOOD }, expect.any(Object)],
])("init drafts a convention that its files pass (%#)", async (files, rules) => {
  const folder = folderWith(files);
  const run = (...args) => headgate([...args, ...Object.keys(files)], { cwd: folder.root });
  expect((await run("init")).code).toBe(0);
  expect(parse(readFileSync(folder.path("conventions/archive.yml"), "utf8")).rules).toEqual(rules);
  for (const { profiles } of (await run("check", "--format", "jsonl")).lines)
    expect(profiles.at(-1)).toEqual({ id: "archive", status: "pass", chosenBy: "required" });
});

test("a folder of headers that the policy names serves a CEF file's INCLUDE, and is part of its ruleset", async () => {
  const policy = (path) => `version: 1\ncollections:\n  - match: "**"\n    options: { cef.include-folder: ${path} }\n`;
  const file = cef({ variables: ['INCLUDE = "time.ceh"'], data: ["2005-06-10T00:00:01Z $"] });
  const folder = folderWith({ "p/headgate.yml": policy("headers"), "p/headers/time.ceh": TIME, [NAME]: file });
  const run = () => headgate(["check", "--format", "jsonl", "--policy", "p/headgate.yml", NAME], { cwd: folder.root });
  const [before] = (await run()).lines;
  folder.put("p/headers/time.ceh", TIME.replace("ISO_TIME", "FLOAT"));
  const [after] = (await run()).lines;
  expect([before.status, after.status, before.validator.ruleset === after.validator.ruleset]).toEqual([
    "pass",
    "fail",
    false,
  ]);
  folder.put("p/headgate.yml", policy("absent"));
  expect(await run()).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/headgate.yml:4: .*absent, which is not there/),
  });
});

test("a table of standard names that the policy names takes the place of the built-in one", async () => {
  const entry = (name, units) => `<entry id="${name}"><canonical_units>${units}</canonical_units></entry>`;
  const entries = entry("time", "s") + entry("latitude", "degree_north") + entry("air_warmth", "K");
  const folder = folderWith({
    "own.yml": 'version: 1\ncollections:\n  - match: "**"\n    options: { cf.standard-name-table: names.xml }\n',
    "names.xml": `<?xml version="1.0"?>\n<standard_name_table><version_number>300</version_number>${entries}</standard_name_table>`,
    "new.nc": monthly(1, 'tas standard_name="air_warmth"'),
    "old.nc": monthly(1),
  });
  const statuses = async (...args) =>
    (await headgate(["check", "--format", "jsonl", ...args, "new.nc", "old.nc"], { cwd: folder.root })).lines.map(
      ({ status }) => status,
    );
  expect([await statuses(), await statuses("--policy", "own.yml")]).toEqual([
    ["fail", "pass"],
    ["pass", "fail"],
  ]);
});

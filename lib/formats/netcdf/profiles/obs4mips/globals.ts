import { didYouMean } from "../../../../util/nearest.ts";
import { grouped, listed, quoted } from "../../../../util/words.ts";
import { wordsOf } from "../../attribute.ts";
import { choices, lacking, named, unlessDeclaresCf, unlessWordOf, wrongValue } from "../../rule.ts";
import { REGIONS } from "../../vocabulary/cf-names.ts";
import { unlessStamp } from "../stamps.ts";
import { declaredOds, LATEST_ODS } from "./edition.ts";
import type { Obs } from "./model.ts";
import { CMOR_TABLES, for2012, forOds, ODS_2, rule, section, warningUnderOds } from "./rule.ts";

const FREQUENCIES = {
  old: wordsOf("yr mon monClim day 6hr 3hr subhr fx"),
  ods: wordsOf("1hr 1hrCM 1hrPt 3hr 3hrPt 6hr 6hrPt day dec fx mon monC monPt subhrPt yr yrPt"),
};
const MODEL_ATTRIBUTES =
  wordsOf(`experiment experiment_id forcing realization initialization_method physics_version branch_time
  parent_experiment parent_experiment_id parent_experiment_rip`);
const REALMS = wordsOf("aerosol atmos atmosChem land landIce ocean ocnBgchem seaIce");
const PRODUCTS = wordsOf("observations reanalysis derived site-observations site-collection");
const SOURCE_TYPES = wordsOf("satellite_retrieval satellite_blended gridded_insitu insitu reanalysis AI_upscaling");
const RESOLUTIONS = [
  ...[0.5, 1, 2.5, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10000].map((km) => `${km} km`),
  "1x1 degree",
  "site",
  "site-collection",
];
const TRACKING_ID = /^(hdl:21\.14102\/)?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

function requiredBy({ ods }: Obs): string[] {
  const common = "contact creation_date frequency tracking_id";
  if (ods === undefined) return wordsOf(`${common} institute_id`);
  return wordsOf(`${common} data_specs_version grid grid_label institution_id license nominal_resolution product realm source_id variable_id
    ${ods >= 1 ? "institution variant_label" : ""}
    ${ods >= 6 ? "has_aux_unc processing_code_location references region source source_type source_version_number" : ""}`);
}

function expectedBy({ ods, root, isSite }: Obs): string[] {
  if (ods === undefined)
    return wordsOf("data_structure institution mip_specs product realm source source_id source_type");
  if (ods < 6) return wordsOf("table_id region source source_type");
  return wordsOf(`table_id source_data_url source_label dataset_contributor ${root.text("has_aux_unc") === "TRUE" ? "aux_uncertainty_id" : ""}
    ${isSite ? "site_id site_location" : ""}`);
}

export const netcdf3 = rule({
  id: "obs4mips.netcdf3",
  severity: "error",
  ...for2012("The file is netCDF-3: classic or 64-bit offset."),
  cites: section("1"),
  fix: "Convert it with `nccopy -k classic`. If it follows ODS 2, say so in data_specs_version.",
  *check({ file: { container } }) {
    if (container !== "CDF-1" && container !== "CDF-2")
      yield { message: `The file is ${container}, but the obs4MIPs requirements of 2012 ask for netCDF-3.` };
  },
});

export const conventions = rule({
  id: "obs4mips.conventions",
  severity: "error",
  summary: "Conventions names a version of CF.",
  cites: section("1"),
  fix: 'Set the global attribute Conventions, as in "CF-1.7 ODS-2.1".',
  check: ({ file }) => unlessDeclaresCf(file, "obs4MIPs", "CF-1.7"),
});

export const fileSize = rule({
  id: "obs4mips.file-size",
  severity: "warning",
  tier: "name",
  ...for2012("The file is smaller than 2 GiB."),
  cites: section("1"),
  fix: "Split the series into several files by time.",
  *check({ file }) {
    const size = file.classic?.size ?? file.storedSize;
    if (size >= 2 ** 31) yield { message: `The file has ${grouped(size)} bytes, but should stay below 2 GiB.` };
  },
});

export const oneVariable = rule({
  id: "obs4mips.one-variable",
  severity: "error",
  ...warningUnderOds("The file holds one physical variable, with any counts and uncertainties of it."),
  cites: section("1"),
  fix: "Write each physical variable to a file of its own.",
  *check({ fields, physical }) {
    if (fields.length === 0)
      yield { message: "The file holds no field: it has no numeric variable other than coordinates and bounds." };
    if (physical.length > 1)
      yield {
        message: `The file holds the physical variables ${named(physical)}, but may hold only one.`,
        where: physical[1]?.where,
      };
  },
});

export const project = rule({
  id: "obs4mips.project",
  severity: "error",
  summary: "project_id, or under ODS 2 activity_id, is obs4MIPs.",
  cites: CMOR_TABLES,
  fix: 'Set the global attribute to "obs4MIPs".',
  *check({ root, ods, edition }) {
    const name = ods === undefined ? "project_id" : "activity_id";
    if (root.lower(name) !== "obs4mips")
      yield wrongValue(root.attr(name), `under the obs4MIPs edition ${edition} it must be "obs4MIPs".`);
  },
});

export const globalRequired = rule({
  id: "obs4mips.global-required",
  severity: "error",
  summary: "The global attributes that the edition requires are there.",
  cites: CMOR_TABLES,
  fix: "Add the global attribute. CMOR writes them all from its input file.",
  check: (obs) => lacking(obs.root, requiredBy(obs), `which the obs4MIPs edition ${obs.edition} requires`),
});

export const globalExpected = rule({
  id: "obs4mips.global-expected",
  severity: "warning",
  summary: "The further global attributes that the edition expects are there.",
  cites: CMOR_TABLES,
  fix: "Add the global attribute.",
  check: (obs) => lacking(obs.root, expectedBy(obs), `which the obs4MIPs edition ${obs.edition} expects`),
});

export const frequency = rule({
  id: "obs4mips.frequency",
  severity: "error",
  summary: "frequency is one of the edition's words.",
  cites: CMOR_TABLES,
  fix: 'Use the listed word, such as "mon" or "day".',
  *check({ root, ods }) {
    if (root.numbers("frequency").length > 0)
      yield wrongValue(root.attr("frequency"), 'it must be a word, such as "mon".');
    yield* unlessWordOf(root.attr("frequency"), ods === undefined ? FREQUENCIES.old : FREQUENCIES.ods);
  },
});

export const modelAttributes = rule({
  id: "obs4mips.model-attributes",
  severity: "warning",
  ...for2012("The attributes that describe a model run are gone."),
  cites: section("4"),
  fix: "Remove them, as `ncatted -a NAME,global,d,,` does.",
  *check({ root }) {
    const left = MODEL_ATTRIBUTES.filter((name) => root.has(name));
    if (left.length > 0)
      yield {
        message: `The file has global attributes that describe a model run, and not observations: ${listed(left)}.`,
        where: { attribute: left[0] },
      };
  },
});

export const singleValue = rule({
  id: "obs4mips.single-value",
  severity: "warning",
  ...for2012("Each global attribute has one value."),
  cites: section("4"),
  fix: "Write one attribute for each value, or one text.",
  *check({ root }) {
    for (const { name, type, length } of root.attributes.values())
      if (type !== "char" && length > 1) yield wrongValue(root.attr(name), "a global attribute should have one value.");
  },
});

export const identifiers = rule({
  id: "obs4mips.identifiers",
  severity: "warning",
  summary: "tracking_id is a UUID, and in the edition of 2012 creation_date is written YYYY-MM-DDThh:mm:ssZ.",
  cites: CMOR_TABLES,
  fix: "Give each file a new UUID, as `uuidgen` makes, and write its creation time in UTC.",
  *check({ root, ods }) {
    if (root.has("tracking_id") && !TRACKING_ID.test(root.text("tracking_id") ?? ""))
      yield wrongValue(root.attr("tracking_id"), 'it should be a UUID, with or without "hdl:21.14102/" before it.');
    if (ods === undefined) yield* unlessStamp(root, "creation_date");
  },
});

export const tableAgrees = rule({
  id: "obs4mips.table-agrees",
  severity: "warning",
  summary: "table_id names a table that holds the field, and frequency and realm are that table's.",
  cites: CMOR_TABLES,
  fix: "Name the table that the variable comes from, with its frequency and realm.",
  *check({ root, row, table, tables, frequency: stated, ods }) {
    if (!row) return;
    const holders = new Set(tables.rowsByName.get(row.name)?.map((each) => each.table));
    if (table && !holders.has(table))
      yield wrongValue(root.attr("table_id"), `\`${row.name}\` is not in that table: it is in ${listed(holders)}.`);
    // The table A1hr gives most of its rows the frequency 3hr.
    const isKnown =
      (ods === undefined ? FREQUENCIES.old : FREQUENCIES.ods).includes(stated) &&
      !(row.table === "A1hr" && stated.startsWith("1hr"));
    if (isKnown && row.frequency && stated !== row.frequency)
      yield wrongValue(root.attr("frequency"), `table ${row.table} has "${row.frequency}" for \`${row.name}\`.`);
    const realms = root.words("realm");
    if (realms.length > 0 && row.realm && !wordsOf(row.realm).some((realm) => realms.includes(realm))) {
      yield wrongValue(root.attr("realm"), `table ${row.table} has "${row.realm}" for \`${row.name}\`.`);
    }
  },
});

export const odsVersion = rule({
  id: "obs4mips.ods-version",
  severity: "warning",
  ...forOds("data_specs_version is from 2.0 to 2.6, and Conventions names the same ODS version."),
  cites: ODS_2,
  fix: 'Give the same version in both, as in data_specs_version = "2.6" and Conventions = "CF-1.12 ODS-2.6".',
  *check({ file, root, edition }) {
    const { specs, token } = declaredOds(file);
    const applied = `The rules of ${edition} were applied.`;
    if (root.has("data_specs_version") && (specs === undefined || specs > LATEST_ODS))
      yield wrongValue(root.attr("data_specs_version"), `the known versions are 2.0 to 2.${LATEST_ODS}. ${applied}`);
    else if (specs === undefined && (token ?? 0) > LATEST_ODS)
      yield wrongValue(root.attr("Conventions"), `the known versions are 2.0 to 2.${LATEST_ODS}. ${applied}`);
    if (root.has("Conventions") && token === undefined)
      yield wrongValue(root.attr("Conventions"), `it should also name the ODS version. ${applied}`);
    else if (token !== undefined && specs !== undefined && token !== specs)
      yield wrongValue(root.attr("Conventions"), `${root.attr("data_specs_version").quote}. ${applied}`);
  },
});

export const odsCreationDate = rule({
  id: "obs4mips.ods-creation-date",
  severity: "error",
  ...forOds("creation_date is written YYYY-MM-DDThh:mm:ssZ."),
  cites: ODS_2,
  fix: 'Write the time in UTC, as in "2024-05-01T12:00:00Z".',
  check: ({ root }) => unlessStamp(root, "creation_date"),
});

export const odsVocabulary = rule({
  id: "obs4mips.ods-vocabulary",
  severity: "error",
  ...forOds("realm, product and has_aux_unc have the words of the controlled vocabularies."),
  cites: ODS_2,
  fix: "Use one of the listed words, with its capitals.",
  *check({ root }) {
    const odd = root.words("realm").find((realm) => !REALMS.includes(realm));
    if (odd)
      yield wrongValue(root.attr("realm"), `each of its words must be ${choices(REALMS)}.${didYouMean(odd, REALMS)}`);
    yield* unlessWordOf(root.attr("product"), PRODUCTS);
    yield* unlessWordOf(root.attr("has_aux_unc"), ["TRUE", "FALSE"]);
  },
});

export const odsOpenVocabulary = rule({
  id: "obs4mips.ods-open-vocabulary",
  severity: "warning",
  ...forOds("source_type, grid_label, nominal_resolution and region have known words, from lists that still grow."),
  cites: ODS_2,
  fix: "Use a listed word, or ask the obs4MIPs project to register the new one.",
  *check({ root }) {
    yield* unlessWordOf(root.attr("source_type"), SOURCE_TYPES);
    yield* unlessWordOf(root.attr("nominal_resolution"), RESOLUTIONS);
    if (!/^(gm|g(n|r[1-9]?)[agz]?|site(-.+)?)$/.test(root.text("grid_label") ?? "gn"))
      yield wrongValue(
        root.attr("grid_label"),
        'it should be a label such as "gn", "gr", "gr1", "gnz", "gm" or "site".',
      );
    const odd = root
      .text("region")
      ?.split(/[\s,]+/)
      .find((region) => region !== "" && !REGIONS.has(region));
    if (odd) yield wrongValue(root.attr("region"), `${quoted(odd)} is not in ${REGIONS.source}.${REGIONS.hint(odd)}`);
  },
});

export const odsSourceId = rule({
  id: "obs4mips.ods-source-id",
  severity: "error",
  ...forOds("source_id has only ASCII letters, digits and hyphens."),
  cites: ODS_2,
  fix: 'Put hyphens in place of the other characters, as in "GPCP-2-3".',
  *check({ root }) {
    const odd = /[^A-Za-z0-9-]/u.exec(root.text("source_id") ?? "");
    if (odd)
      yield wrongValue(
        root.attr("source_id"),
        `it holds ${quoted(odd[0])}, and may hold only letters, digits and hyphens.`,
      );
  },
});

export const odsVariableId = rule({
  id: "obs4mips.ods-variable-id",
  severity: "error",
  ...forOds("variable_id is the name of a field of the file."),
  cites: ODS_2,
  fix: "Give the variable and variable_id the same name.",
  *check({ root, fields }) {
    if (root.has("variable_id") && !fields.some(({ name }) => name === root.text("variable_id"))) {
      yield wrongValue(
        root.attr("variable_id"),
        `the file has no such field${fields.length > 0 ? `: it has ${named(fields)}` : ""}.`,
      );
    }
  },
});

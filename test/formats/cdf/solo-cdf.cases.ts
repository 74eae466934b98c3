import { testRule } from "../../support/test-rule.ts";
import { testNames } from "../shared/solo-names.ts";
import { typed } from "./build.ts";
import { changing, flag, OLD_TIME, SCALAR, solo, TIME } from "./samples.ts";

const { globals, variable, attributes } = changing(solo);
const good = solo();
const [ERROR, WARNING, INFO] = ["error", "warning", "info"].map((severity) => ({ severity }));
const rule = (id, valid, ...invalid) => testRule(`solo-cdf.${id}`, { valid: [good, ...valid], invalid });
const without = (name, attribute, more) =>
  attributes(name, { [attribute]: undefined }, { where: { variable: name, attribute }, ...more });
const nameOf = (middle) => ({ name: `solo_${middle}.cdf` });
const L1 = nameOf("L1_mag-rtn_20220331_V01");
const L0 = nameOf("L0_mag-rtn_0702032362_V01");
const FREE = nameOf("L2_mag-rtn_20220331_V01_test");

testNames("solo-cdf", ".cdf", (name) => ({ ...good, name }));

rule("cdf-version", [solo({ options: { version: [3, 7] } })], solo({ options: { version: [3, 6] }, alone: true }));
rule(
  "global-required",
  [],
  globals({ SOOP_NAME: undefined }, { ...ERROR, alone: true }),
  globals({ OBS_ID: "\0" }, { says: "blank" }),
  globals({ MODS: undefined }, { ...L0, ...WARNING }),
);
rule(
  "global-type",
  [],
  globals({ TIME_MIN: typed("REAL8", 2_459_669.5) }, { ...ERROR, alone: true }),
  globals({ Orbit: typed("INT4", 1) }, WARNING),
);
rule(
  "source-name",
  [globals({ Source_name: "SolO>Solar Orbiter" })],
  globals({ Source_name: "SO>Solar Orbiter" }, { alone: true }),
);
rule("default-values", [], globals({ Mission_group: "SOLO" }));
rule(
  "level",
  [],
  globals({ LEVEL: "L1>Level 1 Data" }, ERROR),
  globals({ LEVEL: "L2" }, ERROR),
  globals({ LEVEL: "L2>Level two" }, INFO),
  solo({ ...L0, ...ERROR }),
);
rule(
  "descriptor",
  [globals({ Descriptor: "MAG>Magnetometer" })],
  globals({ Descriptor: "MAG-SRF>Other" }, ERROR),
  globals({ Descriptor: "MAG>M", Data_product: "X>Y" }, WARNING),
);
rule("data-product", [], globals({ Data_product: "RTN" }, ERROR), globals({ Data_product: "SRF>Other" }, WARNING));
rule("instrument", [], globals({ Instrument: "MAG" }), globals({ Instrument: "SWA>Other" }));
rule(
  "data-version",
  [globals({ Data_version: "1" })],
  globals({ Data_version: "02" }, ERROR),
  globals({ Data_version: "1.0" }, ERROR),
  globals({ Data_version: "00" }, { ...nameOf("L2_mag-rtn_20220331_V00"), ...WARNING }),
);
rule("skeleton-version", [globals({ Skeleton_version: "01" })], globals({ Skeleton_version: "00" }));
rule("logical-source", [globals({ Logical_source: "solo_l2_mag-rtn" })], globals({ Logical_source: "solo_L2_mag" }));
rule(
  "logical-file-id",
  [globals({ Logical_file_id: "solo_l2_mag-rtn_20220331_v01.cdf" })],
  globals({ Logical_file_id: "other" }),
);
rule(
  "free-field",
  [globals({ Free_field: "TEST>A test" }, FREE)],
  solo({ ...FREE, alone: true }),
  globals({ Free_field: "NORM>Normal" }, FREE),
);
rule(
  "generation-date",
  [globals({ Generation_date: "2022-04-01T12:00:00.5Z" })],
  globals({ Generation_date: "20220401" }, { alone: true }),
);
rule(
  "time-format",
  [],
  globals({ TIME_MIN: "2459669.5" }, { says: "Julian day of 2022-03-31T00:00:00", alone: true }),
  globals({ TIME_MIN: "2022-03-31T00:02:01" }, { says: "after" }),
);
rule(
  "name-start",
  [globals({ TIME_MIN: "2022-03-30T23:00:00" }), solo(L0)],
  globals({ TIME_MIN: "2022-03-30T22:59:59" }, { alone: true }),
);
rule(
  "name-stop",
  [globals({ TIME_MAX: "2022-04-01T00:59:59" }), solo(nameOf("L2_mag-rtn_20220331T0000-20220331T0002_V01"))],
  globals({ TIME_MAX: "2022-04-01T01:00:00" }),
  solo(nameOf("L2_mag-rtn_20220331T0000-20220331T0003_V01")),
);
rule(
  "time-span",
  [globals({ TIME_MAX: "2022-03-31T00:01:59" })],
  globals({ TIME_MAX: "2022-03-31T00:01:58" }, { depth: "header" }),
  globals({ TIME_MIN: "2022-03-31T00:00:02" }),
);
rule(
  "campaign",
  [globals({ OBS_ID: "SMAG_060A_LS4_111_mACv_111" })],
  globals({ SOOP_NAME: ["A", "B"] }),
  globals({ OBS_ID: "SMAG_060A" }),
);
rule("parents", [], globals({ Parents: "solo_L1_mag_20220331_V01.cdf" }));
rule(
  "epoch",
  [solo({ variables: { EPOCH: undefined, Epoch: TIME } })],
  variable("EPOCH", undefined),
  variable("EPOCH", OLD_TIME),
  variable("EPOCH_1", OLD_TIME),
);
const second = (name) => solo({ variables: { [name]: TIME, B: { attributes: { DEPEND_0: name } } } });
rule("epoch-first", [second("EPOCH_1")], second("TIME"), variable("R", { ...SCALAR, r: true }));
rule("variable-name", [], variable("Speed", SCALAR, { alone: true }));
rule("variable-name-length", [variable("X".repeat(63), SCALAR)], variable("X".repeat(64), SCALAR, { alone: true }));
rule("scet", [variable("SCET", SCALAR, L1)], solo(L1), variable("SCET", flag("UINT1", 255), L1));
rule("acquisition-time", [variable("ACQUISITION_TIME", SCALAR, L1)], solo(L1));
rule(
  "quality-variables",
  [],
  variable("QUALITY_FLAG", undefined, ERROR),
  variable("QUALITY_BITMASK", flag("UINT1", 255), ERROR),
  variable("QUALITY_FLAG", { varies: false }, WARNING),
);
rule(
  "quality-per-epoch",
  [
    solo({
      variables: { EPOCH_1: TIME, QUALITY_FLAG_1: flag("UINT1", 255), QUALITY_BITMASK_1: flag("UINT2", 65_535) },
    }),
  ],
  second("EPOCH_1"),
);
rule(
  "quality-values",
  [variable("QUALITY_FLAG", { records: [0, 4, 255] })],
  variable("QUALITY_FLAG", { records: [0, 5, 6] }, { where: { record: 2 }, count: 2 }),
);
rule("optional-variables", [variable("JULIAN_DAY", SCALAR)], variable("SBM_FLAG", SCALAR));
rule(
  "istp-variable-attributes",
  [without("LABELS", "FORMAT")],
  without("B", "UNITS", ERROR),
  attributes("B", { DEPEND_0: "X" }),
  attributes("B", { FILLVAL: "x" }),
);
rule("var-notes", [], without("B", "VAR_NOTES", ERROR), without("LABELS", "VAR_NOTES", WARNING));
rule("scale-range", [without("ENERGY", "SCALEMIN")], without("B", "SCALEMAX", { alone: true }));
rule("scale-type", [attributes("B", { SCALETYP: undefined, SCAL_PTR: "LABELS" })], without("ENERGY", "SCALETYP"));
const TIMED = { TIME_BASE: "0 AD", TIME_SCALE: "UTC", REFERENCE_POSITION: "Geoid" };
rule(
  "time-attributes",
  [variable("T", { type: "EPOCH", attributes: TIMED })],
  variable("T", OLD_TIME, ERROR),
  variable("SCET", SCALAR, WARNING),
);
rule(
  "text-length",
  [attributes("B", { FIELDNAM: "x".repeat(30) })],
  attributes("B", { FIELDNAM: "x".repeat(31) }, WARNING),
  attributes("B", { CATDESC: "x".repeat(81) }, INFO),
);
rule("unitless", [attributes("B", { UNITS: "unitless" })], attributes("B", { UNITS: " " }, { alone: true }));
rule("si-conversion", [], without("B", "SI_CONVERSION"), attributes("B", { SI_CONVERSION: "V>V" }));
const vector = (change, more) =>
  attributes(
    "B",
    { COORDINATE_SYSTEM: "RTN", TENSOR_ORDER: "1", REPRESENTATION_1: "LABELS", FRAME_ORIGIN: "Sun", ...change },
    more,
  );
rule(
  "vector-attributes",
  [vector(), vector({ TENSOR_ORDER: typed("INT4", 1), FRAME_VELOCITY: "Inertial" })],
  vector({ COORDINATE_SYSTEM: undefined }, WARNING),
  vector({ TENSOR_ORDER: "2" }, { says: "REPRESENTATION_2" }),
  vector({ REPRESENTATION_1: "ENERGY" }, { says: "has 2" }),
  vector({ FRAME_VELOCITY: "Sun" }),
  vector({ FRAME_ORIGIN: undefined }, INFO),
);

import { testRule } from "../../support/test-rule.ts";
import { testNames } from "../shared/solo-names.ts";
import { typed } from "./build.ts";
import { changing, flag, OLD_TIME, SCALAR, solo, TIME } from "./samples.ts";

const { globals, variable, attributes } = changing(solo);
const good = solo();
const without = (name, attribute) => attributes(name, { [attribute]: undefined });
const nameOf = (middle) => ({ name: `solo_${middle}.cdf` });
const L1 = nameOf("L1_mag-rtn_20220331_V01");
const L0 = nameOf("L0_mag-rtn_0702032362_V01");
const FREE = nameOf("L2_mag-rtn_20220331_V01_test");

testNames("solo-cdf", ".cdf", good.file);

testRule("solo-cdf.cdf-version", {
  valid: [good, solo({ options: { version: [3, 7] } })],
  invalid: [{ file: solo({ options: { version: [3, 6] } }), alone: true }],
});
testRule("solo-cdf.global-required", {
  valid: [good],
  invalid: [
    { file: globals({ SOOP_NAME: undefined }), severity: "error", alone: true },
    { file: globals({ OBS_ID: "\0" }), says: "blank" },
    { file: globals({ MODS: undefined }, L0), severity: "warning" },
  ],
});
testRule("solo-cdf.global-type", {
  valid: [good],
  invalid: [
    { file: globals({ TIME_MIN: typed("REAL8", 2_459_669.5) }), severity: "error", alone: true },
    { file: globals({ Orbit: typed("INT4", 1) }), severity: "warning" },
  ],
});
testRule("solo-cdf.source-name", {
  valid: [good, globals({ Source_name: "SolO>Solar Orbiter" })],
  invalid: [{ file: globals({ Source_name: "SO>Solar Orbiter" }), alone: true }],
});
testRule("solo-cdf.default-values", {
  valid: [good],
  invalid: [globals({ Mission_group: "SOLO" })],
});
testRule("solo-cdf.level", {
  valid: [good],
  invalid: [
    { file: globals({ LEVEL: "L1>Level 1 Data" }), severity: "error" },
    { file: globals({ LEVEL: "L2" }), severity: "error" },
    { file: globals({ LEVEL: "L2>Level two" }), severity: "info" },
    { file: solo(L0), severity: "error" },
  ],
});
testRule("solo-cdf.descriptor", {
  valid: [good, globals({ Descriptor: "MAG>Magnetometer" })],
  invalid: [
    { file: globals({ Descriptor: "MAG-SRF>Other" }), severity: "error" },
    { file: globals({ Descriptor: "MAG>M", Data_product: "X>Y" }), severity: "warning" },
  ],
});
testRule("solo-cdf.data-product", {
  valid: [good],
  invalid: [
    { file: globals({ Data_product: "RTN" }), severity: "error" },
    { file: globals({ Data_product: "SRF>Other" }), severity: "warning" },
  ],
});
testRule("solo-cdf.instrument", {
  valid: [good],
  invalid: [globals({ Instrument: "MAG" }), globals({ Instrument: "SWA>Other" })],
});
testRule("solo-cdf.data-version", {
  valid: [good, globals({ Data_version: "1" })],
  invalid: [
    { file: globals({ Data_version: "02" }), severity: "error" },
    { file: globals({ Data_version: "1.0" }), severity: "error" },
    { file: globals({ Data_version: "00" }, nameOf("L2_mag-rtn_20220331_V00")), severity: "warning" },
  ],
});
testRule("solo-cdf.skeleton-version", {
  valid: [good, globals({ Skeleton_version: "01" })],
  invalid: [globals({ Skeleton_version: "00" })],
});
testRule("solo-cdf.logical-source", {
  valid: [good, globals({ Logical_source: "solo_l2_mag-rtn" })],
  invalid: [globals({ Logical_source: "solo_L2_mag" })],
});
testRule("solo-cdf.logical-file-id", {
  valid: [good, globals({ Logical_file_id: "solo_l2_mag-rtn_20220331_v01.cdf" })],
  invalid: [globals({ Logical_file_id: "other" })],
});
testRule("solo-cdf.free-field", {
  valid: [good, globals({ Free_field: "TEST>A test" }, FREE)],
  invalid: [{ file: solo(FREE), alone: true }, globals({ Free_field: "NORM>Normal" }, FREE)],
});
testRule("solo-cdf.generation-date", {
  valid: [good, globals({ Generation_date: "2022-04-01T12:00:00.5Z" })],
  invalid: [{ file: globals({ Generation_date: "20220401" }), alone: true }],
});
testRule("solo-cdf.time-format", {
  valid: [good],
  invalid: [
    { file: globals({ TIME_MIN: "2459669.5" }), says: "Julian day of 2022-03-31T00:00:00", alone: true },
    { file: globals({ TIME_MIN: "2022-03-31T00:02:01" }), says: "after" },
  ],
});
testRule("solo-cdf.name-start", {
  valid: [good, globals({ TIME_MIN: "2022-03-30T23:00:00" }), solo(L0)],
  invalid: [{ file: globals({ TIME_MIN: "2022-03-30T22:59:59" }), alone: true }],
});
testRule("solo-cdf.name-stop", {
  valid: [
    good,
    globals({ TIME_MAX: "2022-04-01T00:59:59" }),
    solo(nameOf("L2_mag-rtn_20220331T0000-20220331T0002_V01")),
  ],
  invalid: [globals({ TIME_MAX: "2022-04-01T01:00:00" }), solo(nameOf("L2_mag-rtn_20220331T0000-20220331T0003_V01"))],
});
testRule("solo-cdf.time-span", {
  valid: [good, globals({ TIME_MAX: "2022-03-31T00:01:59" })],
  invalid: [
    { file: globals({ TIME_MAX: "2022-03-31T00:01:58" }), depth: "header" },
    globals({ TIME_MIN: "2022-03-31T00:00:02" }),
  ],
});
testRule("solo-cdf.campaign", {
  valid: [good, globals({ OBS_ID: "SMAG_060A_LS4_111_mACv_111" })],
  invalid: [globals({ SOOP_NAME: ["A", "B"] }), globals({ OBS_ID: "SMAG_060A" })],
});
testRule("solo-cdf.parents", {
  valid: [good],
  invalid: [globals({ Parents: "solo_L1_mag_20220331_V01.cdf" })],
});
testRule("solo-cdf.epoch", {
  valid: [good, solo({ variables: { EPOCH: undefined, Epoch: TIME } })],
  invalid: [variable("EPOCH", undefined), variable("EPOCH", OLD_TIME), variable("EPOCH_1", OLD_TIME)],
});
const second = (name) => solo({ variables: { [name]: TIME, B: { attributes: { DEPEND_0: name } } } });
testRule("solo-cdf.epoch-first", {
  valid: [good, second("EPOCH_1")],
  invalid: [second("TIME"), variable("R", { ...SCALAR, r: true })],
});
testRule("solo-cdf.variable-name", {
  valid: [good],
  invalid: [{ file: variable("Speed", SCALAR), alone: true }],
});
testRule("solo-cdf.variable-name-length", {
  valid: [good, variable("X".repeat(63), SCALAR)],
  invalid: [{ file: variable("X".repeat(64), SCALAR), alone: true }],
});
testRule("solo-cdf.scet", {
  valid: [good, variable("SCET", SCALAR, L1)],
  invalid: [solo(L1), variable("SCET", flag("UINT1", 255), L1)],
});
testRule("solo-cdf.acquisition-time", {
  valid: [good, variable("ACQUISITION_TIME", SCALAR, L1)],
  invalid: [solo(L1)],
});
testRule("solo-cdf.quality-variables", {
  valid: [good],
  invalid: [
    { file: variable("QUALITY_FLAG", undefined), severity: "error" },
    { file: variable("QUALITY_BITMASK", flag("UINT1", 255)), severity: "error" },
    { file: variable("QUALITY_FLAG", { varies: false }), severity: "warning" },
  ],
});
testRule("solo-cdf.quality-per-epoch", {
  valid: [
    good,
    solo({
      variables: { EPOCH_1: TIME, QUALITY_FLAG_1: flag("UINT1", 255), QUALITY_BITMASK_1: flag("UINT2", 65_535) },
    }),
  ],
  invalid: [second("EPOCH_1")],
});
testRule("solo-cdf.quality-values", {
  valid: [good, variable("QUALITY_FLAG", { records: [0, 4, 255] })],
  invalid: [{ file: variable("QUALITY_FLAG", { records: [0, 5, 6] }), where: { record: 2 }, count: 2 }],
});
testRule("solo-cdf.optional-variables", {
  valid: [good, variable("JULIAN_DAY", SCALAR)],
  invalid: [variable("SBM_FLAG", SCALAR)],
});
testRule("solo-cdf.istp-variable-attributes", {
  valid: [good, without("LABELS", "FORMAT")],
  invalid: [
    { file: without("B", "UNITS"), where: { variable: "B", attribute: "UNITS" }, severity: "error" },
    attributes("B", { DEPEND_0: "X" }),
    attributes("B", { FILLVAL: "x" }),
  ],
});
testRule("solo-cdf.var-notes", {
  valid: [good],
  invalid: [
    { file: without("B", "VAR_NOTES"), where: { variable: "B", attribute: "VAR_NOTES" }, severity: "error" },
    {
      file: without("LABELS", "VAR_NOTES"),
      where: { variable: "LABELS", attribute: "VAR_NOTES" },
      severity: "warning",
    },
  ],
});
testRule("solo-cdf.scale-range", {
  valid: [good, without("ENERGY", "SCALEMIN")],
  invalid: [{ file: without("B", "SCALEMAX"), where: { variable: "B", attribute: "SCALEMAX" }, alone: true }],
});
testRule("solo-cdf.scale-type", {
  valid: [good, attributes("B", { SCALETYP: undefined, SCAL_PTR: "LABELS" })],
  invalid: [{ file: without("ENERGY", "SCALETYP"), where: { variable: "ENERGY", attribute: "SCALETYP" } }],
});
const TIMED = { TIME_BASE: "0 AD", TIME_SCALE: "UTC", REFERENCE_POSITION: "Geoid" };
testRule("solo-cdf.time-attributes", {
  valid: [good, variable("T", { type: "EPOCH", attributes: TIMED })],
  invalid: [
    { file: variable("T", OLD_TIME), severity: "error" },
    { file: variable("SCET", SCALAR), severity: "warning" },
  ],
});
testRule("solo-cdf.text-length", {
  valid: [good, attributes("B", { FIELDNAM: "x".repeat(30) })],
  invalid: [
    { file: attributes("B", { FIELDNAM: "x".repeat(31) }), severity: "warning" },
    { file: attributes("B", { CATDESC: "x".repeat(81) }), severity: "info" },
  ],
});
testRule("solo-cdf.unitless", {
  valid: [good, attributes("B", { UNITS: "unitless" })],
  invalid: [{ file: attributes("B", { UNITS: " " }), alone: true }],
});
testRule("solo-cdf.si-conversion", {
  valid: [good],
  invalid: [
    { file: without("B", "SI_CONVERSION"), where: { variable: "B", attribute: "SI_CONVERSION" } },
    attributes("B", { SI_CONVERSION: "V>V" }),
  ],
});
const vector = (change) =>
  attributes("B", {
    COORDINATE_SYSTEM: "RTN",
    TENSOR_ORDER: "1",
    REPRESENTATION_1: "LABELS",
    FRAME_ORIGIN: "Sun",
    ...change,
  });
testRule("solo-cdf.vector-attributes", {
  valid: [good, vector(), vector({ TENSOR_ORDER: typed("INT4", 1), FRAME_VELOCITY: "Inertial" })],
  invalid: [
    { file: vector({ COORDINATE_SYSTEM: undefined }), severity: "warning" },
    { file: vector({ TENSOR_ORDER: "2" }), says: "REPRESENTATION_2" },
    { file: vector({ REPRESENTATION_1: "ENERGY" }), says: "has 2" },
    vector({ FRAME_VELOCITY: "Sun" }),
    { file: vector({ FRAME_ORIGIN: undefined }), severity: "info" },
    {
      file: vector({ TENSOR_ORDER: "one" }),
      says: "not an order",
      where: { variable: "B", attribute: "TENSOR_ORDER" },
    },
    {
      file: vector({ REPRESENTATION_1: "AXES" }),
      says: "no variable of that name",
      where: { attribute: "REPRESENTATION_1" },
    },
  ],
});

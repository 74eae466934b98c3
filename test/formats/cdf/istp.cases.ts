import { testRule } from "../../support/test-rule.ts";
import { typed } from "./build.ts";
import { changing, istp, OLD_TIME, quantity, SCALAR, TIME, TIME_FILL, times, withVirtualEpoch } from "./samples.ts";

const { globals, variable, attributes } = changing(istp);
const good = istp();
const named = (name) => istp({ name });
const without = (name, attribute) => attributes(name, { [attribute]: undefined });
const real = (...values) => typed("REAL4", ...values);
const epochs = (records) => variable("EPOCH", { records });
const MASTER = { name: "demo_mag_l2_00000000_v01.cdf" };
const CLASSIC = { name: "GE_K0_SPHA_20220331_V01.CDF" };

testRule("istp.name-form", {
  valid: [
    good,
    ...[
      "a_b_c_2020366_v1.2.0.cdf",
      "a_b_c_d_20220331t1200-20220331t1300_v01.cdf",
      "a_b_c_20220331120000_v01.cdf",
      MASTER.name,
    ].map((name) => named(name)),
  ],
  invalid: [
    { file: named("a_b_c_2021366_v01.cdf"), says: "no real" },
    { file: named("a_b_20220331_v01.cdf"), says: "source" },
    { file: named("a_b_c_20220331.cdf"), says: "version" },
  ],
});
testRule("istp.name-characters", {
  valid: [good],
  invalid: [{ file: named("demo_mag_l2_20220331_v01 (1).cdf"), says: '"("' }],
});
testRule("istp.name-case", {
  valid: [good],
  invalid: [named("DEMO_mag_l2_20220331_v01.cdf")],
});
testRule("istp.name-codes", {
  valid: [good, istp(CLASSIC)],
  invalid: [
    { file: named("GE_K0_MFI_19930101_V01.CDF"), says: "descriptor MFI" },
    { file: named("AC_H0_MFI_19990101_V01.CDF"), says: "mission AC" },
  ],
});
testRule("istp.global-required", {
  valid: [good],
  invalid: [
    { file: globals({ TEXT: undefined, Text: "Words" }), says: "It has Text", alone: true },
    {
      file: globals({ PI_name: undefined, PI_NAME: "A", TEXT: undefined, Text: "B" }),
      says: "spelt differently",
      count: 2,
    },
    { file: globals({ PI_name: " \0" }), says: "blank", severity: "error" },
    { file: globals({ Data_version: " " }, MASTER), severity: "warning" },
  ],
});
testRule("istp.global-type", {
  valid: [good, globals({ Orbit: typed("INT4", 1) })],
  invalid: [
    { file: globals({ Data_version: typed("INT4", 1) }), severity: "error", alone: true },
    { file: globals({ MODS: real(1) }), severity: "warning" },
  ],
});
testRule("istp.global-recommended", {
  valid: [good],
  invalid: [
    { file: globals({ Mission_group: undefined }), says: "CDAWeb" },
    { file: globals({ DOI: [], MODS: undefined }), severity: "info", count: 2 },
  ],
});
testRule("istp.short-long", {
  valid: [good, globals({ Descriptor: "MAG > Magnetometer" })],
  invalid: [
    { file: globals({ Descriptor: "MAG>" }), severity: "error" },
    { file: globals({ Project: "LWS" }), severity: "warning" },
    { file: globals({ Data_type: "fast_l2_des-moms" }), severity: "warning" },
  ],
});
testRule("istp.single-entry", {
  valid: [good],
  invalid: [globals({ Mission_group: ["A", "B"] })],
});
testRule("istp.logical-file-id", {
  valid: [
    good,
    globals({ Logical_file_id: "DEMO_MAG_L2_20220331_V01.CDF" }),
    globals({ Logical_file_id: "other" }, MASTER),
  ],
  invalid: [{ file: globals({ Logical_file_id: "demo_mag_l2_20220331_v02" }), alone: true }],
});
testRule("istp.logical-source", {
  valid: [good, globals({ Logical_source: "DEMO_MAG_L2" })],
  invalid: [globals({ Logical_source: "demo_mag_l1" })],
});
testRule("istp.logical-source-parts", {
  valid: [good, globals({ Logical_source: "demo_l2_mag" })],
  invalid: [globals({ Descriptor: "FGM>Fluxgate" })],
});
testRule("istp.data-version", {
  valid: [good, globals({ Data_version: "v1.0" })],
  invalid: [globals({ Data_version: "1.1" })],
});
testRule("istp.discipline", {
  valid: [good, globals({ Discipline: "Solar Physics> Radio Observations" })],
  invalid: [globals({ Discipline: "Physics" })],
});
testRule("istp.instrument-type", {
  valid: [good],
  invalid: [
    { file: globals({ Instrument_type: "Particles (Space)" }), says: "Did you mean" },
    globals({ Instrument_type: new Array(6).fill("Engineering") }),
  ],
});
testRule("istp.generation-date", {
  valid: [good, globals({ Generation_date: "2022-04-01T12:00:00Z" })],
  invalid: [globals({ Generation_date: "20220431" })],
});
const linked = (count) =>
  Object.fromEntries(["HTTP_LINK", "LINK_TEXT", "LINK_TITLE"].map((name) => [name, new Array(count).fill("x")]));
testRule("istp.links", {
  valid: [good, globals(linked(5))],
  invalid: [globals(linked(6)), { file: globals({ HTTP_LINK: ["a", "b"] }), says: "equally" }],
});
testRule("istp.identifiers", {
  valid: [good],
  invalid: [globals({ DOI: "10.1000/182" }), globals({ spase_DatasetResourceID: "spase://DEMO" })],
});
testRule("istp.storage", {
  valid: [good, variable("B", { compression: 5 })],
  invalid: [istp({ options: { compression: 5 } })],
});
testRule("istp.identifier-characters", {
  valid: [good],
  invalid: [variable("MOM.P", SCALAR), globals({ "NUM CROSSING": "1" })],
});
testRule("istp.case-clash", {
  valid: [good],
  invalid: [
    { file: variable("Flux", SCALAR), severity: "error" },
    { file: globals({ Text: "x" }), severity: "warning" },
  ],
});
testRule("istp.epoch-present", {
  valid: [good, variable("EPOCH", OLD_TIME)],
  invalid: [variable("EPOCH", SCALAR)],
});
testRule("istp.epoch-form", {
  valid: [good, variable("EPOCH", OLD_TIME)],
  invalid: [
    { file: without("EPOCH", "MONOTON"), where: { variable: "EPOCH", attribute: "MONOTON" }, alone: true },
    attributes("EPOCH", { UNITS: "ms" }),
    attributes("EPOCH", { VAR_TYPE: "data" }),
    variable("EPOCH", { compression: 5 }),
    variable("EPOCH", { dimensions: [1] }),
  ],
});
testRule("istp.epoch-first", {
  valid: [good],
  invalid: [
    { file: variable("EPOCH", OLD_TIME), says: "leap" },
    { file: variable("R", { ...SCALAR, r: true }), says: "comes first" },
  ],
});
testRule("istp.epoch-monotonic", {
  valid: [
    good,
    epochs(times(2, 1, 0)),
    epochs([times(0), TIME_FILL + 1n, times(0)]),
    variable("EPOCH", {
      blocks: [
        [1, 1],
        [0, 0],
        [2, 2],
      ],
    }),
  ],
  invalid: [{ file: epochs(times(0, 2, 1)), where: { variable: "EPOCH", record: 3 }, alone: true }],
});
testRule("istp.epoch-values", {
  valid: [good],
  invalid: [
    { file: epochs(times(0, 0, 1)), says: "repeats" },
    { file: epochs([...times(0, 1), TIME_FILL]), says: "fill" },
    { file: epochs(times(2, 1, 0)), says: "MONOTON" },
  ],
});
testRule("istp.epoch-name-date", {
  valid: [good, epochs(times(-86_400, -60, 0)), epochs(times(86_399, 86_400, 90_000))],
  invalid: [
    { file: named("demo_mag_l2_20220401_v01.cdf"), depth: "header", says: "no record is of the date 20220401" },
    named("demo_mag_l2_20220330_v01.cdf"),
    { file: epochs(times(-86_401, 0, 60)), says: "more than a day before" },
  ],
});
testRule("istp.var-required", {
  valid: [good, variable("X", { type: "INT1", attributes: { VAR_TYPE: "ignore_data" } })],
  invalid: [
    { file: attributes("B", { CATDESC: " " }), says: "blank CATDESC", severity: "warning", alone: true },
    { file: without("B", "VAR_TYPE"), where: { variable: "B", attribute: "VAR_TYPE" }, alone: true },
    {
      file: istp({ variables: { X: { type: "INT1" }, Y: { type: "INT1" } } }),
      says: "VAR_TYPE, CATDESC and FIELDNAM of variables X and Y.",
      count: 6,
    },
  ],
});
testRule("istp.var-type", {
  valid: [good, attributes("B", { VAR_TYPE: "Data" })],
  invalid: [{ file: attributes("B", { VAR_TYPE: "support data" }), says: "Did you mean", alone: true }],
});
testRule("istp.var-kind", {
  valid: [good],
  invalid: [
    attributes("ENERGY", { VAR_TYPE: "metadata" }),
    attributes("LABELS", { VAR_TYPE: "support_data" }),
    variable("B", { varies: false }),
    variable("LABELS", { varies: true }),
  ],
});
testRule("istp.depend0-required", {
  valid: [good, attributes("B", { DEPEND_0: undefined, VIRTUAL: "true" }), withVirtualEpoch()],
  invalid: [
    { file: without("B", "DEPEND_0"), where: { variable: "B", attribute: "DEPEND_0" }, alone: true },
    { file: attributes("B", { DEPEND_0: " " }), says: "blank" },
  ],
});
testRule("istp.format-required", {
  valid: [good, without("EPOCH", "FORMAT"), attributes("B", { FORMAT: undefined, FORM_PTR: "LABELS" })],
  invalid: [
    { file: without("B", "FORMAT"), where: { variable: "B", attribute: "FORMAT" }, severity: "error", alone: true },
    {
      file: without("LABELS", "FORMAT"),
      where: { variable: "LABELS", attribute: "FORMAT" },
      severity: "warning",
      alone: true,
    },
  ],
});
testRule("istp.units-required", {
  valid: [good, attributes("B", { UNITS: " " }), attributes("B", { UNITS: undefined, UNIT_PTR: "LABELS" })],
  invalid: [{ file: without("ENERGY", "UNITS"), where: { variable: "ENERGY", attribute: "UNITS" }, alone: true }],
});
testRule("istp.fillval-required", {
  valid: [good, without("ENERGY", "FILLVAL")],
  invalid: [
    {
      file: without("EPOCH", "FILLVAL"),
      where: { variable: "EPOCH", attribute: "FILLVAL" },
      severity: "error",
      alone: true,
    },
    { file: variable("LABELS", { varies: true }), severity: "warning" },
  ],
});
testRule("istp.valid-range-required", {
  valid: [good, without("ENERGY", "VALIDMIN")],
  invalid: [
    { file: without("B", "VALIDMAX"), where: { variable: "B", attribute: "VALIDMAX" }, alone: true },
    { file: without("EPOCH", "VALIDMIN"), where: { variable: "EPOCH", attribute: "VALIDMIN" }, alone: true },
  ],
});
testRule("istp.display-type-required", {
  valid: [good],
  invalid: [
    { file: attributes("FLUX", { DISPLAY_TYPE: " " }), severity: "warning", alone: true },
    { file: without("B", "DISPLAY_TYPE"), where: { variable: "B", attribute: "DISPLAY_TYPE" }, alone: true },
  ],
});
testRule("istp.label-required", {
  valid: [good, without("EPOCH", "LABLAXIS")],
  invalid: [
    {
      file: without("FLUX", "LABLAXIS"),
      where: { variable: "FLUX", attribute: "LABLAXIS" },
      severity: "error",
      alone: true,
    },
    {
      file: without("ENERGY", "LABLAXIS"),
      where: { variable: "ENERGY", attribute: "LABLAXIS" },
      severity: "warning",
      alone: true,
    },
  ],
});
testRule("istp.depend-i-required", {
  valid: [good],
  invalid: [
    { file: attributes("FLUX", { DEPEND_1: undefined, DISPLAY_TYPE: "Spectrogram>y=ENERGY" }), severity: "error" },
    { file: attributes("B", { DISPLAY_TYPE: "no_plot" }), severity: "warning" },
  ],
});
testRule("istp.pointer-target", {
  valid: [good, attributes("B", { UNIT_PTR: " " })],
  invalid: [
    { file: attributes("B", { DEPEND_0: "Epoch" }), says: 'Did you mean "EPOCH"', alone: true },
    { file: attributes("B", { DEPEND_0: typed("TT2000", 0n) }), says: "of type CDF_TIME_TT2000", alone: true },
    { file: attributes("FLUX", { DEPEND_1: "ENERGY2" }), says: /of that name\.$/ },
    { file: attributes("FLUX", { DEPEND_1: "ENRGY" }), says: 'Did you mean "ENERGY"' },
    { file: attributes("B", { V_PARENT: "X" }), severity: "warning" },
  ],
});
testRule("istp.depend0-type", {
  valid: [good, attributes("B", { DEPEND_0: "QUALITY_FLAG", VIRTUAL: "TRUE" })],
  invalid: [attributes("B", { DEPEND_0: "QUALITY_FLAG" })],
});
const energiesOn = (records) =>
  istp({
    variables: {
      OTHER: { ...TIME, records },
      ENERGY: { varies: true, records: records.map(() => [10, 20]), attributes: { DEPEND_0: "OTHER" } },
    },
  });
testRule("istp.record-count", {
  valid: [good, variable("B", { lastRecord: 1, sparse: 1 }), energiesOn(times(0, 60, 120))],
  invalid: [
    { file: energiesOn(times(0, 60)), says: "DEPEND_1 ENERGY has 2 on OTHER", severity: "warning", alone: true },
    { file: energiesOn(times(1, 61, 121)), severity: "warning" },
    { file: variable("B", { lastRecord: 1 }), severity: "error" },
    { file: variable("B", { records: [] }), severity: "warning" },
  ],
});
testRule("istp.pointer-size", {
  valid: [good, variable("FLUX", { dimensions: [5, 2], variances: [0, -1] })],
  invalid: [
    { file: attributes("FLUX", { LABL_PTR_1: "LABELS" }), severity: "error" },
    { file: attributes("FLUX", { DEPEND_2: "ENERGY" }), severity: "warning" },
    { file: attributes("FLUX", { FORM_PTR: "LABELS" }), severity: "warning" },
  ],
});
testRule("istp.pointer-kind", {
  valid: [good],
  invalid: [
    attributes("B", { DEPEND_1: "LABELS" }),
    attributes("FLUX", { LABL_PTR_1: "ENERGY" }),
    { file: attributes("B", { UNIT_PTR: "LABELS" }), says: "both" },
  ],
});
const deltas = (name) => ({ DELTA_PLUS_VAR: name, DELTA_MINUS_VAR: name });
testRule("istp.delta", {
  valid: [good, attributes("FLUX", deltas("ENERGY"))],
  invalid: [
    { file: attributes("FLUX", { DELTA_PLUS_VAR: "ENERGY" }), says: "no DELTA_MINUS_VAR" },
    { file: attributes("B", deltas("ENERGY")), says: "shape" },
    { file: attributes("EPOCH", deltas("QUALITY_FLAG")), says: "CDF_INT8" },
  ],
});
testRule("istp.attribute-type", {
  valid: [good, attributes("B", { FILLVAL: typed("FLOAT", -1e31) })],
  invalid: [
    { file: attributes("B", { FILLVAL: typed("REAL8", -1e31) }), severity: "error", alone: true },
    { file: attributes("B", { LIMITS_WARN_MAX: "5" }), severity: "error" },
    { file: attributes("EPOCH", { FILLVAL: typed("INT8", TIME_FILL) }), severity: "warning" },
  ],
});
testRule("istp.fillval-in-range", {
  valid: [good, attributes("B", { FILLVAL: real(Number.NaN) })],
  invalid: [
    { file: attributes("B", { FILLVAL: real(100) }), severity: "error" },
    { file: attributes("QUALITY_FLAG", { VALIDMAX: typed("UINT1", 255) }), severity: "warning" },
  ],
});
const EPOCH16 = { type: "EPOCH16", attributes: { VAR_TYPE: "support_data", FILLVAL: typed("EPOCH16", -1e31, -1e31) } };
testRule("istp.fillval-standard", {
  valid: [
    good,
    attributes("EPOCH", { FILLVAL: typed("TT2000", TIME_FILL + 1n) }),
    variable("T", EPOCH16),
    istp({ variables: { EPOCH: OLD_TIME, X: SCALAR }, options: { encoding: 3 } }),
  ],
  invalid: [
    { file: attributes("B", { FILLVAL: real(-1e30) }), says: "-1e+30, but the standard for CDF_REAL4 is -1e+31" },
    attributes("QUALITY_FLAG", { FILLVAL: typed("UINT1", 254) }),
  ],
});
testRule("istp.range-order", {
  valid: [good, attributes("B", { VALIDMIN: real(-100, -1, 100) })],
  invalid: [
    attributes("B", { SCALEMIN: real(101) }),
    { file: attributes("B", { SCALEMIN: real(0, 0, 101) }), says: "SCALEMIN 101 above SCALEMAX 100 in component 3" },
    { file: attributes("B", { VALIDMIN: real(-100, -100) }), says: "3 components" },
    attributes("B", { LIMITS_WARN_MAX: real(1), LIMITS_NOMINAL_MAX: real(2) }),
  ],
});
const grid = (flags) =>
  istp({
    variables: {
      G: {
        type: "REAL4",
        dimensions: [2, 3],
        records: [[1, 1, 1, 9, 9, 9]],
        attributes: quantity("data", "REAL4", [0, 0, -1e31], { VALIDMAX: real(1, 9) }),
      },
    },
    options: { flags },
  });
const WITH_NAN = { ...SCALAR, records: [1, Number.NaN, 3] };
testRule("istp.values-in-range", {
  valid: [
    good,
    grid(3),
    variable("X", { ...WITH_NAN, attributes: { ...SCALAR.attributes, FILLVAL: typed("REAL8", Number.NaN) } }),
  ],
  invalid: [
    { file: variable("X", WITH_NAN), says: "NaN in record 2", alone: true },
    {
      file: variable("X", {
        type: "INT8",
        records: [0n, 0n, 2n ** 62n + 2n],
        attributes: quantity("support_data", "INT8", [0n, 2n ** 62n + 1n, TIME_FILL]),
      }),
      says: "holds 4611686018427387906 in record 3, above VALIDMAX 4611686018427387905",
    },
    { file: grid(2), count: 1 },
    {
      file: attributes("B", { VALIDMAX: real(100, 99, 100) }),
      says: "holds 100 in record 2, above VALIDMAX 99",
      count: 1,
    },
    { file: variable("EPOCH", { ...TIME, records: times(0, 1, 2e7) }), says: "2022-11-17" },
  ],
});
testRule("istp.text-length", {
  valid: [good, attributes("B", { CATDESC: "x".repeat(80) })],
  invalid: [
    { file: attributes("B", { CATDESC: "x".repeat(120) }), severity: "info" },
    { file: attributes("B", { UNITS: "x".repeat(21) }), severity: "warning" },
  ],
});
testRule("istp.format-syntax", {
  valid: [good, attributes("B", { FORMAT: "f10.3" }), attributes("B", { FORMAT: "1PE10.3" })],
  invalid: [attributes("B", { FORMAT: "%f" }), { file: attributes("B", { FORMAT: "I5" }), says: "needs one like" }],
});
testRule("istp.vocabulary", {
  valid: [good, attributes("B", { BIN_LOCATION: real(1), AVG_TYPE: "RMS" })],
  invalid: [
    ...[{ SCALETYP: "lin" }, { BIN_LOCATION: "1.5" }, { SI_CONVERSION: "nT>T" }].map((change) => ({
      file: attributes("B", change),
      severity: "warning",
    })),
    { file: attributes("B", { DISPLAY_TYPE: "orbit" }), severity: "info" },
  ],
});
testRule("istp.var-recommended", {
  valid: [good],
  invalid: [
    { file: without("B", "DICT_KEY"), where: { variable: "B", attribute: "DICT_KEY" }, alone: true },
    attributes("B", { UNITS: "None" }),
    { file: variable("EPOCH", OLD_TIME), says: "TIME_BASE" },
  ],
});
testRule("istp.nssdc-attributes", {
  valid: [good, globals({ TITLE: "A title" }, CLASSIC)],
  invalid: [{ file: istp(CLASSIC), says: "TITLE" }],
});

const PB5 = { type: "INT4", dimensions: [3] };
const KEY = { globals: { Data_type: "K0>Key Parameter" } };
testRule("istp.key-parameter", {
  valid: [good, variable("Time_PB5", PB5, KEY)],
  invalid: [istp(KEY), variable("Time_PB5", { type: "INT4" }, KEY)],
});
const [TEXT, REAL] = [{ type: "CHAR" }, { type: "REAL4" }];
const SPIN = {
  Epoch: OLD_TIME,
  Time_PB5: PB5,
  label_time: TEXT,
  unit_time: TEXT,
  format_time: TEXT,
  SPIN_PHASE: REAL,
  SPIN_RATE: REAL,
  FAULT: PB5,
};
testRule("istp.cdhf-product", {
  valid: [good, istp({ ...CLASSIC, variables: SPIN })],
  invalid: [
    { file: istp({ ...CLASSIC, variables: { ...SPIN, FAULT: REAL } }), where: { variable: "FAULT" } },
    { file: named("po_or_def_20220331_v01.cdf"), says: "L_SHELL" },
  ],
});

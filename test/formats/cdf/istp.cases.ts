import { testRule } from "../../support/test-rule.ts";
import { typed } from "./build.ts";
import { changing, istp, OLD_TIME, quantity, SCALAR, TIME, TIME_FILL, times } from "./samples.ts";

const { globals, variable, attributes } = changing(istp);
const good = istp();
const named = (name, more) => istp({ name, ...more });
const [ERROR, WARNING, INFO] = ["error", "warning", "info"].map((severity) => ({ severity }));
const rule = (id, valid, ...invalid) => testRule(`istp.${id}`, { valid: [good, ...valid], invalid });
const without = (name, attribute, more) =>
  attributes(name, { [attribute]: undefined }, { where: { variable: name, attribute }, alone: true, ...more });
const real = (...values) => typed("REAL4", ...values);
const epochs = (records, more) => variable("EPOCH", { records }, more);
const MASTER = { name: "demo_mag_l2_00000000_v01.cdf" };
const CLASSIC = { name: "GE_K0_SPHA_20220331_V01.CDF" };

rule(
  "name-form",
  [
    "a_b_c_2020366_v1.2.0.cdf",
    "a_b_c_d_20220331t1200-20220331t1300_v01.cdf",
    "a_b_c_20220331120000_v01.cdf",
    MASTER.name,
  ].map((name) => named(name)),
  named("a_b_c_2021366_v01.cdf", { says: "no real" }),
  named("a_b_20220331_v01.cdf", { says: "source" }),
  named("a_b_c_20220331.cdf", { says: "version" }),
);
rule("name-characters", [], named("demo_mag_l2_20220331_v01 (1).cdf", { says: '"("' }));
rule("name-case", [], named("DEMO_mag_l2_20220331_v01.cdf"));
rule(
  "name-codes",
  [istp(CLASSIC)],
  named("GE_K0_MFI_19930101_V01.CDF", { says: "descriptor MFI" }),
  named("AC_H0_MFI_19990101_V01.CDF", { says: "mission AC" }),
);
rule(
  "global-required",
  [],
  globals({ TEXT: undefined, Text: "Words" }, { says: "It has Text", alone: true }),
  globals({ PI_name: " \0" }, { says: "blank", ...ERROR }),
  globals({ Data_version: " " }, { ...MASTER, ...WARNING }),
);
rule(
  "global-type",
  [globals({ Orbit: typed("INT4", 1) })],
  globals({ Data_version: typed("INT4", 1) }, { ...ERROR, alone: true }),
  globals({ MODS: real(1) }, WARNING),
);
rule("global-recommended", [], globals({ Mission_group: undefined }, { says: "CDAWeb" }), globals({ DOI: [] }));
rule(
  "short-long",
  [globals({ Descriptor: "MAG > Magnetometer" })],
  globals({ Descriptor: "MAG>" }, ERROR),
  globals({ Project: "LWS" }, WARNING),
);
rule("single-entry", [], globals({ Mission_group: ["A", "B"] }));
rule(
  "logical-file-id",
  [globals({ Logical_file_id: "DEMO_MAG_L2_20220331_V01.CDF" }), globals({ Logical_file_id: "other" }, MASTER)],
  globals({ Logical_file_id: "demo_mag_l2_20220331_v02" }, { alone: true }),
);
rule("logical-source", [globals({ Logical_source: "DEMO_MAG_L2" })], globals({ Logical_source: "demo_mag_l1" }));
rule("logical-source-parts", [globals({ Logical_source: "demo_l2_mag" })], globals({ Descriptor: "FGM>Fluxgate" }));
rule("data-version", [globals({ Data_version: "v1.0" })], globals({ Data_version: "1.1" }));
rule("discipline", [globals({ Discipline: "Solar Physics> Radio Observations" })], globals({ Discipline: "Physics" }));
rule(
  "instrument-type",
  [],
  globals({ Instrument_type: "Particles (Space)" }, { says: "Did you mean" }),
  globals({ Instrument_type: new Array(6).fill("Engineering") }),
);
rule(
  "generation-date",
  [globals({ Generation_date: "2022-04-01T12:00:00Z" })],
  globals({ Generation_date: "20220431" }),
);
const linked = (count) =>
  Object.fromEntries(["HTTP_LINK", "LINK_TEXT", "LINK_TITLE"].map((name) => [name, new Array(count).fill("x")]));
rule("links", [globals(linked(5))], globals(linked(6)), globals({ HTTP_LINK: ["a", "b"] }, { says: "equally" }));
rule("identifiers", [], globals({ DOI: "10.1000/182" }), globals({ spase_DatasetResourceID: "spase://DEMO" }));
rule("storage", [variable("B", { compression: 5 })], istp({ options: { compression: 5 } }));
rule("identifier-characters", [], variable("MOM.P", SCALAR), globals({ "NUM CROSSING": "1" }));
rule("case-clash", [], variable("Flux", SCALAR, ERROR), globals({ Text: "x" }, WARNING));
rule("epoch-present", [variable("EPOCH", OLD_TIME)], variable("EPOCH", SCALAR));
rule(
  "epoch-form",
  [variable("EPOCH", OLD_TIME)],
  without("EPOCH", "MONOTON"),
  attributes("EPOCH", { UNITS: "ms" }),
  attributes("EPOCH", { VAR_TYPE: "data" }),
  variable("EPOCH", { compression: 5 }),
  variable("EPOCH", { dimensions: [1] }),
);
rule(
  "epoch-first",
  [],
  variable("EPOCH", OLD_TIME, { says: "leap" }),
  variable("R", { ...SCALAR, r: true }, { says: "comes first" }),
);
rule(
  "epoch-monotonic",
  [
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
  epochs(times(0, 2, 1), { where: { variable: "EPOCH", record: 3 }, alone: true }),
);
rule(
  "epoch-values",
  [],
  epochs(times(0, 0, 1), { says: "repeats" }),
  epochs([...times(0, 1), TIME_FILL], { says: "fill" }),
  epochs(times(2, 1, 0), { says: "MONOTON" }),
);
rule(
  "epoch-name-date",
  [named("demo_mag_l2_20220401_v01.cdf")],
  named("demo_mag_l2_20220402_v01.cdf", { depth: "header" }),
  named("demo_mag_l2_20220329_v01.cdf"),
);
rule(
  "var-required",
  [variable("X", { type: "INT1", attributes: { VAR_TYPE: "ignore_data" } }), attributes("B", { CATDESC: " " })],
  without("B", "VAR_TYPE"),
  istp({ variables: { X: { type: "INT1" }, Y: { type: "INT1" } }, says: "The same holds for Y.", count: 2 }),
);
rule(
  "var-type",
  [attributes("B", { VAR_TYPE: "Data" })],
  attributes("B", { VAR_TYPE: "support data" }, { says: "Did you mean", alone: true }),
);
rule(
  "var-kind",
  [],
  attributes("ENERGY", { VAR_TYPE: "metadata" }),
  attributes("LABELS", { VAR_TYPE: "support_data" }),
  variable("B", { varies: false }),
  variable("LABELS", { varies: true }),
);
rule(
  "depend0-required",
  [attributes("B", { DEPEND_0: undefined, VIRTUAL: "true" })],
  without("B", "DEPEND_0"),
  attributes("B", { DEPEND_0: " " }, { says: "blank" }),
);
rule(
  "format-required",
  [without("EPOCH", "FORMAT"), attributes("B", { FORMAT: undefined, FORM_PTR: "LABELS" })],
  without("B", "FORMAT", ERROR),
  without("LABELS", "FORMAT", WARNING),
);
rule(
  "units-required",
  [attributes("B", { UNITS: " " }), attributes("B", { UNITS: undefined, UNIT_PTR: "LABELS" })],
  without("ENERGY", "UNITS"),
);
rule(
  "fillval-required",
  [without("ENERGY", "FILLVAL")],
  without("EPOCH", "FILLVAL", ERROR),
  variable("LABELS", { varies: true }, WARNING),
);
rule("valid-range-required", [without("ENERGY", "VALIDMIN")], without("B", "VALIDMAX"), without("EPOCH", "VALIDMIN"));
rule("display-type-required", [], without("B", "DISPLAY_TYPE"));
rule(
  "label-required",
  [without("EPOCH", "LABLAXIS")],
  without("FLUX", "LABLAXIS", ERROR),
  without("ENERGY", "LABLAXIS", WARNING),
);
rule(
  "depend-i-required",
  [],
  attributes("FLUX", { DEPEND_1: undefined, DISPLAY_TYPE: "Spectrogram>y=ENERGY" }, ERROR),
  attributes("B", { DISPLAY_TYPE: "no_plot" }, WARNING),
);
rule(
  "pointer-target",
  [attributes("B", { UNIT_PTR: " " })],
  attributes("B", { DEPEND_0: "Epoch" }, { says: 'Did you mean "EPOCH"', alone: true }),
  attributes("B", { V_PARENT: "X" }, WARNING),
);
rule(
  "depend0-type",
  [attributes("B", { DEPEND_0: "QUALITY_FLAG", VIRTUAL: "TRUE" })],
  attributes("B", { DEPEND_0: "QUALITY_FLAG" }),
);
rule(
  "record-count",
  [variable("B", { lastRecord: 1, sparse: 1 })],
  variable("B", { lastRecord: 1 }, ERROR),
  variable("B", { records: [] }, WARNING),
);
rule(
  "pointer-size",
  [variable("FLUX", { dimensions: [5, 2], variances: [0, -1] })],
  attributes("FLUX", { LABL_PTR_1: "LABELS" }, ERROR),
  attributes("FLUX", { DEPEND_2: "ENERGY" }, WARNING),
  attributes("FLUX", { FORM_PTR: "LABELS" }, WARNING),
);
rule(
  "pointer-kind",
  [],
  attributes("B", { DEPEND_1: "LABELS" }),
  attributes("FLUX", { LABL_PTR_1: "ENERGY" }),
  attributes("B", { UNIT_PTR: "LABELS" }, { says: "both" }),
);
const deltas = (name) => ({ DELTA_PLUS_VAR: name, DELTA_MINUS_VAR: name });
rule(
  "delta",
  [attributes("FLUX", deltas("ENERGY"))],
  attributes("FLUX", { DELTA_PLUS_VAR: "ENERGY" }, { says: "no DELTA_MINUS_VAR" }),
  attributes("B", deltas("ENERGY"), { says: "shape" }),
  attributes("EPOCH", deltas("QUALITY_FLAG"), { says: "CDF_INT8" }),
);
rule(
  "attribute-type",
  [attributes("B", { FILLVAL: typed("FLOAT", -1e31) })],
  attributes("B", { FILLVAL: typed("REAL8", -1e31) }, { ...ERROR, alone: true }),
  attributes("B", { LIMITS_WARN_MAX: "5" }, ERROR),
  attributes("EPOCH", { FILLVAL: typed("INT8", TIME_FILL) }, WARNING),
);
rule(
  "fillval-in-range",
  [attributes("B", { FILLVAL: real(Number.NaN) })],
  attributes("B", { FILLVAL: real(100) }, ERROR),
  attributes("QUALITY_FLAG", { VALIDMAX: typed("UINT1", 255) }, WARNING),
);
const EPOCH16 = { type: "EPOCH16", attributes: { VAR_TYPE: "support_data", FILLVAL: typed("EPOCH16", -1e31, -1e31) } };
rule(
  "fillval-standard",
  [
    attributes("EPOCH", { FILLVAL: typed("TT2000", TIME_FILL + 1n) }),
    variable("T", EPOCH16),
    istp({ variables: { EPOCH: OLD_TIME, X: SCALAR }, options: { encoding: 3 } }),
  ],
  attributes("B", { FILLVAL: real(-1e30) }, { says: "-1e+30, but the standard for CDF_REAL4 is -1e+31" }),
  attributes("QUALITY_FLAG", { FILLVAL: typed("UINT1", 254) }),
);
rule(
  "range-order",
  [attributes("B", { VALIDMIN: real(-100, -1, 100) })],
  attributes("B", { SCALEMIN: real(101) }),
  attributes("B", { VALIDMIN: real(-100, -100) }, { says: "3 components" }),
  attributes("B", { LIMITS_WARN_MAX: real(1), LIMITS_NOMINAL_MAX: real(2) }),
);
const grid = (flags, more) =>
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
    ...more,
  });
rule(
  "values-in-range",
  [grid(3)],
  grid(2, { count: 1 }),
  attributes("B", { VALIDMAX: real(100, 99, 100) }, { says: "holds 100 in record 2, above VALIDMAX 99", count: 1 }),
  variable("EPOCH", { ...TIME, records: times(0, 1, 2e7) }, { says: "2022-11-17" }),
);
rule(
  "text-length",
  [attributes("B", { CATDESC: "x".repeat(80) })],
  attributes("B", { CATDESC: "x".repeat(120) }, INFO),
  attributes("B", { UNITS: "x".repeat(21) }, WARNING),
);
rule(
  "format-syntax",
  [attributes("B", { FORMAT: "f10.3" }), attributes("B", { FORMAT: "1PE10.3" })],
  attributes("B", { FORMAT: "%f" }),
  attributes("B", { FORMAT: "I5" }, { says: "needs one like" }),
);
rule(
  "vocabulary",
  [attributes("B", { BIN_LOCATION: real(1), AVG_TYPE: "RMS" })],
  ...[{ SCALETYP: "lin" }, { BIN_LOCATION: "1.5" }, { SI_CONVERSION: "nT>T" }].map((change) =>
    attributes("B", change, WARNING),
  ),
  attributes("B", { DISPLAY_TYPE: "orbit" }, INFO),
);
rule(
  "var-recommended",
  [],
  without("B", "DICT_KEY"),
  attributes("B", { UNITS: "None" }),
  variable("EPOCH", OLD_TIME, { says: "TIME_BASE" }),
);
rule("nssdc-attributes", [globals({ TITLE: "A title" }, CLASSIC)], istp({ ...CLASSIC, says: "TITLE" }));

const PB5 = { type: "INT4", dimensions: [3] };
const KEY = { globals: { Data_type: "K0>Key Parameter" } };
rule("key-parameter", [variable("Time_PB5", PB5, KEY)], istp(KEY), variable("Time_PB5", { type: "INT4" }, KEY));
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
rule(
  "cdhf-product",
  [istp({ ...CLASSIC, variables: SPIN })],
  istp({ ...CLASSIC, variables: { ...SPIN, FAULT: REAL }, where: { variable: "FAULT" } }),
  named("po_or_def_20220331_v01.cdf", { says: "L_SHELL" }),
);

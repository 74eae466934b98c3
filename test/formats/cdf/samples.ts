// Files that meet the conventions, and ways to change one thing in them.
import { cdf, typed } from "./build.ts";

/** 2022-03-31T00:00:00 UTC. */
const MIDNIGHT = 701_956_869_184_000_000n;
export const times = (...seconds) => seconds.map((second) => MIDNIGHT + BigInt(second) * 10n ** 9n);
export const TIME_FILL = -(2n ** 63n);

const described = (kind, more) => ({
  VAR_TYPE: kind,
  CATDESC: "What it is",
  FIELDNAM: "Title",
  VAR_NOTES: "none",
  ...more,
});

export function quantity(kind, type, [least, most, fill], more) {
  const limits = { VALIDMIN: least, VALIDMAX: most, SCALEMIN: least, SCALEMAX: most, FILLVAL: fill };
  return described(kind, {
    ...Object.fromEntries(Object.entries(limits).map(([name, value]) => [name, typed(type, value)])),
    ...{
      UNITS: "nT",
      SI_CONVERSION: "1.0E-9>T",
      SCALETYP: "linear",
      LABLAXIS: "Axis",
      DICT_KEY: "key",
      DEPEND_0: "EPOCH",
    },
    FORMAT: type.startsWith("REAL") ? "E12.4" : "I5",
    ...more,
  });
}

const REALS = [-100, 100, -1e31];
const ON_TIME = { UNITS: "ns", MONOTON: "INCREASE", DEPEND_0: undefined };

export const TIME = {
  type: "TT2000",
  records: times(0, 60, 120),
  attributes: quantity("support_data", "TT2000", [...times(-1e7, 1e7), TIME_FILL], ON_TIME),
};
export const OLD_TIME = {
  type: "EPOCH",
  records: [0, 6e4, 12e4].map((ms) => 63_815_904_000_000 + ms),
  attributes: quantity("support_data", "EPOCH", [6e13, 7e13, -1e31], { ...ON_TIME, UNITS: "ms" }),
};
export const flag = (type, fill) => ({
  type,
  records: [0, 3, 4],
  attributes: quantity("support_data", type, [0, 4, fill]),
});
export const SCALAR = { type: "REAL8", records: [1, 2, 3], attributes: quantity("support_data", "REAL8", REALS) };

const VARIABLES = {
  EPOCH: TIME,
  B: {
    type: "REAL4",
    dimensions: [3],
    records: [
      [1, 2, 3],
      [-100, 100, -1e31],
      [4, 5, 6],
    ],
    attributes: quantity("data", "REAL4", REALS, {
      DISPLAY_TYPE: "time_series",
      LABL_PTR_1: "LABELS",
      LABLAXIS: undefined,
    }),
  },
  LABELS: {
    type: "CHAR",
    length: 2,
    dimensions: [3],
    varies: false,
    records: [["Br", "Bt", "Bn"]],
    attributes: described("metadata", { FORMAT: "A2" }),
  },
  FLUX: {
    type: "REAL4",
    dimensions: [2],
    records: [
      [1, 2],
      [3, 4],
      [5, 6],
    ],
    attributes: quantity("data", "REAL4", REALS, { DISPLAY_TYPE: "spectrogram", DEPEND_1: "ENERGY" }),
  },
  ENERGY: {
    type: "REAL4",
    dimensions: [2],
    varies: false,
    records: [[10, 20]],
    attributes: quantity("support_data", "REAL4", REALS, { DEPEND_0: undefined }),
  },
  QUALITY_FLAG: flag("UINT1", 255),
  QUALITY_BITMASK: flag("UINT2", 65_535),
};

const ISTP_GLOBALS = {
  Project: "LWS>Living With a Star",
  Source_name: "DEMO>Demonstrator",
  Descriptor: "MAG>Magnetometer",
  Data_type: "L2>Level 2 Data",
  Data_version: "01",
  Discipline: "Space Physics>Interplanetary Studies",
  Instrument_type: "Magnetic Fields (space)",
  Mission_group: "Demonstrator",
  Logical_source: "demo_mag_l2",
  Logical_source_description: "Magnetic field",
  Generation_date: "20220401",
  DOI: "https://doi.org/10.1000/182",
  spase_DatasetResourceID: "spase://DEMO/NumericalData/MAG",
  ...Object.fromEntries(
    "PI_name PI_affiliation TEXT Acknowledgement File_naming_convention Generated_by HTTP_LINK LINK_TEXT LINK_TITLE MODS Rules_of_use Time_resolution"
      .split(" ")
      .map((name) => [name, "Some words"]),
  ),
};

const SOLO_GLOBALS = {
  ...ISTP_GLOBALS,
  Project: "SOLO>Solar Orbiter",
  Source_name: "SOLO>Solar Orbiter",
  Mission_group: "Solar Orbiter",
  Descriptor: "MAG-RTN>Magnetometer in RTN",
  Instrument: "MAG>Magnetometer",
  Data_product: "RTN>RTN frame",
  LEVEL: "L2>Level 2 Data",
  Logical_source: "solo_L2_mag-rtn",
  Generation_date: "2022-04-01T12:00:00",
  TIME_MIN: "2022-03-31T00:00:00",
  TIME_MAX: "2022-03-31T00:02:00Z",
  Parents: "CDF>solo_L1_mag-obs_20220331_V01",
  ...{ Software_version: "1.0", TARGET_NAME: "Sun", TARGET_CLASS: "Star", TARGET_REGION: "Solar Wind" },
  ...{ SOOP_NAME: "none", SOOP_TYPE: "none", OBS_ID: "none" },
};

/** A file and its name. A variable's changes are laid over it, and its `attributes` over its attributes. */
const sampleOf =
  (usualName, usualGlobals) =>
  ({ name = usualName, globals, variables = {}, options } = {}) => {
    const merged = Object.entries(variables).map(([key, change]) => [
      key,
      change && { ...VARIABLES[key], ...change, attributes: { ...VARIABLES[key]?.attributes, ...change.attributes } },
    ]);
    const file = cdf({
      globals: { ...usualGlobals, Logical_file_id: name.replace(".cdf", ""), ...globals },
      variables: { ...VARIABLES, ...Object.fromEntries(merged) },
      ...options,
    });
    return { file, name };
  };

export const istp = sampleOf("demo_mag_l2_20220331_v01.cdf", ISTP_GLOBALS);
export const solo = sampleOf("solo_L2_mag-rtn_20220331_V01.cdf", SOLO_GLOBALS);

/** Shorthands for a case that changes the globals, one variable, or that variable's attributes. */
export const changing = (sample) => ({
  globals: (globals, more) => sample({ globals, ...more }),
  variable: (name, change, more) => sample({ variables: { [name]: change }, ...more }),
  attributes: (name, attributes, more) => sample({ variables: { [name]: { attributes } }, ...more }),
});

const OF_THEMIS = { VIRTUAL: "TRUE", FUNCT: "comp_themis_epoch", COMPONENT_0: "EPOCH0", COMPONENT_1: "SECONDS" };

/** EPOCH has no records. It stands for 1970 plus `seconds` after the midnight of `times`. */
export function withVirtualEpoch({ seconds = [0.25, 60, 120], epoch = OF_THEMIS, units = "sec", more } = {}) {
  const records = seconds.map((second) => (second < 0 ? second : 1_648_684_800 + second));
  const attributes = quantity("support_data", "REAL8", [0, 4e9, -1e31], { UNITS: units, DEPEND_0: undefined });
  return istp({
    variables: {
      EPOCH: { records: [], attributes: epoch },
      EPOCH0: { ...OLD_TIME, varies: false, records: [62_167_219_200_000] },
      SECONDS: { type: "REAL8", records, attributes },
      ...more,
    },
  });
}

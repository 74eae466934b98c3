// The skeletons of the ISTP Central Data Handling Facility, from its Data Format Control Document.

const words = (text: string) => text.split(/\s+/);

interface Skeleton {
  readonly table: string;
  /** Of mission_datatype_descriptor. */
  readonly products: RegExp;
  /** The names of the variables, by the start of their type's name. A bar separates two names for one variable. */
  readonly variables: Readonly<Record<string, string>>;
}

const angles = (frames: string, suffix = "") =>
  words(frames)
    .flatMap((frame) => ["PITCH", "ROLL", "YAW"].map((angle) => `${frame}_${angle}${suffix}`))
    .join(" ");

const TIMES = { CDF_EPOCH: "Epoch", CDF_CHAR: "label_time unit_time format_time" };

export const SKELETONS: readonly Skeleton[] = [
  {
    table: "3-10",
    products: /^(GE|WI|PO|SO|I8)_OR_/,
    variables: {
      ...TIMES,
      CDF_CHAR: `${TIMES.CDF_CHAR} label_v cartesian`,
      CDF_INT4: "Time_PB5 CRN|CRN_EARTH",
      CDF_REAL8:
        "GCI_POS GCI_VEL GSE_POS GSE_VEL GSM_POS GSM_VEL SUN_VECTOR HEC_POS HEC_VEL LONG_EARTH LAT_EARTH LONG_SPACE LAT_SPACE",
    },
  },
  {
    table: "3-10a",
    products: /^PO_OR_/,
    // The table and the text that follows it differ on the name and the type of the crossing time.
    variables: {
      CDF_REAL4: "EDMLT_TIME MAG_LATITUDE L_SHELL",
      CDF_INT: "ORB_REV_NUM NEXT_CROSS",
      CDF_: "ORB_CROSSING|ORB_CROSSING_TIME",
    },
  },
  {
    table: "3-11",
    products: /^(GE|WI|PO)_AT_/,
    variables: {
      ...TIMES,
      CDF_INT4: "Time_PB5",
      CDF_REAL4:
        "BODY_SPIN_RATE GCI_R_ASCENSION GCI_DECLINATION GSE_R_ASCENSION GSE_DECLINATION GSM_R_ASCENSION GSM_DECLINATION",
    },
  },
  {
    table: "3-12",
    products: /^SO_AT_(?!FTR)/,
    variables: {
      ...TIMES,
      CDF_INT4: "Time_PB5",
      CDF_REAL4: `${angles("SAT GCI GSE GSM", "_AVG")} ${angles("SAT", "_STDDEV")} ${angles("SAT", "_MIN")} ${angles("SAT", "_MAX")}`,
    },
  },
  {
    table: "3-13",
    products: /^PO_PA_/,
    variables: { ...TIMES, CDF_INT4: "Time_PB5 DPA_INDICATOR", CDF_REAL4: angles("ORB GCI GSE GSM") },
  },
  {
    table: "3-15",
    products: /^GE_K0_SPHA$/,
    variables: { ...TIMES, CDF_INT4: "Time_PB5 FAULT", CDF_REAL4: "SPIN_PHASE SPIN_RATE" },
  },
  {
    table: "3-16",
    products: /^(WI|PO)_K0_SPHA$/,
    variables: { ...TIMES, CDF_INT4: "Time_PB5 FAULT", CDF_REAL4: "SPIN_PHASE AVG_SPIN_RATE STNDEV_SPIN_RATE" },
  },
];

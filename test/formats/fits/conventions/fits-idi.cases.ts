import { testRule } from "../../../support/test-rule.ts";
import { fits, imageExtension, turningOff } from "../build.ts";
import { columns, idi, keywords, rows } from "./build.ts";

const good = idi();
const data = (change) => idi({ UV_DATA: change });
const uv = (values) => data(keywords(values));
const array = (change) => idi({ ARRAY_GEOMETRY: change });
const antenna = (change) => idi({ ANTENNA: change });
const twoSources = rows({}, { SOURCE_ID: 2 });
const gain = (cells) => idi({ GAIN_CURVE: rows({ TYPE_1: [2, 2], NTERM_1: [1, 1], Y_TYP_1: [2, 2], ...cells }) });

testRule("fits-idi.primary", {
  valid: [good],
  invalid: [
    { file: idi(keywords({ GROUPS: undefined })), says: "GROUPS", severity: "error" },
    { file: idi(keywords({ FXCORVER: "1" })), says: "CORRELAT", severity: "warning" },
  ],
});
testRule("fits-idi.table-missing", {
  valid: [good],
  invalid: [
    { file: idi({ FREQUENCY: null }), says: "FREQUENCY", severity: "error" },
    { file: antenna(null), says: "ANTENNA", severity: "warning" },
  ],
});
testRule("fits-idi.table-repeated", {
  valid: [array([{}, keywords({ EXTVER: 2 })])],
  invalid: [
    { file: array([{}, {}]), says: "1 to 2" },
    { file: idi({ SOURCE: [{}, {}] }), says: "only one" },
  ],
});
testRule("fits-idi.table-order", {
  valid: [good],
  invalid: [{ file: idi({ FLAG: {} }), says: "before it" }],
});
testRule("fits-idi.reserved-name", {
  valid: [good],
  invalid: [{ file: fits(good, imageExtension({ EXTNAME: "CALC" })), says: "reserved" }],
});
testRule("fits-idi.common-keywords", {
  valid: [good],
  invalid: [{ file: antenna(keywords({ OBSCODE: undefined })), says: "OBSCODE" }],
});
testRule("fits-idi.common-differs", {
  valid: [array(keywords({ REF_FREQ: 1e9 + 1 }))],
  invalid: [{ file: array(keywords({ NO_CHAN: 3 })), says: "In HDU 1 (ARRAY_GEOMETRY), NO_CHAN = 3" }],
});
testRule("fits-idi.revision", {
  valid: [good],
  invalid: [{ file: uv({ TABREV: 1 }), says: "TABREV" }],
});
testRule("fits-idi.matrix", {
  valid: [good],
  invalid: [
    { file: data(columns({ FLUX: "23E" })), says: "24 values" },
    { file: uv({ CDELT2: undefined }), says: "CDELT2" },
    { file: uv({ NMATRIX: 2 }), says: "NMATRIX" },
    { file: uv({ MAXIS: 0 }), says: "number of axes", where: { keyword: "MAXIS" } },
    {
      file: uv({ MAXIS3: 1.5 }),
      ...turningOff("fits-idi.axis-agrees"),
      says: "whole number",
      where: { keyword: "MAXIS3" },
    },
    { file: data(columns({ FLUX: undefined })), says: "holds the matrix", where: { column: "FLUX" } },
    { file: data(columns({ FLUX: "24D" })), says: "the type E", where: { column: "FLUX" } },
  ],
});
testRule("fits-idi.matrix-flag", {
  valid: [good],
  invalid: [{ file: uv({ TMATX4: undefined, TMATX11: true }), says: "TMATX4" }],
});
testRule("fits-idi.flux-unit", {
  valid: [uv({ TUNIT4: "Jy" })],
  invalid: [
    { file: uv({ TUNIT4: "K" }), says: "TUNIT4", severity: "error" },
    { file: uv({ TUNIT4: "" }), says: "TUNIT4", severity: "warning" },
  ],
});
testRule("fits-idi.axis-missing", {
  valid: [good],
  invalid: [
    { file: uv({ CTYPE4: "IF" }), says: "no BAND axis" },
    { file: uv({ CTYPE2: "POL" }), says: "no STOKES axis", where: { hdu: 5 } },
  ],
});
testRule("fits-idi.axis-shape", {
  valid: [good],
  invalid: [{ file: uv({ MAXIS5: 2 }), says: "MAXIS5" }],
});
testRule("fits-idi.axis-agrees", {
  valid: [good],
  invalid: [
    { file: uv({ CRVAL3: 2e9 }), says: "REF_FREQ", severity: "error" },
    { file: uv({ STK_1: -9 }), says: "STK_1", severity: "warning", ...turningOff("fits-idi.common-differs") },
  ],
});
testRule("fits-idi.axis-values", {
  valid: [uv({ CRVAL5: 10 })],
  invalid: [
    { file: uv({ CRVAL2: -4 }), says: "-5", ...turningOff("fits-idi.axis-agrees") },
    { file: idi({ UV_DATA: keywords({ CRVAL5: 10 }), SOURCE: twoSources }), says: "2 sources" },
    {
      file: idi({ SOURCE: null, UV_DATA: columns({ SOURCE_ID: undefined }) }),
      says: "J2000",
      where: { keyword: "EQUINOX" },
    },
  ],
});
testRule("fits-idi.uvw", {
  valid: [uv({ TTYPE5: "UU---SIN" })],
  invalid: [
    { file: uv({ TTYPE7: "WW---NCP" }), says: "different", severity: "error" },
    { file: uv({ TTYPE5: "UU-L" }), says: "suffix", severity: "warning" },
    { file: data(columns({ UU: "1J" })), says: "1E or 1D", where: { column: "UU" } },
  ],
});
testRule("fits-idi.weight", {
  valid: [data(columns({ WEIGHT: "0E" }))],
  invalid: [
    { file: data(columns({ WEIGHT: "4E" })), says: "MAXIS1 = 3" },
    { file: uv({ MAXIS1: 2 }), says: "WEIGHT" },
  ],
});
testRule("fits-idi.selector-missing", {
  valid: [data(columns({ SOURCE_ID: undefined }))],
  invalid: [
    { file: array([{}, keywords({ EXTVER: 2 })]), says: "ARRAY", severity: "error" },
    {
      file: idi({ UV_DATA: columns({ SOURCE_ID: undefined }), SOURCE: twoSources }),
      says: "SOURCE_ID",
      severity: "warning",
    },
  ],
});
testRule("fits-idi.header-codes", {
  valid: [uv({ WEIGHTYP: "CORRELAT" })],
  invalid: [{ file: array(keywords({ NUMORB: 3 })), says: "NUMORB" }],
});
testRule("fits-idi.header-values", {
  valid: [good],
  invalid: [
    { file: array(keywords({ IATUTC: 36.5 })), says: "whole" },
    { file: array(keywords({ FREQ: 2e9 })), says: "REF_FREQ" },
    {
      file: idi({ GAIN_CURVE: keywords({ NO_TABS: 0 }) }),
      says: "1 or more",
      where: { keyword: "NO_TABS" },
    },
    { file: idi({ MODEL_COMPS: keywords({ TAPER_FN: "BOX" }) }), says: "HANNING", where: { keyword: "TAPER_FN" } },
    { file: uv({ SORT: "TBU" }), says: "two sort keys", where: { keyword: "SORT" } },
    { file: antenna(keywords({ NOPCAL: 2, POLTYPE: "VLBI" })), says: "APPROX", where: { keyword: "POLTYPE" } },
    {
      file: antenna(keywords({ NOPCAL: 2, POLTYPE: undefined })),
      says: "with NOPCAL = 2",
      where: { keyword: "POLTYPE" },
    },
    { file: array(keywords({ ARRNAM: "A LONG NAME" })), says: "8 characters", where: { keyword: "ARRNAM" } },
  ],
});
testRule("fits-idi.bandpass-range", {
  valid: [idi({ BANDPASS: keywords({ STRT_CHN: 2 }) })],
  invalid: [
    { file: idi({ BANDPASS: keywords({ STRT_CHN: 3 }) }), says: "NO_CHAN = 2" },
    { file: idi({ BANDPASS: keywords({ NO_BACH: 0 }) }), says: "at least one", where: { keyword: "NO_BACH" } },
    { file: idi({ BANDPASS: keywords({ STRT_CHN: 0 }) }), says: "count from 1", where: { keyword: "STRT_CHN" } },
  ],
});
testRule("fits-idi.identifier", {
  valid: [good],
  invalid: [
    { file: array(rows({ NOSTA: 0 }, {})), says: "NOSTA", severity: "error" },
    { file: idi({ FREQUENCY: rows({ FREQID: 2 }) }), says: "FREQID 1", severity: "warning" },
  ],
});
testRule("fits-idi.frequency-rows", {
  valid: [good],
  invalid: [
    { file: idi({ FREQUENCY: rows({ CH_WIDTH: [1e6, -1] }) }), says: "CH_WIDTH", severity: "error" },
    { file: idi({ FREQUENCY: rows({ BANDFREQ: 5 }) }), says: "BANDFREQ", severity: "warning" },
  ],
});
testRule("fits-idi.source-codes", {
  valid: [good],
  invalid: [
    { file: idi({ SOURCE: rows({ VELDEF: "TRUE" }) }), says: "VELDEF", severity: "error" },
    { file: idi({ SOURCE: rows({ PMRA: 1 }) }), says: "EPOCH", severity: "warning" },
  ],
});
testRule("fits-idi.feeds", {
  valid: [good],
  invalid: [
    { file: antenna(rows({ POLTYB: "Y" })), says: "POLTYB", severity: "error" },
    { file: antenna(rows({ POLTYA: "H" })), says: "POLTYA", severity: "warning" },
  ],
});
testRule("fits-idi.antenna-rows", {
  valid: [good],
  invalid: [
    { file: antenna(rows({ ANNAME: "B9" })), says: 'calls that antenna "A1"' },
    { file: antenna(rows({ NO_LEVELS: 3 })), says: "NO_LEVELS" },
  ],
});
testRule("fits-idi.antenna-unknown", {
  valid: [data(rows({ BASELINE: 514 }))],
  invalid: [{ file: data(rows({}, { BASELINE: 265 })), says: "antenna 9" }],
});
testRule("fits-idi.reference-unknown", {
  valid: [good],
  invalid: [{ file: data(rows({}, { FREQID: 5 })), says: "FREQID is 5" }],
});
testRule("fits-idi.time-order", {
  valid: [data([{}, rows({ TIME: 0.5 })])],
  invalid: [
    { file: data([{}, rows({ TIME: 0.4 })]), says: "runs until", severity: "error" },
    { file: data(rows({}, { TIME: 0 })), says: "SORT", severity: "warning" },
  ],
});
testRule("fits-idi.table-references", {
  valid: [idi({ FLAG: rows({ ANTS: [2, 0], CHANS: [1, 2] }) })],
  invalid: [
    { file: idi({ FLAG: rows({ ANTS: [1, 3] }) }), says: "ANTS" },
    { file: idi({ BANDPASS: { keywords: { NO_ANT: 1 }, rows: [{ ANTENNA_NO: 2 }] } }), says: "NO_ANT" },
  ],
});
testRule("fits-idi.gain-curve", {
  valid: [gain()],
  invalid: [
    { file: gain({ TYPE_1: [2, 3] }), says: "band 2" },
    { file: gain({ NTERM_1: [1, 2] }), says: "NO_TABS" },
  ],
});
testRule("fits-idi.keyword-missing", {
  valid: [good],
  invalid: [{ file: array(keywords({ GSTIA0: undefined })), says: "GSTIA0" }],
});
testRule("fits-idi.keyword-type", {
  valid: [good],
  invalid: [{ file: array(keywords({ NO_BAND: "2" })), says: "NO_BAND" }],
});
testRule("fits-idi.count-range", {
  valid: [good],
  invalid: [{ file: antenna(keywords({ NO_BAND: 0 })), says: "1 or more", ...turningOff("fits-idi.common-differs") }],
});
testRule("fits-idi.column-missing", {
  valid: [idi({ SYSTEM_TEMPERATURE: {} })],
  invalid: [{ file: idi({ SYSTEM_TEMPERATURE: keywords({ NO_POL: 2 }) }), says: "TSYS_2" }],
});
testRule("fits-idi.column-type", {
  valid: [good],
  invalid: [{ file: array(columns({ DERXYZ: "3L" })), says: "flag column" }],
});
testRule("fits-idi.column-size", {
  valid: [good],
  invalid: [{ file: idi({ FREQUENCY: columns({ BANDFREQ: "1D" }) }), says: "NO_BAND = 2" }],
});
testRule("fits-idi.column-extra", {
  valid: [good],
  invalid: [{ file: data(columns({ LST: "1E" })), says: "LST" }],
});
testRule("fits-idi.date-form", {
  valid: [good],
  invalid: [{ file: array(keywords({ RDATE: "2020-01-01T00:00:00" })), says: "RDATE" }],
});

// The number of the only array is a fault of its own, and not one of every baseline too.
testRule("fits-idi.antenna-unknown", { valid: [array(keywords({ EXTVER: 2 }))], invalid: [] });

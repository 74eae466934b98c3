import { testRule } from "../../../support/test-rule.ts";
import { fits, imageExtension } from "../build.ts";
import { idi } from "./build.ts";
import { columns, keywords, rows, testProfile } from "./cases.ts";

const good = idi();
const data = (change) => idi({ UV_DATA: change });
const uv = (values) => data(keywords(values));
const array = (change) => idi({ ARRAY_GEOMETRY: change });
const antenna = (change) => idi({ ANTENNA: change });
const twoSources = rows({}, { SOURCE_ID: 2 });
const gain = (cells) => idi({ GAIN_CURVE: rows({ TYPE_1: [2, 2], NTERM_1: [1, 1], Y_TYP_1: [2, 2], ...cells }) });

testProfile("fits-idi", {
  primary: [
    good,
    [idi(keywords({ GROUPS: undefined })), "GROUPS", "error"],
    [idi(keywords({ FXCORVER: "1" })), "CORRELAT", "warning"],
  ],
  "table-missing": [good, [idi({ FREQUENCY: null }), "FREQUENCY", "error"], [antenna(null), "ANTENNA", "warning"]],
  "table-repeated": [
    array([{}, keywords({ EXTVER: 2 })]),
    [array([{}, {}]), "1 to 2"],
    [idi({ SOURCE: [{}, {}] }), "only one"],
  ],
  "table-order": [good, [idi({ FLAG: {} }), "before it"]],
  "reserved-name": [good, [fits(good, imageExtension({ EXTNAME: "CALC" })), "reserved"]],
  "common-keywords": [good, [antenna(keywords({ OBSCODE: undefined })), "OBSCODE"]],
  "common-differs": [
    array(keywords({ REF_FREQ: 1e9 + 1 })),
    [array(keywords({ NO_CHAN: 3 })), "In HDU 1 (ARRAY_GEOMETRY), NO_CHAN = 3"],
  ],
  revision: [good, [uv({ TABREV: 1 }), "TABREV"]],
  matrix: [
    good,
    [data(columns({ FLUX: "23E" })), "24 values"],
    [uv({ CDELT2: undefined }), "CDELT2"],
    [uv({ NMATRIX: 2 }), "NMATRIX"],
  ],
  "matrix-flag": [good, [uv({ TMATX4: undefined, TMATX11: true }), "TMATX4"]],
  "flux-unit": [
    uv({ TUNIT4: "Jy" }),
    [uv({ TUNIT4: "K" }), "TUNIT4", "error"],
    [uv({ TUNIT4: "" }), "TUNIT4", "warning"],
  ],
  "axis-missing": [good, [uv({ CTYPE4: "IF" }), "no BAND axis"]],
  "axis-shape": [good, [uv({ MAXIS5: 2 }), "MAXIS5"]],
  "axis-agrees": [good, [uv({ CRVAL3: 2e9 }), "REF_FREQ", "error"], [uv({ STK_1: -9 }), "STK_1", "warning"]],
  "axis-values": [
    uv({ CRVAL5: 10 }),
    [uv({ CRVAL2: -4 }), "-5"],
    [idi({ UV_DATA: keywords({ CRVAL5: 10 }), SOURCE: twoSources }), "2 sources"],
  ],
  uvw: [
    uv({ TTYPE5: "UU---SIN" }),
    [uv({ TTYPE7: "WW---NCP" }), "different", "error"],
    [uv({ TTYPE5: "UU-L" }), "suffix", "warning"],
  ],
  weight: [
    data(columns({ WEIGHT: "0E" })),
    [data(columns({ WEIGHT: "4E" })), "MAXIS1 = 3"],
    [uv({ MAXIS1: 2 }), "WEIGHT"],
  ],
  "selector-missing": [
    data(columns({ SOURCE_ID: undefined })),
    [array([{}, keywords({ EXTVER: 2 })]), "ARRAY", "error"],
    [idi({ UV_DATA: columns({ SOURCE_ID: undefined }), SOURCE: twoSources }), "SOURCE_ID", "warning"],
  ],
  "header-codes": [uv({ WEIGHTYP: "CORRELAT" }), [array(keywords({ NUMORB: 3 })), "NUMORB"]],
  "header-values": [good, [array(keywords({ IATUTC: 36.5 })), "whole"], [array(keywords({ FREQ: 2e9 })), "REF_FREQ"]],
  "bandpass-range": [
    idi({ BANDPASS: keywords({ STRT_CHN: 2 }) }),
    [idi({ BANDPASS: keywords({ STRT_CHN: 3 }) }), "NO_CHAN = 2"],
  ],
  identifier: [
    good,
    [array(rows({ NOSTA: 0 }, {})), "NOSTA", "error"],
    [idi({ FREQUENCY: rows({ FREQID: 2 }) }), "FREQID 1", "warning"],
  ],
  "frequency-rows": [
    good,
    [idi({ FREQUENCY: rows({ CH_WIDTH: [1e6, -1] }) }), "CH_WIDTH", "error"],
    [idi({ FREQUENCY: rows({ BANDFREQ: 5 }) }), "BANDFREQ", "warning"],
  ],
  "source-codes": [
    good,
    [idi({ SOURCE: rows({ VELDEF: "TRUE" }) }), "VELDEF", "error"],
    [idi({ SOURCE: rows({ PMRA: 1 }) }), "EPOCH", "warning"],
  ],
  feeds: [
    good,
    [antenna(rows({ POLTYB: "Y" })), "POLTYB", "error"],
    [antenna(rows({ POLTYA: "H" })), "POLTYA", "warning"],
  ],
  "antenna-rows": [
    good,
    [antenna(rows({ ANNAME: "B9" })), 'calls that antenna "A1"'],
    [antenna(rows({ NO_LEVELS: 3 })), "NO_LEVELS"],
  ],
  "antenna-unknown": [data(rows({ BASELINE: 514 })), [data(rows({}, { BASELINE: 265 })), "antenna 9"]],
  "reference-unknown": [good, [data(rows({}, { FREQID: 5 })), "FREQID is 5"]],
  "time-order": [
    data([{}, rows({ TIME: 0.5 })]),
    [data([{}, rows({ TIME: 0.4 })]), "runs until", "error"],
    [data(rows({}, { TIME: 0 })), "SORT", "warning"],
  ],
  "table-references": [
    idi({ FLAG: rows({ ANTS: [2, 0], CHANS: [1, 2] }) }),
    [idi({ FLAG: rows({ ANTS: [1, 3] }) }), "ANTS"],
    [idi({ BANDPASS: { keywords: { NO_ANT: 1 }, rows: [{ ANTENNA_NO: 2 }] } }), "NO_ANT"],
  ],
  "gain-curve": [gain(), [gain({ TYPE_1: [2, 3] }), "band 2"], [gain({ NTERM_1: [1, 2] }), "NO_TABS"]],
  "keyword-missing": [good, [array(keywords({ GSTIA0: undefined })), "GSTIA0"]],
  "keyword-type": [good, [array(keywords({ NO_BAND: "2" })), "NO_BAND"]],
  "count-range": [good, [antenna(keywords({ NO_BAND: 0 })), "1 or more"]],
  "column-missing": [idi({ SYSTEM_TEMPERATURE: {} }), [idi({ SYSTEM_TEMPERATURE: keywords({ NO_POL: 2 }) }), "TSYS_2"]],
  "column-type": [good, [array(columns({ DERXYZ: "3L" })), "flag column"]],
  "column-size": [good, [idi({ FREQUENCY: columns({ BANDFREQ: "1D" }) }), "NO_BAND = 2"]],
  "column-extra": [good, [data(columns({ LST: "1E" })), "LST"]],
  "date-form": [good, [array(keywords({ RDATE: "2020-01-01T00:00:00" })), "RDATE"]],
});

// The number of the only array is a fault of its own, and not one of every baseline too.
testRule("fits-idi.antenna-unknown", { valid: [array(keywords({ EXTVER: 2 }))], invalid: [] });

import { almaTi } from "./build.ts";
import { columns, keywords, rows, testProfile } from "./cases.ts";

const good = almaTi();
const datapar = (values) => almaTi({ DATAPAR: keywords(values) });
const correlated = (change) => almaTi({ CORRDATA: change });
const second = (number) => almaTi({ DATAPAR: [{}, keywords({ "OBS-NUM": number })] });

testProfile("alma-ti", {
  structure: [
    good,
    [almaTi({ CALIBR: null }), "CALIBR-ALMATI", "error"],
    [correlated(keywords({ "OBS-NUM": 4 })), "OBS-NUM = 4"],
    [almaTi({ MONITOR: null }), "MONITOR", "warning"],
  ],
  primary: [good, [almaTi(keywords({ TELESCOP: "(simulated)" })), "TELESCOP"]],
  "table-order": [good, [almaTi({ AUTODATA: {} }), "before it"]],
  "common-keywords": [good, [correlated(keywords({ "SCAN-NUM": undefined })), "SCAN-NUM"]],
  "observation-differs": [
    good,
    [correlated(keywords({ "SCAN-NUM": 8 })), "SCAN-NUM = 7", "error"],
    [correlated(keywords({ NO_POL: 2 })), "NO_POL", "warning"],
  ],
  "observation-number": [second(2), [second(1), "above", "error"]],
  direction: [
    good,
    [datapar({ GLAT: undefined }), "AZIM-FIX", "error"],
    [datapar({ RA: 1, DEC: 1 }), "PMRA", "warning"],
  ],
  values: [
    datapar({ NO_POL: 4 }),
    [datapar({ NO_POL: 3 }), "NO_POL", "warning"],
    [datapar({ OBSMODE: "MAP" }), "OBSMODE", "info"],
  ],
  "table-count": [
    good,
    [datapar({ NO_CORR: 2 }), "1 CORRDATA-ALMATI table"],
    [correlated(keywords({ BASEBAND: 2 })), "BASEBAND"],
    [datapar({ NO_SWITC: 2 }), "ISWITCH"],
  ],
  "antenna-count": [good, [almaTi({ CALIBR: rows({}) }), "1 row"], [almaTi({ HOLODATA: {} }), "must be 1"]],
  sidebands: [good, [correlated(keywords({ NO_SIDE: 2 })), "DATALSB1"]],
  axes: [
    good,
    [correlated(keywords({ "22CD4": undefined })), "22CD4"],
    [correlated(keywords({ "2CTYP4": "FREQ" })), "FREQ-FRQ"],
  ],
  "calibration-rows": [
    almaTi({ CALIBR: rows({ HUMIDITY: 1 }) }),
    [almaTi({ CALIBR: rows({ HUMIDITY: 45 }) }), "HUMIDITY"],
  ],
  "integration-unknown": [
    good,
    [correlated(rows({ INTEGNUM: 9 })), "INTEGNUM is 9", "error"],
    [almaTi({ MONITOR: rows({ INTEGNUM: 9 }) }), "MONITOR", "warning"],
  ],
  "row-references": [
    good,
    [correlated(rows({ ENDANT: 3 })), "ANTENNID"],
    [almaTi({ DATAPAR: rows({ CORR: "F" }) }), "flag 1 as F"],
  ],
  "keyword-missing": [datapar({ TAIUTC: undefined, IATUTC: 32 }), [datapar({ NO_ANT: undefined }), "NO_ANT"]],
  "keyword-type": [datapar({ TABLEREV: 1 }), [datapar({ LST: "noon" }), "LST"]],
  "count-range": [good, [datapar({ NO_ANT: 1.5 }), "whole"]],
  "column-missing": [good, [correlated(columns({ STARTANT: undefined })), "STARTANT"]],
  "column-type": [good, [correlated(columns({ DATAUSB1: "1C" })), "complex"]],
  "column-size": [
    correlated(keywords({ CHANNELS: undefined })),
    [correlated(keywords({ CHANNELS: 8 })), "CHANNELS = 8"],
  ],
  "column-extra": [almaTi({ MONITOR: columns({ WIND: "1E" }) }), [correlated(columns({ WIND: "1E" })), "WIND"]],
});

import { testRule } from "../../../support/test-rule.ts";
import { image } from "../build.ts";
import { almaTi, columns, keywords, rows } from "./build.ts";

const good = almaTi();
const datapar = (values) => almaTi({ DATAPAR: keywords(values) });
const correlated = (change) => almaTi({ CORRDATA: change });
const second = (number) => almaTi({ DATAPAR: [{}, keywords({ "OBS-NUM": number })] });

testRule("alma-ti.structure", {
  valid: [good],
  invalid: [
    { file: almaTi({ CALIBR: null }), says: "CALIBR-ALMATI", severity: "error" },
    { file: correlated(keywords({ "OBS-NUM": 4 })), says: "OBS-NUM = 4" },
    { file: almaTi({ MONITOR: null }), says: "MONITOR", severity: "warning" },
    { file: almaTi({ DATAPAR: null }), says: "no observation" },
  ],
});
testRule("alma-ti.primary", {
  valid: [good],
  invalid: [
    { file: almaTi(keywords({ TELESCOP: "(simulated)" })), says: "TELESCOP" },
    { file: image(), says: "holds data", where: { hdu: 0 } },
    { file: almaTi(keywords({ CREATOR: undefined })), says: "should have", where: { keyword: "CREATOR" } },
  ],
});
testRule("alma-ti.table-order", {
  valid: [good],
  invalid: [{ file: almaTi({ AUTODATA: {} }), says: "before it" }],
});
testRule("alma-ti.common-keywords", {
  valid: [good],
  invalid: [{ file: correlated(keywords({ "SCAN-NUM": undefined })), says: "SCAN-NUM" }],
});
testRule("alma-ti.observation-differs", {
  valid: [good],
  invalid: [
    { file: correlated(keywords({ "SCAN-NUM": 8 })), says: "SCAN-NUM = 7", severity: "error" },
    { file: correlated(keywords({ NO_POL: 2 })), says: "NO_POL", severity: "warning" },
    { file: datapar({ "DATE-OBS": "01/05/91" }), says: "ISO 8601", where: { hdu: 1, keyword: "DATE-OBS" } },
  ],
});
testRule("alma-ti.observation-number", {
  valid: [second(2)],
  invalid: [
    { file: second(1), says: "above", severity: "error" },
    { file: datapar({ "OBS-NUM": 2 }), says: "first observation", where: { hdu: 1, keyword: "OBS-NUM" } },
  ],
});
testRule("alma-ti.direction", {
  valid: [good],
  invalid: [
    { file: datapar({ GLAT: undefined }), says: "AZIM-FIX", severity: "error" },
    { file: datapar({ RA: 1, DEC: 1 }), says: "PMRA", severity: "warning" },
  ],
});
testRule("alma-ti.values", {
  valid: [datapar({ NO_POL: 4 })],
  invalid: [
    { file: datapar({ NO_POL: 3 }), says: "NO_POL", severity: "warning" },
    { file: datapar({ OBSMODE: "MAP" }), says: "OBSMODE", severity: "info" },
  ],
});
testRule("alma-ti.table-count", {
  valid: [good],
  invalid: [
    { file: datapar({ NO_CORR: 2 }), says: "1 CORRDATA-ALMATI table" },
    { file: correlated(keywords({ BASEBAND: 2 })), says: "BASEBAND" },
    { file: datapar({ NO_SWITC: 2 }), says: "ISWITCH" },
    { file: almaTi({ DATAPAR: columns({ CORR: undefined }) }), says: "NO_CORR = 1", where: { hdu: 1, column: "CORR" } },
    { file: correlated([{}, {}]), says: "same BASEBAND and TABLEID", where: { hdu: 4 } },
  ],
});
testRule("alma-ti.antenna-count", {
  valid: [good],
  invalid: [
    { file: almaTi({ CALIBR: rows({}) }), says: "1 row" },
    { file: almaTi({ HOLODATA: {} }), says: "must be 1" },
  ],
});
testRule("alma-ti.sidebands", {
  valid: [good],
  invalid: [
    { file: correlated(keywords({ NO_SIDE: 2 })), says: "DATALSB1" },
    { file: correlated(columns({ DATAUSB1: undefined })), says: "no data", where: { column: "DATAUSB1" } },
  ],
});
testRule("alma-ti.axes", {
  valid: [good],
  invalid: [
    { file: correlated(keywords({ "22CD4": undefined })), says: "22CD4" },
    { file: correlated(keywords({ "2CTYP4": "FREQ" })), says: "FREQ-FRQ" },
  ],
});
testRule("alma-ti.calibration-rows", {
  valid: [almaTi({ CALIBR: rows({ HUMIDITY: 1 }) })],
  invalid: [{ file: almaTi({ CALIBR: rows({ HUMIDITY: 45 }) }), says: "HUMIDITY" }],
});
testRule("alma-ti.integration-unknown", {
  valid: [good],
  invalid: [
    { file: correlated(rows({ INTEGNUM: 9 })), says: "INTEGNUM is 9", severity: "error" },
    { file: almaTi({ MONITOR: rows({ INTEGNUM: 9 }) }), says: "MONITOR", severity: "warning" },
  ],
});
testRule("alma-ti.row-references", {
  valid: [good],
  invalid: [
    { file: correlated(rows({ ENDANT: 3 })), says: "ANTENNID" },
    { file: almaTi({ DATAPAR: rows({ CORR: "F" }) }), says: "flag 1 as F" },
  ],
});
testRule("alma-ti.keyword-missing", {
  valid: [datapar({ TAIUTC: undefined, IATUTC: 32 })],
  invalid: [{ file: datapar({ NO_ANT: undefined }), says: "NO_ANT" }],
});
testRule("alma-ti.keyword-type", {
  valid: [datapar({ TABLEREV: 1 })],
  invalid: [{ file: datapar({ LST: "noon" }), says: "LST" }],
});
testRule("alma-ti.count-range", {
  valid: [good],
  invalid: [{ file: datapar({ NO_ANT: 1.5 }), says: "whole" }],
});
testRule("alma-ti.column-missing", {
  valid: [good],
  invalid: [{ file: correlated(columns({ STARTANT: undefined })), says: "STARTANT" }],
});
testRule("alma-ti.column-type", {
  valid: [good],
  invalid: [{ file: correlated(columns({ DATAUSB1: "1C" })), says: "complex" }],
});
testRule("alma-ti.column-size", {
  valid: [correlated(keywords({ CHANNELS: undefined }))],
  invalid: [{ file: correlated(keywords({ CHANNELS: 8 })), says: "CHANNELS = 8" }],
});
testRule("alma-ti.column-extra", {
  valid: [almaTi({ MONITOR: columns({ WIND: "1E" }) })],
  invalid: [{ file: correlated(columns({ WIND: "1E" })), says: "WIND" }],
});

import { testRule } from "../../support/test-rule.ts";
import { written } from "../istp-lz/build.ts";
import { image, table } from "./build.ts";

const good = image();
const edited = (fields) => written(good, fields, false);
const generic = (keywords) => table("GEN", "A:1D,B:2E", keywords);
const spectrum = (keywords, options, last = "ERRORS:2E") =>
  table("SPE", `LOWER_BOUNDARY:1E,UPPER BOUNDARY:1E,DATA:2E,${last}`, keywords, options);
const curve = (columns, keywords) =>
  table("TIM", columns, {
    BINSIZE: 1,
    DEADTIME: "NONE",
    ERROR: columns.includes("ERRORS") ? "COLUMN" : "NONE",
    ...keywords,
  });
const matrix = (keywords) =>
  image({ BUNIT: "CM2*KEV", CTYPE1: "ENERGY", CTYPE2: "BINS", ...keywords }, { type: "MAT" });

testRule("xas.mini-header-size", {
  valid: [good.subarray(0, 28)],
  invalid: [{ file: good.subarray(0, 27), says: "27 bytes", alone: true }],
});
testRule("xas.magic", {
  valid: [good],
  invalid: [
    { file: edited({ 11: "\x04" }), says: "offset 11", alone: true },
    { file: "<html><body>Not found here</body></html>", says: "web page", alone: true },
  ],
});
testRule("xas.magic-type", {
  valid: [matrix()],
  invalid: [
    { file: edited({ 8: "SPE" }), says: "INT, FLO or MAT", alone: true },
    { file: edited({ 4: "TAB" }), says: "IMG or BIN", alone: true },
  ],
});
testRule("xas.system-code", {
  valid: [image({}, { system: "VAX" })],
  invalid: [{ file: written(image({}, { system: "DEC" }), { 12: "LIN" }), says: "little-endian", alone: true }],
});
testRule("xas.byte-order", {
  valid: [image({}, { system: "DEC" })],
  invalid: [{ file: edited({ 12: "DEC" }), says: "big-endian", alone: true }],
});
testRule("xas.mini-header-values", {
  valid: [good],
  invalid: [
    { file: edited({ 24: 0 }), says: "HDRSIZE", alone: true },
    { file: edited({ 20: -1 }), says: "DATASIZE", alone: true },
    { file: edited({ 20: 0 }), says: "has no data", where: { keyword: "DATASIZE" } },
  ],
});
testRule("xas.mini-header-padding", {
  valid: [spectrum()],
  invalid: [{ file: edited({ 31: "x" }), says: "Byte 31", alone: true }],
});
testRule("xas.file-size", {
  valid: [good],
  invalid: [{ file: good.subarray(0, -1), says: "cut short", alone: true }],
});
testRule("xas.trailer", {
  valid: [good],
  invalid: [{ file: Buffer.concat([good, Buffer.from("x")]), says: "1 byte", alone: true }],
});
testRule("xas.keyword-type", {
  valid: [image({ RA: [5, "12345678"] })],
  invalid: [
    { file: image({ A: [8, "ab"] }), says: "type 8", alone: true },
    { file: image({ A: [6, "ab"] }), says: "type 6", severity: "warning", alone: true },
    { file: edited({ 20: 1 }), says: "DATASIZE", alone: true },
  ],
});
testRule("xas.keyword-length", {
  valid: [image({ A: [3, "abcdabcd"] })],
  invalid: [{ file: image({ A: [4, "abcd"] }), says: "multiple of 8", alone: true }],
});
testRule("xas.keyword-length-limit", {
  valid: [image({ A: "x".repeat(68) })],
  invalid: [
    { file: image({ A: "x".repeat(70) }), says: "70 bytes", alone: true },
    { file: image({ A: [0, "x"] }), says: "odd", alone: true },
  ],
});
testRule("xas.keyword-overrun", {
  valid: [good],
  invalid: [
    {
      file: image({ LONG: "x".repeat(60) })
        .subarray(0, -32)
        .fill(image({ LONG: "x".repeat(60) })[27] - 1, 27, 28),
      says: "LONG",
      alone: true,
    },
  ],
});
testRule("xas.keyword-name", {
  valid: [image({ "A-B_9": 1 })],
  invalid: [
    { file: image({ " A": 1 }), says: "blanks only after", alone: true },
    { file: image({ a: 1 }), says: "lower-case", severity: "warning", alone: true },
  ],
});
testRule("xas.keyword-text", {
  valid: [image({ A: "~" })],
  invalid: [{ file: image({ A: "\xb5" }), says: "ASCII", alone: true }],
});
testRule("xas.keyword-duplicate", {
  valid: [image({}, { more: [["HISTORY", "again"]] })],
  invalid: [{ file: image({}, { more: [["OBJECT", "Vela"]] }), says: "Vela", alone: true }],
});
testRule("xas.keyword-i2", {
  valid: [good],
  invalid: [{ file: image({ NAXIS2: [1, "\0\x02"] }), says: "NAXIS2", alone: true }],
});
testRule("xas.keyword-array", {
  valid: [good],
  invalid: [{ file: image({ A: [2, "abcdabcd"] }), says: "2 values", alone: true }],
});
testRule("xas.header-padding", {
  valid: [good],
  invalid: [
    { file: image({ A: [0, ""] }), says: "not zero", alone: true },
    { file: image({ A: "x".repeat(20) }, { fill: " " }), says: "not zero", alone: true },
  ],
});
testRule("xas.mandatory-keyword", {
  valid: [image({ OBJECT: undefined })],
  invalid: [
    { file: image({ HISTORY: undefined }), says: "HISTORY", alone: true },
    { file: generic({ TFIELDS: undefined }), says: "TFIELDS", alone: true },
  ],
});
testRule("xas.keyword-value-type", {
  valid: [image({ DATE: 1 })],
  invalid: [
    { file: image({ NAXIS1: { real: 8 } }), says: "one integer", alone: true },
    { file: image({ OBJECT: 1 }), says: "text", severity: "warning", alone: true },
  ],
});
testRule("xas.generic-keyword", {
  valid: [generic({ OBJECT: undefined })],
  invalid: [
    { file: image({ OBJECT: undefined }), says: "OBJECT", alone: true },
    { file: generic({ TUNIT2: undefined }), says: "TUNIT2", alone: true },
  ],
});
testRule("xas.implicit-keyword", {
  valid: [good],
  invalid: [{ file: image({ NAXIS: 2 }), says: "NAXIS", alone: true }],
});
testRule("xas.generic-values", {
  valid: [image({ EQUINOX: { real: 2000 } })],
  invalid: [
    { file: image({ INSTRUME: "EPIC" }), says: "on SAX", alone: true },
    { file: image({ FILENAME: "a/b" }), says: "path", alone: true },
    { file: image({ OBJECT: "x".repeat(17) }), says: "at most 16", where: { keyword: "OBJECT" } },
  ],
});
testRule("xas.filename", {
  valid: [{ file: good, name: "SAMPLE.image" }],
  invalid: [{ file: good, says: "other", name: "other.image", alone: true }],
});
testRule("xas.bitpix", {
  valid: [image({}, { type: "INT" })],
  invalid: [
    { file: image({ BITPIX: 16 }), says: "-32", alone: true },
    {
      file: table("GEN", "A:1D", { BITPIX: 16 }, { system: "   " }),
      says: "must be 8",
      severity: "warning",
      alone: true,
    },
  ],
});
testRule("xas.image-geometry", {
  valid: [image({ NAXIS2: undefined, NAXIS3: 2 }), image({ NAXIS1: 2 }, { system: "   ", reclen: 28 })],
  invalid: [
    { file: image({ NAXIS1: 7 }), says: "RECLEN", alone: true },
    { file: image({ NAXIS1: 2 }, { reclen: 28 }), says: "RECLEN = 28", alone: true },
    { file: image({ NAXIS2: 3 }), says: "DATASIZE", alone: true },
  ],
});
testRule("xas.image-discouraged", {
  valid: [good],
  invalid: [
    { file: image({}, { type: "INT" }), says: "INTEGER*2", alone: true },
    { file: image({ NAXIS2: 1, NAXIS3: 2 }), says: "stack", severity: "info", alone: true },
    { file: image({ NAXIS3: 1 }), says: "only for a stack", where: { keyword: "NAXIS3" } },
  ],
});
testRule("xas.image-units", {
  valid: [image({ CTYPE1: "PHOTON_INDEX" })],
  invalid: [{ file: image({ BUNIT: "JY" }), says: "JY", alone: true }],
});
testRule("xas.image-range", {
  valid: [image({ DATAMAX: { real: 0.1 } }, { values: [0.1], system: "VAX" })],
  invalid: [
    { file: image({ DATAMAX: { real: 1.5 } }, { system: "VAX" }), says: "pixel is 2", alone: true },
    { file: image({ DATAMIN: { real: 0.5 } }), says: "least pixel is 0", where: { keyword: "DATAMIN" } },
  ],
});
testRule("xas.matrix-keywords", {
  valid: [matrix({ CDELT1: 0, REFHISTO: "h" })],
  invalid: [
    { file: matrix({ CDELT1: 0 }), says: "REFHISTO", alone: true },
    { file: matrix({ CRPIX1: 2 }), says: "CRPIX1", alone: true },
  ],
});
testRule("xas.matrix-histogram", {
  valid: [image({ ASSOCMAT: "m", NAXIS2: 1, BUNIT: "KEV", CTYPE1: "ENERGY BINS" })],
  invalid: [
    { file: image({ ASSOCMAT: "m" }), says: "KEV", alone: true },
    { file: image({ ASSOCMAT: "m" }, { type: "MAT" }), says: "not MAT", where: { keyword: "ASSOCMAT" } },
  ],
});
testRule("xas.table-geometry", {
  valid: [generic()],
  invalid: [
    { file: generic({ NAXIS1: 12 }), says: "RECLEN", alone: true },
    { file: generic({ NAXIS2: 3 }), says: "DATASIZE", alone: true },
  ],
});
testRule("xas.table-tform", {
  valid: [generic({ TFORM1: "D" })],
  invalid: [
    { file: generic({ TFORM1: "1K" }), says: "1K", alone: true },
    { file: generic({ TFORM2: undefined }), says: "TFORM2", alone: true },
    { file: generic({ TFIELDS: 1000 }), says: "999", alone: true },
  ],
});
testRule("xas.table-row-width", {
  valid: [generic({ TFORM1: "57X" })],
  invalid: [{ file: generic({ TFORM1: "1E" }), says: "12 bytes", alone: true }],
});
testRule("xas.table-extra-column", {
  valid: [generic({ TDISP2: "G12.4" })],
  invalid: [
    { file: generic({ TUNIT3: "S" }), says: "TUNIT3", alone: true },
    { file: generic({ TDISP1: "%f" }), says: "Fortran", alone: true },
  ],
});
testRule("xas.table-storage", {
  valid: [generic({ STORAGE: "BYROW" })],
  invalid: [{ file: generic({ STORAGE: "BYCOLUMN", NAXIS2: 9 }), says: "BYCOLUMN", alone: true }],
});
testRule("xas.spectrum-columns", {
  valid: [spectrum()],
  invalid: [
    { file: spectrum({}, {}, "ERRORS:1E"), says: "TFORM4", alone: true },
    { file: spectrum({}, {}, "ERRORS:2E,A:1E"), says: "TFIELDS", alone: true },
  ],
});
testRule("xas.spectrum-names", {
  valid: [spectrum({ TUNIT3: "CTS/S", TUNIT4: "COUNTS/S" })],
  invalid: [{ file: spectrum({ TUNIT4: "S" }), says: "TUNIT3", alone: true }],
});
testRule("xas.spectrum-boundaries", {
  valid: [spectrum({}, { system: "VAX" })],
  invalid: [{ file: spectrum({}, { values: [2, 2] }), says: "Row 1", count: 2, alone: true }],
});
testRule("xas.time-data-column", {
  valid: [curve("TIME:1J,DATA:1E")],
  invalid: [
    { file: curve("TIME:1J"), says: "DATA", alone: true },
    { file: curve("TIME:1J,RATE:1E"), says: "RATE", severity: "warning", alone: true },
  ],
});
testRule("xas.time-column-order", {
  valid: [curve("PHASE:1J,BIN WIDTH:1J,DATA:1E,ERRORS:1E,DATA1:1E,ERROR1:1E")],
  invalid: [{ file: curve("DATA:1E,TIME:1J"), says: "before", alone: true }],
});
testRule("xas.time-axis", {
  valid: [curve("DATA:1E", { TIMEZERO: 0, TIMEUNIT: "S" })],
  invalid: [
    { file: curve("DATA:1E"), says: "TIMEZERO", alone: true },
    {
      file: curve("TIME:1J,DATA:1E", { BINSIZE: undefined }),
      says: "neither a column nor",
      where: { keyword: "BINSIZE" },
    },
  ],
});
testRule("xas.time-error-dimension", {
  valid: [curve("TIME:1J,DATA:2E,ERRORS:2E")],
  invalid: [{ file: curve("TIME:1J,DATA:2E,ERRORS:1E"), says: "TFORM3", alone: true }],
});
testRule("xas.time-deadtime-column", {
  valid: [curve("TIME:1J,DEAD_TIME:1E,DATA:1E", { DEADTIME: "TIME_DEPENDENT" })],
  invalid: [{ file: curve("TIME:1J,DEADTIME:1E,DATA:1E"), says: "TIME DEPENDENT", alone: true }],
});
testRule("xas.time-keywords", {
  valid: [curve("TIME:1J,DATA:1E", { ERROR: "POISSON" })],
  invalid: [
    { file: curve("TIME:1J,DATA:1E", { DEADTIME: "FIXED" }), says: "DTVALUE", alone: true },
    { file: curve("TIME:1J,DATA:1E", { ERROR: undefined }), says: "no keyword ERROR", where: { keyword: "ERROR" } },
  ],
});
testRule("xas.time-column-forms", {
  valid: [curve("TIME:1J,DATA:1E,DATA1:1E")],
  invalid: [
    { file: curve("TIME:1D,DATA:1E"), says: "1J", alone: true },
    { file: curve("TIME:1J,DATA:1E,ERRORS:1E,DATA1:1E"), says: "no error column", alone: true },
  ],
});
testRule("xas.photon-row-size", {
  valid: [table("PHO", "PHA:1B,:3B")],
  invalid: [{ file: table("PHO", "TIME:1J,PHA:1B"), says: "multiple of 4", alone: true }],
});
testRule("xas.photon-columns", {
  valid: [table("PHO", "TIME:1J,PHA:1I,:2B")],
  invalid: [
    { file: table("PHO", "PHA:1I,TIME:1J,:2B"), says: "narrower", alone: true },
    { file: table("PHO", "TIME:1J,:5B"), says: "padding" },
    { file: table("PHO", "TIME:1E"), says: "1J, 1I or 1B", where: { keyword: "TFORM1" } },
  ],
});
testRule("xas.photon-names", {
  valid: [table("PHO", "TIME:1J")],
  invalid: [{ file: table("PHO", "T:1J"), says: "TTYPE1", alone: true }],
});

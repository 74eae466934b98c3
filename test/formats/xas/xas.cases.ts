import { testRule } from "../../support/test-rule.ts";
import { written } from "../istp-lz/build.ts";
import { image, table } from "./build.ts";

const cases = (id, valid, ...invalid) =>
  testRule(`xas.${id}`, {
    valid,
    invalid: invalid.map(([file, says, more]) => ({ file, says, alone: true, ...more })),
  });
const good = image();
const edited = (fields) => written(good, fields, false);
const [WARNING, INFO, NOT_ALONE] = [{ severity: "warning" }, { severity: "info" }, { alone: false }];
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

cases("mini-header-size", [good.subarray(0, 28)], [good.subarray(0, 27), "27 bytes"]);
cases("magic", [good], [edited({ 11: "\x04" }), "offset 11"], ["<html><body>Not found here</body></html>", "web page"]);
cases("magic-type", [matrix()], [edited({ 8: "SPE" }), "INT, FLO or MAT"], [edited({ 4: "TAB" }), "IMG or BIN"]);
cases(
  "system-code",
  [image({}, { system: "VAX" })],
  [written(image({}, { system: "DEC" }), { 12: "LIN" }), "little-endian"],
);
cases("byte-order", [image({}, { system: "DEC" })], [edited({ 12: "DEC" }), "big-endian"]);
cases("mini-header-values", [good], [edited({ 24: 0 }), "HDRSIZE"], [edited({ 20: -1 }), "DATASIZE"]);
cases("mini-header-padding", [spectrum()], [edited({ 31: "x" }), "Byte 31"]);
cases("file-size", [good], [good.subarray(0, -1), "cut short"]);
cases("trailer", [good], [Buffer.concat([good, Buffer.from("x")]), "1 byte"]);
cases(
  "keyword-type",
  [image({ RA: [5, "12345678"] })],
  [image({ A: [8, "ab"] }), "type 8"],
  [image({ A: [6, "ab"] }), "type 6", WARNING],
  [edited({ 20: 1 }), "DATASIZE"],
);
cases("keyword-length", [image({ A: [3, "abcdabcd"] })], [image({ A: [4, "abcd"] }), "multiple of 8"]);
cases(
  "keyword-length-limit",
  [image({ A: "x".repeat(68) })],
  [image({ A: "x".repeat(70) }), "70 bytes"],
  [image({ A: [0, "x"] }), "odd"],
);
cases(
  "keyword-overrun",
  [good],
  [
    image({ LONG: "x".repeat(60) })
      .subarray(0, -32)
      .fill(image({ LONG: "x".repeat(60) })[27] - 1, 27, 28),
    "LONG",
  ],
);
cases(
  "keyword-name",
  [image({ "A-B_9": 1 })],
  [image({ " A": 1 }), "blanks only after"],
  [image({ a: 1 }), "lower-case", WARNING],
);
cases("keyword-text", [image({ A: "~" })], [image({ A: "\xb5" }), "ASCII"]);
cases(
  "keyword-duplicate",
  [image({}, { more: [["HISTORY", "again"]] })],
  [image({}, { more: [["OBJECT", "Vela"]] }), "Vela"],
);
cases("keyword-i2", [good], [image({ NAXIS2: [1, "\0\x02"] }), "NAXIS2"]);
cases("keyword-array", [good], [image({ A: [2, "abcdabcd"] }), "2 values"]);
cases(
  "header-padding",
  [good],
  [image({ A: [0, ""] }), "not zero"],
  [image({ A: "x".repeat(20) }, { fill: " " }), "not zero"],
);
cases(
  "mandatory-keyword",
  [image({ OBJECT: undefined })],
  [image({ HISTORY: undefined }), "HISTORY"],
  [generic({ TFIELDS: undefined }), "TFIELDS"],
);
cases(
  "keyword-value-type",
  [image({ DATE: 1 })],
  [image({ NAXIS1: { real: 8 } }), "one integer"],
  [image({ OBJECT: 1 }), "text", WARNING],
);
cases(
  "generic-keyword",
  [generic({ OBJECT: undefined })],
  [image({ OBJECT: undefined }), "OBJECT"],
  [generic({ TUNIT2: undefined }), "TUNIT2"],
);
cases("implicit-keyword", [good], [image({ NAXIS: 2 }), "NAXIS"]);
cases(
  "generic-values",
  [image({ EQUINOX: { real: 2000 } })],
  [image({ INSTRUME: "EPIC" }), "on SAX"],
  [image({ FILENAME: "a/b" }), "path"],
);
cases("filename", [{ file: good, name: "SAMPLE.image" }], [good, "other", { name: "other.image" }]);
cases(
  "bitpix",
  [image({}, { type: "INT" })],
  [image({ BITPIX: 16 }), "-32"],
  [table("GEN", "A:1D", { BITPIX: 16 }, { system: "   " }), "must be 8", WARNING],
);
cases(
  "image-geometry",
  [image({ NAXIS2: undefined, NAXIS3: 2 }), image({ NAXIS1: 2 }, { system: "   ", reclen: 28 })],
  [image({ NAXIS1: 7 }), "RECLEN"],
  [image({ NAXIS1: 2 }, { reclen: 28 }), "RECLEN = 28"],
  [image({ NAXIS2: 3 }), "DATASIZE"],
);
cases(
  "image-discouraged",
  [good],
  [image({}, { type: "INT" }), "INTEGER*2"],
  [image({ NAXIS2: 1, NAXIS3: 2 }), "stack", INFO],
);
cases("image-units", [image({ CTYPE1: "PHOTON_INDEX" })], [image({ BUNIT: "JY" }), "JY"]);
cases(
  "image-range",
  [image({ DATAMAX: { real: 0.1 } }, { values: [0.1], system: "VAX" })],
  [image({ DATAMAX: { real: 1.5 } }, { system: "VAX" }), "pixel is 2"],
);
cases(
  "matrix-keywords",
  [matrix({ CDELT1: 0, REFHISTO: "h" })],
  [matrix({ CDELT1: 0 }), "REFHISTO"],
  [matrix({ CRPIX1: 2 }), "CRPIX1"],
);
cases(
  "matrix-histogram",
  [image({ ASSOCMAT: "m", NAXIS2: 1, BUNIT: "KEV", CTYPE1: "ENERGY BINS" })],
  [image({ ASSOCMAT: "m" }), "KEV"],
);
cases("table-geometry", [generic()], [generic({ NAXIS1: 12 }), "RECLEN"], [generic({ NAXIS2: 3 }), "DATASIZE"]);
cases(
  "table-tform",
  [generic({ TFORM1: "D" })],
  [generic({ TFORM1: "1K" }), "1K"],
  [generic({ TFORM2: undefined }), "TFORM2"],
  [generic({ TFIELDS: 1000 }), "999"],
);
cases("table-row-width", [generic({ TFORM1: "57X" })], [generic({ TFORM1: "1E" }), "12 bytes"]);
cases(
  "table-extra-column",
  [generic({ TDISP2: "G12.4" })],
  [generic({ TUNIT3: "S" }), "TUNIT3"],
  [generic({ TDISP1: "%f" }), "Fortran"],
);
cases("table-storage", [generic({ STORAGE: "BYROW" })], [generic({ STORAGE: "BYCOLUMN", NAXIS2: 9 }), "BYCOLUMN"]);
cases(
  "spectrum-columns",
  [spectrum()],
  [spectrum({}, {}, "ERRORS:1E"), "TFORM4"],
  [spectrum({}, {}, "ERRORS:2E,A:1E"), "TFIELDS"],
);
cases("spectrum-names", [spectrum({ TUNIT3: "CTS/S", TUNIT4: "COUNTS/S" })], [spectrum({ TUNIT4: "S" }), "TUNIT3"]);
cases(
  "spectrum-boundaries",
  [spectrum({}, { system: "VAX" })],
  [spectrum({}, { values: [2, 2] }), "Row 1", { count: 2 }],
);
cases(
  "time-data-column",
  [curve("TIME:1J,DATA:1E")],
  [curve("TIME:1J"), "DATA"],
  [curve("TIME:1J,RATE:1E"), "RATE", WARNING],
);
cases(
  "time-column-order",
  [curve("PHASE:1J,BIN WIDTH:1J,DATA:1E,ERRORS:1E,DATA1:1E,ERROR1:1E")],
  [curve("DATA:1E,TIME:1J"), "before"],
);
cases("time-axis", [curve("DATA:1E", { TIMEZERO: 0, TIMEUNIT: "S" })], [curve("DATA:1E"), "TIMEZERO"]);
cases("time-error-dimension", [curve("TIME:1J,DATA:2E,ERRORS:2E")], [curve("TIME:1J,DATA:2E,ERRORS:1E"), "TFORM3"]);
cases(
  "time-deadtime-column",
  [curve("TIME:1J,DEAD_TIME:1E,DATA:1E", { DEADTIME: "TIME_DEPENDENT" })],
  [curve("TIME:1J,DEADTIME:1E,DATA:1E"), "TIME DEPENDENT"],
);
cases(
  "time-keywords",
  [curve("TIME:1J,DATA:1E", { ERROR: "POISSON" })],
  [curve("TIME:1J,DATA:1E", { DEADTIME: "FIXED" }), "DTVALUE"],
);
cases(
  "time-column-forms",
  [curve("TIME:1J,DATA:1E,DATA1:1E")],
  [curve("TIME:1D,DATA:1E"), "1J"],
  [curve("TIME:1J,DATA:1E,ERRORS:1E,DATA1:1E"), "no error column"],
);
cases("photon-row-size", [table("PHO", "PHA:1B,:3B")], [table("PHO", "TIME:1J,PHA:1B"), "multiple of 4"]);
cases(
  "photon-columns",
  [table("PHO", "TIME:1J,PHA:1I,:2B")],
  [table("PHO", "PHA:1I,TIME:1J,:2B"), "narrower"],
  [table("PHO", "TIME:1J,:5B"), "padding", NOT_ALONE],
);
cases("photon-names", [table("PHO", "TIME:1J")], [table("PHO", "T:1J"), "TTYPE1"]);

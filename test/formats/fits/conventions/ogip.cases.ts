import { testRule } from "../../../support/test-rule.ts";
import { binaryTable, fits, image, primary } from "../build.ts";
import { calibration, columns, events, keywords, lightCurve, rows } from "./build.ts";

const list = (values) => events(keywords(values));
const inPrimary = (keyword, value) =>
  fits(primary({ [keyword]: value }), list({ [keyword]: undefined }).subarray(2880));
const binned = (values) => lightCurve({ columns: { TIME: undefined }, keywords: { TIMEZERO: 0.5, ...values } });

testRule("ogip-timing.table", {
  valid: [events()],
  invalid: [
    { file: image(), says: "no binary table", severity: "error" },
    { file: list({ EXTNAME: "XTE_SE", HDUCLAS1: "EVENTS" }), says: "XTE_SE", severity: "info" },
  ],
});
testRule("ogip-timing.time-keywords", {
  valid: [events()],
  invalid: [
    { file: list({ TIMEUNIT: "" }), says: "TIMEUNIT", severity: "error" },
    { file: list({ TIMESYS: undefined, CREATOR: "xronos 5" }), says: "TIMESYS", severity: "warning" },
    { file: inPrimary("TIMESYS", "TT"), says: "primary", where: { keyword: "TIMESYS" } },
  ],
});
testRule("ogip-timing.expected-keywords", {
  valid: [list({ CLOCKCOR: undefined, CLOCKAPP: true })],
  invalid: [
    { file: list({ MJDREF: undefined, MJDREFI: 51544 }), says: "MJDREFF" },
    { file: list({ TSTOP: undefined }), says: "nor TSTOPI and TSTOPF", where: { keyword: "TSTOP" } },
    { file: inPrimary("MJDREF", 51544), says: "primary", where: { keyword: "MJDREF" } },
    { file: list({ TIMEREF: undefined }), says: "where its times hold", where: { keyword: "TIMEREF" } },
    { file: inPrimary("TIMEREF", "LOCAL"), says: "primary", where: { keyword: "TIMEREF" } },
  ],
});
testRule("ogip-timing.descriptive", {
  valid: [events()],
  invalid: [
    { file: list({ "DATE-OBS": "2000-01-01" }), says: "TIME-OBS", severity: "warning" },
    { file: list({ ONTIME: undefined }), says: "ONTIME", severity: "info" },
    { file: list({ OBJECT: undefined }), says: "describes the observation", where: { keyword: "OBJECT" } },
    { file: inPrimary("OBJECT", "Crab"), says: "primary", where: { keyword: "OBJECT" } },
  ],
});
testRule("ogip-timing.keyword-type", {
  valid: [events()],
  invalid: [
    { file: list({ TSTART: "noon" }), says: "TSTART", severity: "error" },
    { file: list({ MJDREFF: "7.4287D-4" }), says: "as text", severity: "warning" },
    { file: list({ BACKAPP: "yes" }), says: "T or F", where: { keyword: "BACKAPP" } },
  ],
});
testRule("ogip-timing.time-values", {
  valid: [list({ TIMESYS: "1980.00" })],
  invalid: [
    { file: list({ TIMEUNIT: "ms" }), says: "TIMEUNIT" },
    { file: list({ TASSIGN: "GSFC" }), says: "GEOLAT" },
    { file: list({ TIMESYS: "SIDEREAL" }), says: "a time scale", where: { keyword: "TIMESYS" } },
  ],
});
testRule("ogip-timing.clockcor", {
  valid: [list({ CLOCKCOR: "unknown" })],
  invalid: [
    { file: list({ CLOCKCOR: "MAYBE" }), says: "MAYBE", severity: "error" },
    { file: list({ CLOCKCOR: true }), says: "= T", severity: "warning" },
  ],
});
testRule("ogip-timing.timeref", {
  valid: [list({ TIMEREF: "SOLARSYSTEM" })],
  invalid: [
    { file: list({ TIMEREF: "BARYCENTER" }), says: "SOLARSYSTEM", severity: "error" },
    { file: list({ TIMEREF: 1 }), says: "in quotes", where: { keyword: "TIMEREF" } },
  ],
});
testRule("ogip-timing.start-stop", {
  valid: [list({ TSTART: 100 })],
  invalid: [{ file: list({ TSTARTI: 100, TSTARTF: 0.5 }), says: "TSTARTF" }],
});
testRule("ogip-timing.time-column", {
  valid: [binned()],
  invalid: [
    { file: events(columns({ TIME: undefined, PHA: "1J" })), says: "TIME", severity: "error" },
    { file: list({ TUNIT1: undefined }), says: "TUNIT1", severity: "warning" },
    {
      file: events({ columns: { TIME: "8A" }, rows: [{ TIME: "noon" }] }),
      says: "must hold numbers",
      where: { column: "TIME" },
    },
  ],
});
testRule("ogip-timing.time-unit", {
  valid: [list({ TUNIT1: "sec" })],
  invalid: [
    { file: list({ TUNIT1: "d", TIMEZERO: 5 }), says: "TIMEUNIT", severity: "error" },
    { file: list({ TUNIT1: "d" }), says: "TUNIT1", severity: "warning" },
  ],
});
testRule("ogip-timing.intensity", {
  valid: [lightCurve()],
  invalid: [
    { file: lightCurve(columns({ RATE: undefined })), says: "COUNTS", severity: "error" },
    { file: lightCurve(columns({ ERROR: undefined })), says: "ERROR", severity: "warning" },
    {
      file: lightCurve(columns({ RATE: undefined, COUNT: "1J" })),
      says: "should be named",
      where: { column: "COUNT" },
    },
    { file: lightCurve(columns({ RATE: "1J" })), says: "type E or D", where: { column: "RATE" } },
  ],
});
testRule("ogip-timing.bin-width", {
  valid: [binned()],
  invalid: [
    { file: binned({ TIMEDEL: 0 }), says: "above 0", severity: "error" },
    { file: binned({ TIMEZERO: undefined }), says: "TIMEZERO", severity: "warning" },
    { file: lightCurve(keywords({ TIMEDEL: undefined })), says: "nor a column", where: { keyword: "TIMEDEL" } },
    { file: binned({ TIMEDEL: undefined }), says: "are unknown", where: { keyword: "TIMEDEL" } },
  ],
});
testRule("ogip-timing.bands", {
  valid: [lightCurve(keywords({ NUMBAND: 1 }))],
  invalid: [
    { file: lightCurve(columns({ RATE: "2E" })), says: "ERROR", severity: "error" },
    { file: lightCurve(columns({ RATE: "2E" })), says: "ENEBAND", severity: "warning" },
    { file: lightCurve(keywords({ NUMBAND: 2 })), says: "has 1 band", where: { keyword: "NUMBAND" } },
  ],
});
testRule("ogip-timing.gti-columns", {
  valid: [events({}, columns({ STOP: "1E" }))],
  invalid: [
    { file: events({}, columns({ STOP: undefined })), says: "STOP" },
    { file: events({}, columns({ STOP: "8A" })), says: "text" },
  ],
});
testRule("ogip-timing.ancillary", {
  valid: [events()],
  invalid: [
    { file: events({}, null), says: "GTI" },
    { file: events(columns({ REFSUN: "1D" })), says: "SSTART" },
    { file: events({}, keywords({ EXTNAME: "EXPOSURE" })), says: "FRACEXP" },
    { file: events({}, keywords({ EXTNAME: "TIMEREF" })), says: "no keyword RA", where: { hdu: 2 } },
    { file: events({}, keywords({ EXTNAME: "TIME-REF" })), says: "corrected times", where: { hdu: 2 } },
    { file: events({}, keywords({ EXTNAME: "ENEBAND" })), says: "no column E_MIN", where: { hdu: 2, column: "E_MIN" } },
    {
      file: events({}, keywords({ EXTNAME: "ENEBAND", NUMBAND: 3 })),
      says: "2 rows, but NUMBAND = 3",
      where: { hdu: 2 },
    },
  ],
});
testRule("ogip-timing.dead-time", {
  valid: [list({ DEADC: 1 })],
  invalid: [
    { file: list({ DEADC2: 1.4 }), says: "DEADC2", severity: "error" },
    { file: lightCurve({ columns: { FRACEXP: "1E" }, rows: [{ FRACEXP: 2 }] }), says: "FRACEXP", severity: "warning" },
  ],
});
testRule("ogip-timing.gti-order", {
  valid: [events()],
  invalid: [
    { file: events({}, rows({ START: 41 })), says: "after", severity: "error" },
    { file: events({}, rows({}, { START: 39 })), says: "row 2", severity: "warning" },
  ],
});
testRule("ogip-timing.time-range", {
  valid: [events(rows({}, { TIME: 101 }))],
  invalid: [
    { file: events(rows({}, { TIME: 102 })), says: "outside", severity: "warning" },
    { file: events(rows({}, { TIME: 0 })), says: "before", severity: "info" },
  ],
});

const good = calibration();
const dataset = (values) => calibration(keywords(values));
const grid = (ENERG_LO, ENERG_HI) => calibration(rows({ ENERG_LO, ENERG_HI }));

testRule("ogip-caldb.dataset", {
  valid: [good],
  invalid: [
    { file: image(), says: "CCLS0001", severity: "error" },
    { file: dataset({ CDES0002: "x" }), says: "CDES0002", severity: "warning" },
    { file: dataset({ CCLS0002: "BCF" }), says: "0001 and 0002", where: { hdu: 1 } },
    {
      file: dataset({ CCLS0001: undefined, CCNM0001: undefined, CCLS0002: "BCF" }),
      says: "0001 is usual",
      where: { hdu: 1 },
    },
  ],
});
testRule("ogip-caldb.keyword-missing", {
  valid: [good],
  invalid: [
    { file: dataset({ CVSD0001: undefined }), says: "CVSD0001", severity: "error" },
    { file: dataset({ CVSD0001: undefined, CCLS0001: "CPF" }), says: "CVSD0001", severity: "warning" },
    { file: dataset({ CDES0001: 1 }), says: "in quotes", where: { keyword: "CDES0001" } },
    { file: dataset({ CDES0001: "" }), says: "should give", where: { keyword: "CDES0001" } },
  ],
});
testRule("ogip-caldb.class", {
  valid: [dataset({ CCLS0001: "PCF" })],
  invalid: [{ file: dataset({ CCLS0001: "XCF" }), says: "BCF" }],
});
testRule("ogip-caldb.data-type", {
  valid: [good],
  invalid: [{ file: dataset({ CDTP0001: "TABLE" }), says: "TASK" }],
});
testRule("ogip-caldb.valid-date", {
  valid: [dataset({ CVSD0001: "2000-02-29" })],
  invalid: [
    { file: dataset({ CVSD0001: "2001-02-29" }), says: "real day", severity: "error" },
    { file: dataset({ CVSD0001: "2000-01-01T12:00:00" }), says: "belongs in CVST0001", where: { keyword: "CVSD0001" } },
  ],
});
testRule("ogip-caldb.valid-time", {
  valid: [dataset({ CVST0001: "23:59:60" })],
  invalid: [
    { file: dataset({ CVST0001: "24:00:00" }), says: "hh:mm:ss", severity: "error" },
    { file: dataset({ CVST0001: "11/11/11" }), says: "slashes", severity: "warning" },
  ],
});
testRule("ogip-caldb.boundary-sequence", {
  valid: [dataset({ CBD20001: "NONE" })],
  invalid: [{ file: dataset({ CBD30001: "NONE" }), says: "CBD20001" }],
});
testRule("ogip-caldb.boundary-syntax", {
  valid: [dataset({ CBD20001: "NONE" })],
  invalid: [{ file: dataset({ CBD10001: "ENERG()" }), says: "CBD10001" }],
});
testRule("ogip-caldb.boundary-values", {
  valid: [dataset({ CBD10001: 'X(-8.0-8.0,1e-3,"2-1",A)' })],
  invalid: [
    { file: dataset({ CBD10001: "X(-1--2)" }), says: "minimum" },
    { file: dataset({ CBD10001: "X(1, 2)" }), says: "blanks" },
    { file: dataset({ CBD10001: "X(1,,2)" }), says: "an empty value", where: { keyword: "CBD10001" } },
    { file: dataset({ CBD10001: "X(1-2-3)" }), says: "neither a number", where: { keyword: "CBD10001" } },
  ],
});
testRule("ogip-caldb.task", {
  valid: [good],
  invalid: [{ file: dataset({ CDTP0001: "TASK" }), says: "CTASKNAM" }],
});
testRule("ogip-caldb.tdim", {
  valid: [good],
  invalid: [{ file: dataset({ TDIM4: undefined }), says: "TDIM4" }],
});
testRule("ogip-caldb.cref", {
  valid: [good],
  invalid: [
    { file: dataset({ CREF4: "(THETA,ENERG_LO:ENERG_HI)" }), says: "THETA has", severity: "error" },
    { file: dataset({ CREF4: "THETA" }), says: "form", severity: "warning" },
    { file: dataset({ CREF4: "(ENERG_LO:ENERG_HI,ANGLE)" }), says: "keyword ANGLE", where: { keyword: "CREF4" } },
    { file: dataset({ CREF4: "(THETA)" }), says: "names 1 axis", where: { keyword: "CREF4" } },
  ],
});
testRule("ogip-caldb.axis-labels", {
  valid: [good],
  invalid: [{ file: dataset({ "1CTYP4": undefined }), says: "1CTYP4" }],
});
testRule("ogip-caldb.units", {
  valid: [good],
  invalid: [{ file: dataset({ TUNIT3: undefined }), says: "THETA" }],
});
testRule("ogip-caldb.time-keywords", {
  valid: [good],
  invalid: [{ file: calibration(columns({ TIME: "1D" })), says: "TIMESYS", severity: "error" }],
});
testRule("ogip-caldb.errors", {
  valid: [calibration(columns({ STAT_MIN: "2E" }))],
  invalid: [
    { file: calibration(columns({ SYS_MAX: "2E" })), says: "SYS_MIN" },
    {
      file: calibration(columns({ SYS_MIN: "1E", SYS_MAX: "2E" })),
      says: "(SYS_MIN) has",
      where: { column: "SYS_MAX" },
    },
  ],
});
testRule("ogip-caldb.coordinates", {
  valid: [dataset({ CSYSNAME: "XMA_POL" })],
  invalid: [
    { file: calibration(columns({ PHI: "1E" })), says: "XMA_POL" },
    {
      file: calibration({ columns: { PHI: "1E" }, keywords: { CSYSNAME: "XMA_CART" } }),
      says: "those of XMA_POL",
      where: { keyword: "CSYSNAME" },
    },
    { file: dataset({ CSYSNAME: "POLAR" }), says: "two columns", where: { keyword: "CSYSNAME" } },
  ],
});
testRule("ogip-caldb.energy-grid", {
  valid: [grid([1, 1.99999], [2, 3])],
  invalid: [
    { file: grid([1, 1.9], [2, 3]), says: "bin 2", severity: "error" },
    { file: grid([2, 1], [3, 2]), says: "fall", severity: "warning" },
  ],
});

const NO_RATE = { RATE: undefined, ERROR: undefined };
testRule("ogip-timing.intensity", {
  valid: [
    lightCurve({ columns: { ERROR: undefined }, keywords: { ERROR: 0.1 } }),
    lightCurve(columns({ ...NO_RATE, PHA: "16I" })),
  ],
  invalid: [{ file: lightCurve(columns({ RATE: undefined, ERROR: "3E" })), severity: "error" }],
});

const evenBins = (TIMEDEL) =>
  lightCurve({ columns: { TIME: undefined }, rows: [{}, {}, {}, {}], keywords: { TIMEZERO: 10, TIMEDEL } });
testRule("ogip-timing.time-range", {
  valid: [evenBins(25)],
  invalid: [{ file: evenBins(50), says: "run from 10 to 160", depth: "header" }],
});

const withCorrections = (own) =>
  fits(events(), binaryTable({ TIME: "D", REFSUN: "D" }, { keywords: { EXTNAME: "TIMEREF", ...own } }));
testRule("ogip-timing.ancillary", {
  valid: [
    withCorrections({ RA: 1, DEC: 2 }),
    fits(events(), binaryTable({ TIME: "D" }, { keywords: { EXTNAME: "EXPOSURE", FRACEXP: 1 } })),
  ],
  invalid: [{ file: withCorrections({ RA: 1 }), says: "no keyword DEC" }],
});

testRule("ogip-caldb.time-keywords", {
  valid: [calibration(columns({ START: "1E" }))],
  invalid: [
    { file: calibration(keywords({ "2CTYP4": "TIME" })), says: "TIMESYS", severity: "error" },
    { file: calibration(columns({ START: { form: "1D", unit: "d" } })), says: "TIMESYS", severity: "warning" },
  ],
});

import { image } from "../build.ts";
import { calibration, events, lightCurve } from "./build.ts";
import { columns, keywords, rows, testProfile } from "./cases.ts";

const list = (values) => events(keywords(values));
const binned = (values) => lightCurve({ columns: { TIME: undefined }, keywords: { TIMEZERO: 0.5, ...values } });

testProfile("ogip-timing", {
  table: [
    events(),
    [image(), "no binary table", "error"],
    [list({ EXTNAME: "XTE_SE", HDUCLAS1: "EVENTS" }), "XTE_SE", "warning"],
  ],
  "time-keywords": [
    events(),
    [list({ TIMEUNIT: "" }), "TIMEUNIT", "error"],
    [list({ TIMESYS: undefined, CREATOR: "xronos 5" }), "TIMESYS", "warning"],
  ],
  "expected-keywords": [
    list({ CLOCKCOR: undefined, CLOCKAPP: true }),
    [list({ MJDREF: undefined, MJDREFI: 51544 }), "MJDREFF"],
  ],
  descriptive: [
    events(),
    [list({ "DATE-OBS": "2000-01-01" }), "TIME-OBS", "warning"],
    [list({ ONTIME: undefined }), "ONTIME", "info"],
  ],
  "keyword-type": [
    events(),
    [list({ TSTART: "noon" }), "TSTART", "error"],
    [list({ MJDREFF: "7.4287D-4" }), "as text", "warning"],
  ],
  "time-values": [
    list({ TIMESYS: "1980.00" }),
    [list({ TIMEUNIT: "ms" }), "TIMEUNIT"],
    [list({ TASSIGN: "GSFC" }), "GEOLAT"],
  ],
  clockcor: [
    list({ CLOCKCOR: "unknown" }),
    [list({ CLOCKCOR: "MAYBE" }), "MAYBE", "error"],
    [list({ CLOCKCOR: true }), "= T", "warning"],
  ],
  timeref: [list({ TIMEREF: "SOLARSYSTEM" }), [list({ TIMEREF: "BARYCENTER" }), "SOLARSYSTEM", "error"]],
  "start-stop": [list({ TSTART: 100 }), [list({ TSTARTI: 100, TSTARTF: 0.5 }), "TSTARTF"]],
  "time-column": [
    binned(),
    [events(columns({ TIME: undefined, PHA: "1J" })), "TIME", "error"],
    [list({ TUNIT1: undefined }), "TUNIT1", "warning"],
  ],
  "time-unit": [
    list({ TUNIT1: "sec" }),
    [list({ TUNIT1: "d", TIMEZERO: 5 }), "TIMEUNIT", "error"],
    [list({ TUNIT1: "d" }), "TUNIT1", "warning"],
  ],
  intensity: [
    lightCurve(),
    [lightCurve(columns({ RATE: undefined })), "COUNTS", "error"],
    [lightCurve(columns({ ERROR: undefined })), "ERROR", "warning"],
  ],
  "bin-width": [
    binned(),
    [binned({ TIMEDEL: 0 }), "above 0", "error"],
    [binned({ TIMEZERO: undefined }), "TIMEZERO", "warning"],
  ],
  bands: [
    lightCurve(keywords({ NUMBAND: 1 })),
    [lightCurve(columns({ RATE: "2E" })), "ERROR", "error"],
    [lightCurve(columns({ RATE: "2E" })), "ENEBAND", "warning"],
  ],
  "gti-columns": [
    events({}, columns({ STOP: "1E" })),
    [events({}, columns({ STOP: undefined })), "STOP"],
    [events({}, columns({ STOP: "8A" })), "text"],
  ],
  ancillary: [
    events(),
    [events({}, null), "GTI"],
    [events(columns({ REFSUN: "1D" })), "SSTART"],
    [events({}, keywords({ EXTNAME: "EXPOSURE" })), "FRACEXP"],
  ],
  "dead-time": [
    list({ DEADC: 1 }),
    [list({ DEADC2: 1.4 }), "DEADC2", "error"],
    [lightCurve({ columns: { FRACEXP: "1E" }, rows: [{ FRACEXP: 2 }] }), "FRACEXP", "warning"],
  ],
  "gti-order": [
    events(),
    [events({}, rows({ START: 41 })), "after", "error"],
    [events({}, rows({}, { START: 39 })), "row 2", "warning"],
  ],
  "time-range": [
    events(rows({}, { TIME: 101 })),
    [events(rows({}, { TIME: 102 })), "outside", "warning"],
    [events(rows({}, { TIME: 0 })), "before", "info"],
  ],
});

const good = calibration();
const dataset = (values) => calibration(keywords(values));
const grid = (ENERG_LO, ENERG_HI) => calibration(rows({ ENERG_LO, ENERG_HI }));

testProfile("ogip-caldb", {
  dataset: [good, [image(), "CCLS0001", "error"], [dataset({ CDES0002: "x" }), "CDES0002", "warning"]],
  "keyword-missing": [
    good,
    [dataset({ CVSD0001: undefined }), "CVSD0001", "error"],
    [dataset({ CVSD0001: undefined, CCLS0001: "CPF" }), "CVSD0001", "warning"],
  ],
  class: [dataset({ CCLS0001: "PCF" }), [dataset({ CCLS0001: "XCF" }), "BCF"]],
  "data-type": [good, [dataset({ CDTP0001: "TABLE" }), "TASK"]],
  "valid-date": [dataset({ CVSD0001: "2000-02-29" }), [dataset({ CVSD0001: "2001-02-29" }), "real day", "error"]],
  "valid-time": [
    dataset({ CVST0001: "23:59:60" }),
    [dataset({ CVST0001: "24:00:00" }), "hh:mm:ss", "error"],
    [dataset({ CVST0001: "11/11/11" }), "slashes", "warning"],
  ],
  "boundary-sequence": [dataset({ CBD20001: "NONE" }), [dataset({ CBD30001: "NONE" }), "CBD20001"]],
  "boundary-syntax": [dataset({ CBD20001: "NONE" }), [dataset({ CBD10001: "ENERG()" }), "CBD10001"]],
  "boundary-values": [
    dataset({ CBD10001: 'X(-8.0-8.0,1e-3,"2-1",A)' }),
    [dataset({ CBD10001: "X(-1--2)" }), "minimum"],
    [dataset({ CBD10001: "X(1, 2)" }), "blanks"],
  ],
  task: [good, [dataset({ CDTP0001: "TASK" }), "CTASKNAM"]],
  tdim: [good, [dataset({ TDIM4: undefined }), "TDIM4"]],
  cref: [
    good,
    [dataset({ CREF4: "(THETA,ENERG_LO:ENERG_HI)" }), "THETA has", "error"],
    [dataset({ CREF4: "THETA" }), "form", "warning"],
  ],
  "axis-labels": [good, [dataset({ "1CTYP4": undefined }), "1CTYP4"]],
  units: [good, [dataset({ TUNIT3: undefined }), "THETA"]],
  "time-keywords": [good, [calibration(columns({ TIME: "1D" })), "TIMESYS", "error"]],
  errors: [calibration(columns({ STAT_MIN: "2E" })), [calibration(columns({ SYS_MAX: "2E" })), "SYS_MIN"]],
  coordinates: [dataset({ CSYSNAME: "XMA_POL" }), [calibration(columns({ PHI: "1E" })), "XMA_POL"]],
  "energy-grid": [
    grid([1, 1.99999], [2, 3]),
    [grid([1, 1.9], [2, 3]), "bin 2", "error"],
    [grid([2, 1], [3, 2]), "fall", "warning"],
  ],
});

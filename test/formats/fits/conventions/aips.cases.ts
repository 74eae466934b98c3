import { testRule } from "../../../support/test-rule.ts";
import { fits, image, imageExtension, primary } from "../build.ts";
import { columns, keywords, rows, uvfits, uvTable } from "./build.ts";

const good = uvfits();
const header = (values) => uvfits(keywords(values));
const parameters = (values) => uvfits({ parameters: values });
const an = (change) => uvfits({ AN: change });
const index = (last) => uvfits({ NX: rows({ "START VIS": 1, "END VIS": last }) });

testRule("aips.structure", {
  valid: [image()],
  invalid: [{ file: primary(), says: "no random groups" }],
});
testRule("aips.uv-table", {
  valid: [uvTable()],
  invalid: [
    { file: uvTable(null), says: "no table AIPS UV", severity: "error" },
    { file: uvTable({}, { NAXIS1: 0 }), says: "announce", severity: "warning" },
    { file: uvTable({}, { NAXIS: 3, NAXIS3: 1 }), says: "needs NAXIS = 2", where: { keyword: "NAXIS" } },
    { file: uvTable({}, { NAXIS2: 1 }), says: "needs NAXIS2 = 0", where: { keyword: "NAXIS2" } },
    { file: fits(uvTable(), imageExtension()), says: "should be the last HDU", where: { hdu: 4 } },
  ],
});
testRule("aips.uv-columns", {
  valid: [uvTable()],
  invalid: [
    { file: uvTable(keywords({ TDIM6: undefined })), says: "TDIM6" },
    { file: uvTable(columns({ VISIBILITIES: "24I" })), says: "SCALE" },
    { file: uvTable(columns({ VISIBILITIES: undefined })), says: "holds the data", where: { column: "VISIBILITIES" } },
    { file: uvTable(columns({ VISIBILITIES: "24D" })), says: "must have the type E", where: { keyword: "TFORM6" } },
    { file: uvTable(columns({ VISIBILITIES: "25E" })), says: "makes 24 values", where: { keyword: "TDIM6" } },
  ],
});
testRule("aips.uv-keywords", {
  valid: [good],
  invalid: [
    { file: header({ BUNIT: "K" }), says: "UNCALIB" },
    { file: header({ OBJECT: undefined }), says: "OBJECT" },
    { file: uvTable(keywords({ EQUINOX: undefined })), says: "nor EPOCH", where: { keyword: "EQUINOX" } },
    { file: header({ "DATE-MAP": undefined }), says: "AIPS writes", where: { keyword: "DATE-MAP" } },
  ],
});
testRule("aips.axis-missing", {
  valid: [good],
  invalid: [
    { file: header({ CTYPE3: "POL" }), says: "no STOKES axis", severity: "error" },
    { file: header({ CTYPE5: "FREQ" }), says: "already" },
  ],
});
testRule("aips.axis-complex", {
  valid: [header({ NAXIS2: 2 })],
  invalid: [
    { file: header({ NAXIS2: 4 }), says: "NAXIS2" },
    { file: header({ CTYPE2: "STOKES", CTYPE3: "COMPLEX" }), says: "first" },
  ],
});
testRule("aips.axis-stokes", {
  valid: [header({ NAXIS3: 4 })],
  invalid: [
    { file: header({ CRPIX3: 2 }), says: "CRPIX3", severity: "error" },
    { file: header({ CRVAL3: -8 }), says: "-9", severity: "warning" },
  ],
});
testRule("aips.axis-unit-values", {
  valid: [good],
  invalid: [{ file: header({ CRVAL5: 0 }), says: "CRVAL5" }],
});
testRule("aips.axis-freq", {
  valid: [header({ CDELT4: -1e6 })],
  invalid: [{ file: header({ CRVAL4: 0 }), says: "CRVAL4" }],
});
testRule("aips.axis-position", {
  valid: [header({ CRVAL7: 90 })],
  invalid: [
    { file: header({ CRVAL7: 91 }), says: "CRVAL7" },
    { file: uvfits({ keywords: { CRVAL6: 1 }, SU: rows({}, { "ID. NO.": 2 }) }), says: "2 sources" },
  ],
});
testRule("aips.parameter-missing", {
  valid: [good],
  invalid: [
    { file: parameters({ BASELINE: undefined, ANTENNA1: 1 }), says: "BASELINE" },
    { file: parameters({ WW: undefined }), says: "WW" },
    { file: parameters({ DATE: undefined, _DATE: undefined }), says: "Julian date", where: { hdu: 0, column: "DATE" } },
  ],
});
testRule("aips.uvw-suffix", {
  valid: [header({ PTYPE1: "UU-L", PTYPE2: "VV---SIN" })],
  invalid: [
    { file: header({ PTYPE1: "UU---NCP" }), says: "different" },
    {
      file: header({ PTYPE1: "UU---TAN", PTYPE2: "VV---TAN", PTYPE3: "WW---TAN" }),
      says: "neither SIN",
      where: { hdu: 0 },
    },
  ],
});
testRule("aips.date-pair", {
  valid: [good],
  invalid: [{ file: parameters({ _DATE: undefined }), says: "one DATE" }],
});
testRule("aips.baseline-forms", {
  valid: [good],
  invalid: [{ file: parameters({ ANTENNA1: 1, ANTENNA2: 2 }), says: "as well as" }],
});
testRule("aips.parameter-extra", {
  valid: [parameters({ INTTIM: 1 })],
  invalid: [{ file: parameters({ LST: 1 }), says: "LST" }],
});
testRule("aips.table-missing", {
  valid: [uvfits({ parameters: { SOURCE: undefined }, SU: null })],
  invalid: [
    { file: uvfits({ SU: null }), says: "AIPS SU" },
    { file: an(null), says: "AIPS AN" },
  ],
});
testRule("aips.if-count", {
  valid: [good],
  invalid: [
    { file: an(keywords({ NO_IF: 1 })), says: "NAXIS5", severity: "error" },
    { file: uvfits({ TY: keywords({ NO_IF: 1 }) }), says: "NO_IF", severity: "warning" },
  ],
});
testRule("aips.time-system", {
  valid: [an(keywords({ TIMSYS: "iat" }))],
  invalid: [
    { file: an(keywords({ TIMSYS: "TT" })), says: "TT", severity: "error" },
    { file: an(keywords({ TIMSYS: "TAI" })), says: "TAI", severity: "warning" },
    { file: an(keywords({ TIMESYS: "IAT" })), says: "but TIMESYS = 'IAT'", where: { hdu: 1, keyword: "TIMSYS" } },
  ],
});
testRule("aips.an-values", {
  valid: [an(keywords({ FRAME: "?????" }))],
  invalid: [
    { file: an(keywords({ POLARX: 3 })), says: "metres" },
    { file: an([{}, {}]), says: "same EXTVER" },
    { file: an(keywords({ DATUTC: 37 })), says: "less UTC is 0", where: { hdu: 1, keyword: "DATUTC" } },
  ],
});
testRule("aips.identifier", {
  valid: [good],
  invalid: [
    { file: an(rows({}, { NOSTA: 1 })), says: "as in row 1", severity: "error" },
    { file: an(rows({ NOSTA: 0 }, {})), says: "is 0", severity: "warning" },
  ],
});
testRule("aips.feeds", {
  valid: [an(rows({ POLTYA: "X", POLTYB: "Y" }, {}))],
  invalid: [{ file: an(rows({}, { POLTYB: "Y" })), says: "row 2", severity: "error" }],
});
testRule("aips.an-rows", {
  valid: [an(rows({ MNTSTA: 6 }, {}))],
  invalid: [
    { file: an(rows({ MNTSTA: 7 }, {})), says: "MNTSTA" },
    { file: an(rows({ ANNAME: "" }, {})), says: "blank" },
  ],
});
testRule("aips.sideband", {
  valid: [good],
  invalid: [
    { file: uvfits({ FQ: rows({ SIDEBAND: [1, 0] }) }), says: "is 0", severity: "error" },
    { file: uvfits({ FQ: rows({ SIDEBAND: [1, -1] }) }), says: "sign", severity: "warning" },
  ],
});
testRule("aips.codes", {
  valid: [uvfits({ CC: {} })],
  invalid: [
    { file: uvfits({ CC: columns({ POSANGLE: "1E" }) }), says: "MAJOR AX" },
    { file: uvfits({ SN: keywords({ NO_NODES: 1 }) }), says: "RA_OFF1" },
    { file: uvfits({ GC: {} }), says: "TYPE_1" },
    { file: uvfits({ SN: keywords({ NO_NODES: 1000 }) }), says: "at most", where: { keyword: "NO_NODES" } },
  ],
});
testRule("aips.antenna-unknown", {
  valid: [good],
  invalid: [
    { file: parameters({ BASELINE: [258, 259] }), says: "group 2" },
    { file: parameters({ BASELINE: 258.01 }), says: "EXTVER = 2" },
    { file: parameters({ BASELINE: 67586 }), says: "Miriad", severity: "warning" },
    { file: parameters({ ANTENNA1: 1, ANTENNA2: 3 }), says: "ANTENNA2" },
  ],
});
testRule("aips.reference-unknown", {
  valid: [good],
  invalid: [
    { file: parameters({ SOURCE: 2 }), says: "ID. NO.", severity: "error" },
    { file: parameters({ FREQSEL: 0 }), says: "FREQSEL", severity: "warning" },
  ],
});
testRule("aips.table-references", {
  valid: [index(2)],
  invalid: [
    { file: index(3), says: "END VIS" },
    { file: uvfits({ TY: rows({ "SOURCE ID": 4 }) }), says: "SOURCE ID" },
  ],
});
testRule("aips.keyword-missing", {
  valid: [an(keywords({ TIMSYS: undefined, TIMESYS: "UTC" }))],
  invalid: [
    { file: an(keywords({ ARRAYX: undefined })), says: "ARRAYX", severity: "error" },
    { file: an(keywords({ FRAME: undefined })), says: "FRAME", severity: "warning" },
  ],
});
testRule("aips.keyword-type", {
  valid: [good],
  invalid: [
    { file: an(keywords({ FREQ: "high" })), says: "FREQ", severity: "error" },
    { file: an(keywords({ FREQID: "1" })), says: "FREQID", severity: "warning" },
  ],
});
testRule("aips.count-range", {
  valid: [good],
  invalid: [
    { file: uvfits({ CL: keywords({ NO_POL: 3 }) }), says: "NO_POL" },
    { file: an(keywords({ NOPCAL: -1 })), says: "NOPCAL" },
  ],
});
testRule("aips.column-missing", {
  valid: [an(columns({ STABXYZ: undefined, stab_xyz: "3D" }))],
  invalid: [
    { file: uvfits({ CL: keywords({ NO_POL: 2 }) }), says: "REAL2", severity: "error" },
    { file: an(columns({ ORBPARM: undefined })), says: "size 0", severity: "warning" },
  ],
});
testRule("aips.column-type", {
  valid: [good],
  invalid: [
    { file: an(columns({ STAXOF: "4A" })), says: "STAXOF", severity: "error" },
    { file: an(columns({ NOSTA: "1I" })), says: "NOSTA", severity: "warning" },
    { file: an(columns({ ANNAME: "4A" })), says: "a width of 8", where: { hdu: 1, column: "ANNAME" } },
  ],
});
testRule("aips.column-size", {
  valid: [an(columns({ BEAMFWHM: "0E" }))],
  invalid: [
    { file: an(columns({ STABXYZ: "2D" })), says: "STABXYZ", severity: "error" },
    { file: an(columns({ BEAMFWHM: "1E" })), says: "NO_IF = 2", severity: "warning" },
  ],
});
testRule("aips.column-extra", {
  valid: [good],
  invalid: [
    { file: an(columns({ COLOUR: "1E" })), says: "COLOUR", severity: "info" },
    { file: uvfits({ TY: columns({ "TSYS 2": "2E" }) }), says: "NO_POL = 1", severity: "warning" },
    { file: an(keywords({ EXTNAME: "AIPS ZZ" })), says: "checked only as FITS", where: { hdu: 1 } },
  ],
});
testRule("aips.date-form", {
  valid: [an(keywords({ RDATE: "31/12/99" }))],
  invalid: [{ file: an(keywords({ RDATE: "2006-06-" })), says: "RDATE" }],
});

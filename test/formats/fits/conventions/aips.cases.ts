import { image, primary } from "../build.ts";
import { uvfits, uvTable } from "./build.ts";
import { columns, keywords, rows, testProfile } from "./cases.ts";

const good = uvfits();
const header = (values) => uvfits(keywords(values));
const parameters = (values) => uvfits({ parameters: values });
const an = (change) => uvfits({ AN: change });
const index = (last) => uvfits({ NX: rows({ "START VIS": 1, "END VIS": last }) });

testProfile("aips", {
  structure: [image(), [primary(), "no random groups"]],
  "uv-table": [
    uvTable(),
    [uvTable(null), "no table AIPS UV", "error"],
    [uvTable({}, { NAXIS1: 0 }), "announce", "warning"],
  ],
  "uv-columns": [
    uvTable(),
    [uvTable(keywords({ TDIM6: undefined })), "TDIM6"],
    [uvTable(columns({ VISIBILITIES: "24I" })), "SCALE"],
  ],
  "uv-keywords": [good, [header({ BUNIT: "K" }), "UNCALIB"], [header({ OBJECT: undefined }), "OBJECT"]],
  "axis-missing": [
    good,
    [header({ CTYPE3: "POL" }), "no STOKES axis", "error"],
    [header({ CTYPE5: "FREQ" }), "already"],
  ],
  "axis-complex": [
    header({ NAXIS2: 2 }),
    [header({ NAXIS2: 4 }), "NAXIS2"],
    [header({ CTYPE2: "STOKES", CTYPE3: "COMPLEX" }), "first"],
  ],
  "axis-stokes": [
    header({ NAXIS3: 4 }),
    [header({ CRPIX3: 2 }), "CRPIX3", "error"],
    [header({ CRVAL3: -8 }), "-9", "warning"],
  ],
  "axis-unit-values": [good, [header({ CRVAL5: 0 }), "CRVAL5"]],
  "axis-freq": [header({ CDELT4: -1e6 }), [header({ CRVAL4: 0 }), "CRVAL4"]],
  "axis-position": [
    header({ CRVAL7: 90 }),
    [header({ CRVAL7: 91 }), "CRVAL7"],
    [uvfits({ keywords: { CRVAL6: 1 }, SU: rows({}, { "ID. NO.": 2 }) }), "2 sources"],
  ],
  "parameter-missing": [
    good,
    [parameters({ BASELINE: undefined, ANTENNA1: 1 }), "BASELINE"],
    [parameters({ WW: undefined }), "WW"],
  ],
  "uvw-suffix": [header({ PTYPE1: "UU-L", PTYPE2: "VV---SIN" }), [header({ PTYPE1: "UU---NCP" }), "different"]],
  "date-pair": [good, [parameters({ _DATE: undefined }), "one DATE"]],
  "baseline-forms": [good, [parameters({ ANTENNA1: 1, ANTENNA2: 2 }), "as well as"]],
  "parameter-extra": [parameters({ INTTIM: 1 }), [parameters({ LST: 1 }), "LST"]],
  "table-missing": [
    uvfits({ parameters: { SOURCE: undefined }, SU: null }),
    [uvfits({ SU: null }), "AIPS SU"],
    [an(null), "AIPS AN"],
  ],
  "if-count": [
    good,
    [an(keywords({ NO_IF: 1 })), "NAXIS5", "error"],
    [uvfits({ TY: keywords({ NO_IF: 1 }) }), "NO_IF", "warning"],
  ],
  "time-system": [
    an(keywords({ TIMSYS: "iat" })),
    [an(keywords({ TIMSYS: "TT" })), "TT", "error"],
    [an(keywords({ TIMSYS: "TAI" })), "TAI", "warning"],
  ],
  "an-values": [
    an(keywords({ FRAME: "?????" })),
    [an(keywords({ POLARX: 3 })), "metres"],
    [an([{}, {}]), "same EXTVER"],
  ],
  identifier: [
    good,
    [an(rows({}, { NOSTA: 1 })), "as in row 1", "error"],
    [an(rows({ NOSTA: 0 }, {})), "is 0", "warning"],
  ],
  feeds: [an(rows({ POLTYA: "X", POLTYB: "Y" }, {})), [an(rows({}, { POLTYB: "Y" })), "row 2", "error"]],
  "an-rows": [
    an(rows({ MNTSTA: 6 }, {})),
    [an(rows({ MNTSTA: 7 }, {})), "MNTSTA"],
    [an(rows({ ANNAME: "" }, {})), "blank"],
  ],
  sideband: [
    good,
    [uvfits({ FQ: rows({ SIDEBAND: [1, 0] }) }), "is 0", "error"],
    [uvfits({ FQ: rows({ SIDEBAND: [1, -1] }) }), "sign", "warning"],
  ],
  codes: [
    uvfits({ CC: {} }),
    [uvfits({ CC: columns({ POSANGLE: "1E" }) }), "MAJOR AX"],
    [uvfits({ SN: keywords({ NO_NODES: 1 }) }), "RA_OFF1"],
    [uvfits({ GC: {} }), "TYPE_1"],
  ],
  "antenna-unknown": [
    good,
    [parameters({ BASELINE: [258, 259] }), "group 2"],
    [parameters({ BASELINE: 258.01 }), "EXTVER = 2"],
    [parameters({ BASELINE: 67586 }), "Miriad", "warning"],
    [parameters({ ANTENNA1: 1, ANTENNA2: 3 }), "ANTENNA2"],
  ],
  "reference-unknown": [
    good,
    [parameters({ SOURCE: 2 }), "ID. NO.", "error"],
    [parameters({ FREQSEL: 0 }), "FREQSEL", "warning"],
  ],
  "table-references": [index(2), [index(3), "END VIS"], [uvfits({ TY: rows({ "SOURCE ID": 4 }) }), "SOURCE ID"]],
  "keyword-missing": [
    an(keywords({ TIMSYS: undefined, TIMESYS: "UTC" })),
    [an(keywords({ ARRAYX: undefined })), "ARRAYX", "error"],
    [an(keywords({ FRAME: undefined })), "FRAME", "warning"],
  ],
  "keyword-type": [
    good,
    [an(keywords({ FREQ: "high" })), "FREQ", "error"],
    [an(keywords({ FREQID: "1" })), "FREQID", "warning"],
  ],
  "count-range": [good, [uvfits({ CL: keywords({ NO_POL: 3 }) }), "NO_POL"], [an(keywords({ NOPCAL: -1 })), "NOPCAL"]],
  "column-missing": [
    an(columns({ STABXYZ: undefined, stab_xyz: "3D" })),
    [uvfits({ CL: keywords({ NO_POL: 2 }) }), "REAL2", "error"],
    [an(columns({ ORBPARM: undefined })), "size 0", "warning"],
  ],
  "column-type": [
    good,
    [an(columns({ STAXOF: "4A" })), "STAXOF", "error"],
    [an(columns({ NOSTA: "1I" })), "NOSTA", "warning"],
  ],
  "column-size": [
    an(columns({ BEAMFWHM: "0E" })),
    [an(columns({ STABXYZ: "2D" })), "STABXYZ", "error"],
    [an(columns({ BEAMFWHM: "1E" })), "NO_IF = 2", "warning"],
  ],
  "column-extra": [
    good,
    [an(columns({ COLOUR: "1E" })), "COLOUR", "info"],
    [uvfits({ TY: columns({ "TSYS 2": "2E" }) }), "NO_POL = 1", "warning"],
  ],
  "date-form": [an(keywords({ RDATE: "31/12/99" })), [an(keywords({ RDATE: "2006-06-" })), "RDATE"]],
});

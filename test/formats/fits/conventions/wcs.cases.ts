import { testRule } from "../../../support/test-rule.ts";
import { binaryTable, fits, image, imageExtension, primary, table } from "../build.ts";
import { cube, sky } from "./build.ts";

const list = (keywords) =>
  table({ X: "1E", Y: "1E" }, { keywords: { TCTYP1: "RA---TAN", TCTYP2: "DEC--TAN", ...keywords } });
const sip = (keywords) => sky({ A_ORDER: 2, B_ORDER: 2, A_2_0: 1, B_0_2: 1, ...keywords }, "TAN-SIP");
const lookUp = cube("WAVE-TAB", { PS3_0: "GRID", PS3_1: "W" });
const pixreg = (NAXIS3) => fits(primary(), imageExtension({ NAXIS: 3, NAXIS3, EXTNAME: "WCS_PIXREG" }));

testRule("fits-wcs.absent", {
  valid: [list()],
  invalid: [{ file: image(), says: "No HDU" }],
});
testRule("fits-wcs.keyword-type", {
  valid: [sky()],
  invalid: [
    { file: sky({ CRVAL1: "30" }), says: "CRVAL1" },
    { file: list({ TCUNI1: 1 }), says: "TCUNI1" },
  ],
});
testRule("fits-wcs.wcsaxes-order", {
  valid: [sky({ WCSAXES: 2 })],
  invalid: [{ file: image({ CRPIX1: 1, WCSAXES: 2 }), says: "before CRPIX1" }],
});
testRule("fits-wcs.index-range", {
  valid: [sky({ WCSAXES: 2, PV2_3: 0 })],
  invalid: [{ file: sky({ WCSAXES: 2, PC1_3: 0 }), says: "PC1_3" }],
});
testRule("fits-wcs.index-above-naxis", {
  valid: [cube("FREQ")],
  invalid: [{ file: sky({ CRVAL3: 1 }), says: "CRVAL3" }],
});
testRule("fits-wcs.index-form", {
  valid: [sky({ PV2_0: 0 })],
  invalid: [
    { file: sky({ PC01_01: 1 }), says: "leading zero" },
    { file: sky({ CRPIX0: 1 }), says: "no axis 0" },
  ],
});
testRule("fits-wcs.incomplete", {
  valid: [sky({ CDELT1: undefined, CD1_1: 1, CD2_2: 1 })],
  invalid: [{ file: sky({ CRPIX2: undefined }), says: "CRPIX2" }],
});
testRule("fits-wcs.cdelt-zero", {
  valid: [sky({ CDELT1: 1e-30 })],
  invalid: [
    { file: sky({ CDELT1: 0 }), says: "CDELT1" },
    { file: list({ TCDLT2: 0 }), says: "TCDLT2" },
  ],
});
testRule("fits-wcs.error-negative", {
  valid: [sky({ CRDER1: 0 })],
  invalid: [{ file: sky({ CSYER1: -1 }), says: "CSYER1" }],
});
testRule("fits-wcs.pc-and-cd", {
  valid: [sky({ PC001001: 1, CD1_1: 1, CD2_2: 1 })],
  invalid: [{ file: sky({ PC1_1: 1, CD1_1: 1 }), says: "both" }],
});
testRule("fits-wcs.crota-with-pc", {
  valid: [sky({ PC001001: 1, CROTA2: 0 })],
  invalid: [{ file: sky({ PC1_1: 1, CROTA2: 0 }), says: "CROTA2" }],
});
testRule("fits-wcs.crota", {
  valid: [sky()],
  invalid: [
    { file: sky({ CROTA1: 5 }), says: "ignored", severity: "warning" },
    { file: sky({ CROTA2: 5 }), says: "deprecated", severity: "info" },
    { file: sky({ CROTA2: 5, CD1_1: 1, CD2_2: 1 }), says: "beside CD1_1", where: { keyword: "CROTA2" } },
  ],
});
testRule("fits-wcs.singular", {
  valid: [sky({ CD1_1: 1e-20, CD2_2: 1e9 })],
  invalid: [
    { file: sky({ PC1_2: 1, PC2_1: 1 }), says: "depend" },
    { file: sky({ CD1_1: 1 }), says: "CD2_2" },
  ],
});
testRule("fits-wcs.cd-missing-axis", {
  valid: [sky({ CD1_1: 1, CD2_2: 1 })],
  invalid: [{ file: cube("FREQ", { CD1_1: 1, CD2_2: 1 }), says: "CD3_3" }],
});
testRule("fits-wcs.matrix-form", {
  valid: [sky({ PC1_2: 0.9 })],
  invalid: [
    { file: sky({ PC1_1: -1 }), says: "flips" },
    { file: sky({ PC1_2: 2 }), says: "outweighs" },
  ],
});
testRule("fits-wcs.alternate-without-primary", {
  valid: [sky({ CRPIX1A: 1 })],
  invalid: [{ file: image({ CRPIX1A: 1 }), says: "description A" }],
});
testRule("fits-wcs.old-form", {
  valid: [sky()],
  invalid: [{ file: sky({ PROJP1: 0, LONGPOLE: 180 }), says: "PROJP1 and LONGPOLE" }],
});
testRule("fits-wcs.celestial-pair", {
  valid: [sky({ CTYPE1: "GLAT-CAR", CTYPE2: "GLON-CAR" })],
  invalid: [
    { file: sky({ CTYPE2: "GLAT-TAN" }), says: "systems" },
    { file: sky({ CTYPE2: "DEC" }), says: "needs a latitude" },
  ],
});
testRule("fits-wcs.celestial-no-projection", {
  valid: [image({ NAXIS1: 1, CTYPE1: "RA" })],
  invalid: [{ file: image({ CTYPE1: "RA-TAN" }), says: "linear" }],
});
testRule("fits-wcs.celestial-system", {
  valid: [sky({ CTYPE1: "SLON-TAN", CTYPE2: "SLAT-TAN" })],
  invalid: [{ file: sky({ CTYPE1: "TLON-TAN", CTYPE2: "TLAT-TAN" }), says: "TLON" }],
});
testRule("fits-wcs.projection-code", {
  valid: [sky({}, "HPX")],
  invalid: [{ file: sky({}, "TAM"), says: "CTYPE2" }],
});
testRule("fits-wcs.projection-old", {
  valid: [sky({}, "SFL")],
  invalid: [{ file: sky({}, "GLS"), says: "SFL" }],
});
testRule("fits-wcs.projection-convention", {
  valid: [sky()],
  invalid: [
    { file: sip(), says: "SIP", severity: "info" },
    { file: sky({ CTYPE1: "RA---TAN-SIP" }), says: "differ", severity: "warning" },
    { file: sky({}, "TAN-ABC"), says: "no known convention", where: { keyword: "CTYPE1" } },
  ],
});
testRule("fits-wcs.projection-param-missing", {
  valid: [sky({ PROJP1: 40 }, "COE")],
  invalid: [{ file: sky({}, "BON"), says: "PV2_1" }],
});
testRule("fits-wcs.projection-param-value", {
  valid: [sky({ PV2_1: 1 }, "CEA")],
  invalid: [
    { file: sky({ PV2_1: 1.01 }, "CEA"), says: "lambda" },
    { file: sky({ CRVAL2: 0 }, "NCP"), says: "equator" },
    { file: sky({ PV2_1: 80, PV2_2: 11 }, "COD"), says: "eta" },
  ],
});
testRule("fits-wcs.projection-param-extra", {
  valid: [sky({ PV2_1: 0, PV1_4: 90 })],
  invalid: [
    { file: sky({ PV2_1: 1 }), says: "PV2_1" },
    { file: sky({ PV1_5: 1 }), says: "TPV" },
  ],
});
testRule("fits-wcs.projection-form", {
  valid: [sky({ PV2_1: 2 }, "AZP")],
  invalid: [
    { file: sky({ PV2_1: 1 }, "AZP"), says: "STG" },
    { file: sky({ PV2_1: 0 }, "BON"), says: "same as SFL", where: { hdu: 0 } },
    { file: sky({ PV2_1: 90 }, "COE"), says: "zenithal", where: { hdu: 0 } },
  ],
});
testRule("fits-wcs.latitude-range", {
  valid: [sky({ CTYPE1: "HPLN-TAN", CTYPE2: "HPLT-TAN", CUNIT2: "arcsec", CRVAL2: 400 })],
  invalid: [{ file: sky({ CRVAL2: -90.01 }), says: "CRVAL2" }],
});
testRule("fits-wcs.pole", {
  valid: [sky({ LONPOLE: 50 }, "CAR")],
  invalid: [
    { file: sky({ LONPOLE: 51 }, "CAR"), says: "impossible" },
    { file: sky({ LONPOLE: 90, CRVAL2: 0 }, "CAR"), says: "LATPOLE" },
  ],
});
testRule("fits-wcs.celestial-unit", {
  valid: [sky({ CUNIT1: "DEGREES" })],
  invalid: [{ file: sky({ CUNIT1: "arcsec" }), says: "degrees" }],
});
testRule("fits-wcs.unit-spelling", {
  valid: [sky({ CUNIT1: "deg" })],
  invalid: [{ file: cube("VRAD", { CUNIT3: "KM/S" }), says: "'km/s'" }],
});
testRule("fits-wcs.cubeface", {
  valid: [cube("CUBEFACE", { CTYPE1: "RA---TSC", CTYPE2: "DEC--TSC" })],
  invalid: [
    { file: cube("CUBEFACE"), says: "TSC" },
    { file: cube("CUBEFACE", { CRVAL3: 6 }), says: "value 6" },
  ],
});
testRule("fits-wcs.radesys", {
  valid: [sky({ RADESYS: "FK4-NO-E" })],
  invalid: [
    { file: sky({ RADESYS: "J2000" }), says: "J2000", severity: "error" },
    { file: sky({ RADESYS: "icrs" }), says: "icrs", severity: "warning" },
  ],
});
testRule("fits-wcs.equinox", {
  valid: [sky({ EQUINOX: 0 })],
  invalid: [{ file: sky({ EQUINOX: -1 }), says: "negative" }],
});
testRule("fits-wcs.frame-default", {
  valid: [sky()],
  invalid: [{ file: sky({ RADESYS: undefined, EQUINOX: 1950 }), says: "FK4" }],
});
testRule("fits-wcs.frame-time", {
  valid: [sky({ RADESYS: "FK4", "MJD-OBS": 5e4 })],
  invalid: [{ file: sky({ RADESYS: "GAPPT" }), says: "MJD-OBS" }],
});
testRule("fits-wcs.spectral-code", {
  valid: [cube("FREQ-W2F")],
  invalid: [{ file: cube("FREQ-F2W"), says: "W2F" }],
});
testRule("fits-wcs.spectral-old", {
  valid: [cube("VELO")],
  invalid: [{ file: cube("VELO-LSR"), says: "AIPS" }],
});
testRule("fits-wcs.spectral-unit", {
  valid: [cube("VRAD", { CUNIT3: "M/S" })],
  invalid: [{ file: cube("FREQ", { CUNIT3: "m" }), says: "Hz" }],
});
testRule("fits-wcs.rest-missing", {
  valid: [cube("VOPT-V2W")],
  invalid: [
    { file: cube("VOPT-F2W", { RESTFRQ: 0 }), says: "RESTWAV", severity: "error" },
    { file: cube("VRAD"), says: "RESTFRQ", severity: "info" },
  ],
});
testRule("fits-wcs.specsys", {
  valid: [cube("FREQ", { SPECSYS: "LSRK" })],
  invalid: [
    { file: cube("FREQ", { SPECSYS: "LSR" }), says: "LSRK", severity: "error" },
    { file: sky({ SPECSYS: "LSR" }), says: "LSR", severity: "warning" },
    { file: cube("FREQ", { SSYSSRC: "SOURCE" }), says: "its own frame", where: { keyword: "SSYSSRC" } },
  ],
});
testRule("fits-wcs.obsgeo", {
  valid: [sky({ "OBSGEO-B": 90, "OBSGEO-L": 0, "OBSGEO-H": 0 })],
  invalid: [
    { file: sky({ "OBSGEO-X": 1 }), says: "OBSGEO-Y and OBSGEO-Z" },
    { file: sky({ "OBSGEO-B": 91, "OBSGEO-L": 0, "OBSGEO-H": 0 }), says: "-90 to 90", where: { keyword: "OBSGEO-B" } },
  ],
});
testRule("fits-wcs.stokes", {
  valid: [cube("STOKES", { CRVAL3: -8 })],
  invalid: [
    { file: cube("STOKES", { CRVAL3: 0 }), says: "value 0" },
    { file: cube("STOKES", { PC1_3: 0.1 }), says: "mixes" },
  ],
});
testRule("fits-wcs.time-axis", {
  valid: [cube("UTC")],
  invalid: [{ file: image({ CTYPE1: "TIME", CTYPE2: "TT" }), says: "only one" }],
});
testRule("fits-wcs.tab", {
  valid: [fits(lookUp, binaryTable({ W: "2D" }, { keywords: { EXTNAME: "GRID" } }))],
  invalid: [
    { file: lookUp, says: "PS3_0" },
    { file: cube("WAVE-TAB"), says: "PS3_1" },
    {
      file: fits(lookUp, binaryTable({ V: "2D" }, { keywords: { EXTNAME: "GRID" } })),
      says: "not a column",
      where: { keyword: "PS3_1" },
    },
  ],
});
testRule("fits-wcs.sip-order", {
  valid: [sip()],
  invalid: [{ file: sip({ B_ORDER: undefined }), says: "B_ORDER" }],
});
testRule("fits-wcs.sip-consistency", {
  valid: [sip()],
  invalid: [
    { file: sip({ A_3_0: 1 }), says: "above" },
    { file: sip({ AP_ORDER: 2 }), says: "not BP" },
    { file: sky({ A_2_0: 1 }), says: "-SIP" },
  ],
});
testRule("fits-wcs.pixreg", {
  valid: [pixreg(2)],
  invalid: [{ file: pixreg(3), says: "NAXIS3" }],
});
testRule("fits-wcs.table-index", {
  valid: [list({ TCRVL2: 1 })],
  invalid: [{ file: list({ TCRVL3: 1 }), says: "TFIELDS" }],
});
testRule("fits-wcs.table-description", {
  valid: [list()],
  invalid: [
    { file: list({ TCTYP2: "DEC--SIN" }), says: "pair up" },
    { file: list({ TCRVL2: 91 }), says: "latitude" },
    { file: list({ "1CTYP1": "RA---TAN" }), says: "column 1" },
    { file: list({ TCTYP1: "RA---TAM", TCTYP2: "DEC--TAM" }), says: "projection TAM", where: { keyword: "TCTYP1" } },
    { file: list({ "1CRVL1": "30" }), says: "is a string", where: { keyword: "1CRVL1" } },
  ],
});

testRule("fits-wcs.celestial-pair", {
  valid: [],
  invalid: [
    {
      file: sky({ CTYPE2: "DEC---TAN" }),
      says: "a hyphen too many, and should be 'DEC--TAN'",
      where: { keyword: "CTYPE2" },
      alone: true,
    },
    { file: sky({ CTYPE1: "RA--TAN" }), says: "a hyphen too few, and should be 'RA---TAN'" },
  ],
});
testRule("fits-wcs.celestial-no-projection", {
  valid: [],
  invalid: [{ file: sky({ CTYPE1: "HPLN--TAN", CTYPE2: "HPLT---TAN" }), says: "2 hyphens too many" }],
});
testRule("fits-wcs.table-description", {
  valid: [],
  invalid: [
    {
      file: table({ X: "I", Y: "I" }, { keywords: { TCTYP1: "RA---TAN", TCTYP2: "DEC---TAN" } }),
      says: "a hyphen too many",
    },
  ],
});
testRule("fits-wcs.alternate-without-primary", {
  valid: [],
  invalid: [{ file: image({ CTYPE1A: "LINEAR" }), severity: "warning" }],
});

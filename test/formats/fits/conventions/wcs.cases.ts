import { binaryTable, fits, image, imageExtension, primary, table } from "../build.ts";
import { cube, sky } from "./build.ts";
import { testProfile } from "./cases.ts";

const list = (keywords) =>
  table({ X: "1E", Y: "1E" }, { keywords: { TCTYP1: "RA---TAN", TCTYP2: "DEC--TAN", ...keywords } });
const sip = (keywords) => sky({ A_ORDER: 2, B_ORDER: 2, A_2_0: 1, B_0_2: 1, ...keywords }, "TAN-SIP");
const lookUp = cube("WAVE-TAB", { PS3_0: "GRID", PS3_1: "W" });
const pixreg = (NAXIS3) => fits(primary(), imageExtension({ NAXIS: 3, NAXIS3, EXTNAME: "WCS_PIXREG" }));

testProfile("fits-wcs", {
  absent: [list(), [image(), "No HDU"]],
  "keyword-type": [sky(), [sky({ CRVAL1: "30" }), "CRVAL1"], [list({ TCUNI1: 1 }), "TCUNI1"]],
  "wcsaxes-order": [sky({ WCSAXES: 2 }), [image({ CRPIX1: 1, WCSAXES: 2 }), "before CRPIX1"]],
  "index-range": [sky({ WCSAXES: 2, PV2_3: 0 }), [sky({ WCSAXES: 2, PC1_3: 0 }), "PC1_3"]],
  "index-above-naxis": [cube("FREQ"), [sky({ CRVAL3: 1 }), "CRVAL3"]],
  "index-form": [sky({ PV2_0: 0 }), [sky({ PC01_01: 1 }), "leading zero"], [sky({ CRPIX0: 1 }), "no axis 0"]],
  incomplete: [sky({ CDELT1: undefined, CD1_1: 1, CD2_2: 1 }), [sky({ CRPIX2: undefined }), "CRPIX2"]],
  "cdelt-zero": [sky({ CDELT1: 1e-30 }), [sky({ CDELT1: 0 }), "CDELT1"], [list({ TCDLT2: 0 }), "TCDLT2"]],
  "error-negative": [sky({ CRDER1: 0 }), [sky({ CSYER1: -1 }), "CSYER1"]],
  "pc-and-cd": [sky({ PC001001: 1, CD1_1: 1, CD2_2: 1 }), [sky({ PC1_1: 1, CD1_1: 1 }), "both"]],
  "crota-with-pc": [sky({ PC001001: 1, CROTA2: 0 }), [sky({ PC1_1: 1, CROTA2: 0 }), "CROTA2"]],
  crota: [sky(), [sky({ CROTA1: 5 }), "ignored", "warning"], [sky({ CROTA2: 5 }), "deprecated", "info"]],
  singular: [sky({ CD1_1: 1e-20, CD2_2: 1e9 }), [sky({ PC1_2: 1, PC2_1: 1 }), "depend"], [sky({ CD1_1: 1 }), "CD2_2"]],
  "cd-missing-axis": [sky({ CD1_1: 1, CD2_2: 1 }), [cube("FREQ", { CD1_1: 1, CD2_2: 1 }), "CD3_3"]],
  "matrix-form": [sky({ PC1_2: 0.9 }), [sky({ PC1_1: -1 }), "flips"], [sky({ PC1_2: 2 }), "outweighs"]],
  "alternate-without-primary": [sky({ CRPIX1A: 1 }), [image({ CRPIX1A: 1 }), "description A"]],
  "old-form": [sky(), [sky({ PROJP1: 0, LONGPOLE: 180 }), "PROJP1 and LONGPOLE"]],
  "celestial-pair": [
    sky({ CTYPE1: "GLAT-CAR", CTYPE2: "GLON-CAR" }),
    [sky({ CTYPE2: "GLAT-TAN" }), "systems"],
    [sky({ CTYPE2: "DEC" }), "needs a latitude"],
  ],
  "celestial-no-projection": [image({ NAXIS1: 1, CTYPE1: "RA" }), [image({ CTYPE1: "RA-TAN" }), "linear"]],
  "celestial-system": [
    sky({ CTYPE1: "SLON-TAN", CTYPE2: "SLAT-TAN" }),
    [sky({ CTYPE1: "TLON-TAN", CTYPE2: "TLAT-TAN" }), "TLON"],
  ],
  "projection-code": [sky({}, "HPX"), [sky({}, "TAM"), "CTYPE2"]],
  "projection-old": [sky({}, "SFL"), [sky({}, "GLS"), "SFL"]],
  "projection-convention": [sky(), [sip(), "SIP", "info"], [sky({ CTYPE1: "RA---TAN-SIP" }), "differ", "warning"]],
  "projection-param-missing": [sky({ PROJP1: 40 }, "COE"), [sky({}, "BON"), "PV2_1"]],
  "projection-param-value": [
    sky({ PV2_1: 1 }, "CEA"),
    [sky({ PV2_1: 1.01 }, "CEA"), "lambda"],
    [sky({ CRVAL2: 0 }, "NCP"), "equator"],
    [sky({ PV2_1: 80, PV2_2: 11 }, "COD"), "eta"],
  ],
  "projection-param-extra": [sky({ PV2_1: 0, PV1_4: 90 }), [sky({ PV2_1: 1 }), "PV2_1"], [sky({ PV1_5: 1 }), "TPV"]],
  "projection-form": [sky({ PV2_1: 2 }, "AZP"), [sky({ PV2_1: 1 }, "AZP"), "STG"]],
  "latitude-range": [
    sky({ CTYPE1: "HPLN-TAN", CTYPE2: "HPLT-TAN", CUNIT2: "arcsec", CRVAL2: 400 }),
    [sky({ CRVAL2: -90.01 }), "CRVAL2"],
  ],
  pole: [
    sky({ LONPOLE: 50 }, "CAR"),
    [sky({ LONPOLE: 51 }, "CAR"), "impossible"],
    [sky({ LONPOLE: 90, CRVAL2: 0 }, "CAR"), "LATPOLE"],
  ],
  "celestial-unit": [sky({ CUNIT1: "DEGREES" }), [sky({ CUNIT1: "arcsec" }), "degrees"]],
  "unit-spelling": [sky({ CUNIT1: "deg" }), [cube("VRAD", { CUNIT3: "KM/S" }), "'km/s'"]],
  cubeface: [
    cube("CUBEFACE", { CTYPE1: "RA---TSC", CTYPE2: "DEC--TSC" }),
    [cube("CUBEFACE"), "TSC"],
    [cube("CUBEFACE", { CRVAL3: 6 }), "value 6"],
  ],
  radesys: [
    sky({ RADESYS: "FK4-NO-E" }),
    [sky({ RADESYS: "J2000" }), "J2000", "error"],
    [sky({ RADESYS: "icrs" }), "icrs", "warning"],
  ],
  equinox: [sky({ EQUINOX: 0 }), [sky({ EQUINOX: -1 }), "negative"]],
  "frame-default": [sky(), [sky({ RADESYS: undefined, EQUINOX: 1950 }), "FK4"]],
  "frame-time": [sky({ RADESYS: "FK4", "MJD-OBS": 5e4 }), [sky({ RADESYS: "GAPPT" }), "MJD-OBS"]],
  "spectral-code": [cube("FREQ-W2F"), [cube("FREQ-F2W"), "W2F"]],
  "spectral-old": [cube("VELO"), [cube("VELO-LSR"), "AIPS"]],
  "spectral-unit": [cube("VRAD", { CUNIT3: "M/S" }), [cube("FREQ", { CUNIT3: "m" }), "Hz"]],
  "rest-missing": [
    cube("VOPT-V2W"),
    [cube("VOPT-F2W", { RESTFRQ: 0 }), "RESTWAV", "error"],
    [cube("VRAD"), "RESTFRQ", "info"],
  ],
  specsys: [
    cube("FREQ", { SPECSYS: "LSRK" }),
    [cube("FREQ", { SPECSYS: "LSR" }), "LSRK", "error"],
    [sky({ SPECSYS: "LSR" }), "LSR", "warning"],
  ],
  obsgeo: [sky({ "OBSGEO-B": 90, "OBSGEO-L": 0, "OBSGEO-H": 0 }), [sky({ "OBSGEO-X": 1 }), "OBSGEO-Y and OBSGEO-Z"]],
  stokes: [
    cube("STOKES", { CRVAL3: -8 }),
    [cube("STOKES", { CRVAL3: 0 }), "value 0"],
    [cube("STOKES", { PC1_3: 0.1 }), "mixes"],
  ],
  "time-axis": [cube("UTC"), [image({ CTYPE1: "TIME", CTYPE2: "TT" }), "only one"]],
  tab: [
    fits(lookUp, binaryTable({ W: "2D" }, { keywords: { EXTNAME: "GRID" } })),
    [lookUp, "PS3_0"],
    [cube("WAVE-TAB"), "PS3_1"],
  ],
  "sip-order": [sip(), [sip({ B_ORDER: undefined }), "B_ORDER"]],
  "sip-consistency": [
    sip(),
    [sip({ A_3_0: 1 }), "above"],
    [sip({ AP_ORDER: 2 }), "not BP"],
    [sky({ A_2_0: 1 }), "-SIP"],
  ],
  pixreg: [pixreg(2), [pixreg(3), "NAXIS3"]],
  "table-index": [list({ TCRVL2: 1 }), [list({ TCRVL3: 1 }), "TFIELDS"]],
  "table-description": [
    list(),
    [list({ TCTYP2: "DEC--SIN" }), "pair up"],
    [list({ TCRVL2: 91 }), "latitude"],
    [list({ "1CTYP1": "RA---TAN" }), "column 1"],
  ],
});

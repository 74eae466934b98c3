import { testRule } from "../../../support/test-rule.ts";
import { testNames } from "../../shared/solo-names.ts";
import { binaryTable, fits, imageExtension, numbers, patched, primary, raw, turningOff } from "../build.ts";
import { extension, HISTORY, KEYWORDS, NAME, sample } from "./samples.ts";

const good = sample();
const without = (keyword, more) => sample({ [keyword]: undefined }, more);
const at = (level) => ({ name: NAME.replace("L2", level) });
const timed = (time) => ({ name: NAME.replace("20220331T085922", time) });
const carded = (...cards) => sample({}, { cards: [HISTORY, ...cards] });
const followed = (hdu) => sample({}, { after: [hdu] });
const table = (columns, keywords) => binaryTable(columns, { keywords: { EXTNAME: "DATA", ...keywords } });
const L0 = { name: "solo_L0_eui-fsi304_0702032362-0702032372_V04.fits" };
const EMPTY = { NAXIS: 0, DATAMIN: undefined, DATAMAX: undefined };
const NO_DATA = { data: Buffer.alloc(0) };
const TILED = { ZIMAGE: true, ZBITPIX: 16, ZNAXIS: 2, ZNAXIS1: 2, ZNAXIS2: 2 };
const tiled = (keywords) => ({
  file: fits(
    primary(),
    binaryTable({ COMPRESSED_DATA: "1PB" }, { keywords: [{ ...TILED, ...KEYWORDS, ...keywords }, HISTORY] }),
  ),
  name: NAME,
});

testNames("solo-fits", ".fits", good.file);

testRule("solo-fits.basic", {
  valid: [good, sample({ EXTEND: false }), tiled()],
  invalid: [
    { file: without("EXTEND"), where: { keyword: "EXTEND" } },
    sample({ EXTEND: "T" }),
    sample({ SIMPLE: false }),
  ],
});
testRule("solo-fits.extend-value", {
  valid: [good, followed(extension())],
  invalid: [
    sample({ EXTEND: false }, { after: [extension()] }),
    { file: followed(extension({ EXTEND: true })), ...turningOff("fits.misplaced") },
  ],
});
testRule("solo-fits.required-all", {
  valid: [good, sample(EMPTY, NO_DATA), tiled(), followed(imageExtension({ EXTNAME: "WCSDVARR" }))],
  invalid: [
    { file: without("OBT_BEG"), where: { keyword: "OBT_BEG" }, alone: true },
    { file: sample({ ORIGIN: "" }), says: "blank" },
    { file: sample({}, { cards: [] }), says: "HISTORY" },
    { file: tiled({ DATAMIN: undefined }), where: { hdu: 1 } },
    { file: without("CREATOR", at("CAL")), where: { keyword: "CREATOR" }, severity: "warning" },
  ],
});
testRule("solo-fits.required-l1", {
  valid: [
    good,
    without("PARENT", L0),
    sample({ BUNIT: "" }),
    sample({ ...EMPTY, "DATE-AVG": undefined }, { ...NO_DATA, after: [table({ "DATE-AVG": "23A" })] }),
  ],
  invalid: [
    { file: without("BUNIT", at("L3")), where: { keyword: "BUNIT" } },
    { file: sample({ "DATE-BEG": undefined, DATE_BEG: "2022-03-31T08:59:22" }), says: "It has DATE_BEG" },
    { file: followed(extension({ TIMESYS: undefined })), where: { hdu: 1 } },
  ],
});
testRule("solo-fits.required-observation", {
  valid: [good, without("XPOSURE", at("L3"))],
  invalid: [{ file: without("XPOSURE", at("L1")), where: { keyword: "XPOSURE" } }],
});
testRule("solo-fits.required-calibration", {
  valid: [good, without("VERS_CAL", at("L1"))],
  invalid: [
    { file: without("VERS_CAL"), where: { keyword: "VERS_CAL" } },
    { file: without("VERS_CAL", { name: "renamed.fits" }), where: { keyword: "VERS_CAL" } },
  ],
});
testRule("solo-fits.required-wcs", {
  valid: [good, without("CDELT2", at("L1")), sample({ NAXIS: 1, NAXIS1: 4, PC1_2: undefined })],
  invalid: [
    { file: without("PC1_2"), where: { keyword: "PC1_2" }, severity: "error" },
    { file: sample({ NAXIS: 3, NAXIS3: 1, PC1_2: undefined }), severity: "warning" },
  ],
});
testRule("solo-fits.required-ephemeris", {
  valid: [good, without("HCIY_OBS", at("L1"))],
  invalid: [{ file: without("HCIY_OBS"), where: { keyword: "HCIY_OBS" }, alone: true }],
});
testRule("solo-fits.value-type", {
  valid: [good, sample({ CAR_ROT: 2255.5 })],
  invalid: [
    { file: sample({ XPOSURE: "10" }), severity: "error" },
    { file: sample({ XPOSURE: raw("NaN") }), severity: "error" },
    { file: sample({ VERS_SW: 1 }), severity: "error" },
    { file: sample({ VELOSYS: "0.0" }), severity: "warning", ...turningOff("fits-wcs.keyword-type") },
  ],
});
testRule("solo-fits.number-form", {
  valid: [good],
  invalid: [sample({ DATAMIN: 1 }), sample({ CAR_ROT: 2255.5 })],
});
testRule("solo-fits.date-format", {
  valid: [good, sample({ "DATE-BEG": "702032362" }, L0)],
  invalid: [
    { file: sample({ DATE: "2022-04-02" }), says: "time of day" },
    { file: sample({ DATE_SUN: "2022-03-31 08:56:02" }), says: "needs a T" },
  ],
});
testRule("solo-fits.date-obs", {
  valid: [good],
  invalid: [{ file: sample({ "DATE-OBS": "2022-03-31T08:59:22.501" }), alone: true }],
});
testRule("solo-fits.date-order", {
  valid: [good, sample({ "DATE-END": KEYWORDS["DATE-AVG"] })],
  invalid: [
    sample({ "DATE-END": "2022-03-31T08:59:27" }),
    sample({ DATE: "2022-03-31T08:00:00" }),
    sample({ OBT_END: 1 }),
    { file: sample({ "DATE-BEG": "2020-02-09T23:59:59" }), says: "launch" },
  ],
});
testRule("solo-fits.filename", {
  valid: [good, sample({ FILENAME: `${NAME}.gz` }), followed(extension({ FILENAME: "other" }))],
  invalid: [
    { file: sample({ FILENAME: "other.fits" }), severity: "error" },
    { file: sample({ FILENAME: NAME.toLowerCase() }), severity: "warning" },
  ],
});
testRule("solo-fits.level", {
  valid: [good],
  invalid: [
    { file: sample({ LEVEL: "L1" }), says: "name has" },
    sample({ LEVEL: "LB" }),
    { file: sample({}, at("LL02")), severity: "error" },
  ],
});
testRule("solo-fits.version", {
  valid: [good, sample({ VERSION: "202405" }, { name: "solo_LL02_eui_20220331_V202405C.fits" })],
  invalid: [sample({ VERSION: 4 }), sample({ VERSION: "4" }), { file: sample({ VERSION: "05" }), alone: true }],
});
testRule("solo-fits.name-start", {
  valid: [
    good,
    ...["20220331T085923", "20220331T08", "20220331T085922500"]
      .map((time) => sample({}, timed(time)))
      .concat(sample({ OBT_BEG: 702_032_363.9 }, L0)),
  ],
  invalid: [
    { file: sample({}, timed("20220331T085924")), alone: true },
    { file: sample({ OBT_BEG: 702_032_364 }, L0), severity: "error" },
    { file: sample({ ...EMPTY, OBT_BEG: 702_032_364 }, { ...L0, ...NO_DATA }), severity: "warning" },
  ],
});
const ENDED = { "DATE-END": "2022-03-31T08:59:32.5" };
testRule("solo-fits.name-stop", {
  valid: [good, sample(ENDED, timed("20220331T085922-20220331T085932"))],
  invalid: [sample(ENDED, timed("20220331T085922-20220331T085935")), sample({ OBT_END: 702_032_380 }, L0)],
});
testRule("solo-fits.instrument", {
  valid: [good, sample({}, { name: "solo_L3_multi-x_20220331_V04.fits" })],
  invalid: [
    { file: sample({ INSTRUME: "FSI" }), severity: "error" },
    { file: sample({ INSTRUME: "PHI" }), severity: "error" },
    { file: sample({ INSTRUME: "eui" }), severity: "warning" },
  ],
});
testRule("solo-fits.observatory", {
  valid: [good],
  invalid: [
    { file: sample({ OBSRVTRY: "SolO" }), severity: "error" },
    { file: sample({ OBSRVTRY: "SOLAR ORBITER" }), severity: "warning" },
  ],
});
testRule("solo-fits.telescope", {
  valid: [good, sample({ TELESCOP: "SOLO/EUI" })],
  invalid: [sample({ TELESCOP: "SOLO/EUIFSI" })],
});
testRule("solo-fits.timesys", {
  valid: [good, sample({ TIMESYS: "OBT" }, L0)],
  invalid: [sample({ TIMESYS: "OBT" })],
});
testRule("solo-fits.positive", {
  valid: [good, sample({ CRDER1: 0 })],
  invalid: [
    { file: sample({ DSUN_OBS: 0 }), severity: "error" },
    { file: sample({ XPOSURE: -1 }), severity: "error" },
    ...[{ XPOSURE: 0 }, { NBIN1: 0 }].map((each) => ({ file: sample(each), severity: "warning" })),
    { file: sample({ CSYER2: -1 }), severity: "warning", ...turningOff("fits-wcs.error-negative") },
  ],
});
testRule("solo-fits.blank", {
  valid: [good, sample({ BLANK: 0 })],
  invalid: [sample({ BITPIX: -32, BLANK: 0 }, { data: numbers("E", [1, 2, 3, 4]) }), tiled({ ZBITPIX: -32, BLANK: 0 })],
});
testRule("solo-fits.blank-range", {
  valid: [good, sample({ BLANK: 5 })],
  invalid: [sample({ BLANK: -6, BZERO: 10 }), sample({ DATAMIN: 5 })],
});
testRule("solo-fits.data-range", {
  valid: [
    good,
    sample({ BLANK: 4, DATAMAX: 3 }),
    sample({ BSCALE: 2, DATAMIN: 2, DATAMAX: 8 }),
    sample({ BITPIX: -32 }, { data: numbers("E", [1, Number.NaN, 3, 4]) }),
  ],
  invalid: [{ file: sample({ DATAMAX: 4.1 }), says: "greatest pixel of HDU 0 is 4" }],
});
testRule("solo-fits.checksum", {
  valid: [good, followed(extension())],
  invalid: [
    { ...good, file: patched(good.file, good.file.length - 2880, "x"), where: { keyword: "DATASUM" } },
    { ...good, file: patched(good.file, good.file.indexOf("Calibrated"), "x"), where: { keyword: "CHECKSUM" } },
    { file: sample({ DATASUM: "none" }), says: "digits" },
  ],
});
testRule("solo-fits.campaign", {
  valid: [
    good,
    sample({ SOOPNAME: "none", SOOPTYPE: "none", OBS_ID: "none" }),
    sample({ SOOPNAME: "A;B", SOOPTYPE: "LS4;LS5", OBS_ID: "S_0_LS4_1_mACv_1,S_0_LS5_1_mACv_1" }),
  ],
  invalid: [
    sample({ SOOPNAME: "A;B" }),
    sample({ OBS_ID: "S_0" }),
    { file: sample({ SOOPTYPE: "LS5" }), says: "third" },
    { file: sample({ OBS_TYPE: "abcd" }), says: "fifth" },
  ],
});
testRule("solo-fits.vocabulary", {
  valid: [good, sample({ TARGET: "limb, East", SPECSYS: "HELIOCEN" })],
  invalid: [sample({ TARGET: "TBD" }), sample({ COMPRESS: "none" })],
});
testRule("solo-fits.velosys", {
  valid: [good, sample({ SPECSYS: "TOPOCENT", VELOSYS: 0 })],
  invalid: [sample({ SPECSYS: "TOPOCENT", VELOSYS: 1 })],
});
const LONG = ["NOTE    = 'one&'", "CONTINUE  'two'"];
testRule("solo-fits.longstrn", {
  valid: [good, carded("LONGSTRN= 'OGIP 1.0'", ...LONG)],
  invalid: [carded(...LONG)],
});
testRule("solo-fits.detector-window", {
  valid: [good, sample({ NBIN1: 2, NBIN2: 3, NBIN: 6, PXEND1: 3072 })],
  invalid: [sample({ NBIN1: 2, NBIN2: 3, NBIN: 5 })],
});
testRule("solo-fits.wavelength", {
  valid: [good, sample({ WAVEMIN: 304, WAVELNTH: 304, WAVEMAX: 350 })],
  invalid: [sample({ WAVELNTH: 304, WAVEMAX: 35 })],
});
testRule("solo-fits.wcs-form", {
  valid: [good, sample({ CROTA: 330, PC1_1: 0.866_025, PC2_1: -0.5 })],
  invalid: [
    sample({ CROTA: 0.02 }),
    { file: sample({ WCSAXES: 2 }), says: "precede", ...turningOff("fits-wcs.wcsaxes-order") },
    { file: sample({ WCSAXES: 1 }), says: "2 axes", ...turningOff("fits-wcs.index-range") },
    { file: sample({ CTYPE1A: "RA---TAN" }), says: "CTYPE2A" },
  ],
});
testRule("solo-fits.ephemeris-consistency", {
  valid: [good, sample({ DSUN_AU: 0.401, SOLAR_B0: 2.0009, EAR_TDEL: 300.9 })],
  invalid: [
    ...[{ SOLAR_B0: 2.002 }, { CRLN_OBS: -1 }, { EAR_TDEL: 302 }, { DSUN_AU: 0.402 }, { HAEX_OBS: 6e7 }].map(
      (each) => ({ file: sample(each), alone: true }),
    ),
  ],
});
testRule("solo-fits.unit-comment", {
  valid: [good, carded("WAVEMIN = 250 / [angstrom] Shortest")],
  invalid: [carded("WAVEMIN = 25 / [nm] Shortest")],
});
testRule("solo-fits.parent", {
  valid: [good, sample({ PARENT: "solo_L1_eui_20220331_V01.fits, solo_L1_eui_20220330_V01.fits" })],
  invalid: [sample({ PARENT: "raw.bin" })],
});
testRule("solo-fits.ucd", {
  valid: [good, sample({ UCD: "phot.count; em.UV.10-50nm" })],
  invalid: [sample({ UCD: "photon count" })],
});
testRule("solo-fits.extension-type", {
  valid: [good, followed(table({ A: "J" }))],
  invalid: [followed(imageExtension({ XTENSION: "FOREIGN", EXTNAME: "X" }))],
});
testRule("solo-fits.extname", {
  valid: [good, followed(table({ A: "J" })), tiled()],
  invalid: [followed(table({ A: "J" }, { EXTNAME: undefined }))],
});
testRule("solo-fits.column-name", {
  valid: [good, followed(table({ A: "J" }))],
  invalid: [followed(table({ A: "J" }, { TTYPE1: undefined }))],
});
testRule("solo-fits.column-unit", {
  valid: [good, followed(table({ A: { form: "J", unit: "" } })), tiled()],
  invalid: [{ file: followed(table({ A: "J", B: "J" })), count: 2 }],
});

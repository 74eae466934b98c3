import { testRule } from "../../../support/test-rule.ts";
import { testNames } from "../../shared/solo-names.ts";
import { binaryTable, fits, imageExtension, numbers, patched, primary, raw } from "../build.ts";
import { extension, HISTORY, KEYWORDS, NAME, sample } from "./samples.ts";

const good = sample();
const [ERROR, WARNING] = ["error", "warning"].map((severity) => ({ severity }));
const rule = (id, valid, ...invalid) => testRule(`solo-fits.${id}`, { valid: [good, ...valid], invalid });
const without = (keyword, more) => sample({ [keyword]: undefined }, { where: { keyword }, ...more });
const at = (level) => ({ name: NAME.replace("L2", level) });
const timed = (time) => ({ name: NAME.replace("20220331T085922", time) });
const carded = (...cards) => sample({}, { cards: [HISTORY, ...cards] });
const followed = (hdu, more) => sample({}, { after: [hdu], ...more });
const table = (columns, keywords) => binaryTable(columns, { keywords: { EXTNAME: "DATA", ...keywords } });
const L0 = { name: "solo_L0_eui-fsi304_0702032362-0702032372_V04.fits" };
const EMPTY = { NAXIS: 0, DATAMIN: undefined, DATAMAX: undefined };
const NO_DATA = { data: Buffer.alloc(0) };
const TILED = { ZIMAGE: true, ZBITPIX: 16, ZNAXIS: 2, ZNAXIS1: 2, ZNAXIS2: 2 };
const tiled = (keywords, more) => ({
  file: fits(
    primary(),
    binaryTable({ COMPRESSED_DATA: "1PB" }, { keywords: [{ ...TILED, ...KEYWORDS, ...keywords }, HISTORY] }),
  ),
  name: NAME,
  ...more,
});

testNames("solo-fits", ".fits", (name) => ({ ...good, name }));

rule(
  "basic",
  [sample({ EXTEND: false }), tiled()],
  without("EXTEND"),
  sample({ EXTEND: "T" }),
  sample({ SIMPLE: false }),
);
rule(
  "extend-value",
  [followed(extension())],
  sample({ EXTEND: false }, { after: [extension()] }),
  followed(extension({ EXTEND: true })),
);
rule(
  "required-all",
  [sample(EMPTY, NO_DATA), tiled(), followed(imageExtension({ EXTNAME: "WCSDVARR" }))],
  without("OBT_BEG", { alone: true }),
  sample({ ORIGIN: "" }, { says: "blank" }),
  sample({}, { cards: [], says: "HISTORY" }),
  tiled({ DATAMIN: undefined }, { where: { hdu: 1 } }),
  without("CREATOR", { ...at("CAL"), ...WARNING }),
);
rule(
  "required-l1",
  [
    without("PARENT", L0),
    sample({ BUNIT: "" }),
    sample({ ...EMPTY, "DATE-AVG": undefined }, { ...NO_DATA, after: [table({ "DATE-AVG": "23A" })] }),
  ],
  without("BUNIT", at("L3")),
  sample({ "DATE-BEG": undefined, DATE_BEG: "2022-03-31T08:59:22" }, { says: "It has DATE_BEG" }),
  followed(extension({ TIMESYS: undefined }), { where: { hdu: 1 } }),
);
rule("required-observation", [without("XPOSURE", at("L3"))], without("XPOSURE", at("L1")));
rule(
  "required-calibration",
  [without("VERS_CAL", at("L1"))],
  without("VERS_CAL"),
  without("VERS_CAL", { name: "renamed.fits" }),
);
rule(
  "required-wcs",
  [without("CDELT2", at("L1")), sample({ NAXIS: 1, NAXIS1: 4, PC1_2: undefined })],
  without("PC1_2", ERROR),
  sample({ NAXIS: 3, NAXIS3: 1, PC1_2: undefined }, WARNING),
);
rule("required-ephemeris", [without("HCIY_OBS", at("L1"))], without("HCIY_OBS", { alone: true }));
rule(
  "value-type",
  [sample({ CAR_ROT: 2255.5 })],
  sample({ XPOSURE: "10" }, ERROR),
  sample({ XPOSURE: raw("NaN") }, ERROR),
  sample({ VERS_SW: 1 }, ERROR),
  sample({ VELOSYS: "0.0" }, WARNING),
);
rule("number-form", [], sample({ DATAMIN: 1 }), sample({ CAR_ROT: 2255.5 }));
rule(
  "date-format",
  [sample({ "DATE-BEG": "702032362" }, L0)],
  sample({ DATE: "2022-04-02" }, { says: "time of day" }),
  sample({ DATE_SUN: "2022-03-31 08:56:02" }, { says: "needs a T" }),
);
rule("date-obs", [], sample({ "DATE-OBS": "2022-03-31T08:59:22.501" }, { alone: true }));
rule(
  "date-order",
  [sample({ "DATE-END": KEYWORDS["DATE-AVG"] })],
  sample({ "DATE-END": "2022-03-31T08:59:27" }),
  sample({ DATE: "2022-03-31T08:00:00" }),
  sample({ OBT_END: 1 }),
  sample({ "DATE-BEG": "2020-02-09T23:59:59" }, { says: "launch" }),
);
rule(
  "filename",
  [sample({ FILENAME: `${NAME}.gz` }), followed(extension({ FILENAME: "other" }))],
  sample({ FILENAME: "other.fits" }, ERROR),
  sample({ FILENAME: NAME.toLowerCase() }, WARNING),
);
rule(
  "level",
  [],
  sample({ LEVEL: "L1" }, { says: "name has" }),
  sample({ LEVEL: "LB" }),
  sample({}, { ...at("LL02"), ...ERROR }),
);
rule(
  "version",
  [sample({ VERSION: "202405" }, { name: "solo_LL02_eui_20220331_V202405C.fits" })],
  sample({ VERSION: 4 }),
  sample({ VERSION: "4" }),
  sample({ VERSION: "05" }, { alone: true }),
);
rule(
  "name-start",
  ["20220331T085923", "20220331T08", "20220331T085922500"]
    .map((time) => sample({}, timed(time)))
    .concat(sample({ OBT_BEG: 702_032_363.9 }, L0)),
  sample({}, { ...timed("20220331T085924"), alone: true }),
  sample({ OBT_BEG: 702_032_364 }, { ...L0, ...ERROR }),
  sample({ ...EMPTY, OBT_BEG: 702_032_364 }, { ...L0, ...NO_DATA, ...WARNING }),
);
const ENDED = { "DATE-END": "2022-03-31T08:59:32.5" };
rule(
  "name-stop",
  [sample(ENDED, timed("20220331T085922-20220331T085932"))],
  sample(ENDED, timed("20220331T085922-20220331T085935")),
  sample({ OBT_END: 702_032_380 }, L0),
);
rule(
  "instrument",
  [sample({}, { name: "solo_L3_multi-x_20220331_V04.fits" })],
  sample({ INSTRUME: "FSI" }, ERROR),
  sample({ INSTRUME: "PHI" }, ERROR),
  sample({ INSTRUME: "eui" }, WARNING),
);
rule("observatory", [], sample({ OBSRVTRY: "SolO" }, ERROR), sample({ OBSRVTRY: "SOLAR ORBITER" }, WARNING));
rule("telescope", [sample({ TELESCOP: "SOLO/EUI" })], sample({ TELESCOP: "SOLO/EUIFSI" }));
rule("timesys", [sample({ TIMESYS: "OBT" }, L0)], sample({ TIMESYS: "OBT" }));
rule(
  "positive",
  [sample({ CRDER1: 0 })],
  sample({ DSUN_OBS: 0 }, ERROR),
  sample({ XPOSURE: -1 }, ERROR),
  ...[{ XPOSURE: 0 }, { NBIN1: 0 }, { CSYER2: -1 }].map((each) => sample(each, WARNING)),
);
rule(
  "blank",
  [sample({ BLANK: 0 })],
  sample({ BITPIX: -32, BLANK: 0 }, { data: numbers("E", [1, 2, 3, 4]) }),
  tiled({ ZBITPIX: -32, BLANK: 0 }),
);
rule("blank-range", [sample({ BLANK: 5 })], sample({ BLANK: -6, BZERO: 10 }), sample({ DATAMIN: 5 }));
rule(
  "data-range",
  [
    sample({ BLANK: 4, DATAMAX: 3 }),
    sample({ BSCALE: 2, DATAMIN: 2, DATAMAX: 8 }),
    sample({ BITPIX: -32 }, { data: numbers("E", [1, Number.NaN, 3, 4]) }),
  ],
  sample({ DATAMAX: 4.1 }, { says: "greatest pixel of HDU 0 is 4" }),
);
rule(
  "checksum",
  [followed(extension())],
  { ...good, file: patched(good.file, good.file.length - 2880, "x"), where: { keyword: "DATASUM" } },
  { ...good, file: patched(good.file, good.file.indexOf("Calibrated"), "x"), where: { keyword: "CHECKSUM" } },
  sample({ DATASUM: "none" }, { says: "digits" }),
);
rule(
  "campaign",
  [
    sample({ SOOPNAME: "none", SOOPTYPE: "none", OBS_ID: "none" }),
    sample({ SOOPNAME: "A;B", SOOPTYPE: "LS4;LS5", OBS_ID: "S_0_LS4_1_mACv_1,S_0_LS5_1_mACv_1" }),
  ],
  sample({ SOOPNAME: "A;B" }),
  sample({ OBS_ID: "S_0" }),
  sample({ SOOPTYPE: "LS5" }, { says: "third" }),
  sample({ OBS_TYPE: "abcd" }, { says: "fifth" }),
);
rule(
  "vocabulary",
  [sample({ TARGET: "limb, East", SPECSYS: "HELIOCEN" })],
  sample({ TARGET: "TBD" }),
  sample({ COMPRESS: "none" }),
);
rule("velosys", [sample({ SPECSYS: "TOPOCENT", VELOSYS: 0 })], sample({ SPECSYS: "TOPOCENT", VELOSYS: 1 }));
const LONG = ["NOTE    = 'one&'", "CONTINUE  'two'"];
rule("longstrn", [carded("LONGSTRN= 'OGIP 1.0'", ...LONG)], carded(...LONG));
rule(
  "detector-window",
  [sample({ NBIN1: 2, NBIN2: 3, NBIN: 6, PXEND1: 3072 })],
  sample({ NBIN1: 2, NBIN2: 3, NBIN: 5 }),
);
rule("wavelength", [sample({ WAVEMIN: 304, WAVELNTH: 304, WAVEMAX: 350 })], sample({ WAVELNTH: 304, WAVEMAX: 35 }));
rule(
  "wcs-form",
  [sample({ CROTA: 330, PC1_1: 0.866_025, PC2_1: -0.5 })],
  sample({ CROTA: 0.02 }),
  sample({ WCSAXES: 2 }, { says: "precede" }),
  sample({ WCSAXES: 1 }, { says: "2 axes" }),
  sample({ CTYPE1A: "RA---TAN" }, { says: "CTYPE2A" }),
);
rule(
  "ephemeris-consistency",
  [sample({ DSUN_AU: 0.401, SOLAR_B0: 2.0009, EAR_TDEL: 300.9 })],
  ...[{ SOLAR_B0: 2.002 }, { CRLN_OBS: -1 }, { EAR_TDEL: 302 }, { DSUN_AU: 0.402 }, { HAEX_OBS: 6e7 }].map((each) =>
    sample(each, { alone: true }),
  ),
);
rule("unit-comment", [carded("WAVEMIN = 250 / [angstrom] Shortest")], carded("WAVEMIN = 25 / [nm] Shortest"));
rule(
  "parent",
  [sample({ PARENT: "solo_L1_eui_20220331_V01.fits, solo_L1_eui_20220330_V01.fits" })],
  sample({ PARENT: "raw.bin" }),
);
rule("ucd", [sample({ UCD: "phot.count; em.UV.10-50nm" })], sample({ UCD: "photon count" }));
rule("extension-type", [followed(table({ A: "J" }))], followed(imageExtension({ XTENSION: "FOREIGN", EXTNAME: "X" })));
rule("extname", [followed(table({ A: "J" })), tiled()], followed(table({ A: "J" }, { EXTNAME: undefined })));
rule("column-name", [followed(table({ A: "J" }))], followed(table({ A: "J" }, { TTYPE1: undefined })));
rule(
  "column-unit",
  [followed(table({ A: { form: "J", unit: "" } })), tiled()],
  followed(table({ A: "J", B: "J" }), { count: 2 }),
);

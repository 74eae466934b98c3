// A Solar Orbiter image that meets the standard at L2.
import { image, imageExtension, numbers, raw, SUMS, summed } from "../build.ts";

const positions = ["HEE", "HCI", "HAE", "HEQ", "GSE"].flatMap((frame) =>
  [..."XYZ"].map((axis) => [`${frame}${axis}_OBS`, axis === "X" ? 6e10 : 0]),
);

export const NAME = "solo_L2_eui-fsi304_20220331T085922_V04.fits";

export const KEYWORDS = {
  ...{
    FILENAME: NAME,
    PARENT: NAME.replace("L2", "L1"),
    LEVEL: "L2",
    VERSION: "04",
    ORIGIN: "An institute",
    CREATOR: "A pipeline",
  },
  ...{ VERS_SW: "1.0", VERS_CAL: "1.0", DATE: "2022-04-02T10:00:00", TIMESYS: "UTC", OBT_BEG: 702_032_362.5 },
  ...{
    "DATE-OBS": "2022-03-31T08:59:22.5",
    "DATE-BEG": "2022-03-31T08:59:22.500",
    "DATE-AVG": "2022-03-31T08:59:27.500",
  },
  ...{ OBSRVTRY: "Solar Orbiter", TELESCOP: "SOLO/EUI/FSI", INSTRUME: "EUI", DETECTOR: "FSI", XPOSURE: 10 },
  ...{
    OBS_MODE: "Synoptic",
    OBS_TYPE: "mACv",
    SOOPNAME: "L_FULL",
    SOOPTYPE: "LS4",
    OBS_ID: "SEUI_060A_LS4_111_mACv_111",
  },
  ...{ BUNIT: "count", DATAMIN: raw("1.0"), DATAMAX: raw("4.0"), WCSNAME: "Helioprojective-cartesian" },
  ...{ CTYPE1: "HPLN-TAN", CTYPE2: "HPLT-TAN", CUNIT1: "arcsec", CUNIT2: "arcsec", CDELT1: 36, CDELT2: 36 },
  ...{ CRVAL1: 360, CRVAL2: 0, CRPIX1: 1.5, CRPIX2: 1.5, PC1_1: 1, PC1_2: 0, PC2_1: 0, PC2_2: 1 },
  ...{ RSUN_ARC: 2391.6, CAR_ROT: 2255, HGLT_OBS: 2, HGLN_OBS: 100, CRLT_OBS: 2, CRLN_OBS: 20, DSUN_OBS: 6e10 },
  ...Object.fromEntries(positions),
  ...{ HCIX_VOB: 1, HCIY_VOB: 1, HCIZ_VOB: 1, OBS_VR: 1, EAR_TDEL: 300, SUN_TIME: 200.1 },
  ...{ DATE_EAR: "2022-03-31T09:04:22.500", DATE_SUN: "2022-03-31T08:56:02.400" },
  ...SUMS,
};

export const HISTORY = "HISTORY Calibrated";
const PIXELS = numbers("I", [1, 2, 3, 4]);

/** A file and its name. `cards` are appended as they are, and `after` are further HDUs. */
export function sample(keywords = {}, { name = NAME, cards = [HISTORY], data = PIXELS, after = [] } = {}) {
  const own = image([{ EXTEND: true, ...KEYWORDS, FILENAME: name, ...keywords }, ...cards], data);
  return {
    file: Buffer.concat(["CHECKSUM" in keywords || "DATASUM" in keywords ? own : summed(own), ...after]),
    name,
  };
}

export const extension = (keywords) =>
  summed(imageExtension([{ EXTNAME: "ERROR", ...KEYWORDS, ...keywords }, HISTORY], PIXELS));

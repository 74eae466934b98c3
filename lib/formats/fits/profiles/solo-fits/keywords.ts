// The keywords of SOL-SGS-TN-0009, tables 3-1 to 3-10. A final n stands for an index.
import type { Level } from "../../../shared/solo-name.ts";
import { typeTable } from "../../keywords.ts";

const words = (text: string) => text.split(/\s+/);

export const OBSERVATORY = "Solar Orbiter";

const POSITIONS = words("HEE HCI HAE HEQ GSE").flatMap((frame) => [..."XYZ"].map((axis) => `${frame}${axis}_OBS`));
const VELOCITIES = words("HCIX_VOB HCIY_VOB HCIZ_VOB");

/** Keywords that are mandatory together. */
export interface Group {
  /** Without this, at every level. */
  readonly levels?: readonly Level[];
  readonly keywords: readonly string[];
  /** Those that only an HDU with an array needs. */
  readonly ofArrays?: readonly string[];
}

export const FROM_L1: readonly Level[] = ["L1", "L2", "L3"];
const FROM_L2: readonly Level[] = ["L2", "L3"];

export const GROUPS = {
  all: {
    keywords: words("FILENAME DATE OBT_BEG LEVEL ORIGIN CREATOR VERS_SW VERSION INSTRUME CHECKSUM DATASUM HISTORY"),
    ofArrays: ["DATAMIN", "DATAMAX"],
  },
  l1: {
    levels: FROM_L1,
    keywords: words("PARENT DATE-OBS DATE-BEG DATE-AVG TIMESYS OBSRVTRY TELESCOP SOOPNAME SOOPTYPE"),
    ofArrays: ["BUNIT"],
  },
  observation: { levels: ["L1", "L2"], keywords: words("OBS_MODE OBS_TYPE XPOSURE OBS_ID") },
  calibration: { levels: FROM_L2, keywords: ["VERS_CAL"] },
  wcs: {
    levels: FROM_L2,
    keywords: [],
    ofArrays: words(
      "WCSNAME CTYPE1 CTYPE2 CUNIT1 CUNIT2 CDELT1 CDELT2 CRVAL1 CRVAL2 CRPIX1 CRPIX2 PC1_1 PC1_2 PC2_1 PC2_2",
    ),
  },
  ephemeris: {
    levels: FROM_L2,
    keywords: [
      ...words("RSUN_ARC CAR_ROT HGLT_OBS HGLN_OBS CRLT_OBS CRLN_OBS DSUN_OBS"),
      ...POSITIONS,
      ...VELOCITIES,
      ...words("OBS_VR EAR_TDEL SUN_TIME DATE_EAR DATE_SUN"),
    ],
  },
} satisfies Record<string, Group>;

export const TYPES = typeTable({
  string: `LONGSTRN FILENAME FILE_RAW PARENT DATE DATE-OBS DATE-BEG DATE-AVG DATE-END TIMESYS LEVEL ORIGIN CREATOR VERS_SW
    VERS_CAL OBSRVTRY TELESCOP INSTRUME DETECTOR OBJECT OBS_MODE OBS_TYPE FILTER WAVEBAND TRIGGERD SOOPNAME SOOPTYPE OBS_ID
    TARGET BTYPE BUNIT UCD COMPRESS WCSNAME CTYPEn CUNITn SPECSYS DATE_EAR DATE_SUN INFO_URL CHECKSUM DATASUM`,
  integer: "APID NSUMEXP BLANK PXBEGn PXENDn NBINn NBIN WCSAXES CAR_ROT",
  real: `OBT_BEG OBT_END WAVELNTH WAVEMIN WAVEMAX XPOSURE TELAPSE BSCALE BZERO DATAMIN DATAMAX COMP_RAT PC1_n PC2_n CDELTn CROTA
    CRVALn CRPIXn CRDERn CSYERn LONPOLE VELOSYS RSUN_ARC RSUN_REF SOLAR_Bn SOLAR_Pn SOLAR_EP HGLT_OBS HGLN_OBS CRLT_OBS
    CRLN_OBS DSUN_OBS DSUN_AU ${POSITIONS.join(" ")} ${VELOCITIES.join(" ")} OBS_VR EAR_TDEL SUN_TIME`,
});

/** The unit in the suggested comment. The first of a unit's spellings is the standard's. */
export const UNITS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    UTC: "DATE DATE-OBS DATE-BEG DATE-AVG DATE-END DATE_EAR DATE_SUN",
    "s sec": "TIMRDER TIMSYER XPOSURE TELAPSE EAR_TDEL SUN_TIME",
    Angstrom: "WAVELNTH WAVEMIN WAVEMAX",
    arcsec: "RSUN_ARC",
    "pixel pix px": "CRPIX1 CRPIX2",
    "deg degree degrees": "CROTA LONPOLE SOLAR_B0 SOLAR_P0 SOLAR_EP HGLT_OBS HGLN_OBS CRLT_OBS CRLN_OBS",
    m: `RSUN_REF DSUN_OBS ${POSITIONS.join(" ")}`,
    AU: "DSUN_AU",
    "m/s": `VELOSYS OBS_VR ${VELOCITIES.join(" ")}`,
  }).flatMap(([units, keywords]) => words(keywords).map((keyword) => [keyword, words(units)] as const)),
);

export const VOCABULARIES = {
  TARGET: [
    "off-limb",
    ...["East", "West", "North", "South", "North East", "North West", "South East", "South West"].map(
      (side) => `limb, ${side}`,
    ),
    "on disc",
    "on disc, disc centre",
  ],
  COMPRESS: ["None", "Lossless", "Lossy-high quality", "Lossy-strong", "Lossy-extreme"],
  // The FITS Standard spells the second frame with eight letters.
  SPECSYS: ["TOPOCENT", "HELIOCENT", "HELIOCEN"],
  LONGSTRN: ["OGIP 1.0"],
};

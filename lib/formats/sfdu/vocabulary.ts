// The lists of ISTP DFCD 560-1DFD/0190 rev. 2, sections 2.4.2 and 2.4.3.
import { DATA_TYPES } from "../shared/istp-codes.ts";

export const REQUIRED = "Project Discipline Source_name Data_type Descriptor Start_date Stop_date Data_version".split(
  " ",
);
export const CIO_PARAMETERS = [
  ...REQUIRED,
  ..."ICSS_release Generation_date Generation_program File_id Input_file Comment Begin_group End_group Ref_file".split(
    " ",
  ),
];
export const REFERENCE_PARAMETERS = ["REFERENCETYPE", "LABEL", "REFERENCE"];
export const QUOTED = ["project", "discipline", "source_name", "mission", "data_type", "comment"];

/** Appendix E adds WB to the list. */
export const TYPES = [...DATA_TYPES, "WB"];

/** The short names of the sources, with the codes that they have in file names. */
export const SOURCES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    CANOPUS: ["CN"],
    CLUSTER: ["C1", "C2", "C3", "C4", "CL"],
    DARN: ["DN"],
    GEOTAIL: ["GE"],
    GOES: ["G6", "G7", "G8", "G9"],
    IMP8: ["I8"],
    LANL: ["L0", "L1", "L9"],
    POLAR: ["PO"],
    SAMPEX: ["SX"],
    SESAME: ["SE"],
    SL: ["SL"],
    SOHO: ["SO"],
    SONDRESTROM: ["SN"],
    WIND: ["WI"],
  }),
);

export const SPELLINGS = new Map(
  [...CIO_PARAMETERS, ...REFERENCE_PARAMETERS].map((name) => [name.toLowerCase(), name]),
);

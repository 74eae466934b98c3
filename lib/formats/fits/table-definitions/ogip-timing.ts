// The ancillary tables of OGIP/93-003, section 6. The memo fixes the names of their columns, and not their precision.
import { ANY, type TableDefinition } from "./definition.ts";

export const GTI: TableDefinition = {
  section: "6.3",
  columns: {
    START: { type: "D" },
    STOP: { type: "D" },
  },
};

export const EXPOSURE: TableDefinition = {
  section: "6.4",
  columns: {
    FRACEXP: { type: "E", repeat: ANY, need: "expected" },
  },
};

/** It also has one of the columns REFEARTH, REFSUN and REFBSOLS, and the keywords RA and DEC. */
export const TIMEREF: TableDefinition = {
  section: "6.1",
  columns: {
    TIME: { type: "D", need: "expected" },
  },
};

export const ENEBAND_BY_CHANNEL: TableDefinition = {
  section: "6.2",
  columns: {
    MINCHAN: { type: "J", need: "expected" },
    MAXCHAN: { type: "J", need: "expected" },
  },
};

export const ENEBAND_BY_ENERGY: TableDefinition = {
  section: "6.2",
  columns: {
    E_MIN: { type: "E", need: "expected" },
    E_MAX: { type: "E", need: "expected" },
  },
};

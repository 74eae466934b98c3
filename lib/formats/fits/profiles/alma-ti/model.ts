import { groupedBy } from "../../../../util/lists.ts";
import { valued } from "../../conventions/faults.ts";
import type { Table } from "../../conventions/table.ts";
import { type FitsFile, fileMemos } from "../../model.ts";
import { ALMA_COMMON, ALMA_TABLES } from "../../table-definitions/alma-ti.ts";
import { definedTables, type TableConvention } from "../../table-definitions/rules.ts";

export const DOCUMENT = "ALMA-SW-0015 rev. 3";
export const SUFFIX = "-ALMATI";
/** The kinds of table, in the order in which an observation has them. */
export const KINDS = ["DATAPAR", "CALIBR", "CORRDATA", "AUTODATA", "HOLODATA", "MONITOR"] as const;
export type Kind = (typeof KINDS)[number];

/** Each kind of data table, with the keyword of DATAPAR that counts them and its column of flags. */
export const DATA_KINDS = [
  { kind: "CORRDATA", count: "NO_CORR", flags: "CORR" },
  { kind: "AUTODATA", count: "NO_AUTO", flags: "AUTO" },
  { kind: "HOLODATA", count: "NO_HOLO", flags: "HOLO" },
] as const;

const DIRECTIONS = [
  ["RA", "DEC"],
  ["GLON", "GLAT"],
  ["ELON", "ELAT"],
  ["AZIM-FIX", "ELEV-FIX"],
] as const;
export const DIRECTION_NAMES = DIRECTIONS.map((pair) => pair.join(" + "));

export const CONVENTION: TableConvention = {
  profile: "alma-ti",
  document: "ALMA-SW-0015",
  cites: `${DOCUMENT}, sections 5 to 10`,
  tables: ALMA_TABLES,
  common: ALMA_COMMON,
};

export const definedIn = definedTables(CONVENTION);

/** One DATAPAR table and the tables that belong to it. */
export class Observation {
  readonly others: Table[] = [];

  constructor(readonly datapar: Table) {}

  tables(kind: Kind): Table[] {
    return this.others.filter(({ name }) => name === kind + SUFFIX);
  }

  /** The pairs of coordinates that DATAPAR has whole, as keywords or as columns. */
  get directions() {
    return DIRECTIONS.filter((pair) => pair.every((name) => this.has(name)));
  }

  has(name: string): boolean {
    return Boolean(valued(this.datapar.hdu, name) ?? this.datapar.column(name));
  }
}

export const observationsOf = fileMemos.remember((file: FitsFile) => {
  const tables = definedIn(file).map(({ table }) => table);
  const observations = tables.filter(({ name }) => name === `DATAPAR${SUFFIX}`).map((table) => new Observation(table));
  const byNumber = groupedBy(observations, ({ datapar }) => datapar.hdu.number("OBS-NUM"));
  const orphans: Table[] = [];
  let last = -1;
  for (const table of tables) {
    if (table === observations[last + 1]?.datapar) {
      last++;
      continue;
    }
    const number = table.hdu.number("OBS-NUM");
    const same = number === undefined ? undefined : byNumber.get(number);
    const nearest = observations[Math.max(0, last)];
    const isUnclear = number === undefined || same || nearest?.datapar.hdu.number("OBS-NUM") === undefined;
    const owner = same?.length === 1 ? same[0] : isUnclear ? nearest : undefined;
    (owner?.others ?? orphans).push(table);
  }
  return { observations, orphans };
});

export function claimsAlmaTi({ primary, hdus }: FitsFile): boolean {
  const isMarked = (name: string | undefined) => name?.toUpperCase().endsWith(SUFFIX) === true;
  return isMarked(primary?.text("TELESCOP")) || hdus.some(({ name }) => isMarked(name));
}

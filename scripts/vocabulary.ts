// Rebuilds one of the netCDF vocabulary tables from local copies of the published files.
import { readFileSync } from "node:fs";
import { messageOf } from "../lib/util/errors.ts";
import { cfTable, standardNamesFromText } from "./vocabulary/cf.ts";
import { cmorTables } from "./vocabulary/cmor.ts";
import { type Table, writeTable } from "./vocabulary/table.ts";
import { udunitsTables } from "./vocabulary/udunits.ts";

const USAGE = `Usage: npx tsx scripts/vocabulary.ts KIND FILE...

  cf FILE.xml              the CF standard name table, area type table or region list
  names VERSION FILE.tsv   the CF standard name table as the columns name, canonical_units and alias_of
  udunits VERSION FILE...  every udunits2-*.xml of one release
  cmip5 FILE...            the CMOR 2 tables CMIP5_*
  obs4mips FILE...         the CMOR 3 tables obs4MIPs_*.json, of one release or several, the newest first`;

function tablesOf([kind, ...rest]: string[]): Table[] {
  const texts = (paths: string[]) => paths.map((path) => readFileSync(path, "utf8"));
  if (kind === "cf" && rest.length > 0) return texts(rest).map(cfTable);
  if (kind === "names" && rest.length === 2)
    return texts(rest.slice(1)).map((text) => standardNamesFromText(rest[0] as string, text));
  if (kind === "udunits" && rest.length > 1) return udunitsTables(rest[0] as string, texts(rest.slice(1)));
  if ((kind === "cmip5" || kind === "obs4mips") && rest.length > 0) return cmorTables(kind, texts(rest));
  throw new Error(USAGE);
}

try {
  const tables = tablesOf(process.argv.slice(2));
  const empty = tables.find(({ rows }) => rows.length === 0);
  if (empty) throw new Error(`The files hold no rows for the table ${empty.name}, so nothing was written.`);
  for (const table of tables) console.log(`${writeTable(table)}: ${table.rows.length} rows from ${table.source}`);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}

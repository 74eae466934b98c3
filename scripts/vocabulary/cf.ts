import { parsePublished } from "../../lib/formats/netcdf/vocabulary/published.ts";
import type { Table } from "./table.ts";

const NAME_COLUMNS = ["name", "units", "aliasOf"];

export function cfTable(xml: string): Table {
  const table = parsePublished(xml);
  if (typeof table === "string") throw new Error(`The file ${table}.`);
  if (table.name === "standard-names") return { ...table, columns: NAME_COLUMNS };
  return { ...table, columns: ["name"], rows: table.rows.map((row) => row.slice(0, 1)) };
}

/** The standard name table as tab-separated text, which does not say its version. */
export function standardNamesFromText(version: string, text: string): Table {
  const [header, ...lines] = text.trimEnd().split(/\r?\n/);
  if (!/^\d+$/.test(version)) throw new Error(`The version must be a number, such as 92, not "${version}".`);
  if (header !== "name\tcanonical_units\talias_of")
    throw new Error("The first line must name the columns name, canonical_units and alias_of.");
  const source = `the CF standard name table, version ${version}`;
  return { name: "standard-names", source, columns: NAME_COLUMNS, rows: lines.map((line) => line.split("\t")) };
}

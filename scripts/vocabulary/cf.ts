import type { Table } from "./table.ts";
import { elements, texts } from "./xml.ts";

const KINDS = [
  { root: "standard_name_table", name: "standard-names", title: "the CF standard name table" },
  { root: "area_type_table", name: "area-types", title: "the CF area type table" },
  { root: "standardized_region_list", name: "regions", title: "the CF standardized region list" },
];

/** The three share the layout of CF Conventions, appendix B. */
export function cfTable(xml: string): Table {
  const kind = KINDS.find(({ root }) => xml.includes(`<${root}`));
  const [version] = texts(xml, "version_number");
  if (!kind || !version) throw new Error("This is no CF standard name table, area type table or region list.");
  const entries = new Map(elements(xml, "entry").map(({ id, body }) => [id, texts(body, "canonical_units")[0] ?? ""]));
  const aliases = elements(xml, "alias")
    .filter(({ id }) => !entries.has(id))
    .map(({ id, body }) => {
      const names = texts(body, "entry_id");
      return [id, entries.get(names[0] ?? "") ?? "", names.join(" ")];
    });
  const rows = [...entries, ...aliases];
  const source = `${kind.title}, version ${version}`;
  if (kind.name === "standard-names") return { name: kind.name, source, columns: ["name", "units", "aliasOf"], rows };
  return { name: kind.name, source, columns: ["name"], rows: rows.map((row) => row.slice(0, 1)) };
}

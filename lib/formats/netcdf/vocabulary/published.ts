// CF's tables as they are published, in the layout of CF Conventions 1.13, appendix B.
import { elements, texts } from "./xml.ts";

const KINDS = [
  { root: "standard_name_table", name: "standard-names", title: "the CF standard name table" },
  { root: "area_type_table", name: "area-types", title: "the CF area type table" },
  { root: "standardized_region_list", name: "regions", title: "the CF standardized region list" },
] as const;

interface Published {
  readonly name: (typeof KINDS)[number]["name"];
  /** The publication and its version, as a message names it. */
  readonly source: string;
  /** A word, its canonical units, and for an alias the words that it stands for. */
  readonly rows: readonly (readonly string[])[];
}

/** A string says why the text is none of the tables, and continues "it". */
export function parsePublished(xml: string): Published | string {
  const kind = KINDS.find(({ root }) => xml.includes(`<${root}`));
  if (!kind) return "is not the XML of one of CF's tables";
  if (!xml.includes(`</${kind.root}>`)) return `ends before </${kind.root}>, so it was probably cut short`;
  const [version = ""] = texts(xml, "version_number");
  if (!/^\d+$/.test(version)) return "has no <version_number>";
  const entries = new Map(elements(xml, "entry").map(({ id, body }) => [id, texts(body, "canonical_units")[0] ?? ""]));
  entries.delete("");
  if (entries.size === 0) return "has no <entry> with an id";
  const aliases = elements(xml, "alias")
    .filter(({ id }) => !entries.has(id))
    .map(({ id, body }) => {
      const names = texts(body, "entry_id");
      return [id, entries.get(names[0] ?? "") ?? "", names.join(" ")];
    });
  return { name: kind.name, source: `${kind.title}, version ${version}`, rows: [...entries, ...aliases] };
}

import { elements, texts } from "../../lib/formats/netcdf/vocabulary/xml.ts";
import type { Table } from "./table.ts";

/** The plural that UDUNITS forms where the database gives none. */
function pluralOf(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  return /([sxz]|[cs]h)$/.test(name) ? `${name}es` : `${name}s`;
}

export function udunitsTables(version: string, files: readonly string[]): Table[] {
  const xml = files.join("\n");
  const source = `UDUNITS ${version}`;
  const units = elements(xml, "unit").map(({ body }) => {
    const names = elements(body, "name").flatMap((name) => {
      const [singular = ""] = texts(name.body, "singular");
      return [singular, texts(name.body, "plural")[0] ?? pluralOf(singular)];
    });
    const definition = texts(body, "def")[0] ?? (body.includes("<dimensionless") ? "1" : "");
    return [names.join(" "), texts(body, "symbol").join(" "), definition];
  });
  const prefixes = elements(xml, "prefix").map(({ body }) =>
    ["name", "symbol", "value"].map((tag) => texts(body, tag).join(" ")),
  );
  return [
    { name: "units", source, columns: ["names", "symbols", "definition"], rows: units },
    { name: "unit-prefixes", source, columns: ["name", "symbols", "factor"], rows: prefixes },
  ];
}

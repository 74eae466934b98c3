import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../lib/bundle.ts";

export interface Table {
  readonly name: string;
  /** The publication and its version, as a message names it. */
  readonly source: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** A table is one string, which costs next to nothing to load and is split only when a rule needs it. */
export function writeTable({ name, source, columns, rows }: Table): string {
  const lines = rows.map((row) =>
    row
      .map((cell) => cell.replace(/\s+/g, " ").trim())
      .join("\t")
      .trimEnd(),
  );
  const text = [columns.join("\t"), ...lines].join("\n").replace(/\\|`|\$\{/g, "\\$&");
  const path = `lib/formats/netcdf/vocabulary/tables/${name}.ts`;
  const module = `// Written by scripts/vocabulary.ts.\nexport const source = ${JSON.stringify(source)};\n\nexport const rows = \`${text}\`;\n`;
  writeFileSync(join(ROOT, path), module);
  return path;
}

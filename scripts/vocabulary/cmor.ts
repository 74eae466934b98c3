import type { Table } from "./table.ts";

type Entry = Readonly<Record<string, string | string[] | undefined>>;

/** One file of CMOR's, in the shape of its JSON form. */
interface CmorFile {
  Header?: Entry;
  axis_entry?: Record<string, Entry>;
  variable_entry?: Record<string, Entry>;
}

const VARIABLE_COLUMNS =
  "table name frequency realm type units standard_name dimensions cell_methods cell_measures positive flag_values long_name".split(
    " ",
  );
const AXIS_COLUMNS =
  "axis_entry name axis type units standard_name positive direction bounds climatology valid_min valid_max value requested".split(
    " ",
  );
/** A row of an older release is kept if it differs in one of these, since files that were written to it stay valid. */
const DECISIVE = VARIABLE_COLUMNS.slice(0, VARIABLE_COLUMNS.indexOf("dimensions") + 1).filter(
  (column) => column !== "realm",
);

const cellOf = (entry: Entry, key: string) => [entry[key] ?? ""].flat().join(" ");
const numbersIn = (cell: string) =>
  cell
    .trim()
    .split(/\s+/)
    .map((word) => (word === "" || Number.isNaN(Number(word)) ? word : String(Number(word))))
    .join(" ");

/** CMOR 2 writes `key: value` lines, with `!` before a comment. */
function parseCmor2(text: string): CmorFile {
  let entry: Record<string, string> = {};
  const file: Required<CmorFile> = { Header: entry, axis_entry: {}, variable_entry: {} };
  for (const line of text.split("\n")) {
    const [, key, value = ""] = /^(\w+):([^!]*)/.exec(line) ?? [];
    if (key?.endsWith("_entry")) entry = {};
    if (key === "axis_entry" || key === "variable_entry") file[key][value.trim()] = entry;
    else if (key) entry[key] = `${entry[key] ?? ""} ${value}`.trim();
  }
  return file;
}

export function cmorTables(project: "cmip5" | "obs4mips", texts: readonly string[]): Table[] {
  const variables = new Map<string, string[]>();
  const axes = new Map<string, string[]>();
  const versions = new Set<string>();
  for (const file of texts.map((text): CmorFile => (project === "cmip5" ? parseCmor2(text) : JSON.parse(text)))) {
    const header = file.Header ?? {};
    const table = cellOf(header, "table_id").replace(/^Table (obs4MIPs_)?|^obs4MIPs_/, "");
    if (table === "grids") continue;
    if (table) versions.add(cellOf(header, project === "cmip5" ? "table_date" : "data_specs_version"));
    const axisEntries = Object.entries(file.axis_entry ?? {});
    for (const [key, entry] of axisEntries) {
      const cells: Entry = {
        ...entry,
        ...Object.fromEntries(
          ["valid_min", "valid_max", "value"].map((name) => [name, numbersIn(cellOf(entry, name))]),
        ),
        axis_entry: key,
        name: cellOf(entry, "out_name") || key,
        direction: entry.stored_direction,
        bounds: entry.must_have_bounds,
        requested: entry.type === "character" ? "" : numbersIn(cellOf(entry, "requested")),
      };
      if (!axes.has(key))
        axes.set(
          key,
          AXIS_COLUMNS.map((column) => cellOf(cells, column)),
        );
    }
    const formulaTerms = new Set(
      axisEntries.flatMap(([, entry]) =>
        `${cellOf(entry, "z_factors")} ${cellOf(entry, "z_bounds_factors")}`.split(" "),
      ),
    );
    for (const [key, entry] of Object.entries(table ? (file.variable_entry ?? {}) : {})) {
      if (formulaTerms.has(key) && !entry.standard_name) continue;
      const cells: Entry = {
        ...entry,
        table,
        type: entry.type || "real",
        name: cellOf(entry, "out_name") || key,
        frequency: entry.frequency ?? header.frequency,
        realm: entry.modeling_realm ?? header.modeling_realm ?? header.realm,
      };
      const identity = DECISIVE.map((column) => cellOf(cells, column)).join("\t");
      if (!variables.has(identity))
        variables.set(
          identity,
          VARIABLE_COLUMNS.map((column) => cellOf(cells, column)),
        );
    }
  }
  const used = new Set(
    [...variables.values()].flatMap((row) => row[VARIABLE_COLUMNS.indexOf("dimensions")]?.split(/\s+/) ?? []),
  );
  for (const key of axes.keys()) if (!used.has(key)) axes.delete(key);
  const source = `the ${project === "cmip5" ? "CMIP5 CMOR tables of" : "obs4MIPs CMOR tables,"} ${[...versions].join(" and ")}`;
  const sorted = (rows: Map<string, string[]>) =>
    [...rows].sort(([one], [other]) => (one < other ? -1 : 1)).map(([, row]) => row);
  return [
    { name: `${project}-variables`, source, columns: VARIABLE_COLUMNS, rows: sorted(variables) },
    { name: `${project}-axes`, source, columns: AXIS_COLUMNS, rows: sorted(axes) },
  ];
}

// One flat row a file, as JSON Lines or CSV.
import type { FileRow } from "../pipeline/archive/item.ts";
import { jsonLine, printable } from "../util/words.ts";

type Value = string | number | readonly string[] | null | undefined;

interface Column {
  of(row: FileRow): Value;
  /** `text` comes from a submitter. `real` keeps its decimal point, so that no reader guesses an integer from the first rows. */
  readonly kind?: "text" | "real";
}

const field = (name: Exclude<keyof FileRow, "stamps">, kind?: Column["kind"]): [string, Column] => [
  name,
  { of: (row) => row[name] as Value, ...(kind && { kind }) },
];

const COLUMNS: readonly (readonly [name: string, column: Column])[] = [
  field("key", "text"),
  ...(["status", "format", "size", "errors", "warnings"] as const).map((name) => field(name)),
  ["rules", { of: ({ faults }) => faults, kind: "text" }],
  ...(["title", "mission", "instrument"] as const).map((name) => field(name, "text")),
  ...(["start", "end"] as const).map((name) => field(name)),
  ...(["west", "south", "east", "north", "ra", "dec"] as const).map((name) => field(name, "real")),
  ["sha256", { of: ({ fixity }) => fixity?.sha256 }],
  field("checkedAt"),
];

export const CSV_HEADER = `${COLUMNS.map(([name]) => name).join(",")}\n`;

export function jsonRow(row: FileRow): string {
  const fields = COLUMNS.map(([name, { of, kind }]) => {
    const value = of(row) ?? null;
    return `"${name}":${typeof value === "number" ? numberText(value, kind) : value === null ? "null" : jsonLine(value)}`;
  });
  return `{${fields.join(",")}}\n`;
}

export function csvRow(row: FileRow): string {
  return `${COLUMNS.map(([, { of, kind }]) => csvCell(of(row) ?? "", kind)).join(",")}\n`;
}

function numberText(value: number, kind: Column["kind"]): string {
  return kind === "real" && Number.isSafeInteger(value) ? `${value}.0` : String(value);
}

/** What a spreadsheet would take for a formula (OWASP, "CSV Injection"). An apostrophe before it keeps it text. */
const FORMULA = /^\s*[-=+@\uff0b\uff0d\uff1d\uff20]/;

/** A submitter's text is always quoted, so that a reader that guesses the dialect from the first rows sees the quote. */
function csvCell(value: NonNullable<Value>, kind: Column["kind"]): string {
  if (typeof value === "number") return numberText(value, kind);
  const text = typeof value === "string" ? value : value.join(" ");
  if (text === "" || (kind !== "text" && /^\w[\w:.-]*$/.test(text))) return text;
  const safe = text.split("\n").map(printable).join("\n");
  return `"${FORMULA.test(safe) ? "'" : ""}${safe.replaceAll('"', '""')}"`;
}

import type { ElementType } from "../forms.ts";
import type { Column, Field, Hdu } from "../hdu.ts";
import { type FitsFile, fileMemos } from "../model.ts";

type ColumnClass = "text" | "flag" | "number" | "complex number";

export function classOf(type: ElementType): ColumnClass {
  if (type === "A") return "text";
  if (type === "L" || type === "X") return "flag";
  return type === "C" || type === "M" ? "complex number" : "number";
}

/** Writers differ in case, blanks, underscores and points: `ANTENNA NO.` is `ANTENNA_NO`. */
export function bareName(name: string): string {
  return name.toUpperCase().replace(/[ _.]/g, "");
}

/** A binary table, or random groups, whose columns are found by a convention's names. `A|B` gives two spellings. */
export class Table {
  /** EXTNAME in upper case, or "". */
  readonly name: string;
  #byName: Map<string, Column> | undefined;

  constructor(readonly hdu: Hdu) {
    this.name = hdu.name?.toUpperCase() ?? "";
  }

  get version(): number {
    return this.hdu.number("EXTVER") ?? 1;
  }

  column(spellings: string): Column | undefined {
    this.#byName ??= new Map(this.hdu.columns.toReversed().map((column) => [bareName(column.name ?? ""), column]));
    for (const name of spellings.split("|")) {
      const column = this.#byName.get(bareName(name));
      if (column) return column;
    }
    return undefined;
  }

  /** The column, unless it has size 0, which is how some writers leave one out. */
  filled(spellings: string): Column | undefined {
    const column = this.column(spellings);
    return column?.form?.repeat === 0 ? undefined : column;
  }

  /** The column, if its cells can be read and are of this class. */
  field(spellings: string, wanted: ColumnClass = "number"): Field | undefined {
    return readable(this.column(spellings), wanted);
  }
}

export function readable(column: Column | undefined, wanted: ColumnClass = "number"): Field | undefined {
  const form = column?.form;
  if (!form || form.heap || form.repeat === 0 || classOf(form.type) !== wanted) return undefined;
  return column.hdu.fields.find((field) => field === column);
}

export const tablesOf = fileMemos.remember(({ binaryTables }: FitsFile): readonly Table[] =>
  binaryTables.filter(({ kind }) => kind === "binary-table").map((hdu) => new Table(hdu)),
);

export function tablesNamed(file: FitsFile, ...names: string[]): Table[] {
  return tablesOf(file).filter(({ name }) => names.includes(name));
}

/** The same, for `eachOf`. */
export function named(...names: string[]): (file: FitsFile) => Table[] {
  return (file) => tablesNamed(file, ...names);
}

import type { ElementType } from "../forms.ts";

type KeywordType = "integer" | "real" | "text" | "logical" | "any";
/** By name. `A|B` gives two spellings of one keyword. */
export type Keywords = Readonly<Record<string, KeywordType>>;

export interface ColumnDefinition {
  readonly type: ElementType;
  /** A number, or a product of numbers and keywords such as "NO_CHAN*NO_IF". Without it, 1. */
  readonly repeat?: number | string;
  /** Another repeat count that some writers use, and that gets a warning. */
  readonly tolerated?: number | string;
  /** Without it, the column is required. The lack of an expected one is a warning. */
  readonly need?: "expected" | "optional";
  /** For a column that is known by its place, from 1, and not by its name. */
  readonly position?: number;
}

/** For a `repeat` that the convention leaves to the writer. */
export const ANY = "any";

/** By name. `A|B` gives two spellings, and `#` stands for 1, and also for 2 where NO_POL = 2. */
export type Columns = Readonly<Record<string, ColumnDefinition>>;

/** One table of a convention, as its specification lays it out. */
export interface TableDefinition {
  readonly section: string;
  readonly keywords?: Keywords;
  /** Keywords whose lack is a warning. */
  readonly expected?: Keywords;
  /** The values of sizing keywords that are absent. */
  readonly defaults?: Readonly<Record<string, number>>;
  readonly columns: Columns;
  /** Further columns that are legal, by their names in upper case. */
  readonly further?: RegExp;
}

/** By EXTNAME. */
export type TableDefinitions = Readonly<Record<string, TableDefinition>>;

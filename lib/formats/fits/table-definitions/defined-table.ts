import { valued } from "../conventions/faults.ts";
import type { Table } from "../conventions/table.ts";
import type { Column, Hdu } from "../hdu.ts";
import { ANY, type ColumnDefinition, type TableDefinition } from "./definition.ts";

/** The counts of bands, channels and Stokes products, without which there are no data. */
const AT_LEAST_ONE = ["NO_IF", "NO_BAND", "NO_CHAN", "NO_STKD"];

export interface Size {
  readonly count: number;
  /** For a message: "NO_CHAN = 4 times NO_IF = 2". Empty for a plain number. */
  readonly from: string;
}

/** One column of a definition, and what the table has for it. */
export interface Slot {
  readonly name: string;
  readonly definition: ColumnDefinition;
  readonly column: Column | undefined;
  /** Undefined if any size will do, or if a keyword that gives it is missing or at fault. */
  readonly size: Size | undefined;
  /** Which polarisation it is for, if it is for one. */
  readonly polarisation: number | undefined;
}

/** A table of a file, laid against its definition. */
export class DefinedTable {
  readonly hdu: Hdu;
  readonly slots: readonly Slot[];
  /** NO_POL, if the table has columns for each polarisation and it is 1 or 2. */
  readonly polarisations: number | undefined;

  /** `source` is for a message: "AIPS Memo 117, section 4.1,". */
  constructor(
    readonly table: Table,
    readonly definition: TableDefinition,
    readonly source: string,
  ) {
    this.hdu = table.hdu;
    const count = this.hdu.number("NO_POL");
    this.polarisations = count === 1 || count === 2 ? count : undefined;
    const entries = Object.entries(definition.columns);
    this.slots = entries.flatMap(([pattern, column]) =>
      (pattern.includes("#") ? [1, 2] : [undefined]).map((polarisation) => {
        const spellings = pattern.replaceAll("#", String(polarisation));
        const placed = column.position ? this.hdu.columns[column.position - 1] : undefined;
        const isTaken = placed && entries.some(([other]) => table.column(other) === placed);
        return {
          name: spellings.split("|")[0] as string,
          definition: column,
          column: isTaken ? undefined : (placed ?? table.column(spellings)),
          size: this.size(column.repeat ?? 1),
          polarisation,
        };
      }),
    );
  }

  /** The keywords that give the size of a column. */
  get sizingKeywords(): Set<string> {
    const factors = this.slots.flatMap(({ definition }) => String(definition.repeat ?? 1).split("*"));
    return new Set(factors.filter((factor) => /^[A-Z]/.test(factor)));
  }

  size(repeat: number | string): Size | undefined {
    if (repeat === ANY) return undefined;
    if (typeof repeat === "number") return { count: repeat, from: "" };
    let count = 1;
    const words: string[] = [];
    for (const factor of repeat.split("*")) {
      const isNumber = /^\d/.test(factor);
      const card = valued(this.hdu, factor);
      const value = isNumber ? Number(factor) : card ? card.value : this.definition.defaults?.[factor];
      if (typeof value !== "number" || !isCount(factor, value)) return undefined;
      count *= value;
      words.push(isNumber ? factor : card ? card.quote : `${value} for the absent ${factor}`);
    }
    return { count, from: words.join(" times ") };
  }
}

export function leastOf(keyword: string): number {
  return AT_LEAST_ONE.includes(keyword) ? 1 : 0;
}

export function isCount(keyword: string, value: number): boolean {
  return Number.isInteger(value) && value >= leastOf(keyword);
}

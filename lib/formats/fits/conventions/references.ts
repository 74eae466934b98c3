// Numbers in one table that stand for rows of another. Either table may come first, so both are gathered and then compared.

import type { Extras } from "../../../engine/place.ts";
import type { Fault } from "../../../engine/rule.ts";
import { listed } from "../../../util/words.ts";
import type { Field } from "../hdu.ts";
import { shown } from "./faults.ts";
import { inRow, type RowScan } from "./row-scan.ts";
import type { Table } from "./table.ts";

const MOST_NAMED = 8;

/** The numbers that a column defines. They are complete once the scan is. */
export interface Identifiers {
  readonly values: ReadonlySet<number>;
  /** For a message: "NOSTA of HDU 1 (AIPS AN)". */
  readonly label: string;
}

/** The numbers in a column of all of `tables`. Undefined if there is no table, or if one cannot be read. */
export function identifiers(scan: RowScan, tables: readonly Table[], spellings: string): Identifiers | undefined {
  const fields = tables.flatMap((table) => table.field(spellings) ?? []);
  const [first] = fields;
  if (!first || fields.length < tables.length) return undefined;
  const values = new Set<number>();
  for (const field of fields) {
    scan.each([field], (rows, row) => {
      const value = rows.number(field, row);
      if (!values.has(value)) values.add(scan.keep(value));
    });
  }
  return { values, label: `${first.name} of ${fields.length > 1 ? `any ${first.hdu.name} table` : first.hdu.label}` };
}

interface Use {
  readonly row: number;
  count: number;
}

/** The numbers that a column uses, each in a group such as a subarray. */
export class Uses {
  readonly #groups = new Map<number, Map<number, Use>>();

  constructor(
    private readonly scan: RowScan,
    private readonly field: Field,
  ) {}

  add(value: number, row: number, group = 1): void {
    if (Number.isNaN(value) || Number.isNaN(group)) return;
    let uses = this.#groups.get(group);
    if (!uses) {
      uses = new Map();
      this.#groups.set(group, uses);
    }
    const use = uses.get(value);
    if (use) use.count++;
    else uses.set(this.scan.keep(value), { row, count: 1 });
  }

  /** One fault for all the uses of which `faultOf` has something to say, as for `inRow`. */
  *faults(faultOf: (value: number, group: number) => string | undefined, extras?: Extras): Generator<Fault> {
    let first: { row: number; value: number; rest: string } | undefined;
    let count = 0;
    const values = new Set<number>();
    for (const [group, uses] of this.#groups) {
      for (const [value, use] of uses) {
        const rest = faultOf(value, group);
        if (!rest) continue;
        count += use.count;
        values.add(value);
        if (!first || use.row < first.row) first = { row: use.row, value, rest };
      }
    }
    if (!first) return;
    values.delete(first.value);
    const more = values.size > 0 ? `; so too with ${listed([...values].map(shown), "and", MOST_NAMED)}` : "";
    yield { ...inRow(this.field, first.row, first.rest + more, extras), count };
  }
}

interface Reference extends Extras {
  /** Values of 0 and below stand for "all" or "none". */
  readonly positiveOnly?: boolean;
}

/** Every number in `field` is one of `known`. */
export function refer(
  scan: RowScan,
  field: Field | undefined,
  known: Identifiers | undefined,
  { positiveOnly, ...extras }: Reference = {},
): void {
  if (!field || !known) return;
  const uses = new Uses(scan, field);
  scan.each([field], (rows, row) => {
    for (let element = 0; element < field.form.repeat; element++) {
      const value = rows.number(field, row, element);
      if (!positiveOnly || value > 0) uses.add(value, rows.rowNumber(row));
    }
  });
  const faultOf = (value: number) =>
    known.values.has(value) ? undefined : `is ${shown(value)}, which is not among the ${known.label}`;
  scan.after(() => uses.faults(faultOf, extras));
}

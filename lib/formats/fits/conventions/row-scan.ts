import { CheckError } from "../../../bytes/errors.ts";
import { KiB, MiB } from "../../../bytes/source.ts";
import type { Extras } from "../../../engine/place.ts";
import { type Fault, type Report, type Rule, skip, Tally } from "../../../engine/rule.ts";
import { byteSize, grouped, quoted } from "../../../util/words.ts";
import type { Rows } from "../data/rows.ts";
import type { Watcher } from "../data/watcher.ts";
import type { Field } from "../hdu.ts";
import { type FitsFile, fileMemos } from "../model.ts";
import { inCell, watching } from "../rule.ts";
import { shown } from "./faults.ts";

/** At header depth a table is read whole up to this size. */
const LARGEST_SAMPLED_TABLE = MiB;
const WIDEST_SAMPLED_RECORD = 256 * KiB;
/** The different values that one rule remembers until the table that defines them comes by. */
const MOST_KEPT = 300_000;

type Visit = (rows: Rows, row: number) => void;

interface Pass {
  readonly fields: readonly [Field, ...Field[]];
  readonly visit: Visit;
  /** Whether the first and the last row will do at header depth. */
  readonly endsOnly: boolean;
  isDone: boolean;
}

/** What one rule wants from the rows of a file's tables, whether they come from a sample or from the deep pass. */
export class RowScan {
  readonly passes: Pass[] = [];
  readonly tallies: Tally[] = [];
  readonly conclusions: (() => Iterable<Report>)[] = [];
  #kept = 0;

  /** Visits each row. `fields` are all that `visit` reads, of one HDU. Without any, it does nothing. */
  each(fields: readonly (Field | undefined)[], visit: Visit, { endsOnly = false } = {}): void {
    const [first, ...rest] = fields.filter((field) => field !== undefined);
    if (first) this.passes.push({ fields: [first, ...rest], visit, endsOnly, isDone: false });
  }

  /** One finding, at the first row that it is given and with the count of all. `rest` is as for `inRow`. */
  flag(field: Field, extras?: Extras): (rows: Rows, row: number, rest: () => string) => void {
    const tally = new Tally();
    this.tallies.push(tally);
    return (rows, row, rest) => tally.add(() => inRow(field, rows.rowNumber(row), rest(), extras));
  }

  /** Every number of a column, nulls aside, is one for which `holds`. `wanted` continues "where ... is expected". */
  numbers(field: Field | undefined, wanted: string, holds: (value: number) => boolean, extras?: Extras): void {
    if (!field) return;
    const flag = this.flag(field, extras);
    this.each([field], (rows, row) => {
      for (let element = 0; element < field.form.repeat; element++) {
        const value = rows.number(field, row, element);
        if (Number.isNaN(value) || holds(value)) continue;
        flag(rows, row, () => `is ${rows.exact(field, row, element) ?? shown(value)}, where ${wanted} is expected`);
        return;
      }
    });
  }

  /** The same for text, which `holds` gets trimmed and in upper case. */
  texts(field: Field | undefined, wanted: string, holds: (code: string) => boolean, extras?: Extras): void {
    if (!field) return;
    const flag = this.flag(field, extras);
    this.each([field], (rows, row) => {
      const code = codeIn(rows, field, row);
      if (holds(code)) return;
      flag(rows, row, () => `is ${code ? quoted(rows.text(field, row)) : "blank"}, where ${wanted} is expected`);
    });
  }

  /** No two rows have the same values in `fields`. */
  unique(fields: readonly [Field | undefined, ...(Field | undefined)[]], extras?: Extras): void {
    const [field] = fields;
    if (!field) return;
    const parts = fields.filter((part) => part !== undefined);
    const others = parts.slice(1).map(({ name }) => name);
    const seen = new Map<string, number>();
    const flag = this.flag(field, extras);
    this.each(parts, (rows, row) => {
      const values = parts.map((part) =>
        part.form.type === "A" ? quoted(rows.text(part, row).trim()) : numberIn(rows, part, row),
      );
      if (values[0] === "NaN") return;
      const first = seen.get(values.join());
      if (first === undefined) seen.set(this.keep(values.join()), rows.rowNumber(row));
      else {
        const same = others.length > 0 ? `, with the same ${others.join(" and ")}` : "";
        flag(rows, row, () => `is ${values[0]}, as in row ${grouped(first)}${same}: each row needs its own`);
      }
    });
  }

  /** Runs once every row has been visited, and not at all if some could not be. */
  after(conclude: () => Iterable<Report>): void {
    this.conclusions.push(conclude);
  }

  /** Counts a value that the rule is about to remember. */
  keep<T>(value: T): T {
    if (++this.#kept <= MOST_KEPT) return value;
    const what = `${grouped(MOST_KEPT)} different antenna, source, setup, integration or bin values`;
    throw new CheckError("limit", `The tables hold more than the limit of ${what}.`);
  }
}

function numberIn(rows: Rows, field: Field, row: number): string {
  const value = rows.number(field, row);
  return Number.isNaN(value) ? "NaN" : String(rows.exact(field, row) ?? shown(value));
}

export function codeIn(rows: Rows, field: Field, row: number): string {
  return rows.text(field, row).trim().toUpperCase();
}

/** `rest` continues "In row 3 of HDU 1 (NAME), COLUMN ...". `row` counts from 1. */
export function inRow(field: Field, row: number, rest: string, extras?: Extras): Fault {
  const { hdu, name, label } = field;
  const place = `${hdu.kind === "groups" ? "group" : "row"} ${grouped(row)} of ${hdu.label}`;
  return inCell(field, row, `In ${place}, ${name ?? label} ${rest}.`, extras);
}

type RowRule = Pick<Rule<FitsFile, Watcher>, "applies" | "watch" | "check">;

interface Checks {
  headers?(file: FitsFile): Iterable<Report>;
  rows(file: FitsFile, scan: RowScan): void;
  /** False leaves the rows to a deep check. */
  readonly samples?: boolean;
}

/** A rule's `watch` and `check` on rows. A deep check feeds it from the one pass; at header depth it reads small tables. */
export function checkRows(rows: Checks["rows"]): RowRule {
  return checkHeadersAndRows({ rows });
}

export function checkHeadersAndRows({ headers, rows: plan, samples = true }: Checks): RowRule {
  const scanOf = fileMemos.remember((file: FitsFile) => {
    const scan = new RowScan();
    plan(file, scan);
    return scan;
  });
  return {
    applies: (file) => headers !== undefined || scanOf(file).passes.length > 0,
    *watch(file, report) {
      for (const pass of file.depth === "deep" ? scanOf(file).passes : []) {
        const end = () => {
          pass.isDone = true;
        };
        yield* watching(pass.fields, report, { rows: (rows) => visitAll(pass, rows), end });
      }
    },
    async *check(file) {
      yield* headers?.(file) ?? [];
      const { passes, tallies, conclusions } = scanOf(file);
      for (const pass of file.depth === "deep" ? [] : passes) {
        if (samples) yield* sample(file, pass);
        else yield skip("At header depth this rule judged the keywords, and not the values in columns.");
      }
      const faults: Fault[] = [];
      for (const tally of tallies) tally.flush((fault) => faults.push(fault));
      yield* faults;
      if (passes.every(({ isDone }) => isDone)) for (const conclude of conclusions) yield* conclude();
    },
  };
}

async function* sample(file: FitsFile, pass: Pass): AsyncGenerator<Report> {
  const [{ hdu }] = pass.fields;
  if (pass.endsOnly) {
    // Inside gzip, going back for one row would inflate the whole file again.
    const isCheap = !file.wrapper && hdu.rowBytes <= WIDEST_SAMPLED_RECORD && hdu.rowCount > 0;
    for (const row of isCheap ? [0, hdu.rowCount - 1] : []) visitAll(pass, await file.readRows(hdu, row, 1));
    pass.isDone = true;
    return;
  }
  const rows = hdu.rowBytes * hdu.rowCount <= LARGEST_SAMPLED_TABLE ? await file.readRows(hdu) : undefined;
  visitAll(pass, rows);
  pass.isDone = rows !== undefined;
  if (!rows) yield skip(`${hdu.label} is larger than ${byteSize(LARGEST_SAMPLED_TABLE)}: only a deep check reads it.`);
}

function visitAll({ visit }: Pass, rows: Rows | undefined): void {
  for (let row = 0; rows && row < rows.count; row++) visit(rows, row);
}

import type { FileBytes } from "../../engine/format.ts";
import { dateForm } from "../shared/date-forms.ts";
import type { Lvo } from "./label.ts";
import type { Statement } from "./statements.ts";

const DATE = dateForm(/^(?<whole>YYYY-MM-DDThh:mm:ss)(?<decimals>\.\d{1,30})?Z$/i);

/** What a header is part of. */
export interface Sfdu {
  readonly name: string;
  readonly size: number;
  /** In the order of the file. */
  readonly objects: readonly Lvo[];
  companion(name: string): Promise<FileBytes | undefined>;
}

/** The value of the CIO or of the reference object. */
export interface Section {
  readonly offset: number;
  readonly text: string;
  readonly statements: readonly Statement[];
}

/** The top level of the CIO, or a group in it. */
export interface Scope {
  readonly begin: Statement | undefined;
  readonly statements: Statement[];
  /** The first statement of each name, by its key. */
  readonly first: Map<string, Statement>;
}

/** A Ref_file and the dates after it. */
interface RefdesEntry {
  readonly group: Scope;
  readonly statements: Statement[];
}

/** One file of REFERENCE. */
export interface Reference {
  readonly statement: Statement;
  /** False for a bare name, without `$1=` or `$2=`. */
  readonly isTagged: boolean;
  short?: string;
  long?: string;
}

/** A detached ISTP header. */
export class Header {
  readonly top = scopeOf(undefined);
  readonly groups: Scope[] = [];
  /** Each Begin_group and End_group that has no partner. */
  readonly unpaired: Statement[] = [];
  /** The top level and the CIO groups. */
  readonly scopes: readonly Scope[];
  readonly entries: RefdesEntry[] = [];
  readonly references: Reference[] = [];
  /** Those of both objects. */
  readonly statements: readonly Statement[];

  constructor(
    readonly file: Sfdu,
    readonly cio: Section | undefined,
    readonly reference: Section | undefined,
  ) {
    this.statements = [...(cio?.statements ?? []), ...(reference?.statements ?? [])];
    this.#sortIntoGroups();
    this.scopes = [this.top, ...this.groups.filter((group) => kindOf(group) === "CIO")];
    for (const group of this.groups.filter((each) => kindOf(each) === "REFDES")) {
      for (const statement of group.statements) {
        const entry = this.entries.at(-1);
        if (entry?.group === group && statement.key !== "ref_file") entry.statements.push(statement);
        else this.entries.push({ group, statements: [statement] });
      }
    }
    for (const statement of this.inReference("reference")) this.#addReferences(statement);
  }

  /** The first statement of this key at the top level and in each CIO group. */
  all(key: string): Statement[] {
    return this.scopes.flatMap(({ first }) => first.get(key) ?? []);
  }

  inReference(key: string): Statement[] {
    return this.reference?.statements.filter((statement) => statement.key === key) ?? [];
  }

  get source(): Statement | undefined {
    return this.all("source_name")[0] ?? this.all("mission")[0];
  }

  /** REFERENCETYPE without its punctuation: CCSDS3. */
  get referenceType(): string | undefined {
    return this.inReference("referencetype")[0]?.value.toUpperCase().match(/\w+/)?.[0];
  }

  /** The earliest Start_date and the latest Stop_date. */
  get span(): Span {
    return spanOf([...this.all("start_date"), ...this.all("stop_date")]);
  }

  #sortIntoGroups(): void {
    const open: Scope[] = [];
    for (const statement of this.cio?.statements ?? []) {
      const innermost = open.at(-1);
      const isSame = innermost !== undefined && kindOf(innermost) === statement.value.toUpperCase();
      if (statement.key === "begin_group") {
        // A group does not hold one of its own kind, so the first was left open.
        if (isSame) this.unpaired.push(open.pop()?.begin as Statement);
        const group = scopeOf(statement);
        this.groups.push(group);
        open.push(group);
      } else if (statement.key === "end_group") {
        const closed = open.pop();
        const outer = open.at(-1);
        if (isSame) continue;
        // If it closes the group round that one, the inner group was left open.
        const closesOuter = outer !== undefined && kindOf(outer) === statement.value.toUpperCase();
        if (closesOuter) open.pop();
        this.unpaired.push(closesOuter ? (closed?.begin as Statement) : statement);
      } else if (statement.name) {
        const { statements, first } = innermost ?? this.top;
        statements.push(statement);
        if (!first.has(statement.key)) first.set(statement.key, statement);
      }
    }
    for (const { begin } of open) this.unpaired.push(begin as Statement);
  }

  #addReferences(statement: Statement): void {
    for (const item of statement.value.split(/[(),"]/).map((each) => each.trim())) {
      if (!item) continue;
      const [, tag, name = item] = /^\$([12])\s*=\s*(.*)$/s.exec(item) ?? [];
      const form = tag === "1" ? "short" : "long";
      const last = this.references.at(-1);
      if (tag && last?.statement === statement && last.isTagged && last[form] === undefined) last[form] = name;
      else this.references.push({ statement, isTagged: tag !== undefined, [form]: name });
    }
  }
}

function scopeOf(begin: Statement | undefined): Scope {
  return { begin, statements: [], first: new Map() };
}

export function kindOf({ begin }: Scope): string | undefined {
  return begin?.value.toUpperCase();
}

/** The part of `short>long` before the sign, in upper case. */
export function shortOf({ value }: Statement): string {
  return (value.split(">")[0] as string).trim().toUpperCase();
}

/** A real date without its Z and the zeros that end its fraction, so that two compare as text. */
export function dateOf(statement: Statement | undefined): string | undefined {
  const date = DATE(statement?.value ?? "");
  const { whole = "", decimals = "" } = date?.digits ?? {};
  return date?.isReal ? whole.toUpperCase() + decimals.replace(/\.?0*$/, "") : undefined;
}

export interface Span {
  readonly start: string | undefined;
  readonly stop: string | undefined;
}

export function spanOf(statements: readonly Statement[]): Span {
  const dates = (key: string) => statements.flatMap((each) => (each.key === key && dateOf(each)) || []).sort();
  return { start: dates("start_date")[0], stop: dates("stop_date").at(-1) };
}

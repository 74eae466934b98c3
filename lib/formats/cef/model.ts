import type { Place } from "../../engine/place.ts";
import type { Where } from "../../engine/rule.ts";
import { quoted } from "../../util/words.ts";
import type { FaultLog } from "../shared/fault-log.ts";
import type { FirstSteps } from "../shared/text/first-steps.ts";
import type { Line, TextFile } from "../shared/text/lines.ts";
import type { Occurrences } from "../shared/text/occurrences.ts";
import type { Coverage } from "../shared/text/scan.ts";
import type { RowLength, RowWatcher } from "../shared/text/watcher.ts";
import type { Instant, TimeRange } from "./time.ts";
import type { ValueType } from "./values.ts";

/** One `parameter = value` of a header. */
export class Statement implements Place {
  constructor(
    private readonly line: Line,
    /** In capitals. */
    readonly key: string,
    /** The key as it is written. */
    readonly spelling: string,
    /** Without its comment and with its continuation lines. It keeps its quotes. */
    readonly raw: string,
    /** Without its quotes, if it is one quoted text. */
    readonly value: string,
    private readonly variable?: string,
  ) {}

  get where(): Where {
    return this.variable === undefined ? this.line.where : { ...this.line.where, variable: this.variable };
  }

  get excerpt(): string {
    return this.line.text;
  }

  get quote(): string {
    return `${this.spelling}${this.variable === undefined ? "" : ` of ${this.variable}`} is ${quoted(this.value)}`;
  }

  /** A copy, since an included line may serve several variables. */
  inVariable(name: string): Statement {
    return new Statement(this.line, this.key, this.spelling, this.raw, this.value, name);
  }
}

export interface Block {
  readonly kind: "META" | "VARIABLE";
  readonly name: string;
  /** Its first line, or its last if it has no first. */
  readonly start: Statement;
  /** The line that ends it, or that starts the next block. Undefined if the header ends first. */
  end?: Statement;
  readonly statements: Statement[];
  /** Set if a header that it includes could not be read, so that it may have more statements. */
  isPartial?: true;
}

/** As a place it is its first line. Its place and those of its statements have its name. */
export interface Variable extends Block, Place {
  /** The first statement of each key. */
  readonly parameters: ReadonlyMap<string, Statement>;
  /** Undefined if VALUE_TYPE is absent or unknown. */
  readonly type: ValueType | undefined;
  /** Empty if there is no SIZES, and undefined if it cannot be read or may be in a missing header. */
  readonly sizes: readonly number[] | undefined;
  /** The product of the sizes. */
  readonly entries: number | undefined;
  /** False if its values are in the header, as DATA. */
  readonly inRecords: boolean;
}

/** An INCLUDE that was not followed. */
export interface SkippedInclude {
  readonly statement: Statement;
  readonly cause: "loop" | "depth" | "repeat" | "path" | "damaged" | "absent";
  /** The headers that led to it, from the file itself. */
  readonly chain: readonly string[];
}

/** Entries of one variable in one record that are neither of its type nor its FILLVAL. */
export interface OddEntries {
  readonly variable: Variable;
  /** Of the first of them. */
  readonly text: string;
  readonly place: Place;
  count: number;
}

export interface Watcher
  extends RowWatcher<
    never,
    RowLength & { readonly where: Where; readonly lacksComma: boolean; readonly hasJoined: boolean }
  > {
  /** These three are for a record of the right length. */
  oddEntries?(entries: OddEntries): void;
  trailingComma?(): void;
  missingComma?(): void;
  /** The first record ends in a marker that the header does not declare. The records are read with it. */
  undeclaredMarker?(marker: string, where: Where): void;
  comment?(): void;
  afterTerminator?(): void;
  /** The file has ended without the line that DATA_UNTIL names. */
  noTerminator?(ending: Statement): void;
  /** The file has ended inside a record. */
  openRecord?(marker: string, isFirst: boolean, where: Where): void;
  timeDoesNotRise?(from: Instant, to: Instant, variable: Variable): void;
  /** The times that a record may touch without a call of `outsideSpan`. */
  readonly span?: TimeRange;
  outsideSpan?(time: Instant, variable: Variable): void;
}

/** What is noted while the lines of the headers are taken apart. */
export interface Syntax {
  readonly parseFaults: FaultLog<"cef.line-syntax">;
  readonly openQuotes: Line[];
}

export interface CefFile extends TextFile, Syntax {
  /** 1 is the specification's syntax, and 2 that of the Cluster archive. */
  readonly dialect: 1 | 2;
  /** A header alone, without data. */
  readonly isHeader: boolean;
  /** Whether the header could be read at all, and was not cut by a damaged wrapper. */
  readonly isReadable: boolean;
  /** Whether every included header was read, so that all variables are known. */
  readonly isComplete: boolean;
  /** Statements outside any block, those of included headers too. */
  readonly top: readonly Statement[];
  /** The file parameters that come after a block of their own file. */
  readonly late: readonly Statement[];
  /** Of both kinds, in the order of the header. */
  readonly blocks: readonly Block[];
  readonly metas: readonly Block[];
  readonly variables: readonly Variable[];
  /** The first of each name, by its name in capitals. */
  readonly metaNamed: ReadonlyMap<string, Block>;
  readonly variableNamed: ReadonlyMap<string, Variable>;
  readonly includes: readonly string[];
  readonly skippedIncludes: readonly SkippedInclude[];
  /** START_DATA or DATA_UNTIL. */
  readonly ending: Statement | undefined;
  /** The first record, if it comes without either. */
  readonly strayRecord: Line | undefined;
  /** Whether the header came from a file beside this one, or should have, as the policy says. */
  readonly isDetached: boolean;
  /** The name of that file, if it is not there. */
  readonly absentHeader: string | undefined;
  /** The names under which such a header was sought. */
  readonly headerNames: readonly string[];
  /** The variables that a record holds. Undefined unless all of them and their sizes are known. */
  readonly layout: readonly Variable[] | undefined;
  readonly seenInRecords: Occurrences<"open-quote">;
  /** What the pass over the data has found. */
  readonly data: {
    coverage: Coverage;
    records: number;
    first: string | undefined;
    last: string | undefined;
    steps?: FirstSteps;
  };
}

export function parameterOf({ top }: Pick<CefFile, "top">, key: string): Statement | undefined {
  return top.find((statement) => statement.key === key);
}

/** The first ENTRY of a global block. */
export function entryOf({ metaNamed }: CefFile, name: string): Statement | undefined {
  return metaNamed.get(name)?.statements.find(({ key }) => key === "ENTRY");
}

/** The entries in a record. */
export function widthOf(layout: readonly Variable[]): number {
  return layout.reduce((sum, { entries }) => sum + (entries as number), 0);
}

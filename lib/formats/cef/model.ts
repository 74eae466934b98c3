import type { FaultLog } from "../shared/fault-log.ts";
import type { TextFile } from "../shared/text/form-rules.ts";
import type { Line } from "../shared/text/lines.ts";
import type { Coverage } from "../shared/text/scan.ts";
import type { ValueType } from "./values.ts";

/** One `parameter = value` of a header. */
export interface Statement extends Line {
  /** In capitals. */
  readonly key: string;
  /** The key as it is written. */
  readonly spelling: string;
  /** Without its comment and with its continuation lines. It keeps its quotes. */
  readonly raw: string;
  /** Without its quotes, if it is one quoted text. */
  readonly value: string;
}

export interface Block {
  readonly kind: "META" | "VARIABLE";
  readonly name: string;
  readonly start: Statement;
  readonly statements: Statement[];
  /** Set if a header that it includes could not be read, so that it may have more statements. */
  isPartial?: true;
}

export interface Variable extends Block {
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

/** The rules whose faults the reader logs. */
export type Logged =
  | "cef.line-syntax"
  | "cef.quotes"
  | "cef.include-found"
  | "cef.include-loop"
  | "cef.include-twice"
  | "cef.block-name"
  | "cef.block-closed"
  | "cef.block-end"
  | "cef.terminator"
  | "cef.record-length"
  | "cef.record-value"
  | "cef.time-value"
  | "cef.record-end"
  | "cef.time-order"
  | "cef.time-in-span"
  | "cef.record-count";

export interface CefFile extends TextFile {
  /** 1 is the specification's syntax, and 2 that of the Cluster archive. */
  readonly dialect: 1 | 2;
  /** A header alone, without data. */
  readonly isHeader: boolean;
  /** Whether the header could be read at all, and was not cut by a damaged gzip wrapper. */
  readonly isReadable: boolean;
  /** Whether every included header was read, so that all variables are known. */
  readonly isComplete: boolean;
  /** Statements outside any block, those of included headers too. */
  readonly top: readonly Statement[];
  /** The file parameters that come after a block of their own file. */
  readonly late: readonly Statement[];
  readonly metas: readonly Block[];
  readonly variables: readonly Variable[];
  /** The first of each name, by its name in capitals. */
  readonly metaNamed: ReadonlyMap<string, Block>;
  readonly variableNamed: ReadonlyMap<string, Variable>;
  readonly includes: readonly string[];
  /** START_DATA or DATA_UNTIL. */
  readonly ending: Statement | undefined;
  /** The first record, if it comes without either. */
  readonly strayRecord: Line | undefined;
  /** Whether the header came from a file beside this one, as the policy asked. */
  readonly isDetached: boolean;
  readonly log: FaultLog<Logged>;
  /** What the pass over the data has found. */
  readonly data: { coverage: Coverage; records: number; first: string | undefined; last: string | undefined };
}

export function parameterOf({ top }: Pick<CefFile, "top">, key: string): Statement | undefined {
  return top.find((statement) => statement.key === key);
}

/** The first ENTRY of a global block. */
export function entryOf({ metaNamed }: CefFile, name: string): Statement | undefined {
  return metaNamed.get(name)?.statements.find(({ key }) => key === "ENTRY");
}

// What a report is made from: files and data sets, each as a row like those of the index.
import type { Verdict } from "../../engine/schemas.ts";
import { type Gist, gistOf, type Row } from "../index/row.ts";
import type { Store, Unlisted } from "../store.ts";

/** A file that has no verdict is `unchecked`, and has no `checkedAt`. */
export interface FileRow extends Gist, Partial<Omit<Row, keyof Gist | "size" | "checkedAt">> {
  readonly key: string;
  readonly size: number | null;
  readonly checkedAt: string | null;
}

/** A file, or a data set. */
export interface Item {
  readonly row: FileRow;
  /** Given where it had to be read anyway, as that of a data set always has. */
  readonly verdict?: Verdict | undefined;
  /** Whether the verdict was given under other rules than the policy's. */
  readonly hasOtherRules?: boolean;
}

export interface Source {
  /** Some at a time. An archive's files come in the order of their keys. */
  items(): AsyncIterable<readonly Item[]>;
  /** What `items` has been unable to list or to read so far. */
  readonly gaps: readonly Unlisted[];
  /** Undefined for verdicts that lie beside no files. Every item then has its verdict. */
  readonly store?: Store;
}

export function isSet({ verdict }: Item): boolean {
  return verdict?.kind === "dataset";
}

export function itemOf(key: string, verdict: Verdict): Item {
  const { object, checkedAt, fixity } = verdict;
  return { row: { key, size: object.size, checkedAt, fixity, ...gistOf(verdict) }, verdict };
}

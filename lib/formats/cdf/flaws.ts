import type { Fault, Where } from "../../engine/rule.ts";

/** Each is the name of the rule that reports it. */
export type FlawKind =
  | "attribute-scope"
  | "compression-type"
  | "data-type"
  | "duplicate-name"
  | "entry-empty"
  | "entry-orphan"
  | "entry-size"
  | "file-inflate"
  | "index"
  | "list-count"
  | "list-loop"
  | "md5"
  | "numbering"
  | "record-bounds"
  | "record-type"
  | "truncated"
  | "variable-inflate"
  | "variable-shape";

/** More than a verdict lists. The rest are counted. */
const KEPT = 50;

/** The faults of structure that only the reader can see, as it follows the file's offsets. */
export class Flaws {
  readonly #byKind = new Map<FlawKind, Fault[]>();

  add(kind: FlawKind, message: string, where: Where = {}): void {
    const faults = this.#byKind.get(kind) ?? [];
    this.#byKind.set(kind, faults);
    const last = faults[KEPT - 1];
    if (last) faults[KEPT - 1] = { ...last, count: (last.count ?? 1) + 1 };
    else faults.push({ message, where });
  }

  has(kind: FlawKind): boolean {
    return this.#byKind.has(kind);
  }

  /** In an order that does not depend on which of several walks came first. */
  of(kind: FlawKind): Fault[] {
    return (this.#byKind.get(kind) ?? []).toSorted(
      (one, other) => Number(one.where?.offset ?? 0) - Number(other.where?.offset ?? 0),
    );
  }
}

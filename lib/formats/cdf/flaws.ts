import type { Fault, Where } from "../../engine/rule.ts";
import { FaultLog } from "../shared/fault-log.ts";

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

/** The faults of structure that only the reader can see, as it follows the file's offsets. */
export class Flaws extends FaultLog<FlawKind> {
  note(kind: FlawKind, message: string, where: Where = {}): void {
    this.add(kind, { message, where });
  }

  /** In an order that does not depend on which of several walks came first. */
  override of(kind: FlawKind): Fault[] {
    return super.of(kind).sort((one, other) => Number(one.where?.offset ?? 0) - Number(other.where?.offset ?? 0));
  }
}

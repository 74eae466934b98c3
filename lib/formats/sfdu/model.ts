import type { FileBytes } from "../../engine/format.ts";
import type { FaultLog } from "../shared/fault-log.ts";
import type { Header } from "./header.ts";
import type { Label, LabelRule } from "./label.ts";

export type Logged =
  LabelRule | `sfdu.${"label-size" | "marker-end" | "length-overrun" | "nesting" | "trailing-bytes"}`;

/** A label and its value. */
export interface Lvo {
  readonly label: Label;
  /** Of the label. */
  readonly offset: number;
  /** 0 at the top level. */
  readonly depth: number;
  /** Of the value. Undefined if it was not found. */
  readonly end: number | undefined;
}

export interface SfduFile {
  readonly name: string;
  readonly size: number;
  /** In the order of the file. */
  readonly objects: readonly Lvo[];
  readonly log: FaultLog<Logged>;
  /** Present if the ISTP layer applies. */
  readonly header: Header | undefined;
  companion(name: string): Promise<FileBytes | undefined>;
}

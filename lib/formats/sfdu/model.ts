import type { FaultLog } from "../shared/fault-log.ts";
import type { Header, Sfdu } from "./header.ts";
import type { Label, LabelFault } from "./label.ts";
import type { VolumeList } from "./volume.ts";

/** The rules with a fault after which the next label cannot be found. */
export type ParseFault = LabelFault | `sfdu.${"label-size" | "marker-end" | "length-overrun" | "nesting"}`;

export interface SfduFile extends Sfdu {
  /** Those of `objects`, and one more if it does not tell where its value ends. */
  readonly labels: readonly { readonly label: Label; readonly offset: number }[];
  /** What follows the last object: its first bytes, or none if it is all padding. */
  readonly rest: { readonly offset: number; readonly start: string | undefined } | undefined;
  readonly parseFaults: FaultLog<ParseFault>;
  /** Present if the ISTP layer applies. */
  readonly header: Header | undefined;
  /** Present in a volume description. */
  readonly volume: VolumeList | undefined;
}

import type { Place } from "../../engine/place.ts";
import type { Fields, Identity, LabelKind } from "../shared/istp-labels.ts";

export type Kind = LabelKind | "soho-ftr";

/** Where the label puts the data records. For SIRIUS they are the blocks before the control block. */
export interface Layout {
  readonly start: number;
  readonly length: number;
  readonly count: number;
  /** The size of the file that follows from the label. */
  readonly size: number;
}

export interface LzFile extends Identity {
  readonly name: string;
  readonly kind: Kind;
  readonly size: number;
  readonly label: Fields;
  /** Whether the label is all there and is of this kind, so that its fields can be judged. */
  readonly isReadable: boolean;
  /** Undefined if the label's counts are at fault. */
  readonly layout: Layout | undefined;
  /** Whether the file has the size that the label gives it, but for padding. */
  readonly fits: boolean;
  /** How many of the data records can be read. */
  readonly records: number;
  /** The last block of a SIRIUS file. */
  readonly control: Fields | undefined;
  /** Then the content ends early, and its size says nothing. */
  readonly hasBrokenWrapper: boolean;
}

export interface Watcher {
  /** `index` counts the data records from 0. At header depth only the first and the last come. */
  record(record: Fields, index: number): void;
  /** `sawAll` is true if every record of a file of the right size came. */
  end(sawAll: boolean): void;
}

/** A field of the label. `offset` counts from the label's start. */
export const inLabel = (offset: number): Place => ({ where: { record: 1, offset } });

/** A data record. The label is record 1, and shares the first SIRIUS block. */
export function whereOfRecord(kind: Kind, { start, length }: Layout, index: number) {
  const offset = start + index * length;
  return kind === "sirius" ? { block: index + 1, offset } : { record: index + 2, offset };
}

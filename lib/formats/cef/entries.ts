import { isDigit, MINUS, PLUS, POINT } from "../shared/text/ascii.ts";
import type { Variable } from "./model.ts";
import { Instant, readRange } from "./time.ts";
import type { ValueType } from "./values.ts";

const LOWER_E = 101;

/** A variable's place in a record. */
export interface Slot {
  readonly variable: Variable | undefined;
  readonly type: ValueType;
  readonly entries: number;
  readonly fill: string | undefined;
}

/** The variables' slots, and one more that takes any entries beyond them. */
export function slotsOf(layout: readonly Variable[]): Slot[] {
  const slots = layout.map((variable) => ({
    variable,
    type: variable.type ?? "text",
    entries: variable.entries as number,
    fill: variable.parameters.get("FILLVAL")?.value,
  }));
  return [...slots, { variable: undefined, type: "text", entries: Number.POSITIVE_INFINITY, fill: undefined }];
}

/** Reads the entries of records without making a string. */
export class Entries {
  /** The last time or range that was read. */
  readonly start = new Instant();
  readonly stop = new Instant();

  /** Where the value of this type that starts at `at` ends, or -1 if none starts there. */
  read(type: ValueType, bytes: Buffer, at: number, end: number): number {
    if (type === "real" || type === "integer") return pastNumber(bytes, at, type === "real");
    if (type === "time") return this.start.read(bytes, at, end);
    return type === "range" ? readRange(this.start, this.stop, bytes, at, end) : -1;
  }
}

function pastNumber(bytes: Buffer, at: number, isReal: boolean): number {
  const first = bytes[at] === MINUS || bytes[at] === PLUS ? at + 1 : at;
  let place = first;
  while (isDigit(bytes[place])) place++;
  if (isReal && bytes[place] === POINT) {
    if (place === first && !isDigit(bytes[place + 1])) return -1;
    for (place++; isDigit(bytes[place]); ) place++;
  }
  if (place === first) return -1;
  if (!isReal || ((bytes[place] as number) | 32) !== LOWER_E) return place;
  place += bytes[place + 1] === MINUS || bytes[place + 1] === PLUS ? 2 : 1;
  if (!isDigit(bytes[place])) return -1;
  while (isDigit(bytes[place])) place++;
  return place;
}

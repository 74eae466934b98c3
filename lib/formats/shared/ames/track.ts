import type { Coordinate } from "../text/box.ts";
import { tidy } from "../text/fields.ts";
import { FirstSteps } from "../text/first-steps.ts";
import type { Coverage } from "../text/scan.ts";
import type { Header, Variable } from "./header.ts";

/** A step that is off the interval by less than this part of it differs only by rounding. */
export const ROUNDING = 1e-6;

/** What the pass over the data gathers for the sidecar. A number that has not been seen is NaN. */
export class Track {
  coverage: Coverage = "start";
  marks = 0;
  /** Of the marks. */
  first = Number.NaN;
  last = Number.NaN;
  least = Number.NaN;
  most = Number.NaN;
  /** The most by which a mark is below the one before it. */
  greatestFall = 0;
  /** The latest time at which a record says that it stops. */
  stop = Number.NaN;

  readonly steps = new FirstSteps();

  /** `coordinates` are the variables that locate the data, the best first. */
  constructor(readonly coordinates: readonly Coordinate[]) {}

  mark(value: number): void {
    if (Number.isNaN(this.first)) this.first = value;
    if (!(this.least <= value)) this.least = value;
    if (!(this.most >= value)) this.most = value;
    if (this.last - value > this.greatestFall) this.greatestFall = this.last - value;
    this.steps.add(value - this.last);
    this.last = value;
  }

  stopsAt(value: number): void {
    if (value > this.stop || Number.isNaN(this.stop)) this.stop = value;
  }
}

export function scalingOf({ scale, missing, text }: Variable): Record<string, unknown> {
  return text ? { length: text.length, missing: text.missing } : { scale: tidy(scale), missing: tidy(missing) };
}

export function commentsOf({ special, normal }: Header): Record<string, string[]> {
  return { special: special.map(({ text }) => text), normal: normal.map(({ text }) => text) };
}

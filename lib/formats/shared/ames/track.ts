import { Box } from "../text/box.ts";
import { tidy } from "../text/fields.ts";
import type { Coverage } from "../text/scan.ts";
import type { Header, Variable } from "./header.ts";

/** A step that is off the interval by less than this part of it differs only by rounding. */
export const ROUNDING = 1e-6;

/** What the pass over the data gathers for the sidecar. */
export class Track {
  coverage: Coverage = "start";
  marks = 0;
  /** The first and the last mark, or NaN. */
  first = Number.NaN;
  last = Number.NaN;
  readonly box = new Box();

  constructor(
    readonly latitude: Variable | undefined,
    readonly longitude: Variable | undefined,
  ) {}

  /** Takes a recorded value that is not missing. */
  locate(variable: Variable, value: number): void {
    if (variable === this.latitude) this.box.addLatitude(value * variable.scale);
    else if (variable === this.longitude) this.box.addLongitude(value * variable.scale);
  }
}

export function scalingOf({ scale, missing, text }: Variable): Record<string, unknown> {
  return text ? { length: text.length, missing: text.missing } : { scale: tidy(scale), missing: tidy(missing) };
}

export function commentsOf({ special, normal }: Header): Record<string, string[]> {
  return { special: special.map(({ text }) => text), normal: normal.map(({ text }) => text) };
}

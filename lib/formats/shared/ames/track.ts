import type { TimeSpan } from "../../../engine/schemas.ts";
import { isoOfMjd } from "../dates.ts";
import { Box } from "../text/box.ts";
import { tidy } from "../text/fields.ts";
import type { Coverage } from "../text/scan.ts";
import { dayOf } from "./checks.ts";
import { type Header, TEXT_ITEMS, type Variable } from "./header.ts";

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

/** From DATE and two times after it in days, of which either may be NaN. */
export function spanOf(header: Header, first: number, last: number): TimeSpan | undefined {
  const mjd = dayOf(header, "DATE")?.mjd;
  if (mjd === undefined) return undefined;
  const [start, end] = last < first ? [last, first] : [first, last];
  return { start: isoOfMjd(mjd + (start || 0)) ?? null, end: isoOfMjd(mjd + end) ?? null, scale: "UTC" };
}

/** The header's items for the sidecar. */
export function attributesOf(header: Header): Map<string, unknown> {
  const { items, texts } = header;
  return new Map<string, unknown>([
    ["NLHEAD", header.nlhead],
    ["FFI", header.ffi],
    ...texts.map(({ text }, index) => [TEXT_ITEMS[index] as string, text.trim()] as const),
    ["IVOL", items.IVOL?.values[0]],
    ["NVOL", items.IVOL?.values[1]],
    ["DATE", dayOf(header, "DATE")?.text],
    ["RDATE", dayOf(header, "RDATE")?.text],
    ["DX", items.DX?.values],
  ]);
}

export function scalingOf({ scale, missing, text }: Variable): Record<string, unknown> {
  return text ?? { scale: tidy(scale), missing: tidy(missing) };
}

export function commentsOf({ special, normal }: Header): Record<string, string[]> {
  return { special: special.map(({ text }) => text), normal: normal.map(({ text }) => text) };
}

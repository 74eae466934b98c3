// When a file's data were taken.
import type { TimeSpan } from "../../../engine/schemas.ts";
import type { FitsFile } from "../model.ts";
import { headerTimeOf } from "./header-time.ts";
import { rowsIn } from "./rows.ts";

/** Times in rows come before those in headers. They are gathered only where they are the better evidence, or the only one. */
export function timeOf(file: FitsFile): TimeSpan | undefined {
  const span = rowsIn(file).span ?? headerTimeOf(file).span;
  if (!span) return undefined;
  const { start, end, scale, names, isSampled, isApproximate } = span;
  return {
    start: start.iso,
    end: end?.iso ?? null,
    scale,
    source: [...new Set(names)].join(", "),
    ...(isSampled && { sampled: true }),
    ...(isApproximate && { approximate: true }),
  };
}

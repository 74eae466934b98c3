import type { TimeSpan } from "../../engine/schemas.ts";
import { FirstSteps } from "../shared/text/first-steps.ts";
import { type CefFile, entryOf, type Variable, type Watcher } from "./model.ts";
import { Instant, instantOf, rangeOf } from "./time.ts";

/** Times in the year 9999 are the archive's fill, whatever their decimals. */
const FILL_FROM = 9999e10;

/** Follows the time that starts each record. */
export class TimeTags {
  readonly #previous = new Instant();
  readonly #first = new Instant();
  readonly #last = new Instant();
  readonly #fill: Instant;
  readonly #steps = new FirstSteps();

  constructor(
    private readonly file: CefFile,
    private readonly watcher: Watcher,
    private readonly variable: Variable,
  ) {
    const fill = variable.parameters.get("FILLVAL")?.value;
    this.#fill = instantOf(fill ?? "") ?? rangeOf(fill)?.start ?? new Instant();
  }

  /** A time is its own `stop`. */
  add(start: Instant, stop: Instant): void {
    if (start.stamp >= FILL_FROM || start.since(this.#fill) === 0) return;
    if (!this.#steps.isFull)
      this.#steps.add((Date.parse(`${start.iso}Z`) - Date.parse(`${this.#previous.iso}Z`)) / 1000);
    if (start.since(this.#previous) <= 0) this.watcher.timeDoesNotRise?.(this.#previous, start, this.variable);
    const { span } = this.watcher;
    if (span && (stop.since(span.start) < 0 || start.since(span.stop) > 0))
      this.watcher.outsideSpan?.(start, this.variable);
    if (!(start.since(this.#first) >= 0)) this.#first.copy(start);
    this.#previous.copy(start);
    if (stop.stamp < FILL_FROM && !(stop.since(this.#last) <= 0)) this.#last.copy(stop);
  }

  close(): void {
    this.file.data.steps = this.#steps;
    this.file.data.first = this.#first.iso;
    this.file.data.last = this.#last.iso;
  }
}

/** FILE_TIME_SPAN where the records keep to it, and otherwise their own times. There is none if the two do not overlap. */
export function spanOf(file: CefFile): TimeSpan | undefined {
  const { first, last, coverage } = file.data;
  const range = rangeOf(entryOf(file, "FILE_TIME_SPAN")?.value);
  const isUsable = range && range.stop.since(range.start) >= 0 && range.stop.stamp < FILL_FROM;
  const [start, end] = isUsable ? [range.start.iso, range.stop.iso] : [];
  if (start && end) {
    if (first && last && (first > end || (last < start && coverage !== "start"))) return undefined;
    if (!(first && first < start) && !(last && last > end))
      return { start, end, scale: "UTC", source: "FILE_TIME_SPAN" };
  }
  if (!first) return undefined;
  const source = file.layout?.[0]?.name;
  return {
    start: first,
    end: (coverage !== "start" && last) || null,
    scale: "UTC",
    source,
    ...(coverage !== "whole" && { sampled: true }),
  };
}

import type { CefFile, Variable, Watcher } from "./model.ts";
import { Instant, instantOf, rangeOf } from "./time.ts";

/** Times in the year 9999 are the archive's fill, whatever their decimals. */
const FILL_FROM = 9999e10;

/** Follows the time that starts each record. */
export class TimeTags {
  readonly #previous = new Instant();
  readonly #first = new Instant();
  readonly #last = new Instant();
  readonly #fill: Instant;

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
    if (start.since(this.#previous) <= 0) this.watcher.timeDoesNotRise?.(this.#previous, start, this.variable);
    const { span } = this.watcher;
    if (span && (stop.since(span.start) < 0 || start.since(span.stop) > 0))
      this.watcher.outsideSpan?.(start, this.variable);
    if (Number.isNaN(this.#first.stamp)) this.#first.copy(start);
    this.#previous.copy(start);
    if (stop.stamp < FILL_FROM) this.#last.copy(stop);
  }

  close(): void {
    this.file.data.first = this.#first.iso;
    this.file.data.last = this.#last.iso;
  }
}

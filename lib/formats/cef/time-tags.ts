import type { Slot } from "./entries.ts";
import { type CefFile, entryOf } from "./model.ts";
import { Instant, instantOf, rangeOf } from "./time.ts";

/** Times in the year 9999 are the archive's fill, whatever their decimals. */
const FILL_FROM = 9999e10;

/** Judges the time that starts each record. */
export class TimeTags {
  readonly #previous = new Instant();
  readonly #first = new Instant();
  readonly #last = new Instant();
  readonly #fill: Instant;
  readonly #span: { start: Instant; stop: Instant } | undefined;
  readonly #name: string;

  constructor(
    private readonly file: CefFile,
    private readonly slot: Slot,
  ) {
    this.#name = slot.variable?.name ?? "";
    this.#fill = instantOf(slot.fill ?? "") ?? rangeOf(slot.fill)?.start ?? new Instant();
    const span = rangeOf(entryOf(file, "FILE_TIME_SPAN")?.value);
    this.#span = span && span.stop.since(span.start) >= 0 ? span : undefined;
  }

  /** A time is its own `stop`. A range need only touch the file's span. */
  add(start: Instant, stop: Instant): void {
    if (start.stamp >= FILL_FROM || start.since(this.#fill) === 0) return;
    const step = start.since(this.#previous);
    if (step <= 0) this.#outOfOrder(start, step);
    if (this.#span && (stop.since(this.#span.start) < 0 || start.since(this.#span.stop) > 0)) this.#outside(start);
    if (Number.isNaN(this.#first.stamp)) this.#first.copy(start);
    this.#previous.copy(start);
    if (stop.stamp < FILL_FROM) this.#last.copy(stop);
  }

  close(): void {
    this.file.data.first = this.#first.iso;
    this.file.data.last = this.#last.iso;
  }

  #outOfOrder(time: Instant, step: number): void {
    const { log, lines } = this.file;
    const describe = () => {
      const change = step === 0 ? `repeats ${time.iso}Z` : `falls from ${this.#previous.iso}Z to ${time.iso}Z`;
      const severity = step === 0 || this.slot.type === "range" ? "warning" : "error";
      return lines.fault(`${this.#name} ${change}, but the records must be in order of time.`, {
        severity,
        where: { variable: this.#name },
      });
    };
    log.tally("cef.time-order", describe, step === 0 ? "equal" : "falls");
  }

  #outside(time: Instant): void {
    const { log, lines } = this.file;
    log.tally("cef.time-in-span", () => {
      const span = `${this.#span?.start.iso}Z to ${this.#span?.stop.iso}Z`;
      return lines.fault(`${this.#name} is ${time.iso}Z, outside FILE_TIME_SPAN, ${span}.`, {
        where: { variable: this.#name },
      });
    });
  }
}

import { isUneven } from "../shared/ames/checks.ts";
import type { Variable } from "../shared/ames/header.ts";
import { ROUNDING } from "../shared/ames/track.ts";
import type { AmesFile, Watcher } from "./model.ts";

/** Follows the marks and values that the records hold. */
export class Values {
  #previous = Number.NaN;
  #level = Number.NaN;
  /** The mark after one that is out of order: its odd step has the same cause. */
  #unevenAt = -1;
  readonly #interval: number;
  readonly #least: number;
  readonly #most: number;

  constructor(
    private readonly file: AmesFile,
    private readonly watcher: Watcher,
  ) {
    const { items } = file.header;
    this.#interval = Math.abs((items.DX?.values.at(-1) ?? 0) * (items.NVPM?.values[0] ?? 1));
    this.#least = watcher.sizes?.least ?? 0;
    this.#most = watcher.sizes?.most ?? Number.POSITIVE_INFINITY;
  }

  /** The next mark does not follow the last one directly. */
  forget(): void {
    this.#previous = Number.NaN;
  }

  mark(value: number): void {
    const { track, lines } = this.file;
    const { rises, falls, repeats } = this.file.steps;
    const step = value - this.#previous;
    if (!Number.isNaN(step)) {
      const steps = step > 0 ? rises : step < 0 ? falls : repeats;
      if (steps.count++ === 0) steps.first = { from: this.#previous, to: value, place: lines.keep() };
      const isInOrder = step !== 0 && steps.count > (step > 0 ? falls : rises).count;
      const isOther = this.#interval > 0 && Math.abs(Math.abs(step) - this.#interval) > ROUNDING * this.#interval;
      if (!isInOrder) this.#unevenAt = track.marks + 1;
      else if (isOther && this.#unevenAt !== track.marks)
        this.watcher.otherStep?.(this.#previous, value, this.#interval);
    }
    this.#previous = value;
    if (Number.isNaN(value)) return;
    track.mark(value);
    this.file.independent.at(-1)?.add(value);
  }

  /** A value of the bounded variable, in FFI 2110 and 2160. */
  level(value: number, isFirst: boolean): void {
    const { header, independent, unevenLevels, lines } = this.file;
    const interval = Math.abs(header.items.DX?.values[0] ?? 0);
    independent[0]?.add(value);
    if (!isFirst && interval > 0 && isUneven(this.#level, value, interval) && unevenLevels.count++ === 0)
      unevenLevels.first = { from: this.#level, to: value, place: lines.keep() };
    this.#level = value;
  }

  /** Whether the value is a good one, and not missing. */
  value(variable: Variable, value: number): boolean {
    if (value === variable.missing) return false;
    if (value > variable.missing) this.watcher.aboveMissing?.(value, variable);
    const size = Math.abs(value);
    if (size > this.#most || (size < this.#least && size > 0)) this.watcher.otherSize?.(value);
    variable.coordinate?.add(value * variable.scale);
    if (variable === this.file.stop) this.file.track.stopsAt(value * variable.scale);
    return true;
  }
}

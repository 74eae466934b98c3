import { quoted, shortened } from "../../util/words.ts";
import type { Variable } from "../shared/ames/header.ts";
import { tidy } from "../shared/text/fields.ts";
import { at, type Line } from "../shared/text/lines.ts";
import type { AmesFile } from "./model.ts";

/** How far a step between marks may differ from DX. */
const TOLERANCE = 0.01;

interface Steps {
  count: number;
  first?: { readonly from: number; readonly to: number; readonly line: Line };
}

export function labelOf({ name }: Variable): string {
  return shortened(name.text.trim(), 60);
}

/** Judges the marks and values that the records hold. */
export class Values {
  #previous = Number.NaN;
  /** The steps between marks that rose and that fell, so that the rarer kind is blamed. */
  readonly #rises: Steps = { count: 0 };
  readonly #falls: Steps = { count: 0 };
  /** The mark after one that is out of order: its odd step has the same cause. */
  #unevenAt = -1;
  readonly #interval: number;

  constructor(private readonly file: AmesFile) {
    const { items } = file.header;
    this.#interval = Math.abs((items.DX?.values.at(-1) ?? 0) * (items.NVPM?.values[0] ?? 1));
  }

  /** The next mark does not follow the last one directly. */
  forget(): void {
    this.#previous = Number.NaN;
  }

  mark(value: number): void {
    const { track } = this.file;
    const step = value - this.#previous;
    if (step === 0) this.#repeated(value);
    else if (!Number.isNaN(step)) {
      const steps = step > 0 ? this.#rises : this.#falls;
      if (steps.count++ === 0) steps.first = { from: this.#previous, to: value, line: this.file.lines.keep() };
      const isWithTheFlow = steps.count > (step > 0 ? this.#falls : this.#rises).count;
      const isUneven = this.#interval > 0 && Math.abs(Math.abs(step) - this.#interval) > TOLERANCE * this.#interval;
      if (!isWithTheFlow) this.#unevenAt = track.marks + 1;
      else if (isUneven && this.#unevenAt !== track.marks) this.#uneven(value);
    }
    this.#previous = value;
    if (Number.isNaN(value)) return;
    if (Number.isNaN(track.first)) track.first = value;
    track.last = value;
  }

  /** Whether the value is a good one, and not missing. */
  value(variable: Variable, value: number): boolean {
    if (value === variable.missing) return false;
    if (value > variable.missing) this.#aboveMissing(variable, value);
    const size = Math.abs(value);
    if (size > 1e38 || (size < 1e-38 && size > 0)) this.#outOfRange(value);
    this.file.track.locate(variable, value);
    return true;
  }

  /** Notes the order of the marks, which is known only once they have been read. */
  close(): void {
    const mostlyRise = this.#rises.count >= this.#falls.count;
    const { count, first } = mostlyRise ? this.#falls : this.#rises;
    if (!first) return;
    const [odd, usual] = mostlyRise ? ["falls", "rise"] : ["rises", "fall"];
    const message = `The independent variable ${odd} from ${tidy(first.from)} to ${tidy(first.to)}, while its other marks ${usual}.`;
    this.file.log.add("ames.monotonic", at(first.line, message, { count }));
  }

  #repeated(value: number): void {
    const { log, lines } = this.file;
    this.#unevenAt = this.file.track.marks + 1;
    log.tally(
      "ames.monotonic",
      () => lines.fault(`The mark ${tidy(value)} repeats the one before it.`, { severity: "warning" }),
      "equal",
    );
  }

  #uneven(value: number): void {
    const { log, lines, header } = this.file;
    log.tally("ames.dx-marks", () => {
      const interval = `${header.ffi === 1020 ? "DX times NVPM" : "DX"} is ${tidy(this.#interval)}`;
      return lines.fault(`The marks step from ${tidy(this.#previous)} to ${tidy(value)}, but ${interval}.`);
    });
  }

  #aboveMissing(variable: Variable, value: number): void {
    const { log, lines, header } = this.file;
    log.tally("ames.missing-largest", () => {
      const missing = `${header.primary.includes(variable) ? "VMISS" : "AMISS"}, ${tidy(variable.missing)}`;
      const message = `The value ${tidy(value)} of ${quoted(labelOf(variable))} is above its ${missing}, so readers may take it for missing.`;
      return lines.fault(message, { where: { variable: labelOf(variable) } });
    });
  }

  #outOfRange(value: number): void {
    const { log, lines } = this.file;
    log.tally("ames.number-range", () => lines.fault(`The size of ${tidy(value)} is outside 1E-38 to 1E+38.`), "size");
  }
}

import { decoded, trimmed } from "../attribute.ts";
import type { Variable } from "../data-model.ts";
import { isWide, type Values } from "../types.ts";
import { encodingOf, storedNumbers } from "./encoding.ts";

/** Rows of a variable: all of them, or some from its start and some from its end. */
export class Sample {
  readonly #pieces: Values[] = [];
  readonly #size: number;
  /** How many values it has from each end. */
  #head = 0;
  #tail = 0;
  #values: Float64Array | undefined;
  readonly width: number;

  /** It keeps up to `rowsAtEachEnd` rows of what it is given. */
  constructor(
    readonly variable: Variable,
    private readonly rowsAtEachEnd: number,
  ) {
    this.#size = variable.size;
    this.width = variable.rowSize;
  }

  /** Pieces come in order. */
  add(values: Values, offset: number): void {
    const kept = Math.min(this.#size, this.rowsAtEachEnd * this.width);
    const keep = (from: number, to: number) => {
      const [start, end] = [Math.max(from, offset), Math.min(to, offset + values.length)];
      if (start >= end) return;
      this.#pieces.push(end - start === values.length ? values : values.slice(start - offset, end - offset));
      if (start === this.#head) this.#head += end - start;
      else this.#tail += end - start;
    };
    keep(0, kept);
    keep(Math.max(kept, this.#size - kept), this.#size);
  }

  get isComplete(): boolean {
    return this.#head === this.#size;
  }

  /** How many rows it has. */
  get length(): number {
    return this.#size === 0 ? 0 : (this.#head + this.#tail) / this.width;
  }

  /** Which of the variable's rows its row `index` is. */
  rowAt(index: number): number {
    return index * this.width < this.#head ? index : this.variable.rows - this.length + index;
  }

  /** The reverse, or undefined for a row that it lacks. */
  indexOf(row: number): number | undefined {
    if (row * this.width < this.#head) return row;
    return row * this.width >= this.#size - this.#tail ? row - this.variable.rows + this.length : undefined;
  }

  /** Whether it has the variable's first and last rows. */
  get hasEnds(): boolean {
    return this.#head > 0 && (this.isComplete || this.#tail > 0);
  }

  /** Unpacked, with NaN for a fill or missing value. */
  get values(): Float64Array {
    if (this.#values) return this.#values;
    const { isMissing, unpack } = encodingOf(this.variable);
    const values = new Float64Array(this.#head + this.#tail);
    let offset = 0;
    for (const piece of this.#pieces) {
      storedNumbers(this.variable, piece, values.subarray(offset, offset + piece.length));
      offset += piece.length;
    }
    for (let index = 0; index < values.length; index++) {
      const stored = values[index] as number;
      values[index] = isMissing(stored) ? Number.NaN : unpack(stored);
    }
    this.#values = values;
    return values;
  }

  /** One of `values`, as a 64-bit integer if it is stored as one. */
  exactAt(index: number): number | bigint {
    let rest = index;
    for (const piece of encodingOf(this.variable).isPacked ? [] : this.#pieces) {
      if (!isWide(piece)) break;
      if (rest < piece.length) return piece[rest] as bigint;
      rest -= piece.length;
    }
    return this.values[index] as number;
  }

  /** Each string, or each number as text. A missing one is "". */
  labels(): string[] {
    const { variable } = this;
    if (variable.type === "string") {
      const fill = variable.text("_FillValue");
      return (this.#pieces as string[][]).flat().map((label) => (trimmed(label) === fill ? "" : trimmed(label)));
    }
    if (variable.type === "char") {
      const bytes = Buffer.concat(this.#pieces as Uint8Array[]);
      const length = variable.dimensions.at(-1)?.length ?? 1;
      const fill = variable.text("_FillValue");
      return Array.from({ length: bytes.length / length }, (_, index) => {
        const label = trimmed(
          decoded(bytes.subarray(index * length, (index + 1) * length)).split("\0", 1)[0] as string,
        );
        return fill && label.replaceAll(fill, "") === "" ? "" : label;
      });
    }
    const exact = this.#pieces.flatMap((piece) => (isWide(piece) ? [...piece] : []));
    return Array.from(this.values, (value, index) => (Number.isNaN(value) ? "" : String(exact[index] ?? value)));
  }
}

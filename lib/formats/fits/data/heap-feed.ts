import { CheckError } from "../../../bytes/errors.ts";
import type { Input } from "../../../engine/format.ts";
import { grouped } from "../../../util/words.ts";
import type { Field, Hdu } from "../hdu.ts";
import type { Rows } from "./rows.ts";
import type { Feed, Watcher } from "./watcher.ts";

/** The cells of one table whose place in the heap is remembered until the heap comes by. */
export const MOST_HEAP_CELLS = 2_000_000;
/** The numbers kept for each. */
const [START, END, ROW, WATCHER, PER_CELL] = [0, 1, 2, 3, 4];

/** Notes where the variable-length cells lie while the rows pass, and hands each to its watcher when the heap does. */
export class HeapFeed implements Feed {
  #cells = new Float64Array(16 * PER_CELL);
  #count = 0;
  #order: Uint32Array | undefined;
  #next = 0;
  #open: number[] = [];

  constructor(
    private readonly hdu: Hdu,
    private readonly watchers: readonly Watcher[],
    private readonly clock: Input["clock"],
  ) {}

  note(rows: Rows, watcher: Watcher): void {
    const field = watcher.fields[0] as Field;
    const owner = this.watchers.indexOf(watcher);
    for (let row = 0; row < rows.count; row++) {
      const range = rows.heapRange(field, row);
      if (!range) continue;
      this.#makeRoom();
      this.#cells.set([range[0], range[1], rows.rowNumber(row), owner], PER_CELL * this.#count++);
    }
  }

  push(chunk: Buffer, at: number): void {
    const end = at + chunk.length;
    if (end <= this.hdu.rowBytes * this.hdu.rowCount) return;
    const part = (cell: number, which: number) => this.#cells[PER_CELL * cell + which] as number;
    this.#order ??= Uint32Array.from({ length: this.#count }, (_, cell) => cell).sort(
      (one, other) => part(one, START) - part(other, START) || one - other,
    );
    for (; this.#next < this.#count && part(this.#order[this.#next] as number, START) < end; this.#next++) {
      this.#open.push(this.#order[this.#next] as number);
    }
    this.#open = this.#open.filter((cell, visited) => {
      // Cells may overlap, so a small heap can be a long job.
      if (visited % 1024 === 1023) this.clock.checkTime();
      const piece = chunk.subarray(Math.max(0, part(cell, START) - at), part(cell, END) - at);
      const isLast = part(cell, END) <= end;
      const isDone = this.watchers[part(cell, WATCHER)]?.heap?.(piece, part(cell, ROW), isLast);
      return isDone === false && !isLast;
    });
  }

  #makeRoom(): void {
    if (this.#count === MOST_HEAP_CELLS) {
      const what = `${grouped(MOST_HEAP_CELLS)} variable-length strings and logical arrays`;
      throw new CheckError("limit", `HDU ${this.hdu.index} has more than the limit of ${what}.`);
    }
    if (PER_CELL * this.#count < this.#cells.length) return;
    const larger = new Float64Array(2 * this.#cells.length);
    larger.set(this.#cells);
    this.#cells = larger;
  }
}

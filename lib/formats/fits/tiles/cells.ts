import type { Input } from "../../../engine/format.ts";
import type { Rows } from "../data/rows.ts";
import type { TileListener, Watcher } from "../data/watcher.ts";
import type { Field, Hdu } from "../hdu.ts";
import { inCell } from "../rule.ts";
import { LARGEST_TILE, TOO_LARGE, type Trouble } from "./decoder.ts";

/** The cells of one tiled HDU: it puts each together from its pieces, and tells the listeners how it fared. */
export class Cells {
  /** The bytes of cells that have begun and not ended. Cells may overlap, so the limit is on them all. */
  #held = 0;

  constructor(
    readonly hdu: Hdu,
    readonly listeners: readonly TileListener[],
    readonly clock: Input["clock"],
  ) {}

  /** `cause` continues "... were not all decoded:". */
  skip(cause: string): [] {
    for (const listener of this.listeners) listener.skipped(cause);
    return [];
  }

  /** `subject` starts the sentence that the trouble ends. */
  tell(field: Field, row: number, subject: () => string, { kind, text }: Trouble): void {
    if (kind === "not decoded") this.skip(`a tile ${text}`);
    else for (const listener of this.listeners) listener.fault(kind, () => inCell(field, row, `${subject()} ${text}.`));
  }

  /** `take` gets each cell of the field that is not empty and lies within the heap. */
  watch(field: Field, take: (cell: Buffer, row: number) => void, rows?: (rows: Rows) => void): Watcher {
    const open = new Map<number, Buffer[]>();
    const heap = (piece: Buffer, row: number, isLast: boolean) => {
      const pieces = open.get(row) ?? [];
      const fits = this.#held + piece.length <= LARGEST_TILE;
      if (fits && !isLast) {
        pieces.push(Buffer.from(piece));
        open.set(row, pieces);
        this.#held += piece.length;
        return false;
      }
      open.delete(row);
      for (const { length } of pieces) this.#held -= length;
      this.clock.checkTime();
      if (fits) take(pieces.length > 0 ? Buffer.concat([...pieces, piece]) : piece, row);
      else this.skip(`a tile ${TOO_LARGE.text}`);
      return true;
    };
    const noteStrays = (some: Rows) => {
      for (let row = 0; row < some.count; row++)
        if (some.heapCount(field, row) !== 0 && !some.heapRange(field, row)) this.skip("a tile lies outside the heap");
      rows?.(some);
    };
    return { hdu: this.hdu, fields: [field], rows: noteStrays, heap };
  }
}

/** The variable-length column of this name, if its cells can be read. */
export function heapField(hdu: Hdu, name: string): Field | undefined {
  const field = hdu.field(name);
  return field?.form.heap && field.form.width > 0 ? field : undefined;
}

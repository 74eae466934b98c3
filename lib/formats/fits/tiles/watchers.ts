// The way in to the decoders. The pass loads it only for a file that has tiles.
import type { Input } from "../../../engine/format.ts";
import { grouped } from "../../../util/words.ts";
import { MOST_HEAP_CELLS } from "../data/heap-feed.ts";
import { type TileListener, type Watcher, WIDEST_ROW } from "../data/watcher.ts";
import type { Hdu } from "../hdu.ts";
import { Cells } from "./cells.ts";
import { imageWatchers } from "./image.ts";
import { tableWatchers } from "./table.ts";

/** Watchers that decode each tile of an HDU once, for all the listeners. */
export function tileWatchers(hdu: Hdu, listeners: readonly TileListener[], clock: Input["clock"]): Watcher[] {
  const cells = new Cells(hdu, listeners, clock);
  if (hdu.rowCount === 0) return [];
  if (hdu.fields.length === 0 || hdu.heapStart === undefined || hdu.rowBytes > WIDEST_ROW)
    return cells.skip("its header does not say for sure where each tile lies");
  if (hdu.rowCount * (hdu.kind === "tiled-table" ? hdu.fields.length : 1) > MOST_HEAP_CELLS)
    return cells.skip(`it has more than the limit of ${grouped(MOST_HEAP_CELLS)} tiles`);
  return hdu.kind === "tiled-table" ? tableWatchers(cells) : imageWatchers(cells);
}

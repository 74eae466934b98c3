import { at } from "../../engine/place.ts";
import { type Report, ruleFor, Tally } from "../../engine/rule.ts";
import { type Block, placeOfBlock } from "./block.ts";
import type { SftFile, Watcher } from "./model.ts";

export const rule = ruleFor<SftFile, Watcher>();

export const SPECIFICATION = "LIGO-T040164-v4, section 1.1";
export const NAMING = "LIGO-T040164-v4, section 2.1";

/**
 * A `watch` that reports the first block at fault, with the count of all. `faultIn` is called for every block, so it builds
 * nothing for a good one.
 */
export function eachBlock(faultIn: (block: Block, previous: Block | undefined) => string | undefined) {
  return function* (_: SftFile, report: (report: Report) => void): Generator<Watcher> {
    const tally = new Tally();
    yield {
      block(block, previous) {
        const message = faultIn(block, previous);
        if (message) tally.add(() => at(placeOfBlock(block), message));
      },
      end: () => tally.flush(report),
    };
  };
}

export function hasUsableTbase({ tbase }: Block): boolean {
  return Number.isFinite(tbase) && tbase > 0;
}

export function hasUsableNanoseconds({ gpsNsec }: Block): boolean {
  return gpsNsec >= 0 && gpsNsec < 1e9;
}

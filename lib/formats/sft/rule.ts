import { type Fault, type Rule, type RuleInfo, ruleFor, Tally } from "../../engine/rule.ts";
import type { Block } from "./block.ts";
import type { SftFile, Watcher } from "./model.ts";

export const rule = ruleFor<SftFile, Watcher>();

export const SPECIFICATION = "LIGO-T040164-v4, section 1.1";

interface BlockRule extends RuleInfo {
  /** What is wrong with a block, if anything is. It is called for every block, so it builds nothing for a good one. */
  fault(block: Block, previous: Block | undefined): string | undefined;
}

/** A rule that judges each block, and reports the first at fault with the count of all. */
export function blockRule({ fault, ...info }: BlockRule): Rule<SftFile, Watcher> {
  return {
    ...info,
    partial: info.tier !== "deep",
    *watch(_, report) {
      const tally = new Tally();
      yield {
        block(block, previous) {
          const message = fault(block, previous);
          if (message) tally.add(() => inBlock(block, message));
        },
        end: () => tally.flush(report),
      };
    },
  };
}

export function inBlock({ number, offset }: Pick<Block, "number" | "offset">, message: string): Fault {
  return { message, where: { block: number, offset } };
}

export function hasUsableTbase({ tbase }: Block): boolean {
  return Number.isFinite(tbase) && tbase > 0;
}

export function hasUsableNanoseconds({ gpsNsec }: Block): boolean {
  return gpsNsec >= 0 && gpsNsec < 1e9;
}

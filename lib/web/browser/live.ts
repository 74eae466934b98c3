import { sleep } from "../../util/async.ts";
import type { View } from "./view.ts";

const EVERY_MS = 1000;
/** The version does not tell of everything. The report of another process's sweep, say, shows within this many turns. */
const TURNS_UNASKED = 15;

export async function keepLive(view: View): Promise<never> {
  for (let turn = 1; ; turn++) {
    await sleep(EVERY_MS);
    if (document.hidden) continue;
    try {
      const { version } = await (await fetch("/api/version")).json();
      if (version !== view.version || turn % TURNS_UNASKED === 0) await view.refresh();
    } catch {
      view.noAnswer();
    }
  }
}

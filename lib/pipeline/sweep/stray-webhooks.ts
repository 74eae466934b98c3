import { listed, plural } from "../../util/words.ts";
import type { Log } from "../context.ts";

/** The name of an event that waits for its digest has the file and the time before its id. */
const WAITING = /^(.+\/)\.headgate\/webhooks\/(?:pending\/|dead\/|digests\/waiting\/[^/]+\/\w+-\d+-)([^/]+)\.json$/s;
const MOST_NAMED = 5;

/** Counts the webhooks that wait in a `.headgate/` further in than the root's, where nothing will send them. */
export class StrayWebhooks {
  readonly #folders = new Map<string, { count: number; ids: string[] }>();

  see(key: string): void {
    const [, folder, id] = WAITING.exec(key) ?? [];
    if (folder === undefined || id === undefined) return;
    const found = this.#folders.get(folder) ?? { count: 0, ids: [] };
    this.#folders.set(folder, found);
    if (found.count++ < MOST_NAMED) found.ids.push(id);
  }

  warn(log: Log): void {
    for (const [folder, { count, ids }] of this.#folders) {
      log(
        "warn",
        `A .headgate/ inside the archive holds ${plural(count, "webhook")} that will not be sent from there. To send them, move them to the same place in the root's .headgate/, or run \`headgate replay FOLDER --root FOLDER\`. Then remove it.`,
        { folder: `${folder}.headgate/webhooks/`, ids: listed(count > ids.length ? [...ids, "more"] : ids) },
      );
    }
  }
}

// The files that were chosen in this tab, and what has become of each. It outlasts a reload.
import type { Outcome } from "../outcome.ts";

const STORED_AS = "headgate.batch.1";
const CHANGE_EVERY_MS = 100;

export interface Item extends Omit<Outcome, "status"> {
  /** `taken`: it waits for leave to replace a file. `cut`: it may be sent again. `refused`: that would not help. */
  readonly status: Outcome["status"] | "uploading" | "taken" | "cut" | "refused";
  /** Until it has arrived. A reload loses it. */
  readonly file?: File | undefined;
  readonly overwrites?: boolean | undefined;
  /** The key of the file in whose view it was chosen. */
  readonly chosenAt?: string | undefined;
}

export function hasArrived({ status }: Item): boolean {
  return !["uploading", "taken", "cut", "refused"].includes(status);
}

/** It sends `change` soon after any. */
export class Batch extends EventTarget {
  /** What the folder's field holds. */
  folder = "";
  readonly #items = new Map<string, Item>();
  #isChanged = false;

  constructor() {
    super();
    try {
      const { folder, items } = JSON.parse(sessionStorage.getItem(STORED_AS) ?? "");
      for (const item of items as Item[]) this.#items.set(item.key, afterReload(item));
      this.folder = folder;
    } catch {
      // There is no batch yet, or the browser allows no storage.
    }
    addEventListener("pagehide", () => this.#save());
  }

  items(): Item[] {
    return [...this.#items.values()];
  }

  get(key: string): Item | undefined {
    return this.#items.get(key);
  }

  /** A key has one item, so a file that is chosen again takes over its card. */
  set(item: Item): void {
    this.#items.set(item.key, item);
    this.#changed();
  }

  /** Forgets all but what is on its way. */
  clear(): void {
    for (const { key, status } of this.items()) if (status !== "uploading") this.#items.delete(key);
    this.#changed();
  }

  #changed(): void {
    if (this.#isChanged) return;
    this.#isChanged = true;
    setTimeout(() => {
      this.#isChanged = false;
      this.#save();
      this.dispatchEvent(new Event("change"));
    }, CHANGE_EVERY_MS);
  }

  #save(): void {
    // The outcomes are asked for again, and without their messages a far larger batch fits.
    const items = this.items().map((item) => {
      const { key, chosenAt, status, message } = item;
      return hasArrived(item) ? { key, chosenAt, status: "checking" } : { key, chosenAt, status, message };
    });
    try {
      sessionStorage.setItem(STORED_AS, JSON.stringify({ folder: this.folder, items }));
    } catch {
      // The batch then lasts until a reload.
    }
  }
}

function afterReload(item: Item): Item {
  if (item.status !== "uploading") return item;
  return { ...item, status: "cut", message: "The page was left or reloaded before the upload had ended." };
}

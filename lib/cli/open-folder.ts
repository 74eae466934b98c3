import { realpathSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { FolderStore } from "../local/folder-store.ts";
import { rootsOf } from "../local/root.ts";
import { isFolder, isHidden, walk } from "../local/walk.ts";
import type { Log } from "../pipeline/context.ts";
import { OWN } from "../pipeline/keys.ts";
import { StrayWebhooks } from "../pipeline/sweep/stray-webhooks.ts";
import { messageOf, UsageError } from "../util/errors.ts";
import { printable, quoted } from "../util/words.ts";

/** A folder as a part of its archive. */
interface Placed {
  readonly root: string;
  /** The folder's key, with a final `/`, or "" if it is the root. */
  readonly prefix: string;
}

/** Finds the archive that a folder is in, and says which it took. `named` is the value of `--root`. */
export function placeFolder(folder: string, named: string | undefined, log: Log): Placed {
  for (const path of [folder, named ?? folder])
    if (!isFolder(path)) throw new UsageError(`${quoted(path, 1000)} is not a folder.`);
  const real = realpathSync.native(folder);
  const { own = real, foreign } =
    named === undefined ? rootsOf(real) : { own: realpathSync.native(named), foreign: "" };
  const parts = relative(own, real).split(sep).filter(Boolean);
  const prefix = parts.map((part) => `${part}/`).join("");
  if (parts[0] === ".." || isAbsolute(relative(own, real)))
    throw new UsageError(`${quoted(folder, 1000)} is not inside the root ${quoted(own, 1000)}.`);
  if (isHidden(prefix))
    throw new UsageError(
      `${quoted(folder, 1000)} is hidden from the root ${quoted(own, 1000)}, so it gets no verdicts.`,
    );

  log("info", `The archive's root is ${printable(own + (prefix && `, and this folder is its ${prefix}`))}`);
  if (foreign && foreign !== own) {
    const message = "A folder further out has a .headgate/ of another user's, so it was not taken as the root.";
    log("warn", `${message} If it is the root, name it with --root.`, { folder: foreign });
  }
  // The sweep's listing finds those in the folder itself and further in.
  const strays = new StrayWebhooks();
  for (let depth = 1; depth < parts.length; depth++)
    for (const key of walk(own, `${parts.slice(0, depth).join("/")}/${OWN}webhooks/`))
      if (typeof key === "string") strays.see(key);
  strays.warn(log);
  return { root: own, prefix };
}

export function openFolder(root: string, log: Log): FolderStore {
  const store = new FolderStore(root, log);
  try {
    store.tidy();
  } catch (error) {
    throw new UsageError(`Sidecars cannot be written in ${quoted(root, 1000)}: ${messageOf(error)}`);
  }
  return store;
}

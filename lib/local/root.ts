import { lstatSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { OWN } from "../pipeline/keys.ts";
import { isHidden } from "./walk.ts";

interface Roots {
  /** The outermost folder with a `.headgate/` that belongs to this user. */
  readonly own: string | undefined;
  /** The outermost with one that belongs to another. Anyone who can write a folder can make such a one. */
  readonly foreign: string | undefined;
}

/** Looks in a folder and in those that hold it, as real paths. What is inside a hidden folder is no part of an archive around it. */
export function rootsOf(folder: string): Roots {
  let own: string | undefined;
  let foreign: string | undefined;
  for (let path = realpathSync.native(folder); ; path = dirname(path)) {
    const owner = ownerOfRecords(path);
    if (owner !== undefined && owner === (process.geteuid?.() ?? owner)) [own, foreign] = [path, undefined];
    else if (owner !== undefined) foreign = path;
    if (path === dirname(path) || isHidden(`${basename(path)}/`)) return { own, foreign };
  }
}

function ownerOfRecords(folder: string): number | undefined {
  try {
    const stats = lstatSync(join(folder, OWN.slice(0, -1)), { throwIfNoEntry: false });
    return stats?.isDirectory() ? stats.uid : undefined;
  } catch {
    return undefined;
  }
}

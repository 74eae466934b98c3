import { type Dirent, existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { codeOf } from "../util/errors.ts";

/** How upload tools and editors name a file until it is complete. rsync's own start with a dot. */
const UNFINISHED = /(\.(part|partial|filepart|crdownload|tmp)|~)$/i;

/** Whether a path, with `/`, is hidden or is still being written. */
export function isHidden(path: string): boolean {
  return path.startsWith(".") || path.includes("/.") || UNFINISHED.test(path);
}

export interface Walk {
  /** Called for each folder, with its key and a final `/`, before it is read. */
  onFolder?(key: string): void;
  onUnreadable(key: string, error: unknown): void;
}

/** The keys of the files under `folder`, in the order of a bucket's listing. A link to a folder is not followed. */
export function* walk(root: string, folder: string, visitor: Walk): Generator<string> {
  let entries: Dirent[];
  try {
    visitor.onFolder?.(folder);
    entries = readdirSync(join(root, folder), { withFileTypes: true });
  } catch (error) {
    if (codeOf(error) !== "ENOENT" && codeOf(error) !== "ENOTDIR") visitor.onUnreadable(folder, error);
    return;
  }
  const names = entries.flatMap((entry) => {
    const name = entry.isDirectory() ? `${entry.name}/` : entry.name;
    const isPlain =
      entry.isDirectory() || entry.isFile() || (entry.isSymbolicLink() && !isFolder(join(root, folder, name)));
    return isPlain && !isHidden(name) ? name : [];
  });
  for (const name of names.sort()) {
    if (name.endsWith("/")) yield* walk(root, folder + name, visitor);
    else yield folder + name;
  }
}

export function isFolder(path: string): boolean {
  try {
    // The first test is far cheaper, and turns nearly all files away.
    return existsSync(`${path}/`) && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

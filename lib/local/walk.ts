import { isUtf8 } from "node:buffer";
import { type Dirent, existsSync, opendirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { compareKeys } from "../pipeline/keys.ts";
import { codeOf, messageOf } from "../util/errors.ts";
import { hex } from "../util/words.ts";

/** How upload tools and editors name a file until it is complete. rsync's own start with a dot. */
const UNFINISHED = /(\.(part|partial|filepart|crdownload|tmp)|~)$/i;

/** Whether a path, with `/`, is hidden or is still being written. */
export function isHidden(path: string): boolean {
  return path.startsWith(".") || path.includes("/.") || UNFINISHED.test(path);
}

/** A file, or with a final `/` a folder, that cannot be walked. Bytes of its name that are not UTF-8 are spelt as `\xE9`. */
export interface Unwalked {
  readonly key: string;
  readonly code: "access-denied" | "not-found" | "unreachable";
  readonly why: string;
}

/** The keys of the files under `folder`, in the order of a bucket's listing. `enters` can open a hidden folder, by its key. */
export function* walk(root: string, folder: string, enters?: (key: string) => boolean): Generator<string | Unwalked> {
  const { names, unwalked } = contentsOf(root, folder, enters);
  yield* unwalked;
  for (const name of names) {
    if (name.endsWith("/")) yield* walk(root, folder + name, enters);
    else yield folder + name;
  }
}

/** The names in one folder, in order, with a final `/` on those of folders. A link to a folder is not followed. */
export function contentsOf(
  root: string,
  folder: string,
  enters?: (key: string) => boolean,
): { names: string[]; unwalked: Unwalked[] } {
  const path = join(root, folder);
  const unwalked: Unwalked[] = [];
  const shown = (entry: Dirent<string | Buffer>, bare: string): string[] => {
    const name = entry.isDirectory() ? `${bare}/` : bare;
    const isPlain = entry.isDirectory() || entry.isFile() || (entry.isSymbolicLink() && !isFolder(join(path, name)));
    return isPlain && (!isHidden(name) || enters?.(folder + name)) ? [name] : [];
  };
  let names: string[] = [];
  try {
    for (const entry of entriesIn(path)) names.push(...shown(entry, entry.name));
    // Bytes that are not UTF-8 come as this character, which a name may also really have.
    if (names.some((name) => name.includes("\ufffd"))) {
      names = readdirSync(path, { withFileTypes: true, encoding: "buffer" }).flatMap((entry) => {
        if (isUtf8(entry.name)) return shown(entry, entry.name.toString());
        const why = `The ${entry.isDirectory() ? "folder" : "file"}'s name is not valid UTF-8. Rename it.`;
        for (const name of shown(entry, spelt(entry.name)))
          unwalked.push({ key: folder + name, code: "not-found", why });
        return [];
      });
    }
  } catch (error) {
    const code = codeOf(error) === "EACCES" || codeOf(error) === "EPERM" ? "access-denied" : "unreachable";
    if (codeOf(error) !== "ENOENT" && codeOf(error) !== "ENOTDIR")
      unwalked.push({ key: folder, code, why: `The folder cannot be listed: ${messageOf(error)}.` });
  }
  return {
    names: names.some((name) => /[\ud800-\udfff]/.test(name)) ? names.sort(compareKeys) : names.sort(),
    unwalked,
  };
}

/** A part at a time, since a folder may have 300,000. */
function* entriesIn(path: string): Generator<Dirent> {
  const folder = opendirSync(path, { bufferSize: 256 });
  try {
    for (let entry = folder.readSync(); entry; entry = folder.readSync()) yield entry;
  } finally {
    folder.closeSync();
  }
}

function spelt(name: Buffer): string {
  return name.toString("latin1").replace(/[\x80-\xff]/g, (byte) => `\\x${hex(byte.charCodeAt(0)).slice(2)}`);
}

export function isFolder(path: string): boolean {
  try {
    // The first test is far cheaper, and turns nearly all files away.
    return existsSync(`${path}/`) && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

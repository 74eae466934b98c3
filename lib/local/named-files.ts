import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { MiB } from "../bytes/source.ts";
import type { FileOption, PolicyFiles } from "../engine/format.ts";
import { codeOf, messageOf, UsageError } from "../util/errors.ts";
import { byteSize, listed } from "../util/words.ts";

/** They are held in memory, by every function that needs them. */
export const LARGEST_NAMED = 64 * MiB;

/** Reads the file or the folder that an option of the policy names. The message of its `UsageError` continues the path. */
export function readNamedFiles(path: string, kind: FileOption): PolicyFiles {
  try {
    if (statSync(path).isDirectory() !== (kind !== "file"))
      throw new UsageError(kind === "file" ? "is a folder, but must be a file." : "is a file, but must be a folder.");
    const paths = kind === "file" ? [path] : filesIn(path, kind.folderOf);
    if (paths.reduce((sum, each) => sum + statSync(each).size, 0) > LARGEST_NAMED)
      throw new UsageError(`holds more than the limit of ${byteSize(LARGEST_NAMED)}.`);
    return new Map(paths.map((each) => [basename(each), readFileSync(each)]));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const isAbsent = codeOf(error) === "ENOENT";
    throw new UsageError(
      isAbsent ? "is not there. A path starts from the policy's folder." : `cannot be read: ${messageOf(error)}.`,
    );
  }
}

function filesIn(folder: string, endings: readonly string[]): string[] {
  const paths = readdirSync(folder)
    .filter((name) => !name.startsWith(".") && endings.some((ending) => name.toLowerCase().endsWith(ending)))
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  if (paths.length === 0) throw new UsageError(`holds no file whose name ends in ${listed(endings, "or")}.`);
  return paths;
}

import type { Pipeline } from "../context.ts";
import type { SetRecord } from "../sets/records.ts";
import type { State } from "../state.ts";
import type { FileList } from "./file-list.ts";

/** An archive's verdicts as they are now, for the page: from the service that writes them, or from a follower that only reads. */
export interface LiveArchive {
  readonly pipeline: Pipeline;
  /** The part of the archive that is served. */
  readonly prefix: string;
  readonly list: FileList;
  readonly sets: {
    /** By folder. */
    readonly records: ReadonlyMap<string, SetRecord>;
    isDue(folder: string): boolean;
  };
  /** The sidecars of a file, if they are about it as it is now. */
  sidecarsOf(key: string): Promise<State["believed"]>;
}

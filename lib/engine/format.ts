import type { Meter } from "../bytes/meter.ts";
import type { OpenObject } from "../bytes/open.ts";
import type { SetRule } from "./dataset.ts";
import type { PartialSummary, Profile } from "./profile.ts";
import type { RuleInfo } from "./rule.ts";
import type { Depth, Reason } from "./schemas.ts";
import type { View } from "./view.ts";

/** What recognition may look at. */
export interface Probe {
  /** The base name as stored, with any `.gz`, `.bz2` or `.zst`. */
  readonly name: string;
  /** The first 60 KiB of the content, or all of it. */
  readonly head: Buffer;
  /** The length of the content, unless it is inside a wrapper. */
  readonly size: number | undefined;
  readonly wrapper?: OpenObject["wrapper"];
}

/** One file, or a folder of files with these endings, in lower case. */
export type FileOption = "file" | { readonly folderOf: readonly string[] };

/** The light half of a format: enough to choose it without loading its reader and rules. */
export interface Signature {
  readonly id: string;
  /** As a scientist would call it: "FITS". */
  readonly title: string;
  /** The ids of its profiles, the base first. */
  readonly profiles: readonly string[];
  /** Endings, in lower case and without that of a wrapper, that claim the format when no content is recognised. */
  readonly endings: readonly string[];
  /** The options that a policy may set for it, each named `format.name`, with the values that it takes. */
  readonly options?: Readonly<Record<string, readonly string[]>>;
  /** The options whose value is a path from the policy's folder. */
  readonly fileOptions?: Readonly<Record<string, FileOption>>;
  /** A claim by name that an ending cannot express. The name is without the ending of a wrapper. */
  claimsName?(name: string): boolean;
  /** "certain" is a magic number. "probable" is a guess, which yields to a certain or a required format. */
  recognise(probe: Probe): "certain" | "probable" | undefined;
  /** For data without a mark of their own: the file beside them that tells. It is read only for a file of no other format. */
  readonly companion?: { nameFor(name: string): string | undefined; vouches(companion: Probe): boolean };
}

export interface FormatEntry extends Signature {
  load(): Promise<{ readonly format: AnyFormat }>;
  /** Its profiles' rules that run only in a data set. They import no reader, since the function that runs them has none. */
  loadSetRules?(): Promise<{ readonly setRules: readonly SetRule[] }>;
}

/** Part of a file that was not judged. */
export interface Gap {
  readonly reason: string;
  /** The rules that it affects. Without this, all but those on the name. */
  readonly rules?: readonly string[] | ((rule: RuleInfo) => boolean);
  /** True if those rules cannot run at all. Otherwise they run on what was read. */
  readonly blocks?: boolean;
  /** Given if it makes the verdict `unchecked`. Leave it out where a fault of the file, which a rule reports, is the cause. */
  readonly unchecked?: Reason | undefined;
}

/** The content of files that were loaded with the policy, by base name. */
export type PolicyFiles = ReadonlyMap<string, Buffer>;

export type FileBytes = Pick<OpenObject, "object" | "bytes" | "stored" | "wrapper">;

/** What a reader is given. */
export interface Input extends FileBytes {
  readonly name: string;
  /** The path from the root of the bucket or folder, with `/`. */
  readonly key: string;
  readonly depth: Depth;
  /** Call `checkTime` in a long loop that reads nothing. */
  readonly clock: Pick<Meter, "checkTime" | "deadline" | "excuse">;
  /** The policy's `options` for this file, by name. */
  readonly options: Readonly<Record<string, string>>;
  /** By option, the files that the policy names for this file. Each is the same object in every check, for `once`. */
  readonly policyFiles: Readonly<Record<string, PolicyFiles>>;
  /** The file of this name in the same folder. Undefined if it is absent, or if the name is a path. */
  companion(name: string): Promise<FileBytes | undefined>;
  /** Records what was not judged, from `read` or from `scan`. */
  gap(gap: Gap): void;
}

/** The metadata sidecar's content, but for the attributes and the time, which are the view's. It may hold NaN, infinities, BigInt, typed arrays, Maps and undefined. */
export interface Description {
  readonly summary: PartialSummary;
  readonly [structure: string]: unknown;
}

/** A way of laying out bytes: a reader that returns a model `M`, and the profiles that judge it. */
export interface Format<M, W extends object = never> {
  /** The base profile first. */
  readonly profiles: readonly Profile<M, W>[];
  /** Records what it sees and goes on. It throws only a `CheckError`, and never for a fault of the file. */
  read(input: Input): Promise<M>;
  /** The one pass over the data, for every watcher at once. It is called at both depths. */
  scan?(model: M, watchers: readonly W[], input: Input): Promise<void>;
  /** The id of the base profile's rule under which the engine reports a broken wrapper. */
  wrapperRule(model: M): string;
  /** Undefined if no header could be read. It is made before the pass if a rule wants values, and again after it. */
  view(model: M): View<W> | undefined;
  /** It is called only where there is a view. */
  describe(model: M, view: View<W>): Description | undefined;
  /** Why a file that a policy names under one of `fileOptions` is of no use, as a sentence. The policy is then refused. */
  problemWithPolicyFile?(option: string, content: Buffer): string | undefined;
}

/** A format as the engine sees it: it hands the model from the reader to the rules without looking inside. */
export type AnyFormat = Format<unknown, object>;

// The data sets of `check`. Their manifests are read first, so that each digest is taken as its file is checked.
import { dirname, join, sep } from "node:path";
import type { Algorithm, Digests } from "../bytes/digests.ts";
import { CheckError } from "../bytes/errors.ts";
import { digestsOf, readManifest } from "../dataset/files.ts";
import { judgeSet } from "../dataset/judge.ts";
import type { ListedFile, Manifest } from "../dataset/manifest.ts";
import { type FullMember, memberOf, Shared } from "../dataset/members.ts";
import { DATASET, isManifestName, type SetSettings } from "../dataset/settings.ts";
import type { Inspection } from "../engine/inspect.ts";
import type { Reason } from "../engine/schemas.ts";
import { formats } from "../formats/index.ts";
import { compareKeys, folderOf } from "../pipeline/keys.ts";
import { messageOf } from "../util/errors.ts";
import { limitGarbage } from "../util/heap.ts";
import type { Target } from "./target.ts";

/** A file of a folder or a prefix that was named. */
type Listed = Target & { readonly inTarget: string };

interface OpenSet {
  readonly folder: string;
  readonly first: Listed;
  readonly settings: SetSettings;
  readonly manifests: Manifest[];
  readonly members: FullMember[];
}

/** What is known of a file's bytes. */
interface Read {
  readonly size: number | undefined;
  readonly digests: Digests;
  readonly why?: Reason | undefined;
}

const nameOf = ({ inTarget }: Listed) => inTarget.slice(folderOf(inTarget).length);

async function* eachOf<T>(lists: AsyncIterable<readonly T[]>): AsyncGenerator<T> {
  for await (const list of lists) yield* list;
}

/** Empties a list as it goes, so that what is done can be let go. */
export function* drained<T>(list: T[]): Generator<T> {
  list.reverse();
  while (list.length > 0) yield list.pop() as T;
}

/** The sets under one argument. Paths are from that. */
export class SetsOfTarget {
  readonly #files = new Map<string, Listed>();
  readonly #sets = new Map<string, OpenSet>();
  /** What the manifests say of each file that is still to be read. */
  readonly #listed = new Map<string, readonly ListedFile[]>();
  /** The size of each file that is as its manifests say. That is all that need be kept of it. */
  readonly #sound = new Map<string, number>();
  readonly #read = new Map<string, Read>();
  readonly #open: OpenSet[] = [];
  readonly #shared = new Shared();

  /** Gives the steps of the check: the files that get a verdict, and after the last file in or under its folder each set. */
  async plan(
    lists: AsyncIterable<readonly Target[]>,
    settingsIn: (folder: string) => SetSettings | undefined,
  ): Promise<(Target | OpenSet)[]> {
    limitGarbage("data sets");
    const steps: (Target | OpenSet)[] = [];
    const settings = new Map<string, SetSettings | undefined>();
    const closeOutside = (path: string | undefined) => {
      while (this.#open.length > 0 && !path?.startsWith((this.#open.at(-1) as OpenSet).folder))
        steps.push(this.#open.pop() as OpenSet);
    };
    for await (const target of eachOf(lists)) {
      if (target.inTarget === undefined) {
        steps.push(target);
        continue;
      }
      const file = target as Listed;
      const folder = folderOf(file.inTarget);
      closeOutside(file.inTarget);
      this.#files.set(file.inTarget, file);
      if (!settings.has(folder)) settings.set(folder, settingsIn(folderOf(file.key)));
      const own = settings.get(folder);
      const isManifest = own !== undefined && isManifestName(nameOf(file));
      if (!isManifest && !file.isIgnored) steps.push(file);
      if (!own || (file.isIgnored && !isManifest)) continue;
      const set = this.#sets.get(folder) ?? { folder, first: file, settings: own, manifests: [], members: [] };
      if (!this.#sets.has(folder)) this.#open.push(set);
      this.#sets.set(folder, set);
      if (isManifest) set.manifests.push(await readManifest(nameOf(file), file.connect()));
    }
    closeOutside(undefined);
    for (const { folder, manifests } of this.#sets.values()) {
      for (const { name, files } of manifests) {
        for (const listed of files) {
          const path = folder + listed.path;
          if (listed.path !== name) this.#listed.set(path, this.#listed.get(path)?.concat(listed) ?? [listed]);
        }
      }
    }
    return steps;
  }

  /** What a file's check is to give beside its verdict. */
  needs({ inTarget }: Target): { describe: boolean; digests: () => readonly Algorithm[] } {
    const isMember = inTarget !== undefined && this.#sets.has(folderOf(inTarget));
    return { describe: isMember, digests: () => this.#algorithmsOf(inTarget ?? "") };
  }

  note(target: Target, { verdict, metadata, digests = {} }: Inspection): void {
    const { inTarget } = target;
    if (inTarget === undefined) return;
    const { size } = verdict.object;
    const listed = this.#listed.get(inTarget) ?? [];
    if (size !== null && listed.every(({ algorithm }) => digests[algorithm])) {
      if (listed.every(({ algorithm, digest }) => digests[algorithm] === digest)) this.#sound.set(inTarget, size);
      else this.#read.set(inTarget, { size, digests });
      this.#files.delete(inTarget);
      this.#listed.delete(inTarget);
    }
    const set = this.#sets.get(folderOf(inTarget));
    set?.members.push(memberOf(nameOf(target as Listed), verdict, metadata, set.settings, this.#shared));
  }

  /** Once the files before it have been noted. */
  async judge({ folder, first, settings, manifests, members }: OpenSet): Promise<[Target, Inspection]> {
    for (const { name, files } of manifests)
      for (const { path } of files) if (path !== name) await this.#readOf(folder + path);
    const { uri } = first.connect();
    const object = {
      uri: folderOf(uri),
      size: members.reduce((sum, { size }) => sum + size, 0),
      etag: null,
      versionId: null,
    };
    const key = folderOf(first.key) + DATASET;
    const verdict = await judgeSet(
      {
        members: members.sort((one, other) => compareKeys(one.name, other.name)),
        manifests,
        settings,
        sizeOf: async (path) => (await this.#readOf(folder + path)).size,
        digestOf: ({ path, algorithm, digest: stated }) => {
          if (this.#sound.has(folder + path)) return { digest: stated };
          const { digests, why } = this.#read.get(folder + path) as Read;
          const digest = digests[algorithm];
          return digest ? { digest } : { why: why as Reason };
        },
      },
      { key, object, formats },
    );
    this.#sets.delete(folder);
    const label = first.path ? join(dirname(first.label), sep) : folderOf(first.label);
    return [
      { ...first, key, label },
      { verdict, metadata: undefined },
    ];
  }

  #algorithmsOf(path: string): Algorithm[] {
    return [...new Set(this.#listed.get(path)?.map(({ algorithm }) => algorithm))];
  }

  /** Reads a file that no check has read. */
  async #readOf(path: string): Promise<Read> {
    if (this.#sound.has(path)) return { size: this.#sound.get(path), digests: {} };
    const read = this.#read.get(path) ?? (await this.#readAnew(path));
    this.#read.set(path, read);
    return read;
  }

  async #readAnew(path: string): Promise<Read> {
    // A listing leaves out hidden files, which a manifest may name all the same.
    const neighbour = this.#sets.get(folderOf(path))?.first;
    const connect =
      this.#files.get(path)?.connect ??
      (neighbour?.path && (() => neighbour.connect().beside(path.slice(folderOf(path).length))));
    if (!connect) return { size: undefined, digests: {} };
    try {
      return await digestsOf(connect(), this.#algorithmsOf(path));
    } catch (error) {
      const code = error instanceof CheckError ? error.code : "internal";
      return { size: code === "not-found" ? undefined : 0, digests: {}, why: { code, message: messageOf(error) } };
    }
  }
}

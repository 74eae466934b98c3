// Gathers what a set is judged from. It reads the sidecars of the files that have changed, and takes each digest once.
import type { Algorithm } from "../../bytes/digests.ts";
import { CheckError, ObjectChanged } from "../../bytes/errors.ts";
import { algorithmsIn, digestsOf, readManifest } from "../../dataset/files.ts";
import { setRulesetOf } from "../../dataset/judge.ts";
import type { ListedFile, Manifest } from "../../dataset/manifest.ts";
import { memberOf, Shared } from "../../dataset/members.ts";
import type { FullSet, Taken } from "../../dataset/model.ts";
import type { SetSettings } from "../../dataset/settings.ts";
import { uncheckedVerdict } from "../../engine/inspect.ts";
import { reasonOf } from "../../engine/results.ts";
import type { Reason, Verdict } from "../../engine/schemas.ts";
import { inParallel } from "../../util/async.ts";
import { grouped } from "../../util/words.ts";
import type { Pipeline } from "../context.ts";
import { folderOf, isOwnRecord } from "../keys.ts";
import { readState } from "../state.ts";
import { type Folder, type FolderFile, listFolder, versionOf } from "./folder.ts";
import { type Kept, type KeptMember, readKept, writeKept } from "./records.ts";

const AT_ONCE = { sidecars: 16, digests: 4 };
const MOST_FOLDERS = 10_000;
const NO_VERDICT: Reason = { code: "not-found", message: "The file has no verdict yet." };

const presentDigest = (verdict: Verdict | undefined) => verdict?.fixity?.now ?? verdict?.fixity?.sha256;

export class Gathering {
  /** Whether some file has no verdict. */
  isPending = false;
  /** Whether the time ran out after some of the work was done and kept. */
  isUnfinished = false;
  readonly #folders = new Map<string, Promise<Folder>>();
  readonly #failures = new Map<string, Reason>();
  #kept: Kept = { members: new Map(), digests: new Map() };
  #hasNews = false;

  constructor(
    private readonly pipeline: Pipeline,
    private readonly folder: string,
    private readonly listing: Folder,
    private readonly settings: SetSettings,
    private readonly deadline = Number.POSITIVE_INFINITY,
  ) {
    this.#folders.set("", Promise.resolve(listing));
  }

  /** The folder's own stamp, and those of the folders under it that have been looked into. */
  async stamps(): Promise<[string, number][]> {
    const all = [...this.#folders].map(
      async ([path, listed]): Promise<[string, number]> => [path, (await listed.catch(() => undefined))?.stamp ?? -1],
    );
    return Promise.all(all);
  }

  /** With `stopsIfPending`, it reads no file while another awaits its verdict. */
  async gather(stopsIfPending: boolean): Promise<Omit<FullSet, "series">> {
    const { store } = this.pipeline;
    const ruleset = setRulesetOf(this.settings);
    this.#kept = await readKept(store, this.folder, ruleset);
    const members = await this.#members();
    const manifests: Manifest[] = [];
    const known = (path: string) => this.#kept.members.get(path);
    if (!(this.isPending && stopsIfPending) && !this.isUnfinished) {
      for (const [name, { role }] of this.listing.files)
        if (role === "manifest")
          manifests.push(await readManifest(name, store.connect(this.folder + name), this.deadline, known));
      await this.#takeDigests(algorithmsIn(manifests, (listed) => this.#ownDigest(listed) !== undefined));
    }
    if (this.#hasNews) await writeKept(store, this.folder, ruleset, this.#kept);
    return {
      members,
      manifests,
      settings: this.settings,
      sizeOf: async (path) => (await this.#fileAt(path))?.size,
      digestOf: (listed) => this.#digestOf(listed),
    };
  }

  async #members(): Promise<KeptMember[]> {
    const { members } = this.#kept;
    const { files } = this.listing;
    for (const [name, { stamp }] of members) {
      const file = files.get(name);
      if (file?.role !== "member" || file.stamp !== stamp) this.#hasNews = members.delete(name);
    }
    const names = [...files.keys()].filter((name) => files.get(name)?.role === "member");
    const [shared, pending] = [new Shared(), new Map<string, KeptMember>()];
    const unknown = names.filter((name) => !members.has(name));
    await inParallel(unknown, AT_ONCE.sidecars, async (name) => {
      this.isUnfinished ||= Date.now() > this.deadline;
      if (this.isUnfinished) return;
      const [key, { size, stamp }] = [this.folder + name, files.get(name) as FolderFile];
      const { verdict, metadata } = (await readState(this.pipeline, key)).believed ?? {};
      const object = { uri: key, size, etag: null, versionId: null };
      const stated = verdict ?? uncheckedVerdict(key, object, NO_VERDICT, this.pipeline.policy.settingsFor(key));
      const member = Object.assign(memberOf(name, stated, metadata, this.settings, shared), {
        stamp,
        sha256: presentDigest(verdict),
      });
      (verdict ? members : pending).set(name, member);
      this.#hasNews ||= verdict !== undefined;
    });
    this.isPending = pending.size > 0;
    return names.flatMap((name) => members.get(name) ?? pending.get(name) ?? []);
  }

  async #takeDigests(wanted: ReadonlyMap<string, readonly Algorithm[]>): Promise<void> {
    const { digests } = this.#kept;
    for (const path of digests.keys()) if (!wanted.has(path)) this.#hasNews = digests.delete(path);
    let taken = 0;
    await inParallel(wanted, AT_ONCE.digests, async ([path, algorithms]) => {
      try {
        if (await this.#takeDigestsOf(path, algorithms)) taken += 1;
      } catch (error) {
        const { code, message } = reasonOf(error);
        this.#failures.set(path, { code, message });
      }
    });
    this.isUnfinished = taken > 0 && Date.now() > this.deadline;
  }

  /** Whether it had to take any. */
  async #takeDigestsOf(path: string, algorithms: readonly Algorithm[]): Promise<boolean> {
    const { digests, members } = this.#kept;
    const file = await this.#fileAt(path);
    if (!file) return false;
    const [key, member] = [this.folder + path, members.get(path)];
    // Rot in a store leaves the ETag as it was, but shows in the digest of the file's own deep check.
    const stamp =
      file.fileStamp + (member?.why === "fixity.changed" ? Number.parseInt(member.sha256?.slice(0, 8) ?? "0", 16) : 0);
    if (digests.has(path) && digests.get(path)?.stamp !== stamp) this.#hasNews = digests.delete(path);
    let known = digests.get(path);
    const lacking = () => algorithms.filter((each) => !known?.[each]);
    if (lacking().length === 0) return false;
    const isListed = (etag?: string | null) => !etag || versionOf(etag) === file.version;
    if (!member && file.role === "member" && lacking().includes("sha256")) {
      const verdict = (await readState(this.pipeline, key)).believed?.verdict;
      const sha256 = presentDigest(verdict);
      if (sha256 && isListed(verdict?.object.etag)) known = { ...known, stamp, sha256 };
    }
    const rest =
      lacking().length > 0 ? await digestsOf(this.pipeline.store.connect(key), lacking(), this.deadline) : undefined;
    // The bytes that were listed may come back within the second, with their stamp, and would then have the digests of these.
    if (!isListed(rest?.etag)) throw new ObjectChanged();
    digests.set(path, { ...known, ...rest?.digests, stamp });
    this.#hasNews = true;
    return true;
  }

  /** That which a member's deep check took. */
  #ownDigest({ path, algorithm }: ListedFile): string | undefined {
    return algorithm === "sha256" ? this.#kept.members.get(path)?.sha256 : undefined;
  }

  #digestOf(listed: ListedFile): Taken {
    const { path, algorithm } = listed;
    const digest = this.#ownDigest(listed) ?? this.#kept.digests.get(path)?.[algorithm];
    return digest ? { digest } : { why: this.#failures.get(path) ?? NO_VERDICT };
  }

  async #fileAt(path: string): Promise<FolderFile | undefined> {
    const { store } = this.pipeline;
    const [inner, key] = [folderOf(path), this.folder + path];
    if (isOwnRecord(key) || Buffer.byteLength(key) > 4096 || path.split("/").some((name) => !store.fits(name)))
      return undefined;
    // The listing of a folder leaves out hidden files, which a manifest may name all the same.
    if (store.hides(key)) {
      const entry = await store.head(key);
      return (
        entry && {
          version: versionOf(entry.etag),
          size: entry.size,
          fileStamp: entry.modified,
          stamp: 0,
          role: "ignored",
        }
      );
    }
    if (!this.#folders.has(inner)) {
      if (this.#folders.size > MOST_FOLDERS)
        throw new CheckError("limit", `The set's files name more than the limit of ${grouped(MOST_FOLDERS)} folders.`);
      this.#folders.set(inner, listFolder(this.pipeline, this.folder + inner));
    }
    return (await this.#folders.get(inner))?.files.get(path.slice(inner.length));
  }
}

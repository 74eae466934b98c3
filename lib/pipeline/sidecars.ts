import { createHash } from "node:crypto";
import { DATASET } from "../dataset/settings.ts";
import { type Metadata, metadataSchema, type Verdict, verdictSchema } from "../engine/schemas.ts";
import { digest } from "../util/digest.ts";
import type { Pipeline } from "./context.ts";
import { DISPLACED, isSetKey, LONG_NAMES, METADATA, VERDICT } from "./keys.ts";
import { metadataText } from "./metadata-text.ts";
import { type Entry, jsonOf, jsonText, type Store, type Stored } from "./store.ts";

/** How both sidecars begin, in every version. */
const OPENING = /^\{\s*"schemaVersion":\s*\d+,\s*("kind":\s*"\w+",\s*)?"object":\s*\{\s*"uri":/;

type Which = "verdict" | "metadata";

/** Whether a name leaves no room for the endings of its sidecars, or is that of its folder's data set. */
export function isLongName(store: Store, key: string): boolean {
  return !store.fits(key + METADATA) || isSetKey(key);
}

export function sidecarsOf(store: Store, key: string): Record<Which, string> {
  const stem = isLongName(store, key) ? LONG_NAMES + digest(key) : key;
  return { verdict: stem + VERDICT, metadata: stem + METADATA };
}

/** What lies under a file's sidecar names at one moment. Writes are conditional on it. */
export class Sidecars {
  /** Undefined if there is none that can be read. It may be about any file. */
  readonly verdict: Verdict | undefined;
  /** They follow this object's own writes. */
  readonly etags: Record<Which, string | undefined>;

  private constructor(
    private readonly pipeline: Pipeline,
    readonly keys: Record<Which, string>,
    private readonly stored: Record<Which, Stored | undefined>,
  ) {
    this.verdict = verdictOf(stored.verdict);
    this.etags = { verdict: stored.verdict?.etag, metadata: stored.metadata?.etag };
  }

  static read(pipeline: Pipeline, key: string): Promise<Sidecars> {
    return Sidecars.#at(pipeline, sidecarsOf(pipeline.store, key));
  }

  /** Those of a folder's data set, which has no metadata. */
  static ofSet(pipeline: Pipeline, folder: string): Promise<Sidecars> {
    return Sidecars.#at(pipeline, { verdict: folder + DATASET + VERDICT, metadata: folder + DATASET + METADATA });
  }

  static async #at(pipeline: Pipeline, keys: Record<Which, string>): Promise<Sidecars> {
    const [verdict, metadata] = await Promise.all([
      pipeline.store.read(keys.verdict),
      pipeline.store.read(keys.metadata),
    ]);
    return new Sidecars(pipeline, keys, { verdict, metadata });
  }

  /** When the verdict was written, by the store's clock. */
  get written(): number {
    return this.stored.verdict?.modified ?? Number.NEGATIVE_INFINITY;
  }

  /** The metadata that goes with the verdict. Null if it has none, and undefined if that is lost or is another's. */
  metadata(): Partial<Metadata> | null | undefined {
    const stored = this.stored.metadata;
    const expected = this.verdict?.metadataSha256;
    if (expected === null) return isOurs(stored) ? undefined : null;
    if (expected !== undefined)
      return stored && sha256(stored.body) === expected ? jsonOf<Metadata>(stored) : undefined;
    // A verdict from before the digest does not say whether it has metadata.
    return isOurs(stored) ? this.metadataAbout(this.verdict?.object) : null;
  }

  metadataAbout(object: Verdict["object"] | undefined): Metadata | undefined {
    const metadata = jsonOf<Metadata>(this.stored.metadata);
    const isAboutIt = JSON.stringify(metadata?.object) === JSON.stringify(object);
    return isAboutIt && metadataSchema.safeParse(metadata).success ? (metadata as Metadata) : undefined;
  }

  async writeVerdict(verdict: Verdict): Promise<void> {
    await this.#replace("verdict", jsonText(verdict));
  }

  /** Without metadata, any that is there is removed. Returns the digest of what is there now, or null. */
  async writeMetadata(metadata: Metadata | undefined): Promise<string | null> {
    const old = this.stored.metadata;
    if (metadata && old?.isPartial && !isOurs(old)) {
      const message =
        "A large file has the name of a metadata sidecar. It is left alone, so that sidecar is not written.";
      this.pipeline.log("warn", message, { key: this.keys.metadata });
    } else if (metadata) {
      const body = Buffer.from(metadataText(metadata));
      if (!old?.body.equals(body)) await this.#replace("metadata", body);
      return sha256(body);
    } else if (isOurs(old)) {
      await this.pipeline.store.remove(this.keys.metadata);
      this.etags.metadata = undefined;
    }
    return null;
  }

  /** A submitter's own `x.metadata.json` is left alone. Says whether there was anything to remove. */
  async remove(): Promise<boolean> {
    const isOwnFolder = this.keys.verdict.startsWith(LONG_NAMES);
    const ours = (["metadata", "verdict"] as const).filter((which) =>
      isOwnFolder ? this.stored[which] : isOurs(this.stored[which]),
    );
    for (const which of ours) await this.pipeline.store.remove(this.keys[which]);
    return ours.length > 0;
  }

  async #replace(which: Which, body: string | Buffer): Promise<void> {
    const { store, log } = this.pipeline;
    const [key, old] = [this.keys[which], this.stored[which]];
    if (old && old.body.length > 0 && !isOurs(old)) {
      if (old.isPartial) throw new Error("A large file that headgate did not write has the verdict's name. Rename it.");
      const copy = `${DISPLACED}${digest([key, old.etag])}.json`;
      await store.write(copy, old.body);
      log("warn", "A file that headgate did not write had a sidecar's name. Its content was kept.", { key, copy });
    }
    this.etags[which] = await store.write(key, body, old?.etag ?? null);
  }
}

function sha256(body: Buffer): string {
  return createHash("sha256").update(body).digest("hex");
}

function isOurs(stored: Stored | undefined): boolean {
  return stored !== undefined && OPENING.test(stored.body.toString("latin1", 0, 200));
}

/** Undefined unless it is a verdict in every part. */
export function verdictOf(stored: Stored | undefined): Verdict | undefined {
  const verdict = jsonOf<Verdict>(stored);
  return verdict && verdictSchema.safeParse(verdict).success ? (verdict as Verdict) : undefined;
}

/** Whether a verdict is about this version of this file, under this key. */
export function isAbout(verdict: Verdict | undefined, file: Entry, store: Store): verdict is Verdict {
  if (verdict?.object.etag !== file.etag || verdict.object.uri !== store.uriOf(file.key)) return false;
  if ((verdict.key ?? file.key) !== file.key) return false;
  return file.versionId === undefined || verdict.object.versionId === file.versionId;
}

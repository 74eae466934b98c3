import type { Metadata, Verdict } from "../engine/schemas.ts";
import { STATUSES } from "../engine/statuses.ts";
import { digest } from "../util/digest.ts";
import type { Pipeline } from "./context.ts";
import { DISPLACED, LONG_NAMES, METADATA, VERDICT } from "./keys.ts";
import { type Entry, jsonOf, jsonText, type Store, type Stored } from "./store.ts";

/** How both sidecars begin, in every version. */
const OPENING = /^\{\s*"schemaVersion":\s*\d+,\s*"object":\s*\{\s*"uri":/;

/** Beside the file, unless its name leaves no room for their endings. */
export function sidecarsOf(store: Store, key: string): { verdict: string; metadata: string } {
  const stem = store.fits(key + METADATA) ? key : LONG_NAMES + digest(key);
  return { verdict: stem + VERDICT, metadata: stem + METADATA };
}

/** What lies under a file's sidecar names at one moment. Writes are conditional on it. */
export class Sidecars {
  /** Undefined if there is none that can be read. */
  readonly verdict: Verdict | undefined;

  private constructor(
    private readonly pipeline: Pipeline,
    readonly keys: { verdict: string; metadata: string },
    private readonly stored: { verdict: Stored | undefined; metadata: Stored | undefined },
  ) {
    this.verdict = verdictOf(stored.verdict);
  }

  static async read(pipeline: Pipeline, key: string): Promise<Sidecars> {
    const keys = sidecarsOf(pipeline.store, key);
    const [verdict, metadata] = await Promise.all([
      pipeline.store.read(keys.verdict),
      pipeline.store.read(keys.metadata),
    ]);
    return new Sidecars(pipeline, keys, { verdict, metadata });
  }

  /** Whether the verdict is about these bytes, and was written after they came. */
  follow(file: Entry): boolean {
    return isAbout(this.verdict, file, this.pipeline.store) && (this.stored.verdict as Stored).modified > file.modified;
  }

  async writeVerdict(verdict: Verdict): Promise<void> {
    await this.#replace("verdict", jsonText(verdict));
  }

  /** Without metadata, that of other bytes is removed. */
  async writeMetadata(metadata: Metadata | undefined, file: Entry): Promise<void> {
    const old = this.stored.metadata;
    if (metadata) {
      const text = jsonText(metadata);
      if (text !== old?.body.toString()) await this.#replace("metadata", text);
    } else if (isOurs(old) && jsonOf<Metadata>(old)?.object?.etag !== file.etag)
      await this.pipeline.store.remove(this.keys.metadata);
  }

  /** A submitter's own `x.metadata.json` is left alone. Says whether there was anything to remove. */
  async remove(): Promise<boolean> {
    const ours = (["metadata", "verdict"] as const).filter((which) => isOurs(this.stored[which]));
    for (const which of ours) await this.pipeline.store.remove(this.keys[which]);
    return ours.length > 0;
  }

  async #replace(which: "verdict" | "metadata", text: string): Promise<void> {
    const { store, log } = this.pipeline;
    const [key, old] = [this.keys[which], this.stored[which]];
    if (old && old.body.length > 0 && !isOurs(old)) {
      const copy = `${DISPLACED}${digest([key, old.etag])}.json`;
      await store.write(copy, old.body);
      log("warn", "A file that headgate did not write had a sidecar's name. Its content was kept.", { key, copy });
    }
    await store.write(key, text, old?.etag ?? null);
  }
}

function isOurs(stored: Stored | undefined): boolean {
  return stored !== undefined && OPENING.test(stored.body.toString("latin1", 0, 200));
}

export function verdictOf(stored: Stored | undefined): Verdict | undefined {
  const verdict = jsonOf<Verdict>(stored);
  const { status, object, validator, findings, skipped, profiles } = verdict ?? {};
  const isWhole =
    STATUSES.some((known) => known === status) &&
    object &&
    validator &&
    [findings, skipped, profiles].every(Array.isArray);
  return isWhole ? (verdict as Verdict) : undefined;
}

/** Whether a verdict is about this version of this file. */
export function isAbout(verdict: Verdict | undefined, file: Entry, store: Store): verdict is Verdict {
  if (verdict?.object.etag !== file.etag || verdict.object.uri !== store.uriOf(file.key)) return false;
  return file.versionId === undefined || verdict.object.versionId === file.versionId;
}

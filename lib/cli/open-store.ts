import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import type { S3Store } from "../aws/s3-store.ts";
import { lookUpSecret } from "../aws/secrets.ts";
import { formats } from "../formats/index.ts";
import { FolderStore } from "../local/folder-store.ts";
import { loadPolicy, USUAL_POLICY } from "../local/policy-file.ts";
import type { Log, Pipeline } from "../pipeline/context.ts";
import type { Store } from "../pipeline/store.ts";
import { NOTHING_HELD } from "../pipeline/webhooks/delivery.ts";
import { endpointOf } from "../pipeline/webhooks/secrets.ts";
import { StoredOutbox } from "../pipeline/webhooks/stored-outbox.ts";
import { NO_POLICY, type Policy } from "../policy/policy.ts";
import { messageOf, UsageError } from "../util/errors.ts";
import { limitGarbage } from "../util/heap.ts";
import { plural } from "../util/words.ts";
import { openFolder, placeFolder } from "./open-folder.ts";

export interface Archive {
  readonly store: Store;
  readonly prefix: string;
  readonly policy: Policy;
  readonly bucket?: string;
}

/** What every command on an archive takes. */
export const ARCHIVE_OPTIONS = {
  policy: { type: "string" },
  root: { type: "string" },
  "requester-pays": { type: "boolean" },
} as const;

interface Options {
  readonly root?: string | undefined;
  readonly policy?: string | undefined;
  readonly "tag-status"?: boolean | undefined;
  readonly "requester-pays"?: boolean | undefined;
  /** What is to be done, where that is less than to write and to send webhooks. */
  readonly use?: "read" | "write" | undefined;
}

/** The archive that a folder or an `s3://` prefix is in. A bucket is the root of all its prefixes. */
export async function openArchive(target: string, options: Options, log: Log): Promise<Archive> {
  if (!target.startsWith("s3://")) return openFolderArchive(target, options, log);
  const archive = await openBucketArchive(target, options, log);
  await archive.store.identify().catch((error: unknown) => {
    throw new Error(`The store of ${target} cannot be reached: ${messageOf(error)}`, { cause: error });
  });
  return archive;
}

/** It asks nothing of the store. */
export async function openBucketArchive(
  target: string,
  options: Options,
  log: Log,
): Promise<Archive & { readonly store: S3Store }> {
  limitGarbage();
  if (options.root !== undefined) throw new UsageError("--root is for a folder. The root of a prefix is its bucket.");
  const [{ S3Store }, { assertGeneralBucket, parseS3Uri }] = await Promise.all([
    import("../aws/s3-store.ts"),
    import("../aws/uri.ts"),
  ]);
  const { bucket, key } = parseS3Uri(target);
  assertGeneralBucket(bucket);
  const policy = await archivePolicy(options, undefined, log);
  return {
    store: new S3Store(bucket, { log, tagsStatus: options["tag-status"], requesterPays: options["requester-pays"] }),
    prefix: key,
    policy,
    bucket,
  };
}

export async function openFolderArchive(
  folder: string,
  options: Options,
  log: Log,
): Promise<Archive & { readonly store: FolderStore }> {
  limitGarbage();
  const { root, prefix } = placeFolder(folder, options.root, log);
  const policy = await archivePolicy(options, root, log);
  return { store: options.use === "read" ? new FolderStore(root, log) : openFolder(root, log), prefix, policy };
}

/**
 * The policy for an archive that submitters write to. It refuses a secret that is missing, which would otherwise show
 * only when a webhook fails.
 */
async function archivePolicy({ policy: path, use }: Options, root: string | undefined, log: Log): Promise<Policy> {
  const file = path ?? USUAL_POLICY;
  const isExposed = root !== undefined && existsSync(file) && realpathSync(file).startsWith(join(root, sep));
  if (isExposed) {
    const outcome = path === undefined ? "It is not used, unless --policy names it" : "Move it elsewhere";
    log("warn", `The policy is inside the archive, where a submitter could write it. ${outcome}.`, { file });
  }
  const policy = isExposed && path === undefined ? NO_POLICY : await loadPolicy(path);
  for (const subscriber of use ? [] : policy.subscribers) {
    await endpointOf(subscriber, lookUpSecret).catch((error: unknown) => {
      throw new UsageError(messageOf(error));
    });
  }
  return policy;
}

export function pipelineOver({ store, policy }: Archive, log: Log): Pipeline & { outbox: StoredOutbox } {
  if (policy.hasDatasets) limitGarbage("data sets");
  return { store, policy, formats, log, outbox: new StoredOutbox({ store, policy, log, secrets: lookUpSecret }) };
}

/** A pipeline that tells nobody. */
export function silentPipeline({ store, policy }: Archive, log: Log): Pipeline {
  const outbox = { hold: async () => NOTHING_HELD };
  return { store, policy: { ...policy, subscribersFor: () => [] }, formats, log, outbox };
}

/** How many of its files are worked on at once. */
export function widthOf({ bucket }: Archive): number {
  return bucket ? 12 : 4;
}

/** Sends the webhooks that can be sent now, and says how many could not. */
export async function deliverAll({ outbox, log }: Pipeline & { outbox: StoredOutbox }): Promise<void> {
  await outbox.drain();
  if (outbox.waiting > 0)
    log(
      "warn",
      `Not yet delivered: ${plural(outbox.waiting, "webhook")}. The next sweep, or \`serve\`, goes on trying.`,
    );
}

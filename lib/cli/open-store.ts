import { lookUpSecret } from "../aws/secrets.ts";
import { formats } from "../formats/index.ts";
import { FolderStore } from "../local/folder-store.ts";
import { isFolder } from "../local/walk.ts";
import type { Log, Pipeline } from "../pipeline/context.ts";
import type { Store } from "../pipeline/store.ts";
import { endpointOf } from "../pipeline/webhooks/secrets.ts";
import { StoredOutbox } from "../pipeline/webhooks/stored-outbox.ts";
import type { Policy } from "../policy/policy.ts";
import { messageOf, UsageError } from "../util/errors.ts";
import { printable, quoted } from "../util/words.ts";

/** The pipeline's log as lines for a person. */
export function textLog(write: (line: string) => void): Log {
  return (level, message, facts = {}) => {
    const details = Object.entries(facts).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`));
    write(
      `${printable(`${level === "warn" ? "warning" : level}: ${message}${details.length > 0 ? ` (${details.join("; ")})` : ""}`)}\n`,
    );
  };
}

export function openFolder(folder: string, log: Log): FolderStore {
  if (!isFolder(folder)) throw new UsageError(`${quoted(folder)} is not a folder.`);
  const store = new FolderStore(folder, log);
  try {
    store.tidy();
  } catch (error) {
    throw new UsageError(`Sidecars cannot be written in ${quoted(folder)}: ${messageOf(error)}`);
  }
  return store;
}

/** A folder, or a bucket with the prefix that the target names. */
export async function openStore(
  target: string,
  log: Log,
  tagsStatus = false,
): Promise<{ store: Store; prefix: string; bucket?: string }> {
  if (!target.startsWith("s3://")) return { store: openFolder(target, log), prefix: "" };
  const [{ S3Store }, { parseS3Uri }] = await Promise.all([import("../aws/s3-store.ts"), import("../aws/uri.ts")]);
  const { bucket, key } = parseS3Uri(target);
  return { store: new S3Store(bucket, { log, tagsStatus }), prefix: key, bucket };
}

/** Refuses to start with a secret that is missing, which would otherwise show only when a webhook fails. */
export async function assertSecrets(policy: Policy): Promise<void> {
  for (const subscriber of policy.subscribers) {
    await endpointOf(subscriber, lookUpSecret).catch((error: unknown) => {
      throw new UsageError(messageOf(error));
    });
  }
}

export function pipelineOver<S extends Store>(
  store: S,
  policy: Policy,
  log: Log,
): Pipeline & { store: S; outbox: StoredOutbox } {
  return { store, policy, formats, log, outbox: new StoredOutbox({ store, policy, log, secrets: lookUpSecret }) };
}

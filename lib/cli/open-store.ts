import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { lookUpSecret } from "../aws/secrets.ts";
import { formats } from "../formats/index.ts";
import { FolderStore } from "../local/folder-store.ts";
import { loadPolicy, USUAL_POLICY } from "../local/policy-file.ts";
import { isFolder } from "../local/walk.ts";
import type { Log, Pipeline } from "../pipeline/context.ts";
import type { Store } from "../pipeline/store.ts";
import { endpointOf } from "../pipeline/webhooks/secrets.ts";
import { StoredOutbox } from "../pipeline/webhooks/stored-outbox.ts";
import { NO_POLICY, type Policy } from "../policy/policy.ts";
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

/**
 * The policy for an archive that submitters write to. It refuses a secret that is missing, which would otherwise show
 * only when a webhook fails.
 */
export async function archivePolicy(path: string | undefined, archive: string, log: Log): Promise<Policy> {
  const file = path ?? USUAL_POLICY;
  const isExposed =
    existsSync(file) && isFolder(archive) && realpathSync(file).startsWith(join(realpathSync(archive), sep));
  if (isExposed) {
    const outcome = path === undefined ? "It is not used, unless --policy names it" : "Move it elsewhere";
    log("warn", `The policy is inside the archive, where a submitter could write it. ${outcome}.`, { file });
  }
  const policy = isExposed && path === undefined ? NO_POLICY : await loadPolicy(path);
  for (const subscriber of policy.subscribers) {
    await endpointOf(subscriber, lookUpSecret).catch((error: unknown) => {
      throw new UsageError(messageOf(error));
    });
  }
  return policy;
}

export function pipelineOver<S extends Store>(
  store: S,
  policy: Policy,
  log: Log,
): Pipeline & { store: S; outbox: StoredOutbox } {
  return { store, policy, formats, log, outbox: new StoredOutbox({ store, policy, log, secrets: lookUpSecret }) };
}

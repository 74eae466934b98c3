import { S3Store } from "../aws/s3-store.ts";
import { s3Error } from "../aws/s3-transport.ts";
import { parseS3Uri } from "../aws/uri.ts";
import { CheckError } from "../bytes/errors.ts";
import { isSubmission } from "../pipeline/keys.ts";
import { entriesOf } from "../pipeline/store.ts";
import { messageOf } from "../util/errors.ts";
import { type Placing, type Target, unlisted } from "./target.ts";

const stores = new Map<string, S3Store>();

function storeOf(bucket: string): S3Store {
  if (!stores.has(bucket)) stores.set(bucket, new S3Store(bucket));
  return stores.get(bucket) as S3Store;
}

export function s3Target(uri: string): Target {
  const { bucket, key } = parseS3Uri(uri);
  return { label: uri, key, connect: () => storeOf(bucket).connect(key) };
}

/** A name with an ending is an object, and one with a final slash a prefix. Any other is a prefix if there is something under it. */
export async function* expandS3(uri: string, { policy, listsIgnored }: Placing): AsyncGenerator<Target> {
  const { bucket, key } = parseS3Uri(uri);
  const isPrefix = key === "" || key.endsWith("/");
  const hasEnding = /\.[^/]*$/.test(key);
  const store = storeOf(bucket);
  let found = false;
  let reason = new CheckError("not-found", "There is no object under this prefix.");
  try {
    const prefix = isPrefix ? key : `${key}/`;
    for await (const entry of hasEnding ? [] : entriesOf(store, prefix)) {
      found = true;
      const isIgnored = policy.ignores(entry.key);
      if (isSubmission(entry.key) && (listsIgnored || !isIgnored))
        yield { ...s3Target(store.uriOf(entry.key)), inTarget: entry.key.slice(prefix.length), isIgnored };
    }
    if (found) return;
  } catch (error) {
    reason = new CheckError(
      s3Error(error, false).code,
      `The prefix cannot be listed: ${messageOf(error).replace(/\.$/, "")}.`,
    );
  }
  yield isPrefix || found ? unlisted(uri, reason) : s3Target(uri);
}

import { S3Store } from "../aws/s3-store.ts";
import { s3Error } from "../aws/s3-transport.ts";
import { parseS3Uri } from "../aws/uri.ts";
import { CheckError } from "../bytes/errors.ts";
import { isSubmission } from "../pipeline/keys.ts";
import { entriesOf } from "../pipeline/store.ts";
import { messageOf } from "../util/errors.ts";
import { type Placing, type Target, unlisted } from "./target.ts";

const stores = new Map<string, S3Store>();

function storeOf(bucket: string, { requesterPays = false }: Placing): S3Store {
  const name = `${requesterPays} ${bucket}`;
  if (!stores.has(name)) stores.set(name, new S3Store(bucket, { requesterPays }));
  return stores.get(name) as S3Store;
}

export function s3Target(uri: string, placing: Placing): Target {
  const { bucket, key } = parseS3Uri(uri);
  return { label: uri, key, connect: () => storeOf(bucket, placing).connect(key) };
}

/** A name with an ending is an object, and one with a final slash a prefix. Any other is a prefix if there is something under it. */
export async function* expandS3(uri: string, placing: Placing): AsyncGenerator<Target> {
  const { policy, listsIgnored } = placing;
  const { bucket, key } = parseS3Uri(uri);
  const isPrefix = key === "" || key.endsWith("/");
  const hasEnding = /\.[^/]*$/.test(key);
  const store = storeOf(bucket, placing);
  let found = false;
  let reason = new CheckError("not-found", "There is no object under this prefix.");
  try {
    const prefix = isPrefix ? key : `${key}/`;
    for await (const entry of hasEnding ? [] : entriesOf(store, prefix)) {
      found = true;
      const isIgnored = policy.ignores(entry.key);
      if (isSubmission(entry.key) && (listsIgnored || !isIgnored))
        yield { ...s3Target(store.uriOf(entry.key), placing), inTarget: entry.key.slice(prefix.length), isIgnored };
    }
    if (found) return;
  } catch (error) {
    reason = new CheckError(
      s3Error(error, false).code,
      `The prefix cannot be listed: ${messageOf(error).replace(/\.$/, "")}.`,
    );
  }
  yield isPrefix || found ? unlisted(uri, reason) : s3Target(uri, placing);
}

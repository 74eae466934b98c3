import { BucketEvents } from "../aws/bucket-events.ts";
import { s3Client } from "../aws/clients.ts";
import type { Log } from "../pipeline/context.ts";
import { receiveInBucket } from "../web/bucket-upload.ts";
import { openBucketArchive } from "./open-store.ts";
import type { ServeOptions } from "./serve-options.ts";
import type { Served } from "./served.ts";

const REPEATS_AFTER_MS = 600_000;

export async function servedBucket(uri: string, options: ServeOptions, log: Log): Promise<Served> {
  const opened = await openBucketArchive(uri, options, log);
  // The page takes the prefix as a folder.
  const archive = { ...opened, prefix: opened.prefix.replace(/[^/]$/, "$&/") };
  const { store, prefix } = archive;
  const [client, warn] = [s3Client(store.bucket, 5, { requesterPays: options["requester-pays"] }), withoutRepeats(log)];
  const source = new BucketEvents(store, prefix, warn);
  const token = process.env.HEADGATE_EVENTS_TOKEN?.trim();
  const onWrongToken = () => warn("warn", "An event was refused, since it did not have HEADGATE_EVENTS_TOKEN.");
  return {
    archive,
    name: store.uriOf(prefix),
    source,
    events: token ? { token, take: (body) => source.take(body), onWrongToken } : undefined,
    async reach() {
      await store.hasAny(prefix);
      await store.identify();
    },
    receive: (upload) => receiveInBucket(client, { store, prefix, largest: options.largestUpload }, upload),
  };
}

/** A store that is set up wrongly makes the same mistake with every upload, and a stranger must not fill the log. */
function withoutRepeats(log: Log): Log {
  const loggedAt = new Map<string, number>();
  return (level, message, facts) => {
    if (Date.now() - (loggedAt.get(message) ?? 0) < REPEATS_AFTER_MS) return;
    loggedAt.set(message, Date.now());
    log(level, message, facts);
  };
}

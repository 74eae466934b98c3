import { MiB } from "../bytes/source.ts";
import { DURATION, secondsOf } from "../policy/duration.ts";
import { UsageError } from "../util/errors.ts";
import { quoted } from "../util/words.ts";
import { ARCHIVE_OPTIONS } from "./open-store.ts";
import { parseOptions, wholeNumber } from "./options.ts";
import { assertNoUrl } from "./url-mistake.ts";

export type ServeOptions = ReturnType<typeof serveOptions>;

export function serveOptions(args: string[]) {
  const { values, positionals } = parseOptions("serve", args, {
    dir: { type: "string" },
    port: { type: "string", default: "4680" },
    host: { type: "string", default: "127.0.0.1" },
    "max-upload": { type: "string", default: "2048" },
    poll: { type: "string" },
    "events-only": { type: "boolean" },
    "read-only": { type: "boolean" },
    "tag-status": { type: "boolean" },
    ...ARCHIVE_OPTIONS,
  });
  const [bucketUri, extra] = positionals;
  if (bucketUri !== undefined && !bucketUri.startsWith("s3://")) {
    assertNoUrl(bucketUri, "serve");
    throw new UsageError(`Give the folder as --dir ${quoted(bucketUri)}.`);
  }
  if (extra !== undefined || (bucketUri && values.dir !== undefined))
    throw new UsageError("Name one s3:// bucket, or one folder with --dir.");
  const { dir = "bucket" } = values;
  assertNoUrl(dir, "serve");
  if (values.host === "") throw new UsageError("--host must not be empty.");
  for (const option of ["events-only", "tag-status"] as const) {
    if (values[option] && !bucketUri) throw new UsageError(`--${option} is for a bucket, not a folder.`);
    if (values[option] && values["read-only"])
      throw new UsageError(`--read-only gives the page alone and writes nothing, so it cannot go with --${option}.`);
  }
  return {
    ...values,
    dir,
    bucketUri,
    port: wholeNumber("--port", values.port, 0, 65_535),
    largestUpload: wholeNumber("--max-upload", values["max-upload"], 0, 2 ** 30) * MiB,
    pollMs: values.poll === undefined ? undefined : pollMsOf(values.poll),
    use: values["read-only"] ? ("read" as const) : undefined,
  };
}

function pollMsOf(value: string): number {
  if (DURATION.test(value) && secondsOf(value) > 0) return secondsOf(value) * 1000;
  throw new UsageError(`--poll must be a time above zero with its unit, such as 30s, 5m or 1h, not ${quoted(value)}.`);
}

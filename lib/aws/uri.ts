import { UsageError } from "../util/errors.ts";
import { quoted } from "../util/words.ts";

/** The key is taken as it is written, as the AWS command line does. */
export function parseS3Uri(uri: string): { bucket: string; key: string } {
  const [, bucket, key = ""] = /^s3:\/\/([^/]+)(?:\/(.*))?$/s.exec(uri) ?? [];
  if (!bucket) throw new UsageError(`${quoted(uri)} is not of the form s3://BUCKET/KEY.`);
  return { bucket, key };
}

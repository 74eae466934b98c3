import { UsageError } from "../util/errors.ts";
import { quoted } from "../util/words.ts";

/** The key is taken as it is written, as the AWS command line does. */
export function parseS3Uri(uri: string): { bucket: string; key: string } {
  const [, bucket, key = ""] = /^s3:\/\/([^/]+)(?:\/(.*))?$/s.exec(uri) ?? [];
  if (!bucket) throw new UsageError(`${quoted(uri)} is not of the form s3://BUCKET/KEY.`);
  return { bucket, key };
}

/** S3 answers a longer key with an error, and not as one that is absent. */
export function canBeKey(key: string): boolean {
  return Buffer.byteLength(key) <= 1024;
}

/** The index, and every step of a sweep, depend on a listing in the order of the keys that can start anywhere. */
export function assertGeneralBucket(bucket: string): void {
  if (/--xa?-s3$/.test(bucket))
    throw new UsageError(
      `${quoted(bucket)} is a directory bucket (S3 Express One Zone), which lists its keys in no order, so it cannot be an archive. Use a general purpose bucket.`,
    );
}

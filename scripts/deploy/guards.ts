// The deployments that would leave an archive unchecked with no alarm, or could only fail.
import { UsageError } from "../../lib/util/errors.ts";
import type { Account } from "./account.ts";
import type { Params } from "./params.ts";
import type { Deployed } from "./template.ts";

/** The parameter that decides the bucket, or "" for a name that AWS makes up. */
export function bucketParamOf({ existingBucket, bucketName }: Params): string {
  return existingBucket ? `existingBucket=${existingBucket}` : bucketName ? `bucketName=${bucketName}` : "";
}

export function assertSameBucket(stack: string, live: Deployed, wanted: Params): void {
  const [was, next] = [bucketParamOf(live.params), wanted.existingBucket || wanted.bucketName];
  if (was === bucketParamOf(wanted)) return;
  const bucket = live.bucket ?? "that it made";
  const harm =
    next !== live.bucket
      ? `move it to ${next ? `the bucket ${next}` : "a new, empty bucket"}, and leave ${live.bucket ?? "the old one"} unchecked`
      : wanted.existingBucket
        ? "keep the bucket but delete its policy, so that submitters could forge verdicts"
        : "try to make that bucket again";
  const toStay = was || `${wanted.existingBucket ? "existingBucket" : "bucketName"}=`;
  throw new UsageError(
    `The stack ${stack} checks the bucket ${bucket}. This deployment would ${harm}. Nothing was changed. To stay, give --param ${toStay} and deploy again. To go ahead, add --move-bucket.`,
  );
}

/** For a bucket that is new to the stack. */
export async function assertUsableBucket(
  account: Pick<Account, "bucket">,
  { existingBucket, bucketName }: Params,
  region: string,
): Promise<void> {
  const name = existingBucket || bucketName;
  if (!name) return;
  const found = await account.bucket(name);
  if (existingBucket && found === "absent")
    throw new UsageError(
      `There is no bucket ${name}. Check the name, or have it made with --param bucketName=${name}.`,
    );
  if (found === "elsewhere")
    throw new UsageError(
      `The bucket ${name} is in another region than ${region}, so its events would not reach the stack. Give its region with --region and use --param existingBucket=${name}, or choose another bucket.`,
    );
  if (!existingBucket && found === "here")
    throw new UsageError(
      `The bucket ${name} cannot be made, since it exists. To check it, give --param existingBucket=${name}. If a failed deployment left it, and it is empty, delete it and deploy again.`,
    );
}

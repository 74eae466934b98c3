import type { S3Client } from "@aws-sdk/client-s3";
import { statusOf } from "../aws/clients.ts";
import type { S3Store } from "../aws/s3-store.ts";
import { uploadObject } from "../aws/s3-upload.ts";
import { Conflict } from "../pipeline/store.ts";
import { Refusal } from "./refusal.ts";
import { admitted, type Destination, taken, takenByFolder, type Upload } from "./upload.ts";

export async function receiveInBucket(
  client: S3Client,
  destination: Destination<S3Store>,
  upload: Upload,
): Promise<void> {
  const { store } = destination;
  const { key, overwrite } = upload;
  const body = await admitted(destination, upload);
  // MinIO would take the file, and from then on list nothing in the folder.
  if (await store.hasAny(`${key}/`)) throw takenByFolder();
  // Not every store holds the last step of an upload in parts to its condition.
  async function assertFree(): Promise<void> {
    if (!overwrite && (await store.head(key))) throw taken();
  }
  await assertFree();
  try {
    await uploadObject(client, { ...upload, bucket: store.bucket, body, beforeCompletion: assertFree });
  } catch (error) {
    if (error instanceof Conflict) throw taken();
    if (statusOf(error) === 507 || /QuotaExceeded/.test((error as Error).name))
      throw new Refusal(507, "The store is full, or the bucket has reached its quota.");
    if (statusOf(error) === 403)
      throw new Refusal(403, "The store does not let headgate write this file. Upload it with your own S3 client.");
    throw error;
  }
}

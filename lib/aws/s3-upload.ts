// Streams a file into a bucket with one part in memory. Every request has Content-MD5, which a bucket with Object Lock
// demands and the SDK's own `Upload` cannot send.
import { createHash } from "node:crypto";
import {
  AbortMultipartUploadCommand,
  type CompletedPart,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  PutObjectCommand,
  type S3Client,
  UploadPartCommand,
} from "@aws-sdk/client-s3";
import { MiB } from "../bytes/source.ts";
import { Conflict } from "../pipeline/store.ts";
import { statusOf } from "./clients.ts";

const LEAST_PART = 8 * MiB;
const MOST_PARTS = 10_000;

interface NewObject {
  readonly bucket: string;
  readonly key: string;
  readonly body: AsyncIterable<Buffer>;
  /** As it was announced, or NaN. */
  readonly length: number;
  readonly overwrite: boolean;
  /** Called when all the parts of a large file are in. If it throws, the object is not made. */
  beforeCompletion(): Promise<void>;
}

/** The object appears whole or not at all. Without `overwrite`, it throws `Conflict` if the key is taken. */
export async function uploadObject(client: S3Client, upload: NewObject): Promise<void> {
  const object = { Bucket: upload.bucket, Key: upload.key };
  const condition = { IfNoneMatch: upload.overwrite ? undefined : "*" };
  const partSize = Math.max(LEAST_PART, Math.ceil((upload.length || 0) / MOST_PARTS));
  const Parts: CompletedPart[] = [];
  let UploadId: string | undefined;
  try {
    for await (const Body of partsOf(upload.body, partSize)) {
      const content = { ...object, Body, ContentMD5: createHash("md5").update(Body).digest("base64") };
      if (Parts.length === 0 && Body.length < partSize) {
        await client.send(new PutObjectCommand({ ...content, ...condition }));
        return;
      }
      UploadId ??= (await client.send(new CreateMultipartUploadCommand(object))).UploadId;
      const PartNumber = Parts.length + 1;
      const { ETag } = await client.send(new UploadPartCommand({ ...content, UploadId, PartNumber }));
      Parts.push({ PartNumber, ETag });
    }
    await upload.beforeCompletion();
    await client.send(
      new CompleteMultipartUploadCommand({ ...object, ...condition, UploadId, MultipartUpload: { Parts } }),
    );
  } catch (error) {
    // If this fails too, the parts are left to the bucket's lifecycle rules.
    if (UploadId) await client.send(new AbortMultipartUploadCommand({ ...object, UploadId })).catch(() => {});
    throw statusOf(error) === 412 || (statusOf(error) === 409 && !upload.overwrite) ? new Conflict() : error;
  }
}

/** All but the last have just that size, as some stores demand. An empty body is one empty part. */
async function* partsOf(body: AsyncIterable<Buffer>, size: number): AsyncGenerator<Buffer> {
  let [chunks, held, isFirst]: [Buffer[], number, boolean] = [[], 0, true];
  for await (const chunk of body) {
    chunks.push(chunk);
    held += chunk.length;
    while (held >= size) {
      const all = Buffer.concat(chunks);
      [chunks, held, isFirst] = [[all.subarray(size)], held - size, false];
      yield all.subarray(0, size);
    }
  }
  if (held > 0 || isFirst) yield Buffer.concat(chunks);
}

import { IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import { GetObjectCommand, HeadObjectCommand, type S3Client } from "@aws-sdk/client-s3";
import { CheckError, TransientError } from "../bytes/errors.ts";
import { errorOf } from "../bytes/http-transport.ts";
import type { Meter } from "../bytes/meter.ts";
import type { Range } from "../bytes/source.ts";
import {
  type Reply,
  rangeHeader,
  SILENCE_MS,
  type Transport,
  totalLength,
  unquoted,
  type Version,
} from "../bytes/transport.ts";
import { messageOf } from "../util/errors.ts";
import { statusOf } from "./clients.ts";

export class S3Transport implements Transport {
  readonly uri: string;

  /** The client must not retry by itself, or the verdict's count of requests would be wrong. */
  constructor(
    private readonly client: S3Client,
    private readonly bucket: string,
    private readonly key: string,
  ) {
    this.uri = `s3://${bucket}/${key}`;
  }

  async get(range: Range, pin: Version | undefined, meter: Meter): Promise<Reply> {
    const object = { Bucket: this.bucket, Key: this.key };
    const options = { abortSignal: meter.signal };
    try {
      const IfMatch = pin?.etag ? `"${pin.etag}"` : undefined;
      const reply = await this.client.send(
        new GetObjectCommand({ ...object, Range: rangeHeader(range), IfMatch }),
        options,
      );
      const body = reply.Body as Readable;
      if (body instanceof IncomingMessage && body.socket) body.setTimeout(SILENCE_MS, () => body.destroy());
      const ranged = reply.ContentRange !== undefined;
      const size = ranged ? totalLength(reply.ContentRange) : reply.ContentLength;
      return { ...versionOf(reply), size, ranged, body, cancel: () => void body.destroy() };
    } catch (error) {
      if (pin || statusOf(error) !== 416) throw s3Error(error, pin !== undefined);
    }
    // No range fits an empty object.
    meter.io.requests += 1;
    const head = await this.client.send(new HeadObjectCommand(object), options).catch((error: unknown) => {
      throw s3Error(error, false);
    });
    return { ...versionOf(head), size: head.ContentLength, ranged: true, body: [], cancel() {} };
  }

  beside(name: string): Transport {
    return new S3Transport(this.client, this.bucket, this.key.slice(0, this.key.lastIndexOf("/") + 1) + name);
  }
}

export function versionOf({ ETag, VersionId }: { ETag?: string | undefined; VersionId?: string | undefined }): Version {
  return { etag: ETag ? unquoted(ETag) : null, versionId: VersionId && VersionId !== "null" ? VersionId : null };
}

export function s3Error(error: unknown, pinned: boolean): CheckError {
  const name = error instanceof Error ? error.name : "";
  if (name === "InvalidObjectState") {
    return new CheckError("archived", "The file is in an archive storage class. Restore it, and it will be checked.");
  }
  if (name === "CredentialsProviderError") {
    return new CheckError(
      "access-denied",
      "No AWS credentials were found. Set AWS_PROFILE, or AWS_ACCESS_KEY_ID and its secret.",
    );
  }
  if (name === "KeyTooLongError")
    return new CheckError("not-found", "There is no such file: a key holds at most 1,024 bytes.");
  if (name === "NoSuchBucket") return new CheckError("not-found", "There is no such bucket.");
  if (name === "ExpiredToken" || name === "InvalidToken") {
    return new CheckError("access-denied", "The AWS credentials have expired or are not valid.");
  }
  const status = statusOf(error);
  if (status === undefined || status < 300 || name === "RequestTimeout") return new TransientError(messageOf(error));
  return errorOf(status, pinned);
}

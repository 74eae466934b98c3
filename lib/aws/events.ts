// What the queues carry. Each record is parsed alone, so that one that is malformed fails no other.
import type { S3Event, S3ObjectCreatedNotificationEvent } from "aws-lambda";
import { formDecoded } from "../pipeline/keys.ts";
import { canBeKey } from "./uri.ts";

/** What `dispatch` asks of a validate function. With only a key, it is also a message for the uploads queue. */
export interface Assignment {
  readonly key: string;
  readonly etag?: string | null;
  readonly format?: string | null;
}

type Body = Partial<S3Event & S3ObjectCreatedNotificationEvent & Assignment & { Event: string }>;

/** The keys of `bucket` that a message is about: an EventBridge event, an S3 notification, or one of headgate's own. */
export function keysOf(text: string, bucket: string): string[] {
  const body: Body = JSON.parse(text);
  if (body.Event === "s3:TestEvent") return [];
  if (body.Records)
    return body.Records.filter(({ s3 }) => s3.bucket.name === bucket).map(({ s3 }) => formDecoded(s3.object.key));
  // AWS does not say whether EventBridge encodes a key. Looking at a key that did not change does no harm, so both are.
  if (body.detail)
    return body.detail.bucket.name === bucket
      ? [...new Set([body.detail.object.key, formDecoded(body.detail.object.key)])].filter(canBeKey)
      : [];
  if (typeof body.key === "string") return [body.key];
  throw new Error("The message is not an event of S3.");
}

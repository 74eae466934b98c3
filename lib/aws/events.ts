// What the queues carry. Each record is parsed alone, so that one that is malformed fails no other.
import type { S3Event, S3ObjectCreatedNotificationEvent } from "aws-lambda";
import type { Reason } from "../engine/schemas.ts";
import { formDecoded } from "../pipeline/keys.ts";
import { shortened } from "../util/words.ts";
import { canBeKey } from "./uri.ts";

/** What `dispatch` asks of a validate function. With only a key, it is also a message for the uploads queue. */
export interface Assignment {
  readonly key: string;
  readonly etag?: string | null;
  readonly format?: string | null;
}

/** What Lambda sends to an on-failure destination. */
interface FailureRecord {
  requestContext: { condition?: string };
  requestPayload: Assignment;
  responsePayload?: { errorType?: string; errorMessage?: string };
}

type Body = Partial<S3Event & S3ObjectCreatedNotificationEvent & Assignment & FailureRecord & { Event: string }>;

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

/** The files that a message on the failures queue is about, and why they were not checked. */
export function failuresOf(text: string, bucket: string): (Assignment & { readonly reason: Reason })[] {
  const { requestContext, requestPayload, responsePayload }: Body = JSON.parse(text);
  const again = "The nightly sweep tries again.";
  if (!requestContext || !requestPayload) {
    const reason: Reason = {
      code: "internal",
      message: `Several attempts to check the file failed, though it may well be sound. ${again}`,
    };
    return keysOf(text, bucket).map((key) => ({ key, reason }));
  }
  const said =
    `${responsePayload?.errorType ?? ""} ${responsePayload?.errorMessage ?? requestContext.condition}`.trim();
  const causes: [RegExp, Reason["code"], string][] = [
    [
      /timed ?out|TimeoutError|EventAgeExceeded/i,
      "timeout",
      "The check did not finish within its function's time limit.",
    ],
    [
      /OutOfMemory|out of memory|signal: killed/i,
      "internal",
      "The check ran out of memory, though the file may well be sound.",
    ],
    [/^StoreUnreachable/, "unreachable", "The store could not be read in several attempts."],
  ];
  const [
    ,
    code = "internal",
    message = `The check failed, though the file may well be sound: ${shortened(said, 300)}.`,
  ] = causes.find(([pattern]) => pattern.test(said)) ?? [];
  return [{ ...requestPayload, reason: { code, message: `${message} ${again}` } }];
}

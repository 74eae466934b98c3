// What the queues carry. Each message is parsed alone, so that one that is malformed fails no other.
import * as z from "zod";
import { formDecoded } from "../pipeline/keys.ts";
import { quoted } from "../util/words.ts";
import { s3Schema, testEventSchema } from "./notifications.ts";
import { canBeKey } from "./uri.ts";

export const assignmentSchema = z.object({ key: z.string(), etag: z.string().nullish(), format: z.string().nullish() });

/** What `dispatch` asks of a validate function. With only a key, it is also a message for the uploads queue. */
export type Assignment = z.infer<typeof assignmentSchema>;

const eventSchema = z.union([
  testEventSchema,
  z.object({ Records: z.array(z.object({ s3: s3Schema })) }),
  z.object({ detail: s3Schema }),
  assignmentSchema,
]);

/** It throws unless the message is JSON of that shape. `what` continues "The message is not". */
export function parseMessage<T>(text: string, schema: z.ZodType<T>, what: string): T {
  try {
    return schema.parse(JSON.parse(text));
  } catch (cause) {
    throw new Error(`The message is not ${what}: ${quoted(text, 200)}`, { cause });
  }
}

/** The keys of `bucket` that a message is about: an EventBridge event, an S3 notification, or one of headgate's own. */
export function keysOf(text: string, bucket: string): string[] {
  // Half a character has no URL.
  const isKey = (key: string) => key !== "" && canBeKey(key) && !/\p{Surrogate}/u.test(key);
  return namedIn(parseMessage(text, eventSchema, "an event of S3"), bucket).filter(isKey);
}

function namedIn(event: z.infer<typeof eventSchema>, bucket: string): string[] {
  if ("Records" in event)
    return event.Records.filter(({ s3 }) => s3.bucket.name === bucket).map(({ s3 }) => formDecoded(s3.object.key));
  if (!("detail" in event)) return "key" in event ? [event.key] : [];
  const { key } = event.detail.object;
  // AWS does not say whether EventBridge encodes a key. Looking at a key that did not change does no harm, so both are.
  return event.detail.bucket.name === bucket ? [...new Set([key, formDecoded(key)])] : [];
}

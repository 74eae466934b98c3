// The S3 notifications that MinIO and Ceph post. Each record is read alone, so that a bad one spoils no other.
import * as z from "zod";
import { unquoted } from "../bytes/transport.ts";
import { formDecoded } from "../pipeline/keys.ts";

const textOrNothing = z.string().optional().catch(undefined);

/** What a record is about. The `detail` of an EventBridge event has this shape too. */
export const s3Schema = z.object({
  bucket: z.object({ name: z.string() }),
  object: z.object({ key: z.string().min(1), eTag: textOrNothing }),
});
export const testEventSchema = z.object({ Event: z.literal("s3:TestEvent") });

const bodySchema = z.union([
  z.object({ Records: z.array(z.unknown()) }).transform(({ Records }) => Records),
  testEventSchema.transform(() => []),
]);
const recordSchema = z.object({ eventSource: textOrNothing, eventName: textOrNothing, s3: s3Schema });

/** MinIO counts a change of tags, retention or legal hold as ObjectCreated. */
const LEAVES_THE_BYTES = /Tagging|Acl|Retention|LegalHold|ObjectAccessed/;

export interface Notification {
  readonly bucket: string;
  /** The keys that it may be about. None if no object has come, gone or changed. */
  readonly keys: readonly string[];
  /** The object's ETag now, or null if it is gone. Undefined if the record does not tell. */
  readonly etag: string | null | undefined;
}

/** One for each record, or undefined for a record that is none. Undefined as a whole if the body is no notification. */
export function notificationsIn(body: unknown): (Notification | undefined)[] | undefined {
  return bodySchema.safeParse(body).data?.map(notificationOf);
}

function notificationOf(record: unknown): Notification | undefined {
  const { eventSource, eventName = "", s3 } = recordSchema.safeParse(record).data ?? {};
  if (!s3) return undefined;
  const { key, eTag } = s3.object;
  // MinIO encodes a key as a form does, and Ceph not at all. A look at a key that did not change does no harm.
  const keys = eventSource === "minio:s3" ? [formDecoded(key)] : [...new Set([key, formDecoded(key)])];
  return {
    bucket: s3.bucket.name,
    keys: LEAVES_THE_BYTES.test(eventName) ? [] : keys,
    etag: eventName.includes("ObjectRemoved") ? null : eTag ? unquoted(eTag) : undefined,
  };
}

import * as z from "zod";
import type { Status, Verdict } from "../../engine/schemas.ts";

/** Standard Webhooks asks for less than 20 kB. */
export const LARGEST_BODY = 19_000;

/** One webhook on its way to one subscriber. It is stored and queued as it is, and holds no secret. */
export interface Delivery {
  readonly schemaVersion: 1;
  /** The `webhook-id`. */
  readonly id: string;
  /** Of a digest, that of one of its files. */
  readonly key: string;
  /** The subscriber's id. Its address and secrets are looked up in the policy at each attempt. */
  readonly subscriber: string;
  readonly body: string;
  /** If it is set, the body is not sent: it is an entry for the subscriber's digest of that span. */
  readonly digestMs?: number | undefined;
  /** Those made so far. */
  readonly attempts: number;
  /** In milliseconds since 1970. */
  readonly notBefore: number;
  readonly lastError?: string;
  /** The verdict that it tells of, until that is known to have been written. */
  readonly awaits?: AwaitedVerdict | undefined;
}

interface AwaitedVerdict {
  readonly etag: string;
  readonly status: Status;
  readonly checkedAt: string;
  readonly kind?: Verdict["kind"];
  /** The time of the verdict that it replaces, where that has the same ETag and status. */
  readonly replaces?: string | undefined;
}

/** Where webhooks wait. */
export interface Outbox {
  /** Makes deliveries durable, but keeps them back for a while, or until they are released: their verdict comes first. */
  hold(deliveries: readonly Delivery[]): Promise<Held>;
}

export interface Held {
  /** The verdict is written. */
  release(): Promise<void>;
  /** The write failed. It may have taken effect all the same, so the deliveries are not just removed. */
  abandon(): void;
}

/** For an outbox that keeps nothing back, or cannot release it early. */
export const NOTHING_HELD: Held = { async release() {}, abandon() {} };

/** Queues the webhooks of a verdict, and holds them back until `write` has stored it. */
export async function announce(
  outbox: Outbox,
  deliveries: readonly Delivery[],
  write: () => Promise<unknown>,
): Promise<void> {
  const held = await outbox.hold(deliveries);
  try {
    await write();
  } catch (error) {
    held.abandon();
    throw error;
  }
  await held.release();
}

const deliverySchema = z.object({
  id: z.string().regex(/^msg_\w+$/),
  key: z.string(),
  subscriber: z.string(),
  body: z.string(),
  digestMs: z.int().min(0).optional(),
  attempts: z.int().min(0),
  notBefore: z.number(),
  awaits: z.object({ etag: z.string(), checkedAt: z.string(), replaces: z.string().optional() }).optional(),
});

export function isDelivery(value: unknown): value is Delivery {
  return deliverySchema.safeParse(value).success;
}

import type { Log } from "../pipeline/context.ts";
import { isOwnRecord, isSubmission, ownerOf, VERDICT } from "../pipeline/keys.ts";
import type { EventListener, EventSource } from "../pipeline/service/events.ts";
import { shortened } from "../util/words.ts";
import { type Notification, notificationsIn } from "./notifications.ts";
import type { S3Store } from "./s3-store.ts";

/** A proxy may resolve `..` into another bucket, and half a character has no URL. If such a key exists, a listing finds it. */
const UNSAFE = /(^|\/)\.\.?(\/|$)|\0|\p{Surrogate}/u;

/** The events of a bucket, from the notifications that its store posts. An object appears whole, so none is waited for. */
export class BucketEvents implements EventSource {
  #listener: EventListener | undefined;

  /** `log` is told of each record that is amiss. */
  constructor(
    private readonly store: Pick<S3Store, "bucket" | "fits">,
    private readonly prefix: string,
    private readonly log: Log,
  ) {}

  async start(listener: EventListener): Promise<void> {
    this.#listener = listener;
  }

  /** False if the body is no notification. What comes before the start is left to the first listing. */
  take(body: unknown): boolean {
    const notifications = notificationsIn(body);
    for (const notification of notifications ?? []) {
      if (!notification) this.log("warn", "A record of an event names no bucket or no key, and was passed over.");
      else if (notification.bucket === this.store.bucket)
        for (const key of notification.keys) this.#handle(key, notification);
      else
        this.log("warn", "An event for another bucket was passed over.", {
          bucket: shortened(notification.bucket, 80),
        });
    }
    return notifications !== undefined;
  }

  touch(key: string): void {
    this.#listener?.settled(key);
  }

  isPending(): boolean {
    return false;
  }

  async takesOver(): Promise<boolean> {
    return false;
  }

  close(): void {
    this.#listener = undefined;
  }

  #handle(key: string, { etag }: Notification): void {
    if (!key.startsWith(this.prefix) || isOwnRecord(key) || !this.store.fits(key) || UNSAFE.test(key)) return;
    const owner = ownerOf(key);
    if (isSubmission(key)) this.touch(key);
    else if (owner && isSubmission(owner)) {
      const which = key.endsWith(VERDICT) ? "verdict" : "metadata";
      this.#listener?.sidecarChanged(owner, etag === undefined ? undefined : { which, etag: etag ?? undefined });
    }
  }
}

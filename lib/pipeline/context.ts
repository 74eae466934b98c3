import type { FormatEntry } from "../engine/format.ts";
import type { Policy } from "../policy/policy.ts";
import type { Store } from "./store.ts";
import type { Outbox } from "./webhooks/delivery.ts";

/** `message` is a fixed sentence or holds only printable text. `facts` are for a structured log. */
export type Log = (
  level: "info" | "warn" | "error",
  message: string,
  facts?: Readonly<Record<string, unknown>>,
) => void;

export interface Queue<Message> {
  send(messages: readonly Message[], delaySeconds?: number): Promise<void>;
}

/** What the pipeline runs against. */
export interface Pipeline {
  readonly store: Store;
  readonly outbox: Outbox;
  readonly policy: Policy;
  readonly formats: readonly FormatEntry[];
  readonly log: Log;
}

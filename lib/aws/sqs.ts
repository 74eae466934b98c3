import { SendMessageBatchCommand, SQSClient } from "@aws-sdk/client-sqs";
import type { Queue } from "../pipeline/context.ts";
import { type Delivery, NOTHING_HELD, type Outbox } from "../pipeline/webhooks/delivery.ts";
import { inParallel } from "../util/async.ts";
import { clientSettings } from "./settings.ts";

const BATCH = 10;
const LONGEST_DELAY_S = 900;
/** A message cannot be released early, so this is just long enough for the verdict's write, which `notify` confirms. */
const HOLD_S = 3;

export class SqsQueue<Message> implements Queue<Message> {
  readonly #client = new SQSClient({ ...clientSettings(), useQueueUrlAsEndpoint: false });

  /** `orderOf` is for a FIFO queue, whose messages take no delay. */
  constructor(
    private readonly url: () => string,
    private readonly orderOf?: (message: Message) => { MessageGroupId: string; MessageDeduplicationId: string },
  ) {}

  async send(messages: readonly Message[], delaySeconds = 0): Promise<void> {
    const DelaySeconds = Math.min(LONGEST_DELAY_S, Math.max(0, Math.ceil(delaySeconds)));
    const batches = Array.from({ length: Math.ceil(messages.length / BATCH) }, (_, at) =>
      messages.slice(at * BATCH, (at + 1) * BATCH),
    );
    await inParallel(batches, 16, async (batch) => {
      const Entries = batch.map((message, index) => ({
        Id: String(index),
        MessageBody: asciiJson(message),
        ...(this.orderOf?.(message) ?? { DelaySeconds }),
      }));
      const { Failed: [failure] = [] } = await this.#client.send(
        new SendMessageBatchCommand({ QueueUrl: this.url(), Entries }),
      );
      if (failure) throw new Error(`SQS did not take a message: ${failure.Code} ${failure.Message}`);
    });
  }
}

export function sqsOutbox(queue: Queue<Delivery>): Outbox {
  return {
    async hold(deliveries) {
      await queue.send(deliveries, HOLD_S);
      return NOTHING_HELD;
    },
  };
}

/** SQS refuses some characters that a key may hold. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

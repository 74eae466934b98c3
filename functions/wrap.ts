// middy's wiring, for the three kinds of function.
import { injectLambdaContext } from "@aws-lambda-powertools/logger/middleware";
import middy from "@middy/core";
import sqsPartialBatchFailure from "@middy/sqs-partial-batch-failure";
import type { Context, SQSEvent } from "aws-lambda";
import { countOne, deadlineOf, logger, metrics } from "../lib/aws/deployment.ts";
import type { LastAttempt } from "../lib/aws/failures.ts";
import { errorFacts } from "../lib/pipeline/log.ts";

/** Powertools' own middleware for metrics warns on every invocation that has none. */
const publishMetrics = (): void => {
  if (metrics.hasStoredMetrics()) metrics.publishStoredMetrics();
};

/** A handler with a structured log and metrics. `deadline` is when a check must have ended. */
export function wrap<Event, Result>(work: (event: Event, deadline: number) => Promise<Result>) {
  return middy<Event, Result>((event: Event, context: Context) => work(event, deadlineOf(context)))
    .use(injectLambdaContext(logger))
    .use({
      after: publishMetrics,
      onError({ error }) {
        // Lambda logs what is thrown too, but with its places in the bundle.
        logger.error("The function failed.", errorFacts(error));
        publishMetrics();
      },
    });
}

/** A message that fails on this delivery or a later one raises an alarm. One that is only throttled never gets to fail. */
const ALARMING_DELIVERY = 3;

/** A handler for a queue, under which only the messages that fail come again. */
export function wrapBatch(work: (messages: string[], deadline: number) => Promise<PromiseSettledResult<unknown>[]>) {
  const complain = (reason: unknown) => logger.error("A message failed, and will come again.", errorFacts(reason));
  const takeBatch = wrap(async ({ Records }: SQSEvent, deadline) => {
    const results = await work(
      Records.map(({ body }) => body),
      deadline,
    );
    for (const [place, { attributes }] of Records.entries())
      if (results[place]?.status === "rejected" && Number(attributes?.ApproximateReceiveCount) >= ALARMING_DELIVERY)
        countOne("MessagesFailing");
    return results;
  }).use(sqsPartialBatchFailure({ logger: complain }));
  // It throws, so that Lambda's record has the error.
  const takeAlone = wrap(async ({ lastAttempt }: LastAttempt, deadline) => {
    const [result] = await work([lastAttempt], deadline);
    if (result?.status === "rejected") throw result.reason;
  });
  return async (event: SQSEvent | LastAttempt, context: Context) =>
    "lastAttempt" in event ? takeAlone(event, context) : takeBatch(event, context);
}

export function wrapEach(work: (message: string, deadline: number) => Promise<void>) {
  return wrapBatch((messages, deadline) =>
    Promise.allSettled(messages.map(async (message) => work(message, deadline))),
  );
}

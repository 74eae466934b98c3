// middy's wiring, for the three kinds of function.
import { injectLambdaContext } from "@aws-lambda-powertools/logger/middleware";
import middy from "@middy/core";
import sqsPartialBatchFailure from "@middy/sqs-partial-batch-failure";
import type { Context, SQSEvent } from "aws-lambda";
import { deadlineOf, logger, metrics } from "../lib/aws/deployment.ts";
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

/** A handler for a queue, under which only the messages that fail come again. */
export function wrapBatch(work: (messages: string[], deadline: number) => Promise<PromiseSettledResult<unknown>[]>) {
  const complain = (reason: unknown) => logger.error("A message failed, and will come again.", errorFacts(reason));
  return wrap(({ Records }: SQSEvent, deadline) =>
    work(
      Records.map(({ body }) => body),
      deadline,
    ),
  ).use(sqsPartialBatchFailure({ logger: complain }));
}

export function wrapEach(work: (message: string, deadline: number) => Promise<void>) {
  return wrapBatch((messages, deadline) =>
    Promise.allSettled(messages.map(async (message) => work(message, deadline))),
  );
}

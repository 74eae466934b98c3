// What every function of the deployment shares. serverless.yml sets the environment that is read here.
import { Logger } from "@aws-lambda-powertools/logger";
import { Metrics } from "@aws-lambda-powertools/metrics";
import type { Context } from "aws-lambda";
import { formats } from "../formats/index.ts";
import type { Log, Pipeline } from "../pipeline/context.ts";
import type { Outcome } from "../pipeline/settle.ts";
import type { Delivery } from "../pipeline/webhooks/delivery.ts";
import { compilePolicy } from "../policy/compile.ts";
import type { LoadedPolicy } from "../policy/files.ts";
import { limitGarbage } from "../util/heap.ts";
import { S3Store } from "./s3-store.ts";
import { SqsQueue, sqsOutbox } from "./sqs.ts";

/** The operator's policy, which scripts/package.ts has checked and put into the bundle. */
declare const HEADGATE_POLICY: LoadedPolicy;

/** Kept from a function's time for the sidecars and the webhook. */
const RECORDING_MS = 15_000;

// Once the bundle has loaded, which is quicker with room for garbage.
setImmediate(() => limitGarbage());

export function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`The environment variable ${name} is not set.`);
  return value;
}

export const logger = new Logger({ serviceName: "headgate" });
export const metrics = new Metrics({ serviceName: "headgate", namespace: process.env.METRICS_NAMESPACE ?? "headgate" });
const log: Log = (level, message, facts) => logger[level](message, { ...facts });

export const webhooks = new SqsQueue<Delivery>(() => setting("WEBHOOKS_QUEUE"));

export const pipeline = {
  store: new S3Store(setting("BUCKET"), { tagsStatus: process.env.TAG_STATUS === "true", log }),
  outbox: sqsOutbox(webhooks),
  policy: compilePolicy(HEADGATE_POLICY),
  formats,
  log,
} satisfies Pipeline;

export function deadlineOf(context: Context): number {
  const left = context.getRemainingTimeInMillis();
  return Date.now() + Math.max(left / 2, left - RECORDING_MS);
}

export function countOne(metric: string): void {
  metrics.addMetric(metric, "Count", 1);
}

export function observe(key: string, outcome: Outcome): void {
  if (outcome.kind === "removed") log("info", "The sidecars of a file that has gone were removed.", { key });
  if (outcome.kind !== "checked") return;
  const { status, format, depth, reason, io } = outcome.verdict;
  log("info", "A file was checked.", { key, status, format, depth, reason, io, changedFrom: outcome.changedFrom });
  countOne({ pass: "Pass", warn: "Warn", fail: "Fail", unchecked: "Unchecked" }[status]);
}

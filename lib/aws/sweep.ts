import { type FanOut, type Job, type Step, startSweep, takeStep } from "../pipeline/sweep/fan-out.ts";
import { type Plan, planSweep } from "../pipeline/sweep/staleness.ts";
import { pipeline, setting } from "./deployment.ts";
import { askedDepth } from "./depth.ts";
import { openInventory } from "./inventory.ts";
import { S3Store } from "./s3-store.ts";
import { setJobs } from "./sets.ts";
import { SqsQueue } from "./sqs.ts";

/** What the schedule sends, or an operator who invokes the function. */
export interface SweepRequest extends Partial<Pick<Plan, "prefix" | "all" | "depth">> {
  readonly inventory?: string;
}

const fanOut: Omit<FanOut, "htmlOf"> = {
  ...pipeline,
  steps: new SqsQueue<Step>(() => setting("PAGES_QUEUE")),
  jobs: new SqsQueue<Job>(() => setting("STALE_QUEUE")),
  sets: setJobs,
  storeOf: (bucket) => new S3Store(bucket),
};

export async function beginSweep({
  prefix = "",
  all,
  depth,
  inventory = process.env.INVENTORY,
}: SweepRequest): Promise<Plan> {
  const plan = planSweep({ prefix, all, depth: askedDepth(depth) });
  const source = inventory ? await openInventory(inventory, pipeline.store.bucket) : undefined;
  await startSweep(fanOut, plan, source && { bucket: source.store.bucket, parts: source.parts });
  return plan;
}

export function continueSweep(message: string, htmlOf: FanOut["htmlOf"]): Promise<void> {
  return takeStep({ ...fanOut, htmlOf }, JSON.parse(message));
}

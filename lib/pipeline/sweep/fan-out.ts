// A sweep as messages on two queues, for a bucket too large for one process. Any message may come twice.
import type { Pipeline } from "../context.ts";
import type { Store } from "../store.ts";
import { type InventoryPart, inventoryPages } from "./inventory.ts";
import { type Cursor, listingPages, type Page, reminderPages } from "./listing.ts";
import { noProgress, reportKey, writeReport } from "./report.ts";
import { firstResultOf, gatherParts, type Part, removeParts, writePart } from "./report-parts.ts";
import type { Plan, Task } from "./staleness.ts";

const PAGES_IN_ONE_STEP = 10;
const SUMMING_UP = { everySeconds: 300, forMs: 20 * 3_600_000 };

export interface Queue<Message> {
  send(messages: readonly Message[], delaySeconds?: number): Promise<void>;
}

/** A step of the listing. `chains` is how many listings the sweep has, each of which ends once. */
export type Step = { readonly plan: Plan } & (
  | { readonly step: "listing" | "reminders"; readonly cursor?: Cursor }
  | { readonly step: "inventory"; readonly bucket: string; readonly part: InventoryPart }
  | { readonly step: "summary"; readonly chains: number }
);

export interface Job extends Task {
  readonly plan: Plan;
}

export interface FanOut extends Pipeline {
  readonly steps: Queue<Step>;
  readonly jobs: Queue<Job>;
  /** The bucket that holds an inventory. */
  storeOf(bucket: string): Store;
}

export async function startSweep(
  { steps }: FanOut,
  plan: Plan,
  inventory?: { bucket: string; parts: readonly InventoryPart[] },
): Promise<void> {
  const listings: Step[] = inventory?.parts.map((part) => ({
    plan,
    step: "inventory",
    bucket: inventory.bucket,
    part,
  })) ?? [{ plan, step: "listing" }];
  await steps.send([...listings, { plan, step: "reminders" }]);
  await steps.send([{ plan, step: "summary", chains: listings.length + 1 }], SUMMING_UP.everySeconds);
}

export async function takeStep(fanOut: FanOut, step: Step): Promise<void> {
  if (step.step === "summary") return sumUp(fanOut, step);
  const { part, cursor } = await firstResultOf(fanOut.store, step.plan, step, () => queueJobs(fanOut, step));
  await writePart(fanOut.store, step.plan, step, part);
  if (cursor && step.step !== "inventory") await fanOut.steps.send([{ ...step, cursor }]);
}

async function queueJobs(
  fanOut: FanOut,
  step: Exclude<Step, { step: "summary" }>,
): Promise<{ part: Part; cursor: Cursor | undefined }> {
  const progress = noProgress();
  let [queued, pages] = [0, 0];
  let cursor: Cursor | undefined;
  for await (const page of pagesOf(fanOut, step)) {
    await fanOut.jobs.send(page.tasks.map((task) => ({ ...task, plan: step.plan })));
    progress.totals.listed += page.listed;
    queued += page.tasks.length;
    cursor = page.cursor;
    if (cursor && ++pages === PAGES_IN_ONE_STEP) break;
  }
  return { part: { progress, queued, done: 0, ended: cursor ? 0 : 1 }, cursor };
}

function pagesOf(fanOut: FanOut, step: Exclude<Step, { step: "summary" }>): AsyncIterable<Page> {
  if (step.step === "inventory") return inventoryPages(fanOut, step.plan, fanOut.storeOf(step.bucket), step.part);
  return (step.step === "listing" ? listingPages : reminderPages)(fanOut, step.plan, step.cursor);
}

/** Writes the report once every listing has ended and every job is done, or it is too late to wait for them. */
async function sumUp(fanOut: FanOut, step: Extract<Step, { step: "summary" }>): Promise<void> {
  const { plan, chains } = step;
  if (await fanOut.store.head(reportKey(plan))) return removeParts(fanOut.store, plan);
  const { progress, queued, done, ended } = await gatherParts(fanOut.store, plan);
  const isComplete = ended >= chains && done >= queued;
  if (!isComplete && Date.now() - Date.parse(plan.started) < SUMMING_UP.forMs)
    return fanOut.steps.send([step], SUMMING_UP.everySeconds);
  const { totals } = await writeReport(fanOut, plan, progress, isComplete && progress.errors === 0);
  fanOut.log(
    isComplete ? "info" : "warn",
    isComplete ? "The sweep is complete." : "The sweep did not finish in time.",
    { ...totals },
  );
  await removeParts(fanOut.store, plan);
}

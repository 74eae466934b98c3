// A sweep as messages on two queues, for a bucket too large for one process. Any message may come twice. Each shard of the
// index is listed by a chain of steps, which queue a job for each file in doubt.

import { totalOf } from "../../engine/statuses.ts";
import { inParallel, mapInOrder } from "../../util/async.ts";
import { digest } from "../../util/digest.ts";
import { groupedBy } from "../../util/lists.ts";
import { indexSource } from "../archive/index-source.ts";
import type { Source } from "../archive/item.ts";
import type { Pipeline, Queue } from "../context.ts";
import { addBounds, shardRanges } from "../index/shards.ts";
import { ALL_KEYS, type KeyRange, lastKeyOf } from "../key-ranges.ts";
import { packed, unpacked } from "../packed.ts";
import { queueSet, type SetJob } from "../sets/queue.ts";
import type { Outcome } from "../settle.ts";
import { type Entry, entriesOf, jsonOf, type Store } from "../store.ts";
import type { InventoryPart } from "./inventory.ts";
import { longNamePages } from "./long-names.ts";
import { countOutcome, countPage, noProgress, type Report, reportKey, writeReport } from "./report.ts";
import { firstResultOf, gatherParts, type Part, removeParts, resultOf, workFolder, writePart } from "./report-parts.ts";
import { rowChangesOf } from "./revalidate.ts";
import { chainsWithRows, foldRowParts, rowGroup, writeRowPart } from "./row-parts.ts";
import { type Page, scan } from "./scan.ts";
import { inventoryListing, pagesByRange, type SortedPage, sortPart } from "./sorted-inventory.ts";
import type { Plan, Task } from "./staleness.ts";
import { tidy } from "./tidy.ts";

const PAGES_IN_ONE_STEP = 4;
/** An archive without an index is divided by its inventory, into ranges of this many sorted pages. */
const SORTED_PAGES_IN_A_RANGE = 4;
const SUMMING_UP = { everySeconds: 300, forMs: 20 * 3_600_000 };
const AWAITING_INDEX = { everySeconds: 60, mostWaits: 120 };
/** The name under which a sweep's ranges are kept. */
const RANGES = "ranges";

/** A step of a chain. All that it has is optional, so that a message which an earlier release queued is taken too. */
interface ChainStep {
  readonly step: "listing" | "long-names" | "reminders";
  readonly chain?: string;
  readonly turn?: number;
  readonly cursor?: KeyRange;
  readonly fromInventory?: boolean;
}

export type Step = { readonly plan: Plan } & (
  | ChainStep
  | { readonly step: "inventory"; readonly bucket: string; readonly part: InventoryPart; readonly parts: number }
  /** `chains` is how many there are, with the listing counted as one. */
  | { readonly step: "summary"; readonly chains: number }
  | { readonly step: "index"; readonly chain: string }
  /** `waits` is how often it has found the index still behind. */
  | { readonly step: "html"; readonly waits: number }
);

export interface Job extends Task {
  readonly plan: Plan;
  /** Where its row goes. */
  readonly group?: string;
}

export interface FanOut extends Pipeline {
  readonly steps: Queue<Step>;
  readonly jobs: Queue<Job>;
  readonly sets: Queue<SetJob>;
  /** The bucket that holds an inventory. */
  storeOf(bucket: string): Store;
  /** The report for people, which is left beside the one in JSON. */
  htmlOf(source: Source, subject: string): Promise<string>;
}

export async function startSweep(
  fanOut: Pick<FanOut, "store" | "steps">,
  plan: Plan,
  inventory?: { bucket: string; parts: readonly InventoryPart[] },
): Promise<void> {
  const { store, steps } = fanOut;
  await tidy(store, plan);
  if (inventory?.parts.length) {
    const { bucket, parts } = inventory;
    await steps.send(parts.map((part) => ({ plan, step: "inventory", bucket, part, parts: parts.length })));
  } else await startListing(fanOut, plan, inventory && []);
  await steps.send([{ plan, step: "long-names", chain: "long-names" }]);
  await steps.send([{ plan, step: "summary", chains: 2 }], SUMMING_UP.everySeconds);
}

export async function takeStep(fanOut: FanOut, step: Step): Promise<void> {
  const { store, steps } = fanOut;
  if (step.step === "summary") return sumUp(fanOut, step);
  if (step.step === "inventory") return sortInventory(fanOut, step);
  if (step.step === "html") return leaveHtml(fanOut, step);
  if (step.step === "index") {
    if (await foldRowParts(store, step.plan, step.chain)) await steps.send([step]);
    return;
  }
  // A step that comes again after the end would find its first result gone.
  if (await store.head(reportKey(step.plan))) return;
  const { part, cursor } = await firstResultOf(store, step.plan, step, () => queueJobs(fanOut, step));
  await writePart(store, step.plan, step, part);
  if (cursor) await steps.send([{ ...step, cursor, turn: (step.turn ?? 0) + 1 }]);
}

/** Leaves the rows of a batch of jobs, and then one part of the report for each sweep among them. */
export async function reportJobs(store: Store, done: readonly { job: Job; outcome: Outcome }[]): Promise<void> {
  for (const own of groupedBy(done, ({ job }) => job.plan.started).values()) {
    const { plan } = own[0].job;
    for (const [group, alike] of groupedBy(own, ({ job }) => job.group)) {
      const changes = alike.flatMap(({ job, outcome }) => rowChangesOf(job.key, outcome));
      if (group) await writeRowPart(store, plan, group, changes);
    }
    const progress = noProgress();
    for (const { job, outcome } of own) countOutcome(progress, job, outcome);
    const work = own.map(({ job }) => [job.key, job.why, job.group]).sort();
    await writePart(store, plan, work, { progress, queued: 0, done: own.length, ended: 0 });
  }
}

/** The step that sorts the last part starts the listing. */
async function sortInventory(fanOut: FanOut, step: Extract<Step, { step: "inventory" }>): Promise<void> {
  const { store } = fanOut;
  const { plan, bucket, part, parts } = step;
  if (await store.head(reportKey(plan))) return;
  const folder = `${workFolder(plan)}sorted/`;
  const own = await sortPart(store, plan, fanOut.storeOf(bucket), part);
  await store.write(`${folder}${digest(part.key)}.json.gz`, packed(own));
  const sorted: Entry[] = [];
  for await (const entry of entriesOf(store, folder)) sorted.push(entry);
  if (sorted.length !== parts) return;
  const pages: SortedPage[] = [];
  for await (const more of mapInOrder(sorted, 32, ({ key }) => pagesAt(store, key)))
    for (const page of more) pages.push(page);
  await startListing(fanOut, plan, pages);
}

async function startListing(
  { store, steps }: Pick<FanOut, "store" | "steps">,
  plan: Plan,
  pages?: readonly SortedPage[],
): Promise<void> {
  const ranges = await firstResultOf(store, plan, RANGES, async (): Promise<KeyRange[]> => {
    if (pages && (await shardRanges(store, "")).length === 1) {
      const starts = pages.filter((_, place) => (place + 1) % SORTED_PAGES_IN_A_RANGE === 0);
      await addBounds(
        store,
        starts.map(({ first }) => lastKeyOf(store, first)),
      );
    }
    return (await shardRanges(store, plan.prefix)).map(({ after, upTo }) => ({ after, upTo }));
  });
  const chains = ranges.map((cursor) => ({ cursor, chain: digest(cursor.after, 16) }));
  if (pages) {
    const own = pagesByRange(pages, ranges);
    await inParallel(chains.entries(), 32, async ([place, { chain }]) =>
      store.write(pagesKey(plan, chain), packed(own[place])),
    );
  }
  await steps.send(chains.map((chain) => ({ plan, step: "listing", ...chain, ...(pages && { fromInventory: true }) })));
}

async function queueJobs(
  fanOut: FanOut,
  step: ChainStep & { plan: Plan },
): Promise<{ part: Part; cursor: KeyRange | undefined }> {
  const { plan, chain = "whole", turn = 0, cursor: { upTo: end } = ALL_KEYS } = step;
  const group = rowGroup(chain, turn);
  const progress = noProgress();
  let [queued, pages] = [0, 0];
  let cursor: KeyRange | undefined;
  for await (const page of await pagesOf(fanOut, step)) {
    const { tasks, gone, sets = [], upTo } = page;
    await fanOut.jobs.send(tasks.map((task) => ({ ...task, plan, group })));
    await writeRowPart(
      fanOut.store,
      plan,
      group,
      gone.map((key) => [key, null]),
    );
    await inParallel(sets, 16, (folder) => queueSet(fanOut, fanOut.sets, folder));
    countPage(progress, page);
    queued += tasks.length;
    if (++pages < PAGES_IN_ONE_STEP || upTo === undefined || upTo === end) continue;
    cursor = { after: upTo, upTo: end };
    break;
  }
  return { part: { progress, queued, done: 0, ended: cursor ? 0 : 1 }, cursor };
}

async function pagesOf(fanOut: FanOut, step: ChainStep & { plan: Plan }): Promise<AsyncIterable<Page>> {
  const { store } = fanOut;
  const { plan, cursor, chain = "", fromInventory } = step;
  if (step.step !== "listing") return longNamePages(fanOut, plan, cursor?.after);
  const listing = fromInventory ? inventoryListing(store, await pagesAt(store, pagesKey(plan, chain))) : store;
  return scan(fanOut, plan, listing, cursor);
}

async function pagesAt(store: Store, key: string): Promise<SortedPage[]> {
  const pages = unpacked<SortedPage[]>(await store.read(key));
  if (!pages) throw new Error(`${store.uriOf(key)}, a list of the inventory's sorted pages, is lost.`);
  return pages;
}

function pagesKey(plan: Plan, chain: string): string {
  return `${workFolder(plan)}ranges/${chain}.json.gz`;
}

/** Writes the report once every chain has ended and every job is done, or it is too late to wait for them. */
async function sumUp(fanOut: FanOut, step: Extract<Step, { step: "summary" }>): Promise<void> {
  const { store, steps, log } = fanOut;
  const { plan } = step;
  if (await store.head(reportKey(plan))) return removeParts(store, plan);
  const { progress, queued, done, ended } = await gatherParts(store, plan);
  const chains = step.chains - 1 + ((await resultOf<KeyRange[]>(store, plan, RANGES))?.length ?? 1);
  const isComplete = ended >= chains && done >= queued;
  if (!isComplete && Date.now() - Date.parse(plan.started) < SUMMING_UP.forMs)
    return steps.send([step], SUMMING_UP.everySeconds);
  await steps.send((await chainsWithRows(store, plan)).map((chain) => ({ plan, step: "index", chain })));
  await steps.send([{ plan, step: "html", waits: 0 }], AWAITING_INDEX.everySeconds);
  // A job that never reported has left its file's status unknown.
  progress.totals.archive.unchecked += Math.max(
    0,
    Math.min(queued - done, progress.totals.listed - totalOf(progress.totals.archive)),
  );
  const { totals } = await writeReport(fanOut, plan, progress, isComplete && progress.errors === 0);
  log(isComplete ? "info" : "warn", isComplete ? "The sweep is complete." : "The sweep did not finish in time.", {
    ...totals,
  });
  await removeParts(store, plan);
}

/** Makes the report for people from the index, once that has the sweep's rows. */
async function leaveHtml(fanOut: FanOut, step: Extract<Step, { step: "html" }>): Promise<void> {
  const { store, steps } = fanOut;
  const { plan, waits } = step;
  const report = jsonOf<Report>(await store.read(reportKey(plan)));
  const isBehind = !report || (await chainsWithRows(store, plan)).length > 0;
  if (isBehind && waits < AWAITING_INDEX.mostWaits)
    return steps.send([{ ...step, waits: waits + 1 }], AWAITING_INDEX.everySeconds);
  const why = "The sweep did not finish, so files may be missing here, or have their earlier status.";
  const gaps = isBehind || !report.complete ? [{ key: plan.prefix, why }] : [];
  const html = await fanOut.htmlOf(indexSource(store, plan.prefix, gaps), store.uriOf(plan.prefix));
  await store.write(reportKey(plan, "html"), html);
}

import { noCounts, type StatusCounts } from "../../engine/statuses.ts";
import { hasBaseline } from "../baseline/records.ts";
import type { Pipeline } from "../context.ts";
import { areSame, lastVerdictOf, type Row } from "../index/row.ts";
import { type ShardRange, shardRanges } from "../index/shards.ts";
import { isWithin, type KeyRange } from "../key-ranges.ts";
import { folderOf, isSubmission } from "../keys.ts";
import { haveCompanionsChanged } from "../provisional.ts";
import { isLongName } from "../sidecars.ts";
import type { Entry, Store, Unlisted } from "../store.ts";
import { isUnder, type Listing, type Stretch, stampsIn, stretchesOf } from "./listing.ts";
import { checkDue, isLeftOut, type Plan, type Task } from "./staleness.ts";
import { StrayWebhooks } from "./stray-webhooks.ts";

/** What a stretch of the listing calls for. */
export interface Page {
  /** Files, not counting sidecars and what the policy ignores. */
  readonly listed: number;
  readonly tasks: readonly Task[];
  /** The statuses of the files that call for no task. */
  readonly current?: StatusCounts;
  /** Of those, the ones that their storage class keeps from tonight's deep check. */
  readonly leftOut?: readonly Entry[];
  /** The keys of rows whose file has gone with its sidecars. */
  readonly gone: readonly string[];
  /** The folders that are a data set, or have been. */
  readonly sets?: readonly string[];
  readonly unlisted: readonly Unlisted[];
  /** Where the stretch ends. */
  readonly upTo?: string | undefined;
}

/** Merges the listing with the index. A file whose row matches, and is owed no check, costs no request. */
export async function* scan(
  pipeline: Pipeline,
  plan: Plan,
  listing: Listing = pipeline.store,
  within?: KeyRange,
): AsyncGenerator<Page> {
  const shards = await shardRanges(pipeline.store, plan.prefix, within);
  const strays = new StrayWebhooks();
  let open: { shard: ShardRange; rows: Map<string, Row> } | undefined;
  let told = 0;
  try {
    for await (const stretch of stretchesOf(pipeline, listing, plan.prefix, shards, (key) => strays.see(key))) {
      const { shard, upTo } = stretch;
      if (open?.shard !== shard) open = { shard, rows: await shard.rows() };
      const { tasks, ...counts } = await tasksFor(pipeline, plan, stretch, open.rows);
      const gone: string[] = [];
      for (const key of open.rows.keys()) {
        if (stretch.listed.has(key) || !key.startsWith(plan.prefix) || !isWithin(key, stretch)) continue;
        if (isUnder(stretch.unlisted, key)) continue;
        if (listing.isOld || isLongName(pipeline.store, key)) tasks.push({ key, why: "orphan" });
        else gone.push(key);
      }
      const unlisted = stretch.unlisted.slice(told);
      told += unlisted.length;
      yield { ...counts, tasks, gone, sets: setsIn(pipeline, stretch, gone), unlisted, upTo };
    }
  } finally {
    strays.warn(pipeline.log);
  }
}

function setsIn({ policy }: Pipeline, { objects, judged }: Stretch, gone: readonly string[]): string[] {
  const folders = new Set(policy.hasDatasets ? [...objects.keys(), ...gone].filter(isSubmission).map(folderOf) : []);
  return [...new Set([...[...folders].filter((folder) => policy.datasetIn(folder)), ...judged])];
}

async function tasksFor(
  { store, policy }: Pipeline,
  plan: Plan,
  stretch: Stretch,
  rows: ReadonlyMap<string, Row>,
): Promise<Pick<Page, "listed" | "current" | "leftOut"> & { tasks: Task[] }> {
  const tasks: Task[] = [];
  const neighbours = neighboursIn(stretch, store);
  const current = noCounts();
  const leftOut: Entry[] = [];
  let listed = 0;
  let baseline: Promise<boolean> | undefined;
  async function hasLapsed({ acceptedUntil = Number.POSITIVE_INFINITY }: Row): Promise<boolean> {
    baseline ??= hasBaseline(store);
    return acceptedUntil <= Date.now() || !(await baseline);
  }
  for (const [key, shown] of stretch.listed) {
    if (!shown.file) {
      if (!isUnder(stretch.unlisted, key)) tasks.push({ key, why: "orphan" });
      continue;
    }
    listed += 1;
    const row = rows.get(key);
    const archived = shown.file.archived || undefined;
    const isCurrent =
      row !== undefined &&
      areSame(row.stamps, stampsIn(store, shown)) &&
      !checkDue(policy, plan, row, shown.file) &&
      !(row.accepted && (await hasLapsed(row))) &&
      // A companion that cannot be looked at is for the task to report.
      !(
        row.companions &&
        !archived &&
        (await haveCompanionsChanged(neighbours, key, row.companions).catch(() => true))
      );
    if (!isCurrent) {
      tasks.push({ key, why: "doubt", last: row && lastVerdictOf(row), archived, isRestored: shown.file.isRestored });
      continue;
    }
    current[row.status] += 1;
    if (isLeftOut(policy, plan, row, shown.file)) leftOut.push(shown.file);
  }
  return { listed, tasks, current, leftOut };
}

/** Answers from the listing where it can, and asks the store once for any other key. */
function neighboursIn(stretch: Stretch, store: Store): Pick<Store, "head"> {
  const asked = new Map<string, Promise<Entry | undefined>>();
  return {
    async head(key) {
      if (stretch.objects.has(key)) return stretch.objects.get(key);
      if (!asked.has(key)) asked.set(key, store.head(key));
      return asked.get(key);
    },
  };
}

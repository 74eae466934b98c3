import { inParallel, limiter } from "../../util/async.ts";
import type { Pipeline } from "../context.ts";
import type { RowChange } from "../index/row.ts";
import { MOST_ROWS, updateIndex } from "../index/shards.ts";
import { errorFacts } from "../log.ts";
import { settleSet } from "../sets/settle-set.ts";
import type { Outcome } from "../settle.ts";
import type { Listing } from "./listing.ts";
import { longNamePages } from "./long-names.ts";
import {
  countOutcome,
  countPage,
  countUnlisted,
  noProgress,
  type Progress,
  type Report,
  writeReport,
} from "./report.ts";
import { revalidate, rowChangesOf } from "./revalidate.ts";
import { type Page, scan } from "./scan.ts";
import type { Plan, Task } from "./staleness.ts";
import { tidy } from "./tidy.ts";

interface SweepOptions {
  /** How many files are checked at once. */
  readonly width: number;
  /** In place of the store's own. */
  readonly listing?: Listing | undefined;
  /** Finds all the tasks before it does any, so that their number is known. Memory then grows with it. */
  readonly countsFirst?: boolean;
  /** In place of `revalidate`. */
  perform?(task: Task): Promise<Outcome>;
  /** Settles a data set, once all the files have their verdicts. */
  performSet?(folder: string): Promise<unknown>;
  onProgress?(progress: Progress, done: number, queued: number): void;
}

/** A whole sweep in this process. What cannot be listed or recorded is counted, and stops nothing else. */
export async function runSweep(pipeline: Pipeline, plan: Plan, options: SweepOptions): Promise<Report> {
  const { width, listing, countsFirst, perform = (task) => revalidate(pipeline, plan, task), onProgress } = options;
  const { performSet = (folder) => settleSet(pipeline, folder) } = options;
  const { store, log } = pipeline;
  const folders = new Set<string>();
  const progress = noProgress();
  let [done, queued] = [0, 0];

  const changes: RowChange[] = [];
  const inTurn = limiter(1);
  const withoutIndex = (error: unknown) =>
    log("warn", "The index could not be written, so the next sweep reads more sidecars.", errorFacts(error));
  async function note(more: readonly RowChange[], least = MOST_ROWS / 2): Promise<void> {
    changes.push(...more);
    if (changes.length < least) return;
    const batch = changes.splice(0);
    await inTurn(() => updateIndex(store, batch)).catch(withoutIndex);
  }

  async function* tasksOf(pages: AsyncIterable<Page>): AsyncGenerator<Task> {
    const held: (readonly Task[])[] = [];
    for await (const page of pages) {
      const { tasks, gone, sets = [], unlisted } = page;
      for (const folder of sets) folders.add(folder);
      countPage(progress, page);
      queued += tasks.length;
      for (const part of unlisted) {
        countUnlisted(progress, part);
        log("error", "Part of the archive could not be listed, and was not checked.", { ...part });
      }
      onProgress?.(progress, done, queued);
      await note(gone.map((key) => [key, null]));
      if (countsFirst) held.push(tasks);
      else yield* tasks;
    }
    for (const tasks of held) yield* tasks;
  }
  async function work(task: Task): Promise<void> {
    try {
      const outcome = await perform(task);
      countOutcome(progress, task, outcome);
      await note(rowChangesOf(task.key, outcome));
    } catch (error) {
      progress.errors += 1;
      countOutcome(progress, task, { kind: "nothing" });
      log("error", "A file's sidecars could not be read or written.", { key: task.key, ...errorFacts(error) });
    }
    onProgress?.(progress, ++done, queued);
  }

  await tidy(store, plan).catch(withoutIndex);
  try {
    await inParallel(tasksOf(scan(pipeline, plan, listing)), width, work);
    await inParallel(tasksOf(longNamePages(pipeline, plan)), width, work);
  } finally {
    await note([], 0);
  }
  await inParallel(folders, Math.ceil(width / 4), (folder) =>
    performSet(folder).catch((error: unknown) => {
      progress.errors += 1;
      log("error", "A data set could not be judged.", { key: folder, ...errorFacts(error) });
    }),
  );
  return writeReport(pipeline, plan, progress, progress.errors === 0);
}

import { inParallel } from "../../util/async.ts";
import { messageOf } from "../../util/errors.ts";
import type { Pipeline } from "../context.ts";
import type { Outcome } from "../settle.ts";
import { listingPages, type Page, reminderPages } from "./listing.ts";
import { count, noProgress, type Progress, type Report, writeReport } from "./report.ts";
import { revalidate } from "./revalidate.ts";
import type { Plan, Task } from "./staleness.ts";

export interface SweepOptions {
  /** How many files are checked at once. */
  readonly width: number;
  /** In place of the store's own listing. */
  readonly pages?: AsyncIterable<Page> | undefined;
  /** In place of `revalidate`. */
  perform?(task: Task): Promise<Outcome>;
  onProgress?(progress: Progress, done: number, queued: number): void;
}

/** A whole sweep in this process. A file that cannot be recorded is counted, and stops no other. */
export async function runSweep(pipeline: Pipeline, plan: Plan, options: SweepOptions): Promise<Report> {
  const {
    width,
    pages = listingPages(pipeline, plan),
    perform = (task) => revalidate(pipeline, plan, task),
    onProgress,
  } = options;
  const progress = noProgress();
  let [done, queued] = [0, 0];

  async function* tasksOf(source: AsyncIterable<Page>): AsyncGenerator<Task> {
    for await (const { listed, tasks } of source) {
      progress.totals.listed += listed;
      queued += tasks.length;
      onProgress?.(progress, done, queued);
      yield* tasks;
    }
  }
  async function work(task: Task): Promise<void> {
    try {
      count(progress, task.key, await perform(task));
    } catch (error) {
      progress.errors += 1;
      pipeline.log("error", "A file's sidecars could not be read or written.", {
        key: task.key,
        error: messageOf(error),
      });
    }
    onProgress?.(progress, ++done, queued);
  }

  await inParallel(tasksOf(pages), width, work);
  await inParallel(tasksOf(reminderPages(pipeline, plan)), width, work);
  return writeReport(pipeline, plan, progress, progress.errors === 0);
}

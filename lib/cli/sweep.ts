import type { Pipeline } from "../pipeline/context.ts";
import { inventoryPages } from "../pipeline/sweep/inventory.ts";
import { listingPages, type Page } from "../pipeline/sweep/listing.ts";
import { runSweep } from "../pipeline/sweep/run.ts";
import { type Plan, planSweep, type Task } from "../pipeline/sweep/staleness.ts";
import { paintFor } from "../report/paint.ts";
import { changesText } from "../report/text.ts";
import { messageOf, UsageError } from "../util/errors.ts";
import { grouped, plural } from "../util/words.ts";
import { EXIT } from "./exit.ts";
import { archivePolicy, openStore, pipelineOver, textLog } from "./open-store.ts";
import { depthOption, parseOptions } from "./options.ts";
import { ProgressBar } from "./progress.ts";

const AT_ONCE = { bucket: 12, folder: 4 };

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("sweep", args, {
    policy: { type: "string" },
    all: { type: "boolean" },
    depth: { type: "string" },
    inventory: { type: "string" },
    "tag-status": { type: "boolean" },
  });
  const [target, extra] = positionals;
  if (target === undefined || extra !== undefined) throw new UsageError("Name one folder, or one s3:// prefix.");
  if ((values.inventory || values["tag-status"]) && !target.startsWith("s3://"))
    throw new UsageError("--inventory and --tag-status are for a bucket, not a folder.");
  const depth = depthOption(values.depth);

  let state = { share: 0, text: "listing" };
  const bar = new ProgressBar(() => state);
  const log = textLog((line) => bar.print(process.stderr, line));
  const policy = await archivePolicy(values.policy, target, log);
  const { store, prefix, bucket } = await openStore(target, log, values["tag-status"]);
  const pipeline = pipelineOver(store, policy, log);
  try {
    const inventory = values.inventory && bucket ? await inventoryOf(values.inventory, bucket) : undefined;
    const plan = await planSweep(pipeline, { prefix, all: values.all, depth });
    const pages = inventory?.(pipeline, plan) ?? listingPages(pipeline, plan);
    await pipeline.outbox.resume();
    const report = await runSweep(pipeline, plan, {
      width: bucket ? AT_ONCE.bucket : AT_ONCE.folder,
      pages: process.stderr.isTTY ? asOne(pages) : pages,
      onProgress({ totals }, done, queued) {
        state = {
          share: done / queued,
          text: `${grouped(totals.checked)} checked, of ${plural(totals.listed, "file")} listed`,
        };
        bar.tick();
      },
    });
    await pipeline.outbox.drain();
    bar.close();
    const { waiting } = pipeline.outbox;
    if (waiting > 0)
      log("warn", `Not yet delivered: ${plural(waiting, "webhook")}. The next sweep, or \`serve\`, goes on trying.`);
    process.stdout.write(`${changesText(report, paintFor(process.stdout))}${JSON.stringify(report.totals)}\n`);
    return report.complete ? EXIT.ok : EXIT.unchecked;
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new Error(`The sweep of ${target} could not be completed: ${messageOf(error)}`);
  } finally {
    bar.close();
    pipeline.outbox.close();
  }
}

/** A bar needs its total first. */
async function* asOne(pages: AsyncIterable<Page>): AsyncGenerator<Page> {
  const whole = { listed: 0, tasks: [] as Task[] };
  for await (const { listed, tasks } of pages) {
    whole.listed += listed;
    for (const task of tasks) whole.tasks.push(task);
  }
  yield whole;
}

async function inventoryOf(
  uri: string,
  bucket: string,
): Promise<(pipeline: Pipeline, plan: Plan) => AsyncGenerator<Page>> {
  const { store, parts } = await (await import("../aws/inventory.ts")).openInventory(uri, bucket);
  return async function* (pipeline, plan) {
    for (const part of parts) yield* inventoryPages(pipeline, plan, store, part);
  };
}

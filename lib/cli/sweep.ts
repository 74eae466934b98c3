import type { Verdict } from "../engine/schemas.ts";
import type { Pipeline } from "../pipeline/context.ts";
import { settleSet } from "../pipeline/sets/settle-set.ts";
import type { Store } from "../pipeline/store.ts";
import type { Listing } from "../pipeline/sweep/listing.ts";
import { Preview } from "../pipeline/sweep/preview.ts";
import { removeParts } from "../pipeline/sweep/report-parts.ts";
import { runSweep } from "../pipeline/sweep/run.ts";
import { inventoryListing, type SortedPage, sortPart } from "../pipeline/sweep/sorted-inventory.ts";
import { type Plan, planSweep } from "../pipeline/sweep/staleness.ts";
import { paintFor } from "../report/paint.ts";
import { leftOutOf } from "../report/phrases.ts";
import { previewText } from "../report/preview-text.ts";
import { changesText, setOutcomeText } from "../report/text.ts";
import { messageOf, UsageError } from "../util/errors.ts";
import { grouped, plural } from "../util/words.ts";
import { EXIT } from "./exit.ts";
import { ARCHIVE_OPTIONS, deliverAll, openArchive, pipelineOver, widthOf } from "./open-store.ts";
import { depthOption, parseOptions } from "./options.ts";
import { ProgressBar } from "./progress.ts";
import { textLog } from "./text-log.ts";
import { assertFolderOrBucket } from "./url-mistake.ts";

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("sweep", args, {
    ...ARCHIVE_OPTIONS,
    verbose: { type: "boolean" },
    "dry-run": { type: "boolean" },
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
  const log = textLog((line) => bar.print(process.stderr, line), values.verbose);
  assertFolderOrBucket(target, "sweep");
  const archive = await openArchive(target, { ...values, use: values["dry-run"] ? "read" : undefined }, log);
  const { prefix, bucket } = archive;
  const real = pipelineOver(archive, log);
  const preview = values["dry-run"] ? new Preview(real) : undefined;
  const pipeline = preview?.pipeline ?? real;
  const { store } = pipeline;
  const paint = paintFor(process.stdout);
  try {
    const plan = planSweep({ prefix, all: values.all, depth });
    const listing =
      values.inventory && bucket
        ? await sortedInventory(await inventoryAt(values.inventory, bucket, values["requester-pays"]), store, plan)
        : undefined;
    if (!preview) await real.outbox.resume();
    const sets: string[] = [];
    const report = await runSweep(pipeline, plan, {
      width: widthOf(archive),
      ...(preview && { perform: (task) => preview.perform(plan, task) }),
      listing,
      countsFirst: process.stderr.isTTY,
      async performSet(folder) {
        const verdict = await (preview ? preview.performSet(folder) : newSetVerdict(pipeline, folder));
        if (verdict) sets.push(setOutcomeText(verdict, paint));
      },
      onProgress({ totals }, done, queued) {
        state = {
          share: done / queued,
          text: `${grouped(totals.checked)} checked, of ${plural(totals.listed, "file")} listed`,
        };
        bar.tick();
      },
    });
    if (listing) await removeParts(store, plan);
    if (!preview) await deliverAll(real);
    bar.close();
    const leftOut = leftOutOf(report);
    if (leftOut) log("info", leftOut);
    const changes = preview ? previewText(preview, sets.join(""), paint) : changesText(report, paint) + sets.join("");
    process.stdout.write(`${changes}${JSON.stringify(report.totals)}\n`);
    return report.complete ? EXIT.ok : EXIT.unchecked;
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new Error(`The sweep of ${target} could not be completed: ${messageOf(error)}`, { cause: error });
  } finally {
    bar.close();
    real.outbox.close();
  }
}

async function newSetVerdict(pipeline: Pipeline, folder: string): Promise<Verdict | undefined> {
  const outcome = await settleSet(pipeline, folder);
  return outcome.kind === "judged" ? outcome.verdict : undefined;
}

async function inventoryAt(uri: string, bucket: string, requesterPays: boolean | undefined) {
  return (await import("../aws/inventory.ts")).openInventory(uri, bucket, { requesterPays });
}

async function sortedInventory(
  { store: source, parts }: Awaited<ReturnType<typeof inventoryAt>>,
  store: Store,
  plan: Plan,
): Promise<Listing> {
  const pages: SortedPage[][] = [];
  for (const part of parts) pages.push(await sortPart(store, plan, source, part));
  return inventoryListing(store, pages.flat());
}

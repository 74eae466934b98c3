import { once } from "node:events";
import { STATUSES } from "../engine/statuses.ts";
import { loadPolicy } from "../local/policy-file.ts";
import { isFolder } from "../local/walk.ts";
import { type Filter, matcherOf, narrowed, ruleMatcher } from "../pipeline/archive/filter.ts";
import type { Source } from "../pipeline/archive/item.ts";
import { archiveSource } from "../pipeline/archive/source.ts";
import type { Log } from "../pipeline/context.ts";
import type { Policy } from "../policy/policy.ts";
import { exported, REPORT_FORMATS, type ReportFormat } from "../report/export.ts";
import { paintFor } from "../report/paint.ts";
import { messageOf, UsageError } from "../util/errors.ts";
import { listed } from "../util/words.ts";
import { EXIT } from "./exit.ts";
import { assertCollections, assertRules, prefixWithin } from "./filters.ts";
import { ARCHIVE_OPTIONS, openArchive, silentPipeline } from "./open-store.ts";
import { choice, parseOptions } from "./options.ts";
import { savedSource } from "./saved-verdicts.ts";
import { textLog } from "./text-log.ts";
import { assertFolderOrBucket } from "./url-mistake.ts";

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("report", args, {
    format: { type: "string" },
    prefix: { type: "string" },
    collection: { type: "string", multiple: true },
    status: { type: "string", multiple: true },
    rule: { type: "string", multiple: true },
    ...ARCHIVE_OPTIONS,
    verbose: { type: "boolean" },
  });
  const [target, extra] = positionals;
  if (target === undefined || extra !== undefined)
    throw new UsageError("Name one folder, one s3:// prefix, or one file that `check --format jsonl` wrote.");
  const format = choice("--format", values.format, Object.keys(REPORT_FORMATS) as ReportFormat[]) ?? "text";
  const statuses = values.status
    ?.flatMap((text) => text.split(","))
    .flatMap((text) => choice("--status", text, STATUSES) ?? []);
  const log = textLog((line) => process.stderr.write(line), values.verbose);

  const { source, policy, prefix } = await open(target, values, log);
  if (format === "stac" && !source.store)
    throw new UsageError("STAC items are made from an archive's sidecars. The verdicts of `check` hold no times.");
  const filter = { prefix, collections: values.collection, statuses, rules: values.rule };
  assertCollections(policy, filter.collections);
  await assertRules(policy, filter.rules);

  const parts = exported(narrowed(source, matcherOf(policy, filter)), format, {
    policy,
    isRule: ruleMatcher(filter.rules),
    subject: subjectOf(target, { ...filter, prefix: values.prefix }),
    paint: paintFor(process.stdout),
    warn: (message) => log("info", message),
  });
  try {
    for await (const text of parts) if (!process.stdout.write(text)) await once(process.stdout, "drain");
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new Error(`The report on ${target} could not be completed: ${messageOf(error)}`, { cause: error });
  }
  for (const gap of source.gaps) log("error", "Part of the archive could not be read for the report.", { ...gap });
  return source.gaps.length > 0 ? EXIT.unchecked : EXIT.ok;
}

async function open(
  target: string,
  options: Parameters<typeof openArchive>[1] & { readonly prefix?: string | undefined },
  log: Log,
): Promise<{ source: Source; policy: Policy; prefix: string }> {
  assertFolderOrBucket(target, "report");
  if (!target.startsWith("s3://") && !isFolder(target))
    return { source: savedSource(target), policy: await loadPolicy(options.policy), prefix: options.prefix ?? "" };
  const archive = await openArchive(target, { ...options, use: "read" }, log);
  const prefix = prefixWithin(archive, options.prefix);
  return { source: archiveSource(silentPipeline(archive, log), prefix), policy: archive.policy, prefix };
}

/** A report that is sent on must say what it leaves out. */
function subjectOf(target: string, { prefix, collections = [], statuses = [], rules = [] }: Filter): string {
  const parts = [
    prefix && `under ${prefix}`,
    collections.length > 0 && `in ${listed(collections, "or")}`,
    statuses.length > 0 && `with the status ${listed(statuses, "or")}`,
    rules.length > 0 && `that break ${listed(rules, "or")}`,
  ].filter(Boolean);
  return parts.length > 0 ? `${target}: the files ${parts.join(", ")}` : target;
}

import { endOf, UNACCEPTABLE } from "../pipeline/baseline/apply.ts";
import { accept, revoke } from "../pipeline/baseline/change.ts";
import { listBaseline } from "../pipeline/baseline/list.ts";
import { baselineChangesText, baselineText } from "../report/baseline-text.ts";
import { paintFor } from "../report/paint.ts";
import { UsageError } from "../util/errors.ts";
import { grouped, quoted } from "../util/words.ts";
import { EXIT } from "./exit.ts";
import { assertRules, prefixWithin } from "./filters.ts";
import { ARCHIVE_OPTIONS, deliverAll, openArchive, pipelineOver, silentPipeline, widthOf } from "./open-store.ts";
import { parseOptions } from "./options.ts";
import { textLog } from "./text-log.ts";
import { assertFolderOrBucket } from "./url-mistake.ts";

const LONGEST_REASON = 500;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions("baseline", args, {
    reason: { type: "string" },
    until: { type: "string" },
    notify: { type: "boolean" },
    list: { type: "boolean" },
    revoke: { type: "boolean" },
    rule: { type: "string", multiple: true },
    prefix: { type: "string" },
    ...ARCHIVE_OPTIONS,
    "tag-status": { type: "boolean" },
    verbose: { type: "boolean" },
  });
  const [target, extra] = positionals;
  if (target === undefined || extra !== undefined) throw new UsageError("Name one folder, or one s3:// prefix.");
  if (values.list && values.revoke) throw new UsageError("Give --list or --revoke, not both.");
  if ((values.list || values.revoke) && (values.until !== undefined || values.reason !== undefined))
    throw new UsageError("--reason and --until are for accepting. --rule and --prefix narrow --list and --revoke.");
  const terms = values.list || values.revoke ? undefined : termsOf(values);
  const tells = !values.list && (values.revoke === true || values.notify === true);

  const log = textLog((line) => process.stderr.write(line), values.verbose);
  assertFolderOrBucket(target, "baseline");
  const archive = await openArchive(
    target,
    { ...values, use: values.list ? "read" : tells ? undefined : "write" },
    log,
  );
  // A rule that has left the policy may still have acceptances.
  if (terms) await assertRules(archive.policy, values.rule);
  const scope = { prefix: prefixWithin(archive, values.prefix), rules: values.rule, width: widthOf(archive) };
  if (values.list) {
    process.stdout.write(
      baselineText(await listBaseline(silentPipeline(archive, log), scope), paintFor(process.stdout)),
    );
    return EXIT.ok;
  }
  const hasEndpoints = archive.policy.subscribers.length > 0;
  if (tells && !hasEndpoints)
    log("warn", "Nobody is told, since no policy names an endpoint. The archive's policy is given with --policy.");

  const telling = tells ? pipelineOver(archive, log) : undefined;
  const pipeline = telling ?? silentPipeline(archive, log);
  try {
    // Under a policy that names no endpoint, what an earlier run left could only be given up.
    if (hasEndpoints) await telling?.outbox.resume();
    const changes = await (terms ? accept(pipeline, scope, terms) : revoke(pipeline, scope));
    if (telling) await deliverAll(telling);
    const { files, findings, changed } = changes;
    process.stdout.write(baselineChangesText(terms ? "Accepted" : "Revoked", changes));
    process.stdout.write(`${JSON.stringify({ files, findings, changed })}\n`);
    return changes.errors > 0 ? EXIT.unchecked : EXIT.ok;
  } finally {
    telling?.outbox.close();
  }
}

function termsOf(options: { reason?: string | undefined; until?: string | undefined; rule?: string[] | undefined }) {
  const reason = options.reason?.trim();
  if (!reason) throw new UsageError("Say why the faults are accepted, with --reason TEXT. Or give --list or --revoke.");
  if (reason.length > LONGEST_REASON)
    throw new UsageError(`--reason goes into every verdict, and may have ${grouped(LONGEST_REASON)} characters.`);
  if (options.rule?.includes(UNACCEPTABLE))
    throw new UsageError(`${UNACCEPTABLE} cannot be accepted. Restore the file, or upload it anew.`);
  return { reason, at: new Date().toISOString(), until: options.until === undefined ? null : untilOf(options.until) };
}

/** A date as it is, and an instant in UTC. */
function untilOf(text: string): string {
  const [, date, clock, zone] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  const instant = new Date(`${date}T${clock ?? "00:00"}${zone ?? "Z"}`);
  // Date takes 30 February for a day in March.
  if (Number.isNaN(instant.getTime()) || !new Date(`${date}`).toISOString().startsWith(`${date}`))
    throw new UsageError(
      `--until must be a date such as 2027-06-30, or an instant such as 2027-06-30T12:00Z, not ${quoted(text)}.`,
    );
  const until = clock ? instant.toISOString() : (date as string);
  if (endOf({ until }) <= Date.now())
    throw new UsageError(`--until ${text} is in the past, so nothing would be accepted.`);
  return until;
}

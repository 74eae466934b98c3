// Brings the verdict on a folder's data set into line with the files that it holds now. Like `settle`, it may be repeated.
import { ObjectChanged } from "../../bytes/errors.ts";
import { judgeSet, setRulesetOf } from "../../dataset/judge.ts";
import { DATASET, type SetSettings } from "../../dataset/settings.ts";
import type { Verdict } from "../../engine/schemas.ts";
import { digest } from "../../util/digest.ts";
import type { Pipeline } from "../context.ts";
import { isOwnRecord } from "../keys.ts";
import { wasInterrupted } from "../provisional.ts";
import { Sidecars } from "../sidecars.ts";
import { Conflict } from "../store.ts";
import { announce } from "../webhooks/delivery.ts";
import { setDeliveriesFor } from "../webhooks/notice.ts";
import { type Folder, listFolder, stampFolder } from "./folder.ts";
import { Gathering } from "./gathering.ts";
import { readRecord, removeRecords, type SetRecord, writeRecord } from "./records.ts";

const MOST_ROUNDS = 8;

interface SetTrigger {
  /** Whether to wait until nothing in the folder has changed for the policy's `quiet`. */
  readonly waitsForQuiet?: boolean;
  /** Whether to wait for a file that has no verdict. Otherwise it counts as unchecked. */
  readonly waitsForVerdicts?: boolean;
  readonly deadline?: number | undefined;
}

export type SetOutcome =
  /** `verdict` is given if it was written. */
  | { readonly kind: "judged"; readonly record: SetRecord; readonly verdict?: Verdict }
  | { readonly kind: "removed" | "absent" }
  /** It is to be called again after so long. */
  | { readonly kind: "early"; readonly waitMs: number }
  /** A file awaits its verdict. */
  | { readonly kind: "pending" };

export async function settleSet(pipeline: Pipeline, folder: string, trigger: SetTrigger = {}): Promise<SetOutcome> {
  const { store, policy } = pipeline;
  if (isOwnRecord(folder) || store.hides(folder + DATASET)) return { kind: "absent" };
  const settings = policy.datasetIn(folder);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const listing = await listFolder(pipeline, folder);
    const isSet = settings && [...listing.files.values()].some(({ role }) => role !== "ignored");
    const outcome = await (isSet
      ? judged(pipeline, folder, listing, settings, trigger)
      : removed(pipeline, folder, listing)
    ).catch(unlessOvertaken);
    if (outcome) return outcome;
  }
  if (trigger.waitsForQuiet) return { kind: "early", waitMs: settings?.quietMs ?? 0 };
  throw new Error(`The folder changed during each of ${MOST_ROUNDS} attempts to record the verdict on its data set.`);
}

function unlessOvertaken(error: unknown): undefined {
  if (!(error instanceof Conflict || error instanceof ObjectChanged)) throw error;
}

async function removed(pipeline: Pipeline, folder: string, listing: Folder): Promise<SetOutcome | undefined> {
  await removeRecords(pipeline.store, folder);
  const wasThere = listing.verdict !== undefined && (await (await Sidecars.ofSet(pipeline, folder)).remove());
  if (!wasThere) return { kind: "absent" };
  return (await isStill(pipeline, folder, [["", listing.stamp]])) ? { kind: "removed" } : undefined;
}

async function isStill(pipeline: Pipeline, folder: string, stamps: SetRecord["stamps"]): Promise<boolean> {
  for (const [path, stamp] of stamps) {
    const listing = await stampFolder(pipeline, folder + path).catch(() => undefined);
    if ((listing?.stamp ?? -1) !== stamp) return false;
  }
  return true;
}

/** Undefined if the folder changed meanwhile. */
async function judged(
  pipeline: Pipeline,
  folder: string,
  listing: Folder,
  settings: SetSettings,
  { waitsForQuiet = false, waitsForVerdicts = false, deadline }: SetTrigger,
): Promise<SetOutcome | undefined> {
  const { store } = pipeline;
  const [last, ruleset] = [await readRecord(store, folder), setRulesetOf(settings)];
  const isCurrent =
    last?.isComplete &&
    last.ruleset === ruleset &&
    listing.verdict !== undefined &&
    last.verdict === listing.verdict &&
    last.stamps[0]?.[1] === listing.stamp &&
    (await isStill(pipeline, folder, last.stamps.slice(1)));
  if (last && isCurrent) return { kind: "judged", record: last };
  const waitMs = Math.min(settings.quietMs, listing.modified + settings.quietMs - Date.now());
  if (waitsForQuiet && waitMs > 0 && listing.modified <= Date.now()) return { kind: "early", waitMs };

  const sidecars = await Sidecars.ofSet(pipeline, folder);
  const result = await verdictOn(pipeline, folder, listing, settings, { waitsForVerdicts, deadline });
  if ("kind" in result) return result;
  const { verdict, stamps, isComplete } = result;
  if (!(await isStill(pipeline, folder, stamps))) return undefined;

  const isWritten = await record(pipeline, sidecars, verdict, last);
  const { status, files, checkedAt } = isWritten ? verdict : (sidecars.verdict as Verdict);
  const facts = { status, files, checkedAt, isComplete, outcome: outcomeOf(verdict), verdict: sidecars.etags.verdict };
  const next: SetRecord = { schemaVersion: 1, folder, stamps, ruleset, ...facts };
  if (JSON.stringify(next) !== JSON.stringify(last)) await writeRecord(store, next);
  // Whoever handled a change that came meanwhile may have finished first, and been overwritten.
  if (isWritten && !(await isStill(pipeline, folder, stamps))) return undefined;
  return { kind: "judged", record: next, ...(isWritten && { verdict }) };
}

/** Apart from `judged`, so that the members are let go before the folder is listed again. */
async function verdictOn(
  pipeline: Pipeline,
  folder: string,
  listing: Folder,
  settings: SetSettings,
  { waitsForVerdicts = false, deadline }: SetTrigger,
): Promise<SetOutcome | ({ readonly verdict: Verdict } & Pick<SetRecord, "stamps" | "isComplete">)> {
  const { store, formats } = pipeline;
  const gathering = new Gathering(pipeline, folder, listing, settings, deadline);
  const set = await gathering.gather(waitsForVerdicts);
  if (gathering.isUnfinished) return { kind: "early", waitMs: 0 };
  if (gathering.isPending && waitsForVerdicts) return { kind: "pending" };
  const object = {
    uri: store.uriOf(folder + DATASET).slice(0, -DATASET.length),
    size: set.members.reduce((sum, { size }) => sum + size, 0),
    etag: listing.uploads.toString(16),
    versionId: null,
  };
  const verdict = await judgeSet(set, { key: folder + DATASET, object, formats });
  return { verdict, stamps: await gathering.stamps(), isComplete: !gathering.isPending && !wasInterrupted(verdict) };
}

/** Which uploads the set has, and what they come to. */
function outcomeOf({ object, status, findings }: Verdict): string {
  const faults = findings.filter(({ severity }) => severity !== "info");
  return digest([
    object.etag,
    status,
    faults.map(({ rule, severity, where, count }) => [rule, severity, where, count]),
  ]);
}

/** Says whether the verdict was written. */
async function record(
  { store, outbox, policy }: Pipeline,
  sidecars: Sidecars,
  verdict: Verdict,
  last: SetRecord | undefined,
): Promise<boolean> {
  const stored =
    sidecars.verdict?.kind === "dataset" && sidecars.verdict.key === verdict.key ? sidecars.verdict : undefined;
  const gist = ({ checkedAt, ...rest }: Verdict) => JSON.stringify(rest);
  if (stored && gist(stored) === gist(verdict)) return false;

  const told =
    stored && !(last && last.checkedAt > stored.checkedAt) ? { ...stored, outcome: outcomeOf(stored) } : last;
  const notice = {
    verdict,
    previous: told,
    outcome: outcomeOf(verdict),
    verdictUri: store.uriOf(sidecars.keys.verdict),
  };
  const subscribers = told?.outcome === notice.outcome ? [] : policy.subscribersFor(verdict.key as string);
  // A submitter's file named _dataset had its sidecars here before there were data sets.
  await sidecars.writeMetadata(undefined);
  await announce(outbox, setDeliveriesFor(notice, subscribers), () => sidecars.writeVerdict(verdict));
  return true;
}

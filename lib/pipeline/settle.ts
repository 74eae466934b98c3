import type { Inspection } from "../engine/inspect.ts";
import { rulesetOf } from "../engine/ruleset.ts";
import type { Status, Verdict } from "../engine/schemas.ts";
import { announcementOf, writeAnnounced } from "./announcement.ts";
import { underBaseline } from "./baseline/lookup.ts";
import { type CheckOptions, checkFile } from "./check-file.ts";
import { untilAfter } from "./clock.ts";
import type { Pipeline } from "./context.ts";
import { rememberDeepFaults } from "./deep-faults.ts";
import { type Row, rowOf, stampsOf } from "./index/row.ts";
import { isSubmission } from "./keys.ts";
import { wasInterrupted } from "./provisional.ts";
import type { Sidecars } from "./sidecars.ts";
import { fileAt, readState, type State } from "./state.ts";
import { Conflict, type Entry, type Store } from "./store.ts";

const MOST_ROUNDS = 8;

interface Trigger extends CheckOptions {
  /** A sweep renews a complete verdict even if it is the same, so that its time shows when the file was last checked. */
  readonly cause: "event" | "sweep";
  /** A verdict that is believed is not checked again, but only brought under the baseline as it is now. */
  readonly keepsCheck?: boolean | undefined;
  /** Sees each verdict before it is written. If it answers false, nothing is. */
  accepts?(verdict: Verdict): boolean | Promise<boolean>;
}

/** `row` is of the sidecars as they are left. */
export type Outcome =
  /** `verdict` is that of this check. An interrupted one is not written over a complete one on the same bytes. */
  | {
      readonly kind: "checked";
      readonly row: Row;
      readonly verdict: Verdict;
      readonly changedFrom?: Status | undefined;
    }
  /** The verdict was found to hold, so the file was not checked. `leftOut` is the storage class that kept it from a deep check. */
  | { readonly kind: "current"; readonly row: Row; readonly leftOut?: string | undefined }
  /** There is no file, and now no sidecar either. */
  | { readonly kind: "removed" | "absent" }
  | { readonly kind: "nothing" };

/**
 * Brings a key's sidecars into line with what the store holds now. Uploads, deletions and sweeps all come here: an
 * event only says where to look, so it may come twice, late or out of order, and any step may be repeated. `first` is
 * the state, if the caller has just read it.
 */
export async function settle(pipeline: Pipeline, key: string, trigger: Trigger, first?: State): Promise<Outcome> {
  const { store } = pipeline;
  if (!isSubmission(key) || store.hides(key)) return { kind: "absent" };

  let known: { file: Entry; inspection: Inspection } | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const state = round === 0 && first ? first : await readState(pipeline, key, trigger.last);
    const { file, sidecars } = state;
    let outcome: Outcome | undefined;
    if (!file) outcome = { kind: (await sidecars.remove()) ? "removed" : "absent" };
    else if (trigger.keepsCheck && state.believed)
      outcome = await rebase(pipeline, file, sidecars, state.believed, trigger).catch(unlessConflict);
    else {
      // From then on a change to the file shows in its time, and its verdict is later than it.
      await untilAfter(store, file.modified);
      if (!known || !isSame(known.file, file))
        known = { file, inspection: await checkFile(pipeline, file, sidecars.verdict, trigger) };
      const { verdict } = known.inspection;
      if ((await trigger.accepts?.(verdict)) === false) return { kind: "nothing" };
      if (verdict.object.etag !== file.etag) known = undefined;
      else if (isSame(await fileAt(pipeline, key), file))
        outcome = await record(pipeline, file, state, known.inspection, trigger).catch(unlessConflict);
    }
    // Whoever handled a change that came meanwhile may have finished first, and been overwritten or undone.
    if (outcome && isSame(await fileAt(pipeline, key), file)) return outcome;
  }
  throw new Error(`The file or its sidecars changed during each of ${MOST_ROUNDS} attempts to record its verdict.`);
}

/** The verdict is written last, since it marks the work as done: whatever a crash leaves undone is done again. */
async function record(
  pipeline: Pipeline,
  file: Entry,
  { sidecars, believed }: State,
  inspection: Inspection,
  trigger: Trigger,
): Promise<Outcome> {
  const { store, policy } = pipeline;
  const isInterrupted = wasInterrupted(inspection.verdict);
  /** The row remembers the attempts, since the verdict is not written again for them. */
  function retried(row: Row): Row {
    if (!believed || !isInterrupted) return row;
    const { retries, wasInterrupted, checkedAt } = believed.row;
    const last = inspection.verdict.checkedAt;
    const ruleset = rulesetOf(row.format, policy.settingsFor(file.key));
    return { ...row, retries: { since: retries?.since ?? (wasInterrupted ? checkedAt : last), last, ruleset } };
  }
  if (believed && isInterrupted && !wasInterrupted(believed.verdict)) {
    await store.tag?.(file, believed.verdict.status);
    return { kind: "checked", verdict: inspection.verdict, row: retried(believed.row) };
  }

  await rememberDeepFaults(store, file, inspection);
  const metadata =
    inspection.metadata ?? (isInterrupted ? sidecars.metadataAbout(inspection.verdict.object) : undefined);
  const weighed = await underBaseline(store, file, inspection.verdict, mayHaveMoved(store, file, sidecars, trigger));
  const verdict = { ...weighed, metadataSha256: await sidecars.writeMetadata(metadata) };
  const rowWith = (written: Verdict) =>
    rowOf(file, stampsOf(store, file, sidecars.etags), written, verdict.metadataSha256 === null ? null : metadata);
  await store.tag?.(file, verdict.status);

  const announcement = announcementOf(store, { file, sidecars, verdict }, trigger);
  const { type, previous } = announcement;
  if ((trigger.cause === "event" || isInterrupted) && !type && believed && saysTheSame(believed.verdict, verdict))
    return { kind: "checked", verdict, row: retried(rowWith(believed.verdict)) };
  await writeAnnounced(pipeline, { file, sidecars, verdict }, announcement);
  return { kind: "checked", verdict, changedFrom: changeFrom(previous, verdict), row: retried(rowWith(verdict)) };
}

/** Writes a verdict again if the baseline has changed what it comes to. */
async function rebase(
  pipeline: Pipeline,
  file: Entry,
  sidecars: Sidecars,
  believed: NonNullable<State["believed"]>,
  trigger: Trigger,
): Promise<Outcome> {
  const { store } = pipeline;
  const weighed = await underBaseline(store, file, believed.verdict);
  if (weighed.validator.ruleset === believed.verdict.validator.ruleset) return { kind: "current", row: believed.row };
  // Of two verdicts on one file, the later time tells which counts.
  const checkedAt = new Date(Math.max(Date.now(), Date.parse(weighed.checkedAt) + 1)).toISOString();
  const judged = { file, sidecars, verdict: { ...weighed, checkedAt } };
  const { verdict } = judged;
  await store.tag?.(file, verdict.status);
  const announcement = announcementOf(store, judged, trigger);
  await writeAnnounced(pipeline, judged, announcement);
  const row = rowOf(file, stampsOf(store, file, sidecars.etags), verdict, sidecars.metadata());
  return { kind: "checked", verdict, changedFrom: changeFrom(announcement.previous, verdict), row };
}

/** False for bytes that have been judged under this key before, with nothing accepted. */
function mayHaveMoved(store: Store, file: Entry, { verdict }: Sidecars, { last }: Trigger): boolean {
  if (verdict?.findings.some(({ accepted }) => accepted)) return true;
  const etag = verdict?.key === file.key ? verdict.object.etag : last?.etag;
  return !etag || !store.isSameUpload(etag, file.etag);
}

function changeFrom(previous: Pick<Verdict, "status"> | undefined, { status }: Verdict): Status | undefined {
  return previous?.status === status ? undefined : previous?.status;
}

function isSame(one: Entry | undefined, other: Entry | undefined): boolean {
  const parts = ["etag", "modified", "versionId", "inode"] as const;
  return parts.every((part) => one?.[part] === other?.[part]);
}

function saysTheSame(one: Verdict, other: Verdict): boolean {
  // How far a check gets before it is cut short, and the store's words, differ from one attempt to the next.
  const gist = ({ checkedAt, io, ...rest }: Verdict) =>
    JSON.stringify(wasInterrupted(rest) ? { ...rest, reason: rest.reason?.code, skipped: undefined } : rest);
  return gist(one) === gist(other);
}

function unlessConflict(error: unknown): undefined {
  if (!(error instanceof Conflict)) throw error;
}

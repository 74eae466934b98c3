import type { Inspection } from "../engine/inspect.ts";
import type { Status, Verdict } from "../engine/schemas.ts";
import type { Pipeline } from "./context.ts";
import { type Examination, examine } from "./examine.ts";
import { isSubmission } from "./keys.ts";
import { isProvisional, remind, wasInterrupted } from "./reminders.ts";
import { untilAfter } from "./ruleset.ts";
import { isAbout, Sidecars } from "./sidecars.ts";
import { Conflict, type Entry } from "./store.ts";
import { deliveriesFor, type Notice } from "./webhooks/notice.ts";

const MOST_ROUNDS = 8;

export interface Occasion extends Examination {
  /** A sweep renews the verdict even if it is the same, so that the listing shows it as current. */
  readonly cause: "event" | "sweep";
  /** Sees each verdict before it is written. If it answers false, nothing is. */
  accepts?(verdict: Verdict): boolean | Promise<boolean>;
}

export type Outcome =
  /** `verdict` is that of this check. An interrupted one is not written over a complete one on the same bytes. */
  | { readonly kind: "checked"; readonly verdict: Verdict; readonly changedFrom?: Status | undefined }
  | { readonly kind: "removed" }
  | { readonly kind: "nothing" };

/**
 * Brings a key's sidecars into line with what the store holds now. Uploads, deletions and sweeps all come here: an
 * event only says where to look, so it may come twice, late or out of order, and any step may be repeated.
 */
export async function settle(pipeline: Pipeline, key: string, occasion: Occasion): Promise<Outcome> {
  const { store, policy } = pipeline;
  if (!isSubmission(key) || store.hides(key)) return { kind: "nothing" };
  const look = async () => (policy.ignores(key) ? undefined : store.head(key));

  let file = await look();
  let known: { file: Entry; inspection: Inspection } | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const sidecars = await Sidecars.read(pipeline, key);
    let outcome: Outcome | undefined;
    if (!file) outcome = { kind: (await sidecars.remove()) ? "removed" : "nothing" };
    else {
      if (!known || !isSame(known.file, file))
        known = { file, inspection: await examine(pipeline, file, sidecars.verdict, occasion) };
      const { verdict } = known.inspection;
      if ((await occasion.accepts?.(verdict)) === false) return { kind: "nothing" };
      await untilAfter(store, file.modified);
      if (verdict.object.etag !== file.etag) known = undefined;
      else if (isSame(await look(), file))
        outcome = await record(pipeline, file, sidecars, known.inspection, occasion).catch(unlessConflict);
    }
    // Whoever handled a change that came meanwhile may have finished first, and been overwritten or undone.
    const now = await look();
    if (outcome && isSame(now, file)) return outcome;
    file = now;
  }
  throw new Error(`The file or its sidecars changed during each of ${MOST_ROUNDS} attempts to record its verdict.`);
}

/** The verdict is written last, since it marks the work as done: whatever a crash leaves undone is done again. */
async function record(
  pipeline: Pipeline,
  file: Entry,
  sidecars: Sidecars,
  { verdict, metadata }: Inspection,
  { cause }: Occasion,
): Promise<Outcome> {
  const { store, outbox } = pipeline;
  const previous = sidecars.verdict;
  const isSameVersion = isAbout(previous, file, store);
  if (isSameVersion && wasInterrupted(verdict) && !wasInterrupted(previous)) {
    await store.tag?.(file, previous.status);
    return { kind: "checked", verdict };
  }

  await sidecars.writeMetadata(metadata, file);
  await store.tag?.(file, verdict.status);
  if (cause === "event" && sidecars.follow(file) && previous && saysTheSame(previous, verdict))
    return { kind: "checked", verdict };
  if (isProvisional(verdict)) await remind(store, file.key);

  const changedFrom = previous?.status === verdict.status ? undefined : previous?.status;
  const isUpload = cause === "event" ? !sidecars.follow(file) : !isSameVersion && !changedFrom;
  const type = isUpload ? "file.validated" : "file.status_changed";
  const notice: Notice = { type, file, verdict, previous, verdictUri: store.uriOf(sidecars.keys.verdict) };
  const held = await outbox.hold(
    isUpload || changedFrom ? deliveriesFor(notice, pipeline.policy.subscribersFor(file.key)) : [],
  );
  await sidecars.writeVerdict(verdict);
  await held.release();
  return { kind: "checked", verdict, changedFrom };
}

function isSame(one: Entry | undefined, other: Entry | undefined): boolean {
  return one?.etag === other?.etag && one?.modified === other?.modified && one?.versionId === other?.versionId;
}

function saysTheSame(one: Verdict, other: Verdict): boolean {
  const gist = ({ checkedAt, io, ...rest }: Verdict) => JSON.stringify(rest);
  return gist(one) === gist(other);
}

function unlessConflict(error: unknown): undefined {
  if (!(error instanceof Conflict)) throw error;
}

// Whether a new verdict is worth a webhook. Nobody is told while the bytes, the key and the status stay the same,
// and no error is new.
import type { Finding, Verdict } from "../engine/schemas.ts";
import type { Pipeline } from "./context.ts";
import type { LastVerdict } from "./index/row.ts";
import type { Sidecars } from "./sidecars.ts";
import { isSuperseded } from "./state.ts";
import type { Entry, Store } from "./store.ts";
import { announce } from "./webhooks/delivery.ts";
import { errorsIn, newErrorsIn } from "./webhooks/new-errors.ts";
import { deliveriesFor, type Notice } from "./webhooks/notice.ts";

interface Announcement {
  /** Undefined if there is nothing to tell. */
  readonly type: Notice["type"] | undefined;
  /** The last verdict under this key. */
  readonly previous: Notice["previous"];
  readonly newErrors?: Notice["newErrors"];
}

/** A file with its new verdict, and the sidecars that it has had so far. */
interface Judged {
  readonly file: Entry;
  readonly sidecars: Sidecars;
  readonly verdict: Verdict;
}

/** Writes the verdict, and sends the webhooks that it calls for. */
export async function writeAnnounced(
  { store, outbox, policy }: Pipeline,
  { file, sidecars, verdict }: Judged,
  { type, previous, newErrors }: Announcement,
): Promise<void> {
  const verdictUri = store.uriOf(sidecars.keys.verdict);
  const deliveries = type
    ? deliveriesFor({ type, file, verdict, previous, newErrors, verdictUri }, policy.subscribersFor(file.key))
    : [];
  await announce(outbox, deliveries, () => sidecars.writeVerdict(verdict));
}

export function announcementOf(
  store: Store,
  { file, sidecars, verdict }: Judged,
  { cause, last }: { cause: "event" | "sweep"; last?: LastVerdict | undefined },
): Announcement {
  const stored = sidecars.verdict && hasKey(sidecars.verdict, file, store) ? sidecars.verdict : undefined;
  if (!stored || (last && isSuperseded(stored, last))) {
    if (!last || !store.isSameUpload(last.etag, file.etag)) return { type: "file.validated", previous: last };
    if (last.status !== verdict.status) return { type: "file.status_changed", previous: last };
    // The index has the rules but not their places, and a row from an earlier release has neither.
    return ofNewErrors(
      errorsIn(verdict.findings).filter(({ rule }) => last.errorRules?.includes(rule) === false),
      last,
    );
  }

  const { object } = stored;
  const hasChanged = stored.status !== verdict.status;
  const isSameObject = object.uri === verdict.object.uri && object.etag === file.etag;
  const isUpload = isSameObject
    ? (file.versionId !== undefined && object.versionId !== file.versionId) ||
      (cause === "event" && sidecars.written <= file.modified)
    : !store.isSameUpload(object.etag ?? "", file.etag) || (!hasChanged && showOtherBytes(stored, verdict));
  if (isUpload && (cause === "event" || !hasChanged)) return { type: "file.validated", previous: stored };
  if (hasChanged) return { type: "file.status_changed", previous: stored };
  return ofNewErrors(newErrorsIn(verdict.findings, stored.findings), stored);
}

function ofNewErrors(newErrors: readonly Finding[], previous: Notice["previous"]): Announcement {
  return newErrors.length > 0 ? { type: "file.findings_changed", previous, newErrors } : { type: undefined, previous };
}

/** Whether a verdict was given under this key, in this archive or in the one that it is a copy of. */
function hasKey({ key, object }: Verdict, file: Entry, store: Store): boolean {
  if (key !== undefined) return key === file.key;
  // A verdict from before the field has only its URI, in which the root may have changed.
  const uri = store.uriOf(file.key);
  const isCopy = !object.uri.startsWith(store.uri) && object.uri.endsWith(uri.slice(store.uri.length - 1));
  return object.uri === uri || isCopy;
}

/** The same rules, as deep, find the same in the same bytes. If they do not, the file was swapped under its old time. */
function showOtherBytes(one: Verdict, other: Verdict): boolean {
  const isAlike = one.validator.ruleset === other.validator.ruleset && one.depth === other.depth;
  const isWhole = !one.reason && !other.reason;
  // The baseline can leave findings, and their fields, in another order.
  const textOf = ({ findings }: Verdict) =>
    JSON.stringify(findings.map((finding) => JSON.stringify(Object.entries(finding).sort())).sort());
  return isAlike && isWhole && textOf(one) !== textOf(other);
}

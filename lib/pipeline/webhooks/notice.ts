import type { Finding, Verdict } from "../../engine/schemas.ts";
import { severityCounts } from "../../engine/statuses.ts";
import type { Subscriber } from "../../policy/policy.ts";
import { wishFor } from "../../policy/subscribers.ts";
import { digest } from "../../util/digest.ts";
import type { Entry } from "../store.ts";
import { type Delivery, LARGEST_BODY } from "./delivery.ts";
import { entryOf } from "./digests/entry.ts";
import { linkTo } from "./link.ts";
import type { Webhook } from "./schema.ts";
import { slackMessage } from "./slack.ts";

const MOST_FINDINGS = 10;

export interface Notice {
  readonly type: Webhook["type"];
  readonly file: Entry;
  readonly verdict: Verdict;
  readonly previous: Pick<Verdict, "status" | "checkedAt"> | undefined;
  /** In `file.findings_changed`, those of the verdict's findings. */
  readonly newErrors?: readonly Finding[] | undefined;
  readonly verdictUri: string;
}

export function deliveriesFor(notice: Notice, subscribers: readonly Subscriber[]): Delivery[] {
  const { type, file, verdict, previous } = notice;
  // The verdict that is replaced tells a second change, as from pass to fail, from a repeat of the first.
  const outcome = [type, verdict.status, type !== "file.validated" && previous?.checkedAt];
  return deliveriesOf(notice, subscribers, [[verdict.object.uri, file.etag, file.versionId, file.modified], outcome]);
}

/** `outcome` is a digest of what the verdict on a data set tells. */
export function setDeliveriesFor(
  { outcome, ...notice }: Omit<Notice, "type" | "file"> & { readonly outcome: string },
  subscribers: readonly Subscriber[],
): Delivery[] {
  const { key = "", object } = notice.verdict;
  const identity = [object.uri, outcome, notice.previous?.checkedAt];
  return deliveriesOf(
    { ...notice, type: "dataset.validated", file: { key, etag: object.etag ?? "" } },
    subscribers,
    identity,
  );
}

type AnyNotice = Omit<Notice, "file"> & { readonly file: Pick<Entry, "key" | "etag"> };

/** `identity` is the same when the same work is done again. */
function deliveriesOf(notice: AnyNotice, subscribers: readonly Subscriber[], identity: readonly unknown[]): Delivery[] {
  const { type, file, verdict, previous } = notice;
  const { key, etag } = file;
  const { status, checkedAt, kind } = verdict;
  const replaces = type === "file.findings_changed" ? previous?.checkedAt : undefined;
  return subscribers.flatMap((subscriber): Delivery | [] => {
    const wish = wishFor(subscriber, type, status);
    if (!wish) return [];
    const { id, format } = subscriber;
    const [link, digestMs] = [linkTo(subscriber.link, key), kind === "dataset" ? undefined : wish.digestMs];
    const message = () => (format === "slack" ? slackMessage(webhookOf(notice, link)) : webhookOf(notice, link));
    return {
      schemaVersion: 1,
      id: `msg_${digest([id, ...identity])}`,
      key,
      subscriber: id,
      body: JSON.stringify(digestMs ? entryOf(verdict, { key, link, format }) : message()),
      digestMs,
      attempts: 0,
      notBefore: 0,
      awaits: { etag, status, checkedAt, kind, replaces },
    };
  });
}

function webhookOf(
  { type, file, verdict, previous, newErrors, verdictUri }: AnyNotice,
  link: string | undefined,
): Webhook {
  const { object, status, reason, format } = verdict;
  const findings = [...new Set([...(newErrors ?? []), ...verdict.findings])].slice(0, MOST_FINDINGS);
  const counts = severityCounts(verdict.findings);
  const data = {
    object,
    key: file.key,
    status,
    previousStatus: previous?.status ?? null,
    reason,
    format,
    counts,
    files: verdict.files,
    findings,
    newErrors: newErrors?.length,
    verdictUri,
    link,
  };
  const isTooLarge = () => Buffer.byteLength(JSON.stringify(data)) > LARGEST_BODY;
  if (isTooLarge()) data.findings = findings.map(({ alsoAt, ...finding }) => finding);
  while (data.findings.length > 0 && isTooLarge()) data.findings.pop();
  return { type, timestamp: verdict.checkedAt, data };
}

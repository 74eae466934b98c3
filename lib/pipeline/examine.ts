import { type Inspection, inspect, uncheckedVerdict } from "../engine/inspect.ts";
import type { Reason, Verdict } from "../engine/schemas.ts";
import type { Settings } from "../engine/settings.ts";
import type { Pipeline } from "./context.ts";
import { wasInterrupted } from "./reminders.ts";
import type { Entry } from "./store.ts";

export interface Examination {
  /** In place of the policy's. */
  readonly depth?: Settings["depth"] | undefined;
  /** When the check must have ended, in milliseconds since 1970. */
  readonly deadline?: number | undefined;
  /** Why the file is to be marked as unchecked, without another attempt. */
  readonly failure?: { readonly reason: Reason; readonly format: string | null };
}

/** Checks a file under its policy. The verdict names its version even if not a byte could be read. */
export async function examine(
  pipeline: Pipeline,
  file: Entry,
  previous: Verdict | undefined,
  { depth, deadline, failure }: Examination,
): Promise<Inspection> {
  const { store, policy, formats } = pipeline;
  const { key, size, etag, versionId = null } = file;
  const object = { uri: store.uriOf(key), size, etag, versionId };
  const settings = { ...policy.settingsFor(key), ...(depth && { depth }), deadline };
  if (failure)
    return { verdict: uncheckedVerdict(object, failure.reason, settings, failure.format), metadata: undefined };

  async function at(depth: Settings["depth"]): Promise<Inspection> {
    const { verdict, metadata } = await inspect(
      { key, connect: () => store.connect(key) },
      formats,
      { ...settings, depth },
      { describe: true },
    );
    return { verdict: verdict.object.etag === null ? { ...verdict, object } : verdict, metadata };
  }
  const first = await at(settings.depth);
  if (!previous || !wouldEraseDeepFault(first.verdict, previous)) return first;
  const deep = await at("deep");
  return wasInterrupted(deep.verdict) && previous.object.etag !== etag ? first : deep;
}

/** The size is compared and not the ETag, which in a folder changes with a file's owner or mode too. */
function wouldEraseDeepFault(verdict: Verdict, previous: Verdict): boolean {
  if (verdict.depth !== "header" || previous.depth !== "deep" || verdict.object.size !== previous.object.size)
    return false;
  const skipped = new Set(verdict.skipped.flatMap(({ rules }) => rules));
  return previous.findings.some(({ rule, severity }) => severity !== "info" && skipped.has(rule));
}

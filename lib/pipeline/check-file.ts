import { MiB } from "../bytes/source.ts";
import { withoutWrapperEnding } from "../engine/choose-format.ts";
import { depthFor, type Inspection, inspect, uncheckedVerdict } from "../engine/inspect.ts";
import type { Reason, Verdict } from "../engine/schemas.ts";
import type { Settings } from "../engine/settings.ts";
import type { Pipeline } from "./context.ts";
import { faultedRules, missesDeepFault, skipsAny } from "./deep-faults.ts";
import { logStacks } from "./log.ts";
import { wasInterrupted } from "./provisional.ts";
import type { Entry } from "./store.ts";

/** Reading more than this, to the end or through gzip, can take long. */
const QUICK = 4 * MiB;

export interface CheckOptions {
  /** In place of the policy's. */
  readonly depth?: Settings["depth"] | undefined;
  /** When the check must have ended, in milliseconds since 1970. */
  readonly deadline?: number | undefined;
  /** Why the file is to be marked as unchecked, without another attempt. */
  readonly failure?: { readonly reason: Reason; readonly format: string | null };
  /** Runs a check that may take long, so that a scheduler can keep it out of the way of quick ones. */
  runLong?<T>(check: () => Promise<T>): Promise<T>;
}

/**
 * Checks a file under its policy. The verdict names its version even if not a byte could be read. `stored` is the verdict
 * that lies beside the file, whatever it is about: it can only make the check deeper.
 */
export async function checkFile(
  pipeline: Pipeline,
  file: Entry,
  stored: Verdict | undefined,
  { depth, deadline, failure, runLong }: CheckOptions,
): Promise<Inspection> {
  const { store, policy, formats, log } = pipeline;
  const { key, size, etag, versionId = null } = file;
  const object = { uri: store.uriOf(key), size, etag, versionId };
  const settings = { ...policy.settingsFor(key), ...(depth && { depth }), deadline };
  if (failure)
    return { verdict: uncheckedVerdict(key, object, failure.reason, settings, failure.format), metadata: undefined };

  async function at(depth: Settings["depth"]): Promise<Inspection> {
    const subject = { key, connect: () => store.connect(key) };
    const check = () => inspect(subject, formats, { ...settings, depth }, { describe: true });
    const isLong = size > QUICK && (depthFor({ depth }, size) === "deep" || withoutWrapperEnding(key) !== key);
    const { verdict, ...rest } = await (isLong && runLong ? runLong(check) : check());
    logStacks(log, key, rest.stacks);
    return { ...rest, verdict: verdict.object.etag === null ? { ...verdict, object } : verdict };
  }
  const first = await at(settings.depth);
  if (first.verdict.depth === "deep") return first;
  const hadFault =
    stored?.depth === "deep" && stored.object.size === size && skipsAny(first.verdict, faultedRules(stored));
  const hasFault =
    (hadFault && store.isSameUpload(stored.object.etag ?? "", etag)) ||
    (await missesDeepFault(store, file, first.verdict));
  if (!hadFault && !hasFault) return first;
  // Other bytes of the same size are likely a mended file, which need not wait for a deep check that cannot be had.
  const deep = await at("deep");
  return wasInterrupted(deep.verdict) && !hasFault ? first : deep;
}

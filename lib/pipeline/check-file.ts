import { MiB } from "../bytes/source.ts";
import { withoutWrapperEnding } from "../engine/choose-format.ts";
import { depthFor, type Inspection, inspect, uncheckedVerdict } from "../engine/inspect.ts";
import type { Reason, Verdict } from "../engine/schemas.ts";
import type { Settings } from "../engine/settings.ts";
import type { Pipeline } from "./context.ts";
import { faultedRules, missesDeepFault, rememberedRot, skipsAny } from "./deep-faults.ts";
import { fixityAfter, heldDigest, withFixity } from "./fixity.ts";
import type { LastVerdict } from "./index/row.ts";
import { logStacks } from "./log.ts";
import { wasInterrupted } from "./provisional.ts";
import type { Entry } from "./store.ts";

/** Reading more than this, to the end or through a wrapper, can take long. */
const QUICK = 4 * MiB;

export interface CheckOptions {
  /** From the index. With it, a verdict that was lost is written again without a webhook, and keeps its digest. */
  readonly last?: LastVerdict | undefined;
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
 * that lies beside the file, whatever it is about: it can make the check deeper, and gives the digest to hold the file to.
 */
export async function checkFile(
  pipeline: Pipeline,
  file: Entry,
  stored: Verdict | undefined,
  options: CheckOptions,
): Promise<Inspection> {
  const { store, policy } = pipeline;
  const held = heldDigest(store, file, stored, options.last);
  // A change of owner or mode looks just like other bytes under the old time, and only the digest tells them apart.
  const isInDoubt = held !== undefined && held.etag !== file.etag;
  const inspection = await checkAtDepth(pipeline, file, stored, isInDoubt ? { ...options, depth: "deep" } : options);
  const { verdict, digests: { sha256 } = {} } = inspection;
  // A verdict that names another key came here with its file. One that names this key is of an earlier upload.
  const moved = stored?.key === file.key ? undefined : stored?.fixity;
  const others = sha256 && !held ? [moved, await rememberedRot(store, file)] : [];
  const fixity = fixityAfter(verdict, sha256, held?.fixity, others);
  const lacksDigest = verdict.depth === "deep" && !sha256;
  const needsData = inspection.needsData || fixity?.now !== undefined;
  return { ...inspection, needsData, verdict: withFixity(verdict, fixity, lacksDigest, policy.settingsFor(file.key)) };
}

async function checkAtDepth(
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
    const check = () =>
      inspect(
        subject,
        formats,
        { ...settings, depth },
        { describe: true, digests: (found) => (found === "deep" ? ["sha256"] : []) },
      );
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

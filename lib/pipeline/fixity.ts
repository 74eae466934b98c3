// Rot in formats that have no checksum: a deep check records the file's digest, and later ones hold the file to it.
import type { RuleInfo } from "../engine/rule.ts";
import type { Finding, Fixity, Verdict } from "../engine/schemas.ts";
import type { Settings } from "../engine/settings.ts";
import type { LastVerdict } from "./index/row.ts";
import type { Entry, Store } from "./store.ts";

const CHANGED: RuleInfo = {
  id: "fixity.changed",
  severity: "error",
  tier: "deep",
  summary: "A file has the bytes that the first deep check of its upload found.",
  cites: "headgate's record of the file's SHA-256",
  fix: "Restore the file from a copy that has the first digest, or upload it anew. Have the storage looked at.",
};

export const FIXITY_PROFILE = {
  id: "fixity",
  title: "Fixity",
  about:
    "A deep check by `serve`, `sweep` or a function records the file's SHA-256. `check` keeps no record, and so has no such rule. [Data sets](../datasets.md#fixity) explains it.",
  rules: [CHANGED],
};

/** The digest that a file is held to, and the ETag that the file had when that was last recorded. */
interface HeldDigest {
  readonly fixity: Fixity;
  readonly etag: string;
}

/** From the last verdict under this key, if the file claims to be the same upload. The index knows it if the sidecar is lost. */
export function heldDigest(
  store: Store,
  file: Entry,
  stored: Verdict | undefined,
  last: LastVerdict | undefined,
): HeldDigest | undefined {
  const own = stored?.key === file.key ? [{ ...stored, etag: stored.object.etag ?? "" }] : [];
  const [latest] = [...own, ...(last ? [last] : [])]
    .filter(({ fixity, etag }) => fixity && store.isSameUpload(etag, file.etag))
    .sort((one, other) => Number(one.checkedAt < other.checkedAt) - Number(one.checkedAt > other.checkedAt));
  return latest?.fixity && { fixity: latest.fixity, etag: latest.etag };
}

/**
 * The record after a check that found the digest `sha256`, or took none. `others` are those of files that these bytes may have
 * come from, by a rename. They count only if the digests show that they have.
 */
export function fixityAfter(
  { checkedAt }: Verdict,
  sha256: string | undefined,
  held: Fixity | undefined,
  others: readonly (Fixity | undefined)[],
): Fixity | undefined {
  if (sha256 === undefined) return held;
  const first = held ?? others.find((other) => other?.sha256 === sha256 || other?.now === sha256);
  return {
    sha256: first?.sha256 ?? sha256,
    since: first?.since ?? checkedAt,
    ...(first && first.sha256 !== sha256 && { now: sha256 }),
  };
}

/** `lacksDigest` is for a deep check that could not take one. */
export function withFixity(
  verdict: Verdict,
  fixity: Fixity | undefined,
  lacksDigest: boolean,
  { override }: Settings,
): Verdict {
  const severity = override?.(CHANGED.id) ?? CHANGED.severity;
  const skipping = (reason: string) => ({
    ...verdict,
    ...(fixity && { fixity }),
    skipped: [...verdict.skipped, { rules: [CHANGED.id], reason }],
  });
  if (!fixity?.now) {
    if (lacksDigest && !verdict.reason) return skipping("The file could not be read to its end for its digest.");
    return fixity ? { ...verdict, fixity } : verdict;
  }
  if (severity === "off") return skipping("Turned off by the policy.");

  const finding: Finding = {
    rule: CHANGED.id,
    severity,
    ...(severity !== CHANGED.severity && { defaultSeverity: CHANGED.severity }),
    message: `The bytes have changed, though the file claims to be the same upload: its SHA-256 was ${fixity.sha256} on ${fixity.since.slice(0, 10)}, and is now ${fixity.now}.`,
    fix: CHANGED.fix,
    where: {},
    cites: CHANGED.cites,
    count: 1,
  };
  const own = ({ error: "fail", warning: "warn", info: "pass" } as const)[severity];
  const graver = verdict.findings.filter(
    (each) => severity === "info" || (severity === "warning" && each.severity === "error"),
  );
  return {
    ...verdict,
    status: own === "fail" || verdict.status === "pass" ? own : verdict.status,
    profiles: [...verdict.profiles, { id: FIXITY_PROFILE.id, status: own, chosenBy: "required" }],
    findings: [...graver, finding, ...verdict.findings.slice(graver.length)],
    fixity,
  };
}

// The baseline as a change to a verdict, which can be made and undone without reading the file.
import { placeKey } from "../../engine/place.ts";
import type { Finding, Severity, Status, Verdict } from "../../engine/schemas.ts";
import { STATUSES, statusOf } from "../../engine/statuses.ts";
import { digest } from "../../util/digest.ts";

/** Rot is never an old fault that can be lived with. */
export const UNACCEPTABLE = "fixity.changed";
const DAY = 86_400_000;
const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];

export type Terms = Pick<NonNullable<Finding["accepted"]>, "reason" | "at" | "until">;

/** One finding that is accepted. */
export interface Acceptance extends Terms {
  readonly rule: string;
  /** Its `where` and its `alsoAt`. */
  readonly places: readonly Finding["where"][];
  readonly count: number;
}

/** In milliseconds since 1970. A date holds to its end. */
export function endOf({ until }: Pick<Terms, "until">): number {
  return until === null ? Number.POSITIVE_INFINITY : Date.parse(until) + (until.includes("T") ? 0 : DAY);
}

export function firstEndOf({ findings }: Verdict): number | undefined {
  const end = findings.reduce((first, { accepted }) => (accepted ? Math.min(first, endOf(accepted)) : first), Infinity);
  return Number.isFinite(end) ? end : undefined;
}

/** A verdict's ruleset ends in `+` and a digest if it has accepted findings. */
export function rulesetWithoutBaseline({ validator }: Verdict): string {
  return validator.ruleset.split("+", 1)[0] as string;
}

export function isAcceptable({ rule, severity }: Finding): boolean {
  return severity !== "info" && rule !== UNACCEPTABLE;
}

export function acceptanceFor({ rule, where, alsoAt = [], count }: Finding, terms: Terms): Acceptance {
  return { rule, places: [where, ...alsoAt], count, ...terms };
}

/** The verdict with just these findings accepted. It is the same object if it has none and gets none. */
export function withBaseline(given: Verdict, acceptances: readonly Acceptance[]): Verdict {
  const verdict = withoutBaseline(given);
  const allowance = new Allowance(acceptances);
  const findings = verdict.findings.map((finding) => {
    const terms = isAcceptable(finding) ? allowance.draw(finding) : undefined;
    return terms ? accepted(finding, terms) : finding;
  });
  const changed = findings.filter((finding) => finding.accepted);
  if (changed.length === 0) return verdict;
  const ruleset = `${verdict.validator.ruleset}+${digest(
    changed.map(({ rule, where, accepted }) => [rule, where, accepted]),
    8,
  )}`;
  return {
    ...verdict,
    status: statusOf(findings, verdict.reason !== undefined),
    profiles: verdict.profiles.map((profile) => {
      const status = statusUnderBaseline(profile, findings, verdict);
      return status === profile.status ? profile : { ...profile, status, defaultStatus: profile.status };
    }),
    findings: gravestFirst(findings),
    validator: { ...verdict.validator, ruleset },
  };
}

export function withoutBaseline(verdict: Verdict): Verdict {
  if (!verdict.findings.some((finding) => finding.accepted)) return verdict;
  const findings = verdict.findings.map(({ accepted, ...finding }): Finding => {
    if (!accepted) return finding;
    if (accepted.severity) return { ...finding, severity: accepted.severity };
    const { defaultSeverity = finding.severity, ...rest } = finding;
    return { ...rest, severity: defaultSeverity };
  });
  return {
    ...verdict,
    status: statusOf(findings, verdict.reason !== undefined),
    profiles: verdict.profiles.map(({ defaultStatus, ...profile }) => ({
      ...profile,
      status: defaultStatus ?? profile.status,
    })),
    findings: gravestFirst(findings),
    validator: { ...verdict.validator, ruleset: rulesetWithoutBaseline(verdict) },
  };
}

function accepted(finding: Finding, { reason, at, until }: Terms): Finding {
  const { severity, defaultSeverity } = finding;
  const terms = { reason, at, until, ...(defaultSeverity && { severity }) };
  return { ...finding, severity: "info", defaultSeverity: defaultSeverity ?? severity, accepted: terms };
}

function gravestFirst(findings: readonly Finding[]): Finding[] {
  return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}

/** It is never made worse, and does not pass if the check stopped before its rules. */
function statusUnderBaseline(
  { id, status }: Verdict["profiles"][number],
  findings: readonly Finding[],
  { skipped, reason }: Verdict,
): Status {
  const isOwn = (rule: string) => rule.startsWith(`${id}.`);
  const own = findings.filter(({ rule, alsoBreaks = [] }) => isOwn(rule) || alsoBreaks.some(isOwn));
  if (!own.some((finding) => finding.accepted)) return status;
  const left = statusOf(own, reason !== undefined && skipped.some(({ rules }) => rules.some(isOwn)));
  return STATUSES.indexOf(left) > STATUSES.indexOf(status) ? left : status;
}

/** The acceptances of one file. Each covers as many faults as it had, so that one more at the same place counts. */
class Allowance {
  readonly #entries: { acceptance: Acceptance; places: Set<string>; left: number }[];

  constructor(acceptances: readonly Acceptance[]) {
    this.#entries = acceptances.map((acceptance) => ({
      acceptance,
      places: new Set(acceptance.places.map(placeKey)),
      left: acceptance.count,
    }));
  }

  /** A release may merge what were several findings, which then hold as long as the shortest of their terms. */
  draw({ rule, where, alsoAt = [], count }: Finding): Terms | undefined {
    const places = [where, ...alsoAt].map(placeKey);
    const own = this.#entries.filter(
      (entry) => entry.acceptance.rule === rule && entry.left > 0 && places.some((place) => entry.places.has(place)),
    );
    const isCovered = places.every((place) => own.some((entry) => entry.places.has(place)));
    if (!isCovered || own.reduce((sum, { left }) => sum + left, 0) < count) return undefined;
    let [owed, terms] = [count, own[0]?.acceptance];
    for (const entry of own) {
      if (owed === 0) break;
      const drawn = Math.min(owed, entry.left);
      [owed, entry.left] = [owed - drawn, entry.left - drawn];
      if (terms && endOf(entry.acceptance) < endOf(terms)) terms = entry.acceptance;
    }
    return terms;
  }
}

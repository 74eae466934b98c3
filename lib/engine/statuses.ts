import type { Finding, Severity, Status } from "./schemas.ts";

/** The worst first. */
export const STATUSES = ["fail", "unchecked", "warn", "pass"] as const satisfies readonly Status[];

export type StatusCounts = Record<Status, number>;

export function noCounts(): StatusCounts {
  return { pass: 0, warn: 0, fail: 0, unchecked: 0 };
}

export function totalOf({ pass, warn, fail, unchecked }: Readonly<StatusCounts>): number {
  return pass + warn + fail + unchecked;
}

export function statusOf(findings: readonly Pick<Finding, "severity">[], incomplete: boolean): Status {
  if (findings.some(({ severity }) => severity === "error")) return "fail";
  if (incomplete) return "unchecked";
  return findings.some(({ severity }) => severity === "warning") ? "warn" : "pass";
}

export function severityCounts(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity } of findings) counts[severity] += 1;
  return counts;
}

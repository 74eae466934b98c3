// Wording that the terminal, the page and the HTML report share.
import type { Finding, Verdict } from "../engine/schemas.ts";
import { severityCounts, totalOf } from "../engine/statuses.ts";
import type { Report } from "../pipeline/sweep/report.ts";
import { byteSize, grouped, listed, plural, printable } from "../util/words.ts";

/** "HDU 0, card 12, keyword BLANK". */
export function placeOf({ where, count }: Finding): string {
  const parts = Object.entries(where).map(
    ([key, value]) => `${key === "hdu" ? "HDU" : key === "offset" ? "byte offset" : key} ${value}`,
  );
  const others = count > 1 ? `${parts.length > 0 ? "and " : ""}${plural(count - 1, "more place")}` : undefined;
  return [...parts, ...(others ? [others] : [])].join(", ");
}

/** "2 errors, 1 warning", or "" without findings. */
export function tallyOf({ findings }: Pick<Verdict, "findings">): string {
  const { error, warning, info } = severityCounts(findings);
  return [error && plural(error, "error"), warning && plural(warning, "warning"), info && plural(info, "note")]
    .filter(Boolean)
    .join(", ");
}

/** "fits, fits-wcs at deep depth", "a data set of 23 files", or "" if no profile ran. */
export function scopeOf({ profiles, depth, files }: Verdict): string {
  if (files) return `a data set of ${plural(totalOf(files), "file")}`;
  return profiles.length > 0 ? `${profiles.map(({ id }) => id).join(", ")} at ${depth} depth` : "";
}

/** Why a finding has not its usual severity. */
export function changeOf(finding: Finding): string | undefined {
  const { defaultSeverity, easedBy } = finding;
  if (!defaultSeverity) return undefined;
  const usual = { error: "an error", warning: "a warning", info: "a note" }[defaultSeverity];
  const cause = easedBy ? `Eased by ${easedBy.profile}: ${easedBy.reason}` : "Changed by the archive's policy.";
  return `Usually ${usual}. ${acceptanceOf(finding) ?? cause}`;
}

/** "Accepted on 2026-12-21, until 2027-06-30: Delivered before the rule." */
export function acceptanceOf({ accepted }: Pick<Finding, "accepted">): string | undefined {
  if (!accepted) return undefined;
  const { at, until, reason } = accepted;
  return printable(`Accepted on ${at.slice(0, 10)}${until ? `, until ${until}` : ""}: ${reason}`);
}

export function skippedRules(rules: readonly string[]): string {
  return rules.length > 6 ? `${grouped(rules.length)} rules` : listed(rules);
}

/** A sentence on what a sweep's rolling deep check did not read, if there is any. A report from an earlier release does not tell. */
export function leftOutOf({ leftOut = {} }: Partial<Pick<Report, "leftOut">>): string | undefined {
  const parts = Object.entries(leftOut).map(
    ([name, { files, bytes }]) => `${plural(files, "file")} (${byteSize(bytes)}) in ${printable(name)}`,
  );
  return parts.length > 0
    ? `The rolling deep check left out ${listed(parts)}. The policy's sweep.deepClasses adds a class.`
    : undefined;
}

/** "2026-12-21 03:00 UTC". */
export function whenOf(iso: string): string {
  return `${iso.slice(0, 16).replace("T", " ")} UTC`;
}

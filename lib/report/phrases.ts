// Wording that the terminal, the page and the HTML report share.
import type { Finding, Verdict } from "../engine/schemas.ts";
import { severityCounts } from "../engine/statuses.ts";
import { grouped, listed, plural } from "../util/words.ts";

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
  if (files) return `a data set of ${plural(files.pass + files.warn + files.fail + files.unchecked, "file")}`;
  return profiles.length > 0 ? `${profiles.map(({ id }) => id).join(", ")} at ${depth} depth` : "";
}

/** Why a finding has not its usual severity. */
export function changeOf({ defaultSeverity, easedBy }: Finding): string | undefined {
  if (!defaultSeverity) return undefined;
  return `Usually ${defaultSeverity === "error" ? "an error" : defaultSeverity === "info" ? "a note" : "a warning"}. ${easedBy ? `Eased by ${easedBy.profile}: ${easedBy.reason}` : "Changed by the archive's policy."}`;
}

export function skippedRules(rules: readonly string[]): string {
  return rules.length > 6 ? `${grouped(rules.length)} rules` : listed(rules);
}

/** "2026-12-21 03:00 UTC". */
export function whenOf(iso: string): string {
  return `${iso.slice(0, 16).replace("T", " ")} UTC`;
}

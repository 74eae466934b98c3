// Which errors a file has gained. Wording does not count, since a release may change it: only the rule and the place do.
import { placeKey } from "../../engine/place.ts";
import type { Finding } from "../../engine/schemas.ts";

export function errorsIn(findings: readonly Finding[]): Finding[] {
  return findings.filter(({ severity }) => severity === "error");
}

/** The errors among `now` that break a rule, or break it at a place, which no error among `before` did. */
export function newErrorsIn(now: readonly Finding[], before: readonly Finding[]): Finding[] {
  const [errors, earlier] = [errorsIn(now), errorsIn(before)];
  return [...new Set(errors.map(({ rule }) => rule))].flatMap((id) => {
    const own = errors.filter(({ rule }) => rule === id);
    const old = earlier.filter(({ rule, alsoBreaks }) => rule === id || alsoBreaks?.includes(id));
    const known = new Set(old.flatMap(placesOf));
    const elsewhere = own.filter((finding) => placesOf(finding).some((place) => !known.has(place)));
    if (countOf(own) > countOf(old)) return elsewhere.length > 0 ? elsewhere : own;
    // A place that is named now may be one of those that were only counted.
    return old.some((finding) => finding.count > placesOf(finding).length) ? [] : elsewhere;
  });
}

/** Only `alsoAt` tells what is `missing` at a place, so that is left to the count. */
function placesOf({ where, alsoAt = [] }: Finding): string[] {
  return [where, ...alsoAt].map(({ missing, ...place }) => placeKey(place));
}

function countOf(findings: readonly Finding[]): number {
  return findings.reduce((sum, { count }) => sum + count, 0);
}

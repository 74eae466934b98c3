// Where everything that headgate writes is kept.
import { DATASET } from "../dataset/settings.ts";

export const OWN = ".headgate/";
export const INDEX = `${OWN}index/`;
export const BASELINE = `${OWN}baseline/`;
export const DEEP_FAULTS = `${OWN}deep-faults/`;
export const LONG_NAMES = `${OWN}long-names/`;
export const DATASETS = `${OWN}datasets/`;
export const DISPLACED = `${OWN}displaced/`;
export const HEALTH = `${OWN}health.json`;
export const REPORTS = `${OWN}reports/`;
export const REPORT_PARTS = `${OWN}report-parts/`;
export const PENDING = `${OWN}webhooks/pending/`;
export const DEAD = `${OWN}webhooks/dead/`;
export const DISABLED = `${OWN}webhooks/disabled/`;
export const DIGESTS = `${OWN}webhooks/digests/`;
export const TURNS = `${OWN}webhooks/turns/`;

export const VERDICT = ".verdict.json";
export const METADATA = ".metadata.json";

/** The key of the file that a sidecar belongs to. Undefined for any other key. */
export function ownerOf(key: string): string | undefined {
  const ending = key.endsWith(VERDICT) ? VERDICT : key.endsWith(METADATA) ? METADATA : undefined;
  return ending && key.slice(0, -ending.length);
}

/** Whether a key is that by which its folder's data set is known. A submitter's file may have it too. */
export function isSetKey(key: string): boolean {
  return key === DATASET || key.endsWith(`/${DATASET}`);
}

/** Whether a key is under the root's `.headgate/`, or under one that came with a copy of another archive. */
export function isOwnRecord(key: string): boolean {
  return key.startsWith(OWN) || key.includes(`/${OWN}`);
}

/** Whether a key is a submitter's file: not a sidecar, a folder's marker or a record of headgate's. */
export function isSubmission(key: string): boolean {
  return key !== "" && !key.endsWith("/") && !isOwnRecord(key) && ownerOf(key) === undefined;
}

/** A file's own key, or keys that stand for whatever a folder may hold. A folder that cannot be listed matters unless all are ignored. */
export function samplesUnder(key: string): string[] {
  return key === "" || key.endsWith("/") ? [`${key}a`, `${key}b/c.d`] : [key];
}

/** With its final `/`, or "" at the root. */
export function folderOf(key: string): string {
  return key.slice(0, key.lastIndexOf("/") + 1);
}

export function besideKey(key: string, name: string): string {
  return folderOf(key) + name;
}

/** A key as S3 writes it in events and inventories: `+` for a blank, and `%XX`. One that is not encoded is left as it is. */
export function formDecoded(key: string): string {
  try {
    return decodeURIComponent(key.replaceAll("+", " "));
  } catch {
    return key;
  }
}

/** The order of S3, which is that of UTF-8. JavaScript's own differs where a character beyond U+FFFF meets one above U+DFFF. */
export function compareKeys(one: string, other: string): number {
  const length = Math.min(one.length, other.length);
  let at = 0;
  while (at < length && one.charCodeAt(at) === other.charCodeAt(at)) at++;
  if (at === length) return one.length - other.length;
  return (one.codePointAt(at) as number) - (other.codePointAt(at) as number);
}

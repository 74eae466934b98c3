// Where everything that headgate writes is kept.

export const OWN = ".headgate/";
export const RULESET = `${OWN}ruleset.json`;
export const REMINDERS = `${OWN}retry/`;
export const LONG_NAMES = `${OWN}long-names/`;
export const DISPLACED = `${OWN}displaced/`;
export const REPORTS = `${OWN}reports/`;
export const REPORT_PARTS = `${OWN}report-parts/`;
export const PENDING = `${OWN}webhooks/pending/`;
export const DEAD = `${OWN}webhooks/dead/`;
export const DISABLED = `${OWN}webhooks/disabled/`;

export const VERDICT = ".verdict.json";
export const METADATA = ".metadata.json";

/** The key of the file that a sidecar belongs to. Undefined for any other key. */
export function ownerOf(key: string): string | undefined {
  const ending = key.endsWith(VERDICT) ? VERDICT : key.endsWith(METADATA) ? METADATA : undefined;
  return ending && key.slice(0, -ending.length);
}

/** Whether a key is a submitter's file: not a sidecar, a folder's marker or a record of headgate's. */
export function isSubmission(key: string): boolean {
  return key !== "" && !key.endsWith("/") && !key.startsWith(OWN) && ownerOf(key) === undefined;
}

export function besideKey(key: string, name: string): string {
  return key.slice(0, key.lastIndexOf("/") + 1) + name;
}

/** A key as S3 writes it in events and inventories: `+` for a blank, and `%XX`. One that is not encoded is left as it is. */
export function formDecoded(key: string): string {
  try {
    return decodeURIComponent(key.replaceAll("+", " "));
  } catch {
    return key;
  }
}

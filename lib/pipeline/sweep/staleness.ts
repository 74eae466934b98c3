import type { Settings } from "../../engine/settings.ts";
import { digest } from "../../util/digest.ts";
import type { Pipeline } from "../context.ts";
import { METADATA } from "../keys.ts";
import { rulesetSince } from "../ruleset.ts";
import type { Entry } from "../store.ts";

const DAY = 86_400_000;
/** A multipart object bears the time of its start, so for this long it may be newer than a verdict that seems later. */
const MULTIPART_DOUBT = 14 * DAY;

/** One sweep. It is plain data, since on AWS it travels in every message. */
export interface Plan {
  /** When it began, in ISO 8601. It names the sweep. */
  readonly started: string;
  readonly rulesetSince: number;
  readonly prefix: string;
  readonly all?: boolean | undefined;
  readonly depth?: Settings["depth"] | undefined;
}

export interface Task {
  readonly key: string;
  /** "doubt" is where the listing cannot tell: the verdict is read, and the file is checked only if that is stale. */
  readonly why: "stale" | "deep" | "doubt" | "reminder" | "orphan";
}

export async function planSweep(pipeline: Pipeline, options: Pick<Plan, "prefix" | "all" | "depth">): Promise<Plan> {
  return { started: new Date().toISOString(), rulesetSince: await rulesetSince(pipeline), ...options };
}

/** What a file needs, from its entry and its verdict's in a listing. */
export function taskFor(
  { store, policy }: Pipeline,
  plan: Plan,
  file: Entry,
  verdict: Entry | undefined,
): Task | undefined {
  const { key, modified, etag, archived } = file;
  const now = Date.parse(plan.started);
  if (plan.all) return { key, why: "stale" };
  if (!verdict) return { key, why: store.fits(key + METADATA) ? "stale" : "doubt" };
  if (verdict.size === 0 || verdict.modified < modified) return { key, why: "stale" };
  // An archived file keeps the verdict that it has: it could not be read for a better one.
  if (!archived) {
    const isFromToday = verdict.modified >= now - (now % DAY);
    if (!isFromToday && isDueDeep(key, now, policy.deepEveryDays)) return { key, why: "deep" };
    if (verdict.modified <= plan.rulesetSince) return { key, why: "doubt" };
  }
  const isRecentMultipart = /^[0-9a-f]{32}-\d+$/.test(etag) && now - modified < MULTIPART_DOUBT;
  return verdict.modified === modified || isRecentMultipart ? { key, why: "doubt" } : undefined;
}

function isDueDeep(key: string, now: number, everyDays: number): boolean {
  return everyDays > 0 && Number.parseInt(digest(key, 8), 16) % everyDays === Math.floor(now / DAY) % everyDays;
}

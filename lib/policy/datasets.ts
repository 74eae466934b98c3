// What the policy asks of data sets changes no file's verdict, so this file is left out of the files' rulesets.
import { DEFAULT_SET_SETTINGS, type SetSettings } from "../dataset/settings.ts";
import type { Settings } from "../engine/settings.ts";
import { digest } from "../util/digest.ts";
import type { Collection } from "./schema.ts";

export const DURATION = /^(\d+(?:\.\d+)?) ?([smhd])$/;
const SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };

/** Of a duration that the policy's check has accepted. */
export function secondsOf(duration: string | 0): number {
  const [, number = 0, unit = "s"] = DURATION.exec(String(duration)) ?? [];
  return Number(number) * (SECONDS[unit] ?? 1);
}

/** Undefined unless one of the collections has `dataset`. Later settings win, and lists add up. */
export function setSettingsOf(collections: readonly Collection[], { override }: Settings): SetSettings | undefined {
  const entries = collections.flatMap(({ dataset }) => dataset ?? []);
  if (entries.length === 0) return undefined;
  const {
    series,
    time = "contiguous",
    maxGap,
    manifest,
    quiet,
  }: (typeof entries)[number] = Object.assign({}, ...entries);
  const asked = {
    series: series?.split(/\{([^{}]*)\}/),
    time,
    maxGapSeconds: maxGap === undefined ? undefined : secondsOf(maxGap),
    same: [...new Set(entries.flatMap(({ same = [] }) => same))],
    needsManifest: manifest === "required",
  };
  return {
    ...asked,
    override,
    quietMs: quiet === undefined ? DEFAULT_SET_SETTINGS.quietMs : secondsOf(quiet) * 1000,
    digest: digest([asked, collections.flatMap(({ rules = {} }) => Object.entries(rules))], 16),
  };
}

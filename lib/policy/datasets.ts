// What the policy asks of data sets changes no file's verdict, so this file is left out of the files' rulesets.
import { DEFAULT_SET_SETTINGS, type SetSettings } from "../dataset/settings.ts";
import type { Settings } from "../engine/settings.ts";
import { digest } from "../util/digest.ts";
import { secondsOf } from "./duration.ts";
import type { Collection } from "./schema.ts";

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

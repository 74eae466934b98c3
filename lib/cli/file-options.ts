// What `check`, `describe` and the library can be asked about their files, and the settings that come of it.
import type { Settings } from "../engine/settings.ts";
import type { Policy } from "../policy/policy.ts";

export const FILE_OPTIONS = {
  profile: { type: "string", multiple: true },
  depth: { type: "string" },
  policy: { type: "string" },
  prefix: { type: "string" },
  "requester-pays": { type: "boolean" },
  verbose: { type: "boolean" },
} as const;

export interface FileOptions {
  readonly profile?: string[] | undefined;
  readonly depth?: string | undefined;
  readonly policy?: string | undefined;
  readonly prefix?: string | undefined;
  readonly "requester-pays"?: boolean | undefined;
  readonly verbose?: boolean | undefined;
  /** Whether every folder is a data set, and not only those that the policy makes one. */
  readonly dataset?: boolean | undefined;
}

/** The policy's settings for a key, under what the caller asks for. */
export function settingsOf(
  policy: Policy,
  key: string,
  profiles: readonly string[],
  depth: Settings["depth"] | undefined,
): Settings {
  const settings = policy.settingsFor(key);
  return {
    ...settings,
    depth: depth ?? settings.depth,
    require: [...settings.require, ...profiles],
    digest: [settings.digest, ...profiles].join(" "),
  };
}

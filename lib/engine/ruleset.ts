import { CODE_DIGESTS } from "../util/build-info.ts";
import { cached } from "../util/cached.ts";
import { digest } from "../util/digest.ts";
import type { Settings } from "./settings.ts";

const shortDigest = cached((text) => digest(text, 8));

/** A digest of what can change one file's verdict: the engine, its format's code, and the settings for its key. */
export function rulesetOf(format: string | null, settings: Pick<Settings, "digest">): string {
  return shortDigest(`${CODE_DIGESTS.engine} ${CODE_DIGESTS.formats[format ?? ""]} ${settings.digest}`);
}

import { CODE_DIGESTS } from "../util/build-info.ts";
import { cached } from "../util/cached.ts";
import { digest } from "../util/digest.ts";
import { isFor, requiredConventions } from "./conventions.ts";
import type { Settings } from "./settings.ts";

const shortDigest = cached((text) => digest(text, 8));

/** A digest of what can change one file's verdict: the engine, its format's code, and the settings for its key. */
export function rulesetOf(format: string | null, settings: Settings): string {
  // A convention for other formats bears on a file only by naming them.
  const conventions = requiredConventions(settings).map(
    (each) => ` ${isFor(each, format) ? each.digest.slice(0, 16) : each.formats}`,
  );
  return shortDigest(
    `${CODE_DIGESTS.engine} ${CODE_DIGESTS.formats[format ?? ""]} ${settings.digest}${conventions.join("")}`,
  );
}

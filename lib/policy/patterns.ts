import picomatch from "picomatch";
import { UsageError } from "../util/errors.ts";
import { Dfa } from "./matching/dfa.ts";
import { nfaOf } from "./matching/nfa.ts";

/** A glob never matches an empty, "." or ".." segment, which would let such a key slip out of its collection. */
const ODD_SEGMENT = /(^|\/)\.{0,2}(?=\/|$)/;
/** picomatch's test for such a segment. Keys are rid of them, so it always passes, and leaving it out saves a pass. */
const NO_ODD_SEGMENT = String.raw`(?!(?:^|\/)\.{1,2}(?:\/|$))`;

/**
 * Keys may hold any character, so dots and line breaks are nothing special. The time is linear in the key. Throws if the
 * brackets do not balance, and a `UsageError` if the glob cannot be matched in such time.
 */
export function globMatcher(glob: string): (key: string) => boolean {
  const { source } = picomatch.makeRe(glob, { dot: true, flags: "s", strictBrackets: true, windows: false });
  const nfa = nfaOf(source.replaceAll(NO_ODD_SEGMENT, "(?:)"), "s");
  if (!nfa)
    throw new UsageError("has a back-reference such as \\1, or is far too long, so a key could take hours to match");
  const dfa = new Dfa(nfa);
  return (key) => dfa.test(ODD_SEGMENT.test(key) ? key.replace(/(?<=^|\/)\.{0,2}(?=\/|$)/g, "_") : key);
}

/** A rule id in which `*` stands for any text. */
export function rulePattern(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`);
}

/** A value that is kept outside the policy. */
export function isReference(text: string): boolean {
  return /^(env:[A-Za-z_]\w*|ssm:\/[\w./-]+)$/.test(text);
}

/** Why a webhook cannot be sent to this URL. It continues "The URL ...". */
export function urlMistake(text: string, allowPrivate: boolean): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" && url?.protocol !== "http:") return "must start with https://";
  if (url.username || url.password) return "must not hold a user name or a password";
  return url.protocol === "http:" && !allowPrivate ? "must use https, unless allowPrivate is true" : undefined;
}

import picomatch from "picomatch";

/** Keys may hold any character, so dots and line breaks are nothing special. Throws if the brackets do not balance. */
export function globMatcher(glob: string): (key: string) => boolean {
  const pattern = picomatch.makeRe(glob, { dot: true, flags: "s", strictBrackets: true, windows: false });
  // A glob never matches an empty, "." or ".." segment, which would let such a key slip out of its collection.
  return (key) => pattern.test(key.replace(/(?<=^|\/)\.{0,2}(?=\/|$)/g, "_"));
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

// What a subscriber's URL and secret may be, when the policy is read and again when a webhook is sent.

/** Whether a text names a value that is kept outside the policy. */
export function isSecretName(text: string): boolean {
  return /^(env:[A-Za-z_]\w*|ssm:\/[\w./-]+)$/.test(text);
}

/** Why a webhook cannot be sent to this URL. It continues "The URL ...". */
export function urlError(text: string, allowPrivate: boolean): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" && url?.protocol !== "http:") return "must start with https://";
  if (url.username || url.password) return "must not hold a user name or a password";
  return url.protocol === "http:" && !allowPrivate ? "must use https, unless allowPrivate is true" : undefined;
}

// What is wrong in an entry of `notify`. The messages never repeat a URL or a secret.
import { percentEncoded } from "../util/percent.ts";
import { printable } from "../util/words.ts";
import { durationError, secondsOf } from "./duration.ts";
import { isSecretName, urlError } from "./endpoint.ts";
import type { SubscriberEntry } from "./schema.ts";

const LONGEST_DIGEST_DAYS = 30;
const LINK_EXAMPLE = '"https://archive.example.org/file?key={key}"';

/** Each with its path in the entry. */
export function* subscriberErrors(entry: SubscriberEntry): Generator<{ path: string[]; message: string }> {
  const { url, secret, format, link, allowPrivate = false } = entry;
  const problem = isSecretName(url) ? undefined : urlError(url, allowPrivate);
  if (problem) yield { path: ["url"], message: `The URL ${problem}.` };
  if (secret === undefined && format !== "slack")
    yield { path: [], message: "secret is missing. Name one, as env:NAME or ssm:/path, to sign the webhooks." };
  if (![secret ?? []].flat().every(isSecretName)) {
    const message =
      "secret must be env:NAME or ssm:/path, and never the secret itself. If that is a real secret, replace it: it is no longer private.";
    yield { path: ["secret"], message };
  }
  for (const [key, message] of Object.entries({ digest: digestError(entry), link: link && linkError(link) }))
    if (message) yield { path: [key], message };
}

function digestError({ digest, events }: SubscriberEntry): string | undefined {
  if (digest === undefined) return undefined;
  const error = durationError("digest", digest);
  if (error) return error;
  if (secondsOf(digest) < 1 || secondsOf(digest) > LONGEST_DIGEST_DAYS * 86_400)
    return `digest must be from 1s to ${LONGEST_DIGEST_DAYS}d. Without it, each file has a webhook of its own.`;
  if (events?.every((event) => !event.startsWith("file.")))
    return "digest gathers the events of files, but events has none. Add file.validated, or remove digest.";
  return undefined;
}

function linkError(link: string): string | undefined {
  const stranger = link.match(/\$?\{+[^{}]*\}+/g)?.find((each) => each !== "{key}");
  if (stranger) return `link has ${printable(stranger)}, but only the file's key is filled in. Write "{key}".`;
  if (!link.includes("{key}")) return `link needs {key} where the file's key goes, as in ${LINK_EXAMPLE}.`;
  const [odd] = /[\p{C}\s"<>\\|{}]/u.exec(link.replaceAll("{key}", "")) ?? [];
  if (odd) return `link has the character "${printable(odd)}". Remove it, or write it as ${percentEncoded(odd)}.`;
  if (/^https?:\/\/[^/?#]*\{key\}/i.test(link))
    return `link has {key} in the host's name. Put it in the path or the query, as in ${LINK_EXAMPLE}.`;
  const problem = /^https?:\/\/[^/]/i.test(link) ? urlError(link, true) : "must start with https://";
  return problem && `link ${problem}.`;
}

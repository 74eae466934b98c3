import { createHmac } from "node:crypto";
import { isSecretName, urlError } from "../../policy/endpoint.ts";
import type { Subscriber } from "../../policy/policy.ts";

/** The value of `env:NAME` or `ssm:/path`. Undefined if there is none. */
export type Secrets = (reference: string) => Promise<string | undefined>;

interface Endpoint {
  readonly url: URL;
  readonly keys: readonly Buffer[];
  readonly allowPrivate: boolean;
}

const SHORTEST_KEY = 24;
const MAKE_ONE = "Make one with: echo whsec_$(openssl rand -base64 32)";

/** Resolves what a subscriber refers to. A value may hold several secrets, with blanks between. Errors never hold a value. */
export async function endpointOf({ url, secrets, allowPrivate }: Subscriber, lookUp: Secrets): Promise<Endpoint> {
  async function valueFor(reference: string): Promise<string> {
    const value = (await lookUp(reference))?.trim();
    if (!value) throw new Error(`The policy names ${reference}, which is not set.`);
    return value;
  }
  const address = isSecretName(url) ? await valueFor(url) : url;
  const problem = urlError(address, allowPrivate);
  if (problem) throw new Error(`The URL in ${url} ${problem}.`);

  const keys: Buffer[] = [];
  for (const reference of secrets) {
    for (const secret of (await valueFor(reference)).split(/[\s,]+/)) {
      const key = Buffer.from(/^(?:whsec_)?([A-Za-z0-9+/]+=*)$/.exec(secret)?.[1] ?? "", "base64");
      if (key.length < SHORTEST_KEY)
        throw new Error(
          `The secret in ${reference} is not whsec_ and the base64 of ${SHORTEST_KEY} bytes or more. ${MAKE_ONE}`,
        );
      keys.push(key);
    }
  }
  return { url: new URL(address), keys, allowPrivate };
}

/** The headers of Standard Webhooks, with one signature for each key. */
export function signedHeaders(id: string, body: string, keys: readonly Buffer[]): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signatures = keys.map(
    (key) => `v1,${createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64")}`,
  );
  return {
    "webhook-id": id,
    "webhook-timestamp": timestamp,
    ...(keys.length > 0 && { "webhook-signature": signatures.join(" ") }),
  };
}

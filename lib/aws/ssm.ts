import { GetParameterCommand, SSMClient } from "@aws-sdk/client-ssm";
import { clientSettings } from "./settings.ts";

/** A rotated secret is picked up within this time. */
const KEPT_MS = 60_000;

const client = new SSMClient(clientSettings());
const cache = new Map<string, { until: number; value: Promise<string | undefined> }>();

/** The value of a parameter, decrypted. Undefined if there is none. */
export function parameter(name: string): Promise<string | undefined> {
  const cached = cache.get(name);
  if (cached && cached.until > Date.now()) return cached.value;
  const value = client.send(new GetParameterCommand({ Name: name, WithDecryption: true })).then(
    (reply) => reply.Parameter?.Value,
    (error: Error) => {
      cache.delete(name);
      if (error.name !== "ParameterNotFound") throw error;
      return undefined;
    },
  );
  cache.set(name, { until: Date.now() + KEPT_MS, value });
  return value;
}

import type { Secrets } from "../pipeline/webhooks/secrets.ts";

/** Looks up `env:NAME` and `ssm:/path`. The SSM client loads only if the policy needs it. */
export const lookUpSecret: Secrets = async (reference) => {
  const name = reference.slice("env:".length);
  return reference.startsWith("env:") ? process.env[name] : (await import("./ssm.ts")).parameter(name);
};

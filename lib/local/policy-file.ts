import { existsSync, readFileSync } from "node:fs";
import { formats } from "../formats/index.ts";
import { NO_POLICY, type Policy } from "../policy/policy.ts";
import type { PolicyDocument } from "../policy/schema.ts";
import { codeOf, messageOf, UsageError } from "../util/errors.ts";

export const USUAL_POLICY = "headgate.yml";

export async function readPolicy(path: string): Promise<PolicyDocument> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(
      `The policy ${path} cannot be read: ${codeOf(error) === "ENOENT" ? "there is no such file" : messageOf(error)}.`,
    );
  }
  const [{ parsePolicy }, { loadCatalogue, PROFILE_IDS }, { POLICY_PROFILE }] = await Promise.all([
    import("../policy/parse.ts"),
    import("../formats/catalogue.ts"),
    import("../policy/policy-rules.ts"),
  ]);
  const rules = [...(await loadCatalogue()), POLICY_PROFILE].flatMap((profile) => profile.rules.map(({ id }) => id));
  const options = new Map(formats.flatMap((format) => Object.entries(format.options ?? {})));
  return parsePolicy(bytes, path, { profiles: PROFILE_IDS, rules, options });
}

/** The policy at `path`; without one, the usual file of the working folder if it is there. */
export async function findPolicy(path: string | undefined): Promise<PolicyDocument | undefined> {
  return path === undefined && !existsSync(USUAL_POLICY) ? undefined : readPolicy(path ?? USUAL_POLICY);
}

export async function policyOf(document: PolicyDocument | undefined): Promise<Policy> {
  return document ? (await import("../policy/compile.ts")).compilePolicy(document) : NO_POLICY;
}

export async function loadPolicy(path: string | undefined): Promise<Policy> {
  return policyOf(await findPolicy(path));
}

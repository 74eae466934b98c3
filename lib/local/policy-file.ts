// Finds the policy. Its reader is loaded only where there is one.
import { existsSync } from "node:fs";
import type { LoadedPolicy } from "../policy/files.ts";
import { NO_POLICY, type Policy } from "../policy/policy.ts";

export const USUAL_POLICY = "headgate.yml";

/** The policy at a path, or in an object; without one, the usual file of the working folder if it is there. */
export async function findPolicy(given: string | object | undefined): Promise<LoadedPolicy | undefined> {
  if (given === undefined && !existsSync(USUAL_POLICY)) return undefined;
  return (await import("./read-policy.ts")).readPolicy(given ?? USUAL_POLICY);
}

export async function policyOf(document: LoadedPolicy | undefined): Promise<Policy> {
  return document ? (await import("../policy/compile.ts")).compilePolicy(document) : NO_POLICY;
}

export async function loadPolicy(given: string | object | undefined): Promise<Policy> {
  return policyOf(await findPolicy(given));
}

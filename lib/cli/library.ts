// What the package exports. scripts/lib/package-types.ts writes the types that its users see.
import { MemoryTransport } from "../bytes/memory-transport.ts";
import { type Inspection, inspect, type Subject } from "../engine/inspect.ts";
import type { Metadata, Verdict } from "../engine/schemas.ts";
import { assertProfile } from "../formats/catalogue.ts";
import { formats } from "../formats/index.ts";
import { loadPolicy } from "../local/policy-file.ts";
import { NO_POLICY } from "../policy/policy.ts";
import { whyNoMetadata } from "./describe.ts";
import { settingsOf } from "./inspect-all.ts";
import type { Options, Target } from "./library-types.ts";
import { depthOption } from "./options.ts";
import { assertTarget, single } from "./targets.ts";

export async function check(target: Target, options: Options = {}): Promise<Verdict> {
  return (await inspectOne(target, options, false)).verdict;
}

export async function describe(target: Target, options: Options = {}): Promise<Metadata> {
  const { verdict, metadata } = await inspectOne(target, options, true);
  if (metadata) return metadata;
  const { code, message } = whyNoMetadata(verdict);
  throw Object.assign(new Error(`${verdict.object.uri}: ${message}`), { code, verdict });
}

async function inspectOne(
  target: Target,
  { profiles = [], depth, policy: policyPath, key }: Options,
  describe: boolean,
): Promise<Inspection> {
  for (const id of profiles) assertProfile(id);
  const policy = policyPath === undefined ? NO_POLICY : await loadPolicy(policyPath);
  let subject: Subject;
  if (typeof target === "string" || target instanceof URL) {
    assertTarget(String(target));
    subject = await single(String(target), { policy, policyPath });
  } else if (target?.bytes instanceof Uint8Array && typeof target.name === "string") {
    subject = {
      key: target.name,
      connect: () => new MemoryTransport(target.name, new Map([[target.name, target.bytes]])),
    };
  } else throw new TypeError("The target must be a path, a URL, or { name, bytes }.");
  if (key !== undefined) subject = { ...subject, key };
  return inspect(subject, formats, settingsOf(policy, subject.key, profiles, depthOption(depth)), { describe });
}

// What the package exports. scripts/lib/package-types.ts writes the types that its users see.
import { MemoryTransport } from "../bytes/memory-transport.ts";
import { type Inspection, inspect, type Subject } from "../engine/inspect.ts";
import type { Metadata, Verdict } from "../engine/schemas.ts";
import { assertProfile } from "../formats/catalogue.ts";
import { formats } from "../formats/index.ts";
import { loadPolicy as compiled } from "../local/policy-file.ts";
import { NO_POLICY } from "../policy/policy.ts";
import type { PolicyDocument } from "../policy/schema.ts";
import { whyNoMetadata } from "./describe.ts";
import { settingsOf } from "./file-options.ts";
import type { LoadedPolicy, Options, Target } from "./library-types.ts";
import { depthOption } from "./options.ts";
import type { Placing } from "./target.ts";
import { assertTarget, single } from "./targets.ts";

const loaded = new WeakMap<object, Placing>();

export async function loadPolicy(policy: string | PolicyDocument): Promise<LoadedPolicy> {
  if (policy === undefined) throw new TypeError("The policy must be a path or an object.");
  const placing = await placingOf(policy);
  const handle = Object.freeze({ conventions: [...placing.policy.conventions.keys()] });
  loaded.set(handle, placing);
  return handle;
}

async function placingOf(given: Options["policy"]): Promise<Placing> {
  if (given === undefined) return { policy: NO_POLICY };
  if (typeof given === "string") return { policy: await compiled(given), policyPath: given };
  if (typeof given !== "object" || given === null) throw new TypeError("The policy must be a path or an object.");
  return loaded.get(given) ?? { policy: await compiled(given) };
}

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
  { profiles = [], depth, policy: given, key, requesterPays }: Options,
  describe: boolean,
): Promise<Inspection> {
  const placing = await placingOf(given);
  const { policy } = placing;
  for (const id of profiles) assertProfile(id, policy.conventions.keys());
  let subject: Subject;
  if (typeof target === "string" || target instanceof URL) {
    assertTarget(String(target));
    subject = await single(String(target), { ...placing, requesterPays });
  } else if (target?.bytes instanceof Uint8Array && typeof target.name === "string") {
    subject = {
      key: target.name,
      connect: () => new MemoryTransport(target.name, new Map([[target.name, target.bytes]])),
    };
  } else throw new TypeError("The target must be a path, a URL, or { name, bytes }.");
  if (key !== undefined) subject = { ...subject, key };
  return inspect(subject, formats, settingsOf(policy, subject.key, profiles, depthOption(depth)), { describe });
}

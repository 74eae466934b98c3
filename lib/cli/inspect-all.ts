import { MiB } from "../bytes/source.ts";
import { type Inspection, inspect, type Reading, SMALL_FILE } from "../engine/inspect.ts";
import type { Settings } from "../engine/settings.ts";
import { assertProfile } from "../formats/catalogue.ts";
import { formats } from "../formats/index.ts";
import { loadPolicy } from "../local/policy-file.ts";
import type { Policy } from "../policy/policy.ts";
import { limiter } from "../util/async.ts";
import { UsageError } from "../util/errors.ts";
import { byteSize, grouped, plural } from "../util/words.ts";
import { Batched } from "./batched.ts";
import { depthOption } from "./options.ts";
import { ProgressBar } from "./progress.ts";
import { assertTarget, expand, isRemote, type Target } from "./targets.ts";

/** A store's latency is hidden by asking for many files at once. On a disk that would only cost memory. */
const AT_ONCE = { remote: 32, local: 2 };
const BYTES_AT_ONCE = 48 * MiB;

export const FILE_OPTIONS = {
  profile: { type: "string", multiple: true },
  depth: { type: "string" },
  policy: { type: "string" },
  prefix: { type: "string" },
} as const;

export interface FileOptions {
  readonly profile?: string[] | undefined;
  readonly depth?: string | undefined;
  readonly policy?: string | undefined;
  readonly prefix?: string | undefined;
}

/** The policy's settings for a key, under what the caller asks for. */
export function settingsOf(
  policy: Policy,
  key: string,
  profiles: readonly string[],
  depth: Settings["depth"] | undefined,
): Settings {
  const settings = policy.settingsFor(key);
  return { ...settings, depth: depth ?? settings.depth, require: [...settings.require, ...profiles] };
}

/** Checks the files that the arguments stand for, and writes what `print` makes of each, in their order. */
export async function inspectAll(
  args: readonly string[],
  options: FileOptions,
  describe: boolean,
  print: (target: Target, inspection: Inspection) => string,
): Promise<void> {
  if (args.length === 0) throw new UsageError("Name at least one file, folder or URL.");
  const { profile: profiles = [] } = options;
  for (const id of profiles) assertProfile(id);
  for (const target of args) assertTarget(target);
  const depth = depthOption(options.depth);
  const policy = await loadPolicy(options.policy);
  const placing = { policy, policyPath: options.policy, prefix: options.prefix };

  const readings = new Set<Reading>();
  const tally = { expected: args.length, done: 0, inACollection: 0 };
  const bar = new ProgressBar(() => {
    const deep = [...readings].filter((reading) => reading.depth === "deep" && reading.size > SMALL_FILE);
    const underWay = deep.reduce((sum, { io, size }) => sum + Math.min(1, io.bytes / size), 0);
    const bytes = deep[0] ? `; ${byteSize(deep[0].io.bytes)} of ${byteSize(deep[0].size)} read` : "";
    return {
      share: (tally.done + underWay) / tally.expected,
      text: `${grouped(tally.done)} of ${plural(tally.expected, "file")}${bytes}`,
    };
  });

  const output = new Batched((text) => bar.print(process.stdout, text));

  const withinMemory = limiter(BYTES_AT_ONCE);
  async function admit(reading: Reading, work: () => Promise<void>): Promise<void> {
    readings.add(reading);
    try {
      await withinMemory(work, Math.min(reading.size, reading.depth === "deep" ? SMALL_FILE : MiB));
    } finally {
      readings.delete(reading);
    }
  }
  const inspecting = { describe, admit };
  const width = args.some(isRemote) ? AT_ONCE.remote : AT_ONCE.local;
  const running: { target: Target; inspection: Promise<Inspection> }[] = [];

  /** Starts on a file, and tells whether the oldest must be finished before another is started. */
  function start(target: Target): boolean {
    if (policy.collectionsOf(target.key).length > 0) tally.inACollection += 1;
    const inspection = inspect(target, formats, settingsOf(policy, target.key, profiles, depth), inspecting);
    inspection.catch(() => {}); // It is awaited, and so thrown, in its turn.
    return running.push({ target, inspection }) >= width;
  }
  async function finish(): Promise<void> {
    const { target, inspection } = running.shift() as (typeof running)[number];
    output.write(print(target, await inspection));
    tally.done += 1;
  }

  try {
    for (const argument of args) {
      const found = expand(argument, placing);
      if ("key" in found) {
        if (start(found)) await finish();
        continue;
      }
      // A bar needs its total first. Without one, a listing of any length is taken as it comes.
      const files: Target[] = [];
      for await (const file of found) {
        tally.expected += 1;
        if (process.stderr.isTTY) files.push(file);
        else if (start(file)) await finish();
      }
      tally.expected -= 1;
      for (const file of files) if (start(file)) await finish();
    }
    while (running.length > 0) await finish();
  } finally {
    output.flush();
    bar.close();
  }
  if (tally.done === 0) process.stderr.write("headgate: There is no file to check.\n");
  else if (policy.hasCollections && tally.inACollection === 0) {
    process.stderr.write(
      "headgate: No file is in a collection of the policy. Say where in the archive they belong with --prefix.\n",
    );
  }
}

import { MiB } from "../bytes/source.ts";
import { type Inspection, inspect, type Reading, SMALL_FILE } from "../engine/inspect.ts";
import type { Settings } from "../engine/settings.ts";
import { assertProfile } from "../formats/catalogue.ts";
import { formats } from "../formats/index.ts";
import { findPolicy, policyOf } from "../local/policy-file.ts";
import { logStacks } from "../pipeline/log.ts";
import type { Policy } from "../policy/policy.ts";
import { limiter, mapInOrder } from "../util/async.ts";
import { UsageError } from "../util/errors.ts";
import { byteSize, grouped, plural } from "../util/words.ts";
import { Batched } from "./batched.ts";
import { depthOption } from "./options.ts";
import { ProgressBar } from "./progress.ts";
import type { SecondThread } from "./second-thread.ts";
import type { Target } from "./target.ts";
import { assertTarget, isRemote, listsOf } from "./targets.ts";
import { textLog } from "./text-log.ts";

/** A store's latency is hidden by asking for many files at once. On a disk that would only cost memory. */
const AT_ONCE = { remote: 32, local: 2 };
/** A shorter list of local files is done before a second thread has warmed up. */
const LONG_LIST = 1000;
const BYTES_AT_ONCE = 48 * MiB;

export const FILE_OPTIONS = {
  profile: { type: "string", multiple: true },
  depth: { type: "string" },
  policy: { type: "string" },
  prefix: { type: "string" },
  verbose: { type: "boolean" },
} as const;

export interface FileOptions {
  readonly profile?: string[] | undefined;
  readonly depth?: string | undefined;
  readonly policy?: string | undefined;
  readonly prefix?: string | undefined;
  readonly verbose?: boolean | undefined;
}

/** The policy's settings for a key, under what the caller asks for. */
export function settingsOf(
  policy: Policy,
  key: string,
  profiles: readonly string[],
  depth: Settings["depth"] | undefined,
): Settings {
  const settings = policy.settingsFor(key);
  return {
    ...settings,
    depth: depth ?? settings.depth,
    require: [...settings.require, ...profiles],
    digest: [settings.digest, ...profiles].join(" "),
  };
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
  for (const target of args) assertTarget(target);
  const depth = depthOption(options.depth);
  const document = await findPolicy(options.policy);
  const policy = await policyOf(document);
  for (const id of profiles) assertProfile(id, policy.conventions.keys());
  const placing = { policy, policyPath: options.policy, prefix: options.prefix };

  const readings = new Set<Reading>();
  const tally = { expected: 0, done: 0, inACollection: 0 };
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
  const log = textLog((line) => bar.print(process.stderr, line), true);

  const withinMemory = limiter(BYTES_AT_ONCE);
  async function admit(reading: Reading, work: () => Promise<void>): Promise<void> {
    readings.add(reading);
    try {
      await withinMemory(work, Math.min(reading.size, reading.depth === "deep" ? SMALL_FILE : MiB));
    } finally {
      readings.delete(reading);
    }
  }
  const inspectOne = (target: Target) =>
    inspect(target, formats, settingsOf(policy, target.key, profiles, depth), { describe, admit });
  function deliver(target: Target, inspection: Inspection): void {
    if (policy.collectionsOf(target.key).length > 0) tally.inACollection += 1;
    tally.done += 1;
    if (options.verbose) logStacks(log, target.label, inspection.stacks);
    output.write(print(target, inspection));
  }

  const isLocal = !args.some(isRemote);
  let thread: SecondThread | undefined;
  try {
    for await (const targets of counted(listsOf(args, placing, LONG_LIST), tally)) {
      if (isLocal && targets.length >= LONG_LIST)
        thread ??= (await import("./second-thread.ts")).SecondThread.start({
          policy: document,
          profiles,
          depth,
          describe,
        });
      if (thread) await thread.share(targets, inspectOne, deliver);
      else {
        let index = 0;
        for await (const inspection of mapInOrder(targets, isLocal ? AT_ONCE.local : AT_ONCE.remote, inspectOne))
          deliver(targets[index++] as Target, inspection);
      }
    }
  } finally {
    thread?.close();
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

/** A bar needs its total first, so on a terminal all the lists are made before any is checked. */
async function* counted(lists: AsyncIterable<Target[]>, tally: { expected: number }): AsyncGenerator<Target[]> {
  const held: Target[][] = [];
  for await (const list of lists) {
    tally.expected += list.length;
    if (process.stderr.isTTY) held.push(list);
    else yield list;
  }
  yield* held;
}

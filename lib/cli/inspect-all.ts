import { MiB } from "../bytes/source.ts";
import { DATASET, DEFAULT_SET_SETTINGS } from "../dataset/settings.ts";
import { type Inspection, type InspectOptions, inspect, type Reading, SMALL_FILE } from "../engine/inspect.ts";
import { assertProfile } from "../formats/catalogue.ts";
import { formats } from "../formats/index.ts";
import { findPolicy, policyOf } from "../local/policy-file.ts";
import { isFolder } from "../local/walk.ts";
import { logStacks } from "../pipeline/log.ts";
import { limiter, mapInOrder } from "../util/async.ts";
import { UsageError } from "../util/errors.ts";
import { limitGarbage } from "../util/heap.ts";
import { byteSize, grouped, plural, quoted } from "../util/words.ts";
import { Batched } from "./batched.ts";
import { type FileOptions, settingsOf } from "./file-options.ts";
import { depthOption } from "./options.ts";
import { ProgressBar } from "./progress.ts";
import type { SecondThread } from "./second-thread.ts";
import type { Target } from "./target.ts";
import { assertTarget, isRemote, listsOf } from "./targets.ts";
import { textLog } from "./text-log.ts";

/** A store's latency is hidden by asking for many files at once. On a disk a few are enough to keep the HDF5 thread busy. */
const AT_ONCE = { remote: 32, local: 16 };
/** A shorter list of local files is done before a second thread has warmed up. */
const LONG_LIST = 1000;
/** Room for garbage makes a batch of small files a tenth quicker. A larger one may have a header that needs the memory. */
const SURELY_SMALL = 1.5 * MiB;
const BYTES_AT_ONCE = 48 * MiB;

/**
 * Checks the files that the arguments stand for, and writes what `print` makes of each, in their order. `isEmpty` tells that
 * there was no file, or none in any of the policy's collections.
 */
export async function inspectAll(
  args: readonly string[],
  options: FileOptions,
  describe: boolean,
  print: (target: Target, inspection: Inspection) => string,
): Promise<{ isEmpty: boolean }> {
  if (args.length === 0) throw new UsageError("Name at least one file, folder or URL.");
  const { profile: profiles = [] } = options;
  for (const target of args) assertTarget(target);
  const file = options.dataset
    ? args.find((each) => !each.startsWith("s3://") && !isFolder(each) && !each.startsWith("file:"))
    : undefined;
  if (file !== undefined)
    throw new UsageError(`--dataset judges folders and s3:// prefixes, and ${quoted(file, 300)} is neither.`);
  const depth = depthOption(options.depth);
  const document = await findPolicy(options.policy);
  const policy = await policyOf(document);
  for (const id of profiles) assertProfile(id, policy.conventions.keys());
  const hasSets = !describe && (policy.hasDatasets || options.dataset === true);
  const placing = {
    policy,
    policyPath: options.policy,
    prefix: options.prefix,
    listsIgnored: hasSets,
    requesterPays: options["requester-pays"],
  };

  const readings = new Set<Reading>();
  const tally = { expected: 0, done: 0, inACollection: 0, denied: 0 };
  const bar = new ProgressBar(() => progressOf(tally, readings));
  const output = new Batched((text) => bar.print(process.stdout, text));
  const log = textLog((line) => bar.print(process.stderr, line), true);

  const withinMemory = limiter(BYTES_AT_ONCE);
  async function admit(reading: Reading, work: () => Promise<void>): Promise<void> {
    if (reading.size > SURELY_SMALL) limitGarbage();
    readings.add(reading);
    try {
      await withinMemory(work, Math.min(reading.size, reading.depth === "deep" ? SMALL_FILE : MiB));
    } finally {
      readings.delete(reading);
    }
  }
  const inspectOne = (target: Target, more?: InspectOptions) =>
    inspect(target, formats, settingsOf(policy, target.key, profiles, depth), { describe, admit, ...more });
  function deliver(target: Target, inspection: Inspection): void {
    if (policy.collectionsOf(target.key).length > 0) tally.inACollection += 1;
    tally.done += 1;
    if (inspection.verdict.reason?.code === "access-denied" && target.label.startsWith("s3://")) tally.denied += 1;
    if (options.verbose) logStacks(log, target.label, inspection.stacks);
    output.write(print(target, inspection));
  }

  const isLocal = !args.some(isRemote);
  const width = isLocal ? AT_ONCE.local : AT_ONCE.remote;
  /** A manifest may come last in its folder, so all of an argument is listed before any of it is checked. */
  async function inspectWithSets(argument: string): Promise<void> {
    const { SetsOfTarget, drained } = await import("./check-sets.ts");
    const sets = new SetsOfTarget();
    const usual = (folder: string) => ({
      ...DEFAULT_SET_SETTINGS,
      override: policy.settingsFor(folder + DATASET).override,
    });
    const steps = await sets.plan(
      listsOf([argument], placing, LONG_LIST),
      (folder) => policy.datasetIn(folder) ?? (options.dataset ? usual(folder) : undefined),
    );
    tally.expected += steps.length;
    const taken = async (step: (typeof steps)[number]) => ({
      step,
      inspection: "label" in step && (await inspectOne(step, sets.needs(step))),
    });
    for await (const { step, inspection } of mapInOrder(drained(steps), width, taken)) {
      if (!("label" in step)) deliver(...(await sets.judge(step)));
      else if (inspection) {
        sets.note(step, inspection);
        deliver(step, inspection);
      }
    }
  }

  let thread: SecondThread | undefined;
  try {
    for (const argument of hasSets ? args : []) await inspectWithSets(argument);
    for await (const targets of counted(listsOf(hasSets ? [] : args, placing, LONG_LIST), tally)) {
      if (isLocal && targets.length >= LONG_LIST)
        thread ??= (await import("./second-thread.ts")).SecondThread.start(
          {
            policy: document,
            profiles,
            depth,
            describe,
          },
          log,
        );
      if (thread) await thread.share(targets, inspectOne, deliver);
      else {
        let index = 0;
        for await (const inspection of mapInOrder(targets, width, inspectOne))
          deliver(targets[index++] as Target, inspection);
      }
    }
  } finally {
    thread?.close();
    output.flush();
    bar.close();
  }
  if (tally.denied > 0 && tally.denied === tally.done && !options["requester-pays"])
    process.stderr.write("headgate: If this is a Requester Pays bucket, agree to pay with --requester-pays.\n");
  const isEmpty = tally.done === 0 || (policy.hasCollections && tally.inACollection === 0);
  if (tally.done === 0) process.stderr.write("headgate: There is no file to check.\n");
  else if (isEmpty) {
    process.stderr.write(
      "headgate: No file is in a collection of the policy. Say where in the archive they belong with --prefix.\n",
    );
  }
  return { isEmpty };
}

/** A large file counts by the share of it that has been read. */
function progressOf(tally: { done: number; expected: number }, readings: ReadonlySet<Reading>) {
  const deep = [...readings].filter((reading) => reading.depth === "deep" && reading.size > SMALL_FILE);
  const underWay = deep.reduce((sum, { io, size }) => sum + Math.min(1, io.bytes / size), 0);
  const bytes = deep[0] ? `; ${byteSize(deep[0].io.bytes)} of ${byteSize(deep[0].size)} read` : "";
  return {
    share: (tally.done + underWay) / tally.expected,
    text: `${grouped(tally.done)} of ${plural(tally.expected, "file")}${bytes}`,
  };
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

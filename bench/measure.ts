import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import type { Verdict } from "../lib/engine/schemas.ts";

export const COMMAND = fileURLToPath(new URL("../dist/headgate.js", import.meta.url));
const PEAK = fileURLToPath(new URL("peak.cjs", import.meta.url));

/** A program and its arguments. */
export type Command = readonly [string, ...string[]];

interface RunOptions {
  readonly env?: Readonly<Record<string, string>>;
  readonly keep?: boolean;
}

/** What a part of the benchmark is given: an empty folder, and the corpus. */
export interface Setting {
  readonly work: string;
  readonly corpus: string;
}

/** A row of the report. */
export interface Row {
  readonly work: string;
  readonly figure: string;
  readonly detail: string;
  readonly target: string;
  readonly isMet: boolean;
}

export const node = (...args: string[]): Command => [process.execPath, ...args];
export const check = (depth: string, ...targets: string[]) =>
  node(COMMAND, "check", "--format", "jsonl", "--depth", depth, ...targets);

/** Runs a command from start to exit. Its output is dropped, unless `keep` is set. */
export async function run([command, ...args]: Command, { env, keep = false }: RunOptions = {}) {
  const started = performance.now();
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: keep ? ["ignore", "pipe", "pipe"] : "ignore",
  });
  const closed = once(child, "close");
  const [stdout = "", stderr = ""] = await Promise.all(
    [child.stdout, child.stderr].map(async (stream) =>
      stream ? Buffer.concat(await stream.toArray()).toString() : "",
    ),
  );
  await closed;
  return { seconds: (performance.now() - started) / 1000, stdout, stderr };
}

/** One run of headgate, with its first line and its peak memory in MB. A check that was not completed measures nothing. */
export async function observed<Line = Verdict>([command, ...args]: Command, options?: RunOptions) {
  const { seconds, stdout, stderr } = await run([command, "--require", PEAK, ...args], { ...options, keep: true });
  const verdicts: Verdict[] = stdout
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));
  const stopped = verdicts.find(({ reason }) => reason);
  if (stopped) throw new Error(`${stopped.object.uri}: ${stopped.reason?.message}`);
  return { seconds, first: verdicts[0] as Line, megabytes: (Number(/peak (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6 };
}

/** The median seconds of each command. They take turns, so that a slow spell of the machine falls on all alike. */
export async function medians<const Commands extends readonly Command[]>(
  commands: Commands,
  rounds: number,
  options?: RunOptions,
) {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) times[index]?.push((await run(command, options)).seconds);
  }
  return times.map(median) as { [Index in keyof Commands]: number };
}

export function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1] ?? Number.NaN;
}

export const seconds = (value: number) => `${Number(value.toPrecision(2))} s`;

export function atMost(work: string, value: number, most: number, unit: string, detail = ""): Row {
  return {
    work,
    figure: `${Number(value.toPrecision(value < 10 ? 2 : 3))}${unit}`,
    detail,
    target: `at most ${most}${unit}`,
    isMet: value <= most,
  };
}

export function atLeast(work: string, value: number, least: number, unit: string, detail = ""): Row {
  return { ...atMost(work, value, least, unit, detail), target: `at least ${least}${unit}`, isMet: value >= least };
}

/** headgate's time against a peer's. */
export async function against(
  work: string,
  ours: Command,
  theirs: Command,
  most: number,
  rounds: number,
): Promise<Row> {
  const [own, peer] = await medians([ours, theirs], rounds);
  return atMost(work, own / peer, most, "×", `${seconds(own)} against ${seconds(peer)}`);
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../dist/headgate.js", import.meta.url));
const PEAK = fileURLToPath(new URL("peak.cjs", import.meta.url));

export const node = (...args) => [process.execPath, ...args];
export const check = (depth, ...targets) => node(COMMAND, "check", "--format", "jsonl", "--depth", depth, ...targets);

/** Runs a command from start to exit. Its output is dropped, unless `keep` is set. */
export async function run([command, ...args], { env, keep = false } = {}) {
  const started = performance.now();
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    stdio: ["ignore", ...Array(2).fill(keep ? "pipe" : "ignore")],
  });
  const closed = once(child, "close");
  const [stdout, stderr] = await Promise.all(
    [child.stdout, child.stderr].map(async (stream) =>
      stream ? Buffer.concat(await stream.toArray()).toString() : "",
    ),
  );
  await closed;
  return { seconds: (performance.now() - started) / 1000, stdout, stderr };
}

/** One run of headgate, with its verdicts and its peak memory in MB. A check that was not completed measures nothing. */
export async function observed([command, ...args], options) {
  const { seconds, stdout, stderr } = await run([command, "--require", PEAK, ...args], { ...options, keep: true });
  const verdicts = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const stopped = verdicts.find(({ reason }) => reason);
  if (stopped) throw new Error(`${stopped.object.uri}: ${stopped.reason.message}`);
  return { seconds, verdicts, megabytes: (Number(/peak (\d+)/.exec(stderr)[1]) * 1024) / 1e6 };
}

/** The median seconds of each command. They take turns, so that a slow spell of the machine falls on all alike. */
export async function medians(commands, rounds, options) {
  const times = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) times[index].push((await run(command, options)).seconds);
  }
  return times.map((each) => each.sort((one, other) => one - other)[rounds >> 1]);
}

export const seconds = (value) => `${Number(value.toPrecision(2))} s`;

/** A row of the report. */
export function atMost(work, value, most, unit, detail = "") {
  return {
    work,
    figure: `${Number(value.toPrecision(value < 10 ? 2 : 3))}${unit}`,
    detail,
    target: `at most ${most}${unit}`,
    isMet: value <= most,
  };
}

export function atLeast(work, value, least, unit, detail = "") {
  return { ...atMost(work, value, least, unit, detail), target: `at least ${least}${unit}`, isMet: value >= least };
}

/** headgate's time against a peer's. */
export async function against(work, ours, theirs, most, rounds, options) {
  const [own, peer] = await medians([ours, theirs], rounds, options);
  return atMost(work, own / peer, most, "×", `${seconds(own)} against ${seconds(peer)}`);
}

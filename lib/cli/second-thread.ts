// A long list of local files is shared with a second thread. Each thread takes the next file that is free.
import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { Inspection } from "../engine/inspect.ts";
import type { Settings } from "../engine/settings.ts";
import type { Log } from "../pipeline/context.ts";
import { errorFacts } from "../pipeline/log.ts";
import type { LoadedPolicy } from "../policy/files.ts";
import { builtUrl } from "../util/build-info.ts";
import type { Target } from "./target.ts";

/** How far this thread may run ahead of a file that the other still has. */
const MOST_AHEAD = 200;
const FILES_BETWEEN_TURNS = 16;
/** V8's optimising compiler keeps one core busy for the first seconds, unless it is held back. By the version of Node.js. */
const HOTTEST_CODE_ONLY = new Map([
  [20, ["--interrupt-budget=1000000"]],
  [24, ["--invocation-count-for-turbofan=100000", "--invocation-count-for-maglev=1500"]],
]);

export interface Setup {
  readonly policy: LoadedPolicy | undefined;
  readonly profiles: readonly string[];
  readonly depth: Settings["depth"] | undefined;
  readonly describe: boolean;
}

export interface List {
  readonly files: readonly Pick<Target, "key" | "path">[];
  /** The index of the next file that is free, in memory that the threads share. */
  readonly next: Int32Array;
}

/** By index. Null leaves a file to the first thread. */
export type Answers = [index: number, inspection: Inspection | null][];

export class SecondThread {
  readonly #worker: Worker;
  readonly #answers = new Map<number, Inspection | null>();
  #hasEnded = false;
  #onNews = (): void => {};

  /** Undefined where a second thread would not be quicker. */
  static start(setup: Setup, log: Log): SecondThread | undefined {
    const flags = HOTTEST_CODE_ONLY.get(Number.parseInt(process.versions.node, 10));
    if (availableParallelism() < (flags ? 2 : 3)) return undefined;
    for (const flag of flags ?? []) setFlagsFromString(flag);
    return new SecondThread(setup, log);
  }

  private constructor(setup: Setup, log: Log) {
    this.#worker = new Worker(builtUrl("second-thread.js"), {
      workerData: setup,
      resourceLimits: { maxYoungGenerationSizeMb: 48 },
    });
    this.#worker.on("message", (answers: Answers) => {
      for (const [index, inspection] of answers) this.#answers.set(index, inspection);
      this.#onNews();
    });
    this.#worker.on("error", (error) =>
      log("warn", "The second thread failed, so the first checks its files. Please report this.", errorFacts(error)),
    );
    this.#worker.on("exit", () => {
      this.#hasEnded = true;
      this.#onNews();
    });
  }

  /** Has each target checked by one of the threads, and delivers the results in their order. */
  async share(
    targets: readonly Target[],
    inspectHere: (target: Target) => Promise<Inspection>,
    deliver: (target: Target, inspection: Inspection) => void,
  ): Promise<void> {
    const answers = this.#answers;
    const next = new Int32Array(new SharedArrayBuffer(4));
    this.#worker.postMessage({ files: targets.map(({ key, path }) => ({ key, path })), next } satisfies List);
    for (let due = 0, taken = 0; due < targets.length; ) {
      const target = targets[due] as Target;
      const isDue = answers.has(due) || (this.#hasEnded && due < Atomics.load(next, 0));
      if (isDue) {
        deliver(target, answers.get(due) ?? (await inspectHere(target)));
        answers.delete(due++);
      } else if (Atomics.load(next, 0) >= Math.min(targets.length, due + MOST_AHEAD)) {
        await new Promise<void>((wake) => {
          this.#onNews = wake;
        });
      } else {
        const index = Atomics.add(next, 0, 1);
        if (index < targets.length) answers.set(index, await inspectHere(targets[index] as Target));
        // Checks of small files never wait, so messages would not come in.
        if (++taken % FILES_BETWEEN_TURNS === 0) await nextTurn();
      }
    }
  }

  close(): void {
    void this.#worker.terminate();
  }
}

import { Worker } from "node:worker_threads";
import { CheckError } from "../../../bytes/errors.ts";
import type { Input } from "../../../engine/format.ts";
import { workerUrl } from "../../../util/build-info.ts";
import { messageOf } from "../../../util/errors.ts";
import { type Message, type Order, REPLY_HEADER, type SentOrder, WINDOW } from "./protocol.ts";

/** HDF5 is taken to hang when it neither answers nor asks for bytes for this long. */
export const STALL_SECONDS = 10;
/** Loading the library can take longer than that on a busy machine, and says nothing about the file. */
const START_SECONDS = 100;

/** HDF5 gave up on the file, or crashed on it. The message is in the library's words. */
export class Hdf5Failure extends Error {}

/** The check's side of a task: it answers the thread's questions. Undefined means "not at hand". */
export interface Client {
  readonly clock: Input["clock"];
  /** As much of the file's start as is at hand. */
  start(): Promise<Uint8Array | undefined>;
  answer(question: Extract<Message, { is: "want" | "fetch" }>): Promise<Uint8Array | undefined>;
}

class Thread {
  readonly #shared = new SharedArrayBuffer(REPLY_HEADER + WINDOW);
  readonly #worker = new Worker(workerUrl("hdf5"), { workerData: this.#shared, execArgv: [] });
  #hasSpoken = false;
  #openFile: number | undefined;
  isAlive = true;

  constructor() {
    // A task hears of an error through its own listener. One that comes between tasks only ends the thread.
    this.#worker
      .on("error", () => {})
      .on("exit", () => {
        this.isAlive = false;
      });
  }

  async run(order: Order, client: Client): Promise<unknown> {
    const worker = this.#worker;
    const start = order.file.id === this.#openFile ? undefined : await client.start();
    this.#openFile = order.file.id;
    this.#reply(start);
    const { promise, listeners, stopTimer } = this.#follow(client);
    for (const [event, listener] of Object.entries(listeners)) worker.on(event, listener);
    worker.ref();
    worker.postMessage({ ...order, given: start?.length ?? 0 } satisfies SentOrder);
    try {
      const { result, isSpent } = await promise;
      if (isSpent) await this.#kill();
      return result;
    } catch (error) {
      await this.#kill();
      throw error;
    } finally {
      stopTimer();
      for (const [event, listener] of Object.entries(listeners)) worker.off(event, listener);
      worker.unref();
    }
  }

  #follow(client: Client) {
    let resolve: (done: Extract<Message, { is: "done" }>) => void;
    let reject: (error: unknown) => void;
    const promise = new Promise<Extract<Message, { is: "done" }>>((...settle) => {
      [resolve, reject] = settle;
    });
    let timer: NodeJS.Timeout | undefined;
    const stopTimer = () => clearTimeout(timer);
    const startTimer = () => {
      if (!this.isAlive) return;
      const seconds = this.#hasSpoken ? STALL_SECONDS : START_SECONDS;
      const left = Math.min(seconds * 1000, client.clock.deadline - Date.now() + 5);
      // If this thread was the one that was busy, a message is waiting, and gets its turn before the second timer.
      timer = setTimeout(() => {
        timer = setTimeout(() => reject(timeoutOf(client, this.#hasSpoken)), 20);
      }, left);
    };
    const hear = async (message: Message): Promise<void> => {
      stopTimer();
      this.#hasSpoken = true;
      if (message.is === "done") return resolve(message);
      if (message.is === "limit") throw new CheckError("limit", message.message);
      if (message.is === "failed") throw new Hdf5Failure(message.message);
      client.clock.checkTime();
      if (message.is !== "busy") this.#reply(await client.answer(message));
      startTimer();
    };
    startTimer();
    const listeners = {
      message: (message: Message) => void hear(message).catch(reject),
      error: (error: unknown) => reject(new Error(`The HDF5 thread stopped: ${messageOf(error)}`, { cause: error })),
      exit: () => reject(new Error("The HDF5 thread stopped.")),
    };
    return { promise, listeners, stopTimer };
  }

  #reply(bytes: Uint8Array | undefined): void {
    const control = new Int32Array(this.#shared, 0, 2);
    if (bytes) new Uint8Array(this.#shared, REPLY_HEADER).set(bytes);
    Atomics.store(control, 1, bytes?.length ?? -1);
    Atomics.store(control, 0, 1);
    Atomics.notify(control, 0);
  }

  async #kill(): Promise<void> {
    this.isAlive = false;
    await this.#worker.terminate();
  }
}

function timeoutOf({ clock }: Client, hasStarted: boolean): unknown {
  try {
    clock.checkTime();
  } catch (error) {
    return error;
  }
  if (!hasStarted) return new CheckError("timeout", `The HDF5 library did not load within ${START_SECONDS} s.`);
  return new CheckError(
    "timeout",
    `HDF5 made no progress on this file for ${STALL_SECONDS} s and was stopped. The file may be damaged.`,
  );
}

let thread: Thread | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Runs a task on the process's one HDF5 thread, in its turn. A thread that fails is replaced for the next task. */
export function runOnThread(order: Order, client: Client): Promise<unknown> {
  const queued = Date.now();
  const result = queue.then(() => {
    client.clock.excuse(Date.now() - queued);
    client.clock.checkTime();
    if (!thread?.isAlive) thread = new Thread();
    return thread.run(order, client);
  });
  queue = result.catch(() => {});
  return result;
}

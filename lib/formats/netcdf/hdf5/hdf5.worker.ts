// The thread that runs HDF5. The library reads synchronously, and a damaged file can make it hang or crash.
import { parentPort } from "node:worker_threads";
import { isLimit } from "../../../bytes/errors.ts";
import { MiB } from "../../../bytes/source.ts";
import { messageOf } from "../../../util/errors.ts";
import type { SentOrder } from "./protocol.ts";
import { h5, outOfMemory, reasonIn, state } from "./worker/library.ts";
import { open, post } from "./worker/remote-file.ts";
import { buffersIn, readSlabs } from "./worker/slabs.ts";
import { walk } from "./worker/walk.ts";

/** WebAssembly never gives memory back. */
const GROWN = 128 * MiB;

parentPort?.on("message", ({ file, task, given }: SentOrder) => {
  try {
    const id = open(file, given);
    const result = task.kind === "walk" ? walk(id) : readSlabs(id, task.slabs, task.rounds);
    const isSpent = state.hasLeaked || (task.kind === "walk" && h5.HEAPU8.length > GROWN);
    post({ is: "done", result, isSpent }, Array.isArray(result) ? buffersIn(result) : []);
  } catch (error) {
    const limit = isLimit(error) ? error : outOfMemory();
    post(limit ? { is: "limit", message: limit.message } : { is: "failed", message: reasonIn(messageOf(error)) });
  }
});

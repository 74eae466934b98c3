// What runs in the second thread. It takes only small files that are not compressed, so that it adds little memory.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { FileTransport } from "../bytes/file-transport.ts";
import { KiB } from "../bytes/source.ts";
import { type Inspection, inspect } from "../engine/inspect.ts";
import { formats } from "../formats/index.ts";
import { policyOf } from "../local/policy-file.ts";
import { settingsOf } from "./file-options.ts";
import type { Answers, List, Setup } from "./second-thread.ts";

const LARGEST_FILE = 256 * KiB;
const LONGEST_SILENCE_MS = 10;

const port = parentPort as MessagePort;
const { policy: document, profiles, depth, describe } = workerData as Setup;
const policy = await policyOf(document);

async function inspectIfSmall(key: string, path: string): Promise<Inspection | null> {
  let isSmall = true;
  const subject = { key, connect: () => new FileTransport(path) };
  const inspection = await inspect(subject, formats, settingsOf(policy, key, profiles, depth), {
    describe,
    admit({ size, isWrapped }, work) {
      isSmall = size <= LARGEST_FILE && !isWrapped;
      return isSmall ? work() : Promise.resolve();
    },
  });
  return isSmall ? inspection : null;
}

port.on("message", async ({ files, next }: List) => {
  let answers: Answers = [];
  let sentAt = Date.now();
  for (let index = Atomics.add(next, 0, 1); index < files.length; index = Atomics.add(next, 0, 1)) {
    const { key, path } = files[index] as List["files"][number];
    answers.push([index, path === undefined ? null : await inspectIfSmall(key, path)]);
    if (Date.now() - sentAt < LONGEST_SILENCE_MS) continue;
    port.postMessage(answers);
    [answers, sentAt] = [[], Date.now()];
  }
  port.postMessage(answers);
});

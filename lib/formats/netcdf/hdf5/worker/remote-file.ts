import { parentPort, workerData } from "node:worker_threads";
import { type Message, type Order, type Patience, REPLY_HEADER } from "../protocol.ts";
import { h5, quietly } from "./library.ts";

/** The parts of Emscripten's in-memory file that are replaced. They are internals, so h5wasm's version is pinned. */
interface MemoryFile {
  usedBytes: number;
  stream_ops: object;
}

const EIO = 29;
const WINDOWS_KEPT = 16;
/** Longer reads are data, which are read once. */
const LONGEST_KEPT_READ = 65_536;

const control = new Int32Array(workerData as SharedArrayBuffer, 0, 2);
const reply = new Int8Array(workerData as SharedArrayBuffer, REPLY_HEADER);

let current: { id: number; name: string; handle: bigint } | undefined;
let windows: { start: number; bytes: Int8Array }[] = [];
let patience: Patience = "wait";
let hasMissed = false;

/** The buffers in `handedOver` move to the other thread, without a copy. */
export function post(message: Message, handedOver: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, handedOver);
}

/** Blocks until the main thread has answered, and gives the length of its reply. */
function ask(message: Message): number {
  Atomics.store(control, 0, 0);
  post(message);
  while (Atomics.load(control, 0) === 0) Atomics.wait(control, 0, 0);
  return Atomics.load(control, 1);
}

function bytesFrom(offset: number, length: number): Int8Array {
  const kept = windows.findLast(({ start, bytes }) => start <= offset && offset < start + bytes.length);
  if (kept) return kept.bytes.subarray(offset - kept.start);
  const given = ask({ is: "want", offset, length, patience });
  if (given < 0) {
    hasMissed = true;
    throw new (h5.FS as unknown as { ErrnoError: new (code: number) => Error }).ErrnoError(EIO);
  }
  if (length > LONGEST_KEPT_READ) return reply.subarray(0, given);
  const bytes = reply.slice(0, given);
  windows = [...windows.slice(1 - WINDOWS_KEPT), { start: offset, bytes }];
  return bytes;
}

/** Makes `file` the one that is open. Checks take turns, so a file may be opened more than once. */
export function open({ id, size }: Order["file"], given: number): bigint {
  if (current?.id === id) return current.handle;
  if (current) {
    const { handle, name } = current;
    quietly(() => h5.close_file(handle));
    h5.FS.unlink(name);
  }
  [current, windows] = [undefined, [{ start: 0, bytes: reply.slice(0, given) }]];
  const name = `/${id}.nc`;
  h5.FS.writeFile(name, new Uint8Array(0));
  const node = h5.FS.lookupPath(name, {}).node as unknown as MemoryFile;
  node.usedBytes = size;
  node.stream_ops = {
    ...node.stream_ops,
    read(_stream: unknown, target: Int8Array, at: number, length: number, position: number): number {
      const wanted = Math.max(0, Math.min(length, size - position));
      for (let done = 0; done < wanted; ) {
        const bytes = bytesFrom(position + done, wanted - done).subarray(0, wanted - done);
        if (bytes.length === 0) return done;
        target.set(bytes, at + done);
        done += bytes.length;
      }
      return wanted;
    },
  };
  current = { id, name, handle: h5.open(name, h5.H5F_ACC_RDONLY, false, -1, -1) };
  return current.handle;
}

/**
 * HDF5 asks for one piece at a time. To fetch for many items at once, each is tried until it lacks some bytes;
 * those are fetched together, and the items are tried again. What is unfinished after `rounds` gives undefined.
 */
export function gathered<Item, Result>(
  items: readonly Item[],
  rounds: number,
  attempt: (item: Item) => Result,
): (Result | undefined)[] {
  const results = new Map<Item, Result>();
  try {
    for (let round = 0; ; round++) {
      patience = round < rounds ? "note" : "peek";
      for (const item of items) {
        if (results.has(item)) continue;
        hasMissed = false;
        const result = attempt(item);
        if (!hasMissed) results.set(item, result);
      }
      if (results.size === items.length || round === rounds || ask({ is: "fetch" }) < 0) break;
    }
  } finally {
    patience = "wait";
  }
  return items.map((item) => results.get(item));
}

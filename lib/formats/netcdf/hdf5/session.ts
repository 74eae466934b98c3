import { EMPTY } from "../../../bytes/cache.ts";
import { KiB } from "../../../bytes/source.ts";
import type { Input } from "../../../engine/format.ts";
import { Allowance } from "../data/allowance.ts";
import { type Message, type Task, type Tasks, WINDOW } from "./protocol.ts";
import { type Client, runOnThread } from "./thread.ts";

/** What HDF5 needs next is usually close after what it asked for. */
const READ_AHEAD = 8 * KiB;
/** Or close before it: the blocks of a heap or a tree often lie in front of the one that points to them. */
const READ_BEHIND = 16 * KiB;
const REPLY_LENGTHS = [WINDOW, 256 * KiB, 32 * KiB, 4 * KiB];

/** Some bytes of the file, with their place. */
export interface Excerpt {
  readonly offset: number;
  readonly bytes: Buffer;
}

let lastId = 0;

/** One check's use of the HDF5 thread. It serves the file's bytes from the check's own budgeted source. */
export class Session implements Client {
  readonly #id = ++lastId;
  readonly clock: Input["clock"];
  #allowance: Allowance;
  #atHand: Excerpt | undefined;

  /** `patch` is served in place of the bytes at its offset. */
  constructor(
    private readonly input: Input,
    readonly size: number,
    private readonly patch: Excerpt | undefined,
  ) {
    this.clock = input.clock;
    this.#allowance = new Allowance(input.bytes, 0);
  }

  /** `bytes` is how much the task may fetch without waiting for it piece by piece. `atHand` is not fetched again. */
  run<Kind extends keyof Tasks>(
    task: Task & { kind: Kind },
    bytes = 0,
    atHand?: Excerpt,
  ): Promise<Tasks[Kind]["result"]> {
    this.#allowance = new Allowance(this.input.bytes, bytes);
    this.#atHand = atHand;
    return runOnThread({ file: { id: this.#id, size: this.size }, task }, this) as Promise<Tasks[Kind]["result"]>;
  }

  async start(): Promise<Uint8Array | undefined> {
    return this.input.bytes.seekable ? this.answer({ is: "want", offset: 0, length: 1, patience: "peek" }) : undefined;
  }

  async answer(question: Extract<Message, { is: "want" | "fetch" }>): Promise<Uint8Array | undefined> {
    if (question.is === "fetch") return (await this.#allowance.fetch()) ? EMPTY : undefined;
    const { bytes } = this.input;
    const { offset, length, patience } = question;
    const [held, from] = [this.#atHand?.bytes ?? EMPTY, offset - (this.#atHand?.offset ?? 0)];
    if (from >= 0 && from < held.length) return this.#patched(held.subarray(from, from + WINDOW), offset);
    if (patience !== "wait" && !bytes.has(offset, length)) {
      const range = { start: offset, end: Math.min(this.size, offset + Math.max(length, READ_AHEAD)) };
      const isAdmitted = (patience === "note" || !bytes.seekable) && this.#allowance.admit([range]);
      // Inside a wrapper there is no round trip to save, so what is admitted is read at once.
      if (bytes.seekable || !isAdmitted) return undefined;
    }
    if (bytes.seekable && !bytes.has(offset, 1)) {
      const start = Math.max(0, offset - READ_BEHIND);
      await bytes.read(start, offset - start + Math.min(length, WINDOW));
    }
    const asked = await bytes.read(offset, Math.min(length, WINDOW));
    const more = REPLY_LENGTHS.find((each) => each > length && bytes.has(offset, each));
    return this.#patched(more ? await bytes.read(offset, more) : asked, offset);
  }

  #patched(bytes: Buffer, offset: number): Buffer {
    const { patch } = this;
    if (!patch || offset >= patch.offset + patch.bytes.length || offset + bytes.length <= patch.offset) return bytes;
    const copy = Buffer.from(bytes);
    patch.bytes.copy(copy, Math.max(0, patch.offset - offset), Math.max(0, offset - patch.offset));
    return copy;
  }
}

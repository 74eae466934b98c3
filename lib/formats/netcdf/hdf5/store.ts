import { isLimit } from "../../../bytes/errors.ts";
import { GiB, KiB, MiB } from "../../../bytes/source.ts";
import type { Input } from "../../../engine/format.ts";
import { type Skip, skip } from "../../../engine/rule.ts";
import { byteSize } from "../../../util/words.ts";
import { bytesForChunksOf, probesOf } from "../data/probes.ts";
import type { Feed, Store } from "../data/watcher.ts";
import type { Variable } from "../data-model.ts";
import type { ParseFaults } from "../parse-faults.ts";
import { isAtomic } from "../types.ts";
import { type Box, boxesOf, filledOut, offsetOf, storedPart, tileOf, volumeOf } from "./boxes.ts";
import { type Receiver, readDirectly } from "./direct/pass.ts";
import { filterName, isDecoded } from "./filters.ts";
import type { Space } from "./object-header.ts";
import type { SlabResult } from "./protocol.ts";
import type { Excerpt, Session } from "./session.ts";
import type { DatasetNode } from "./structure.ts";
import { Hdf5Failure } from "./thread.ts";

const SLAB_BYTES = 4 * MiB;
/** A larger chunk is read in parts, and inflated again for each, since copies of a whole one would outgrow the memory. */
const LARGEST_SLAB = 16 * MiB;
/** HDF5 holds a chunk up to three times over while it inflates and unshuffles it. */
export const LARGEST_CHUNK = 64 * MiB;
/** Deflate packs no tighter than 1,032 to 1. Data past this were never written, and take time to read all the same. */
export const UNPACKED = { free: 2 * GiB, ratio: 1100 };
/** What a value of variable length is taken to need. */
const VARIABLE_WIDTH = 256;
const SLABS_A_TASK = 64;

/** Two levels of a chunk index, and then the chunks. */
const SAMPLE = { rounds: 3, bytes: 512 * KiB, whole: 256 * KiB, band: 32 * KiB, bandsAtEachEnd: 2, variables: 256 };

interface Job extends Box {
  readonly feed: Feed;
  /** Its stored bytes, where they have been fetched. Such a job is read by itself. */
  readonly chunk?: Excerpt | undefined;
}

/** The data of a netCDF-4 file. */
export class Hdf5Store implements Store {
  constructor(
    private readonly input: Input,
    private readonly session: Session,
    private readonly datasets: ReadonlyMap<Variable, DatasetNode>,
    private readonly parseFaults: ParseFaults,
    /** Undefined if only HDF5 can read the file's data. */
    private readonly space: Space | undefined,
  ) {}

  /** Fetches the ends of each variable, and then takes all of it if that has come along. */
  async sample(given: readonly Feed[]): Promise<void> {
    const feeds = given.filter(({ variable }) => this.#admit(variable)).slice(0, SAMPLE.variables);
    const ends = feeds.map((feed) => this.#endsOf(feed));
    const wholes = feeds.flatMap((feed, index) => (ends[index]?.length === 1 ? [] : this.#wholeOf(feed)));
    const probes = probesOf(feeds.filter((_, index) => ends[index]?.length !== 1));
    const fetched = await this.#read(
      [...ends.flat(), ...probes],
      SAMPLE.rounds,
      SAMPLE.bytes + bytesForChunksOf(probes),
    );
    const results = new Map([...fetched, ...(await this.#read(wholes, 0))]);
    const isRead = (job: Job | undefined) => job !== undefined && results.has(job);
    feeds.forEach((feed, index) => {
      const whole = wholes.find((job) => job.feed === feed);
      const jobs = isRead(whole) ? [whole as Job] : unbroken(ends[index] as Job[], isRead);
      for (const job of jobs) this.#deliver(job, results.get(job) as SlabResult);
    });
    for (const job of probes.filter(isRead)) this.#deliver(job, results.get(job) as SlabResult);
  }

  /** Reads every chunk, wanted or not, to see that it can be read. */
  async pass(feeds: readonly Feed[]): Promise<void> {
    const allowed = UNPACKED.free + UNPACKED.ratio * this.session.size;
    let total = 0;
    for (const { variable } of feeds) {
      total += variable.size * this.#widthOf(variable);
      if (total <= allowed) continue;
      const limit = `the limit of ${byteSize(allowed)} for a file of this size`;
      variable.unreadable = beyond(
        `The data of \`${variable.id}\` are mostly unwritten, and unpack to more than ${limit}.`,
      );
    }
    const admitted = feeds.filter(({ variable }) => this.#admit(variable));
    const nodes = new Map(admitted.map((feed) => [feed, this.#nodeOf(feed.variable)]));
    const receiver: Receiver = {
      deliver: (feed, box, values) => this.#deliver({ feed, ...box }, { values }),
      defer: (feed, box, chunk) => this.#readAndDeliver([{ feed, ...box, chunk }]),
    };
    await this.#passThroughHdf5(
      this.space ? await readDirectly(this.space, nodes, receiver, this.input.clock) : admitted,
    );
    for (const { unreadable } of this.datasets.keys()) {
      if (unreadable && unreadable !== DAMAGED) {
        this.input.gap({ reason: unreadable.skipped, unchecked: unreadable.unchecked, rules: ["netcdf.hdf5-data"] });
      }
    }
  }

  async #passThroughHdf5(feeds: readonly Feed[]): Promise<void> {
    const jobs: Job[] = [];
    let pending = 0;
    for (const feed of feeds) {
      const { variable } = feed;
      const { shape, chunks, type } = variable;
      const width = this.#widthOf(variable);
      const chunkBytes = volumeOf(chunks ?? []) * width;
      const room = Math.ceil((chunkBytes > SLAB_BYTES ? LARGEST_SLAB : SLAB_BYTES) / width);
      for (const box of boxesOf(shape, tileOf(shape, chunks, room, feed.isOrdered || chunkBytes > LARGEST_SLAB))) {
        // Plain contiguous data have nothing in them that could fail.
        if (variable.unreadable || (!feed.isWanted && !chunks && isAtomic(type))) break;
        jobs.push({ feed, ...box });
        pending += volumeOf(box.count) * width;
        if (pending < SLAB_BYTES / 2 && jobs.length < SLABS_A_TASK) continue;
        await this.#readAndDeliver(jobs.splice(0));
        pending = 0;
      }
    }
    await this.#readAndDeliver(jobs);
  }

  async #readAndDeliver(jobs: readonly Job[]): Promise<void> {
    for (const [job, result] of await this.#read(jobs)) this.#deliver(job, result);
  }

  /** Marks a variable that cannot be read. */
  #admit(variable: Variable): boolean {
    const { id, chunks = [], filters = [] } = variable;
    const { isVirtual, width } = this.#nodeOf(variable).dataset;
    const lacking = filters.find((filter) => !isDecoded(filter));
    if (lacking)
      variable.unreadable = skip(`The data of \`${id}\` need the filter ${filterName(lacking)}, which headgate lacks.`);
    else if (isVirtual)
      variable.unreadable = skip(`The data of \`${id}\` are mapped from other datasets, and were not read.`);
    else if (filters.length > 0 && volumeOf(chunks) * width > LARGEST_CHUNK) {
      const message = `The chunks of \`${id}\` are larger than the limit of ${byteSize(LARGEST_CHUNK)}.`;
      variable.unreadable = this.input.depth === "deep" ? beyond(message) : skip(message);
    }
    return !variable.unreadable;
  }

  #nodeOf(variable: Variable): DatasetNode {
    return this.datasets.get(variable) as DatasetNode;
  }

  #widthOf(variable: Variable): number {
    const { width } = this.#nodeOf(variable).dataset;
    return variable.type === "string" || variable.type === "vlen" ? Math.max(width, VARIABLE_WIDTH) : width;
  }

  #wholeOf(feed: Feed): Job[] {
    const { shape, chunks, size } = feed.variable;
    const tile = tileOf(shape, chunks, SAMPLE.whole / this.#widthOf(feed.variable), true);
    return volumeOf(tile) === size ? [{ feed, start: shape.map(() => 0), count: shape }] : [];
  }

  /** Bands of rows that each lie in one chunk, from both ends and in order. */
  #endsOf(feed: Feed): Job[] {
    const { shape, chunks, rows, rowSize } = feed.variable;
    const whole = this.#wholeOf(feed);
    if (whole.length > 0 && rows <= (chunks?.[0] ?? rows)) return whole;
    const band = Math.min(chunks?.[0] ?? rows, Math.floor(SAMPLE.band / (rowSize * this.#widthOf(feed.variable))));
    if (band === 0) return [];
    const bands = Math.ceil(rows / band);
    const count = Math.min(bands, 2 * SAMPLE.bandsAtEachEnd);
    return Array.from({ length: count }, (_, index) => {
      const from = band * (index < SAMPLE.bandsAtEachEnd ? index : bands - count + index);
      return {
        feed,
        start: shape.map((_, axis) => (axis === 0 ? from : 0)),
        count: shape.with(0, Math.min(band, rows - from)),
      };
    });
  }

  /** The jobs that were read, in order. With `rounds` it is a sample, which takes only what that many trips bring. */
  async #read(jobs: readonly Job[], rounds?: number, bytes = SAMPLE.bytes): Promise<Map<Job, SlabResult>> {
    const results = new Map<Job, SlabResult>(jobs.map((job) => [job, {}]));
    const stored = jobs.filter((job) => volumeOf(this.#partOf(job)) > 0);
    const slabs = stored.map((job) => {
      const { variable, isWanted } = job.feed;
      const filters = variable.filters?.map(({ id }) => id) ?? [];
      return { path: this.#nodeOf(variable).path, start: job.start, count: this.#partOf(job), filters, isWanted };
    });
    try {
      const answers =
        slabs.length > 0 ? await this.session.run({ kind: "read", slabs, rounds }, bytes, jobs[0]?.chunk) : [];
      stored.forEach((job, index) => void results.set(job, answers[index] as SlabResult));
    } catch (error) {
      if (!(error instanceof Hdf5Failure) && !(isLimit(error) && error.message.startsWith("HDF5"))) throw error;
      // One variable's crash takes the others' results with it, so each is tried by itself.
      for (const job of stored) {
        const { variable } = job.feed;
        if (variable.unreadable) continue;
        if (stored.length > 1) results.set(job, (await this.#read([job], rounds)).get(job) ?? "absent");
        else if (isLimit(error)) variable.unreadable = beyond(error.message);
        else this.#fail(job, error.message);
      }
    }
    return new Map([...results].filter(([, result]) => result !== "absent"));
  }

  #partOf(job: Job): number[] {
    return storedPart(job, this.#nodeOf(job.feed.variable).dataset.shape);
  }

  #deliver(job: Job, result: SlabResult): void {
    const { feed } = job;
    const { variable } = feed;
    if (result === "absent" || variable.unreadable) return;
    if ("error" in result) this.#fail(job, result.error);
    else if (feed.isWanted)
      feed.take(
        filledOut(variable, result.values, this.#partOf(job), job),
        offsetOf(job.start, variable.shape),
        job.count,
      );
  }

  #fail({ feed: { variable }, start, count }: Job, reason: string): void {
    if (/external raw data/.test(reason)) {
      variable.unreadable = skip(`The data of \`${variable.id}\` are kept in another file, and were not read.`);
      return;
    }
    const part = start.map((from, axis) => `${from}:${from + (count[axis] as number)}`).join(", ");
    const message = `The data of variable \`${variable.id}\` cannot be read${part && `, somewhere in [${part}]`}: ${reason}.`;
    this.parseFaults.add("netcdf.hdf5-data", { message, where: variable.where });
    variable.unreadable = DAMAGED;
  }
}

const DAMAGED = skip("Data that HDF5 cannot read were not judged.");

function beyond(message: string): Skip {
  return skip(message, { code: "limit", message });
}

/** Of bands from the two ends, those that join on to an end. */
function unbroken(jobs: readonly Job[], isRead: (job: Job) => boolean): Job[] {
  return jobs.filter((_, index) =>
    (index < SAMPLE.bandsAtEachEnd ? jobs.slice(0, index + 1) : jobs.slice(index)).every(isRead),
  );
}

import { inParallel, limiter, oneAtATime } from "../../util/async.ts";
import type { Pipeline } from "../context.ts";
import { areSame, type Stamps } from "../index/row.ts";
import { DATASETS, isSetKey } from "../keys.ts";
import { errorFacts } from "../log.ts";
import { readRecordAt, type SetRecord } from "../sets/records.ts";
import { isLongName } from "../sidecars.ts";
import { readState, type State } from "../state.ts";
import { entriesOf, type Unlisted } from "../store.ts";
import { isUnder, stampsIn, stretchesUnder } from "../sweep/listing.ts";
import type { EventSource } from "./events.ts";
import { FileList } from "./file-list.ts";
import type { StoreHealth } from "./health.ts";
import type { LiveArchive } from "./live-archive.ts";
import { Repeater } from "./repeater.ts";
import { load } from "./survey.ts";

const READS_AT_ONCE = 8;

interface FollowerOptions {
  readonly source: EventSource;
  readonly prefix: string;
  /** The rest between two listings. */
  readonly pollMs: number;
  readonly health: StoreHealth;
}

/** Follows the verdicts that others write. It checks no file, and only reads. */
export class Follower implements LiveArchive {
  readonly list: FileList;
  readonly sets = { records: new Map<string, SetRecord>(), isDue: () => false };
  readonly prefix: string;
  /** The listed stamps of the files whose sidecars were read and not believed. While they stay, so does that. */
  #unbelieved = new Map<string, Stamps>();
  /** The sets' records as they were last read, by their keys. */
  #records = new Map<string, { etag: string; record: SetRecord | undefined }>();
  readonly #queued = new Set<string>();
  readonly #alone = oneAtATime();
  readonly #reads = limiter(READS_AT_ONCE);
  readonly #listings = new Repeater(() => this.#poll());
  #hasWarned = false;

  constructor(
    readonly pipeline: Pipeline,
    private readonly options: FollowerOptions,
  ) {
    this.list = new FileList(pipeline.policy);
    this.prefix = options.prefix;
  }

  async start(): Promise<void> {
    const { source, health } = this.options;
    const look = (key: string) => void (isSetKey(key) || this.#refresh(key));
    await source.start({
      settled: look,
      sidecarChanged: look,
      folderChanged: (folder) => this.list.keys(folder).forEach(look),
    });
    await load(this.pipeline, this.prefix, this.list).catch(
      this.#complaint("The verdicts could not be read for the page."),
    );
    await this.#followSets().catch(this.#complaint("The data sets could not be read for the page."));
    this.list.isLoading = false;
    this.list.version += 1;
    health.onRecovery = () => this.#listings.hurry();
    this.#listings.start();
  }

  close(): void {
    this.#listings.close();
    this.options.source.close();
  }

  async sidecarsOf(key: string): Promise<State["believed"]> {
    return (await readState(this.pipeline, key, this.list.lastVerdict(key))).believed;
  }

  async #poll(): Promise<number> {
    if (!this.options.health.problem)
      await this.#followFiles()
        .then(() => this.#followSets())
        .catch(this.#complaint("The listing failed, and will be tried again."));
    return this.options.pollMs;
  }

  async #followFiles(): Promise<void> {
    const { pipeline, prefix, list } = this;
    const { store } = pipeline;
    const [unseen, unbelieved] = [new Set(list.keys()), new Map<string, Stamps>()];
    let unlisted: readonly Unlisted[] = [];
    for await (const stretch of stretchesUnder(pipeline, prefix)) {
      ({ unlisted } = stretch);
      await inParallel(stretch.listed, READS_AT_ONCE, async ([key, shown]) => {
        if (!shown.file) return;
        unseen.delete(key);
        const stamps = stampsIn(store, shown);
        // The listing does not show sidecars that are in long-names/.
        if (isLongName(store, key)) return this.#refresh(key);
        if (list.shows(key, stamps) || (shown.verdict === undefined && !list.stampOf(key))) return;
        if (areSame(stamps, this.#unbelieved.get(key)) || (await this.#refresh(key)) === "unbelieved")
          unbelieved.set(key, stamps);
      });
    }
    this.#unbelieved = unbelieved;
    await inParallel(unseen, READS_AT_ONCE, async (key) => isUnder(unlisted, key) || this.#refresh(key));
  }

  /** Brings the list into line with a file's sidecars, unless that is queued already. */
  async #refresh(key: string): Promise<"unbelieved" | undefined> {
    if (this.#queued.has(key)) return undefined;
    this.#queued.add(key);
    const read = async () => {
      this.#queued.delete(key);
      const { file, believed } = await readState(this.pipeline, key, this.list.lastVerdict(key));
      if (!file) this.list.delete(key);
      else if (!believed) this.list.doubt(key);
      else if (!this.list.shows(key, believed.row.stamps)) this.list.set(believed.row);
      return believed ? undefined : "unbelieved";
    };
    return this.#alone(key, () => this.#reads(read)).catch(this.#complaint("A verdict could not be read.", key));
  }

  async #followSets(): Promise<void> {
    const { store, policy, log } = this.pipeline;
    const found = new Map<string, { etag: string; record: SetRecord | undefined }>();
    await inParallel(entriesOf(store, DATASETS), READS_AT_ONCE, async ({ key, etag }) => {
      const known = this.#records.get(key);
      if (key.endsWith(".json"))
        found.set(key, known?.etag === etag ? known : { etag, record: await readRecordAt(store, key) });
    });
    const isSame =
      found.size === this.#records.size && [...found].every(([key, own]) => this.#records.get(key) === own);
    if (isSame) return;
    this.#records = found;
    this.sets.records.clear();
    for (const { record } of found.values()) {
      if (typeof record?.folder !== "string" || !record.folder.startsWith(this.prefix)) continue;
      if (policy.datasetIn(record.folder)) this.sets.records.set(record.folder, record);
      else if (!this.#hasWarned) {
        this.#hasWarned = true;
        const message = "The archive has data sets that this policy does not, so the page leaves them out.";
        log("warn", `${message} Give the archive's policy with --policy.`, { key: record.folder });
      }
    }
    this.list.version += 1;
  }

  #complaint(message: string, key?: string): (error: unknown) => undefined {
    return (error) => {
      this.pipeline.log("error", message, { key, ...errorFacts(error) });
      this.options.health.suspect();
    };
  }
}

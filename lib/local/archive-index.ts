import type { Status, Verdict } from "../engine/schemas.ts";
import { severityCounts } from "../engine/statuses.ts";
import type { Pipeline } from "../pipeline/context.ts";
import { besideKey, METADATA, ownerOf, VERDICT } from "../pipeline/keys.ts";
import { sidecarsOf, verdictOf } from "../pipeline/sidecars.ts";
import { entriesOf } from "../pipeline/store.ts";
import { isWanted } from "../pipeline/sweep/listing.ts";

/** What the page's lists need of one verdict. */
export interface Row {
  readonly key: string;
  readonly status: Status;
  readonly format: string | null;
  readonly size: number | null;
  readonly checkedAt: string;
  readonly errors: number;
  readonly warnings: number;
  /** The rules with a finding, and of those the ones with an error or a warning. */
  readonly rules: readonly string[];
  readonly faults: readonly string[];
  readonly collections: readonly string[];
}

/** The verdicts of a folder, in memory. The sidecars stay the only state: this is read from them at every start. */
export class ArchiveIndex {
  /** Changes whenever a row does. */
  version = 0;
  isLoading = true;
  readonly #rows = new Map<string, Row>();
  readonly #dependents = new Map<string, Set<string>>();
  /** Most files break the same few rules, so they share one list of them. */
  readonly #lists = new Map<string, readonly string[]>();
  #sorted: { version: number; rows: readonly Row[] } | undefined;

  constructor(private readonly pipeline: Pipeline) {}

  async load(): Promise<void> {
    const { store } = this.pipeline;
    for await (const { key } of entriesOf(store, "")) {
      if (key.endsWith(VERDICT)) await this.refresh(ownerOf(key) as string);
      else if (!store.fits(key + METADATA)) await this.refresh(key);
    }
    this.isLoading = false;
    this.version += 1;
  }

  /** Reads a file's verdict again, and says whether there is one. */
  async refresh(key: string): Promise<boolean> {
    const verdict = await this.verdict(key).catch(() => undefined);
    if (verdict) this.#add(key, verdict);
    else this.#rows.delete(key);
    this.version += 1;
    return verdict !== undefined;
  }

  async verdict(key: string): Promise<Verdict | undefined> {
    const { store } = this.pipeline;
    return isWanted(this.pipeline, key) ? verdictOf(await store.read(sidecarsOf(store, key).verdict)) : undefined;
  }

  dropFolder(prefix: string): void {
    for (const key of this.#rows.keys()) if (key.startsWith(prefix)) this.#rows.delete(key);
    this.version += 1;
  }

  row(key: string): Row | undefined {
    return this.#rows.get(key);
  }

  /** The last checked first. */
  rows(): readonly Row[] {
    if (this.#sorted?.version !== this.version) {
      const rows = [...this.#rows.values()].sort(
        (one, other) => Number(one.checkedAt < other.checkedAt) - Number(one.checkedAt > other.checkedAt),
      );
      this.#sorted = { version: this.version, rows };
    }
    return this.#sorted.rows;
  }

  /** The files whose verdict has read this one, or looked for it. */
  dependentsOf(key: string): string[] {
    return [...(this.#dependents.get(key) ?? [])];
  }

  #add(key: string, { status, format, object, checkedAt, findings, companions = [] }: Verdict): void {
    const { error: errors, warning: warnings } = severityCounts(findings);
    const rules = this.#shared(findings.map(({ rule }) => rule));
    const faults = this.#shared(findings.filter(({ severity }) => severity !== "info").map(({ rule }) => rule));
    const collections = this.#shared(this.pipeline.policy.collectionsOf(key));
    this.#rows.set(key, {
      key,
      status,
      format,
      size: object.size,
      checkedAt,
      errors,
      warnings,
      rules,
      faults,
      collections,
    });
    for (const { name } of companions) {
      const companion = besideKey(key, name);
      this.#dependents.set(companion, (this.#dependents.get(companion) ?? new Set()).add(key));
    }
  }

  #shared(items: readonly string[]): readonly string[] {
    const list = [...new Set(items)];
    const name = list.join("\n");
    if (!this.#lists.has(name)) this.#lists.set(name, list);
    return this.#lists.get(name) as readonly string[];
  }
}

import type { Policy } from "../../policy/policy.ts";
import { areSame, type Gist, type LastVerdict, lastVerdictOf, type Row, type Stamps } from "../index/row.ts";
import { besideKey, folderOf } from "../keys.ts";

/** What the page's lists show of one file. */
export interface ListedFile extends Gist, Pick<Row, "key" | "size" | "checkedAt"> {
  readonly collections: readonly string[];
}

interface Known {
  readonly last: LastVerdict;
  /** The keys of its companions. */
  readonly companions: readonly string[] | undefined;
  /** Undefined while the file or a sidecar is in doubt. */
  shown: ListedFile | undefined;
}

/** The verdicts of an archive, in memory. The sidecars stay the only state: this is made anew at every start. */
export class FileList {
  /** Changes whenever what is shown does. */
  version = 0;
  isLoading = true;
  /** By folder, and then by key. */
  readonly #folders = new Map<string, Map<string, Known>>();
  readonly #dependents = new Map<string, Set<string>>();
  /** Most files break the same few rules, so they share one list of them. */
  readonly #lists = new Map<string, readonly string[]>();
  #sorted: { version: number; files: readonly ListedFile[] } | undefined;

  constructor(private readonly policy: Policy) {}

  set(row: Row): void {
    const { key, status, format, size, checkedAt, errors, warnings, reason } = row;
    const [rules, faults] = [this.#shared(row.rules), this.#shared(row.faults)];
    const [errorRules, accepted] = [row.errorRules, row.accepted].map((list) => list && this.#shared(list));
    const collections = this.#shared(this.policy.collectionsOf(key));
    const shown = {
      key,
      status,
      format,
      size,
      checkedAt,
      errors,
      warnings,
      rules,
      faults,
      errorRules,
      accepted,
      reason,
      collections,
    };
    const companions = row.companions?.map(({ name }) => besideKey(key, name));
    this.delete(key);
    const files = this.#folders.get(folderOf(key)) ?? new Map<string, Known>();
    this.#folders.set(folderOf(key), files.set(key, { last: lastVerdictOf(row), companions, shown }));
    for (const companion of companions ?? [])
      this.#dependents.set(companion, (this.#dependents.get(companion) ?? new Set()).add(key));
    this.version += 1;
  }

  /** Takes a file off the page, but remembers its last verdict. */
  doubt(key: string): void {
    const known = this.#get(key);
    if (!known?.shown) return;
    known.shown = undefined;
    this.version += 1;
  }

  delete(key: string): void {
    const files = this.#folders.get(folderOf(key));
    for (const companion of files?.get(key)?.companions ?? []) {
      const dependents = this.#dependents.get(companion);
      if (dependents?.delete(key) && dependents.size === 0) this.#dependents.delete(companion);
    }
    if (files?.delete(key)) this.version += 1;
    if (files?.size === 0) this.#folders.delete(folderOf(key));
  }

  lastVerdict(key: string): LastVerdict | undefined {
    return this.#get(key)?.last;
  }

  /** Whether a file is shown, from just these sidecars. */
  shows(key: string, stamps: Stamps): boolean {
    const known = this.#get(key);
    return known?.shown !== undefined && areSame(stamps, known.last.stamps);
  }

  /** The ETag of the verdict by which a file is shown, if it is. */
  stampOf(key: string): string | undefined {
    const known = this.#get(key);
    return known?.shown && known.last.stamps.verdict;
  }

  /** How many files are shown in one folder, without those further in. */
  countIn(folder: string): number {
    let count = 0;
    for (const { shown } of this.#folders.get(folder)?.values() ?? []) if (shown) count += 1;
    return count;
  }

  /** The keys in one folder, without those further in; or else all. */
  keys(folder?: string): string[] {
    if (folder !== undefined) return [...(this.#folders.get(folder)?.keys() ?? [])];
    return [...this.#folders.values()].flatMap((files) => [...files.keys()]);
  }

  /** The last checked first. */
  files(): readonly ListedFile[] {
    if (this.#sorted?.version !== this.version) {
      const files: ListedFile[] = [];
      for (const folder of this.#folders.values())
        for (const { shown } of folder.values()) if (shown) files.push(shown);
      files.sort((one, other) => Number(one.checkedAt < other.checkedAt) - Number(one.checkedAt > other.checkedAt));
      this.#sorted = { version: this.version, files };
    }
    return this.#sorted.files;
  }

  /** The files whose verdict has read this one, or looked for it. */
  dependentsOf(key: string): string[] {
    return [...(this.#dependents.get(key) ?? [])];
  }

  #get(key: string): Known | undefined {
    return this.#folders.get(folderOf(key))?.get(key);
  }

  #shared(list: readonly string[]): readonly string[] {
    const name = list.join("\n");
    if (!this.#lists.has(name)) this.#lists.set(name, list);
    return this.#lists.get(name) as readonly string[];
  }
}

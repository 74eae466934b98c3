import type { Finding } from "../../engine/schemas.ts";

/** What is said of one file. Only a finding has more than a message. */
export type Remark = Finding | Pick<Finding, "message">;

export interface Occurrence {
  readonly key: string;
  /** Undefined while the file's verdict has not been read. */
  remarks?: readonly Remark[] | undefined;
}

/** One rule, or one reason, with the files that have it. */
export interface Ranked {
  readonly id: string;
  files: number;
  /** Of those, the ones in which it is an error. */
  errors: number;
  readonly first: Occurrence[];
  /** The file whose words stand for all: the first in which it is an error, or else the first. */
  sample: Occurrence;
}

/** Counts files by rule, in memory that grows with the rules alone. */
export class Ranking {
  readonly #entries = new Map<string, Ranked>();

  constructor(private readonly mostFiles: number) {}

  add(id: string, occurrence: Occurrence, isError = false): void {
    const entry = this.#entries.get(id) ?? { id, files: 0, errors: 0, first: [], sample: occurrence };
    this.#entries.set(id, entry);
    if (entry.files++ < this.mostFiles) entry.first.push(occurrence);
    if (isError && entry.errors++ === 0) entry.sample = occurrence;
  }

  /** The commonest first, and of equals the errors. */
  ranked(): Ranked[] {
    return [...this.#entries.values()].sort(
      (one, other) => other.files - one.files || other.errors - one.errors || (one.id < other.id ? -1 : 1),
    );
  }
}

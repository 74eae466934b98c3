import { setMaxListeners } from "node:events";
import { LONGEST_TIMER_MS } from "../util/async.ts";
import { byteSize, grouped } from "../util/words.ts";
import { CheckError } from "./errors.ts";
import { GiB, MiB } from "./source.ts";

export interface Budget {
  /** Ranged reads. Streams, retries and reads of a local disk are not charged. */
  readonly requests: number;
  readonly bytes: number;
  /** How far a wrapper is inflated. */
  readonly inflated: number;
  readonly seconds: number;
}

export const HEADER_BUDGET: Budget = { requests: 1000, bytes: 128 * MiB, inflated: 2 * GiB, seconds: 600 };

/** A deep check may read everything, so its budget grows with the file. */
export function deepBudget(size: number): Budget {
  return {
    requests: 20_000 + Math.ceil(size / 16_384),
    bytes: 256 * MiB + 4 * size,
    inflated: Number.POSITIVE_INFINITY,
    seconds: 600 + Math.ceil(size / MiB),
  };
}

/** Counts what one check asks of the store, and holds it to its budget and its deadline. */
export class Meter {
  /** What was really sent and received, retries and streams included. */
  readonly io = { requests: 0, bytes: 0 };
  readonly #spent = { requests: 0, bytes: 0 };
  #started = Date.now();
  #abort: { at: number; signal: AbortSignal } | undefined;

  constructor(
    public budget: Budget = HEADER_BUDGET,
    private readonly notAfter = Number.POSITIVE_INFINITY,
  ) {}

  /** In milliseconds since 1970. */
  get deadline(): number {
    return Math.min(this.notAfter, this.#started + this.budget.seconds * 1000);
  }

  /** Fires at the deadline. */
  get signal(): AbortSignal {
    if (this.#abort?.at !== this.deadline) {
      const signal = AbortSignal.timeout(
        Math.min(LONGEST_TIMER_MS, Math.max(0, Math.ceil(this.deadline - Date.now()) + 5)),
      );
      setMaxListeners(0, signal);
      this.#abort = { at: this.deadline, signal };
    }
    return this.#abort.signal;
  }

  /** Takes time in which the check only waited for its turn off its clock. A function's own deadline stays. */
  excuse(milliseconds: number): void {
    this.#started += milliseconds;
  }

  checkTime(): void {
    if (Date.now() < this.deadline) return;
    const seconds = Math.max(0, Math.round((this.deadline - this.#started) / 1000));
    throw new CheckError("timeout", `The check did not finish within its time limit of ${grouped(seconds)} s.`);
  }

  /** Whether one more request of this size would leave `share` of the budget unspent. */
  affords(bytes: number, share: number): boolean {
    const { requests, bytes: allowed } = this.budget;
    return this.#spent.requests < requests * (1 - share) && this.#spent.bytes + bytes <= allowed * (1 - share);
  }

  charge(bytes: number, requests = 1): void {
    if (!this.affords(bytes, 0)) {
      const { requests: most, bytes: allowed } = this.budget;
      const limit = this.#spent.requests >= most ? `${grouped(most)} requests` : byteSize(allowed);
      throw new CheckError(
        "limit",
        `Reading the file takes more than the limit of ${limit} for a check of this depth.`,
      );
    }
    this.#spent.requests += requests;
    this.#spent.bytes += bytes;
  }
}

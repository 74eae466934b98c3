import { CheckError } from "../bytes/errors.ts";
import type { Meter } from "../bytes/meter.ts";
import { type OpenObject, openObject } from "../bytes/open.ts";
import type { Transport } from "../bytes/transport.ts";
import type { Verdict } from "./schemas.ts";

const MOST_COMPANIONS = 200;
const PLAIN_NAME = /^(?!\.{1,2}$)[^/\\\x00-\x1f]{1,255}$/;

/** The files beside the one being checked that its reader has asked for. They share its budget. */
export class Companions {
  readonly #asked = new Map<string, Promise<OpenObject | undefined>>();
  readonly #seen = new Map<string, OpenObject | undefined>();

  constructor(
    private readonly transport: Transport,
    private readonly meter: Meter,
  ) {}

  get isEmpty(): boolean {
    return this.#asked.size === 0;
  }

  async open(name: string): Promise<OpenObject | undefined> {
    if (!PLAIN_NAME.test(name)) return undefined;
    if (!this.#asked.has(name)) {
      if (this.#asked.size >= MOST_COMPANIONS) {
        throw new CheckError("limit", `The file refers to more than the limit of ${MOST_COMPANIONS} other files.`);
      }
      this.#asked.set(name, this.#open(name));
    }
    return this.#asked.get(name);
  }

  list(): Verdict["companions"] {
    if (this.#seen.size === 0) return undefined;
    return [...this.#seen]
      .map(([name, file]) => ({ name, found: file !== undefined, etag: file?.object.etag ?? null }))
      .sort((one, other) => (one.name < other.name ? -1 : 1));
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#asked.values());
    for (const file of this.#seen.values()) await file?.close();
  }

  async #open(name: string): Promise<OpenObject | undefined> {
    this.#seen.set(name, undefined);
    try {
      this.#seen.set(name, await openObject(this.transport.beside(name), this.meter));
    } catch (error) {
      if (!(error instanceof CheckError) || error.constructor !== CheckError) throw error;
      if (error.code !== "not-found") throw new CheckError(error.code, `${name}, beside this file: ${error.message}`);
    }
    return this.#seen.get(name);
  }
}

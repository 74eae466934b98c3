import type { EventSource } from "../pipeline/service/events.ts";
import type { Events } from "../web/site.ts";
import type { Upload } from "../web/upload.ts";
import type { Archive } from "./open-store.ts";

/** All that `serve` does one way over a folder, and another over a bucket. */
export interface Served {
  readonly archive: Archive;
  /** What to call it. */
  readonly name: string;
  readonly source: EventSource;
  readonly events: Events | undefined;
  /** Throws unless the store can be read. */
  reach(): Promise<unknown>;
  receive(upload: Upload): Promise<void>;
}

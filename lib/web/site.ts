import type { ProfileInfo } from "../formats/catalogue.ts";
import type { StoreHealth } from "../pipeline/service/health.ts";
import type { Upload } from "./upload.ts";

export interface Uploads {
  /** In bytes. */
  readonly largest: number;
  /** Puts an upload into the store and has it checked, or throws a `Refusal`. */
  receive(upload: Upload): Promise<void>;
}

export interface Events {
  readonly token: string;
  /** False if the body is no notification. */
  take(body: unknown): boolean;
  onWrongToken(): void;
}

/** What the server needs beside the archive. */
export interface Site {
  readonly host: string;
  /** Without it, only `/events` and `/healthz` are answered. */
  readonly hasPage: boolean;
  /** Undefined if the page is read-only. */
  readonly uploads: Uploads | undefined;
  /** Undefined if they are off. */
  readonly events: Events | undefined;
  readonly health: StoreHealth;
  /** Every profile with its rules, the policy's conventions included. */
  profiles(): Promise<readonly ProfileInfo[]>;
}

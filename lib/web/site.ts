import type { ProfileInfo } from "../formats/catalogue.ts";
import type { Upload } from "./upload.ts";

/** What the page needs beside the service. */
export interface Site {
  readonly host: string;
  /** In bytes. */
  readonly largestUpload: number;
  /** Puts an upload into the store, or throws a `Refusal`. */
  receive(upload: Upload): Promise<void>;
  /** Every profile with its rules, the policy's conventions included. */
  profiles(): Promise<readonly ProfileInfo[]>;
}

// What the server tells the cards of a batch. The browser's code shares these types.
import type { Status } from "../engine/schemas.ts";

export const MOST_OUTCOMES = 500;

/** The present state of a file. */
export interface Outcome {
  readonly key: string;
  readonly status: Status | "checking" | "ignored" | "gone";
  /** Changes whenever the verdict does. */
  readonly stamp?: string | undefined;
  /** That of its first error or warning, or the reason why it is unchecked. */
  readonly message?: string | undefined;
  readonly tally?: string | undefined;
}

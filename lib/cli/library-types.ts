import type { PolicyDocument as Policy } from "../policy/schema.ts";

/** A path, an `s3://` or `http(s)://` URL, or a file in memory. */
export type Target = string | URL | { readonly name: string; readonly bytes: Uint8Array };

/** A policy that `loadPolicy` has read and checked, with its conventions and their tables. */
export interface LoadedPolicy {
  /** The ids of its conventions. */
  readonly conventions: readonly string[];
}

export interface Options {
  /** Profiles to require, beyond those that the file claims. */
  readonly profiles?: readonly string[];
  /** `auto`, the default, is `deep` up to 16 MiB and `header` above. */
  readonly depth?: "header" | "deep" | "auto";
  /** The path of a policy, a policy as an object, or one from `loadPolicy`. Without it there is none. */
  readonly policy?: string | Policy | LoadedPolicy;
  /** The key that the file will have in the archive, for the policy and the rules on names. */
  readonly key?: string;
  /** Agrees to pay for reading from a Requester Pays bucket. */
  readonly requesterPays?: boolean;
}

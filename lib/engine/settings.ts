import type { Budget } from "../bytes/meter.ts";
import type { PolicyFiles } from "./format.ts";
import type { Profile } from "./profile.ts";
import type { Reason, Severity } from "./schemas.ts";
import type { View } from "./view.ts";

/** What rules that hold for every format can see of a file. */
export interface AnyFile {
  readonly name: string;
  readonly key: string;
  /** Undefined if no header could be read. */
  readonly view: View | undefined;
  /** False for a rule that the policy turns off. */
  isOn(rule: string): boolean;
}

export type ViewProfile = Profile<AnyFile, object>;

/** A profile that the archive has written as data. */
export interface Convention extends ViewProfile {
  /** The ids of the formats that it is for. Undefined for any. */
  readonly formats: readonly string[] | undefined;
  /** Of its rules and its tables. */
  readonly digest: string;
}

/** What can be asked for. `auto` is deep for a small file. */
export const DEPTHS = ["header", "deep", "auto"] as const;

/** How one file is to be checked. */
export interface Settings {
  readonly depth: (typeof DEPTHS)[number];
  readonly require: readonly string[];
  /** Of what the policy asks of the file, for its ruleset. Empty if it asks nothing. */
  readonly digest: string;
  readonly options?: Readonly<Record<string, string>>;
  readonly policyFiles?: Readonly<Record<string, PolicyFiles>>;
  /** The severity that the policy gives a rule, if it does. */
  override?(rule: string): Severity | "off" | undefined;
  /** Rules that hold whatever the format. */
  readonly policyProfile?: ViewProfile | undefined;
  /** All the policy's, by id. Those run that `require` names. */
  readonly conventions?: ReadonlyMap<string, Convention>;
  /** Given if not all of the file's settings could be found out. It makes the verdict `unchecked`. */
  readonly incomplete?: Reason;
  readonly budget?: Partial<Budget>;
  /** When the check must have ended, in milliseconds since 1970. */
  readonly deadline?: number | undefined;
}

export const DEFAULT_SETTINGS: Settings = { depth: "auto", require: [], digest: "" };

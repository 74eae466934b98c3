import type { Rule, Where } from "./rule.ts";
import type { Severity, Summary, Version } from "./schemas.ts";

/** A convention's word that it knowingly departs from another profile's rule. */
export type Easing = Lowering | Covering;

interface Departure {
  readonly rule: string;
  /** The places that it holds for. Without this, all. */
  at?(where: Where): boolean;
}

/** It only ever lowers, and shows in the finding as `easedBy`. */
export interface Lowering extends Departure {
  readonly to: Exclude<Severity, "error">;
  readonly reason: string;
}

/** It drops a finding if one of the rules `by` reports the same place, with no lower a severity. */
export interface Covering extends Departure {
  /** "replaced" is for a matter on which the two disagree. It also drops the finding if they all ran and saw no fault there. */
  readonly to: "covered" | "replaced";
  readonly by: readonly string[];
}

export type PartialSummary = { readonly [Field in keyof Summary]?: Summary[Field] | undefined };

/** What a profile adds to the metadata sidecar. */
export interface ProfileDescription {
  /** Fields that are given win over the format's. */
  readonly summary?: PartialSummary;
  /** Stored under `conventions`, by the profile's id. */
  readonly details?: unknown;
  /** Where the file is one version or revision of a product. */
  readonly version?: Version | undefined;
  /** Where its convention on names tells the series better than the default does. Null for a file that is in none. */
  readonly series?: string | null | undefined;
  /** What the profile's rules on data sets need. It is held for every file of a set, so keep it small. */
  readonly forSets?: unknown;
}

/** A set of rules over one format's model. */
export interface Profile<M, W = never> {
  readonly id: string;
  readonly title: string;
  /** For the profile's page: what it covers, how a file claims it, what it cannot check. Markdown paragraphs. */
  readonly about: string;
  readonly rules: readonly Rule<M, W>[];
  /** Whether the file says that it follows this profile. A base profile has none. */
  claims?(model: M): boolean;
  /** Profiles of the same format that run whenever this one does. */
  readonly requires?: readonly string[];
  eases?(model: M): Iterable<Easing>;
  /** Reads data for `describe`, the way a rule does, but whatever the policy turns off. What it reports is dropped. */
  readonly gathers?: Pick<Rule<M, W>, "watch" | "check">;
  describe?(model: M): ProfileDescription | undefined;
}

export type AnyProfile = Profile<unknown, object>;

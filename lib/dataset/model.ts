import type { DataSet } from "../engine/dataset.ts";
import { ruleFor } from "../engine/rule.ts";
import type { Reason } from "../engine/schemas.ts";
import type { ListedFile, Manifest } from "./manifest.ts";
import type { FullMember } from "./members.ts";
import type { SetSettings } from "./settings.ts";

/** What became of the wish for one digest of one file. */
export type Taken = { readonly digest: string } | { readonly why: Reason };

/** A set as the general rules see it. */
export interface FullSet extends DataSet<FullMember> {
  readonly settings: SetSettings;
  readonly manifests: readonly Manifest[];
  /** Of a listed file that is there. */
  digestOf(listed: ListedFile): Taken;
}

export const rule = ruleFor<FullSet>();
export const CITES = "headgate's rules on data sets";

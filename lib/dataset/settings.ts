import type { Settings } from "../engine/settings.ts";

/** The name under which the policy and the sidecars know the data set of a folder. */
export const DATASET = "_dataset";

/** How one data set is to be judged. */
export interface SetSettings extends Pick<Settings, "override"> {
  /** The texts of a series' name, with an attribute's name between each two. By default the files' own names tell. */
  readonly series?: readonly string[] | undefined;
  readonly time: "contiguous" | "ordered" | "off";
  readonly maxGapSeconds?: number | undefined;
  readonly same: readonly string[];
  readonly needsManifest: boolean;
  readonly quietMs: number;
  /** Of all this but `quietMs`. */
  readonly digest: string;
}

export const DEFAULT_SET_SETTINGS: SetSettings = {
  time: "contiguous",
  same: [],
  needsManifest: false,
  quietMs: 300_000,
  digest: "",
};

const ALGORITHM = "(md5|sha-?(1|256|512))";
const MANIFEST = new RegExp(
  String.raw`(^|[._-])${ALGORITHM}(sums?)?(\.txt)?$|^${ALGORITHM}sums?[._-].*\.txt$|^checksums?(\.txt)?$`,
  "i",
);

/** Such as `a.md5`, `SHA256SUMS` and `manifest-sha256.txt`. */
export function isManifestName(name: string): boolean {
  return MANIFEST.test(name);
}

import type { Signature } from "../../engine/format.ts";
import { labelKindOf } from "../shared/istp-labels.ts";
import type { Kind } from "./model.ts";

const NAMES: readonly (readonly [Kind, RegExp])[] = [
  ["wideband", /^PO_WB_.*\.(DAT|I\d\d)(\.gz|\.bz2|\.zst)?$/i],
  ["qa", /^[A-Z0-9]+_(LZ|QL)_QAF_.*\.DAT(\.gz|\.bz2|\.zst)?$/i],
  ["sirius", /^GE_SD_.*\.S\d\d(\.gz|\.bz2|\.zst)?$/i],
  ["level-zero", /^(GE|WI|PO)_(LZ|QL)_.*\.DAT(\.gz|\.bz2|\.zst)?$/i],
  ["soho-ftr", /^SO_AT_FTR_.*\.TXT(\.gz|\.bz2|\.zst)?$/i],
];

export function kindByName(name: string): Kind | undefined {
  return NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}

export const istpLz: Signature = {
  id: "istp-lz",
  title: "ISTP level-zero",
  profiles: ["istp-lz"],
  endings: [],
  claimsName: (name) => kindByName(name) !== undefined,
  recognise({ head }) {
    const kind = labelKindOf(head);
    return kind && (kind === "wideband" || kind === "sirius" ? "certain" : "probable");
  },
};

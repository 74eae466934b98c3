import type { NetcdfFile } from "../model.ts";

/** The newest minor version of CF 1 whose rules are here. */
export const LATEST_CF = 12;

export function conventionTokens({ root }: NetcdfFile): string[] {
  return (root.text("Conventions") ?? "").split(/[\s,;]+/).filter(Boolean);
}

/** The version that a file claims, however loosely it is written. */
export function claimedCf({ root }: NetcdfFile): { major: number; minor: number | undefined } | undefined {
  for (const name of ["Conventions", "conventions"]) {
    const match = /(?<![a-z])CF[\s_:/-]{0,3}v?(\d+)(?:\.(\d+))?/i.exec(root.text(name) ?? "");
    if (match) return { major: Number(match[1]), minor: match[2] === undefined ? undefined : Number(match[2]) };
  }
  return undefined;
}

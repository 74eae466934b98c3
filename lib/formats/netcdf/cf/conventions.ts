import type { NetcdfFile } from "../model.ts";

/** The newest minor version of CF 1 whose rules are here. */
export const LATEST_CF = 13;

export function conventionTokens({ root }: NetcdfFile): string[] {
  return (root.text("Conventions") ?? "").split(/[\s,;]+/).filter(Boolean);
}

/** Whether `Conventions` names another convention, such as UGRID, with or without a version. */
export function declares(file: NetcdfFile, convention: string): boolean {
  return (file.root.text("Conventions") ?? "")
    .toUpperCase()
    .split(/[^A-Z]+/)
    .includes(convention);
}

/** The version of the standard name table in `standard_name_vocabulary`: 93 in "CF Standard Name Table v93". */
export function claimedNameTable({ root }: NetcdfFile): number | undefined {
  const text = root.written("standard_name_vocabulary").slice(0, 500);
  // Dates and versions of the conventions have numbers too.
  const rest = text.replace(/\d{4}-\d\d-\d\d|\b\d\d? [a-z]+,? \d{4}|(?<!\d)\d\.\d+/gi, " ");
  const digits = /(?<!\d)\d{1,3}(?!\d)/.exec(rest)?.[0];
  return digits === undefined ? undefined : Number(digits);
}

/** The version that a file claims, however loosely it is written. */
export function claimedCf({ root }: NetcdfFile): { major: number; minor: number | undefined } | undefined {
  for (const name of ["Conventions", "conventions"]) {
    const match = /(?<![a-z])CF[\s_:/-]{0,3}v?(\d+)(?:\.(\d+))?/i.exec(root.text(name) ?? "");
    if (match) return { major: Number(match[1]), minor: match[2] === undefined ? undefined : Number(match[2]) };
  }
  return undefined;
}

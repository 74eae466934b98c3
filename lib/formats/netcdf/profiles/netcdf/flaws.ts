import type { RuleInfo } from "../../../../engine/rule.ts";
import type { FlawKind } from "../../model.ts";
import { type NetcdfRule, rule } from "../../rule.ts";

export const FILE_FORMAT = "NetCDF Users Guide 4.1.1, appendix C.1";
export const WRITE_AGAIN = "Write the file again with the netCDF library, or fetch it again from its source.";

/** A rule that reports what the reader met on its way through the bytes. */
export function flawRule(kind: FlawKind, info: Omit<RuleInfo, "id" | "tier"> & Partial<NetcdfRule>): NetcdfRule {
  return rule({ id: `netcdf.${kind}`, tier: "header", check: ({ flaws }) => flaws.of(kind), ...info });
}

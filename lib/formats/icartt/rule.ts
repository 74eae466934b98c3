import { ruleFor } from "../../engine/rule.ts";
import type { Severity } from "../../engine/schemas.ts";
import type { IcarttFile, Watcher } from "./model.ts";

export const rule = ruleFor<IcarttFile, Watcher>();

export const STANDARD = "ICARTT File Format Standards V1.1 and V2.0 (ESDS-RFC-029v2)";
export const HEADER = { severity: "error", tier: "header", cites: STANDARD } as const;
export const HEADER_WARNING = { ...HEADER, severity: "warning" } as const;

/** For what version 2.0 demands and archived files of version 1.1 often lack. */
export function strictIn2({ version }: IcarttFile): Severity {
  return version ? "error" : "warning";
}

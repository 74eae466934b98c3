import type { Fault } from "../../../../engine/rule.ts";

export const FORMAT = "CDF Internal Format Description";
export const SEND_AGAIN = "Send the file again, and compare its size and checksum with those of the original.";
export const REWRITE =
  "The file is damaged or its writer is at fault. Send the original again; if `cdfvalidate` refuses that too, write it anew with a current CDF library.";

export const DAMAGE = { severity: "error", tier: "header", fix: REWRITE } as const;

/** An order that does not depend on which of several walks came first. */
export function inFileOrder(faults: Fault[]): Fault[] {
  return faults.sort((one, other) => Number(one.where?.offset ?? 0) - Number(other.where?.offset ?? 0));
}

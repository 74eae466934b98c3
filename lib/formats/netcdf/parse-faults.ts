// The faults that stop a reader, and the rules that they keep from running.
import type { Input } from "../../engine/format.ts";
import type { FaultLog } from "../shared/fault-log.ts";

export type ParseFaultId =
  | "netcdf.signature"
  | "netcdf.header-truncated"
  | "netcdf.list-tag"
  | "netcdf.count"
  | "netcdf.dimension-id"
  | "netcdf.truncated"
  | "netcdf.hdf5-superblock"
  | "netcdf.hdf5-structure"
  | "netcdf.hdf5-data";

export type ParseFaults = FaultLog<ParseFaultId>;

const namesOf = (rules: readonly string[]) => rules.map((name) => `netcdf.${name}`);

/** For a header that is past reading: only these rules of the base profile can say anything. */
export function blockAllBut(input: Input, rules: readonly string[], reason: string): void {
  const kept = namesOf(rules);
  input.gap({ reason, blocks: true, rules: ({ id }) => !kept.includes(id) });
}

export function block(input: Input, rules: readonly string[], reason: string): void {
  input.gap({ reason, blocks: true, rules: namesOf(rules) });
}

import type { FaultLog } from "../shared/fault-log.ts";

/** The faults that stop the reading of the file, of a list or of a variable's data, by the ids of their rules. */
export type ParseFaults = FaultLog<
  | "cdf.compression-type"
  | "cdf.file-inflate"
  | "cdf.index"
  | "cdf.list-loop"
  | "cdf.record-bounds"
  | "cdf.record-type"
  | "cdf.variable-inflate"
  | "cdf.variable-shape"
>;

export const REASON_CODES = [
  "unknown-format",
  "not-found",
  "access-denied",
  "archived",
  "unreachable",
  "limit",
  "timeout",
  "internal",
] as const;

export type ReasonCode = (typeof REASON_CODES)[number];

/** Something kept the check from being completed. It never means that the file is bad. */
export class CheckError extends Error {
  override name = "CheckError";

  constructor(
    readonly code: ReasonCode,
    message: string,
  ) {
    super(message);
  }
}

/** An error of the store that may be gone on the next attempt. */
export class TransientError extends CheckError {
  constructor(message: string) {
    super("unreachable", message);
  }
}

/** The object was replaced while it was being read, so what was read belongs to no one version. */
export class ObjectChanged extends CheckError {
  constructor() {
    super("unreachable", "The file kept changing while it was being read. Check it again once it is complete.");
  }
}

export function isLimit(error: unknown): error is CheckError {
  return error instanceof CheckError && error.code === "limit";
}

import { createHash } from "node:crypto";

/** The start of the SHA-256 of a value's JSON, in hex. */
export function digest(value: unknown, length = 32): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}

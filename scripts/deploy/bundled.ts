// Which policy the functions in build/functions/ hold.
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const RECORD = "build/bundled.json";

export function recordBundles(policy: string | undefined): void {
  writeFileSync(RECORD, JSON.stringify({ policy }));
}

/** Undefined if there are no bundles. */
export function readBundles(): { policy?: string } | undefined {
  if (!existsSync("build/functions")) return undefined;
  return existsSync(RECORD) ? JSON.parse(readFileSync(RECORD, "utf8")) : undefined;
}

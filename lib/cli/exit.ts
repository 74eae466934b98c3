import type { Status } from "../engine/schemas.ts";

export const EXIT = { ok: 0, fail: 1, usage: 2, unchecked: 3 } as const;

export function exitCode(counts: Readonly<Record<Status, number>>, strict: boolean): number {
  if (counts.fail > 0 || (strict && counts.warn > 0)) return EXIT.fail;
  return counts.unchecked > 0 ? EXIT.unchecked : EXIT.ok;
}

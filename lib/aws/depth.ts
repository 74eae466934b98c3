import { DEPTHS, type Settings } from "../engine/settings.ts";
import { UsageError } from "../util/errors.ts";
import { listed, quoted } from "../util/words.ts";

/** The depth that an operator has asked a sweep or a job for, if any. */
export function askedDepth(text: string | undefined): Settings["depth"] | undefined {
  const depth = DEPTHS.find((known) => known === text);
  if (depth || text === undefined) return depth;
  throw new UsageError(`depth must be ${listed(DEPTHS, "or")}, not ${quoted(String(text))}.`);
}

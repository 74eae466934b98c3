// A broken gzip wrapper is reported here, for every format. A reader sees only that the content ends early.
import type { AnyFormat, Input } from "./format.ts";
import type { AnyProfile } from "./profile.ts";
import type { Results } from "./results.ts";
import type { Rule } from "./rule.ts";

const COMPRESS_AGAIN = "Compress the original again, test it with `gzip -t`, and send it again.";

/** For a format that gives the wrapper a rule of its own. */
export function gzipRule(id: string): Rule<Pick<Input, "gzip">> {
  return {
    id,
    severity: "error",
    tier: "deep",
    partial: true,
    summary: "A gzip wrapper inflates to its end, with the right CRC-32 and length.",
    cites: "RFC 1952, section 2.3",
    fix: COMPRESS_AGAIN,
    applies: ({ gzip }) => gzip !== undefined,
  };
}

export function reportBrokenGzip(format: AnyFormat, model: unknown, { gzip }: Input, results: Results): void {
  if (!gzip?.fault) return;
  const id = format.gzipRule(model);
  const rule = (format.profiles[0] as AnyProfile).rules.find((each) => each.id === id);
  const message = `The gzip stream round the file ${gzip.fault.message}.`;
  if (rule && results.allows(rule)) results.record(rule, { message, fix: COMPRESS_AGAIN, severity: "error" });
}

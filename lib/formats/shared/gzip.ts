import type { Wrapper } from "../../bytes/gzip-source.ts";
import type { Fault, Rule } from "../../engine/rule.ts";

const COMPRESS_AGAIN = "Compress the original again, test it with `gzip -t`, and send it again.";

/** A broken gzip wrapper is the cause to name, where its content only seems to be cut short. */
export function brokenWrapper(gzip: Readonly<Wrapper> | undefined): Fault | undefined {
  return gzip?.fault && { message: `The gzip stream round the file ${gzip.fault.message}.`, fix: COMPRESS_AGAIN };
}

/** The rule on the wrapper, for a format that gives it an id of its own. */
export function gzipRule(id: string): Rule<{ readonly gzip: Readonly<Wrapper> | undefined }> {
  return {
    id,
    severity: "error",
    tier: "deep",
    partial: true,
    summary: "A gzip wrapper inflates to its end, with the right CRC-32 and length.",
    cites: "RFC 1952, section 2.3",
    fix: COMPRESS_AGAIN,
    applies: ({ gzip }) => gzip !== undefined,
    *check({ gzip }) {
      const fault = brokenWrapper(gzip);
      if (fault) yield fault;
    },
  };
}

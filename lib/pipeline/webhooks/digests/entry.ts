import * as z from "zod";
import { type Finding, findingSchema, type Verdict, verdictSchema } from "../../../engine/schemas.ts";
import type { Subscriber } from "../../../policy/policy.ts";
import { shortened } from "../../../util/words.ts";

const LONGEST_TEXT = 1000;

/** What a digest needs of one file event. */
export interface DigestEntry extends Pick<Verdict, "status" | "reason" | "checkedAt"> {
  readonly key: string;
  readonly link: string | undefined;
  /** That of the subscriber, which may have left the policy by the time of the digest. */
  readonly format: Subscriber["format"];
  /** The first error or warning of each rule. */
  readonly faults: readonly Pick<Finding, "rule" | "severity" | "message" | "fix">[];
}

export function entryOf(
  { status, reason, checkedAt, findings }: Verdict,
  about: Pick<DigestEntry, "key" | "link" | "format">,
): DigestEntry {
  const faults = new Map<string, DigestEntry["faults"][number]>();
  for (const { rule, severity, message, fix } of findings) {
    if (severity !== "info" && !faults.has(rule))
      faults.set(rule, {
        rule,
        severity,
        message: shortened(message, LONGEST_TEXT),
        fix: shortened(fix, LONGEST_TEXT),
      });
  }
  return { ...about, status, reason, checkedAt, faults: [...faults.values()] };
}

const entrySchema = verdictSchema.pick({ status: true, reason: true, checkedAt: true }).extend({
  key: z.string(),
  link: z.string().optional(),
  format: z.enum(["standard", "slack"]),
  faults: z.array(findingSchema.pick({ rule: true, severity: true, message: true, fix: true })),
});

export function isEntry(value: unknown): value is DigestEntry {
  return entrySchema.safeParse(value).success;
}

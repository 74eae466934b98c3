// The source of a row's type. Import types only, unless you need to parse.
import * as z from "zod";
import { reasonSchema, statusSchema, verdictSchema } from "../../engine/schemas.ts";

const [text, number] = [z.string().optional(), z.number().optional()];
const [instant, sha256] = [z.iso.datetime(), z.string().regex(/^[0-9a-f]{64}$/)];
const rules: z.ZodType<readonly string[]> = z.array(z.string());

/** In the order of `rowOf`, since rows are compared as JSON. */
export const rowSchema = z.object({
  key: z.string(),
  /**
   * What a listing shows of a file and its sidecars. While these stay the same, so does what the sidecars say. A row
   * without a verdict's would match a file that has lost its verdict.
   */
  stamps: z.object({ file: text, verdict: text, metadata: text }).refine(({ verdict }) => verdict !== undefined),
  etag: z.string(),
  size: z.int(),
  checkedAt: instant,
  /** Without the baseline's part. */
  ruleset: z.string(),
  status: statusSchema,
  format: z.string().nullable(),
  errors: z.int(),
  warnings: z.int(),
  /** The rules with a finding, and of those the ones with an error or a warning. */
  rules,
  faults: rules,
  /** Those with an error. A row from an earlier release does not tell. */
  errorRules: rules.optional(),
  /** Those with a finding that is accepted. */
  accepted: rules.optional(),
  reason: reasonSchema.shape.code.optional(),
  /** When the first of its acceptances ends, in milliseconds since 1970. */
  acceptedUntil: number,
  companions: verdictSchema.shape.companions,
  fixity: z.object({ sha256, since: instant, now: sha256.optional() }).optional(),
  wasInterrupted: z.literal(true).optional(),
  lacksMetadata: z.literal(true).optional(),
  title: text,
  mission: text,
  instrument: text,
  start: text,
  end: text,
  scale: text,
  calendar: text,
  west: number,
  south: number,
  east: number,
  north: number,
  ra: number,
  dec: number,
  /** Since when the checks of the file have been cut short, when the last was, and under which rules. */
  retries: z.object({ since: instant, last: instant, ruleset: z.string() }).optional(),
});

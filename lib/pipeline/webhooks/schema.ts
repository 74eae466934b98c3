// The source of the webhook bodies' types and of their JSON Schemas.
import * as z from "zod";
import { findingSchema, objectSchema, reasonSchema, statusSchema, verdictSchema } from "../../engine/schemas.ts";
import { EVENTS } from "../../policy/schema.ts";

export const webhookSchema = z.object({
  type: z.enum(EVENTS),
  timestamp: z.iso.datetime().describe("When the file was checked. Webhooks may come out of order: the latest counts."),
  data: z.object({
    object: objectSchema,
    key: z.string().describe("Of a data set, FOLDER/_dataset."),
    status: statusSchema,
    previousStatus: statusSchema.nullable(),
    reason: reasonSchema.optional(),
    format: z.string().nullable(),
    counts: z.object({ error: z.int(), warning: z.int(), info: z.int() }).describe("Findings in the verdict."),
    files: verdictSchema.shape.files,
    findings: z.array(findingSchema).describe("The first ten, or as many as fit in 20 kB, and then without `alsoAt`."),
    newErrors: z
      .int()
      .optional()
      .describe("In file.findings_changed, how many errors are new. They come first in `findings`."),
    verdictUri: z.string(),
    link: z.string().optional().describe("Where a person can read the verdict, if the policy says."),
  }),
});

const sharedBy = {
  files: z.int().describe("How many files have it."),
  keys: z
    .array(z.string())
    .describe("The first five of them, or fewer if the body would pass 20 kB. The message is the first one's."),
  links: z
    .array(z.string().nullable())
    .optional()
    .describe("For each key, where a person can read its verdict, if the policy says."),
};

export const batchSchema = z.object({
  type: z.literal("batch.validated"),
  timestamp: z.iso.datetime().describe("When the last of its files was checked."),
  data: z.object({
    archiveUri: z.string().describe("The root that the keys start from."),
    since: z.iso.datetime().describe("When the first of its files was checked."),
    counts: verdictSchema.shape.files.unwrap().describe("Files by status. Each counts once, with its last outcome."),
    faults: z
      .array(findingSchema.pick({ rule: true, severity: true, message: true, fix: true }).extend(sharedBy))
      .describe("Each rule with an error or a warning once, the commonest first. The severity is its gravest."),
    omittedFaults: z
      .int()
      .describe("How many rules did not fit in 20 kB. Warnings go before errors, and the rarest first."),
    reasons: z.array(reasonSchema.extend(sharedBy)).describe("Why checks were not completed: each code once."),
  }),
});

export type Webhook = z.infer<typeof webhookSchema>;
export type Batch = z.infer<typeof batchSchema>;

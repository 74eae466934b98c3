// The source of the webhook body's type and of its JSON Schema.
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
    verdictUri: z.string(),
  }),
});

export type Webhook = z.infer<typeof webhookSchema>;

import * as z from "zod";
import { metadataSchema, verdictSchema } from "../../lib/engine/schemas.ts";
import { batchSchema, webhookSchema } from "../../lib/pipeline/webhooks/schema.ts";
import { conventionSchema } from "../../lib/policy/conventions/schema.ts";
import { policySchema } from "../../lib/policy/schema.ts";

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** By the name of the type. As schemas of input, those of the sidecars and the webhook allow the fields that a later release may add. */
export const JSON_SCHEMAS: ReadonlyMap<string, JsonSchema> = new Map(
  Object.entries({
    Verdict: verdictSchema,
    Metadata: metadataSchema,
    Webhook: webhookSchema,
    Batch: batchSchema,
    Policy: policySchema,
    Convention: conventionSchema,
  }).map(([title, schema]) => {
    // A time has a pattern too, and strict validators refuse a format that they were not taught.
    const json = z.toJSONSchema(schema, {
      io: "input",
      target: "draft-7",
      override: ({ jsonSchema }) => delete jsonSchema.format,
    });
    return [title, { title, ...json }];
  }),
);

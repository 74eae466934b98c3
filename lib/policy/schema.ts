// The source of the policy's type and of its JSON Schema.
import * as z from "zod";
import { severitySchema, statusSchema } from "../engine/schemas.ts";

const text = z.string().min(1);

const requirementSchema = z.strictObject({
  required: z.boolean().optional().describe("The default is true where oneOf or pattern is given."),
  oneOf: z
    .array(z.union([z.string(), z.number(), z.boolean()]))
    .min(1)
    .optional(),
  pattern: text.optional().describe("A regular expression."),
});

export const EVENTS = ["file.validated", "file.status_changed", "file.findings_changed", "dataset.validated"] as const;

const duration = z.union([z.string(), z.literal(0)], { error: "a duration, such as 30s, 10m, 2h or 1d" });

const datasetSchema = z.strictObject({
  series: text
    .optional()
    .describe(
      "Names a file's series by its attributes, as in {variable_id}_{table_id}. By default, names that differ only in runs of four or more digits.",
    ),
  time: z.enum(["contiguous", "ordered", "off"]).optional().describe("ordered allows gaps."),
  maxGap: duration.optional().describe("By default none where cells have bounds, and else one and a half steps."),
  same: z.array(text).optional().describe("Attributes that must agree within a series."),
  manifest: z.enum(["required", "optional"]).optional().describe("By default it is checked if there is one."),
  quiet: duration
    .optional()
    .describe("The set is judged once nothing in its folder has changed for this long. 5m by default."),
});

const subscriberSchema = z.strictObject({
  url: text.describe("An https URL, or env:NAME or ssm:/path if the URL is itself a secret."),
  secret: z
    .union([text, z.array(text).min(1)])
    .optional()
    .describe("env:NAME or ssm:/path. Give two while rotating."),
  events: z.array(z.enum(EVENTS)).min(1).optional().describe("By default, file.validated and file.status_changed."),
  statuses: z.array(statusSchema).optional(),
  digest: duration
    .optional()
    .describe(
      "One batch.validated in place of the file events, once none has come for this long, or after six such spans.",
    ),
  link: text
    .optional()
    .describe("Where a person can read the verdict: a URL in which {key} stands for the file's key."),
  format: z.enum(["standard", "slack"]).optional(),
  allowPrivate: z.boolean().optional().describe("Permits plain http, and private or loopback addresses."),
});

const collectionSchema = z.strictObject({
  match: text.describe("A glob over the whole key."),
  require: z.array(text).optional().describe("Profiles, built in or of `conventions`."),
  depth: z.enum(["header", "deep", "auto"]).optional(),
  name: text.optional().describe("A regular expression for the base name."),
  metadata: z.record(z.string(), requirementSchema).optional(),
  rules: z
    .record(z.string(), z.enum([...severitySchema.options, "off"]))
    .optional()
    .describe("By rule id, in which * stands for any text."),
  options: z
    .record(z.string(), z.union([z.string(), z.number()]))
    .optional()
    .describe(
      "Facts that a format cannot read from a file, and paths from the policy's folder to files that it needs.",
    ),
  dataset: datasetSchema
    .optional()
    .describe("Judges the files of each folder as a whole. The policy sees that as FOLDER/_dataset."),
  notify: z.array(subscriberSchema).optional(),
});

export const policySchema = z.strictObject({
  version: z.literal(1),
  ignore: z.array(text).optional().describe("Globs of keys that get no verdict."),
  sweep: z
    .strictObject({
      deepEveryDays: z.int().min(0).optional().describe("30 by default. 0 turns the rolling deep check off."),
      deepClasses: z
        .array(text)
        .optional()
        .describe("Storage classes that the rolling deep check reads too, though that is billed or resets their tier."),
    })
    .optional(),
  conventions: z
    .array(text)
    .optional()
    .describe("The archive's own profiles, by their paths from the policy's folder."),
  collections: z.array(collectionSchema).optional(),
});

export type PolicyDocument = z.infer<typeof policySchema>;
export type Collection = z.infer<typeof collectionSchema>;
export type SubscriberEntry = z.infer<typeof subscriberSchema>;

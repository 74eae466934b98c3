// The source of a convention's type and of its JSON Schema. The error of a union continues "must be".
import * as z from "zod";
import { severitySchema } from "../../engine/schemas.ts";

export const TYPES = ["text", "integer", "real", "date"] as const;

const text = z.string().min(1);
const reference = z.strictObject({
  from: text.describe("FILE#/POINTER: a JSON Pointer into a JSON or YAML file. A text file alone gives its lines."),
});
const OR_FROM = 'or { from: "FILE#/POINTER" }';

const one = <T extends z.ZodType>(schema: T, what: string) =>
  z.union([schema, reference], { error: `${what}, ${OR_FROM}` }).optional();
const oneOrMore = <T extends z.ZodType>(schema: T, what: string, least = 1) =>
  z
    .union([schema, reference, z.array(z.union([schema, reference])).min(least)], {
      error: `${what}, a list of them, ${OR_FROM}`,
    })
    .optional();

const names = oneOrMore(text, "a name");
const scalar = z.union([z.string(), z.number(), z.boolean()]);

const condition = {
  attribute: names.describe("A global attribute or primary keyword; with `variable` or `hdu`, one of that."),
  keyword: names.describe("The same as `attribute`."),
  variable: names.describe("A variable, or a column of a table or a text file."),
  column: names.describe("The same as `variable`."),
  hdu: oneOrMore(z.union([text, z.int().min(0)]), "an EXTNAME or a number from 0").describe("A FITS HDU."),
  name: one(text, "a template in quotes").describe("A template for the base name."),
  path: one(text, "a template in quotes").describe("A template for the whole key."),
  required: z.boolean().optional().describe("False lets the subject be absent or blank."),
  absent: z.boolean().optional().describe("True forbids the subject."),
  equals: oneOrMore(scalar, "a value"),
  oneOf: oneOrMore(scalar, "a value"),
  pattern: one(text, "a regular expression in quotes").describe("It is anchored only where it says so."),
  split: text.optional().describe("The tests are on each part of the value between these."),
  type: one(z.enum(TYPES), "one of text, integer, real and date"),
  min: one(z.number(), "a number").describe("Inclusive. On an attribute's value, or on a variable's data."),
  max: one(z.number(), "a number").describe("Inclusive. On an attribute's value, or on a variable's data."),
  units: one(z.union([z.string(), z.number()]), "a text").describe("A variable's units."),
  dimensions: oneOrMore(z.union([text, z.int().min(0)]), "a name or a length", 0).describe("The slowest first."),
};

const conditionSchema = z.strictObject(condition);

const ruleSchema = z.strictObject({
  ...condition,
  when: conditionSchema.optional().describe("A subject with tests. The rule applies only where they hold."),
  severity: severitySchema.optional().describe("The default is error."),
  summary: text.optional(),
  fix: text.optional(),
  cites: text.optional(),
});

export const conventionSchema = z.strictObject({
  id: text.describe("The profile's id: letters, digits, - and _."),
  title: text,
  format: z
    .union([text, z.array(text).min(1)], { error: "the id of a format, or a list of them" })
    .optional()
    .describe("By default, any."),
  cites: text.optional(),
  fields: z
    .record(z.string(), z.union([text, reference], { error: `a regular expression in quotes, ${OR_FROM}` }))
    .optional()
    .describe("Fields of templates that are no attributes, each with the pattern that it matches whole."),
  require: z.array(text).optional().describe("Built-in profiles that run with it."),
  rules: z.record(z.string(), ruleSchema).describe("Each becomes the rule ID.NAME."),
});

export type ConventionDocument = z.infer<typeof conventionSchema>;
export type RuleEntry = z.infer<typeof ruleSchema>;
/** A subject with its tests. */
export type Condition = z.infer<typeof conditionSchema>;
export type Reference = z.infer<typeof reference>;
export type Scalar = z.infer<typeof scalar>;
/** What a convention may write where a value or a list is wanted. */
export type Given = Scalar | Reference | readonly (Scalar | Reference)[];

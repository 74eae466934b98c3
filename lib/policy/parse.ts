import { meaningErrors, shapeErrors, type Vocabulary } from "./errors.ts";
import { type PolicyDocument, policySchema } from "./schema.ts";
import type { Source } from "./source.ts";

/** A policy of the right shape. Like `assertMeaning`, it throws a `UsageError` that gives each error with its line. */
export function parsePolicy(source: Source): PolicyDocument {
  const parsed = policySchema.safeParse(source.data, { reportInput: true });
  if (!parsed.success) throw source.refusal(shapeErrors(parsed.error.issues, policySchema, "The policy"));
  return parsed.data;
}

/** What a policy may name depends on its conventions, so this is a second step. */
export function assertMeaning(source: Source, document: PolicyDocument, known: Vocabulary): void {
  const errors = [...meaningErrors(document, known)];
  if (errors.length > 0) throw source.refusal(errors);
}

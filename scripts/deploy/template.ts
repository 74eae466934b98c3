// Reads a stage's settings back from its template, in the form that every release has written.
import type { Params } from "./params.ts";

/** The value of the output `Policy` when there is none. An output cannot be empty. */
export const NO_POLICY = "none";

interface Template {
  Parameters?: Record<string, { Default?: string }>;
  Resources?: Record<string, { Properties?: { ScheduleExpression?: string } }>;
  Outputs?: Record<string, { Value?: unknown }>;
}

export interface Deployed {
  readonly params: Params;
  /** The bucket that is checked, unless AWS has yet to make its name up. */
  readonly bucket: string | undefined;
  /** Its path. Null if there is none, and undefined if the template does not say. */
  readonly policy: string | null | undefined;
}

/** `values` are those of a live stack's parameters, and `made` is the bucket that it made. */
export function deployedBy(
  { Parameters = {}, Resources = {}, Outputs = {} }: Template,
  values: Readonly<Record<string, string | undefined>> = {},
  made?: string,
): Deployed | undefined {
  if (!Parameters.ExistingBucket) return undefined;
  const params: Record<string, string> = {};
  for (const [name, { Default = "" }] of Object.entries(Parameters))
    params[name.replace(/^./, (first) => first.toLowerCase())] = values[name] ?? Default;
  const schedule = Resources.SweepEventsRuleSchedule1?.Properties?.ScheduleExpression;
  const [, secretsPath] = /:parameter(\/[^"]*)\/\*"/.exec(JSON.stringify(Resources.NotifyRole ?? {})) ?? [];
  const policy = Outputs.Policy?.Value;
  return {
    params: { ...params, ...(schedule && { schedule }), ...(secretsPath && { secretsPath }) },
    bucket: params.existingBucket || params.bucketName || made,
    policy: typeof policy !== "string" ? undefined : policy === NO_POLICY ? null : policy,
  };
}

// What a message on the failures queue means. SQS counts a throttled delivery like a failed one, so a message that it has
// moved here may never have run. Only Lambda's record of an asynchronous invocation tells the two apart.
import * as z from "zod";
import type { Reason } from "../engine/schemas.ts";
import { shortened } from "../util/words.ts";
import { type Assignment, assignmentSchema, keysOf, parseMessage } from "./events.ts";

/** One message of a queue, as the event of an asynchronous invocation. */
export interface LastAttempt {
  readonly lastAttempt: string;
}

/** What Lambda sends to an on-failure destination. */
const recordSchema = z.object({
  requestContext: z.object({ condition: z.string().optional() }).optional(),
  requestPayload: z.union([z.object({ lastAttempt: z.string() }), assignmentSchema]).optional(),
  responseContext: z.object({ statusCode: z.number().optional() }).optional().catch(undefined),
  responsePayload: z
    .object({ errorType: z.string().nullish(), errorMessage: z.string().nullish() })
    .optional()
    .catch(undefined),
});

/** `message` is one for the uploads queue, or a job of the sweep. */
type Failure =
  | { readonly kind: "unknown" | "throttled"; readonly message: string }
  | { readonly kind: "failed"; readonly files: readonly Assignment[]; readonly reason: Reason };

const CAUSES: readonly [RegExp, Reason["code"], string][] = [
  [/timed ?out|TimeoutError/i, "timeout", "The check did not finish within its function's time limit."],
  [
    /OutOfMemory|out of memory|signal: killed/i,
    "internal",
    "The check ran out of memory, though the file may well be sound.",
  ],
  [/^StoreUnreachable/, "unreachable", "The store could not be read in several attempts."],
];

export function failureOf(text: string, bucket: string): Failure {
  const { requestContext, requestPayload, responseContext, responsePayload } = parseMessage(
    text,
    recordSchema,
    "one that has failed",
  );
  if (!requestContext || !requestPayload) return { kind: "unknown", message: text };
  const message = "lastAttempt" in requestPayload ? requestPayload.lastAttempt : JSON.stringify(requestPayload);
  // An event that expired has not had its three attempts, even if one of them ran.
  const wasThrottled =
    requestContext.condition !== "RetriesExhausted" ||
    responseContext?.statusCode === 429 ||
    responsePayload?.errorType === "TooManyRequestsException";
  if (wasThrottled) return { kind: "throttled", message };
  const files = keysOf(message, bucket).map((key) => ("key" in requestPayload ? requestPayload : { key }));
  const said = `${responsePayload?.errorType ?? ""} ${responsePayload?.errorMessage ?? "Lambda gave no reason"}`;
  return { kind: "failed", files, reason: reasonOf(said.trim()) };
}

function reasonOf(said: string): Reason {
  const [
    ,
    code = "internal",
    message = `The check failed, though the file may well be sound: ${shortened(said, 300)}.`,
  ] = CAUSES.find(([pattern]) => pattern.test(said)) ?? [];
  return { code, message: `${message} The nightly sweep tries again.` };
}

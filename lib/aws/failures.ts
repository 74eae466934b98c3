import type { Reason } from "../engine/schemas.ts";
import { shortened } from "../util/words.ts";
import { type Assignment, keysOf } from "./events.ts";

/** What Lambda sends to an on-failure destination. */
interface FailureRecord {
  requestContext: { condition?: string };
  requestPayload: Assignment;
  responsePayload?: { errorType?: string; errorMessage?: string };
}

/** The files that a message on the failures queue is about, and why they were not checked. */
export function failuresOf(text: string, bucket: string): (Assignment & { readonly reason: Reason })[] {
  const { requestContext, requestPayload, responsePayload }: Partial<FailureRecord> = JSON.parse(text);
  const again = "The nightly sweep tries again.";
  if (!requestContext || !requestPayload) {
    const reason: Reason = {
      code: "internal",
      message: `Several attempts to check the file failed, though it may well be sound. ${again}`,
    };
    return keysOf(text, bucket).map((key) => ({ key, reason }));
  }
  const said =
    `${responsePayload?.errorType ?? ""} ${responsePayload?.errorMessage ?? requestContext.condition}`.trim();
  const causes: [RegExp, Reason["code"], string][] = [
    [
      /timed ?out|TimeoutError|EventAgeExceeded/i,
      "timeout",
      "The check did not finish within its function's time limit.",
    ],
    [
      /OutOfMemory|out of memory|signal: killed/i,
      "internal",
      "The check ran out of memory, though the file may well be sound.",
    ],
    [/^StoreUnreachable/, "unreachable", "The store could not be read in several attempts."],
  ];
  const [
    ,
    code = "internal",
    message = `The check failed, though the file may well be sound: ${shortened(said, 300)}.`,
  ] = causes.find(([pattern]) => pattern.test(said)) ?? [];
  return [{ ...requestPayload, reason: { code, message: `${message} ${again}` } }];
}

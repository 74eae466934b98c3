import type { Context, SQSEvent } from "aws-lambda";
import { restartDigestTimers, sendDueDigest } from "../lib/aws/digest.ts";
import { wrap, wrapEach } from "./wrap.ts";

const restart = wrap<object, void>(restartDigestTimers);
const send = wrapEach(sendDueDigest);

/** The digests queue holds the timers, and the schedule makes up for one that was lost. */
export const handler = async (event: SQSEvent | Record<string, never>, context: Context) =>
  "Records" in event ? send(event as SQSEvent, context) : restart(event, context);

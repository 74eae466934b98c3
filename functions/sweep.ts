import type { Context, SQSEvent } from "aws-lambda";
import { pipeline } from "../lib/aws/deployment.ts";
import { beginSweep, continueSweep, type SweepRequest } from "../lib/aws/sweep.ts";
import { archiveHtml } from "../lib/report/html/overview.tsx";
import { wrap, wrapEach } from "./wrap.ts";

const begin = wrap(beginSweep);
const goOn = wrapEach((message) =>
  continueSweep(message, (source, subject) => archiveHtml(source, { policy: pipeline.policy, subject })),
);

/** The schedule starts a sweep, and the pages queue carries it on. */
export const handler = async (event: SQSEvent | SweepRequest, context: Context) =>
  "Records" in event ? goOn(event, context) : begin(event, context);

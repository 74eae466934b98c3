import type { Context, SQSEvent } from "aws-lambda";
import { beginSweep, continueSweep, type SweepRequest } from "../lib/aws/sweep.ts";
import { wrap, wrapEach } from "./wrap.ts";

const begin = wrap(beginSweep);
const goOn = wrapEach(continueSweep);

/** The schedule starts a sweep, and the pages queue carries it on. */
export const handler = async (event: SQSEvent | SweepRequest, context: Context) =>
  "Records" in event ? goOn(event, context) : begin(event, context);

import { judgeDueSet } from "../lib/aws/judge-set.ts";
import { wrapEach } from "./wrap.ts";

export const handler = wrapEach(judgeDueSet);

import { giveUp } from "../lib/aws/give-up.ts";
import { wrapEach } from "./wrap.ts";

export const handler = wrapEach(giveUp);

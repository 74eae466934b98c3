import { notify } from "../lib/aws/notify.ts";
import { wrapEach } from "./wrap.ts";

export const handler = wrapEach(notify);

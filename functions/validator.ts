import type { Assignment } from "../lib/aws/events.ts";
import { settleUpload } from "../lib/aws/uploads.ts";
import { wrap } from "./wrap.ts";

/** The handler of `validate-<format>`. Its bundle holds that format's reader and rules, and no other's. */
export function validator(format: string) {
  return wrap(({ key }: Assignment, deadline) => settleUpload(key, format, deadline));
}

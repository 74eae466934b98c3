import { dispatch } from "../lib/aws/dispatch.ts";
import { wrapEach } from "./wrap.ts";

export const handler = wrapEach(dispatch);

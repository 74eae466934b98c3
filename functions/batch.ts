import { revalidateTasks } from "../lib/aws/revalidate.ts";
import { wrap } from "./wrap.ts";

export const handler = wrap(revalidateTasks);

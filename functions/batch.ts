import { revalidateTasks } from "../lib/aws/batch-operations.ts";
import { wrap } from "./wrap.ts";

export const handler = wrap(revalidateTasks);

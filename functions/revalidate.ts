import { revalidateBatch } from "../lib/aws/revalidate.ts";
import { wrapBatch } from "./wrap.ts";

export const handler = wrapBatch(revalidateBatch);

import { settle } from "../pipeline/settle.ts";
import { observe, pipeline, setting } from "./deployment.ts";
import type { Assignment } from "./events.ts";
import { touchSet } from "./sets.ts";
import { SqsQueue } from "./sqs.ts";

/** Thrown so that Lambda or SQS tries again. `give-up` knows it by its name. */
class StoreUnreachable extends Error {
  override name = "StoreUnreachable";
}

const uploads = new SqsQueue<Assignment>(() => setting("UPLOADS_QUEUE"));

/** Settles a key in a function that holds one format, or none. A file that has become another goes back to `dispatch`. */
export async function settleUpload(key: string, ownFormat: string | null, deadline: number): Promise<void> {
  const outcome = await settle(pipeline, key, {
    cause: "event",
    deadline,
    async accepts({ format, reason }) {
      const isOurs = format === null || format === ownFormat;
      if (!isOurs) await uploads.send([{ key }]);
      else if (reason?.code === "unreachable") throw new StoreUnreachable(reason.message);
      return isOurs;
    },
  });
  observe(key, outcome);
  if (outcome.kind !== "nothing") await touchSet(key);
}

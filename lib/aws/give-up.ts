import { settle } from "../pipeline/settle.ts";
import { countOne, observe, pipeline } from "./deployment.ts";
import { failuresOf } from "./failures.ts";
import { touchSet } from "./sets.ts";

/** Writes the verdict of a file whose check never ended, unless the file has been replaced since. */
export async function giveUp(message: string): Promise<void> {
  for (const { key, etag, format = null, reason } of failuresOf(message, pipeline.store.bucket)) {
    countOne("ChecksGivenUp");
    observe(
      key,
      await settle(pipeline, key, {
        cause: "event",
        failure: { reason, format },
        accepts: ({ object }) => object.etag === (etag ?? object.etag),
      }),
    );
    await touchSet(key);
  }
}

import { CheckError } from "../bytes/errors.ts";
import { identify } from "../engine/inspect.ts";
import { isWanted } from "../pipeline/state.ts";
import { pipeline, setting } from "./deployment.ts";
import { type Assignment, keysOf } from "./events.ts";
import { invokeAsync } from "./lambda.ts";
import { touchSet } from "./sets.ts";
import { settleUpload } from "./uploads.ts";

/** Hands each file of a message to its format's function. What has no format, or has gone, is settled here. */
export async function dispatch(message: string, deadline: number): Promise<void> {
  const { store, formats, policy } = pipeline;
  for (const key of keysOf(message, store.bucket)) {
    // A manifest gets no verdict, and an ignored file may be listed in one.
    if (!isWanted(pipeline, key)) {
      await touchSet(key);
      continue;
    }
    const found = await identify({ key, connect: () => store.connect(key) }, formats, {
      ...policy.settingsFor(key),
      deadline,
    }).catch((error: unknown) => {
      if (!(error instanceof CheckError) || error.code === "unreachable" || error.code === "timeout") throw error;
    });
    if (found) {
      const assignment: Assignment = { key, etag: found.object.etag, format: found.format };
      await invokeAsync(setting("VALIDATOR_PREFIX") + found.format, assignment);
    } else await settleUpload(key, null, deadline);
  }
}

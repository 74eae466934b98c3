// The contract of S3 Batch Operations. A task succeeds when its file has a verdict, whatever that is.

import type { S3BatchEvent, S3BatchResult, S3BatchResultResult } from "aws-lambda";
import { formDecoded } from "../pipeline/keys.ts";
import { settle } from "../pipeline/settle.ts";
import { messageOf, UsageError } from "../util/errors.ts";
import { observe, pipeline } from "./deployment.ts";
import { askedDepth } from "./depth.ts";
import { touchSet } from "./sets.ts";

/** Version 2.0 of the invocation names the bucket, where 1.0 gives its ARN, and adds the job's own arguments. */
interface BatchEvent extends Omit<S3BatchEvent, "job" | "tasks"> {
  readonly job: { userArguments?: { depth?: string } };
  readonly tasks: readonly { taskId: string; s3Key: string; s3BucketArn?: string; s3Bucket?: string }[];
}

export async function revalidateTasks(
  { invocationSchemaVersion, invocationId, job, tasks }: BatchEvent,
  deadline: number,
): Promise<S3BatchResult> {
  const { bucket } = pipeline.store;
  const results: S3BatchResultResult[] = [];
  for (const { taskId, s3Key, s3BucketArn, s3Bucket = s3BucketArn?.split(":").at(-1) } of tasks) {
    try {
      if (s3Bucket !== bucket) throw new UsageError(`This deployment is for the bucket ${bucket}.`);
      const [key, depth] = [formDecoded(s3Key), askedDepth(job.userArguments?.depth)];
      const outcome = await settle(pipeline, key, { cause: "sweep", depth, deadline });
      observe(key, outcome);
      await touchSet(key);
      const verdict = outcome.kind === "checked" ? outcome.verdict : undefined;
      results.push({
        taskId,
        resultCode: verdict?.reason?.code === "unreachable" ? "TemporaryFailure" : "Succeeded",
        resultString: verdict?.status ?? "skipped",
      });
    } catch (error) {
      const resultCode = error instanceof UsageError ? "PermanentFailure" : "TemporaryFailure";
      results.push({ taskId, resultCode, resultString: messageOf(error) });
    }
  }
  return { invocationSchemaVersion, treatMissingKeysAs: "PermanentFailure", invocationId, results };
}

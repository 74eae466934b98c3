import type { S3BatchEvent, S3BatchResult, S3BatchResultResult } from "aws-lambda";
import { formDecoded } from "../pipeline/keys.ts";
import { settle } from "../pipeline/settle.ts";
import { type Job, reportJobs } from "../pipeline/sweep/fan-out.ts";
import { revalidate } from "../pipeline/sweep/revalidate.ts";
import { messageOf } from "../util/errors.ts";
import { observe, pipeline } from "./deployment.ts";
import { touchSet } from "./sets.ts";

/** Does the jobs of one batch together. */
export async function revalidateBatch(
  messages: readonly string[],
  deadline: number,
): Promise<PromiseSettledResult<unknown>[]> {
  const results = await Promise.allSettled(
    messages.map(async (message) => {
      const job: Job = JSON.parse(message);
      const outcome = await revalidate(pipeline, job.plan, job, deadline);
      observe(job.key, outcome);
      if (outcome.kind === "checked" || outcome.kind === "removed") await touchSet(job.key);
      return { job, outcome };
    }),
  );
  await reportJobs(
    pipeline.store,
    results.flatMap((result) => (result.status === "fulfilled" ? result.value : [])),
  );
  return results;
}

/** Version 2.0 of the invocation names the bucket, where 1.0 gives its ARN, and adds the job's own arguments. */
type BatchEvent = S3BatchEvent & { job: { userArguments?: { depth?: string } }; tasks: { s3Bucket?: string }[] };

/** The contract of S3 Batch Operations. A task succeeds when its file has a verdict, whatever that is. */
export async function revalidateTasks(
  { invocationSchemaVersion, invocationId, job, tasks }: BatchEvent,
  deadline: number,
): Promise<S3BatchResult> {
  const depth = (["header", "deep", "auto"] as const).find((known) => known === job.userArguments?.depth);
  const results: S3BatchResultResult[] = [];
  for (const {
    taskId,
    s3Key,
    s3BucketArn,
    s3Bucket = s3BucketArn?.split(":").at(-1),
  } of tasks as BatchEvent["tasks"][number][]) {
    const key = formDecoded(s3Key);
    if (s3Bucket !== pipeline.store.bucket) {
      results.push({
        taskId,
        resultCode: "PermanentFailure",
        resultString: `This deployment is for the bucket ${pipeline.store.bucket}.`,
      });
      continue;
    }
    try {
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
      results.push({ taskId, resultCode: "TemporaryFailure", resultString: messageOf(error) });
    }
  }
  return { invocationSchemaVersion, treatMissingKeysAs: "PermanentFailure", invocationId, results };
}

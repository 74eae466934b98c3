import { S3Client } from "@aws-sdk/client-s3";
import { SILENCE_MS } from "../bytes/transport.ts";
import { clientSettings } from "./settings.ts";

/** Where S3 has said that a bucket is. The SDK would follow that redirect anew for each request. */
const regions = new Map<string, string>();

/** The HTTP status behind an error of the AWS SDK, if a reply came at all. */
export function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } } | undefined)?.$metadata?.httpStatusCode;
}

export interface Access {
  /** Agrees to pay for the requests, as a Requester Pays bucket demands. */
  readonly requesterPays?: boolean | undefined;
}

/** A client for one bucket. Settings come from the usual AWS environment. */
export function s3Client(bucket: string, maxAttempts: number, { requesterPays }: Access = {}): S3Client {
  const { AWS_ENDPOINT_URL, AWS_ENDPOINT_URL_S3 } = process.env;
  const settings = clientSettings(SILENCE_MS);
  const region = async () => regions.get(bucket) ?? settings.region();
  const client = new S3Client({
    ...settings,
    region,
    maxAttempts,
    // Ceph and MinIO seldom have a host name for each bucket.
    forcePathStyle: Boolean(AWS_ENDPOINT_URL || AWS_ENDPOINT_URL_S3),
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
  });
  client.middlewareStack.add(
    (next) => async (args) => {
      const tried = await region();
      return next(args).catch((error: unknown) => {
        // Ceph's errors have a code and no message, and those of a HEAD have neither.
        if (error instanceof Error && error.message === "UnknownError")
          error.message = `HTTP ${statusOf(error)}${/^(Unknown|\d+)$/.test(error.name) ? "" : ` ${error.name}`}`;
        const right = regionNamedIn(error);
        if (right === undefined || right === tried) throw error;
        regions.set(bucket, right);
        return next(args);
      });
    },
    { step: "initialize", priority: "high" },
  );
  if (requesterPays) {
    client.middlewareStack.add(
      (next) => (args) => {
        (args.request as { headers: Record<string, string> }).headers["x-amz-request-payer"] = "requester";
        return next(args);
      },
      { step: "build" },
    );
  }
  return client;
}

/** S3 names it in a header, and MinIO in the error. */
function regionNamedIn(error: unknown): string | undefined {
  const { $response, Region } = error as { $response?: { headers?: Record<string, string> }; Region?: string };
  const region = $response?.headers?.["x-amz-bucket-region"] ?? Region;
  return [301, 307, 400].includes(statusOf(error) ?? 0) && /^[a-z0-9-]{1,63}$/i.test(region ?? "") ? region : undefined;
}

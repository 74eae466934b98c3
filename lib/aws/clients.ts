import { S3Client } from "@aws-sdk/client-s3";
import { SILENCE_MS } from "../bytes/transport.ts";

/** The HTTP status behind an error of the AWS SDK, if a reply came at all. */
export function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } } | undefined)?.$metadata?.httpStatusCode;
}

/** Settings come from the usual AWS environment. */
export function s3Client(maxAttempts: number): S3Client {
  const { AWS_ENDPOINT_URL, AWS_ENDPOINT_URL_S3, AWS_REGION, AWS_DEFAULT_REGION, AWS_PROFILE } = process.env;
  // The notice is about the SDK's future, which is this project's concern and not its users'.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  const region = AWS_REGION || AWS_DEFAULT_REGION || (AWS_PROFILE ? undefined : "us-east-1");
  const agent = { keepAlive: true, maxSockets: 256 };
  return new S3Client({
    ...(region && { region }),
    maxAttempts,
    followRegionRedirects: true,
    // Ceph and MinIO seldom have a host name for each bucket.
    forcePathStyle: Boolean(AWS_ENDPOINT_URL || AWS_ENDPOINT_URL_S3),
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    requestHandler: { connectionTimeout: 5000, socketTimeout: SILENCE_MS, httpAgent: agent, httpsAgent: agent },
  });
}

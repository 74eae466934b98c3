import { S3Client } from "@aws-sdk/client-s3";
import { SILENCE_MS } from "../bytes/transport.ts";
import { clientSettings } from "./settings.ts";

/** The HTTP status behind an error of the AWS SDK, if a reply came at all. */
export function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } } | undefined)?.$metadata?.httpStatusCode;
}

/** Settings come from the usual AWS environment. */
export function s3Client(maxAttempts: number): S3Client {
  const { AWS_ENDPOINT_URL, AWS_ENDPOINT_URL_S3 } = process.env;
  const agent = { keepAlive: true, maxSockets: 256 };
  return new S3Client({
    ...clientSettings(),
    maxAttempts,
    followRegionRedirects: true,
    // Ceph and MinIO seldom have a host name for each bucket.
    forcePathStyle: Boolean(AWS_ENDPOINT_URL || AWS_ENDPOINT_URL_S3),
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    requestHandler: { connectionTimeout: 5000, socketTimeout: SILENCE_MS, httpAgent: agent, httpsAgent: agent },
  });
}

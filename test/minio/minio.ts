import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { S3 } from "@aws-sdk/client-s3";
import { awsEnvironment, startServer, until } from "../support/servers.ts";

export const TOKEN = "the-token-of-the-events";
const [USER, PASSWORD] = ["headgate", "not-a-secret"];

/**
 * A real MinIO on 127.0.0.1. Its target for events is fixed at its start, whereas each `serve` has a port of its own. So
 * they go to a relay, which passes each on as it came to `routes.get(BUCKET)`, and drops it if there is none.
 */
export async function startMinio() {
  const [routes, events] = [new Map(), []];
  const relay = await startServer(async ({ body, headers: { authorization, "content-type": type } }, response) => {
    const { EventName: name, Key: path } = body.length > 0 ? JSON.parse(body) : {};
    const target = routes.get(path?.split("/")[0]);
    const options = { method: "POST", body, headers: { authorization, "content-type": type } };
    const reply = target && (await fetch(`${target}events`, options).catch(() => undefined));
    if (path) events.push({ name, path, body, status: reply?.status });
    response.end();
  });
  const probe = await startServer(() => {});
  await probe.close();
  const { url } = probe;
  const home = mkdtempSync(join(tmpdir(), "headgate-minio-"));
  const child = spawn("minio", ["server", "--address", new URL(url).host, "--certs-dir", home, join(home, "data")], {
    stdio: "ignore",
    env: {
      PATH: process.env.PATH + delimiter + resolve("build/minio/bin"),
      HOME: home,
      MINIO_ROOT_USER: USER,
      MINIO_ROOT_PASSWORD: PASSWORD,
      MINIO_UPDATE: "off",
      MINIO_BROWSER: "off",
      MINIO_CALLHOME_ENABLE: "off",
      MINIO_NOTIFY_WEBHOOK_ENABLE_HEADGATE: "on",
      MINIO_NOTIFY_WEBHOOK_ENDPOINT_HEADGATE: `${relay.url}/events`,
      MINIO_NOTIFY_WEBHOOK_AUTH_TOKEN_HEADGATE: TOKEN,
    },
  });
  await once(child, "spawn").catch(() => {
    throw new Error("MinIO is not installed. Run: micromamba create -p ./build/minio -c conda-forge minio-server");
  });
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";
  const credentials = { accessKeyId: USER, secretAccessKey: PASSWORD };
  const s3 = new S3({ endpoint: url, forcePathStyle: true, credentials, requestChecksumCalculation: "WHEN_REQUIRED" });
  await until(() => s3.listBuckets({}).catch(() => false));
  let buckets = 0;
  return {
    s3,
    routes,
    events,
    env: { ...awsEnvironment(url), AWS_ACCESS_KEY_ID: USER, AWS_SECRET_ACCESS_KEY: PASSWORD },
    async newBucket({ notifies = true } = {}) {
      const Bucket = `archive-${++buckets}`;
      await s3.createBucket({ Bucket });
      const queue = {
        QueueArn: "arn:minio:sqs::HEADGATE:webhook",
        Events: ["s3:ObjectCreated:*", "s3:ObjectRemoved:*"],
      };
      const NotificationConfiguration = { QueueConfigurations: [queue] };
      if (notifies) await s3.putBucketNotificationConfiguration({ Bucket, NotificationConfiguration });
      return Bucket;
    },
    async close() {
      if (child.kill("SIGKILL")) await once(child, "close");
      await relay.close();
      rmSync(home, { recursive: true, force: true });
    },
  };
}

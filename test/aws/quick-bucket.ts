import { afterEach, beforeEach } from "vitest";
import { startFakeAws } from "../support/fake-aws.ts";
import { BUCKET } from "./template.ts";

/** Gives each test an empty bucket in memory. It is far quicker than moto's, and sends each event once. */
export function quickBucket(stackOf) {
  const bucket = {
    /** The file is some seconds old, so that its check need not wait for the store's clock. */
    put: (key, bytes) =>
      bucket.s3.put(`${BUCKET}/${key}`, bytes, { modified: Math.floor(Date.now() / 1000 - 5) * 1000 }),
    upload(key, bytes) {
      bucket.put(key, bytes);
      stackOf().announce(key);
    },
    verdict: (key) => bucket.s3.json(`${BUCKET}/${key}.verdict.json`),
    keys: (prefix) => [...bucket.s3.objects.keys()].filter((path) => path.startsWith(`${BUCKET}/${prefix}`)),
  };
  beforeEach(async () => {
    await stackOf().settle();
    bucket.s3 = await startFakeAws();
    stackOf().otherS3 = bucket.s3.url;
  });
  afterEach(() => {
    stackOf().otherS3 = undefined;
    return bucket.s3.close();
  });
  return bucket;
}

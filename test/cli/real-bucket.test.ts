// What a real bucket demands, and an emulator lets pass.
import { createHash } from "node:crypto";
import { SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { expect, onTestFinished, test, vi } from "vitest";
import { keysOf } from "../../lib/aws/events.ts";
import { S3Store } from "../../lib/aws/s3-store.ts";
import { clientSettings } from "../../lib/aws/settings.ts";
import { check } from "../../lib/cli/library.ts";
import { image } from "../formats/fits/build.ts";
import { folderWith, headgate } from "../support/command.ts";
import { refuse, startFakeAws } from "../support/fake-aws.ts";
import { GOOD } from "../support/samples.ts";

const LARGE = image({ NAXIS1: 1000, NAXIS2: 500 }, Buffer.alloc(1_000_000));

async function bucket(intercept = () => false, options = {}) {
  const aws = await startFakeAws(options);
  onTestFinished(aws.close);
  vi.stubEnv("AWS_ENDPOINT_URL", aws.url);
  aws.put("archive/a.fits", GOOD, { modified: Date.parse("2026-01-01") });
  return Object.assign(aws, {
    intercept,
    run: (args, env) => headgate(args, { env: { AWS_ENDPOINT_URL: aws.url, ...env } }),
  });
}

test("under Object Lock, every write has its checksum", async () => {
  const aws = await bucket(({ method, headers, body }, response) => {
    const isSummed = headers["content-md5"] === createHash("md5").update(body).digest("base64");
    return method === "PUT" && !isSummed && refuse(response, 400, "InvalidRequest");
  });
  expect(await aws.run(["sweep", "s3://archive"])).toMatchObject({ code: 0, stderr: "", lines: [{ pass: 1 }] });
});

test("a Requester Pays bucket is read once that is agreed to, and the command says how", async () => {
  const aws = await bucket(
    ({ headers }, response) => headers["x-amz-request-payer"] !== "requester" && refuse(response, 403, "AccessDenied"),
  );
  expect(await aws.run(["check", "s3://archive/a.fits"])).toMatchObject({
    code: 3,
    stderr: expect.stringContaining("--requester-pays"),
  });
  for (const command of ["check", "describe", "sweep", "report"])
    expect((await aws.run([command, "s3://archive/", "--requester-pays"])).code, command).toBe(0);
  expect((await check("s3://archive/a.fits", { requesterPays: true })).status).toBe("pass");
});

test("the profile's region is used, and another is learnt from one redirect", async () => {
  const signed = [];
  const aws = await bucket(({ headers }, response) => {
    signed.push(headers.authorization.split("/")[2]);
    return (
      signed.at(-1) !== "eu-west-1" &&
      refuse(response.setHeader("x-amz-bucket-region", "eu-west-1"), 301, "PermanentRedirect")
    );
  });
  const folder = folderWith({
    config: "[default]\nregion = eu-west-1\n[profile far]\nregion = ap-south-1\n[profile none]\n",
  });
  const keys = "aws_access_key_id = test\naws_secret_access_key = test\n";
  folder.put("credentials", `[far]\n${keys}[none]\n${keys}`);
  const env = {
    AWS_REGION: "",
    AWS_DEFAULT_REGION: "",
    AWS_CONFIG_FILE: folder.path("config"),
    AWS_SHARED_CREDENTIALS_FILE: folder.path("credentials"),
  };
  for (const [more, wrong] of [
    [{}, []],
    [{ AWS_PROFILE: "far" }, ["ap-south-1"]],
    [{ AWS_PROFILE: "none" }, ["us-east-1"]],
  ]) {
    expect((await aws.run(["sweep", "s3://archive", "--all"], { ...env, ...more })).lines).toMatchObject([{ pass: 1 }]);
    expect(signed.splice(0).filter((region) => region !== "eu-west-1")).toEqual(wrong);
  }
});

test.each(["sweep", "report", "replay"])("%s refuses a directory bucket", async (command) => {
  const { code, stderr } = await headgate([command, "s3://fast--usw2-az1--x-s3"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("is a directory bucket")]);
});

test("a key that is too long when it is encoded is taken as decoded, and one that cannot be is absent", async () => {
  const key = "é".repeat(400);
  const event = { detail: { bucket: { name: "archive" }, object: { key: encodeURIComponent(key) } } };
  expect(keysOf(JSON.stringify(event), "archive")).toEqual([key]);
  await bucket((_, response) => refuse(response, 400, "KeyTooLongError"));
  const store = new S3Store("archive");
  expect([await store.head(key + key), await store.read(key + key)]).toEqual([undefined, undefined]);
  expect((await check(`s3://long/${key}${key}.fits`)).reason.code).toBe("not-found");
});

test("a listing tells an archived object from one that is restored", async () => {
  const aws = await bucket();
  const object = Object.assign(aws.objects.get("archive/a.fits"), { storageClass: "GLACIER" });
  const entry = async () => (await new S3Store("archive").list("").next()).value[0];
  expect(await entry()).toMatchObject({ storageClass: "GLACIER", archived: true, isRestored: undefined });
  object.isRestored = true;
  expect(await entry()).toMatchObject({ archived: false, isRestored: true });
  expect((await new S3Store("archive").head("a.fits")).storageClass).toBe("GLACIER");
});

test.each(["s3", "http"])("a pool of dead connections costs one attempt, over %s", async (scheme) => {
  const [known, dead] = [new Set(), new Set()];
  const aws = await bucket(({ socket }) => (dead.has(socket) ? socket.destroy() : !known.add(socket)), { latency: 30 });
  // The library keeps a client, with its endpoint, for each bucket.
  aws.put("pooled/a.fits", GOOD);
  const target = `${scheme === "http" ? aws.url : "s3:/"}/pooled/a.fits`;
  await Promise.all(Array.from({ length: 20 }, () => check(target)));
  expect(known.size).toBeGreaterThan(5);
  for (const socket of known) dead.add(socket);
  expect(await check(target)).toMatchObject({ status: "pass", io: { requests: 2 } });
});

test("a queue that stops answering is given up on", async () => {
  const aws = await bucket(() => true);
  const client = new SQSClient({ ...clientSettings(50), maxAttempts: 2 });
  await expect(client.send(new SendMessageCommand({ QueueUrl: `${aws.url}/1/q`, MessageBody: "x" }))).rejects.toThrow(
    /timed out/,
  );
  expect(aws.requests).toHaveLength(2);
});

test("a URL's signature is never printed, and what names the file is", async () => {
  const aws = await bucket();
  const url = `${aws.url}/archive/a.fits`;
  const signed = [
    "X-Amz-Credential=hush&X-Amz-Signature=hush&X-Amz-Security-Token=hush",
    "AWSAccessKeyId=hush&Signature=hush&Expires=1",
    "sig=hush",
    "access_token=hush",
  ];
  for (const args of [["check", "--format", "jsonl"], ["describe"]]) {
    const { stdout, lines } = await aws.run([
      ...args,
      ...signed.map((query) => `${url}?${query}&versionId=7`),
      `${url}x?sig=hush`,
    ]);
    expect([stdout.includes("hush"), lines.map(({ object }) => object.uri)]).toEqual([
      false,
      [...Array(4).fill(`${url}?versionId=7`), `${url}x`],
    ]);
  }
});

test.each([403, 400, 404])("a redirect that has expired, and answers %i, is followed afresh", async (status) => {
  let ticket = 0;
  const aws = await bucket(({ url }, response, path) => {
    if (path === "latest.fits")
      return response.writeHead(302, { location: `/archive/large.fits?ticket=${ticket}` }).end();
    return url.endsWith(`=${ticket}`) ? !++ticket : refuse(response, status, "AccessDenied");
  });
  aws.put("archive/large.fits", LARGE);
  expect([(await check(`${aws.url}/latest.fits`, { depth: "deep" })).status, ticket > 1]).toEqual(["pass", true]);
});

// The packaged functions, on Node.js 24, against moto. Run it with `npm run test:aws`.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import {
  CreateBucketCommand,
  GetObjectTaggingCommand,
  PutBucketVersioningCommand,
  PutObjectCommand,
} from "@aws-sdk/client-s3";
import { Webhook } from "standardwebhooks";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { S3Store } from "../../lib/aws/s3-store.ts";
import { jsonOf } from "../../lib/pipeline/store.ts";
import { cef, NAME, TIME } from "../formats/cef/build.ts";
import { storeContract } from "../pipeline/contract.ts";
import { headgate } from "../support/command.ts";
import { digestOf, manifestOf, monthly, months, nameOf, under } from "../support/delivery.ts";
import { oneOfEach } from "../support/one-of-each.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { SECRET, startEndpoint } from "../support/servers.ts";
import { costTests } from "./costs.ts";
import { loadTests } from "./load.ts";
import { KEY, OPERATOR, permissionTests } from "./permissions.ts";
import { startStack } from "./stack.ts";
import { BUCKET } from "./template.ts";
import { call, startMoto } from "./tools.ts";

const work = mkdtempSync(join(tmpdir(), "headgate-"));
const script = (...args) => execFileSync(process.execPath, ["--import", "tsx", ...args], { stdio: "inherit" });
const MANIFEST = "daily/2026-01-02T01-00Z/manifest.json";
let [moto, endpoint, curators, stack, store] = [];

beforeAll(async () => {
  moto = await startMoto();
  vi.stubEnv("AWS_ENDPOINT_URL", moto.url);
  const refusesOnce = ({ body }) => body.data.key === "in/refused.fits" && webhooksFor(body.data.key).length === 1;
  endpoint = await startEndpoint((message) => [refusesOnce(message) ? 503 : 204]);
  const notify = [{ url: endpoint.url, secret: "ssm:/headgate/hook", allowPrivate: true }];
  const own = [
    { match: "in/own/*.{fits,nc}", require: ["own"] },
    { match: "in/own/**", options: { "cef.include-folder": "headers" } },
  ];
  const sets = {
    match: "sets/**",
    dataset: { quiet: "4s" },
    notify: [{ ...notify[0], events: ["dataset.validated"] }],
  };
  curators = await startEndpoint(({ path }) => [path === "/gone" && toCurators(path).length === 1 ? 410 : 204]);
  const slack = { url: `${curators.url}/slack`, format: "slack", allowPrivate: true };
  const digests = [{ ...notify[0], url: `${curators.url}/hook` }, slack].map((each) => ({ ...each, digest: "1h" }));
  const notices = [
    { match: "many/**", notify: digests },
    { match: "digested/**", notify: digests.slice(0, 1) },
    { match: "gone/**", notify: [{ ...slack, url: `${curators.url}/gone` }] },
    { match: "quiet/**", dataset: { quiet: "1m" } },
    { match: "paced/**", notify: [{ ...slack, url: `${curators.url}/paced` }] },
  ];
  const collections = [{ match: "in/**", notify }, ...own, sets, ...notices];
  const rules = { object: { keyword: "OBJECT", oneOf: { from: "objects.txt" } } };
  mkdirSync(join(work, "headers"));
  for (const [name, text] of Object.entries({
    "policy.yml": JSON.stringify({ version: 1, sweep: { deepEveryDays: 0 }, conventions: ["own.yml"], collections }),
    "own.yml": JSON.stringify({ id: "own", title: "Ours", format: "fits", rules }),
    "objects.txt": "Betelgeuse\nSuns\n",
    "headers/time.ceh": TIME,
  }))
    writeFileSync(join(work, name), text);
  await call(moto.url, "ssm", "AmazonSSM.PutParameter", {
    Name: "/headgate/hook",
    Type: "SecureString",
    Value: SECRET,
  });
  const params = [
    "tagStatus=true",
    `inventory=s3://inventories/${MANIFEST}`,
    `operatorRoleArn=${OPERATOR}`,
    `kmsKeyArn=${KEY}`,
  ];
  script("scripts/package.ts", "--policy", join(work, "policy.yml"), ...params.map((each) => `--param=${each}`));
  stack = await startStack(moto, work);
  store = new S3Store(BUCKET);
}, 300_000);

afterEach(() => {
  Object.assign(stack, { throttles: () => false, crashes: () => undefined, concurrency: 10 });
  expect(stack.errors.splice(0), stack.log.slice(-5000)).toEqual([]);
});

afterAll(async () => {
  await stack?.close();
  await endpoint?.close();
  await curators?.close();
  moto?.close();
  // What was packaged holds this suite's policy, and must not be deployed.
  for (const folder of [work, ".serverless", "build/functions"]) rmSync(folder, { recursive: true, force: true });
});

const read = async (key) => jsonOf(await store.read(key));
const webhooksFor = (key) => endpoint.received.filter(({ body }) => body.data.key === key);
const toCurators = (wanted) => curators.received.filter(({ path }) => path === wanted);
const verdictOn = async (key) => {
  await stack.settle();
  return read(`${key}.verdict.json`);
};
const webhookOn = async (key) => {
  await stack.settle();
  const { text, headers } = webhooksFor(key).at(-1);
  return new Webhook(SECRET).verify(text, headers);
};
const asOperator = (command, ...args) =>
  headgate([command, `s3://${BUCKET}`, "--policy", join(work, "policy.yml"), ...args], {
    env: { AWS_ENDPOINT_URL: stack.url, AWS_ACCESS_KEY_ID: "operator" },
  });

test("the template passes both validators", () => {
  expect(() => script("scripts/check-template.ts")).not.toThrow();
});

test("a bundle is at most 1.5 MB, or 8 MB where it holds HDF5", () => {
  for (const name of readdirSync("build/functions")) {
    const files = readdirSync(`build/functions/${name}`);
    const size = files.reduce((sum, file) => sum + statSync(`build/functions/${name}/${file}`).size, 0);
    expect(size, name).toBeLessThanOrEqual(["validate-netcdf", "revalidate", "batch"].includes(name) ? 8e6 : 1.5e6);
  }
});

test("a convention and a named folder go into the functions of their formats alone, and judge as the command does", async () => {
  const carrying = (text) =>
    readdirSync("build/functions").filter((name) =>
      readFileSync(`build/functions/${name}/index.js`, "utf8").includes(text),
    );
  expect(carrying("Betelgeuse")).toEqual(["batch", "revalidate", "validate-fits"]);
  expect(carrying('"time.ceh"')).toEqual(["batch", "revalidate", "validate-cef"]);

  const files = {
    "a.fits": GOOD,
    [NAME]: cef({ variables: ['INCLUDE = "time.ceh"'], data: ["2005-06-10T00:00:01Z $"] }),
    "b.nc": monthly(1),
  };
  const rules = [];
  for (const [name, content] of Object.entries(files)) {
    await store.write(`in/own/${name}`, content);
    writeFileSync(join(work, name), content);
    const args = ["--policy", join(work, "policy.yml"), "--prefix", "in/own", join(work, name)];
    const [{ findings, skipped, validator }] = (await headgate(["check", "--format", "jsonl", ...args])).lines;
    expect(await verdictOn(`in/own/${name}`)).toMatchObject({ findings, skipped, validator });
    rules.push(findings.filter(({ severity }) => severity !== "info").map(({ rule }) => rule));
  }
  expect(rules).toEqual([["own.object"], [], ["own.wrong-format"]]);
});

test("an upload, an overwrite and a deletion", async () => {
  const key = "in/a b+é.fits";
  await store.write(key, GOOD);
  expect((await webhookOn(key)).data).toMatchObject({
    status: "pass",
    verdictUri: `s3://${BUCKET}/${key}.verdict.json`,
  });
  await store.write(key, BAD);
  expect((await verdictOn(key)).status).toBe("fail");
  expect((await stack.s3.send(new GetObjectTaggingCommand({ Bucket: BUCKET, Key: key }))).TagSet).toEqual([
    { Key: "headgate-status", Value: "fail" },
  ]);
  await store.remove(key);
  expect([await verdictOn(key), await store.head(`${key}.metadata.json`)]).toEqual([undefined, undefined]);
  expect([...stack.versions]).toEqual([expect.stringMatching(/^v24\./)]);
  expect(stack.log).toMatch(/"message":"A file was checked.".*"_aws":/s);
});

test("a file of each format, netCDF-4 too, gets its sidecars and its webhook from its own function", async () => {
  const files = await oneOfEach();
  for (const { name, bytes } of files) await store.write(`in/${name}`, bytes);
  for (const { name, format, status } of files) {
    expect((await webhookOn(`in/${name}`)).data).toMatchObject({ format, status });
    expect([await verdictOn(`in/${name}`), await read(`in/${name}.metadata.json`)]).toMatchObject([
      { status },
      { format },
    ]);
  }
}, 300_000);

test("a timeout and an archived object end as unchecked, with their webhook", async () => {
  const timeout = { errorType: "Sandbox.Timedout", errorMessage: "Task timed out after 900.00 seconds" };
  stack.crashes = (name, event) => name === "validate-fits" && event.includes("in/slow.fits") && timeout;
  await store.write("in/slow.fits", GOOD);
  await stack.s3.send(
    new PutObjectCommand({ Bucket: BUCKET, Key: "in/cold.fits", Body: GOOD, StorageClass: "GLACIER" }),
  );
  expect([await webhookOn("in/slow.fits"), await webhookOn("in/cold.fits")]).toMatchObject([
    { data: { status: "unchecked", reason: { code: "timeout" } } },
    { data: { status: "unchecked", reason: { code: "archived" } } },
  ]);
});

test("a refused webhook comes again under its id, and a file outside the collection sends none", async () => {
  await store.write("other/a.fits", GOOD);
  await store.write("in/refused.fits", BAD);
  await stack.settle();
  expect(webhooksFor("in/refused.fits")).toHaveLength(2);
  expect(new Set(webhooksFor("in/refused.fits").map(({ headers }) => headers["webhook-id"])).size).toBe(1);
  expect([(await verdictOn("other/a.fits")).status, webhooksFor("other/a.fits")]).toEqual(["pass", []]);
});

test("a delivery with a gap gets its verdict and one webhook, and the verdict goes with the last file", async () => {
  const files = under("sets/tas/", { ...months(4, 1, 2), MD5SUMS: manifestOf(months(1, 2, 4), "md5") });
  for (const [key, bytes] of Object.entries(files)) await store.write(key, bytes);
  expect(await webhookOn("sets/tas/_dataset")).toMatchObject({
    type: "dataset.validated",
    data: { status: "fail", files: { pass: 3 }, findings: [{ rule: "dataset.time-gap" }] },
  });
  expect(await verdictOn("sets/tas/_dataset")).toMatchObject({ kind: "dataset", status: "fail" });
  expect((await verdictOn(`sets/tas/${nameOf(1)}`)).fixity.sha256).toBe(digestOf(monthly(1)));
  for (const key of Object.keys(files)) await store.remove(key);
  expect(await verdictOn("sets/tas/_dataset")).toBeUndefined();
  expect(endpoint.received.filter(({ body }) => body.data.key.startsWith("sets/"))).toHaveLength(1);
});

async function sweep(request) {
  const { result: plan } = await stack.invoke("sweep", { inventory: "", ...request });
  await stack.settle();
  return read(`.headgate/reports/${plan.started.replaceAll(":", "")}.json`);
}

test("the sweep mends a lost verdict and the timeout, removes an orphan, and reports", async () => {
  await store.write("gone.fits.verdict.json", (await store.read("other/a.fits.verdict.json")).body);
  await store.remove("other/a.fits.verdict.json");
  const report = await sweep({});
  expect(report).toMatchObject({
    complete: true,
    removed: 1,
    changes: [{ key: "in/slow.fits", from: "unchecked", to: "pass" }],
  });
  expect((await verdictOn("other/a.fits")).status).toBe("pass");
  expect((await webhookOn("in/slow.fits")).type).toBe("file.status_changed");
  // The archived file alone is tried again.
  const { listed, archive } = report.totals;
  expect((await sweep({})).totals).toMatchObject({ listed, checked: 1, unchecked: 1, archive });
  expect(archive.pass + archive.warn + archive.fail + archive.unchecked).toBe(listed);
  const html = await store.read(`.headgate/reports/${report.started.replaceAll(":", "")}.html`);
  expect(html.body.toString()).toContain(`<b>${archive.pass}</b> pass`);
  expect(html.body.toString()).toContain("archived");
});

test("a sweep takes the newest manifest of an inventory, or the one that the parameter names", async () => {
  await stack.s3.send(new CreateBucketCommand({ Bucket: "inventories" }));
  const inventories = new S3Store("inventories");
  const manifest = (key) =>
    JSON.stringify({
      sourceBucket: BUCKET,
      fileFormat: "CSV",
      fileSchema: "Bucket, Key, Size, LastModifiedDate, ETag",
      files: [{ key }],
    });
  await inventories.write("daily/2026-01-01T01-00Z/manifest.json", manifest("daily/data/old.csv.gz"));
  await inventories.write(MANIFEST, manifest("daily/data/new.csv.gz"));
  await inventories.write(
    "daily/data/new.csv.gz",
    gzipSync(`"${BUCKET}","other/a.fits","5760","2026-01-01T00:00:00.000Z","etag"\n`),
  );
  for (const inventory of ["s3://inventories/daily", undefined]) {
    await store.remove("other/a.fits.verdict.json");
    expect((await sweep({ inventory, prefix: "other/" })).totals).toMatchObject({ listed: 1, pass: 1 });
  }
});

test("a fault that the operator has accepted stays accepted when its file is moved or swept", async () => {
  await store.write("old/a.fits", BAD);
  await stack.settle();
  const { code, stderr } = await asOperator("baseline", "--prefix", "old/", "--reason", "Old", "--tag-status");
  expect(code, stderr).toBe(0);
  await store.remove("old/a.fits");
  await store.write("old/b.fits", BAD);
  expect((await verdictOn("old/b.fits")).status).not.toBe("fail");
  expect((await sweep({ prefix: "old/", all: true })).totals).toMatchObject({ checked: 1, fail: 0 });
});

test("a webhook that is given up is kept, and the operator replays it", async () => {
  await store.write("gone/a.fits", BAD);
  await stack.settle();
  expect((await store.list(".headgate/webhooks/dead/").next()).value).toHaveLength(1);
  const { code, stderr } = await asOperator("replay");
  expect([code, toCurators("/gone").length], stderr).toEqual([0, 2]);
});

test("Batch Operations checks a file again", async () => {
  const event = {
    invocationSchemaVersion: "1.0",
    invocationId: "1",
    job: { id: "1" },
    tasks: [{ taskId: "1", s3Key: "in/refused.fits", s3BucketArn: `arn:aws:s3:::${BUCKET}` }],
  };
  expect((await stack.invoke("batch", event)).result.results).toEqual([
    { taskId: "1", resultCode: "Succeeded", resultString: "fail" },
  ]);
});

test("Slack gets one message a second", async () => {
  for (let n = 0; n < 3; n++) await store.write(`paced/${n}.fits`, BAD);
  await stack.settle();
  expect(toCurators("/paced")).toHaveLength(3);
  const times = toCurators("/paced").map(({ at }) => at);
  expect(Math.min(...times.slice(1).map((at, n) => at - times[n]))).toBeGreaterThanOrEqual(1000);
});

test("in a bucket with versions, a file's own version is checked and tagged", async () => {
  await stack.s3.send(
    new PutBucketVersioningCommand({ Bucket: BUCKET, VersioningConfiguration: { Status: "Enabled" } }),
  );
  const object = { Bucket: BUCKET, Key: "versions/a.fits" };
  const { VersionId } = await stack.s3.send(new PutObjectCommand({ ...object, Body: BAD }));
  expect((await verdictOn(object.Key)).object.versionId).toBe(VersionId);
  expect((await stack.s3.send(new GetObjectTaggingCommand({ ...object, VersionId }))).TagSet).toHaveLength(1);
});

describe("under load", () => loadTests(() => ({ stack, toCurators })));
describe("the cost table", () => costTests(() => stack));
// These judge the calls of all the tests above.
describe("permissions", () => permissionTests(() => stack));

describe("the contract of a store, on moto", () => {
  let count = 0;
  storeContract(async () => {
    await stack.s3.send(new CreateBucketCommand({ Bucket: `contract-${++count}` }));
    return new S3Store(`contract-${count}`);
  });
});

// The handlers, fed with the samples in events/.
import { readFileSync } from "node:fs";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { formats } from "../../lib/formats/index.ts";
import { refuse, startFakeAws } from "../support/fake-aws.ts";
import { BAD, GOOD } from "../support/samples.ts";

const aws = await startFakeAws();
afterAll(aws.close);
const queues = ["UPLOADS", "WEBHOOKS", "PAGES", "STALE", "DIGESTS"].map((name) => [
  `${name}_QUEUE`,
  `${aws.url}/123456789012/${name.toLowerCase()}`,
]);
const settings = {
  AWS_ENDPOINT_URL: aws.url,
  BUCKET: "archive",
  FUNCTION_PREFIX: "own-",
  VALIDATOR_PREFIX: "validate-",
  POWERTOOLS_LOG_LEVEL: "SILENT",
  POWERTOOLS_METRICS_DISABLED: "true",
};
for (const [name, value] of [...Object.entries(settings), ...queues]) vi.stubEnv(name, value);

const FILE = "archive/in/sun 1.fits";
const handlers = import.meta.glob("../../functions/*.ts");
const sample = (name) => JSON.parse(readFileSync(new URL(`../../events/${name}.json`, import.meta.url), "utf8"));
const queued = (...bodies) => ({
  Records: bodies.map((body, n) => ({ ...sample("sqs").Records[0], messageId: `m${n}`, body: JSON.stringify(body) })),
});
const verdict = () => aws.json(`${FILE}.verdict.json`);

async function invoke(name, event) {
  const { handler } = await handlers[`../../functions/${name}.ts`]();
  return handler(event, { functionName: name, awsRequestId: "1", getRemainingTimeInMillis: () => 60_000 });
}

beforeEach(() => {
  Object.assign(aws, { objects: new Map(), messages: [], invocations: [], intercept: () => false });
  aws.put(FILE, BAD, { modified: Date.now() - 5000 });
});

test("every format has its function, in serverless.yml too", () => {
  const { functions } = parse(readFileSync(new URL("../../serverless.yml", import.meta.url), "utf8"), {
    logLevel: "silent",
    maxAliasCount: -1,
  });
  expect(
    Object.keys(functions)
      .filter((name) => name.startsWith("validate-"))
      .sort(),
  ).toEqual(formats.map(({ id }) => `validate-${id}`).sort());
  for (const name of Object.keys(functions)) expect(Object.keys(handlers)).toContain(`../../functions/${name}.ts`);
});

test.each([queued(sample("object-created")), queued(sample("s3-notification")), sample("sqs")])(
  "dispatch hands a file to its format's function (%#)",
  async (event) => {
    expect(await invoke("dispatch", event)).toEqual({ batchItemFailures: [] });
    expect(aws.invocations).toMatchObject([{ name: "validate-fits", payload: sample("validate") }]);
  },
);

test("one bad record fails no other, and a test event or a sidecar is no work", async () => {
  const event = queued(sample("s3-test-event"), { strange: true }, { key: "a.verdict.json" }, sample("object-created"));
  expect(await invoke("dispatch", event)).toEqual({ batchItemFailures: [{ itemIdentifier: "m1" }] });
  expect(aws.invocations).toHaveLength(1);
});

test("dispatch finds the file whether or not EventBridge has encoded its key", async () => {
  aws.put("archive/100%+.fits", GOOD);
  const withKey = (key) => ({ ...sample("object-created"), detail: { bucket: { name: "archive" }, object: { key } } });
  await invoke("dispatch", queued(withKey("in/sun+1.fits"), withKey("100%+.fits")));
  expect(aws.invocations.map(({ payload }) => payload.key).sort()).toEqual(["100%+.fits", "in/sun 1.fits"]);
});

test("validate writes the sidecars, and dispatch removes them after a deletion", async () => {
  await invoke("validate-fits", sample("validate"));
  expect([verdict().status, aws.json(`${FILE}.metadata.json`).hdus.length]).toEqual(["fail", 1]);
  aws.objects.delete(FILE);
  await invoke("dispatch", queued(sample("object-deleted")));
  expect([...aws.objects.keys()].filter((path) => path.startsWith(FILE))).toEqual([]);
});

test("a file that has become another format goes back to dispatch", async () => {
  await invoke("validate-sft", sample("validate"));
  expect([verdict(), aws.messages]).toMatchObject([false, [{ queue: "uploads", body: { key: "in/sun 1.fits" } }]]);
});

test("validate throws while the store is down, so that Lambda tries again", async () => {
  aws.intercept = ({ method }, response, path) =>
    method === "GET" && path === FILE && refuse(response, 503, "SlowDown");
  await expect(invoke("validate-fits", sample("validate"))).rejects.toThrow("could not be read");
  expect(verdict()).toBe(false);
});

test("dispatch itself settles an archived object", async () => {
  aws.objects.get(FILE).storageClass = "GLACIER";
  await invoke("dispatch", sample("sqs"));
  expect(verdict()).toMatchObject({ status: "unchecked", reason: { code: "archived" } });
});

test("give-up marks a file whose check timed out, but not one that was replaced since", async () => {
  const failed = sample("validate-failed");
  await invoke("give-up", queued({ ...failed, requestPayload: { ...failed.requestPayload, etag: "earlier" } }));
  expect(verdict()).toBe(false);
  await invoke("give-up", queued(failed));
  expect(verdict()).toMatchObject({ status: "unchecked", format: "fits", reason: { code: "timeout" } });
});

test.each([
  [
    "expired",
    { requestContext: { condition: "EventAgeExceeded", approximateInvokeCount: 0 }, responsePayload: undefined },
  ],
  [
    "expired while it waited for a retry",
    { requestContext: { condition: "EventAgeExceeded", approximateInvokeCount: 1 } },
  ],
  ["was turned away", { responseContext: { statusCode: 429 }, responsePayload: undefined }],
  ["could not invoke another", { responsePayload: { errorType: "TooManyRequestsException" } }],
])("give-up queues a check again that %s, and writes no verdict", async (_, record) => {
  const failed = { ...sample("validate-failed"), ...record };
  await invoke("give-up", queued(failed));
  await invoke("give-up", queued({ ...failed, requestPayload: { lastAttempt: JSON.stringify(sample("stale")) } }));
  expect([verdict(), aws.messages]).toEqual([
    false,
    [
      { queue: "uploads", body: failed.requestPayload, delay: 300 },
      { queue: "stale", body: sample("stale"), delay: 300 },
    ],
  ]);
});

test.each([
  ["object-created", "dispatch"],
  ["stale", "revalidate"],
])("give-up has a message (%s) that SQS gave up tried alone by %s, which throws if it fails", async (name, worker) => {
  await invoke("give-up", queued(sample(name)));
  const [{ name: invoked, payload }] = aws.invocations;
  expect([invoked, verdict()]).toEqual([`own-${worker}`, false]);
  await invoke(worker, payload);
  expect(aws.invocations.at(1)?.name ?? verdict().status).toBe(worker === "dispatch" ? "validate-fits" : "fail");
  await expect(invoke(worker, { lastAttempt: "{" })).rejects.toThrow(
    worker === "dispatch" ? "not an event of S3" : "JSON",
  );
});

test("a message that fails from its third delivery on is counted for the alarm", async () => {
  const { metrics } = await import("../../lib/aws/deployment.ts");
  const counted = vi.spyOn(metrics, "addMetric");
  for (const [ApproximateReceiveCount, body] of [
    ["2", {}],
    ["3", {}],
    ["9", sample("s3-test-event")],
  ])
    await invoke("dispatch", { Records: [{ ...queued(body).Records[0], attributes: { ApproximateReceiveCount } }] });
  expect(counted.mock.calls).toEqual([["MessagesFailing", "Count", 1]]);
});

test("the schedule starts a sweep, whose steps queue what is stale for revalidate", async () => {
  await invoke("sweep", sample("schedule"));
  expect(aws.messages.map(({ queue, body }) => `${queue} ${body.step}`)).toEqual([
    "pages listing",
    "pages long-names",
    "pages summary",
  ]);
  await invoke("sweep", queued(sample("sweep-step")));
  expect(aws.messages.at(-1)).toMatchObject({ queue: "stale", body: sample("stale") });
  expect(await invoke("revalidate", queued(sample("stale")))).toEqual({ batchItemFailures: [] });
  expect(verdict().status).toBe("fail");
});

test("notify puts back what is not due, and gives up what the policy no longer names", async () => {
  await invoke("notify", queued({ ...sample("webhook"), notBefore: Date.now() + 3_600_000 }, sample("webhook")));
  expect(aws.messages).toMatchObject([{ queue: "webhooks", delay: 900 }]);
  expect(aws.json(`archive/.headgate/webhooks/dead/${sample("webhook").id}.json`).lastError).toContain(
    "no longer names",
  );
});

test("notify holds a webhook back until its verdict is written, and drops it if that never is", async () => {
  const awaiting = (ago) => {
    const awaits = {
      etag: aws.objects.get(FILE).etag,
      status: "fail",
      checkedAt: new Date(Date.now() - ago).toISOString(),
    };
    return queued({ ...sample("webhook"), key: "in/sun 1.fits", awaits });
  };
  const wasAttempted = () => aws.objects.has(`archive/.headgate/webhooks/dead/${sample("webhook").id}.json`);
  for (const ago of [3000, 3_600_000]) await invoke("notify", awaiting(ago));
  expect([aws.messages.length, wasAttempted()]).toEqual([1, false]);
  await invoke("validate-fits", sample("validate"));
  await invoke("notify", awaiting(3000));
  expect(wasAttempted()).toBe(true);
});

test("notify files an entry for a digest and starts one timer, and digest makes up for it if that is lost", async () => {
  const entry = sample("digest-entry");
  for (const id of ["msg_1", "msg_2"]) await invoke("notify", queued({ ...entry, id }));
  expect(aws.messages.splice(0)).toMatchObject([{ queue: "digests", delay: 900 }]);
  await invoke("digest", sample("schedule"));
  expect(await invoke("digest", queued(aws.messages.pop().body))).toEqual({ batchItemFailures: [] });
  expect(aws.messages).toMatchObject([{ queue: "digests", delay: 900, body: { quietMs: entry.digestMs } }]);
});

test("messages that the first release queued are still taken", async () => {
  const plan = { ...sample("stale").plan, rulesetSince: 1 };
  const steps = [{ step: "listing", cursor: { after: "a", open: [] } }, { step: "reminders" }];
  expect(await invoke("sweep", queued(...steps.map((step) => ({ plan, ...step }))))).toEqual({ batchItemFailures: [] });
  await invoke("revalidate", queued({ key: aws.messages[0].body.key, why: "stale", plan }));
  await invoke("sweep", queued({ plan, step: "summary", chains: 2 }));
  expect(aws.json("archive/.headgate/reports/2026-12-21T030000.000Z.json")).toMatchObject({
    complete: true,
    totals: { fail: 1 },
  });
});

test("a depth that is misspelt fails a task of Batch Operations, as it does a sweep", async () => {
  const refusal = 'depth must be header, deep or auto, not "Deep".';
  const { results } = await invoke("batch", {
    ...sample("batch-operations"),
    job: { userArguments: { depth: "Deep" } },
  });
  expect(results).toMatchObject([{ resultCode: "PermanentFailure", resultString: refusal }]);
  await expect(invoke("sweep", { depth: "Deep" })).rejects.toThrow(refusal);
});

test("the handler for Batch Operations answers each task, in both versions of the event", async () => {
  const event = sample("batch-operations");
  const older = { taskId: "older", s3Key: "a", s3BucketArn: "arn:aws:s3:::other" };
  expect(await invoke("batch", { ...event, tasks: [...event.tasks, older] })).toMatchObject({
    invocationId: event.invocationId,
    results: [
      { taskId: "sample-task", resultCode: "Succeeded", resultString: "fail" },
      { resultCode: "PermanentFailure" },
    ],
  });
});

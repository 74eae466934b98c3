// What `npm run deploy` and `npm run package` decide. test/aws/deploy.suite.ts runs them.
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse } from "yaml";
import { packageOptions } from "../../scripts/deploy/package-options.ts";
import { inventoryOf, shareOf } from "../../scripts/deploy/params.ts";
import { assertRegion, paramsOf, planDeployment, planStage } from "../../scripts/deploy/plan.ts";
import { deployedBy } from "../../scripts/deploy/template.ts";
import { folderWith } from "../support/command.ts";

const YAML = readFileSync("serverless.yml", "utf8");
const { params: declared, resources } = parse(YAML, { logLevel: "silent", maxAliasCount: -1 });

function inClone(stage) {
  const text = typeof stage === "string" ? stage : JSON.stringify(stage);
  const { root } = folderWith({ "serverless.yml": YAML, ...(stage && { "stages/prod.json": text }) });
  const before = process.cwd();
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
}

/** A stack as the first release deployed it. */
function liveWith(values, made = values.BucketName) {
  const Parameters = Object.fromEntries(
    ["ExistingBucket", "BucketName", "Inventory"].map((name) => [name, { Default: "" }]),
  );
  const Resources = {
    SweepEventsRuleSchedule1: { Properties: { ScheduleExpression: "rate(2 days)" } },
    NotifyRole: { Resource: { "Fn::Sub": "arn:aws:ssm:eu-west-1:1:parameter/our/secrets/*" } },
  };
  return { status: "UPDATE_COMPLETE", deployed: deployedBy({ Parameters, Resources }, values, made) };
}

async function deploy(options, { saved, live, buckets = {}, ...answers } = {}) {
  inClone(saved);
  const account = {
    stack: async () => live,
    hasRolesOf: async () => false,
    concurrency: async () => 1000,
    bucket: async (name) => buckets[name] ?? "absent",
    sendsEvents: async () => true,
    ...answers,
  };
  const plan = planStage("prod", options, declared);
  assertRegion(plan, options);
  return planDeployment(plan, options, { account, stack: "headgate-prod", region: plan.region ?? "us-east-1" });
}

test.each([
  [["--param", "bucketname=a"], 'Did you mean "bucketName"?'],
  [["--param=existingBuckt=abc"], 'Did you mean "existingBucket"?'],
  [["--param", "tagStatus=true", "--param=inventry=s3://a/b"], 'Did you mean "inventory"?'],
  [["--param", "bucket=abc"], 'Did you mean "bucketName"?'],
  [["--params", "bucketName=abc"], 'Did you mean "--param"?'],
  [["--param", "tagStatus=true", "bucketName=abc"], "Each parameter needs its own --param."],
  [["--param", "tagStatus"], "--param takes NAME=VALUE"],
  [["--param", "tagStatus=yes"], 'tagStatus must be true or false, not "yes".'],
  [["--param", "existingBucket=s3://abc"], "the bare name of a bucket"],
  [["--param", "existingBucket=abc--euw1-az1--x-s3"], "is a directory bucket"],
  [["--param", "bucketName=abc--euw1-az1--x-s3"], "is a directory bucket"],
  [["--param", "operatorRoleArn=arn:aws:sts::1:assumed-role/a/b"], "not of a session"],
  [["--param", "secretsPath=/ours/"], "no slash at its end"],
  [["--stage", "../a"], "only letters, digits and hyphens"],
])("package refuses %j", (args, words) => {
  expect(() => packageOptions(["--bundles-only", ...args])).toThrow(words);
});

test("an option that npm has kept for itself is noticed", () => {
  vi.stubEnv("npm_lifecycle_event", "package");
  vi.stubEnv("npm_config_param", "bucketName=abc");
  onTestFinished(() => vi.unstubAllEnvs());
  expect(() => packageOptions([])).toThrow("Put -- first");
});

test("package takes the stage's policy, and passes the options of osls on", () => {
  inClone(`\uFEFF${JSON.stringify({ region: "eu-west-1", policy: "prod.yml", params: { tagStatus: true } })}\r\n`);
  expect(packageOptions(["-s", "prod", "--param", "schedule=rate(1 day)", "--verbose"])).toEqual({
    policy: "prod.yml",
    bundlesOnly: false,
    forOsls: ["--stage=prod", "--param=schedule=rate(1 day)", "--verbose"],
  });
  expect(packageOptions(["--stage=prod", "--policy=./other.yml"]).policy).toBe("other.yml");
});

test.each([
  ["{", "could not be read as JSON"],
  [{ regoin: "eu-west-1" }, 'Did you mean "region"?'],
  [{ region: "eu-west-1", bucketName: "abc" }, 'parameters go under "params"'],
  [{ region: "eu-west-1", params: { tagstatus: "true" } }, 'stages/prod.json: there is no parameter "tagstatus"'],
  [{ params: {} }, '"region" must name one'],
])("the stage's file %j is refused", (saved, words) => expect(deploy({}, { saved })).rejects.toThrow(words));

test("without a file, the settings are those of the live stack, and an option changes or clears one", async () => {
  const live = liveWith({ ExistingBucket: "old", Inventory: "s3://a/b" });
  const plan = await deploy({ region: "eu-west-1", param: ["inventory=", "tagStatus=true"] }, { live });
  expect(paramsOf(plan)).toMatchObject({
    ...{ existingBucket: "old", schedule: "rate(2 days)", secretsPath: "/our/secrets" },
    ...{ inventory: "", tagStatus: "true" },
  });
});

test.each([
  [{ BucketName: "old" }, { bucketName: "new" }, "move it to the bucket new, and leave old unchecked"],
  [{ ExistingBucket: "old" }, {}, "move it to a new, empty bucket.*give --param existingBucket=old"],
  [{ BucketName: "old" }, { existingBucket: "old" }, "delete its policy"],
  [{}, { bucketName: "old" }, "make that bucket again.*give --param bucketName= "],
])("a stack with %j is not given %j, unless it is told to move", async (values, params, words) => {
  const state = {
    live: liveWith(values, "old"),
    saved: { region: "eu-west-1", params },
    bucket: async () => "unknown",
  };
  await expect(deploy({}, state)).rejects.toThrow(new RegExp(words));
  expect(paramsOf(await deploy({ "move-bucket": true }, state))).toMatchObject(params);
});

test.each([
  [{ remember: true }, {}, "give its region"],
  [{ region: "us-east-2" }, { saved: { region: "eu-west-1" } }, "puts this stage in eu-west-1"],
  [{}, { hasRolesOf: async () => true }, "has the stage prod, but not in us-east-1"],
  [{ param: ["existingBucket=abc"] }, {}, "There is no bucket abc"],
  [{ param: ["existingBucket=abc"] }, { buckets: { abc: "elsewhere" } }, "in another region"],
  [{ param: ["bucketName=abc"] }, { buckets: { abc: "here" } }, "give --param existingBucket=abc"],
])("a first deployment with %j is refused (%#)", (options, state, words) =>
  expect(deploy(options, state)).rejects.toThrow(words),
);

test("a stack of the first release, which does not name its policy, is not deployed without one", async () => {
  const [options, live] = [{ remember: true, region: "eu-west-1" }, liveWith({ BucketName: "old" })];
  await expect(deploy(options, { live })).rejects.toThrow("Name its policy with --policy.");
  expect((await deploy({ ...options, policy: "ours.yml" }, { live })).policy).toBe("ours.yml");
});

test("a bucket that sends no events is warned of", async () => {
  const state = { buckets: { abc: "here" }, sendsEvents: async () => false };
  expect((await deploy({ param: ["existingBucket=abc"] }, state)).warnings).toEqual([
    expect.stringContaining("EventBridge"),
  ]);
});

test("a failed first deployment leaves no bucket, and may be tried again with another name", async () => {
  expect(resources.Resources.Archive.DeletionPolicy).toBe("RetainExceptOnCreate");
  const saved = { region: "eu-west-1", params: { bucketName: "taken" } };
  for (const status of ["UPDATE_ROLLBACK_COMPLETE", "ROLLBACK_COMPLETE"]) {
    const live = { status, deployed: deployedBy({ Resources: { ServerlessDeploymentBucket: {} } }) };
    expect(await deploy({ param: ["bucketName=free"] }, { saved, live })).toMatchObject({
      chosen: { bucketName: "free" },
      mustDeleteStack: status === "ROLLBACK_COMPLETE",
    });
  }
});

test("the background functions get a share of what the account may run", async () => {
  expect([10, 50, 1000].map((limit) => shareOf(20, limit))).toEqual([2, 10, 20]);
  expect((await deploy({})).concurrency).toBe(1000);
  expect((await deploy({ param: ["concurrency=50"] })).concurrency).toBe(50);
  expect((await deploy({}, { concurrency: async () => undefined })).concurrency).toBe(10);
});

test.each(["a/daily", "a/daily/", "a/daily/2026-01-02T01-00Z/manifest.json"])(
  "the inventory %s is read with its data",
  (key) => {
    expect(inventoryOf({ inventory: `s3://lists/${key}` })).toEqual({ bucket: "lists", prefix: "a/daily/" });
  },
);

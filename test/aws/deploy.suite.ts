// `npm run deploy` and a bare `osls deploy` against moto, in a copy of the project.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { CloudFormation } from "@aws-sdk/client-cloudformation";
import { Lambda } from "@aws-sdk/client-lambda";
import { S3 } from "@aws-sdk/client-s3";
import { afterAll, beforeAll, expect, test } from "vitest";
import { clientSettings } from "../../lib/aws/settings.ts";
import { awsEnvironment } from "../support/servers.ts";
import { startMoto } from "./tools.ts";

const clone = mkdtempSync(join(tmpdir(), "headgate-"));
const [STAGE_FILE, REGION] = [join(clone, "stages/prod.json"), "eu-west-1"];
const SETTINGS = {
  region: REGION,
  policy: "prod.yml",
  params: { bucketName: "my-archive", tagStatus: "true", secretsPath: "/ours", schedule: "rate(2 days)" },
};
let [moto] = [];

beforeAll(async () => {
  moto = await startMoto();
  for (const name of ["functions", "lib", "scripts", "package.json", "serverless.yml", "tsconfig.json"])
    cpSync(name, join(clone, name), { recursive: true });
  symlinkSync(resolve("node_modules"), join(clone, "node_modules"));
  writeFileSync(join(clone, "prod.yml"), "version: 1\n");
});

afterAll(() => {
  moto?.close();
  rmSync(clone, { recursive: true, force: true });
});

async function run(line, ...more) {
  const [command, ...args] = line.split(" ");
  const quick = { SLS_AWS_MONITORING_FREQUENCY: "100", SLS_TELEMETRY_DISABLED: "1", SLS_NOTIFICATIONS_MODE: "off" };
  const env = { ...process.env, ...awsEnvironment(moto.url), ...quick, npm_config_update_notifier: "false" };
  const child = spawn(command, [...args, ...more], { cwd: clone, env, stdio: ["ignore", "pipe", "pipe"] });
  const [[code], ...output] = await Promise.all([once(child, "close"), child.stdout.toArray(), child.stderr.toArray()]);
  return { code, output: Buffer.concat(output.flat()).toString() };
}

async function live() {
  const [settings, StackName] = [{ ...clientSettings(), endpoint: moto.url, region: REGION }, "headgate-prod"];
  const stacks = new CloudFormation(settings);
  const { Parameters, Outputs } = JSON.parse((await stacks.getTemplate({ StackName })).TemplateBody);
  const { Environment } = await new Lambda(settings).getFunctionConfiguration({
    FunctionName: `${StackName}-dispatch`,
  });
  const { Buckets } = await new S3(settings).listBuckets({});
  return {
    checked: Environment.Variables.BUCKET,
    buckets: Buckets.map(({ Name }) => Name).filter((name) => !name.includes("serverlessdeployment")),
    named: Parameters.BucketName.Default,
    tagStatus: Parameters.TagStatus.Default,
    policy: Outputs.Policy.Value,
  };
}
const AS_DEPLOYED = {
  checked: "my-archive",
  buckets: ["my-archive"],
  named: "my-archive",
  tagStatus: "true",
  policy: "prod.yml",
};

test("the second deployment needs no flags, and the bucket stays", async () => {
  const params = Object.entries(SETTINGS.params).flatMap((pair) => ["--param", pair.join("=")]);
  const first = await run(`npm run deploy -- --stage prod --region ${REGION} --policy prod.yml`, ...params);
  expect(first.code, first.output).toBe(0);
  expect([await live(), JSON.parse(readFileSync(STAGE_FILE, "utf8"))]).toEqual([AS_DEPLOYED, SETTINGS]);

  writeFileSync(join(clone, "prod.yml"), "version: 1\nsweep: { deepEveryDays: 7 }\n");
  const second = await run("npm run deploy -- --stage prod");
  expect(second.code, second.output).toBe(0);
  expect(second.output).toMatch(/Bundled \d+ functions with prod.yml.*Service deployed to stack headgate-prod/s);
  expect([await live(), JSON.parse(readFileSync(STAGE_FILE, "utf8"))]).toEqual([AS_DEPLOYED, SETTINGS]);
}, 600_000);

test.each([
  [`npm run deploy -- --stage prod --region ${REGION} --param bucketName=other`, "leave my-archive unchecked"],
  [`npx osls deploy --stage prod --region ${REGION} --param=existingBucket=other`, "leave my-archive unchecked"],
  ["npx osls deploy --stage prod", "This account has the stage prod, but not in us-east-1."],
  ["npx osls deploy --stage prod --param=bucketname=a", 'Did you mean "bucketName"?'],
  ["npm run package -- --bundles-only --param=tagstatus=true", 'Did you mean "tagStatus"?'],
])("in a clone without the stage's file, %s is refused", async (line, words) => {
  rmSync(STAGE_FILE, { force: true });
  const { code, output } = await run(line);
  expect([code > 0, output]).toEqual([true, expect.stringContaining(words)]);
  expect([await live(), existsSync(STAGE_FILE)]).toEqual([AS_DEPLOYED, false]);
});

test("there a bare osls deploy keeps what the live stack has", async () => {
  const { code, output } = await run(`npx osls deploy --stage prod --region ${REGION}`);
  expect(code, output).toBe(0);
  expect(output).toContain("bucketName=my-archive, tagStatus=true, schedule=rate(2 days), secretsPath=/ours.");
  expect(await live()).toEqual(AS_DEPLOYED);
}, 300_000);

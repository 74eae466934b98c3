// The packaged roles, the bucket's policy and the statements in the docs, judged by an offline simulator of IAM.
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { ACCOUNT, BUCKET } from "./template.ts";
import { iamSimulator } from "./tools.ts";

export const OPERATOR = `arn:aws:iam::${ACCOUNT}:role/operator`;
export const KEY = `arn:aws:kms:us-east-1:${ACCOUNT}:key/1234abcd-12ab-34cd-56ef-1234567890ab`;

const policyOf = (...Statement) => ({ Version: "2012-10-17", Statement });
const allOfS3 = [policyOf({ Effect: "Allow", Action: "s3:*", Resource: "*" })];
const object = (key) => `arn:aws:s3:::${BUCKET}/${key}`;
const tagged = (status) => (status ? { "s3:ExistingObjectTag/headgate-status": status } : {});

/** The JSON under a heading of the docs, filled in as its reader would. */
function documented(heading) {
  const [, text] = new RegExp(`# ${heading}\n.*?\`\`\`json\n(.*?)\`\`\``, "s").exec(
    readFileSync("docs/aws.md", "utf8"),
  );
  const values = { BUCKET, ACCOUNT, STAGE: "dev", OPERATOR: "operator" };
  return [JSON.parse(text.replace(/BUCKET|ACCOUNT|STAGE|OPERATOR/g, (name) => values[name]))].flat();
}

export function permissionTests(stackOf) {
  let [simulator, people, roles] = [];
  beforeAll(() => {
    simulator = iamSimulator();
    people = {
      operator: { arn: OPERATOR, policies: [policyOf(...documented("The operator's role"))] },
      submitter: { arn: `arn:aws:iam::${ACCOUNT}:role/submitter`, policies: allOfS3 },
    };
    roles = Object.fromEntries(
      stackOf().template.functions.map(({ name, Role, role }) => [
        name,
        { arn: Role, policies: role.Policies.map(({ PolicyDocument }) => PolicyDocument) },
      ]),
    );
  }, 300_000);

  const ofTemplate = () =>
    stackOf()
      .template.ofType("S3::BucketPolicy")
      .find(({ Bucket }) => Bucket === BUCKET).PolicyDocument.Statement;
  const withHolding = (statements) => policyOf(...statements, ...documented("Holding failed files back"));

  async function isAllowed(caller, [action, resource, context], bucketPolicy = withHolding(ofTemplate())) {
    const { arn, policies } = roles[caller] ?? people[caller];
    const result = await simulator.runSimulation(
      {
        request: {
          principal: arn,
          action,
          resource: { resource, accountId: ACCOUNT },
          contextVariables: { "aws:PrincipalArn": arn, ...context },
        },
        identityPolicies: policies.map((policy, place) => ({ name: String(place), policy })),
        resourcePolicy: resource.startsWith(`arn:aws:s3:::${BUCKET}`) || resource === KEY ? bucketPolicy : undefined,
        serviceControlPolicies: [],
        resourceControlPolicies: [],
      },
      {},
    );
    if (result.resultType === "error") throw new Error(`${action} ${resource}: ${JSON.stringify(result.errors)}`);
    return result.overallResult === "Allowed";
  }

  /** Of all that `callers` might ask, what they are allowed. */
  async function allowed(callers, needs, bucketPolicy) {
    const found = [];
    for (const caller of callers)
      for (const need of needs) if (await isAllowed(caller, need, bucketPolicy)) found.push([caller, ...need]);
    return found;
  }
  const each = (actions, keys, context) =>
    actions.flatMap((action) => keys.map((key) => [action, object(key), context]));

  test("the tests have made every function run, use every queue, and reach every kind of record", () => {
    const { calls, template } = stackOf();
    const own = calls.filter(({ caller }) => caller in roles);
    expect(new Set(own.flatMap(({ caller, service }) => (service === "s3" ? caller : [])))).toEqual(
      new Set(Object.keys(roles)),
    );
    const needs = own.flatMap(({ needs }) => needs.map(([action, resource]) => `${action} ${resource}`));
    const wanted = [
      ...template.mappings.map(({ queue }) => `sqs:SendMessage .*:${queue}$`),
      ...["index", "datasets", "report-parts", "webhooks/dead", "webhooks/disabled", "webhooks/digests"].map(
        (folder) => `s3:PutObject .*/.headgate/${folder}/`,
      ),
      ...["s3:GetObject .*/.headgate/baseline/", "s3:PutObject .*\\.html$", "s3:GetObject .*inventories/daily/data/"],
      ...["s3:PutObjectTagging", "s3:PutObjectVersionTagging", "s3:DeleteObject .*verdict", "ssm:GetParameter"],
      ...["InvokeFunction .*-dispatch$", "InvokeFunction .*-revalidate$", "sqs:GetQueueAttributes"],
    ];
    expect(wanted.filter((pattern) => !needs.some(RegExp.prototype.test, new RegExp(pattern)))).toEqual([]);
  });

  test("every call that a function or the operator's commands made is allowed", async () => {
    const policy = withHolding(ofTemplate());
    const asked = new Map(
      stackOf().calls.flatMap(({ caller, needs }) =>
        needs.map((need) => [JSON.stringify([caller, need]), [caller, need]]),
      ),
    );
    const refused = [];
    for (const [text, [caller, need]] of asked) if (!(await isAllowed(caller, need, policy))) refused.push(text);
    console.log(`${stackOf().calls.length} calls asked ${asked.size} different things of IAM.`);
    expect(refused).toEqual([]);
  }, 300_000);

  test("every role may use the bucket's key", async () => {
    const needs = ["kms:Decrypt", "kms:GenerateDataKey"].map((action) => [action, KEY]);
    // A key's default policy leaves it to IAM.
    const root = {
      Effect: "Allow",
      Principal: { AWS: `arn:aws:iam::${ACCOUNT}:root` },
      Action: "kms:*",
      Resource: "*",
    };
    expect(await allowed(Object.keys(roles), needs, policyOf(root))).toHaveLength(2 * Object.keys(roles).length);
  });

  test("no role can change a submitter's file, or the bucket", async () => {
    const changes = [
      "PutObject",
      "DeleteObject",
      "DeleteObjectVersion",
      "PutObjectAcl",
      "PutObjectRetention",
      "RestoreObject",
    ];
    const files = ["a.fits", "in/a.json", "a.verdict.json/b.fits", "in/.headgate/a.fits"];
    const needs = [
      ...each(
        changes.map((name) => `s3:${name}`),
        files,
      ),
      ...["PutBucketPolicy", "PutLifecycleConfiguration", "DeleteBucket"].map((name) => [
        `s3:${name}`,
        `arn:aws:s3:::${BUCKET}`,
      ]),
    ];
    expect(await allowed(Object.keys(roles), needs)).toEqual([]);
  });

  describe.each([
    ["the template", ofTemplate],
    ["the docs, for an existing bucket", () => documented("An existing bucket")],
  ])("under the statements of %s", (_, statements) => {
    const allowedTo = (callers, needs) => allowed(callers, needs, withHolding(statements()));
    const records = [
      "a.fits.verdict.json",
      "in/a.fits.metadata.json",
      ".headgate/baseline/a",
      ".headgate/reports/a.json",
    ];
    const writes = each(["s3:PutObject", "s3:DeleteObject", "s3:DeleteObjectVersion"], records);
    const tagging = (name) =>
      each(["s3:PutObject", "s3:PutObjectTagging", "s3:PutObjectVersionTagging"], ["a.fits"], {
        "s3:RequestObjectTagKeys": ["own", name],
      });
    // A copy needs one of these on its source.
    const reads = (status) => each(["s3:GetObject", "s3:GetObjectVersion"], ["in/a.fits"], tagged(status));

    test("a submitter with all of S3 can upload, but cannot write a sidecar, a record or the status", async () => {
      expect(await allowedTo(["submitter"], tagging("other"))).toHaveLength(3);
      const forgeries = [...writes, ...tagging("headgate-status"), ...tagging("Headgate-Status")];
      expect(await allowedTo(["submitter"], forgeries)).toEqual([]);
    });

    test("a held file cannot be read or copied, by version or otherwise, but its verdict can", async () => {
      expect(await allowedTo(["submitter"], ["fail", "unchecked", undefined].flatMap(reads))).toEqual([]);
      const open = [...reads("pass"), ...reads("warn"), ["s3:GetObject", object("in/a.fits.verdict.json")]];
      expect(await allowedTo(["submitter"], open)).toHaveLength(open.length);
    });

    test("the operator can read a held file, write sidecars, tag, and delete old reports", async () => {
      const needs = [...reads("fail"), ...writes, ...tagging("headgate-status").slice(1)];
      expect(await allowedTo(["operator"], needs)).toHaveLength(needs.length);
      expect(await allowedTo(["validate-fits"], [reads("fail")[0], writes[0]])).toHaveLength(2);
    });
  });
}

// The packaged template, with its functions and conditions worked out as CloudFormation would.
import { readFileSync } from "node:fs";

export const BUCKET = "archive";
export const ACCOUNT = "123456789012";
export const queueArn = (id) => `arn:aws:sqs:us-east-1:${ACCOUNT}:${id}`;

/** A queue and a role are named by their logical id. */
export function readTemplate() {
  const { Resources, Parameters, Conditions } = JSON.parse(
    readFileSync(".serverless/cloudformation-template-update-stack.json", "utf8"),
  );
  const pseudo = { "AWS::Partition": "aws", "AWS::Region": "us-east-1", "AWS::AccountId": ACCOUNT };

  function reference(name) {
    if (name in pseudo || name === "AWS::NoValue") return pseudo[name];
    if (name in Parameters) return Parameters[name].Default;
    const [id, attribute] = name.split(".");
    const { Type, Properties } = Resources[id];
    if (id === "Archive") return attribute ? `arn:aws:s3:::${BUCKET}` : BUCKET;
    if (Type === "AWS::SQS::Queue") return attribute ? queueArn(id) : `http://127.0.0.1:9/${ACCOUNT}/${id}`;
    if (Type === "AWS::IAM::Role") return `arn:aws:iam::${ACCOUNT}:role${Properties.Path}${id}`;
    return id;
  }
  const intrinsics = {
    Ref: reference,
    "Fn::GetAtt": (parts) => reference([parts].flat().join(".")),
    "Fn::Sub": (text) => text.replace(/\$\{(.+?)\}/g, (_, name) => reference(name)),
    "Fn::Join": ([between, parts]) => resolved(parts).join(between),
    "Fn::If": ([condition, yes, no]) => resolved(resolved(Conditions[condition]) ? yes : no),
    "Fn::Not": ([value]) => !resolved(value),
    "Fn::Equals": ([one, other]) => resolved(one) === resolved(other),
  };
  function resolved(node) {
    if (Array.isArray(node)) return node.map(resolved).filter((each) => each !== undefined);
    if (typeof node !== "object" || node === null) return node;
    const [[name, operand] = []] = Object.entries(node);
    if (name === "Ref" || name?.startsWith("Fn::")) return intrinsics[name](operand);
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, resolved(value)]));
  }

  const ofType = (type) =>
    Object.entries(Resources).flatMap(([id, { Type, Properties }]) =>
      Type === `AWS::${type}` ? { id, ...resolved(Properties) } : [],
    );
  const queueOf = (arn) => arn?.split(":").at(-1);
  const functions = ofType("Lambda::Function").map((own) => ({
    ...own,
    name: own.FunctionName.replace("headgate-dev-", ""),
    role: ofType("IAM::Role").find(({ id }) => own.Role.endsWith(`/${id}`)),
    onFailure: queueOf(
      ofType("Lambda::EventInvokeConfig").find(({ FunctionName }) => FunctionName === own.id)?.DestinationConfig
        .OnFailure.Destination,
    ),
  }));
  const mappings = ofType("Lambda::EventSourceMapping").map((own) => ({
    ...own,
    queue: queueOf(own.EventSourceArn),
    consumer: functions.find(({ id }) => id === own.FunctionName),
  }));
  const queues = ofType("SQS::Queue").map((own) => ({
    ...own,
    redrivesTo: queueOf(own.RedrivePolicy?.deadLetterTargetArn),
  }));
  return { Resources, ofType, functions, mappings, queues };
}

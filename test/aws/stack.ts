// Sets the packaged template up on moto, and plays Lambda's part: it polls the queues and runs the packaged functions.
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CreateBucketCommand, PutBucketNotificationConfigurationCommand } from "@aws-sdk/client-s3";
import { SQS } from "@aws-sdk/client-sqs";
import { s3Client } from "../../lib/aws/clients.ts";
import { clientSettings } from "../../lib/aws/settings.ts";
import { awsEnvironment, startServer } from "../support/servers.ts";
import { call, node24 } from "./tools.ts";

export const BUCKET = "archive";

export async function startStack(moto, workFolder) {
  const { Resources, Parameters } = JSON.parse(
    readFileSync(".serverless/cloudformation-template-update-stack.json", "utf8"),
  );
  const ofType = (type) =>
    Object.entries(Resources).flatMap(([id, { Type, Properties }]) => (Type === type ? { id, ...Properties } : []));
  const [sqs, s3, execPath] = [new SQS(clientSettings()), s3Client(3), node24()];
  const refs = {
    Archive: BUCKET,
    ...Object.fromEntries(Object.entries(Parameters).map(([name, { Default }]) => [name, Default])),
  };
  for (const { id, FifoQueue } of ofType("AWS::SQS::Queue")) {
    const Attributes = { VisibilityTimeout: "120", ...(FifoQueue && { FifoQueue: "true" }) };
    refs[id] = (await sqs.createQueue({ QueueName: FifoQueue ? `${id}.fifo` : id, Attributes })).QueueUrl;
  }
  const resolved = (value) =>
    JSON.parse(JSON.stringify(value), (_, node) =>
      node?.Ref
        ? refs[node.Ref]
        : node?.["Fn::If"]
          ? node["Fn::If"][1]
          : node?.["Fn::GetAtt"]
            ? node["Fn::GetAtt"][0]
            : node,
    );

  await s3.send(new CreateBucketCommand({ Bucket: BUCKET }));
  await s3.send(
    new PutBucketNotificationConfigurationCommand({
      Bucket: BUCKET,
      NotificationConfiguration: { EventBridgeConfiguration: {} },
    }),
  );
  const { EventPattern, Targets } = resolved(Resources.UploadsRule.Properties);
  await call(moto.url, "events", "AWSEvents.PutRule", { Name: "uploads", EventPattern: JSON.stringify(EventPattern) });
  await call(moto.url, "events", "AWSEvents.PutTargets", {
    Rule: "uploads",
    Targets: [{ Id: "1", Arn: `arn:aws:sqs:us-east-1:123456789012:${Targets[0].Arn}` }],
  });

  const stack = { s3, log: "", errors: [], versions: new Set(), timesOut: new Set(), isRunning: true };
  const [functions, children] = [ofType("AWS::Lambda::Function"), new Map()];
  let invocations = 0;

  async function coldStart({ FunctionName, Handler, Code, Environment }) {
    const folder = join(workFolder, FunctionName);
    execFileSync("python3", ["-m", "zipfile", "-e", join(".serverless", Code.S3Key.split("/").at(-1)), folder]);
    const own = {
      ...resolved(Environment.Variables),
      AWS_LAMBDA_FUNCTION_NAME: FunctionName,
      AWS_ENDPOINT_URL_LAMBDA: lambda.url,
    };
    const child = fork("test/aws/runtime.mjs", [join(folder, Handler.replace(/\.handler$/, ".js"))], {
      execPath,
      execArgv: [],
      silent: true,
      env: { ...awsEnvironment(moto.url), ...own },
    });
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => Object.assign(stack, { log: stack.log + text }));
    stack.versions.add((await once(child, "message"))[0].version);
    return child.setMaxListeners(0);
  }

  async function run(definition, event) {
    if (!children.has(definition)) children.set(definition, coldStart(definition));
    const [child, id] = [await children.get(definition), ++invocations];
    child.send({ id, event, seconds: definition.Timeout });
    const reply = await new Promise((done) => child.on("message", (message) => message.id === id && done(message)));
    if (reply.error || reply.result?.batchItemFailures?.length) stack.errors.push({ name: definition.id, ...reply });
    return reply;
  }
  stack.invoke = (name, event) =>
    run(
      functions.find(({ FunctionName }) => FunctionName.endsWith(`-dev-${name}`)),
      event,
    );

  const lambda = await startServer(async (request, response) => {
    const definition = functions.find(({ FunctionName }) => request.url.includes(`/${FunctionName}/`));
    response.writeHead(definition ? 202 : 404).end();
    const event = JSON.parse(request.body);
    const timeout = {
      errorType: "Sandbox.Timedout",
      errorMessage: `Task timed out after ${definition.Timeout}.00 seconds`,
    };
    const { error } = stack.timesOut.has(event.key) ? { error: timeout } : await run(definition, event);
    if (!error) return;
    const { DestinationConfig } = ofType("AWS::Lambda::EventInvokeConfig").find(
      ({ FunctionName }) => FunctionName.Ref === definition.id,
    );
    const record = { requestContext: { condition: "RetriesExhausted" }, requestPayload: event, responsePayload: error };
    await sqs.sendMessage({
      QueueUrl: refs[resolved(DestinationConfig.OnFailure.Destination)],
      MessageBody: JSON.stringify(record),
    });
  });

  // Lambda runs a function several times at once, which must not bring Slack's messages closer.
  const mappings = ofType("AWS::Lambda::EventSourceMapping").flatMap((mapping) =>
    Array(resolved(mapping.EventSourceArn) === "SlackQueue" ? 3 : 1).fill(mapping),
  );
  const pollers = mappings.map(async (mapping) => {
    const QueueUrl = refs[resolved(mapping.EventSourceArn)];
    const definition = functions.find(({ id }) => id === resolved(mapping.FunctionName));
    while (stack.isRunning) {
      const { Messages = [] } = await sqs.receiveMessage({ QueueUrl, MaxNumberOfMessages: mapping.BatchSize });
      if (Messages.length === 0) await sleep(300);
      else
        await run(definition, {
          Records: Messages.map(({ MessageId, Body }) => ({
            messageId: MessageId,
            body: Body,
            eventSource: "aws:sqs",
          })),
        });
      for (const { ReceiptHandle } of Messages) await sqs.deleteMessage({ QueueUrl, ReceiptHandle });
    }
  });

  stack.close = async () => {
    stack.isRunning = false;
    await Promise.all(pollers);
    for (const child of children.values()) (await child).kill();
    await lambda.close();
  };
  return stack;
}

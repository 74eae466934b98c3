// Sets the packaged template up. Each call of a function comes here and is recorded. Those for S3 and SSM go on to moto.
import { createHash } from "node:crypto";
import { request as httpRequest } from "node:http";
import { CreateBucketCommand, PutBucketNotificationConfigurationCommand } from "@aws-sdk/client-s3";
import { SQS } from "@aws-sdk/client-sqs";
import { s3Client } from "../../lib/aws/clients.ts";
import { clientSettings } from "../../lib/aws/settings.ts";
import { startServer } from "../support/servers.ts";
import { callOf } from "./calls.ts";
import { createLambda } from "./lambda.ts";
import { createQueues } from "./queues.ts";
import { BUCKET, queueArn, readTemplate } from "./template.ts";
import { call } from "./tools.ts";

export async function startStack(moto, workFolder) {
  const [template, clock, sqs, s3] = [readTemplate(), { elapsed: 0 }, new SQS(clientSettings()), s3Client(BUCKET, 3)];
  const [rule] = template.ofType("Events::Rule").filter(({ id }) => id === "UploadsRule");
  const { QueueUrl: motoEvents } = await sqs.createQueue({ QueueName: "events" });
  await s3.send(new CreateBucketCommand({ Bucket: BUCKET }));
  const NotificationConfiguration = { EventBridgeConfiguration: {} };
  await s3.send(new PutBucketNotificationConfigurationCommand({ Bucket: BUCKET, NotificationConfiguration }));
  const EventPattern = JSON.stringify(rule.EventPattern);
  await call(moto.url, "events", "AWSEvents.PutRule", { Name: "uploads", EventPattern });
  const Targets = [{ Id: "1", Arn: queueArn("events") }];
  await call(moto.url, "events", "AWSEvents.PutTargets", { Rule: "uploads", Targets });

  const queues = createQueues(template.queues, clock);
  const stack = {
    ...{ template, clock, queues, s3, log: "", errors: [], calls: [], versions: new Set() },
    concurrency: 10,
    /** Whether Lambda has no room for a function, and the error with which an invocation dies. */
    throttles: (_name) => false,
    crashes: (_name, _event) => undefined,
    /** The address of an S3 to use in place of moto's. */
    otherS3: undefined,
  };
  function announce(body) {
    stack.calls.push({ caller: "EventBridge", service: "sqs", operation: "SendMessage", needs: [] });
    queues.send(rule.Targets[0].Arn.split(":").at(-1), body);
  }
  stack.announce = (key) => {
    const { wildcard } = rule.EventPattern.detail.object.key[0]["anything-but"];
    if (!wildcard.some((each) => new RegExp(`^${each.replaceAll(".", "[.]").replaceAll("*", ".*")}$`, "s").test(key)))
      announce(JSON.stringify({ detail: { bucket: { name: BUCKET }, object: { key } } }));
  };

  /** moto sends each event twice, before it answers the request that caused it. */
  async function takeMotoEvents() {
    for (let count = 0; ; count++) {
      const { Messages = [] } = await sqs.receiveMessage({ QueueUrl: motoEvents, MaxNumberOfMessages: 10 });
      if (Messages.length === 0) return count > 0;
      for (const { Body } of Messages) announce(Body);
      const Entries = Messages.map(({ MessageId: Id, ReceiptHandle }) => ({ Id, ReceiptHandle }));
      await sqs.deleteMessageBatch({ QueueUrl: motoEvents, Entries });
    }
  }

  /** The first message from each function to each queue goes to moto too, which judges its form as SQS would. */
  const tried = new Set();
  async function answerSqs({ caller, operation, queue }, { Entries }) {
    if (operation === "GetQueueAttributes") {
      const [visible, all] = [queues.visible(queue), queues.all().filter((message) => message.queue === queue)];
      const counts = {
        ApproximateNumberOfMessages: visible.length,
        ApproximateNumberOfMessagesNotVisible: all.length - visible.length,
      };
      return { Attributes: Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, String(count)])) };
    }
    if (tried.size < tried.add(caller + queue).size) {
      const { FifoQueue } = template.queues.find(({ id }) => id === queue);
      const own = FifoQueue ? { QueueName: `${queue}.fifo`, Attributes: { FifoQueue: "true" } } : { QueueName: queue };
      const { Failed = [] } = await sqs.sendMessageBatch({ ...(await sqs.createQueue(own)), Entries });
      stack.errors.push(...Failed);
    }
    const Successful = Entries.map(({ Id, MessageBody, ...options }) => ({
      Id,
      MessageId: queues.send(queue, MessageBody, options),
      MD5OfMessageBody: createHash("md5").update(MessageBody).digest("hex"),
    }));
    return { Successful };
  }

  const front = await startServer(async (request, response) => {
    // The SDK would see from a date that the clock has jumped, and repeat a request that was answered with 404.
    response.sendDate = false;
    const made = callOf(request);
    const { service, operation, target, key } = made;
    stack.calls.push(made);
    if (service === "sqs") return response.end(JSON.stringify(await answerSqs(made, JSON.parse(request.body))));
    if (service === "lambda") {
      lambda.invokeAsync(target, JSON.parse(request.body));
      return response.writeHead(202).end();
    }
    const other = service === "s3" && stack.otherS3;
    const { method, headers, url, body } = request;
    const { host, expect, ...passed } = headers;
    httpRequest((other || moto.url) + url, { method, headers: passed, agent: other ? undefined : false }, (reply) => {
      if (other && ["PUT", "DELETE"].includes(operation) && reply.statusCode < 300) stack.announce(key);
      const { date, ...undated } = reply.headers;
      reply.pipe(response.writeHead(reply.statusCode, undated));
    })
      .on("error", () => response.destroy())
      .end(body);
  });
  const lambda = createLambda(stack, front.url, workFolder);

  /** Lets all happen that would in so many seconds. The clock jumps to each delayed message once nothing else is left to do. */
  stack.settle = async (seconds = 600) => {
    const consumed = new Set(template.mappings.map(({ queue }) => queue));
    for (const end = clock.elapsed + seconds * 1000; ; ) {
      while ((await lambda.work()) || (!stack.otherS3 && (await takeMotoEvents())));
      const waiting = [...queues.all().filter(({ queue }) => consumed.has(queue)), ...lambda.events];
      // A message behind another of its FIFO group is due, but cannot be had.
      const times = waiting.flatMap(({ visibleAt, group }) => (group && visibleAt <= clock.elapsed ? [] : visibleAt));
      const next = Math.min(...times);
      clock.elapsed = waiting.length === 0 ? 0 : Math.max(clock.elapsed, Math.min(next, end));
      if (next > end) return;
    }
  };
  stack.close = () => Promise.all([lambda.close(), front.close()]);
  return Object.assign(stack, { url: front.url, invoke: lambda.invoke });
}

// Lambda's part: it runs the packaged functions on their queues' messages and on asynchronous events.
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { awsEnvironment } from "../support/servers.ts";
import { ACCOUNT, queueArn } from "./template.ts";
import { node24 } from "./tools.ts";

const EVENT_AGE_MS = 6 * 3_600_000;

/** `stack` says what is throttled or crashes, and takes the log, the errors and the calls. */
export function createLambda(stack, endpoint, workFolder) {
  const { template, queues, clock } = stack;
  const [execPath, children, replies, running, events] = [node24(), new Map(), new Map(), new Set(), new Set()];
  let invocations = 0;
  /** Lambda makes these calls itself, under the function's role. */
  const record = ({ name }, service, operation, actions, resource) =>
    stack.calls.push({ caller: name, service, operation, needs: actions.map((action) => [action, resource]) });

  async function coldStart({ name, FunctionName, Handler, Code, Environment }) {
    const folder = join(workFolder, FunctionName);
    execFileSync("python3", ["-m", "zipfile", "-e", join(".serverless", Code.S3Key.split("/").at(-1)), folder]);
    const own = { ...Environment.Variables, AWS_LAMBDA_FUNCTION_NAME: FunctionName, AWS_ACCESS_KEY_ID: name };
    const child = fork("test/aws/runtime.mjs", [join(folder, Handler.replace(/\.handler$/, ".js"))], {
      execPath,
      execArgv: [],
      silent: true,
      env: { ...awsEnvironment(endpoint), ...own },
    });
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => Object.assign(stack, { log: stack.log + text }));
    stack.versions.add((await once(child, "message"))[0].version);
    return child.on("message", (reply) => replies.get(reply.id)(reply));
  }

  async function run(definition, event) {
    const { name, FunctionName, Timeout: seconds } = definition;
    const logs = `arn:aws:logs:us-east-1:${ACCOUNT}:log-group:/aws/lambda/${FunctionName}:log-stream:1`;
    record(definition, "run", name, ["logs:CreateLogStream", "logs:PutLogEvents"], logs);
    const crash = stack.crashes(name, JSON.stringify(event));
    if (crash) return { error: crash };
    if (!children.has(definition)) children.set(definition, coldStart(definition));
    const [child, id] = [await children.get(definition), ++invocations];
    child.send({ id, event, seconds, elapsed: clock.elapsed });
    const reply = await new Promise((done) => replies.set(id, done));
    if (reply.error || reply.result?.batchItemFailures?.length) stack.errors.push({ name, ...reply });
    return reply;
  }

  async function takeBatch({ queue, consumer }, messages) {
    record(consumer, "sqs", "ReceiveMessage", ["sqs:ReceiveMessage", "sqs:GetQueueAttributes"], queueArn(queue));
    const Records = messages.map(({ messageId, body, receives }) => ({
      messageId,
      body,
      attributes: { ApproximateReceiveCount: String(receives) },
      eventSource: "aws:sqs",
    }));
    const { error, result } = await run(consumer, { Records });
    if (error) return;
    record(consumer, "sqs", "DeleteMessage", ["sqs:DeleteMessage"], queueArn(queue));
    const failed = result.batchItemFailures.map(({ itemIdentifier }) => itemIdentifier);
    for (const message of messages) if (!failed.includes(message.messageId)) queues.remove(queue, message);
  }

  /** A throttled event is tried again until it is six hours old, and one that fails is tried twice more. */
  async function takeEvent(event) {
    const { definition, payload, since } = event;
    const giveUp = (condition, responsePayload) => {
      const requestContext = { condition, approximateInvokeCount: event.attempts };
      queues.send(definition.onFailure, JSON.stringify({ requestContext, requestPayload: payload, responsePayload }));
      record(definition, "sqs", "SendMessage", ["sqs:SendMessage"], queueArn(definition.onFailure));
    };
    const again = (ms) => events.add(Object.assign(event, { visibleAt: clock.elapsed + ms }));
    if (clock.elapsed - since >= EVENT_AGE_MS) return giveUp("EventAgeExceeded");
    if (stack.throttles(definition.name)) return again(300_000);
    const { error } = await run(definition, payload);
    if (error) return ++event.attempts < 3 ? again(0) : giveUp("RetriesExhausted", error);
  }

  /** Starts what is due, and answers whether anything was. */
  function startDue() {
    const start = (work, source) => {
      const job = Object.assign(
        work.finally(() => running.delete(job)),
        { source },
      );
      running.add(job);
    };
    const before = invocations + running.size;
    for (const event of events)
      if (event.visibleAt <= clock.elapsed && running.size < stack.concurrency && events.delete(event))
        start(takeEvent(event));
    for (const mapping of template.mappings) {
      const most = mapping.ScalingConfig?.MaximumConcurrency ?? stack.concurrency;
      while (
        running.size < stack.concurrency &&
        [...running].filter(({ source }) => source === mapping).length < most
      ) {
        const messages = queues.receive(mapping.queue, mapping.BatchSize);
        if (messages.length === 0) break;
        if (!stack.throttles(mapping.consumer.name)) start(takeBatch(mapping, messages), mapping);
      }
    }
    return invocations + running.size > before;
  }

  const named = (name) => template.functions.find((each) => [each.name, each.FunctionName].includes(name));
  return {
    events,
    invoke: (name, event) => run(named(name), event),
    invokeAsync: (name, payload) =>
      events.add({ definition: named(name), payload, since: clock.elapsed, visibleAt: clock.elapsed, attempts: 0 }),
    /** Runs until nothing is due, and answers whether anything was. */
    async work() {
      const hasWorked = startDue();
      for (; running.size > 0; startDue()) await Promise.race(running);
      return hasWorked;
    },
    async close() {
      for (const child of children.values()) (await child).kill();
    },
  };
}

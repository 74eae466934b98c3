// The template's queues, in memory, on a clock that moves only when it is told to. So no test depends on how long it takes.
import { randomUUID } from "node:crypto";

export function createQueues(definitions, clock) {
  const byId = new Map(definitions.map((definition) => [definition.id, { ...definition, messages: new Set() }]));
  const visible = (id) => [...byId.get(id).messages].filter(({ visibleAt }) => visibleAt <= clock.elapsed);

  function send(id, body, { DelaySeconds = 0, MessageGroupId: group } = {}) {
    const message = {
      messageId: randomUUID(),
      body,
      group,
      receives: 0,
      visibleAt: clock.elapsed + DelaySeconds * 1000,
    };
    byId.get(id).messages.add(message);
    return message.messageId;
  }

  /** Like SQS, it counts a delivery whatever becomes of it, and hands out one message of a FIFO group at a time. */
  function receive(id, most) {
    const { messages, VisibilityTimeout, RedrivePolicy, redrivesTo } = byId.get(id);
    const [taken, groups] = [[], new Set()];
    for (const message of messages) {
      const isBehind = message.group !== undefined && groups.has(message.group);
      groups.add(message.group);
      if (isBehind || message.visibleAt > clock.elapsed) continue;
      if (message.receives === RedrivePolicy.maxReceiveCount) {
        messages.delete(message);
        send(redrivesTo, message.body);
        continue;
      }
      Object.assign(message, { receives: message.receives + 1, visibleAt: clock.elapsed + VisibilityTimeout * 1000 });
      if (taken.push(message) === most) break;
    }
    return taken;
  }

  const all = () =>
    [...byId.values()].flatMap(({ id, messages }) => [...messages].map((each) => ({ queue: id, ...each })));
  return { send, receive, visible, all, remove: (id, message) => byId.get(id).messages.delete(message) };
}

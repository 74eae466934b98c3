import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test, vi } from "vitest";
import { settle } from "../../lib/pipeline/settle.ts";
import { attempt } from "../../lib/pipeline/webhooks/sender.ts";
import { StoredOutbox } from "../../lib/pipeline/webhooks/stored-outbox.ts";
import { compilePolicy } from "../../lib/policy/compile.ts";
import { image } from "../formats/fits/build.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { SECRET, startEndpoint, until } from "../support/servers.ts";

const OLD_SECRET = `whsec_${Buffer.alloc(24, "old").toString("base64")}`;
const secrets = async (reference) => ({ "env:NEW": SECRET, "env:OLD": OLD_SECRET, "env:SHORT": "hunter2" })[reference];

function courierFor(...notify) {
  const collections = [
    { match: "**", notify: notify.map((entry) => ({ secret: "env:NEW", allowPrivate: true, ...entry })) },
  ];
  return { ...memoryPipeline(), policy: compilePolicy({ version: 1, collections }), secrets };
}

async function deliveriesOf(sender, file = BAD, key = "a.fits") {
  const held = [];
  const hold = async (deliveries) => ({ release: async () => held.push(...deliveries) });
  sender.store.put(key, file);
  await settle({ ...sender, outbox: { hold } }, key, { cause: "event" });
  return held;
}

async function endpoint(answer) {
  const server = await startEndpoint(answer);
  onTestFinished(server.close);
  return server;
}
const deadLetters = ({ store }) => [...store.objects.keys()].filter((key) => key.includes("/dead/")).map(store.json);

test("a webhook verifies under each of two secrets", async () => {
  const { url, received } = await endpoint();
  const sender = courierFor({ url, secret: ["env:NEW", "env:OLD"] });
  expect(await attempt(sender, (await deliveriesOf(sender, BAD, "é.fits"))[0])).toEqual({ kind: "delivered" });
  for (const secret of [SECRET, OLD_SECRET])
    expect(new Webhook(secret).verify(received[0].text, received[0].headers)).toMatchObject({
      data: { key: "é.fits", status: "fail" },
    });
});

test("a subscriber hears only of the statuses that it asked for", async () => {
  const sender = courierFor({ url: "https://example.org/", statuses: ["fail"] });
  expect([(await deliveriesOf(sender, GOOD)).length, (await deliveriesOf(sender, BAD)).length]).toEqual([0, 1]);
});

test("retries back off from 5 s to three days under one id, and end as a dead letter", async () => {
  const { url, received } = await endpoint(() => [500]);
  const sender = courierFor({ url });
  const waits = [];
  for (
    let result = await attempt(sender, (await deliveriesOf(sender))[0]);
    result.kind === "retry";
    result = await attempt(sender, result.next)
  ) {
    waits.push((result.next.notBefore - Date.now()) / 1000);
  }
  expect(waits[0]).toBeCloseTo(5, -0.5);
  expect(Math.floor(waits.reduce((sum, wait) => sum + wait) / 86_400)).toBe(3);
  expect(new Set(received.map(({ headers }) => headers["webhook-id"])).size).toBe(1);
  expect(deadLetters(sender)).toMatchObject([
    { attempts: received.length, lastError: "The endpoint answered HTTP 500." },
  ]);
});

test.each(["600", new Date(Date.now() + 900_000).toUTCString()])("Retry-After: %s is heeded", async (retryAfter) => {
  const sender = courierFor({ url: (await endpoint(() => [429, { "retry-after": retryAfter }])).url });
  const { next } = await attempt(sender, (await deliveriesOf(sender))[0]);
  expect(next.notBefore - Date.now()).toBeGreaterThan(500_000);
});

test("a redirect is not followed", async () => {
  const { url, received } = await endpoint(() => [307, { location: "/elsewhere" }]);
  const sender = courierFor({ url });
  expect((await attempt(sender, (await deliveriesOf(sender))[0])).next.lastError).toContain(
    "redirects are not followed",
  );
  expect(received).toHaveLength(1);
});

test("410 disables the endpoint until the dead letters are replayed", async () => {
  const { url, received } = await endpoint((_, count) => [count === 1 ? 410 : 200]);
  const sender = courierFor({ url });
  for (const key of ["a.fits", "b.fits"])
    expect((await attempt(sender, (await deliveriesOf(sender, BAD, key))[0])).kind).toBe("given up");
  expect(received).toHaveLength(1);
  const outbox = new StoredOutbox(sender);
  expect(await outbox.replay()).toBe(2);
  await outbox.drain();
  expect([outbox.counts.delivered, deadLetters(sender)]).toEqual([2, []]);
  expect(received.filter(({ headers }) => headers["webhook-id"] === received[0].headers["webhook-id"])).toHaveLength(2);
});

test("a secret that cannot be used sends nothing, and is not repeated in the error", async () => {
  const sender = {
    ...courierFor({ url: "https://example.org/", secret: "env:SHORT" }),
    resolve: vi.fn(),
    post: vi.fn(),
  };
  const { next } = await attempt(sender, (await deliveriesOf(sender))[0]);
  expect(next.lastError).toMatch(/^The secret in env:SHORT is not whsec_(?!.*hunter2)/);
  expect(sender.post).not.toHaveBeenCalled();
});

/** Both the resolver and the sender are stand-ins, so nothing is ever sent to these addresses. */
async function guarded(host, ...addresses) {
  const resolve = async () => addresses.map((address) => ({ address, family: address.includes(":") ? 6 : 4 }));
  const sender = {
    ...courierFor({ url: `https://${host}/hook`, allowPrivate: false }),
    resolve,
    post: vi.fn(async () => ({ status: 200 })),
  };
  return { ...(await attempt(sender, (await deliveriesOf(sender))[0])), posts: sender.post.mock.calls };
}

test.each([
  "127.0.0.1",
  "10.1.2.3",
  "172.31.0.1",
  "192.168.0.1",
  "169.254.0.9",
  "100.64.0.1",
  "0.0.0.0",
  "::1",
  "fd00::1",
  "fe80::1",
  "::ffff:10.0.0.1",
  "64:ff9b::a00:1",
  "2002:a00:1::",
])("a name that also resolves to %s is refused", async (address) => {
  expect(await guarded("hooks.example.org", "93.184.216.34", address)).toEqual({ kind: "given up", posts: [] });
});

test("an address in the URL is guarded too, and a public one is connected to as it was resolved", async () => {
  for (const host of ["[::1]", "2130706433"])
    expect(await guarded(host, "93.184.216.34")).toEqual({ kind: "given up", posts: [] });
  expect(await guarded("hooks.example.org", "2606:2800::1")).toMatchObject({
    kind: "delivered",
    posts: [[{ addresses: [{ address: "2606:2800::1" }] }]],
  });
});

test("the connection goes to the resolver's address, and not to a second look-up", async () => {
  const { url, received } = await endpoint();
  const sender = {
    ...courierFor({ url: url.replace("127.0.0.1", "hooks.invalid") }),
    resolve: vi.fn(async () => [{ address: "127.0.0.1", family: 4 }]),
  };
  await attempt(sender, (await deliveriesOf(sender))[0]);
  expect([received[0].headers.host.split(":")[0], sender.resolve.mock.calls]).toEqual([
    "hooks.invalid",
    [["hooks.invalid"]],
  ]);
});

test("an endpoint that hangs delays no other", async () => {
  const [dead, alive] = [await endpoint(() => undefined), await endpoint()];
  const sender = courierFor({ url: dead.url }, { url: alive.url });
  const outbox = new StoredOutbox(sender);
  onTestFinished(() => outbox.close());
  for (let n = 0; n < 12; n++) await (await outbox.hold(await deliveriesOf(sender, BAD, `${n}.fits`))).release();
  await until(() => alive.received.length === 12);
  expect(dead.received.length).toBeLessThanOrEqual(4);
});

test("markup from a file stays text in Slack, and a body stays under 20 kB", async () => {
  const sender = courierFor(
    { url: "https://example.org/slack", format: "slack" },
    { url: "https://example.org/standard" },
  );
  const wordy = image(
    Array.from({ length: 40 }, (_, n) => `${`K${n}`.padEnd(8)}= <!channel> ${"\xe9\x01".repeat(28)}`),
  );
  const [slack, standard] = await deliveriesOf(sender, wordy, "<@U1>\x1b<https://example.org|x>.fits");
  expect(slack.body).not.toMatch(/[<>]|\\u001b/);
  expect(JSON.parse(slack.body)).toMatchObject({ text: expect.stringContaining("FAIL: &lt;@U1&gt;"), mrkdwn: false });
  expect(Buffer.byteLength(standard.body)).toBeLessThan(20_000);
});

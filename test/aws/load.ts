// Many files, and an account that has no room for them.
import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { months, under } from "../support/delivery.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { SECRET } from "../support/servers.ts";
import { quickBucket } from "./quick-bucket.ts";

const HOUR = 3600;
const OUT_OF_MEMORY = { errorType: "Runtime.OutOfMemory", errorMessage: "Runtime exited with error: signal: killed" };

export function loadTests(setUp) {
  const bucket = quickBucket(() => setUp().stack);

  test("300 files with one fault make one digest and one Slack message", async () => {
    const { stack, toCurators } = setUp();
    for (let n = 0; n < 300; n++) bucket.upload(`many/${n}.fits`, BAD);
    await stack.settle();
    expect([toCurators("/hook"), bucket.keys(".headgate/webhooks/digests/waiting/").length]).toEqual([[], 600]);
    await stack.settle(2 * HOUR);
    const [{ text, headers }, ...others] = toCurators("/hook");
    // It was signed by a clock that had been put forward.
    const signature = new Webhook(SECRET).sign(
      headers["webhook-id"],
      new Date(headers["webhook-timestamp"] * 1000),
      text,
    );
    expect([headers["webhook-signature"], JSON.parse(text), others, toCurators("/slack")]).toMatchObject([
      signature,
      { type: "batch.validated", data: { counts: { fail: 300 }, faults: [{ rule: "fits.blank-float", files: 300 }] } },
      [],
      [{ body: { text: "FAIL: 300 files (300 fail)" } }],
    ]);
    expect(bucket.keys(".headgate/webhooks/digests/waiting/")).toEqual([]);
  }, 300_000);

  test("the hourly schedule makes up for a digest's lost timer", async () => {
    const { stack, toCurators } = setUp();
    const before = toCurators("/hook").length;
    bucket.upload("digested/a.fits", BAD);
    await stack.settle();
    stack.clock.elapsed += HOUR * 1000;
    for (const timer of stack.queues.visible("DigestsQueue")) stack.queues.remove("DigestsQueue", timer);
    await stack.invoke("digest", {});
    await stack.settle();
    expect(toCurators("/hook")).toHaveLength(before + 1);
  });

  test("at a concurrency of 10, all the background work together leaves room for uploads", () => {
    const { mappings } = setUp().stack.template;
    const background = mappings.filter(({ consumer }) => consumer.Timeout > 60);
    expect(background.map(({ ScalingConfig }) => ScalingConfig?.MaximumConcurrency)).toEqual([2, 2, 2, 2]);
  });

  test.each([
    ["every function", /./],
    ["dispatch and give-up", /dispatch|give-up/],
    ["all that check files", /dispatch|validate/],
    ["the validators", /validate/],
    ["what follows a check", /notify|dataset|digest/],
  ])("14 hours in which Lambda throttles %s make things late, and nothing else", async (_, throttled) => {
    const { stack, toCurators } = setUp();
    const [logged, digests] = [stack.log.length, toCurators("/hook").length];
    const [first, ...later] = Object.entries(under("quiet/tas/", months(1, 2)));
    bucket.upload(...first);
    await stack.settle(0);
    stack.throttles = (name) => name !== "sweep" && throttled.test(name);
    for (const [key, bytes] of later) bucket.upload(key, bytes);
    bucket.upload("digested/a.fits", BAD);
    bucket.put("missed.fits", GOOD);
    await stack.invoke("sweep", { inventory: "", prefix: "missed" });
    await stack.settle(0);
    stack.throttles = (name) => throttled.test(name);
    await stack.settle(14 * HOUR);
    stack.throttles = () => false;
    await stack.settle(12 * HOUR);

    const statuses = ["digested/a.fits", "missed.fits", "quiet/tas/_dataset"].map((key) => bucket.verdict(key).status);
    expect([statuses, toCurators("/hook").length - digests, stack.queues.all()]).toEqual([
      ["fail", "pass", "pass"],
      1,
      [],
    ]);
    expect(stack.log.slice(logged)).not.toMatch(
      /"status":"unchecked"|"unchecked":[1-9].*judged|GivenUp|MessagesFailing/,
    );
  });

  test("a file that has no verdict, and is in no queue, keeps its data set waiting for only seven hours", async () => {
    const { stack } = setUp();
    for (const [key, bytes] of Object.entries(under("quiet/tas/", months(1, 2)))) bucket.put(key, bytes);
    stack.announce("quiet/tas/MD5SUMS");
    await stack.settle(8 * HOUR);
    expect(bucket.verdict("quiet/tas/_dataset").files).toMatchObject({ unchecked: 2 });
  });

  test.each([
    ["dispatch", 1, (stack, keys) => keys.map(stack.announce)],
    ["revalidate", 8, (stack) => stack.invoke("sweep", { inventory: "" })],
  ])(
    "a file that kills %s is unchecked within %i h, and the rest of its batch is checked",
    async (victim, hours, start) => {
      const { stack } = setUp();
      const keys = ["a.fits", "deadly.fits", "z.fits"];
      for (const key of keys) bucket.put(key, GOOD);
      stack.crashes = (name, event) => name === victim && event.includes("deadly") && OUT_OF_MEMORY;
      await start(stack, keys);
      await stack.settle(hours * HOUR);
      expect(keys.map(bucket.verdict)).toMatchObject([
        { status: "pass" },
        { status: "unchecked", reason: { message: expect.stringContaining("ran out of memory") } },
        { status: "pass" },
      ]);
      await stack.settle(24 * HOUR);
    },
  );
}

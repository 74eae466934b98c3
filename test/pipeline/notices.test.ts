// New errors, links and Slack's pace.
import { beforeEach, expect, test, vi } from "vitest";
import { settleSet } from "../../lib/pipeline/sets/settle-set.ts";
import { settle } from "../../lib/pipeline/settle.ts";
import { linkTo } from "../../lib/pipeline/webhooks/link.ts";
import { hook, processWith, seconds, slackText, told, useFakeClock } from "../support/notices.ts";
import { BAD, GOOD } from "../support/samples.ts";

// The fake clock would run on while work waits for its turn.
vi.mock("../../lib/util/turns.ts", () => ({ takeTurn() {} }));
beforeEach(useFakeClock);

const LINK = "https://archive.example.org/file?key={key}&tab=1";
const GAINS = { events: ["file.findings_changed"] };
const SLACK = { url: "https://hooks.example.org/slack", format: "slack" };

/** Checks a.fits again, under a policy that requires these keywords. */
async function recheck(first, notify, ...keywords) {
  const metadata = Object.fromEntries(keywords.map((name) => [name, { required: true }]));
  const next = processWith([...told(...notify), { match: "**", metadata }], first);
  await seconds(1);
  await settle(next, "a.fits", { cause: "sweep" }).catch(() => {});
  await seconds(10);
  return first.posts.splice(0);
}

test("a failing file that gains an error is announced to those who ask, once for each change", async () => {
  const first = processWith([]);
  await first.upload("a.fits", BAD);
  const notify = [GAINS, { url: "https://hooks.example.org/usual" }];
  const [gain, ...others] = await recheck(first, notify, "OBSERVER");
  expect([gain.path, gain.body.type, others]).toEqual(["/a", "file.findings_changed", []]);
  expect(gain.body.data).toMatchObject({ status: "fail", previousStatus: "fail", newErrors: 1, counts: { error: 2 } });
  expect(gain.body.data.findings.slice(0, 2).map(({ rule }) => rule)).toEqual(["policy.metadata", "fits.blank-float"]);
  expect([await recheck(first, notify, "OBSERVER"), await recheck(first, notify)]).toEqual([[], []]);
  const [again] = await recheck(first, notify, "OBSERVER");
  expect(again.id).not.toBe(gain.id);
  const [slack] = await recheck(first, [{ ...GAINS, ...SLACK }], "OBSERVER", "ORIGIN");
  expect(slackText(slack.body)).toMatch(
    /^FAIL \(1 new error\): a.fits .*\n\nnew error: .*ORIGIN.*\nFix: .*\n\nerror: /,
  );
});

test("the old verdict, which has the same status, does not pass for one that was never written", async () => {
  const first = processWith([]);
  await first.upload("a.fits", BAD);
  const { store } = first;
  const { write } = store;
  const held = new Set();
  store.write = async (key, ...rest) => {
    if (key.includes("/pending/")) held.add(/msg_\w+/.exec(key)[0]);
    return key.endsWith(".verdict.json") ? Promise.reject(new Error("The disk is full.")) : write(key, ...rest);
  };
  expect(await recheck(first, [GAINS], "OBSERVER")).toEqual([]);
  store.write = write;
  expect((await recheck(first, [GAINS], "OBSERVER")).map(({ id }) => id)).toEqual([...held]);
});

test.each(["in/a b+é#1?&=%20'(x)$&.fits", "a/../b", "日本/😀\n<!here>|"])(
  "the link to %j works in a path and a query",
  (key) => {
    expect(new URL(linkTo(LINK, key)).searchParams.get("key")).toBe(key);
    expect(decodeURIComponent(new URL(linkTo("https://a.example.org/{key}.html", key)).pathname)).toBe(`/${key}.html`);
  },
);

test("a link is in the webhook and in Slack, for a file and for a data set, and changes no id", async () => {
  const events = ["file.validated", "dataset.validated"];
  const collections = [...told({ link: LINK, events }, { ...SLACK, link: LINK }), { match: "**", dataset: {} }];
  const [linked, plain] = [processWith(collections), processWith(told({}))];
  for (const each of [linked, plain]) await each.upload("in/a b.fits", BAD);
  await settleSet(linked, "in/");
  await seconds(2);
  const [file, set] = linked.posts.filter(({ path }) => path === "/a");
  expect([file, set].map(({ body }) => body.data.link)).toEqual(
    ["in/a%20b.fits", "in/_dataset"].map((key) => LINK.replace("{key}", key)),
  );
  expect(linked.posts.find(({ path }) => path === "/slack").body.blocks.at(-1).text).toEqual({
    type: "mrkdwn",
    text: "<https://archive.example.org/file?key=in/a%20b.fits&amp;tab=1|Read the verdict>",
    verbatim: true,
  });
  const [{ id, body }] = plain.posts;
  const fields = ["object", "key", "status", "previousStatus", "format", "counts", "findings", "verdictUri"];
  expect([id, Object.keys(body.data)]).toEqual([file.id, fields]);
});

test("the lists of two entries for one endpoint add up, and the link of the first stays", async () => {
  const { upload, posts } = processWith([
    { match: "**", notify: [hook({ statuses: ["fail"], link: LINK })] },
    { match: "**", notify: [hook({ statuses: ["pass"], events: ["file.status_changed"] })] },
  ]);
  await upload("a.fits", GOOD);
  await seconds(1);
  expect(posts).toMatchObject([
    { body: { type: "file.validated", data: { link: expect.stringContaining("a.fits") } } },
  ]);
});

test("Slack gets one message a second, from two processes together, and delays nobody else", async () => {
  const one = processWith(told(SLACK, {}));
  const other = processWith(told(SLACK, {}), one);
  for (let n = 0; n < 12; n++) await [one, other][n % 2].upload(`${n}.fits`, BAD);
  await seconds(0.5);
  expect(one.posts).toHaveLength(13);
  await other.outbox.resume();
  const drained = Promise.all([one.outbox.drain(), other.outbox.drain()]);
  await seconds(30);
  await drained;
  const times = one.posts.filter(({ path }) => path === "/slack").map(({ at }) => at);
  expect(times).toHaveLength(12);
  expect(Math.min(...times.slice(1).map((at, n) => at - times[n]))).toBeGreaterThanOrEqual(1000);
});

test("what is given up without a message takes none of Slack's seconds", async () => {
  const { upload, answer, outbox, posts } = processWith(told(SLACK));
  answer.status = 410;
  for (let n = 0; n < 12; n++) await upload(`${n}.fits`, BAD);
  await seconds(1.5);
  expect([posts.length, outbox.counts["given up"]]).toEqual([1, 12]);
});

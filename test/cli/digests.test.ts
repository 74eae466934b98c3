// One fault in 300 files, through the built command.
import { readdirSync } from "node:fs";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, headgate, serve } from "../support/command.ts";
import { startFakeAws } from "../support/fake-aws.ts";
import { BAD } from "../support/samples.ts";
import { awsEnvironment, SECRET, startEndpoint, until } from "../support/servers.ts";

const KEYS = Array.from({ length: 300 }, (_, n) => `in/${n}.fits`);

async function archive(digest) {
  const endpoint = await startEndpoint();
  onTestFinished(endpoint.close);
  const notify = [
    { url: `${endpoint.url}/hook`, secret: "env:HOOK", digest, allowPrivate: true },
    { url: `${endpoint.url}/slack`, format: "slack", digest, allowPrivate: true },
  ];
  const folder = folderWith({ "headgate.yml": JSON.stringify({ version: 1, collections: [{ match: "**", notify }] }) });
  const count = (path) => {
    const own = folder.path(`A/.headgate/webhooks/${path}`);
    return readdirSync(own).reduce((sum, name) => sum + (name.includes(".") ? 1 : count(`${path}/${name}`)), 0);
  };
  return {
    folder,
    endpoint,
    options: { cwd: folder.root, env: { HOOK: SECRET } },
    upload: (keys) => keys.map((key) => folder.put(`A/${key}`, BAD)),
    isIdle: () => endpoint.received.length >= 2 && count("digests/waiting") + count("pending") === 0,
    expectOneOfEach(files = 300) {
      const [hook, slack, ...more] = endpoint.received.toSorted((one, other) => one.path.localeCompare(other.path));
      expect([new Webhook(SECRET).verify(hook.text, hook.headers), slack.body.text, more]).toMatchObject([
        { type: "batch.validated", data: { counts: { fail: files }, faults: [{ rule: "fits.blank-float", files }] } },
        `FAIL: ${files} files (${files} fail)`,
        [],
      ]);
    },
  };
}

test("a sweep sends one digest and one Slack message as it ends, and the next sends none", async () => {
  const { upload, options, expectOneOfEach } = await archive("10m");
  upload(KEYS);
  for (let run = 0; run < 2; run++) {
    expect((await headgate(["sweep", "A"], options)).code).toBe(0);
    expectOneOfEach();
  }
});

test("so does a sweep of a bucket", async () => {
  const [{ options, expectOneOfEach }, aws] = [await archive("1d"), await startFakeAws({ pageSize: 7 })];
  onTestFinished(aws.close);
  for (const key of KEYS.slice(0, 20)) aws.put(`archive/${key}`, BAD, { modified: Date.now() - 5000 });
  const env = { ...options.env, ...awsEnvironment(aws.url) };
  expect((await headgate(["sweep", "s3://archive"], { ...options, env })).code).toBe(0);
  expectOneOfEach(20);
});

test("two sweeps at once count each file once", async () => {
  const { upload, options, endpoint } = await archive("10m");
  upload(KEYS.slice(0, 100));
  await Promise.all([0, 1].map(() => headgate(["sweep", "A"], options)));
  const hooks = endpoint.received.filter(({ path }) => path === "/hook");
  const digests = new Map(hooks.map(({ headers, body }) => [headers["webhook-id"], body.data.counts.fail]));
  expect([...digests.values()].reduce((sum, files) => sum + files)).toBe(100);
});

test.each([false, true])("serve sends one of each (killed on the way: %s)", async (isKilled) => {
  const { folder, upload, options, isIdle, expectOneOfEach } = await archive("12s");
  const first = await serve("A", [], options);
  upload(KEYS);
  if (isKilled) {
    await until(() => folder.has("A/in/20.fits.verdict.json"));
    await first.kill();
    await serve("A", [], options);
  }
  await until(isIdle, 100);
  expectOneOfEach();
});

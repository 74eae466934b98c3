import { readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith, headgate, serve } from "../support/command.ts";
import { months, under } from "../support/delivery.ts";
import { refuse } from "../support/fake-aws.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { until } from "../support/servers.ts";
import { bucketWith, record } from "./served.ts";

test("a store that is down at the start, and later takes no writes, is waited for and made good", async () => {
  const { aws, put, verdict, start, endpoint, news } = await bucketWith({ "a.fits": GOOD });
  aws.intercept = (_, response) => refuse(response, 503, "Starting");
  const server = await start([], { ready: "The page" });
  const { ask, tell } = server;
  expect(await ask("healthz")).toMatchObject({
    status: 503,
    json: { reason: "The store cannot be reached: Starting." },
  });
  expect(await ask("")).toMatchObject({ status: 503, text: expect.stringContaining("cannot be reached") });
  aws.intercept = () => false;
  await until(() => server.stdout.includes("Swept") && endpoint.received.length === 1);

  aws.intercept = ({ method }, response) => method === "PUT" && refuse(response, 403, "AccessDenied");
  put("told.fits", BAD);
  put("untold.fits", GOOD);
  await tell(record("told.fits"));
  await until(async () => (await ask("healthz")).json.reason === "The store cannot be written: AccessDenied.");
  aws.intercept = () => false;
  await until(() => verdict("told.fits") && verdict("untold.fits") && endpoint.received.length === 3);
  expect([(await ask("healthz")).status, news().length]).toEqual([200, 3]);
});

test("a refusal without a message, as Ceph's are, is named by its code", async () => {
  const { aws, start } = await bucketWith();
  aws.intercept = (_, response) => response.writeHead(403).end("<Error><Code>SignatureDoesNotMatch</Code></Error>");
  const { ask } = await start([], { ready: "The page" });
  expect((await ask("healthz")).json.reason).toBe("The store cannot be reached: HTTP 403 SignatureDoesNotMatch.");
});

test("/healthz tells of a folder too", async () => {
  const folder = folderWith({ "A/a.fits": GOOD });
  const { url } = await serve(folder.path("A"));
  expect((await fetch(`${url}healthz`)).status).toBe(200);
  rmSync(folder.path("A"), { recursive: true });
  await until(async () => /cannot be reached: ENOENT/.test((await (await fetch(`${url}healthz`)).json()).reason));
});

test("--read-only writes and sends nothing, needs no secret, and follows what others write", async () => {
  const files = { "a.fits": GOOD, "gone.fits": GOOD, ...under("tas/", months(1, 2)) };
  const { aws, put, start, sweep, news } = await bucketWith(files, [{ match: "tas/**", dataset: {} }]);
  await sweep("s3://archive");
  news();
  put("waiting.fits", GOOD);
  put("copied.fits", GOOD);
  put("copied.fits.verdict.json", aws.objects.get("archive/a.fits.verdict.json").file);
  aws.reset();
  const server = await start(["--read-only", "--poll", "0.1s"], { ready: "The page", env: { HOOK: "" } });
  const { ask, statuses, upload, tell } = server;
  const listings = () => aws.requests.filter((line) => line.startsWith("LIST")).length;
  await until(() => listings() > 12);
  expect(Object.keys(await statuses()).sort()).toEqual(Object.keys(files));
  // Once for the page's start, and once by the first listing.
  expect(aws.requests.filter((line) => line.endsWith("copied.fits.verdict.json"))).toHaveLength(2);
  await tell(record("waiting.fits"));
  const replies = [await upload("b.fits", GOOD), await ask("healthz"), await ask(""), await ask("file?key=a.fits")];
  expect(replies.map(({ status, text }) => [status, text.includes("Drop")])).toEqual(
    [403, 200, 200, 200].map((status) => [status, false]),
  );
  expect([aws.requests.filter((line) => !/^(LIST|HEAD|GET .*json(\.gz)?$|GET .*nnn$)/.test(line)), news()]).toEqual([
    [],
    [],
  ]);
  expect((await ask("datasets")).text).toMatch(/badge pass/);

  aws.put("archive/a.fits", BAD);
  aws.objects.delete("archive/gone.fits");
  for (const file of Object.entries(under("tas/", months(4)))) put(...file);
  await until(async () => !Object.keys(await statuses()).some((key) => /^(a|gone)\.fits/.test(key)));
  await sweep("s3://archive");
  await until(
    async () => Object.keys(await statuses()).length === 6 && /badge fail/.test((await ask("datasets")).text),
  );
  expect([await statuses(), server.stderr]).toMatchObject([{ "a.fits": "fail", "waiting.fits": "pass" }, ""]);
});

test("the page puts an upload into the bucket, and refuses what it refuses over a folder", async () => {
  const { aws, verdict, start } = await bucketWith({ "in/a.fits": GOOD });
  const { upload } = await start(["--max-upload", "1"]);
  const names = [
    "../a",
    ".a",
    "a.Verdict.json",
    "a.part",
    "n".repeat(256),
    `${"n/".repeat(512)}n`,
    "in",
    "in/a.fits/b",
  ];
  aws.reset();
  for (const name of names) expect([name, (await upload(name, GOOD)).status]).toEqual([name, 400]);
  expect((await upload("in/a.fits", BAD)).status).toBe(409);
  expect((await upload("large", Buffer.alloc(2 ** 20 + 1))).status).toBe(413);
  expect(aws.requests.filter((line) => /^PUT (?!archive\/\.headgate)/.test(line))).toEqual([]);

  expect([(await upload("in/a.fits", BAD, "&overwrite=true")).status, (await upload("empty.fits", "")).status]).toEqual(
    [201, 201],
  );
  await until(() => verdict("in/a.fits").status === "fail" && verdict("empty.fits").status === "fail");
  aws.intercept = ({ method }, response, path) =>
    method === "PUT" && path.endsWith("raced") && refuse(response, 412, "PreconditionFailed");
  expect((await upload("raced", GOOD)).status).toBe(409);
});

test("a long name keeps its sidecars beside it in a store that has room for them", async () => {
  const key = `${"n".repeat(245)}.fits`;
  const { verdict, sweep } = await bucketWith({ [key]: GOOD });
  await sweep("s3://archive");
  expect(verdict(key).status).toBe("pass");
});

test.each([
  ["serve --dir s3://archive/solo", "Run: headgate serve s3://archive/solo"],
  ["serve --dir S3:/it's", "Run: headgate serve 's3://it'\\''s'"],
  [
    "serve --dir https://me:pw@s3.example.org/archive?sig=1",
    ": AWS_ENDPOINT_URL=https://s3.example.org headgate serve s3://archive\n",
  ],
  ["sweep http://127.0.0.1:9", "headgate sweep s3://BUCKET"],
  ["report gs://archive", "A gs:// URL is not a folder"],
  ["serve archive", 'Give the folder as --dir "archive"'],
  ["serve s3://archive --dir here", "Name one"],
  ["serve --tag-status", "is for a bucket"],
  ["serve s3://archive --read-only --tag-status", "cannot go with --tag-status"],
  ["serve --poll 60", "such as 30s"],
  ["serve --read-only", "is not a folder"],
])("`%s` is refused, and makes no folder", async (line, message) => {
  const { root } = folderWith();
  const { code, stderr } = await headgate(line.split(" "), { cwd: root });
  expect([code, stderr, readdirSync(root)]).toEqual([2, expect.stringContaining(message), []]);
});

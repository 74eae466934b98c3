import { expect, test } from "vitest";
import { BAD, GOOD } from "../support/samples.ts";
import { until } from "../support/servers.ts";
import { bucketWith, record, TOKEN } from "./served.ts";

const basic = (pair) => ({ authorization: `Basic ${Buffer.from(pair).toString("base64")}` });

test("the records of Ceph and of MinIO say where to look, and a bad one spoils no other", async () => {
  const { aws, put, verdict, start, endpoint, news } = await bucketWith();
  const server = await start([], { uri: "s3://archive/in" });
  for (const key of ["in/c+d %41.fits", "in/a b+.fits", "in/foreign.fits", "in2/a.fits"]) put(key, GOOD);
  put("in/.odd//name.fits", BAD);
  aws.reset();
  const { status } = await server.tell(
    ...[null, 7, {}, record(5), record(""), record("in/\ud800"), record("in/../x"), record(`in/${"n".repeat(2000)}`)],
    record("in/foreign.fits", { bucket: "other" }),
    record("in2/a.fits"),
    record("in/c+d %41.fits", { eventName: "ObjectRemoved:Delete" }),
    record("in%2Fa+b%2B.fits", { eventSource: "minio:s3", eTag: 5 }),
    record("in/.odd//name.fits"),
  );
  await until(() => endpoint.received.length === 3);
  expect([status, ...news()]).toEqual([
    200,
    "file.validated in/.odd//name.fits fail",
    "file.validated in/a b+.fits pass",
    "file.validated in/c+d %41.fits pass",
  ]);
  expect(aws.requests.filter((line) => /foreign|in2|nnn|\/x/.test(line))).toEqual([]);
  expect((await server.ask("api/verdict?key=in/.odd//name.fits")).json).toEqual(verdict("in/.odd//name.fits"));
  expect(server.stderr.trim().split("\n")).toEqual([
    expect.stringContaining("names no bucket or no key"),
    expect.stringContaining("another bucket was passed over. (bucket: other)"),
  ]);
});

test("the token is a bearer token or a password, any Host will do, and the body is bounded", async () => {
  const { aws, start } = await bucketWith();
  const { post, ask } = await start();
  aws.reset();
  const event = { Records: [record("a.fits")] };
  const wrong = [{}, { authorization: "Bearer " }, { authorization: "Bearer s3cret" }, basic(TOKEN), basic("s3cret")];
  for (const headers of wrong) expect((await post(event, headers)).status).toBe(401);
  const bodies = ["{", "null", { Records: 1 }, " ".repeat(2 ** 20 + 1), { Event: "s3:TestEvent" }];
  expect(await Promise.all(bodies.map(async (body) => (await post(body)).status))).toEqual([400, 400, 400, 413, 200]);
  expect(aws.requests).toEqual([]);

  const headers = { host: "headgate.example.org", ...basic(`anyone:${TOKEN}`) };
  const replies = [await post(event, headers), await ask("healthz", { headers }), await ask("", { headers })];
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 403]);
});

test("without a token events are off, and a listing finds the file", async () => {
  const { put, verdict, start } = await bucketWith();
  const server = await start(["--poll", "0.2s"], { env: { HEADGATE_EVENTS_TOKEN: "" } });
  expect((await server.post({ Records: [] }, { authorization: "Bearer " })).status).toBe(404);
  expect(server.stdout).toContain("Events are off");
  put("a.fits", GOOD);
  await until(() => verdict("a.fits"));
});

test("--events-only serves nothing else but /healthz", async () => {
  const { start } = await bucketWith({ "a.fits": GOOD });
  const { ask, tell, upload } = await start(["--events-only"]);
  const pages = ["", "page.js", "api/files", "api/verdict?key=a.fits"].map((path) => ask(path));
  const replies = await Promise.all([tell(), ask("healthz"), upload("b.fits", GOOD), ...pages]);
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 404, 404, 404, 404, 404]);
});

test("the events of its own writes cost no request, and that of another's write is followed up", async () => {
  const { aws, verdict, start, endpoint } = await bucketWith({ "a.fits": GOOD, "b.fits": GOOD });
  const { tell } = await start(["--tag-status"]);
  await until(() => endpoint.received.length === 2);
  expect(aws.objects.get("archive/a.fits").tags).toContain("pass");
  const written = [...aws.objects].filter(([path]) => !path.endsWith(".fits"));
  aws.reset();
  await tell(
    ...written.map(([path, { etag }]) => record(path.slice("archive/".length), { eTag: etag })),
    record("a.fits", { eventName: "s3:ObjectCreated:PutTagging" }),
    record("gone.fits.verdict.json", { eventName: "s3:ObjectRemoved:Delete" }),
  );
  aws.objects.delete("archive/b.fits.verdict.json");
  await tell(record("b.fits.verdict.json", { eventName: "s3:ObjectRemoved:Delete" }));
  await until(() => verdict("b.fits"));
  expect(aws.requests.filter((line) => /a\.fits|gone|index|reports/.test(line))).toEqual([]);
});

test("where a tag gives a file a new time, as on Ceph, it is announced once and its verdict is believed", async () => {
  const { aws, put, start, endpoint, news } = await bucketWith();
  aws.intercept = ({ method, url }, _, path) => {
    if (method === "PUT" && url.includes("tagging")) aws.objects.get(path).modified = Date.now();
  };
  const { tell, statuses, ask } = await start(["--tag-status"]);
  put("a.fits", BAD);
  await tell(record("a.fits"));
  await until(async () => (await statuses())["a.fits"] && endpoint.received.length > 0);
  put("last.fits", GOOD);
  await tell(record("a.fits"), record("last.fits"));
  await until(() => endpoint.received.some(({ body }) => body.data.key === "last.fits"));
  expect(news()).toEqual(["file.validated a.fits fail", "file.validated last.fits pass"]);
  expect((await ask("api/verdict?key=a.fits")).status).toBe(200);
});

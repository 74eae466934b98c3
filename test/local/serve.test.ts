import { closeSync, openSync, readdirSync, renameSync, rmSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, serve } from "../support/command.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { SECRET, startEndpoint, until } from "../support/servers.ts";

test("uploads, overwrites, moves and deletions", async () => {
  const folder = folderWith({ "before.fits": GOOD });
  await serve(folder.root);
  const expected = {
    "before.fits": "pass",
    "new/deep/a b+%20é.fits": "pass",
    "empty.fits": "fail",
    "notes.txt": "unchecked",
  };
  for (const [key, bytes] of Object.entries({
    "new/deep/a b+%20é.fits": GOOD,
    "empty.fits": "",
    "notes.txt": "?",
    ".hidden.fits": GOOD,
    "a.fits.part": GOOD,
  }))
    folder.put(key, bytes);
  await until(() => Object.entries(expected).every(([key, status]) => folder.verdict(key).status === status));

  folder.put("before.fits", BAD);
  rmSync(folder.path("empty.fits"));
  renameSync(folder.path("new"), folder.path("moved"));
  await until(
    () =>
      folder.verdict("before.fits").status === "fail" &&
      folder.verdict("moved/deep/a b+%20é.fits").object.uri.includes("/moved/"),
  );
  rmSync(folder.path("notes.txt.verdict.json"));
  await until(() => folder.verdict("notes.txt"));
  const sidecars = readdirSync(folder.root).filter((name) => name.endsWith(".json"));
  expect(sidecars.sort()).toEqual(["before.fits.metadata.json", "before.fits.verdict.json", "notes.txt.verdict.json"]);
});

test("a slow copy is not judged by its first half", async () => {
  const folder = folderWith();
  const server = await serve(folder.root);
  const descriptor = openSync(folder.path("slow.fits"), "w");
  // Only Linux shows that a file is still open, so only there may the copy stall for longer than the quiet time.
  for (const [part, pause] of [
    [0, 400],
    [1, process.platform === "linux" ? 3000 : 400],
    [2, 0],
  ]) {
    writeSync(descriptor, GOOD.subarray(part * 1920, (part + 1) * 1920));
    await sleep(pause);
  }
  closeSync(descriptor);
  await until(() => server.stdout.includes("slow.fits"));
  expect(server.stdout.match(/^\w+(?= +slow.fits)/gm)).toEqual(["pass"]);
});

test("after kill -9 in a burst of 500 files, a restart gives each its verdict and leaves no temporary file", async () => {
  const folder = folderWith();
  const keys = Array.from({ length: 500 }, (_, n) => `${n % 7}/${n}.fits`);
  const first = await serve(folder.root);
  for (const key of keys) folder.put(key, GOOD);
  await until(() => first.stdout.includes("pass"));
  await first.kill();
  folder.put(`.headgate/tmp/${first.child.pid}-${crypto.randomUUID()}`, "half a verdict");
  await serve(folder.root);
  await until(() => keys.every((key) => folder.verdict(key).status === "pass" && folder.has(`${key}.metadata.json`)));
  expect(
    readdirSync(folder.root, { recursive: true }).filter(
      (path) => !/^\d$|\.fits(\.\w+\.json)?$|^\.headgate(\/tmp|\/reports.*|\/ruleset.json)?$/.test(path),
    ),
  ).toEqual([]);
});

test("an endpoint gets its own collection's webhook after a refusal and a kill -9, under the same id", async () => {
  let isUp = false;
  const endpoint = await startEndpoint(() => [isUp ? 200 : 503]);
  onTestFinished(endpoint.close);
  const team = (name) =>
    `  - { match: "${name}/**", notify: [{ url: "${endpoint.url}/${name}", secret: env:HOOK, allowPrivate: true }] }\n`;
  const folder = folderWith({
    "headgate.yml": `version: 1\ncollections:\n${team("eui")}${team("phi")}`,
    "bucket/eui/a.fits": BAD,
    "bucket/other.fits": BAD,
  });
  const start = () => serve(folder.path("bucket"), [], { cwd: folder.root, env: { HOOK: SECRET } });
  const first = await start();
  await until(() => endpoint.received.length > 0);
  await first.kill();
  isUp = true;
  await start();
  await until(() => readdirSync(folder.path("bucket/.headgate/webhooks/pending")).length === 0);
  expect(endpoint.received.length).toBeGreaterThan(1);
  expect(new Set(endpoint.received.map(({ path, headers }) => `${path.slice(1)} ${headers["webhook-id"]}`)).size).toBe(
    1,
  );
  const { text, headers, path } = endpoint.received.at(-1);
  expect([path, new Webhook(SECRET).verify(text, headers).data.key]).toEqual(["/eui", "eui/a.fits"]);
});

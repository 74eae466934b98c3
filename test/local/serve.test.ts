import { execFileSync, spawn } from "node:child_process";
import { closeSync, existsSync, openSync, readdirSync, readFileSync, renameSync, rmSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { COMMAND, folderWith, serve } from "../support/command.ts";
import { notified, SABOTAGE } from "../support/notified.ts";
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
      (path) => !/^\d$|\.fits(\.\w+\.json)?$|^\.headgate(\/tmp|\/reports.*|\/index.*)?$/.test(path),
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

test("a verdict that is damaged, lost or another's is neither shown nor announced, and is written again", async () => {
  const names = ["null", "cut", "other", "earlier", "lost", "bare"].map((name) => `A/${name}.fits`);
  const { folder, options, news, endpoint } = await notified({
    ...Object.fromEntries(names.map((key) => [key, GOOD])),
    "A/bad.fits": BAD,
  });
  const { url } = await serve(folder.path("A"), [], options);
  const textOf = (key) => readFileSync(folder.path(`${key}.verdict.json`), "utf8");
  const earlier = textOf("A/earlier.fits");
  folder.put("A/earlier.fits", BAD);
  await until(() => endpoint.received.length === 8);
  news();

  folder.put("A/null.fits.verdict.json", JSON.stringify({ ...folder.verdict("A/null.fits"), findings: [null] }));
  folder.put("A/cut.fits.verdict.json", textOf("A/cut.fits").slice(0, 100));
  folder.put("A/other.fits.verdict.json", textOf("A/bad.fits"));
  folder.put("A/earlier.fits.verdict.json", earlier);
  rmSync(folder.path("A/lost.fits.verdict.json"));
  rmSync(folder.path("A/bare.fits.metadata.json"));
  const shown = async (name) => (await (await fetch(`${url}api/verdict?key=${name}.fits`)).json()).status;
  const expected = { null: "pass", cut: "pass", other: "pass", earlier: "fail", lost: "pass" };
  await until(async () => {
    const statuses = await Promise.all(Object.keys(expected).map(shown));
    for (const [at, status] of Object.values(expected).entries()) expect(statuses[at] ?? status).toBe(status);
    return statuses.every(Boolean) && folder.has("A/bare.fits.metadata.json");
  });

  const { etag } = folder.verdict("A/bad.fits").object;
  execFileSync("chmod", ["-R", "g+w", folder.path("A")]);
  await until(() => folder.verdict("A/bad.fits").object.etag !== etag);
  folder.put("A/last.fits", GOOD);
  await until(async () => endpoint.received.length > 0 && (await (await fetch(`${url}api/files`)).json()).total === 8);
  expect(news()).toEqual(["file.validated last.fits pass"]);
});

test("a folder that is moved out takes its files off the page, and their sidecars out of long-names/", async () => {
  const folder = folderWith({ [`A/in/deep/${"n".repeat(250)}.fits`]: GOOD, "A/in/a.fits": GOOD, "A/b.fits": GOOD });
  const { url } = await serve(folder.path("A"));
  const longNames = () => readdirSync(folder.path("A/.headgate/long-names"));
  expect(longNames()).toHaveLength(2);
  renameSync(folder.path("A/in"), folder.path("out"));
  await until(async () => longNames().length === 0 && (await (await fetch(`${url}api/files`)).json()).total === 1);
});

test("a folder inside an archive is served with the keys of the whole", async () => {
  const { folder, options, sweep } = await notified({ "A/a.fits": GOOD, "A/strict/b.fits": GOOD }, [
    { match: "strict/**", name: "^b" },
  ]);
  await sweep("A");
  const { url } = await serve(folder.path("A/strict"), [], options);
  await fetch(`${url}api/files?key=c.fits`, { method: "PUT", body: GOOD });
  await until(() => folder.verdict("A/strict/c.fits").status === "fail");
  const { files } = await until(async () =>
    [await (await fetch(`${url}api/files`)).json()].find(({ total }) => total > 1),
  );
  expect(files.map(({ key }) => key)).toEqual(["strict/c.fits", "strict/b.fits"]);
});

test("it outlives a closed standard output and standard error", async () => {
  const folder = folderWith();
  const { child } = await serve(folder.root);
  for (const stream of [child.stdout, child.stderr]) stream.destroy();
  for (const key of ["a.fits", "b.fits"]) {
    // This makes it write a warning too.
    folder.put(`${key}.metadata.json`, "mine");
    folder.put(key, GOOD);
    await until(() => folder.verdict(key));
  }
  expect(child.exitCode).toBeNull();
});

test.runIf(existsSync("/dev/full"))("it outlives a full disk under its log", async () => {
  const folder = folderWith({ "a.fits": GOOD });
  const full = openSync("/dev/full", "w");
  const child = spawn(process.execPath, [COMMAND, "serve", "--dir", folder.root, "--port", "0"], {
    stdio: ["ignore", full, full],
  });
  onTestFinished(() => child.kill("SIGKILL") && closeSync(full));
  await until(() => folder.verdict("a.fits"));
  folder.put("b.fits", GOOD);
  await until(() => folder.verdict("b.fits"));
  expect(child.exitCode).toBeNull();
});

test("the stack behind an internal verdict is in the log", async () => {
  const folder = folderWith({ "A/a.fits": GOOD, "sabotage.cjs": SABOTAGE });
  const server = await serve(folder.path("A"), [], {
    env: { NODE_OPTIONS: `--require ${folder.path("sabotage.cjs")}` },
  });
  await until(() => /key: a\.fits.*sabotage\n.*lib\/formats\/fits\//s.test(server.stderr));
  expect(folder.verdict("A/a.fits").reason.code).toBe("internal");
});

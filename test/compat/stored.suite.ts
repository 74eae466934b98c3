// What a release stored opens whole. Run it with `npm run test:compat`.
import { readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Ajv } from "ajv";
import { Webhook } from "standardwebhooks";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { FolderStore } from "../../lib/local/folder-store.ts";
import { readState } from "../../lib/pipeline/state.ts";
import { cef, ENERGY, FLUX, NAME, TIME } from "../formats/cef/build.ts";
import { folderWith, headgate, serve } from "../support/command.ts";
import { startFakeAws } from "../support/fake-aws.ts";
import { memoryPipeline } from "../support/memory-pipeline.ts";
import { oneOfEach } from "../support/one-of-each.ts";
import { BAD, DOUBTFUL, GOOD, ROTTEN } from "../support/samples.ts";
import { awsEnvironment, SECRET, startEndpoint } from "../support/servers.ts";
import { built, RELEASES } from "./releases.ts";

const FILES = {
  "good.fits": GOOD,
  "good.fits.metadata.json": "A submitter's own, which is displaced.",
  "in/bad é.fits": BAD,
  "eased/bad.fits": BAD,
  "doubtful.fits": DOUBTFUL,
  "notes.txt": "Some notes.",
  "large/rotten.fits": ROTTEN,
  [`${"n".repeat(250)}.fits`]: GOOD,
  [`cef/${NAME}`]: cef({ variables: ['INCLUDE = "a.ceh"'] }),
};
const COUNT = Object.keys(FILES).length - 1;

function inFolder(folder) {
  const keys = () => readdirSync(folder.path("A"), { recursive: true }).filter((key) => key.endsWith(".json"));
  return {
    target: "A",
    put: (key, bytes) => folder.put(`A/${key}`, bytes),
    keys,
    text: (key) => readFileSync(folder.path(`A/${key}`), "utf8"),
  };
}

async function inBucket() {
  const aws = await startFakeAws();
  onTestFinished(aws.close);
  return {
    target: "s3://archive",
    env: awsEnvironment(aws.url),
    put: (key, bytes) => aws.put(`archive/${key}`, Buffer.from(bytes)),
    keys: () => [...aws.objects.keys()].map((path) => path.slice("archive/".length)),
    text: (key) => aws.objects.get(`archive/${key}`).file.toString(),
  };
}

describe.each(RELEASES)("$commit: $stored", ({ commit }) => {
  let release = "";
  beforeAll(() => {
    release = built(commit);
  }, 600_000);

  /** An archive that the release has swept while one endpoint was down and another was gone. */
  async function written(open) {
    let isUp = false;
    const endpoint = await startEndpoint(({ path }) => [isUp ? 204 : path === "/gone" ? 410 : 503]);
    onTestFinished(endpoint.close);
    const folder = folderWith();
    const hook = (path) => [{ url: endpoint.url + path, secret: "env:HOOK", allowPrivate: true }];
    const collections = [
      { match: "**", notify: hook("/all") },
      { match: "in/**", notify: hook("/gone") },
      { match: "large/**", depth: "header" },
    ];
    const setPolicy = (...more) =>
      folder.put(
        "headgate.yml",
        JSON.stringify({ version: 1, ignore: ["**/*.ceh"], collections: [...collections, ...more] }),
      );
    setPolicy();
    const archive = await open(folder);
    for (const [key, bytes] of Object.entries(FILES)) archive.put(key, bytes);
    const options = { cwd: folder.root, env: { HOOK: SECRET, ...archive.env } };
    const old = await headgate(["sweep", archive.target, "--depth", "deep"], {
      ...options,
      command: join(release, "dist/headgate.js"),
    });
    expect(old.lines).toMatchObject([{ checked: COUNT }]);

    const under = (prefix) => archive.keys().filter((key) => key.startsWith(`.headgate/${prefix}`));
    const letters = (box) => under(`webhooks/${box}/`).map((key) => JSON.parse(archive.text(key)));
    const [pending, dead] = [letters("pending"), letters("dead")];
    expect([pending.length, dead.length, under("retry/").length]).toEqual([COUNT, 1, 1]);
    await sleep(Math.max(...pending.map(({ notBefore }) => notBefore)) - Date.now() + 50);
    isUp = true;
    endpoint.received.length = 0;
    const arrived = () =>
      endpoint.received.splice(0).map(({ text, headers }) => {
        new Webhook(SECRET).verify(text, headers);
        return { id: headers["webhook-id"], body: text };
      });
    const run = (command, ...args) => headgate([command, archive.target, ...args], options);
    return { folder, archive, options, pending, dead, under, arrived, run, setPolicy };
  }
  const byId = (letters) => Object.fromEntries(letters.map(({ id, body }) => [id, body]));

  test.each([
    ["a folder", inFolder],
    ["a bucket", inBucket],
  ])("in %s, waiting webhooks arrive under their ids, and only a changed status is announced", async (_, open) => {
    const { archive, pending, dead, under, arrived, run, setPolicy } = await written(open);
    const textsOf = (keys) => Object.fromEntries(keys.map((key) => [key, archive.text(key)]));
    const lasting = textsOf([...under("reports/"), ...under("displaced/"), ...under("webhooks/d")]);
    const statuses = () =>
      archive
        .keys()
        .flatMap((key) => (key.endsWith(".verdict.json") ? `${key} ${JSON.parse(archive.text(key)).status}` : []))
        .sort();
    const before = statuses();

    setPolicy({ match: "eased/**", rules: { "fits.blank-float": "warning" } });
    expect(await run("sweep")).toMatchObject({ code: 0, lines: [{ listed: COUNT, changed: 1 }] });
    const letters = arrived();
    expect(byId(letters)).toMatchObject(byId(pending));
    expect(letters.filter(({ id }) => !byId(pending)[id]).map(({ body }) => JSON.parse(body))).toMatchObject([
      { type: "file.status_changed", data: { key: "eased/bad.fits", previousStatus: "fail", status: "warn" } },
    ]);
    expect(statuses()).toEqual(before.map((line) => line.replace(/^(eased\S+) fail/, "$1 warn")));
    expect([textsOf(Object.keys(lasting)), under("retry/"), under("webhooks/pending/")]).toEqual([lasting, [], []]);
    expect([(await run("sweep")).lines, arrived()]).toMatchObject([[{ checked: 0 }], []]);

    expect([(await run("replay")).code, byId(arrived())]).toEqual([0, byId(dead)]);
    // The file that had a reminder is still checked again when its header comes.
    archive.put("cef/a.ceh", [TIME, FLUX, ENERGY].join("\n"));
    expect((await run("sweep")).lines).toMatchObject([{ checked: 1, pass: 1 }]);
  });

  test("an archive that is moved as it is upgraded announces nothing, and keeps its deep fault through a rename", async () => {
    const { folder, options, pending, arrived } = await written(inFolder);
    renameSync(folder.path("A"), folder.path("B"));
    await headgate(["sweep", "B"], options);
    expect(byId(arrived())).toEqual(byId(pending));
    renameSync(folder.path("B/large/rotten.fits"), folder.path("B/large/renamed.fits"));
    expect((await headgate(["sweep", "B"], options)).lines).toMatchObject([{ checked: 1, fail: 1 }]);
  });

  test("the sidecars of every format are valid by today's schemas, are believed as they are, and are served", async () => {
    const files = await oneOfEach();
    const folder = folderWith(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])));
    await headgate(["sweep", folder.root], { command: join(release, "dist/headgate.js") });
    const ajv = new Ajv({ strictTuples: false, allowUnionTypes: true });
    for (const kind of ["verdict", "metadata"]) {
      const isValid = ajv.compile(JSON.parse(readFileSync(`schemas/${kind}.json`, "utf8")));
      for (const { name } of files) {
        expect(isValid(folder.json(`${name}.${kind}.json`)), name).toBe(true);
      }
    }
    const store = new FolderStore(folder.root, () => {});
    for (const { name } of files) {
      const { believed } = await readState(memoryPipeline(store), name);
      expect([believed?.verdict, believed?.metadata], name).toEqual([
        folder.verdict(name),
        folder.json(`${name}.metadata.json`),
      ]);
    }
    const { url } = await serve(folder.root);
    expect((await (await fetch(`${url}api/files`)).json()).total).toBe(files.length);
  });
});

import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, headgate, serve } from "../support/command.ts";
import { faultsOf, flipped, manifestOf, monthly, months, nameOf, under } from "../support/delivery.ts";
import { startFakeAws } from "../support/fake-aws.ts";
import { awsEnvironment, SECRET, startEndpoint, until } from "../support/servers.ts";

const GAP = { ...months(1, 2, 4), SHA256SUMS: manifestOf(months(1, 2, 4)) };
const policyOf = (collection) => JSON.stringify({ version: 1, collections: [{ match: "in/**", ...collection }] });
const summary = ({ lines }) => lines.map(({ object, status }) => `${object.uri.replace(/.*\/in\//, "in/")} ${status}`);
const LINES = [...[1, 2, 4].map((month) => `in/${nameOf(month)} pass`), "in/ fail"];

test("--dataset gives a set's line after its files, and counts it in the exit code", async () => {
  const folder = folderWith(under("in/", GAP));
  const run = await headgate(["check", "--dataset", "--format", "jsonl", folder.root]);
  expect([run.code, summary(run)]).toEqual([1, LINES]);
  expect(run.lines.at(-1)).toMatchObject({ kind: "dataset", findings: [{ rule: "dataset.time-gap" }] });
  expect(run.lines.some(({ fixity }) => fixity)).toBe(false);
  expect([folder.has("in/_dataset.verdict.json"), folder.has(".headgate")]).toEqual([false, false]);

  const { stdout } = await headgate(["check", "--dataset", "in"], { cwd: folder.root });
  expect(stdout).toMatch(/FAIL in\/ +\(1 error; a data set of 3 files\).*2001-03-01.*1 data set: 1 fail/s);
});

test("without it, no set is judged, and a manifest is a file like any other", async () => {
  const folder = folderWith(under("in/", GAP));
  const run = await headgate(["check", "--format", "jsonl", folder.root]);
  expect(summary(run).sort()).toEqual(["in/SHA256SUMS unchecked", ...LINES.slice(0, 3)]);
});

test("a policy's `dataset` does the same for the folders that it matches", async () => {
  const folder = folderWith({
    ...under("in/", GAP),
    ...under("other/", months(1, 3)),
    "headgate.yml": policyOf({ dataset: { time: "ordered" } }),
  });
  const run = await headgate(["check", "--format", "jsonl", "in", "other"], { cwd: folder.root });
  const sets = run.lines.filter(({ kind }) => kind === "dataset");
  expect([run.code, summary({ lines: sets })]).toEqual([0, ["in/ pass"]]);
});

test("a set on S3 is judged as in a folder", async () => {
  const aws = await startFakeAws();
  onTestFinished(aws.close);
  const files = { ...GAP, [nameOf(2)]: flipped(monthly(2)) };
  for (const [key, bytes] of Object.entries(under("archive/in/", files))) aws.put(key, Buffer.from(bytes));
  const args = ["check", "--dataset", "--format", "jsonl"];
  const [far, near] = [
    await headgate([...args, "s3://archive/in/"], { env: awsEnvironment(aws.url) }),
    await headgate([...args, folderWith(files).root]),
  ];
  expect([far.code, summary(far), far.lines.at(-1).findings]).toEqual([1, LINES, near.lines.at(-1).findings]);
  expect(faultsOf(far.lines.at(-1)).sort()).toEqual([`dataset.digest ${nameOf(2)}`, expect.stringMatching(/time-gap/)]);
});

test.each([
  [{ dataset: { quiet: "soon" } }, 'quiet must be a duration, such as 30s, 10m, 2h or 1d, not "soon".'],
  [{ dataset: { series: "{a}_{" } }, "series has a brace that is not closed"],
  [{ dataset: { time: "contigous" } }, "contiguous"],
  [{ dataset: {}, match: "in/*.nc" }, "End the glob in /** or /*."],
])("a policy with %j is refused", async (collection, message) => {
  const folder = folderWith({ ...under("in/", months(1)), "headgate.yml": policyOf(collection) });
  const { code, stderr } = await headgate(["check", "in"], { cwd: folder.root });
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("serve judges a delivery once it is quiet, shows it, and removes the verdict with the last file", async () => {
  const endpoint = await startEndpoint();
  onTestFinished(endpoint.close);
  const notify = [{ url: endpoint.url, secret: "env:HOOK", allowPrivate: true, events: ["dataset.validated"] }];
  const folder = folderWith({ "headgate.yml": policyOf({ dataset: { quiet: "1s" }, notify }) });
  const { url } = await serve(folder.root, ["--policy", "headgate.yml"], { cwd: folder.root, env: { HOOK: SECRET } });
  const files = { ...months(1, 2, 4, 5), "tas_200106.nc": monthly(5) };
  for (const [key, bytes] of Object.entries(under("in/<b>/", files))) folder.put(key, bytes);
  await until(() => endpoint.received.length > 0);
  expect(endpoint.received.map(({ body }) => body)).toMatchObject([
    { type: "dataset.validated", data: { key: "in/<b>/_dataset", status: "fail", files: { pass: 5 } } },
  ]);

  const page = (path) => fetch(url + path).then((reply) => reply.text());
  const query = `?folder=${encodeURIComponent("in/<b>/")}`;
  await until(async () => (await page("")).includes(`/dataset${query}`));
  const html = await page(`dataset${query}`);
  expect(html).toMatch(/in\/&lt;b&gt;\/.*dataset\.time-gap.*5 files, 1 gap, 1 overlap/s);
  expect([html.match(/class="gap fail"/g).length, html.match(/class="overlap fail"/g).length]).toEqual([1, 1]);
  expect(JSON.parse(await page(`api/dataset${query}`))).toEqual(folder.verdict("in/<b>/_dataset"));
  expect((await fetch(`${url}api/dataset?folder=../`)).status).toBe(404);
  expect((await fetch(`${url}file?key=${encodeURIComponent("in/<b>/_dataset")}`)).url).toBe(`${url}dataset${query}`);

  for (const name of Object.keys(files)) rmSync(folder.path(`in/<b>/${name}`));
  await until(() => !folder.has("in/<b>/_dataset.verdict.json"));
  expect(endpoint.received).toHaveLength(1);
});

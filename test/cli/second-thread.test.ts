import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { SecondThread } from "../../lib/cli/second-thread.ts";
import { sleep } from "../../lib/util/async.ts";
import { image } from "../formats/fits/build.ts";
import { folderWith, headgate } from "../support/command.ts";
import { BAD, DOUBTFUL, GOOD, ROTTEN } from "../support/samples.ts";

const LARGE = image({ NAXIS1: 1000, NAXIS2: 200 }, Buffer.alloc(400_000));
const HERE = { verdict: "checked here" };

/** Shares files with a thread, while this one is so slow that the other gets nearly all that it will take. */
async function shared({ skip }, files, onFirstHelp = () => {}) {
  const thread = SecondThread.start({ policy: undefined, profiles: [], depth: undefined, describe: false }, () => {});
  if (!thread) skip("This machine has too few cores.");
  onTestFinished(() => thread.close());
  const folder = folderWith({ ...files });
  const results = [];
  let hasHelped = false;
  await thread.share(
    files.map((_, n) => ({ key: `${n}.fits`, path: folder.path(`${n}`) })),
    () => sleep(hasHelped ? 0 : 200).then(() => HERE),
    ({ key }, { verdict }) => {
      results.push({ key, status: verdict.status });
      if (hasHelped || verdict === HERE.verdict) return;
      hasHelped = true;
      onFirstHelp(thread);
    },
  );
  expect(results.map(({ key }) => key)).toEqual(files.map((_, n) => `${n}.fits`));
  return results.map(({ status }) => status);
}

test("the second thread checks small files, and leaves large ones and those in gzip", async (context) => {
  const kinds = [GOOD, BAD, LARGE, gzipSync(GOOD)];
  const statuses = await shared(
    context,
    Array.from({ length: 300 }, (_, n) => kinds[n % 4]),
  );
  const byKind = kinds.map((_, kind) => [...new Set(statuses.filter((status, n) => status && n % 4 === kind))]);
  expect(byKind).toEqual([["pass"], ["fail"], [], []]);
});

test("if it ends early, every file is still delivered", async (context) => {
  expect(await shared(context, Array(1000).fill(GOOD), (thread) => thread.close())).toContain("pass");
});

test("a long list gives the lines that short ones do, in order and under the policy", async () => {
  const kinds = [GOOD, BAD, DOUBTFUL, ROTTEN, gzipSync(BAD), "not a known format"];
  const names = Array.from({ length: 2400 }, (_, n) => `${n % 5 ? "in" : "eased"}/${n}.dat`);
  const folder = folderWith({
    ...Object.fromEntries(names.map((name, n) => [name, n === 700 ? LARGE : kinds[n % kinds.length]])),
    "headgate.yml": 'version: 1\ncollections:\n  - match: "eased/**"\n    rules: { fits.blank-float: warning }\n',
  });
  async function lines(files) {
    const run = await headgate(["check", "--format", "jsonl", "--profile", "fits-wcs", ...files], { cwd: folder.root });
    return run.lines.map(({ checkedAt, ...verdict }) => verdict);
  }
  const apart = [];
  for (let at = 0; at < names.length; at += 800) apart.push(...(await lines(names.slice(at, at + 800))));
  expect(apart).toHaveLength(names.length);
  expect(await lines(names)).toEqual(apart);
});

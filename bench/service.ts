// Whether `serve` stays responsive under load.

import { execFile, spawn } from "node:child_process";
import { existsSync, linkSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { wordyTable } from "./files.ts";
import { GOOD, until } from "./from-tests.js";
import { atMost, COMMAND, type Row, type Setting, seconds } from "./measure.ts";

const shell = (line: string, cwd: string) => promisify(execFile)("sh", ["-ec", line], { cwd });

/** Gives the text at a path of the page. */
type Page = (path: string) => Promise<string>;

/** Runs `work` beside a `serve` of a folder, once that has swept it. */
export async function served<T>(folder: string, args: string[], work: (page: Page) => Promise<T>): Promise<T> {
  mkdirSync(folder, { recursive: true });
  const server = spawn(process.execPath, [COMMAND, "serve", "--dir", folder, "--port", "0", ...args], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  try {
    let output = "";
    server.stdout.on("data", (text) => {
      if (output.length < 10_000 || String(text).includes("Swept")) output += text;
    });
    await until(() => output.includes("Swept"), 600);
    const url = /http:\S+/.exec(output)?.[0];
    return await work(async (path) => (await fetch(`${url}${path}`)).text());
  } finally {
    server.kill();
  }
}

/** The seconds until the page lists `total` files, and the longest that it took to answer meanwhile. */
async function watched(page: Page, total: number) {
  const started = performance.now();
  let slowest = 0;
  for (let text = ""; !text.includes(`The archive: ${total.toLocaleString("en")} file`); await sleep(50)) {
    const asked = performance.now();
    text = await page("");
    slowest = Math.max(slowest, performance.now() - asked);
  }
  return { all: (performance.now() - started) / 1000, slowest: slowest / 1000 };
}

function burst(work: string, count: number) {
  const source = join(work, `source-${count}`);
  mkdirSync(source);
  for (let n = 0; n < count; n++) writeFileSync(join(source, `${n}.fits`), GOOD);
  return served(join(work, `burst-${count}`), [], async (page) => {
    const [{ all, slowest }] = await Promise.all([
      watched(page, count),
      shell(`cp -r source-${count} burst-${count}/in`, work),
    ]);
    const what = `The page's slowest answer during a burst of ${count.toLocaleString("en")} files`;
    return atMost(what, slowest, 1, " s", `${seconds(all)} for all`);
  });
}

function besideDeepChecks(work: string) {
  const [folder, policy] = [join(work, "deep"), join(work, "deep.yml")];
  writeFileSync(policy, "version: 1\ncollections: [{ match: '**', depth: deep }]");
  const large = wordyTable(join(work, "large.fits"), 500);
  return served(folder, ["--policy", policy], async () => {
    for (let n = 0; n < 8; n++) linkSync(large, join(folder, `${n}.fits`));
    await sleep(2500);
    const started = performance.now();
    writeFileSync(join(folder, "small.fits"), GOOD);
    await until(() => existsSync(join(folder, "small.fits.verdict.json")));
    const ended = readdirSync(folder).filter((name) => /^\d.*verdict/.test(name)).length;
    const what = "A small file's verdict beside eight deep checks, with its 1.7 s of quiet";
    return atMost(what, (performance.now() - started) / 1000, 4, " s", `${ended} of the eight had ended`);
  });
}

async function removal(work: string, count: number) {
  const folder = join(work, `removal-${count}`);
  for (let n = 0; n < count; n++) {
    mkdirSync(join(folder, `in/${n}`), { recursive: true });
    writeFileSync(join(folder, `in/${n}/a.txt`), "");
  }
  return served(folder, [], async (page) => (await Promise.all([watched(page, 0), shell("rm -r in", folder)]))[0].all);
}

export async function* service({ work }: Setting): AsyncGenerator<Row> {
  yield await burst(work, 5000);
  yield await besideDeepChecks(work);
  const [few, many] = [await removal(work, 2000), await removal(work, 20_000)];
  yield atMost(
    "Ten times 2,000 folders removed, until the page shows it",
    many / few,
    11,
    "×",
    `${seconds(many)} against ${seconds(few)}`,
  );
  yield await burst(work, 100_000);
}

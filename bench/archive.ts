import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BAD, built, GOOD, RELEASES } from "./from-tests.js";
import { against, atMost, COMMAND, median, node, observed, type Row, run, type Setting, seconds } from "./measure.ts";
import { served } from "./service.ts";

const [FOLDERS, IN_EACH] = [100, 1000];

function filled(root: string) {
  for (let folder = 0; folder < FOLDERS; folder++) {
    mkdirSync(join(root, `${folder}`));
    for (let n = 0; n < IN_EACH; n++) writeFileSync(join(root, `${folder}/${n}.fits`), n % 10 === 0 ? BAD : GOOD);
  }
  return root;
}

export async function* archive({ work }: Setting): AsyncGenerator<Row> {
  filled(work);
  for (const which of ["the first", "a second"]) {
    const {
      megabytes,
      seconds: time,
      first: totals,
    } = await observed<{ checked: number }>(node(COMMAND, "sweep", work));
    yield atMost(
      `Peak memory: ${which} sweep of a folder of 100,000 files`,
      megabytes,
      256,
      " MB",
      `${seconds(time)}, ${totals.checked.toLocaleString("en")} checked`,
    );
  }

  for (const format of ["text", "csv", "junit"]) {
    const report = node(COMMAND, "report", work, "--format", format);
    const what = `\`report --format ${format}\` on those files`;
    yield await against(`${what}, against an idle sweep`, report, node(COMMAND, "sweep", work), 2, 3);
    yield atMost(`Peak memory: ${what}`, (await observed(report)).megabytes, 256, " MB");
  }

  yield await againstFirstRelease(work);

  yield await served(work, [], async (page) => {
    const times: number[] = [];
    for (let n = 0; n < 21; n++) {
      const started = performance.now();
      await page(`files?status=fail&rule=fits.blank-float&name=${n}`);
      times.push(performance.now() - started);
    }
    return atMost("A filtered list on the page, with 100,000 files", median(times), 100, " ms");
  });
}

/** The first release judged from the listing alone. It gets its own copy of the files, and its own sidecars. */
async function againstFirstRelease(work: string) {
  const copy = filled(mkdtempSync(`${work}-`));
  try {
    const theirs = node(join(built(RELEASES[0].commit), "dist/headgate.js"), "sweep", copy);
    await run(theirs);
    const what = "A sweep of 100,000 current files, against the release that kept no index";
    return await against(what, node(COMMAND, "sweep", work), theirs, 1.5, 5);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

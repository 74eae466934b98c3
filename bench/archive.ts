import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { built, RELEASES } from "../test/compat/releases.ts";
import { BAD, GOOD } from "../test/support/samples.ts";
import { against, atMost, COMMAND, node, observed, run, seconds } from "./measure.ts";
import { served } from "./service.ts";

const [FOLDERS, IN_EACH] = [100, 1000];

function filled(root) {
  for (let folder = 0; folder < FOLDERS; folder++) {
    mkdirSync(join(root, `${folder}`));
    for (let n = 0; n < IN_EACH; n++) writeFileSync(join(root, `${folder}/${n}.fits`), n % 10 === 0 ? BAD : GOOD);
  }
  return root;
}

export async function* archive({ work }) {
  filled(work);
  for (const which of ["the first", "a second"]) {
    const {
      megabytes,
      seconds: time,
      verdicts: [totals],
    } = await observed(node(COMMAND, "sweep", work));
    yield atMost(
      `Peak memory: ${which} sweep of a folder of 100,000 files`,
      megabytes,
      256,
      " MB",
      `${seconds(time)}, ${totals.checked.toLocaleString("en")} checked`,
    );
  }

  yield await againstFirstRelease(work);

  yield await served(work, [], async (page) => {
    const times = [];
    for (let n = 0; n < 21; n++) {
      const started = performance.now();
      await page(`files?status=fail&rule=fits.blank-float&name=${n}`);
      times.push(performance.now() - started);
    }
    return atMost(
      "A filtered list on the page, with 100,000 files",
      times.sort((one, other) => one - other)[10],
      100,
      " ms",
    );
  });
}

/** The first release judged from the listing alone. It gets its own copy of the files, and its own sidecars. */
async function againstFirstRelease(work) {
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

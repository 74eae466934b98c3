import { spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BAD, GOOD } from "../test/support/samples.ts";
import { until } from "../test/support/servers.ts";
import { atMost, COMMAND, node, observed, seconds } from "./measure.ts";

const [FOLDERS, IN_EACH] = [100, 1000];

export async function* archive({ work }) {
  for (let folder = 0; folder < FOLDERS; folder++) {
    mkdirSync(join(work, `${folder}`));
    for (let n = 0; n < IN_EACH; n++) writeFileSync(join(work, `${folder}/${n}.fits`), n % 10 === 0 ? BAD : GOOD);
  }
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

  const server = spawn(process.execPath, [COMMAND, "serve", "--dir", work, "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    let output = "";
    server.stdout.on("data", (text) => {
      output += text;
    });
    const url = await until(() => /http:\S+/.exec(output)?.[0]);
    const page = async (path) => (await fetch(url + path)).text();
    await until(async () => output.includes("Swept") && (await page("api/files")).includes('"total":100000'), 600);
    const times = [];
    for (let n = 0; n < 21; n++) {
      const started = performance.now();
      await page(`files?status=fail&rule=fits.blank-float&name=${n}`);
      times.push(performance.now() - started);
    }
    yield atMost(
      "A filtered list on the page, with 100,000 files",
      times.sort((one, other) => one - other)[10],
      100,
      " ms",
    );
  } finally {
    server.kill();
  }
}

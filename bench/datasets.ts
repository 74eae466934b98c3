import { createHash, randomBytes } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Verdict } from "../lib/engine/schemas.ts";
import { repeated, summedImage, written } from "./files.ts";
import { classicLayout, monthly, sketch } from "./from-tests.js";
import {
  against,
  atMost,
  COMMAND,
  type Command,
  check,
  node,
  observed,
  type Row,
  type Setting,
  seconds,
} from "./measure.ts";

const FILES = 100_000;

function largeClassic(path: string): string {
  const { header, size } = classicLayout(sketch("time = 250; cell = 1000000; int counts(time, cell)"), 2);
  return written(path, repeated(header, randomBytes(1e6), (size - header.length) / 1e6));
}

/** A deep sweep takes a digest, and `check` takes none. */
export async function* fixity({ work }: Setting): AsyncGenerator<Row> {
  const kinds = { "FITS with checksums": (path: string) => summedImage(path, 1000), "classic netCDF": largeClassic };
  for (const [index, [kind, make]] of Object.entries(kinds).entries()) {
    const folder = join(work, `${index}`);
    mkdirSync(folder);
    const file = make(join(folder, "large"));
    const sweep = node(COMMAND, "sweep", "--all", "--depth", "deep", folder);
    await observed(sweep);
    if (!JSON.parse(readFileSync(`${file}.verdict.json`, "utf8")).fixity) throw new Error("No digest was taken.");
    const both: Command = ["sh", "-c", 'sha256sum "$0" && "$@"', file, ...check("deep", file)];
    yield await against(`A deep sweep of 1 GB of ${kind}, against sha256sum and then a deep check`, sweep, both, 1, 3);
  }
}

/** One series of monthly netCDF files with a month lost, and its manifest. */
export async function* datasets({ work }: Setting): AsyncGenerator<Row> {
  const [archive, lines]: [string, string[]] = [join(work, "archive"), []];
  mkdirSync(archive);
  for (let month = 1; month <= FILES + 1; month++) {
    if (month === FILES / 2) continue;
    const [name, bytes] = [`tas_${String(month).padStart(6, "0")}.nc`, monthly(month)];
    writeFileSync(join(archive, name), bytes);
    lines.push(`${createHash("sha256").update(bytes).digest("hex")}  ${name}\n`);
  }
  writeFileSync(join(archive, "SHA256SUMS"), lines.join(""));
  const policy = written(join(work, "policy.yml"), ['{ version: 1, collections: [{ match: "**", dataset: {} }] }']);
  const occasions = {
    "with the first check of each": () => {},
    "again, after one more upload": () => writeFileSync(join(archive, "tas_200000.nc"), monthly(FILES + 2)),
  };
  for (const [occasion, change] of Object.entries(occasions)) {
    change();
    const { megabytes, seconds: time } = await observed(node(COMMAND, "sweep", "--policy", policy, archive));
    const { findings }: Verdict = JSON.parse(readFileSync(join(archive, "_dataset.verdict.json"), "utf8"));
    if (findings[0]?.rule !== "dataset.time-gap") throw new Error("The lost month was not found.");
    yield atMost(
      `Peak memory: a set of 100,000 files and their manifest, ${occasion}`,
      megabytes,
      256,
      " MB",
      seconds(time),
    );
  }
}

import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { copies, isSmall, realFiles, summedImage, written } from "./files.ts";
import { awsEnvironment, GOOD, image, seeded, sparse, startFakeAws } from "./from-tests.js";
import {
  against,
  atLeast,
  atMost,
  type Command,
  check,
  medians,
  node,
  observed,
  type Row,
  run,
  type Setting,
  seconds,
} from "./measure.ts";

const smallFits = (corpus: string) =>
  realFiles(corpus, "fits").filter((path) => path.endsWith(".fits") && isSmall(path));

export async function* manyFiles({ work, corpus }: Setting): AsyncGenerator<Row> {
  const sources = smallFits(corpus);
  const files = copies(join(work, "small"), sources, 2000);
  await observed(check("deep", ...files));
  yield against(
    `2,000 small FITS files (copies of ${sources.length} real ones), deep, against one fitsverify`,
    check("deep", ...files),
    ["fitsverify", ...files],
    3,
    7,
  );
  const more = join(work, "more");
  copies(more, sources, 20_000);
  yield against(
    "20,000 of them, likewise",
    check("deep", more),
    ["sh", "-c", 'cd "$1" && fitsverify *', "sh", more],
    1.5,
    3,
  );
}

export async function* start({ work }: Setting): AsyncGenerator<Row> {
  yield against(
    "One small file, start to exit, against a bare node",
    check("auto", written(join(work, "a.fits"), [GOOD])),
    node("-e", ""),
    2.5,
    31,
  );
}

export async function* checksums({ work }: Setting): AsyncGenerator<Row> {
  const file = summedImage(join(work, "summed.fits"), 1000);
  if ((await observed(check("deep", file))).first.status !== "pass") throw new Error("The checksums do not match.");
  yield against("1 GB FITS with checksums, deep, against fitsverify", check("deep", file), ["fitsverify", file], 1, 5);
}

export async function* tiles({ work }: Setting): AsyncGenerator<Row> {
  const [side, random] = [8000, seeded(1)];
  const pixels = Int16Array.from({ length: side ** 2 }, () => 1000 + random(100));
  const plain = image({ BITPIX: 16, NAXIS1: side, NAXIS2: side }, Buffer.from(pixels.buffer).swap16());
  const file = written(join(work, "noise.fits"), [plain]);
  await run(["fpack", file]);
  if ((await observed(check("deep", `${file}.fz`))).first.status !== "pass") throw new Error("The tiles do not pass.");
  yield against(
    "128 MB of pixels in Rice tiles, deep, against funpack",
    check("deep", `${file}.fz`),
    ["funpack", "-S", `${file}.fz`],
    1.5,
    5,
  );
}

export async function* cf({ work, corpus }: Setting): AsyncGenerator<Row> {
  const sources = realFiles(corpus, "cf");
  const files = copies(join(work, "cf"), sources, 500);
  await observed(check("auto", ...files));
  const each: Command = ["sh", "-c", 'for file; do ncdump -h "$file"; done', "sh", ...files];
  yield against(
    `500 CF files (copies of ${sources.length} real ones), against ncdump -h on each`,
    check("auto", ...files),
    each,
    0.5,
    3,
  );
}

export async function* store({ work, corpus }: Setting): AsyncGenerator<Row> {
  const [near, far] = [await startFakeAws(), await startFakeAws({ latency: 30 })];
  const header = image({ BITPIX: -32, NAXIS1: 32_768, NAXIS2: 32_768 }, Buffer.alloc(0));
  near.put("archive/large.fits", sparse(2880 * Math.ceil(2 ** 32 / 2880 + 1), [[0, header]]));
  const [ours, options] = [check("header", "s3://archive/large.fits"), { env: awsEnvironment(near.url) }];
  await observed(ours, options);
  const download: Command = [
    "sh",
    "-c",
    'curl -s --noproxy "*" -o "$2" "$1" && fitsverify "$2"; rm "$2"',
    "sh",
    `${near.url}/archive/large.fits`,
    join(work, "large.fits"),
  ];
  const [own, peer] = await medians([ours, download], 3, options);
  yield atLeast(
    "4 GiB FITS in S3 on loopback, header depth: faster than a download and fitsverify by",
    peer / own,
    10,
    "×",
    `${seconds(own)} against ${seconds(peer)}`,
  );

  const sources = smallFits(corpus);
  for (let n = 0; n < 2000; n++) {
    const source = sources[n % sources.length] as string;
    far.put(`archive/in/${n}-${basename(source)}`, readFileSync(source));
  }
  const [prefix, farOptions] = [check("auto", "s3://archive/in/"), { env: awsEnvironment(far.url) }];
  await observed(prefix, farOptions);
  const [time] = await medians([prefix], 3, farOptions);
  yield atLeast("2,000 small files in S3 with 30 ms of latency, one command", 2000 / time, 200, " a second");
  await Promise.all([near.close(), far.close()]);
}

export async function* bundles(): AsyncGenerator<Row> {
  await run(node("--import", "tsx", "scripts/package.ts", "--bundles-only"));
  const folders = readdirSync("build/functions").map((name) => join("build/functions", name));
  const env = { ...awsEnvironment("http://127.0.0.1:9"), BUCKET: "archive" };
  const [bare, ...loads] = await medians(
    [node("-e", ""), ...folders.map((folder) => node(join(folder, "index.js")))],
    5,
    { env },
  );
  const slowest = Math.max(...loads);
  yield atMost(
    `Loading a function's bundle, against a bare node (the slowest: ${basename(folders[loads.indexOf(slowest)] ?? "")})`,
    slowest / bare,
    4,
    "×",
    `${seconds(slowest)} against ${seconds(bare)}`,
  );
  for (const [holdsHdf5, most] of [
    [false, 1.5],
    [true, 8],
  ] as const) {
    const own = folders.filter((folder) => readdirSync(folder).includes("hdf5.worker.js") === holdsHdf5);
    const sizes = own.map((folder) =>
      readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0),
    );
    yield atMost(`The largest bundle ${holdsHdf5 ? "with" : "without"} HDF5`, Math.max(...sizes) / 1e6, most, " MB");
  }
  rmSync("build/functions", { recursive: true });
}

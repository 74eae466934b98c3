import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { realFiles, written } from "./files.ts";
import { awsEnvironment, cdf, cdf2, imageExtension, primary, seeded, startFakeAws } from "./from-tests.js";
import {
  against,
  atMost,
  type Command,
  check,
  medians,
  observed,
  type Row,
  run,
  type Setting,
  seconds,
} from "./measure.ts";

const LATENCY_MS = 250;
const python = (...args: string[]): Command => [
  process.env.PYTHON ?? "python3",
  fileURLToPath(new URL("netcdf-files.py", import.meta.url)),
  ...args,
];

/** The round trips that one command waits for: the time that a store's latency adds, divided by that latency. */
async function cost(files: ReadonlyMap<string, Buffer>, depth: string) {
  const [near, far] = [await startFakeAws(), await startFakeAws({ latency: LATENCY_MS })];
  for (const [name, file] of files) for (const aws of [near, far]) aws.put(`archive/${name}`, file);
  const command = check(depth, ...[...files.keys()].map((name) => `s3://archive/${name}`));
  await observed(command, { env: awsEnvironment(near.url) });
  const bytes = near.sent;
  const [quick] = await medians([command], 3, { env: awsEnvironment(near.url) });
  const [slow] = await medians([command], 3, { env: awsEnvironment(far.url) });
  await Promise.all([near.close(), far.close()]);
  return { trips: (1000 * (slow - quick)) / LATENCY_MS, bytes };
}

async function tripsOf(
  work: string,
  name: string,
  file: Buffer,
  depth: string,
  most: number,
  mostBytes = Infinity,
): Promise<Row> {
  const { trips, bytes } = await cost(new Map([[name, file]]), depth);
  const detail = `${Math.round(bytes / 1e6)} MB read of ${Math.round(file.length / 1e6)}`;
  const row = atMost(`Round trips: ${work}`, Math.round(trips), most, "", detail);
  if (mostBytes === Infinity) return row;
  return {
    ...row,
    target: `${row.target}, and ${Math.round(mostBytes / 1e6)} MB`,
    isMet: row.isMet && bytes <= mostBytes,
  };
}

/** `observed` throws if a check was not completed. */
async function judged(work: string, command: Command, env?: Record<string, string>): Promise<Row> {
  const { seconds: time, megabytes } = await observed(command, { env });
  const detail = `${seconds(time)}, ${Math.round(megabytes)} MB`;
  return { work, figure: "judged", detail, target: "judged", isMet: true };
}

function* unlikeHdus(count: number): Generator<Buffer> {
  const random = seeded(1);
  yield primary();
  for (let n = 0; n < count; n++) {
    const length = 1000 + random(289_000);
    yield imageExtension({ BITPIX: 8, NAXIS1: length, NAXIS2: 1, EXTNAME: `E${n}` }, Buffer.alloc(length));
  }
}

export async function* largeFiles({ work, corpus }: Setting): AsyncGenerator<Row> {
  const { stderr } = await run(python("make", work), { keep: true });
  if (stderr)
    throw new Error(
      `Install netCDF4 for Python (on Debian, python3-netcdf4), or name its Python in PYTHON.\n${stderr}`,
    );
  const made = (name: string) => readFileSync(join(work, name));

  yield tripsOf("classic netCDF, deep", "a.nc", made("classic.nc"), "deep", 20);
  yield tripsOf("netCDF-4, deep", "a.nc", made("plain.nc"), "deep", 20);
  for (const [kind, file] of [
    ["plain", made("steps.nc")],
    ["deflated", made("steps-deflated.nc")],
  ] as const)
    yield tripsOf(
      `netCDF-4 with 20 variables written step by step, ${kind}, deep`,
      "a.nc",
      file,
      "deep",
      20,
      1.25 * file.length,
    );
  const records = Array(2000).fill(Array(10_300).fill(1));
  const blocks = records.map((_, at) => [at, at]);
  const variables = { v: { type: "REAL8", dimensions: [10_300], records, blocks } };
  yield tripsOf("CDF in 2,000 blocks, deep", "a.cdf", cdf({ variables }), "deep", 20);
  for (const [what, name] of [
    ["400 variables", "variables.nc"],
    ["200 groups", "groups.nc"],
  ] as const)
    yield tripsOf(
      `netCDF-4 with ${what} defined between writes, header`,
      "a.nc",
      made(name),
      "header",
      15,
      64 * 2 ** 20,
    );
  yield tripsOf("FITS with 500 unlike HDUs, header", "a.fits", Buffer.concat([...unlikeHdus(500)]), "header", 40);

  const real = realFiles(corpus, "cf").filter((path) => readFileSync(path).toString("latin1", 1, 4) === "HDF");
  const hundred = Array.from({ length: 100 }, (_, n) => real[n % real.length] as string);
  const { trips } = await cost(
    new Map(hundred.map((path, n) => [`${n}-${basename(path)}`, readFileSync(path)])),
    "header",
  );
  yield atMost(
    `Round trips: 100 netCDF-4 files (copies of ${real.length} real ones) in one command, header`,
    Math.round(trips),
    30,
    "",
  );

  const many = written(join(work, "many.fits"), unlikeHdus(1500));
  yield judged("A local FITS file with 1,500 unlike HDUs", check("header", many));

  const [far, steps] = [await startFakeAws({ latency: LATENCY_MS }), made("steps-deflated.nc")];
  for (let n = 0; n < 32; n++) far.put(`archive/in/${n}.nc`, steps);
  const what = "32 of the deflated netCDF-4 files written step by step, deep, in one command";
  yield await judged(what, check("deep", "s3://archive/in/"), awsEnvironment(far.url));
  await far.close();

  const deflated = join(work, "deflated.nc");
  yield against(
    "400 MB of deflated netCDF-4, deep, against netCDF4-python reading it",
    check("deep", deflated),
    python("read", deflated),
    1,
    5,
  );
  const wordy = written(join(work, "wordy.nc"), [
    cdf2("n = 1", ...Array.from({ length: 24 }, (_, n) => `/ a${n}="${"x".repeat(2 ** 20)}"`)),
  ]);
  yield atMost(
    "Peak memory: a classic header with 24 MiB of text",
    (await observed(check("deep", wordy))).megabytes,
    400,
    " MB",
  );
}

// Files that are just inside one limit of docs/limits.md, which is where a check holds the most.
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Verdict } from "../lib/engine/schemas.ts";
import { written } from "./files.ts";
import {
  ames,
  binaryTable,
  cdf,
  cdf2,
  cef,
  compressed,
  df,
  dfObject,
  fits,
  icartt,
  icebridge,
  idfits,
  lvo,
  netcdf4,
  numeric,
  primary,
  TIME,
  tiledImage,
  xas,
} from "./from-tests.js";
import { manyCards, manyHdus, manyVariables, times } from "./growth.ts";
import { atMost, COMMAND, node, observed, type Row, type Setting } from "./measure.ts";

const MiB = 2 ** 20;
/** Half of what serverless.yml gives a format's function. */
const MOST_MEGABYTES = 512;

const named = <T>(count: number, make: (n: number) => T) => Object.fromEntries(times(count, (n) => [`K${n}`, make(n)]));
const lines = (count: number, make: (n: number) => string) => times(count, make).join("\n");
const comments = times(49_000, (n) => `Remark ${n}`.padEnd(80, "."));
const audit = Array(199_000).fill([10, 1, 0, 33_000, 0]);
const attributes = (variables: number, each: number) =>
  `n = 1\n${lines(variables, (n) => `float v${n}(n) ${times(each, (k) => `a${k}="text ${n}"`).join(" ")}`)}`;
const wideTable = (columns: number) =>
  binaryTable(
    named(columns, () => "B"),
    { rows: [] },
  );

function heapCells(count: number): Buffer {
  const cell = Buffer.from([0, 0, 0, 1, 0, 0, 0, 0]);
  const header = binaryTable({ NAME: "1PA" }, { rows: [], keywords: { NAXIS2: count, PCOUNT: 2880 } });
  return fits(primary(), header, Buffer.alloc(8 * count, cell), Buffer.alloc(2880, "a"));
}

const FILES: [what: string, name: string, make: () => Buffer | string | Promise<Buffer>][] = [
  ["FITS, cards", "a.fits", () => manyCards(199_000)],
  ["FITS, HDUs", "a.fits", () => manyHdus(19_900)],
  ["FITS, columns", "a.fits", () => fits(primary(), ...Array(99).fill(wideTable(999)))],
  ["FITS, a row", "a.fits", () => fits(primary(), binaryTable({ A: `${16 * MiB}A` }, { rows: [["a"]] }))],
  ["FITS, variable-length cells", "a.fits", () => heapCells(360 * 5550)],
  [
    "FITS, a tile",
    "a.fits",
    () =>
      tiledImage([gzipSync(Buffer.alloc(64 * MiB), { level: 0 })], {
        ZCMPTYPE: "GZIP_2",
        ZBITPIX: 32,
        ZNAXIS1: 16 * MiB,
        ZNAXIS2: 1,
        ZTILE1: 16 * MiB,
        DATAMAX: 1,
      }),
  ],
  ["netCDF, a header of text", "a.nc", () => cdf2("n = 1", ...times(31, (n) => `/ a${n}="${"x".repeat(MiB)}"`))],
  ["netCDF, variables", "a.nc", () => manyVariables(19_900)],
  ["netCDF, dimensions", "a.nc", () => cdf2(lines(49_900, (n) => `d${n} = 1`))],
  ["netCDF, attributes", "a.nc", () => cdf2(attributes(14_900, 10))],
  ["netCDF, numbers in attributes", "a.nc", () => cdf2(lines(1990, (n) => `/ a${n}=${Array(1000).fill(0.5)}`))],
  [
    "netCDF, dimensions of all variables",
    "a.nc",
    () =>
      cdf2(
        "n = 1",
        lines(990, (n) => `float v${n}(${"n ".repeat(1000)})`),
      ),
  ],
  [
    "netCDF, values held",
    "a.nc",
    () => cdf2('/ Conventions="CF-1.8"; time = 4900000; double time(time) units="days since 2000-1-1" : 1 2'),
  ],
  ["netCDF-4, variables", "a.nc", () => netcdf4(attributes(19_900, 1))],
  ["netCDF-4, attributes", "a.nc", () => netcdf4(attributes(1470, 100))],
  ["netCDF-4, groups", "a.nc", () => netcdf4(lines(9900, (n) => `/g${n}/ title="x"`))],
  [
    "netCDF-4, a chunk",
    "a.nc",
    () =>
      netcdf4(`/ Conventions="CF-1.8"; t = 3; n = ${15 * MiB}; float v(t, n) actual_range=0f,0f`, {
        storage: { v: { chunks: [1, 15 * MiB], compression: 1 } },
      }),
  ],
  ["CDF, variables", "a.cdf", () => cdf({ variables: named(19_900, () => ({ type: "INT4", records: [1] })) })],
  ["CDF, attribute entries", "a.cdf", () => cdf({ globals: named(4900, () => Array(30).fill("x".repeat(110))) })],
  [
    "CDF, index entries",
    "a.cdf",
    () => {
      const records = Array(299_000).fill(1);
      return cdf({ variables: { v: { type: "INT4", records, blocks: records.map((_, at) => [at, at]) } } });
    },
  ],
  [
    "CDF, compressed as a whole",
    "a.cdf",
    () => compressed(Buffer.concat([cdf({ variables: { v: { type: "INT4" } } }), Buffer.alloc(255 * MiB)]), 5),
  ],
  ["CEF, a header", "a.cef", () => cef({ variables: [TIME, ...times(9900, (n) => numeric(`v${n}`))], data: [] })],
  [
    "CEF, a line",
    "a.cef",
    () =>
      cef({
        variables: [TIME, numeric("v", "SIZES = 2000000")],
        data: [`2005-06-10T00:00:00Z${",1".repeat(2e6)} $`],
      }),
  ],
  ["NASA Ames, a header", "a.na", () => ames(1001, { comments })],
  ["ICARTT, a header", "a.ict", () => icartt({ variables: times(49_000, (n) => `V${n}, ppbv`), data: [] })],
  [
    "IceBridge, columns",
    "IRMCR2_20120508_04.csv",
    () => icebridge({ names: times(49_900, (n) => `C${n}`).join(), rows: [Array(49_900).fill(1).join()] }),
  ],
  ["IDFITS, records", "1098.HEA", () => idfits(named(49_900, (n) => n)).file],
  ["SFDU, labels", "a.sfdu", () => lvo("CCSD1Z000001", lvo("NSSD1I000001", "ab").repeat(199_000))],
  ["XAS, keywords", "a.xas", () => xas(named(99_000, () => "x".repeat(150)))],
  ["DF, metadata integers", "a.df", () => df(dfObject({ counts: { NAUDIT: 199_000 }, audit }))],
];

export async function* limits({ work }: Setting): AsyncGenerator<Row> {
  // A line of 50,000 names is longer than what is looked at to recognise a format.
  const collections = [
    { match: "**", depth: "deep" },
    { match: "*.csv", require: ["icebridge"] },
  ];
  const policy = written(join(work, "deep.yml"), [JSON.stringify({ version: 1, collections })]);
  for (const [what, name, make] of FILES) {
    const folder = join(work, "archive");
    mkdirSync(folder);
    const path = written(join(folder, name), [await make()]);
    const { megabytes } = await observed(node(COMMAND, "sweep", folder, "--policy", policy));
    const { status, reason }: Verdict = JSON.parse(readFileSync(`${path}.verdict.json`, "utf8"));
    if (reason) throw new Error(`${what}: ${reason.message}`);
    yield atMost(`Peak memory of a sweep at a limit: ${what}`, megabytes, MOST_MEGABYTES, " MB", status);
    rmSync(folder, { recursive: true });
  }
}

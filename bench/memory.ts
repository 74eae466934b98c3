import { createReadStream, createWriteStream, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { summedImage, wordyTable, written } from "./files.ts";
import { cdf, classicLayout, compressed, GRID, netcdf4, sketch } from "./from-tests.js";
import { manyCards, manyHdus, manyVariables } from "./growth.ts";
import { atMost, check, observed, type Row, type Setting, seconds } from "./measure.ts";

const RANGED = "wind actual_range=0f,0f";

async function gzipped(path: string) {
  await pipeline(
    createReadStream(summedImage(`${path}.plain`, 500)),
    createGzip({ level: 1 }),
    createWriteStream(path),
  );
  rmSync(`${path}.plain`);
}

function classic(path: string) {
  const { header, size } = classicLayout(sketch(`${GRID}; ${RANGED}; time = 500*; lat = 720; lon = 1440`), 2);
  truncateSync(written(path, [header]), size);
}

async function deflatedHdf5(path: string) {
  const storage = { wind: { chunks: [1, 720, 1440], compression: 1 } };
  written(path, [await netcdf4(`${GRID}; ${RANGED}; time = 100*; lat = 720; lon = 1440`, { storage })]);
}

function compressedCdf(path: string) {
  const plain = cdf({ variables: { counts: { type: "INT4", records: [1, 2, 3] } } });
  written(path, [compressed(Buffer.concat([plain, Buffer.alloc(200e6)]), 5)]);
}

const FILES: [what: string, most: number, make: (path: string) => unknown][] = [
  ["2 GB FITS image with checksums", 256, (path) => summedImage(path, 2000)],
  ["1 GB FITS table", 256, (path) => wordyTable(path, 1000)],
  ["500 MB FITS inside gzip", 256, gzipped],
  ["FITS with 195,000 cards", 256, (path) => written(path, [manyCards(195_000)])],
  ["FITS with 19,000 HDUs", 256, (path) => written(path, [manyHdus(19_000)])],
  ["2 GB classic netCDF", 256, classic],
  ["Classic netCDF with 19,000 variables", 256, (path) => written(path, [manyVariables(19_000)])],
  ["netCDF-4 with 400 MB of deflated data", 512, deflatedHdf5],
  ["200 MB CDF, compressed as a whole", 512, compressedCdf],
];

export async function* memory({ work }: Setting): AsyncGenerator<Row> {
  for (const [what, most, make] of FILES) {
    const path = join(work, "file");
    await make(path);
    const { megabytes, seconds: time } = await observed(check("deep", path));
    yield atMost(`Peak memory, deep: ${what}`, megabytes, most, " MB", seconds(time));
  }
}

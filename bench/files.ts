import { randomBytes } from "node:crypto";
import { appendFileSync, copyFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { addToSum, wrapped } from "../lib/formats/fits/data/checksum.ts";
import { binaryTable, image, numbers, primary, SUMS, summed } from "./from-tests.js";

const MEGABYTE_OF_BLOCKS = 2880 * 350;

export function written(path: string, parts: Iterable<Buffer | string>): string {
  writeFileSync(path, "");
  for (const part of parts) appendFileSync(path, part);
  return path;
}

export function* repeated(head: Buffer, block: Buffer, count: number) {
  yield head;
  for (let n = 0; n < count; n++) yield block;
}

/** A FITS image of about `megabytes`, of random values and with true checksums. */
export function summedImage(path: string, megabytes: number) {
  const block = randomBytes(MEGABYTE_OF_BLOCKS);
  const sum = Buffer.alloc(4);
  sum.writeUInt32BE(wrapped(addToSum(0, block, 0) * megabytes));
  // One word with the sum of all the data gives the header the checksums that the data would.
  const header = summed(image({ BITPIX: 32, NAXIS1: block.length / 4, NAXIS2: megabytes, ...SUMS }, sum)).subarray(
    0,
    2880,
  );
  return written(path, repeated(header, block, megabytes));
}

/** A FITS table of about `megabytes`, every column of which has a rule on its data. */
export function wordyTable(path: string, megabytes: number) {
  const row = Buffer.concat([Buffer.from("a source's name T"), Buffer.alloc(3), numbers("E", [1.5])]);
  const perBlock = MEGABYTE_OF_BLOCKS / row.length;
  const header = binaryTable(
    { NAME: "16A", SEEN: "L", FLAGS: "20X", FLUX: "E" },
    { rows: [], keywords: { NAXIS2: perBlock * megabytes, TDMIN4: 0 } },
  );
  return written(path, repeated(Buffer.concat([primary(), header]), Buffer.alloc(MEGABYTE_OF_BLOCKS, row), megabytes));
}

/** The labelled files that come from public repositories, and that meet a profile. */
export function realFiles(corpus: string, profile: string) {
  const labels = readdirSync(corpus).filter((name) => name.endsWith(".jsonl"));
  const cases: { file: string; expect?: Record<string, string> }[] = labels.flatMap((name) =>
    readFileSync(join(corpus, name), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
  const real = cases.filter(({ file, expect }) => expect?.[profile] === "valid" && !file.split("/").includes("made"));
  return real.map(({ file }) => join(corpus, file));
}

export const isSmall = (path: string) => statSync(path).size <= 256 * 1024;

/** `count` files in a new folder, which are copies of `sources` in turn. */
export function copies(folder: string, sources: readonly string[], count: number) {
  mkdirSync(folder);
  return Array.from({ length: count }, (_, n) => {
    const source = sources[n % sources.length] as string;
    const path = join(folder, `${n}-${basename(source)}`);
    copyFileSync(source, path);
    return path;
  });
}

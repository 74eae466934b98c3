import { join } from "node:path";
import { copies, wordyTable, written } from "./files.ts";
import { cdf2, fits, GOOD, GRID, image, imageExtension, primary } from "./from-tests.js";
import { atMost, check, medians, observed, type Row, type Setting, seconds } from "./measure.ts";

export const times = <T>(count: number, make: (n: number) => T) => Array.from({ length: count }, (_, n) => make(n));

export const manyCards = (count: number) => image([Object.fromEntries(times(count, (n) => [`K${n}`, n]))]);
export const manyHdus = (count: number) =>
  fits(primary(), Buffer.concat(times(count, (n) => imageExtension({ EXTNAME: `E${n}` }))));
export const manyVariables = (count: number) =>
  cdf2(
    [GRID, ...times(count, (n) => `float v${n}(time, lat, lon) units="K" standard_name="air_temperature"`)].join("\n"),
  );

export async function* growth({ work }: Setting): AsyncGenerator<Row> {
  const file = (make: (count: number) => Buffer) => (count: number) =>
    written(join(work, `${make.name}-${count}`), [make(count)]);
  const kinds: [what: string, count: number, make: (count: number) => string][] = [
    ["MB of a FITS table", 100, (count) => wordyTable(join(work, `${count}.fits`), count)],
    ["cards", 19_000, file(manyCards)],
    ["HDUs", 1900, file(manyHdus)],
    ["netCDF variables", 1900, file(manyVariables)],
    [
      "files",
      2000,
      (count) =>
        copies(join(work, `${count}`), [written(join(work, "a.fits"), [GOOD])], count) && join(work, `${count}`),
    ],
  ];
  for (const [what, count, make] of kinds) {
    const commands = [check("deep", make(count)), check("deep", make(10 * count))] as const;
    await observed(commands[1]);
    const [few, many] = await medians(commands, 3);
    yield atMost(
      `Ten times ${count.toLocaleString("en")} ${what}`,
      many / few,
      11,
      "×",
      `${seconds(many)} against ${seconds(few)}`,
    );
  }
}

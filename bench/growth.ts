import { join } from "node:path";
import { fits, image, imageExtension, primary } from "../test/formats/fits/build.ts";
import { cdf2 } from "../test/formats/netcdf/build.ts";
import { GRID } from "../test/formats/netcdf/samples.ts";
import { GOOD } from "../test/support/samples.ts";
import { copies, wordyTable, written } from "./files.ts";
import { atMost, check, medians, observed, seconds } from "./measure.ts";

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

export const manyCards = (count) => image([Object.fromEntries(times(count, (n) => [`K${n}`, n]))]);
export const manyHdus = (count) =>
  fits(primary(), Buffer.concat(times(count, (n) => imageExtension({ EXTNAME: `E${n}` }))));
export const manyVariables = (count) =>
  cdf2(
    [GRID, ...times(count, (n) => `float v${n}(time, lat, lon) units="K" standard_name="air_temperature"`)].join("\n"),
  );

export async function* growth({ work }) {
  const file = (make) => (count) => written(join(work, `${make.name}-${count}`), [make(count)]);
  const kinds = [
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
    const commands = [count, 10 * count].map((each) => check("deep", make(each)));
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

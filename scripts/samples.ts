// Puts the FITS files of the README's examples into ./bucket on its first use, so that a newcomer sees verdicts at once.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";

const SIDE = 32;

function fitsFile(keywords: Record<string, string | number | boolean>): Buffer {
  const field = (value: string | number | boolean) =>
    typeof value === "string" ? `'${value.padEnd(8)}'` : String(value === true ? "T" : value).padStart(20);
  const cards = [...Object.entries(keywords).map(([keyword, value]) => `${keyword.padEnd(8)}= ${field(value)}`), "END"];
  const data = Buffer.alloc(2 * 2880);
  for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
    const distance = Math.hypot((pixel % SIDE) - SIDE / 2, Math.floor(pixel / SIDE) - SIDE / 2);
    data.writeFloatBE(1000 * Math.exp(-(distance ** 2) / 18), 4 * pixel);
  }
  return Buffer.concat([
    Buffer.from(
      cards
        .map((card) => card.padEnd(80))
        .join("")
        .padEnd(2880),
    ),
    data,
  ]);
}

const good = {
  SIMPLE: true,
  BITPIX: -32,
  NAXIS: 2,
  NAXIS1: SIDE,
  NAXIS2: SIDE,
  OBJECT: "A made-up star",
  TELESCOP: "headgate sample",
  DATE: "2026-03-02",
  "DATE-OBS": "2026-03-01T21:30:00",
  EXPTIME: 1800,
  BUNIT: "count",
  RADESYS: "ICRS",
  ...{ CTYPE1: "RA---TAN", CRPIX1: 16.5, CRVAL1: 83.82, CDELT1: -0.01 },
  ...{ CTYPE2: "DEC--TAN", CRPIX2: 16.5, CRVAL2: -5.39, CDELT2: 0.01 },
};

if (!existsSync("bucket") || readdirSync("bucket").length === 0) {
  mkdirSync("bucket/survey", { recursive: true });
  writeFileSync("bucket/good.fits", fitsFile(good));
  writeFileSync("bucket/bad.fits", fitsFile({ ...good, "DATE-OBS": "2026-03-01 21:30:00", BLANK: -32768 }));
  // A delivery of sound files, in which one day is lost and one name has the wrong filter.
  for (const day of ["01", "02", "03", "05"]) {
    const times = { "DATE-OBS": `2026-03-${day}T00:00:00`, "DATE-END": `2026-03-${day}T23:59:59`, DATE: "2026-03-06" };
    writeFileSync(
      `bucket/survey/V_202603${day}.fits`,
      fitsFile({ ...good, ...times, FILTER: day === "02" ? "R" : "V" }),
    );
  }
}

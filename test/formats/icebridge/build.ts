import { largeText, linesOf } from "../shared/build.ts";

export const NAME = "IRMCR2_20120508_04.csv";

const HEADER = [
  "# Radar ice thickness",
  "# Frame: ITRF2008 on the WGS-84 ellipsoid",
  "# Positions: GPS antenna",
  "# Time base: UTC",
  "# Missing value: -9999",
];
const ROWS = ["75.5, 305, 86399.5, 4046.8, 20120508", "75.6, 305.5, 86400.5, -9999, 20120508"];

/** A valid file. The names are on line 6. */
export function icebridge({ names = "LAT, LON, TIME, ELEVATION, DATE", rows = ROWS } = {}) {
  return linesOf(HEADER, `# ${names}`, rows);
}

export const large = largeText(
  NAME,
  icebridge({ names: "LAT, LON, TIME, ELEVATION, FRAME, THICK", rows: [] }),
  (row) =>
    `75.${100_000 + (row % 899_999)}, -55.${100_000 + (row % 700_001)}, ${(row / 1000).toFixed(4)}, ${4000 + (row % 97)}.834, 2012050804001, 1310.03`,
);

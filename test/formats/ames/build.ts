import { largeText, linesOf } from "../shared/build.ts";

const TIME = "Time (UT seconds from 0 hours)";
const PRIMARY = ["2", "1 0.1", "999 9999", "Ozone (ppb)", "Latitude (deg)"];
const AUXILIARY = ["1", "1", "99", "Levels"];

/** By FFI: the header from DX to the last ANAME, and the data. */
const LAYOUTS = {
  1001: [
    ["0", TIME, ...PRIMARY],
    ["10 41 435", "20 42 436", "30 999 437"],
  ],
  1010: [
    ["0", TIME, ...PRIMARY, ...AUXILIARY],
    ["10 1", "41 435", "20 1", "42 436"],
  ],
  1020: [
    ["5", "2", TIME, ...PRIMARY, ...AUXILIARY],
    ["10 1", "41 42", "435 436", "20 1", "43 44", "437 438"],
  ],
  2010: [
    ["100 0", "3", "3", "100 200 300", "Height (m)", TIME, ...PRIMARY, "0"],
    ["10", "41 42 43", "435 436", "437"],
  ],
  2110: [
    ["0 0", "Height (m)", TIME, ...PRIMARY, ...AUXILIARY],
    ["10 2", "100 41 435", "200 42 436", "20 0", "30 99"],
  ],
  2160: [
    ["0", "5", "Height (m)", "Station", ...PRIMARY, "2", "1", "1", "99", "7", "zzzzzzz", "Levels", "Name"],
    ["03005", "1", "Lerwick", "100 41 435"],
  ],
  2310: [
    ["0", "Height (m)", TIME, ...PRIMARY, "3", "1 1 1", "99 999 999", "Levels", "Base", "Step"],
    ["10 2 100 50", "41 42", "435 436", "20 0 100 50"],
  ],
  3010: [
    ["1 1 0", "2 2", "1 1", "0", "5", "X", "Y", TIME, ...PRIMARY, "0"],
    ["10", "1 2", "3 4", "5 6", "7 8"],
  ],
  4010: [
    ["1 1 1 0", "2 1 2", "1 1 1", "0", "5", "7", "X", "Y", "Z", TIME, ...PRIMARY, "0"],
    ["10", "1 2", "3 4", "5 6", "7 8"],
  ],
};

export const FFIS = Object.keys(LAYOUTS).map(Number);

/** A valid file. In FFI 1001 the header has 17 lines. */
export function ames(ffi = 1001, { body = LAYOUTS[ffi][0], data = LAYOUTS[ffi][1], comments = ["Preliminary"] } = {}) {
  const lines = [
    "Originator, Example",
    "Example Institute",
    "Photometer",
    "EXAMPLE",
    "1 1",
    "1991 1 16 1991 1 17",
    ...body,
    "0",
    comments.length,
    ...comments,
  ];
  return linesOf(`${lines.length + 1} ${ffi}`, lines, data);
}

const NAMES = ["Ozone (ppb)", "Latitude (deg)", "Longitude (deg)", "Pressure (hPa)", "Temperature (K)"];

export const large = largeText(
  "large.na",
  ames(1001, { body: ["1", TIME, "5", "1 1 1 1 1", "9999 9999 9999 9999 9999", ...NAMES], data: [] }),
  (row) =>
    `${row}  ${40 + (row % 17)}.25  43.${1000 + (row % 8999)} -116.${1000 + (row % 7001)}  ${200 + (row % 800)}.5  273.15`,
);

/** A file of EBAS, whose first record starts on the second day after DATE. */
export function ebas({ startdate = "19910118000000", comments = [] } = {}) {
  const names = ["end_time of measurement, days from the file reference point", "ozone, ppb, Measurement latitude=1"];
  return ames(1001, {
    body: ["0", "days from file reference point", "2", "1 1", "999 999", ...names],
    data: ["2 2.041667 41", "2.041667 2.083333 42"],
    comments: [
      "Data definition: EBAS_1.1",
      `Startdate: ${startdate}`,
      "Component: ozone",
      "Instrument type: uv_abs",
      ...comments,
    ],
  });
}

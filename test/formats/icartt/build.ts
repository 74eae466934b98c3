import { largeText, linesOf } from "../shared/build.ts";

export const NAME = "O3_DC8_20190722_R1.ict";

const COMMENTS = [
  "PI_CONTACT_INFO: front desk",
  "PLATFORM: DC-8",
  "LOCATION: in the data",
  "ASSOCIATED_DATA: N/A",
  "INSTRUMENT_INFO: UV absorption",
  "DATA_INFO: dry air",
  "UNCERTAINTY: 3 percent",
  "ULOD_FLAG: -7777",
  "ULOD_VALUE: N/A",
  "LLOD_FLAG: -8888",
  "LLOD_VALUE: 0.1",
  "DM_CONTACT_INFO: N/A",
  "PROJECT_INFO: N/A",
  "STIPULATIONS_ON_USE: N/A",
  "OTHER_COMMENTS: N/A",
  "REVISION: R1",
  "R1: recalibrated",
];

const PROFILES = { 2110: ["Levels, none"], 2310: ["Levels, none", "Base, m", "Step, m"] };
const DATA = {
  1001: ["86399, 41.2, 43.5, 179.5", "86400, -9999, 43.6, 180.5", "86401, -8888, -9999, -9999"],
  2110: ["10, 1", "100, 41.2, 43.5, 179.5", "11, 0", "12, -9999"],
  2310: ["10, 2, 100, 50", "41, 42", "43.5, 43.5", "10, 10", "11, 0, 100, 50"],
};

/** A valid file. With the usual three variables in FFI 1001, the header has 35 lines. */
export function icartt({ ffi = 1001, v2 = false, interval = 1, data = DATA[ffi], comments = COMMENTS, ...rest } = {}) {
  const { variables = ["O3, ppbv", "Latitude, degrees", "Longitude, degrees"] } = rest;
  const described = (lines) => lines.map((line) => (v2 ? `${line}, Standard_Name, long, name` : line));
  const listed = (lines) => [
    lines.length,
    lines.map(() => 1).join(", "),
    lines.map(() => -9999).join(", "),
    ...described(lines),
  ];
  const [time, height, auxiliary] = ["Start_UTC, seconds", "Height, m", PROFILES[ffi] ?? []];
  const columns = [time, ...auxiliary, ...(ffi === 2110 ? [height] : []), ...variables].map(
    (line) => line.split(",")[0],
  );
  const lines = [
    ...[
      "Investigator, Example",
      "Example Institute",
      "Photometer",
      "EXAMPLE",
      "1, 1",
      "2019, 07, 22, 2020, 01, 15",
      interval,
    ],
    ...described(ffi === 1001 ? [time] : [height, time]),
    ...listed(variables),
    ...(ffi === 1001 ? [] : listed(auxiliary)),
    ...[0, comments.length + 1, ...comments, columns.join(", ")],
  ];
  return linesOf(`${lines.length + 1}, ${ffi}${v2 ? ", V02_2016" : ""}`, lines, data);
}

export const large = largeText(
  NAME,
  icartt({ variables: ["O3, ppbv", "Latitude, degrees", "Longitude, degrees", "Pressure, hPa", "NO, pptv"], data: [] }),
  (row) =>
    `${row}, ${40 + (row % 17)}.25, 43.${1000 + (row % 8999)}, -116.${1000 + (row % 7001)}, ${200 + (row % 800)}.5, -9999`,
);

import { logged, section } from "../rule.ts";

const ERROR = { severity: "error", tier: "sample", partial: true, cites: section("1") } as const;

export const dataPresent = logged({
  id: "icebridge.data-present",
  ...ERROR,
  summary: "At least one row follows the header.",
  fix: "Add the data, or make sure that the upload was complete.",
});

export const rowLength = logged({
  id: "icebridge.row-length",
  ...ERROR,
  summary: "Each row has one field for each column, and all have the same delimiter.",
  fix: "Write every field, with the missing value where there is no other.",
});

export const strayLine = logged({
  id: "icebridge.stray-line",
  ...ERROR,
  severity: "warning",
  summary: "No header line or blank line stands among the rows.",
  fix: "Remove the line, or move it into the header.",
});

export const coordinateNumber = logged({
  id: "icebridge.coordinate-number",
  ...ERROR,
  cites: section("2"),
  summary: "Latitudes and longitudes are decimal numbers.",
  fix: "Write decimal degrees, negative for south and west, without N, S, E or W.",
});

export const coordinateRange = logged({
  id: "icebridge.coordinate-range",
  ...ERROR,
  cites: section("2"),
  summary: "Latitudes are from -90 to 90, and longitudes from -180 to 360.",
  fix: "Give each row its position in degrees, and make sure that the two columns are not swapped.",
});

export const dateValue = logged({
  id: "icebridge.date-value",
  ...ERROR,
  cites: section("3"),
  summary: "Columns named year, month, day and doy hold a four-digit year, a month, a day and a day of the year.",
  fix: "Correct the value, or rename the column if it holds something else.",
});

export const timeOrder = logged({
  id: "icebridge.time-order",
  ...ERROR,
  tier: "deep",
  cites: section("3"),
  summary: "The time never falls from one row to the next, except in products of level 3 and above.",
  fix: "Sort the rows by time. For a gridded product, set the policy's option icebridge.level to L3.",
  applies: ({ level }) => level !== "L3" && level !== "L4",
});

export const midnight = logged({
  id: "icebridge.midnight",
  ...ERROR,
  severity: "warning",
  tier: "deep",
  cites: section("3"),
  summary: "At midnight the seconds go on past 86400, and the date stays.",
  fix: "Keep the date on which the measurements began, and let the seconds go on past 86400.",
});

export const flagsDeclared = logged({
  id: "icebridge.flags-declared",
  ...ERROR,
  cites: section("4"),
  summary: "The header defines each flag that the data use: -9999, -7777, -8888 or NaN.",
  fix: 'Add a line such as "# Missing value: -9999".',
});

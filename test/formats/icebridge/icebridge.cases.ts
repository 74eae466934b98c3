import { testRuleWith } from "../../support/test-rule.ts";
import { edit } from "../shared/build.ts";
import { testTextRules } from "../shared/cases.ts";
import { icebridge, NAME } from "./build.ts";

const testRule = testRuleWith({ name: NAME, alone: true });
const good = icebridge();
const changed = (from, to) => edit(good, from, to);
const rows = (...lines) => icebridge({ rows: lines });
const table = (names, ...lines) => icebridge({ names, rows: lines });
const timed = (...times) => rows(...times.map(([time, date = 20120508]) => `75, 305, ${time}, 1, ${date}`));
const atLevel = (level, file) => ({ file, options: { "icebridge.level": level } });
const sized = (length) => ({
  file: Buffer.from(rows(...Array(2000).fill("75, 305, 1, 1, 20120508"))),
  length,
  depth: "header",
});

testTextRules("icebridge", { clean: good, name: NAME, word: "thickness", line: 1 });
testRule("icebridge.padded-commas", {
  valid: [],
  invalid: [{ file: `${good},,,,\n`, where: { line: 9 } }],
});

testRule("icebridge.size", {
  valid: [sized(1e9)],
  invalid: [
    { file: sized(1e9 + 1), severity: "warning" },
    { file: sized(2 ** 30 + 1), severity: "error" },
  ],
});
testRule("icebridge.header-present", {
  valid: [good],
  invalid: [
    { file: "LAT, LON\n75, 305\n", says: "#" },
    { file: "\n \n", says: "only blank lines" },
  ],
});
testRule("icebridge.column-names", {
  valid: [good.replaceAll(", ", "\t"), changed("DATE", "DATE\n# deg, deg, s, m, none")],
  invalid: [
    { file: changed(", DATE", ""), says: "5 columns" },
    { file: changed("# LAT", "LAT"), says: "must start with #" },
  ],
});
testRule("icebridge.names-unique", {
  valid: [changed("DATE", "DATE\n# deg, deg, s, m, none")],
  invalid: [{ file: table("LAT, LON, TIME, ALT, DATE, ALT", "1, 1, 1, 1, 1, 1"), says: "ALT" }],
});
testRule("icebridge.location-or-time", {
  valid: [table("TIME, THICK", "1, 1")],
  invalid: [{ file: table("X, Y", "1, 1"), alone: false }],
});
const flat = table("LAT, LON, TIME, DATE", "1, 1, 1, 20120508");
testRule("icebridge.location-columns", {
  valid: [good],
  invalid: [
    { file: flat, says: "elevation", severity: "warning" },
    { file: atLevel("L2", flat), severity: "error" },
  ],
});
const timeless = table("LAT, LON, ELEVATION", "1, 1, 1");
testRule("icebridge.date-columns", {
  valid: [good, `# Start: 10:00\n# Stop: 11:00\n${timeless}`],
  invalid: [{ file: timeless, says: "date or time" }],
});
testRule("icebridge.reference-frame", {
  valid: [changed("ITRF2008", "ITRF-08")],
  invalid: [{ file: changed("ITRF2008", "ITRF"), says: "epoch" }],
});
testRule("icebridge.ellipsoid", {
  valid: [changed("WGS-84", "GRS80")],
  invalid: [{ file: changed("WGS-84", "usual"), says: "ellipsoid" }],
});
testRule("icebridge.elevation-type", {
  valid: [good],
  invalid: [{ file: changed(/Radar|ellipsoid|GPS/g, "PPP"), says: "elevation" }],
});
testRule("icebridge.position-source", {
  valid: [good],
  invalid: [
    { file: changed("GPS", "the"), says: "source" },
    { file: changed("antenna", "fixes"), says: "antenna" },
  ],
});
testRule("icebridge.time-base", {
  valid: [good],
  invalid: [
    { file: changed("UTC", "GPS time"), says: "GPS time" },
    { file: changed("UTC", "UTC seconds of the week"), says: "week" },
    { file: changed("UTC", "local"), says: "does not say" },
  ],
});
testRule("icebridge.missing-form", {
  valid: [good],
  invalid: [{ file: changed("value: -9999", "value: 0 or -9999"), says: "is 0" }],
});

testRule("icebridge.data-present", {
  valid: [good],
  invalid: [{ file: rows(), says: "No row" }],
});
testRule("icebridge.row-length", {
  valid: [good.replaceAll(", ", "   "), table("LAT, LON, FILE", "1, 1, a.qi")],
  invalid: [
    { file: changed(", 4046.8", ""), where: { line: 7 } },
    { file: changed("4046.8", ""), says: "ELEVATION is empty" },
    { file: changed(/75\.6.*/, "1 2 3 4 5"), says: "delimiter" },
    { file: good.replaceAll(", ", ";").replace(/(\d)\.(\d)/g, "$1,$2"), says: "semicolons" },
    { file: changed("DATE", "DATE\ndeg, deg, s, m, none"), says: "text without #" },
  ],
});
testRule("icebridge.stray-line", {
  valid: [`${good}\n\n`],
  invalid: [
    { file: changed("75.6", "# more\n75.6"), says: "header line" },
    { file: changed("75.6", "\n75.6"), says: "blank line" },
  ],
});
testRule("icebridge.coordinate-number", {
  valid: [changed("75.5", "7.55e1")],
  invalid: [
    { file: changed("305,", "55W,"), says: "LON" },
    { file: changed("75.5", "#N/A"), says: "an error value of a spreadsheet" },
    { file: good.replaceAll(", ", "\t").replace("75.5", "75,5"), says: "decimal comma" },
  ],
});
testRule("icebridge.coordinate-range", {
  valid: [changed("75.5, 305,", "-90, 360,")],
  invalid: [
    { file: changed("75.5", "90.1"), says: "LAT" },
    { file: changed("305,", "-180.1,"), says: "LON" },
    { file: changed("75.5", "-9999"), severity: "warning" },
  ],
});
const dated = (row) => table("LAT, LON, ALT, year, month, day, time", `1, 1, 1, ${row}, 1`);
testRule("icebridge.date-value", {
  valid: [dated("2012, 12, 31")],
  invalid: [
    { file: dated("12, 1, 1"), says: "year" },
    { file: dated("2012, 13, 1"), says: "month" },
    {
      file: table("LAT, LON, ALT, year, day, time", "1, 1, 1, 2012, 366.9, 1", "1, 1, 1, 2012, 367, 2"),
      says: "from 1 to 366",
      where: { line: 8, column: "day" },
      count: 1,
    },
  ],
});
const clocked = (names, ...times) => table(`LAT, LON, ALT, ${names}`, ...times.map((time) => `1, 1, 1, ${time}`));
testRule("icebridge.time-order", {
  valid: [
    timed([1], [1], [-9999], [2]),
    timed([50_000], [10, 20120509]),
    timed([235_959], ["000000", 20120509]),
    timed([50_000, 120508], [10, 120509]),
    timed([50_000, "05/08/2012"], [10, "05/09/2012"]),
    clocked("month, day, time", "5, 8, 50000", "5, 9, 10"),
    clocked("hour, minute, seconds", "1, 0, 59", "1, 1, 0"),
    clocked("utc_hr, utc_min, utc_seconds", "1, 0, 59", "1, 1, 0"),
    clocked("hour, minute, seconds", "23, 59, 86399", "0, 0, 86400"),
    atLevel("L3", timed([2], [1])),
  ],
  invalid: [
    { file: timed([2], [1]), says: "TIME" },
    { file: timed([86_399], [0]), says: "midnight" },
    { file: timed(["20120508T101010Z"], ["20120508T101009Z"]), says: "TIME" },
    { file: timed([1], [2, 20120507]), says: "date" },
    { file: timed([2, 120508], [1, 120508]), says: "TIME" },
    { file: clocked("DATE, hour, minute, second", "20120508, 1, 1, 0", "20120508, 1, 0, 59"), says: "3660 to 3659" },
  ],
});
testRule("icebridge.midnight", {
  valid: [good],
  invalid: [
    { file: timed([86_399], [0, 20120509]), says: "starts again" },
    { file: timed([86_399], [86_400, 20120509]), says: "twice" },
  ],
});
testRule("icebridge.flags-declared", {
  valid: [changed("4046.8", "-99999.00")],
  invalid: [
    { file: changed("4046.8", "-8888.0"), says: "-8888", severity: "error" },
    { file: changed("4046.8", "NaN"), severity: "warning" },
  ],
});

testRule("icebridge.date-value", {
  valid: [
    clocked("DATE, hour, minute, second", "20120229, 23, 59, 60.5"),
    clocked("year, doy, time", "2012, 366, 1"),
    timed([1, -9999]),
  ],
  invalid: [
    { file: dated("2012, 2, 30"), says: "no such date" },
    { file: clocked("year, doy, time", "2011, 366, 1"), says: "no such date" },
    { file: timed([1, 20120431]), says: 'DATE is "20120431"' },
    { file: timed([1, "2012-13-01"]), says: "no such date" },
    { file: clocked("time", "20120508T101010Z", "20121441T101011Z", "20120508T101012Z"), says: "no such date" },
    { file: timed(["25:00:00"]), says: "no such time" },
    { file: clocked("DATE, TIME_hhmmss", "20120508, 107600"), says: "no such time" },
    { file: clocked("DATE, hour, minute, second", "20120508, 11, 76, 0"), says: "no such time" },
  ],
});
testRule("icebridge.time-order", {
  valid: [clocked("TRAVEL_TIME, GPS_TIME, UTC_TIME", "9, 9, 1", "8, 8, 2")],
  invalid: [{ file: clocked("DATE, PICK_TIME", "20120508, 2", "20120508, 1"), severity: "warning" }],
});
testRule("icebridge.si-units", {
  valid: [
    changed("Radar ice thickness", "Radar, flown at 1500 feet"),
    changed("Radar ice thickness", "Meters, converted from values in feet"),
  ],
  invalid: [
    { file: changed("Radar ice thickness", "Radar elevation in feet"), where: { line: 1 } },
    { file: changed("ELEVATION", "ELEVATION_FT"), where: { column: "ELEVATION_FT" } },
  ],
});
testRule("icebridge.quoted-cells", {
  valid: [table("LAT, LON, FILE", '1, 1, "a.qi"')],
  invalid: [changed("# Radar ice thickness", '"# Radar, ice thickness"'), changed("75.6", '"75.6"')],
});

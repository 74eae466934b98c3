import { edit } from "../shared/build.ts";
import { casesFor, testForms } from "../shared/cases.ts";
import { icebridge, NAME } from "./build.ts";

const cases = casesFor("icebridge", { name: NAME });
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
const [warning, error] = [{ severity: "warning" }, { severity: "error" }];

testForms("icebridge", { clean: good, name: NAME, word: "thickness", line: 1 });
cases("padded-commas", [], [`${good},,,,\n`, { where: { line: 9 } }]);

cases("size", [sized(1e9)], [sized(1e9 + 1), warning], [sized(2 ** 30 + 1), error]);
cases("header-present", [good], ["LAT, LON\n75, 305\n", "#"]);
cases(
  "column-names",
  [good.replaceAll(", ", "\t"), changed("DATE", "DATE\n# deg, deg, s, m, none")],
  [changed(", DATE", ""), "5 columns"],
  [changed("# LAT", "LAT"), "must start with #"],
);
cases(
  "names-unique",
  [changed("DATE", "DATE\n# deg, deg, s, m, none")],
  [table("LAT, LON, TIME, ALT, DATE, ALT", "1, 1, 1, 1, 1, 1"), "ALT"],
);
cases("location-or-time", [table("TIME, THICK", "1, 1")], [table("X, Y", "1, 1"), { alone: false }]);
const flat = table("LAT, LON, TIME, DATE", "1, 1, 1, 20120508");
cases("location-columns", [good], [flat, { says: "elevation", ...warning }], [atLevel("L2", flat), error]);
const timeless = table("LAT, LON, ELEVATION", "1, 1, 1");
cases("date-columns", [good, `# Start: 10:00\n# Stop: 11:00\n${timeless}`], [timeless, "date or time"]);
cases("reference-frame", [changed("ITRF2008", "ITRF-08")], [changed("ITRF2008", "ITRF"), "epoch"]);
cases("ellipsoid", [changed("WGS-84", "GRS80")], [changed("WGS-84", "usual"), "ellipsoid"]);
cases("elevation-type", [good], [changed(/Radar|ellipsoid|GPS/g, "PPP"), "elevation"]);
cases("position-source", [good], [changed("GPS", "the"), "source"], [changed("antenna", "fixes"), "antenna"]);
cases(
  "time-base",
  [good],
  [changed("UTC", "GPS time"), "GPS time"],
  [changed("UTC", "UTC seconds of the week"), "week"],
);
cases("missing-form", [good], [changed("value: -9999", "value: 0 or -9999"), "is 0"]);

cases("data-present", [good], [rows(), "No row"]);
cases(
  "row-length",
  [good.replaceAll(", ", "   "), table("LAT, LON, FILE", "1, 1, a.qi")],
  [changed(", 4046.8", ""), { where: { line: 7 } }],
  [changed("4046.8", ""), "ELEVATION is empty"],
  [changed(/75\.6.*/, "1 2 3 4 5"), "delimiter"],
  [good.replaceAll(", ", ";").replace(/(\d)\.(\d)/g, "$1,$2"), "Semicolons"],
  [changed("DATE", "DATE\ndeg, deg, s, m, none"), "text without #"],
);
cases(
  "stray-line",
  [`${good}\n\n`],
  [changed("75.6", "# more\n75.6"), "header line"],
  [changed("75.6", "\n75.6"), "blank line"],
);
cases(
  "coordinate-number",
  [changed("75.5", "7.55e1")],
  [changed("305,", "55W,"), "LON"],
  [good.replaceAll(", ", "\t").replace("75.5", "75,5"), "decimal comma"],
);
cases(
  "coordinate-range",
  [changed("75.5, 305,", "-90, 360,")],
  [changed("75.5", "90.1"), "LAT"],
  [changed("305,", "-180.1,"), "LON"],
  [changed("75.5", "-9999"), warning],
);
const dated = (row) => table("LAT, LON, ALT, year, month, day, time", `1, 1, 1, ${row}, 1`);
cases("date-value", [dated("2012, 12, 31")], [dated("12, 1, 1"), "year"], [dated("2012, 13, 1"), "month"]);
const clocked = (names, ...times) => table(`LAT, LON, ALT, ${names}`, ...times.map((time) => `1, 1, 1, ${time}`));
cases(
  "time-order",
  [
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
  [timed([2], [1]), "TIME"],
  [timed([86_399], [0]), "midnight"],
  [timed(["20120508T101010Z"], ["20120508T101009Z"]), "TIME"],
  [timed([1], [2, 20120507]), "date"],
  [timed([2, 120508], [1, 120508]), "TIME"],
  [clocked("DATE, hour, minute, second", "20120508, 1, 1, 0", "20120508, 1, 0, 59"), "3660 to 3659"],
);
cases(
  "midnight",
  [good],
  [timed([86_399], [0, 20120509]), "starts again"],
  [timed([86_399], [86_400, 20120509]), "twice"],
);
cases(
  "flags-declared",
  [changed("4046.8", "-99999.00")],
  [changed("4046.8", "-8888.0"), { says: "-8888", ...error }],
  [changed("4046.8", "NaN"), warning],
);

import { edit } from "../shared/build.ts";
import { casesFor, testForms } from "../shared/cases.ts";
import { icartt, NAME } from "./build.ts";

const cases = casesFor("icartt", { name: NAME });
const good = icartt();
const v2 = icartt({ v2: true });
const all = [good, v2, icartt({ ffi: 2110 }), icartt({ ffi: 2310 })];
const changed = (from, to, file = good) => edit(file, from, to);
const rows = (...data) => icartt({ variables: ["O3, ppbv"], data });
const holding = (variable, more = {}) => icartt({ variables: [variable], data: ["10, 1"], ...more });
const stopped = (...data) => icartt({ interval: 0, variables: ["Stop_UTC, seconds", "Mid_UTC, seconds"], data });
const named = (name, file = good) => ({ file, name });
const [warning, error] = [{ severity: "warning" }, { severity: "error" }];

testForms("icartt", { clean: good, name: NAME, word: "dry air", line: 23 });
cases("tab", [good.replaceAll(", ", ",\t")], [good.replaceAll(", ", "\t"), "tabs"]);

cases(
  "name-pattern",
  [named("O3-UV_DC8_20190722235956_R1_L2_V1_final.ict")],
  [named("O3_UV_DC8_20190722_R1.ict"), "third field"],
  [named("O3_DC8_20190732_R1.ict"), "does not exist"],
  [named("O3_DC8_20190722.ict"), "revision"],
);
cases(
  "name-characters",
  [named(NAME.padStart(127, "x"))],
  [named(`a ${NAME}`), '" "'],
  [named(NAME.padStart(128, "x")), "128"],
);
cases("name-date", [good], [named("O3_DC8_20190723_R1.ict"), "DATE"]);
cases("name-revision", [good], [named("O3_DC8_20190722_RA.ict"), "REVISION is R1"]);
cases(
  "name-volume",
  [named("O3_DC8_20190722_R1_V1.ict")],
  [named("O3_DC8_20190722_R1_V2.ict"), "volume 2"],
  [changed("\n1, 1\n", "\n1, 2\n"), "no volume"],
);

cases("first-line", all, [changed("1001", "1010"), "FFI"], [changed("35, ", ""), "NLHEAD"]);
cases("version", [v2], [changed("V02_2016", "V2", v2), '"V2"']);
cases(
  "comma-delimiter",
  [good.replaceAll(", ", ",")],
  [rows("10 1", "11  2"), { says: "spaces", count: 2 }],
  [good.replaceAll(", ", ";").replace(/(\d)\.(\d)/g, "$1,$2"), "semicolons"],
);
cases(
  "nlhead",
  all,
  [changed("35,", "34,"), "add up to 35"],
  [changed("35,", "36,"), "add up to 35"],
  [changed("\n18\n", "\n17\n"), "NNCOML"],
);
cases("text-present", [good], [changed("Photometer", ""), "SNAME"]);
cases("pi-name", [good], [changed("Investigator, Example", "Example Investigator"), "last name"]);
cases("volume", [good], [changed("\n1, 1\n", "\n2, 1\n"), "IVOL"], [changed("\n1, 1\n", "\n1\n"), "NVOL"]);
cases(
  "date",
  [good],
  [changed("01, 15", "02, 30"), "RDATE"],
  [changed(", 2020, 01, 15", ""), "RDATE"],
  [changed("2020", "2018"), warning],
  [changed("Photometer\n", ""), "a line before them is lost"],
  [changed("Photometer", "Photo\nmeter"), "a line before them is extra"],
  [changed(/2019, 07.*\n/, ""), "The month of DATE is missing"],
);
cases(
  "interval",
  [icartt({ ffi: 2110, interval: "0, 1" })],
  [icartt({ interval: "1 Hz" }), "DX"],
  [icartt({ interval: "1, 1" }), error],
  [icartt({ interval: -1 }), warning],
  [icartt({ interval: "\n1" }), "lost or extra"],
);
cases("interval-long", [good], [holding("O3, ppbv", { interval: 10 }), "DX is 10"]);
cases("stop-time", [stopped("10, 20, 15")], [icartt({ interval: 0 }), "O3"]);
cases("counts", all, [changed("\n3\n", "\n0\n"), "NV"], [changed("\n0\n18", "\nnone\n18"), "NSCOML"]);
cases(
  "list-length",
  all,
  [changed("1, 1, 1", "1, 1"), "VSCAL"],
  [changed("-9999, -9999, -9999\n", ""), "VMISS"],
  [changed("-9999, -9999, -9999", "-9999, NaN, -9999"), "VMISS"],
);
cases(
  "missing-form",
  [changed("-9999, -9999, -9999", "-9999.0, -9999, -999999")],
  [changed("-9999, -9999, -9999", "-999, -9999, -9999"), "-999,"],
);
cases("variable-line", [holding("Flag, none")], [holding("O3"), "O3"]);
cases(
  "short-name",
  [holding(`${"a".repeat(31)}, m`)],
  [holding("O3-dry, ppbv"), warning],
  [holding(`${"a".repeat(32)}, m`, { v2: true }), error],
);
cases("standard-name", [v2], [changed(", Standard_Name, long, name", "", v2), "Start_UTC"]);
cases("name-unique", [holding("start_utc, s")], [holding("Start_UTC, s"), "line 9"]);
cases("time-units", [changed("seconds", "s")], [changed("seconds", "hours"), "hours"]);

cases(
  "keyword-present",
  all,
  [changed("PLATFORM:", "PLATFROM:"), "PLATFROM"],
  [changed("PLATFORM:", "Platform:"), warning],
);
const swapped = (file) =>
  changed("PLATFORM: DC-8\nLOCATION: in the data", "LOCATION: in the data\nPLATFORM: DC-8", file);
cases("keyword-order", all, [swapped(good), warning], [swapped(v2), error]);
cases(
  "keyword-value",
  [changed("\n18\n", "\n19\n", changed("35,", "36,", changed(" DC-8", "\nDC-8")))],
  [changed(" DC-8", ""), "PLATFORM"],
);
cases("uncertainty", all, [changed("3 percent", "N/A"), warning], [changed("3 percent", "n/a", v2), error]);
cases("lod-flag", [changed("-7777", "-77777")], [changed("-7777", "-8888"), "ULOD_FLAG"]);
cases("revision", [changed("REVISION: R1", "REVISION: R1; R0")], [changed("REVISION: R1", "REVISION: 1"), "REVISION"]);
cases("revision-note", all, [changed("R1: re", "R0: re"), "R1:"]);
cases(
  "column-header",
  all,
  [changed("UTC, O3,", "UTC, Ozone,"), { says: "O3", ...error }],
  [changed("UTC, O3,", "UTC, o3,"), warning],
  [changed("Longitude\n", "Longitude, More\n"), "More"],
  [changed("R1: recalibrated\n", ""), { says: "NNCOML", alone: false }],
);

cases("lod-value", [rows("10, -8888")], [rows("10, -77777"), "ULOD_VALUE"]);
cases("data-present", [good], [rows(), "No data"]);
cases(
  "row-length",
  all,
  [rows("10, 1", "11", "12, 1"), "1 field"],
  [rows("10, 1", "", "11, 1"), warning],
  [icartt({ ffi: 2110, data: ["10, 2", "1, 1, 1, 1"] }), "cut short"],
  [icartt({ ffi: 2310, data: ["10, 2, 1, 1", "1"] }), "each level"],
  [icartt({ ffi: 2110, data: ["10, 0.5"] }), "Levels"],
);
cases(
  "data-number",
  [rows("10, -1.5e-3")],
  [rows("10, NaN", "11, "), { where: { variable: "O3", line: 34 }, count: 2 }],
  [rows("Start_UTC, O3", "10, 1"), "NLHEAD"],
);
cases(
  "time-order",
  all,
  [rows("86399, 1", "0, 1", "1, 1"), "midnight"],
  [rows("10, 1", "10, 1"), "must rise"],
  [rows("10, 1", "-9999, 1", "12, 1"), "missing"],
);
cases("time-step", [rows("10, 1", "11.005, 1")], [rows("10, 1", "12, 1"), "10 to 12"]);
cases(
  "time-interval",
  [stopped("86400, 86400, -9999")],
  [stopped("10, 20, 21"), "Mid_UTC is 21"],
  [rows("86401, 1"), "86401"],
);

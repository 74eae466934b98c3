import { testRuleWith } from "../../support/test-rule.ts";
import { edit } from "../shared/build.ts";
import { testTextRules } from "../shared/cases.ts";
import { icartt, NAME } from "./build.ts";

const testRule = testRuleWith({ name: NAME, alone: true });
const good = icartt();
const v2 = icartt({ v2: true });
const all = [good, v2, icartt({ ffi: 2110 }), icartt({ ffi: 2310 })];
const changed = (from, to, file = good) => edit(file, from, to);
const rows = (...data) => icartt({ variables: ["O3, ppbv"], data });
const holding = (variable, more = {}) => icartt({ variables: [variable], data: ["10, 1"], ...more });
const stopped = (...data) => icartt({ interval: 0, variables: ["Stop_UTC, seconds", "Mid_UTC, seconds"], data });
const named = (name, file = good) => ({ file, name });

testTextRules("icartt", { clean: good, name: NAME, word: "dry air", line: 23 });
testRule("icartt.tab", {
  valid: [good.replaceAll(", ", ",\t")],
  invalid: [{ file: good.replaceAll(", ", "\t"), says: "tabs" }],
});

testRule("icartt.name-pattern", {
  valid: [named("O3-UV_DC8_20190722235956_R1_L2_V1_final.ict")],
  invalid: [
    { file: named("O3_UV_DC8_20190722_R1.ict"), says: "as in O3-UV_DC8_20190722_R1.ict." },
    { file: named("O3_20190722_R1.ict"), says: "one field" },
    { file: named("O3_DC8_July_R1.ict"), says: "third field" },
    { file: named("O3_DC8_20190732_R1.ict"), says: "does not exist" },
    { file: named("O3_DC8_20190722.ict"), says: "revision" },
    { file: named("O3_DC8_20190722_R1.txt"), says: "does not end in .ict" },
  ],
});
testRule("icartt.name-characters", {
  valid: [named(NAME.padStart(127, "x"))],
  invalid: [
    { file: named(`a ${NAME}`), says: '" "' },
    { file: named(NAME.padStart(128, "x")), says: "128" },
  ],
});
testRule("icartt.name-date", {
  valid: [good],
  invalid: [{ file: named("O3_DC8_20190723_R1.ict"), says: "DATE" }],
});
testRule("icartt.name-revision", {
  valid: [good],
  invalid: [{ file: named("O3_DC8_20190722_RA.ict"), says: "REVISION is R1" }],
});
testRule("icartt.name-volume", {
  valid: [named("O3_DC8_20190722_R1_V1.ict")],
  invalid: [
    { file: named("O3_DC8_20190722_R1_V2.ict"), says: "volume 2" },
    { file: changed("\n1, 1\n", "\n1, 2\n"), says: "no volume" },
  ],
});

testRule("icartt.first-line", {
  valid: all,
  invalid: [
    { file: changed("1001", "1010"), says: "FFI" },
    { file: changed("35, ", ""), says: "NLHEAD" },
  ],
});
testRule("icartt.version", {
  valid: [v2],
  invalid: [{ file: changed("V02_2016", "V2", v2), says: '"V2"' }],
});
testRule("icartt.comma-delimiter", {
  valid: [good.replaceAll(", ", ",")],
  invalid: [
    { file: rows("10 1", "11  2"), says: "spaces", count: 2 },
    { file: good.replaceAll(", ", ";").replace(/(\d)\.(\d)/g, "$1,$2"), says: "semicolons" },
  ],
});
testRule("icartt.nlhead", {
  valid: all,
  invalid: [
    { file: changed("35,", "34,"), says: "add up to 35" },
    { file: changed("35,", "36,"), says: "add up to 35" },
    { file: changed("\n18\n", "\n17\n"), says: "NNCOML" },
  ],
});
testRule("icartt.text-present", {
  valid: [good],
  invalid: [{ file: changed("Photometer", ""), says: "SNAME" }],
});
testRule("icartt.pi-name", {
  valid: [good],
  invalid: [{ file: changed("Investigator, Example", "Example Investigator"), says: "last name" }],
});
testRule("icartt.volume", {
  valid: [good],
  invalid: [
    { file: changed("\n1, 1\n", "\n2, 1\n"), says: "IVOL" },
    { file: changed("\n1, 1\n", "\n1\n"), says: "NVOL" },
  ],
});
testRule("icartt.date", {
  valid: [good],
  invalid: [
    { file: changed("01, 15", "02, 30"), says: "RDATE" },
    { file: changed(", 2020, 01, 15", ""), says: "RDATE" },
    { file: changed("2020", "2018"), severity: "warning" },
    { file: changed("Photometer\n", ""), says: "a line before them is lost" },
    { file: changed("Photometer", "Photo\nmeter"), says: "a line before them is extra" },
    { file: changed(/2019, 07.*\n/, ""), says: "The month of DATE is missing" },
  ],
});
testRule("icartt.interval", {
  valid: [icartt({ ffi: 2110, interval: "0, 1" })],
  invalid: [
    { file: icartt({ interval: "1 Hz" }), says: "DX" },
    { file: icartt({ interval: "1, 1" }), severity: "error" },
    { file: icartt({ interval: -1 }), severity: "warning" },
    { file: icartt({ interval: "\n1" }), says: "lost or extra" },
  ],
});
testRule("icartt.interval-long", {
  valid: [good],
  invalid: [{ file: holding("O3, ppbv", { interval: 10 }), says: "DX is 10" }],
});
testRule("icartt.stop-time", {
  valid: [stopped("10, 20, 15")],
  invalid: [{ file: icartt({ interval: 0 }), says: "O3" }],
});
testRule("icartt.counts", {
  valid: all,
  invalid: [
    { file: changed("\n3\n", "\n0\n"), says: "NV" },
    { file: changed("\n0\n18", "\nnone\n18"), says: "NSCOML" },
    {
      file: changed(/\n18\n.*Longitude\n/s, "\n0\n", changed("35,", "17,")),
      says: "NNCOML is 0",
      where: { line: 17 },
    },
  ],
});
testRule("icartt.list-length", {
  valid: all,
  invalid: [
    { file: changed("1, 1, 1", "1, 1"), says: "VSCAL" },
    { file: changed("-9999, -9999, -9999\n", ""), says: "VMISS" },
    { file: changed("-9999, -9999, -9999", "-9999, NaN, -9999"), says: "VMISS" },
    { file: changed("1, 1, 1\n-9999,", "1, 1\nnone,"), says: "Value 1 of VMISS", where: { line: 12 } },
  ],
});
testRule("icartt.missing-form", {
  valid: [changed("-9999, -9999, -9999", "-9999.0, -9999, -999999")],
  invalid: [{ file: changed("\n-9999\n", "\n-999\n", rows("10, 1")), says: "-999," }],
});
testRule("icartt.missing-declared", {
  valid: [rows("10, -9999.0", "11, -8888"), rows("10, -998", "11, -999")],
  invalid: [
    { file: rows("10, -99999", "11, -99999"), says: "-99999, but its declared missing value is -9999", count: 2 },
    { file: rows("10, 1", "11, -999.9"), where: { variable: "O3" } },
  ],
});
testRule("icartt.quoted-cells", {
  valid: [changed("dry air", '"dry air"'), changed("O3, ppbv", 'O3, ppbv, "Ozone, dry"')],
  invalid: [
    { file: changed("PLATFORM: DC-8", '"PLATFORM: DC-8, NASA"'), where: { line: 19 } },
    changed("Start_UTC, O3, Latitude, Longitude", '"Start_UTC","O3","Latitude","Longitude"'),
    changed("O3, ppbv", '"O3","ppbv"'),
    changed("86399, 41.2", '"86399","41,2"'),
  ],
});
testRule("icartt.time-interval", { valid: [stopped("10, -8888, -7777")], invalid: [] });
testRule("icartt.time-order", { valid: [], invalid: [{ file: rows("-8888, 1", "10, 1"), says: "never be missing" }] });
testRule("icartt.variable-line", {
  valid: [holding("Flag, none")],
  invalid: [
    { file: holding("O3"), says: "O3" },
    { file: holding(", ppbv"), says: "no short name", where: { line: 13 } },
  ],
});
testRule("icartt.short-name", {
  valid: [holding(`${"a".repeat(31)}, m`)],
  invalid: [
    { file: holding("O3-dry, ppbv"), severity: "warning" },
    { file: holding(`${"a".repeat(32)}, m`, { v2: true }), severity: "error" },
  ],
});
testRule("icartt.standard-name", {
  valid: [v2],
  invalid: [{ file: changed(", Standard_Name, long, name", "", v2), says: "Start_UTC" }],
});
testRule("icartt.name-unique", {
  valid: [holding("start_utc, s")],
  invalid: [{ file: holding("Start_UTC, s"), says: "line 9" }],
});
testRule("icartt.time-units", {
  valid: [changed("seconds", "s")],
  invalid: [{ file: changed("seconds", "hours"), says: "hours" }],
});

testRule("icartt.keyword-present", {
  valid: all,
  invalid: [
    { file: changed("PLATFORM:", "PLATFROM:"), says: "PLATFROM" },
    { file: changed("PLATFORM:", "Platform:"), severity: "warning" },
  ],
});
const swapped = (file) =>
  changed("PLATFORM: DC-8\nLOCATION: in the data", "LOCATION: in the data\nPLATFORM: DC-8", file);
testRule("icartt.keyword-order", {
  valid: all,
  invalid: [
    { file: swapped(good), severity: "warning" },
    { file: swapped(v2), severity: "error" },
  ],
});
testRule("icartt.keyword-value", {
  valid: [changed("\n18\n", "\n19\n", changed("35,", "36,", changed(" DC-8", "\nDC-8")))],
  invalid: [{ file: changed(" DC-8", ""), says: "PLATFORM" }],
});
testRule("icartt.uncertainty", {
  valid: all,
  invalid: [
    { file: changed("3 percent", "N/A"), severity: "warning" },
    { file: changed("3 percent", "n/a", v2), severity: "error" },
  ],
});
testRule("icartt.lod-flag", {
  valid: [changed("-7777", "-77777")],
  invalid: [{ file: changed("-7777", "-8888"), says: "ULOD_FLAG" }],
});
testRule("icartt.revision", {
  valid: [changed("REVISION: R1", "REVISION: R1; R0")],
  invalid: [{ file: changed("REVISION: R1", "REVISION: 1"), says: "REVISION" }],
});
testRule("icartt.revision-note", {
  valid: all,
  invalid: [{ file: changed("R1: re", "R0: re"), says: "R1:" }],
});
testRule("icartt.column-header", {
  valid: all,
  invalid: [
    { file: changed("UTC, O3,", "UTC, Ozone,"), says: "O3", severity: "error" },
    { file: changed("UTC, O3,", "UTC, o3,"), severity: "warning" },
    { file: changed("Longitude\n", "Longitude, More\n"), says: "More" },
    { file: changed("R1: recalibrated\n", ""), says: "NNCOML", alone: false },
  ],
});

testRule("icartt.lod-value", {
  valid: [rows("10, -8888")],
  invalid: [{ file: rows("10, -77777"), says: "ULOD_VALUE" }],
});
testRule("icartt.data-present", {
  valid: [good],
  invalid: [{ file: rows(), says: "No data" }],
});
testRule("icartt.row-length", {
  valid: all,
  invalid: [
    { file: rows("10, 1", "11", "12, 1"), says: "1 field" },
    { file: rows("10, 1", "", "11, 1"), severity: "warning" },
    { file: icartt({ ffi: 2110, data: ["10, 2", "1, 1, 1, 1"] }), says: "cut short" },
    { file: icartt({ ffi: 2310, data: ["10, 2, 1, 1", "1"] }), says: "each level" },
    { file: icartt({ ffi: 2110, data: ["10, 0.5"] }), says: "Levels" },
    { file: rows("10,1,5"), says: "decimal commas", where: { line: 34 } },
    { file: icartt({ ffi: 2110, data: ["10, 1", "1, 1"] }), says: "the bounded variable", where: { line: 42 } },
  ],
});
testRule("icartt.data-number", {
  valid: [rows("10, -1.5e-3")],
  invalid: [
    { file: rows("10, NaN", "11, "), where: { variable: "O3", line: 34 }, count: 2 },
    { file: rows("Start_UTC, O3", "10, 1"), says: "NLHEAD" },
    { file: icartt({ ffi: 2110, data: ["10, 1", "low, 1, 1, 1"] }), says: "Height", where: { line: 42 } },
  ],
});
testRule("icartt.time-order", {
  valid: all,
  invalid: [
    { file: rows("86399, 1", "0, 1", "1, 1"), says: "midnight" },
    { file: rows("10, 1", "10, 1"), says: "must rise" },
    { file: rows("10, 1", "-9999, 1", "12, 1"), says: "missing" },
  ],
});
testRule("icartt.time-step", {
  valid: [rows("10, 1", "11.005, 1")],
  invalid: [{ file: rows("10, 1", "12, 1"), says: "10 to 12" }],
});
testRule("icartt.time-interval", {
  valid: [stopped("86400, 86400, -9999")],
  invalid: [
    { file: stopped("10, 20, 21"), says: "Mid_UTC is 21" },
    { file: rows("86401, 1"), says: "86401" },
  ],
});

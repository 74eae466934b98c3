import { testRule } from "../../support/test-rule.ts";
import { edit } from "../shared/build.ts";
import { casesFor, testForms } from "../shared/cases.ts";
import { ames, FFIS } from "./build.ts";

const cases = casesFor("ames", { name: "MM910116.EA1" });
const good = ames();
const all = FFIS.map((ffi) => ames(ffi));
const changed = (from, to, ffi = 1001) => edit(ames(ffi), from, to);
const rows = (...data) => ames(1001, { data });
const named = (name) => ({ file: good, name });
const warning = { severity: "warning" };

testForms("ames", { clean: good, name: "wind.na", word: "Preliminary", line: 17 });
cases("tab", [changed("10 41 435", "10 41 435\t{note}")], [changed("10 41", "10\t41"), { where: { line: 18 } }]);

cases("name-dos", [good], [named("ozone_19910116.na"), "ppYYMMDD"]);
cases(
  "name-extension",
  ["LW910116.B17", "RS910116.121", "MM910116.DB1"].map(named),
  [named("MM910116.EA2"), "IVOL is 1"],
  [named("a.na"), '"na"'],
);
cases("name-date", [good, named("OS89AASE.LW1"), named("ta911316.b08")], [named("MM910117.EA1"), "1991-01-16"]);

cases(
  "first-line",
  [changed("1001", "1001 {NLHEAD FFI}")],
  [changed("17 1001", "1001"), "NLHEAD"],
  [changed("17 ", "17.0 "), "integers"],
);
cases("ndacc-line", [good], [`EXAMPLE O. 16-JAN-1991\n${good}`, { where: { line: 1 } }]);
cases("ffi", all, [changed("1001", "1002"), "1002"]);
cases(
  "nlhead",
  [...all, ames(1001, { comments: ["", "1 2 3"] })],
  [changed("17 ", "18 "), "add up to 17"],
  [changed("17 ", "16 "), "add up to 17"],
  [changed("1\nPrel", "3\nPrel"), "NNCOML"],
  [edit(changed("17 ", "18 "), "Preliminary", "Preliminary\nMore"), "NNCOML"],
  [good.slice(0, good.indexOf("Ozone")), "ends after 12 lines"],
  [changed("0\n1\nPrel", "86400\n1\nPrel"), "at least 86,415"],
  [edit(changed("17 ", "15 "), "1\nPrel", "86400\nPrel"), "at least 86,416"],
);
cases(
  "delimiter",
  [changed("10 41 435", "10 41 435 {a, b}")],
  [rows("10,41,435", "20, 42, 436"), { count: 2 }],
  [changed("1 0.1", "1 0,1"), "decimal comma"],
);
cases(
  "header-number",
  [...all, changed("EXAMPLE", "1991 1 16 1991 1 17")],
  [changed("\n2\n", "\n2.0\n"), "NV"],
  [changed("\n2\n", "\ntwo\n"), "NV"],
  [changed("\n1 1\n", "\n1\n"), "NVOL"],
  [changed("999 9999", "999 NaN"), "VMISS"],
  [changed("Photometer\n", ""), { says: "line 6, but belong on line 7", count: 1 }],
  [`EXAMPLE O.\n${changed("Photometer", "Photo\nmeter")}`, { says: "line 9, but belong on line 8", alone: false }],
  [changed("\n0\nTime", "\nTime"), "lost or extra"],
);
cases("header-surplus", [changed("1 17", "1 17 flight 6")], [changed("1 17", "1 17 6"), '"6"']);
cases(
  "list-length",
  [...all, changed("1 0.1", "1\n0.1").replace("17 ", "18 ")],
  [changed("1 0.1", "1"), "VSCAL has 1 value"],
  [changed("999 9999", "999"), "VMISS"],
  [changed("999 9999", "999 9999 9"), "VMISS has 3"],
  [changed("\n2\n", "\n3\n"), "NV is 3"],
);
cases(
  "counts",
  all,
  [changed("\n2\n", "\n0\n"), "NV is 0"],
  [changed("\n3\n", "\n2\n", 2310), "NAUXV"],
  [changed("\n2\n1\n1\n", "\n2\n2\n1\n", 2160), "NAUXC"],
);
cases("text-present", [good], [changed("EXAMPLE", " "), "MNAME"]);
cases("variable-name", [good], [changed("Ozone (ppb)", ""), "VNAME(1)"]);
cases(
  "volume",
  [changed("\n1 1\n", "\n3 3\n")],
  [changed("\n1 1\n", "\n0 1\n"), "IVOL is 0"],
  [changed("\n1 1\n", "\n2 1\n"), "IVOL is 2"],
);
cases(
  "date",
  [changed("1991 1 17", "1992 02 29")],
  [changed("1991 1 17", "1991 2 29"), "RDATE"],
  [changed("1991 1 16", "91 1 16"), "DATE is 91"],
);
cases("rdate-order", [changed("1 17", "1 16")], [changed("1 17", "1 15"), "RDATE"]);
cases(
  "dx-nonzero",
  [...all, changed("100 0", "0 0", 2010)],
  [changed("\n5\n", "\n0\n", 1020), "DX"],
  [changed("1 1 0", "1 0 0", 3010), "DX(2)"],
);
cases(
  "nxdef",
  all,
  [changed("3\n100 200 300", "2\n100 200", 2010), "NXDEF(1) is 2"],
  [changed("3\n100 200", "0\n100 200", 2010), "NXDEF(1) is 0"],
);
cases("dx-bounded", all, [changed("200 300", "200 400", 2010), "gives 4 values"]);
cases(
  "string-length",
  [ames(2160)],
  [changed("Lerwick", "Lerwick2", 2160), "LENA"],
  [changed("\n5\n", "\n133\n", 2160), "LENX"],
);
cases("scale-zero", [good], [changed("1 0.1", "0 0.1"), "Ozone"]);
cases(
  "line-length",
  [changed("Preliminary", "x".repeat(132))],
  [changed("Preliminary", "x".repeat(133)), "133"],
  [rows("10 41 435".padStart(133)), { where: { line: 18 } }],
);

cases("record-size", [rows("10 41 435".padStart(32_766))], [rows("10 41 435".padStart(32_767)), { alone: false }]);
cases("data-present", [good], [rows(), "No data"]);
cases(
  "data-number",
  [rows("1e1 +41. .5E+2")],
  [rows("10 NaN 435"), "Ozone"],
  [rows("10 41 ****"), "Fortran"],
  [rows("10 0x10 1"), "0x10"],
  [rows("UT O3 Lat", "10 41 435"), "NLHEAD"],
  [rows("10 4.1D+1 435"), warning],
);
cases(
  "record-shape",
  [...all, rows("10", "41 435 {wrapped}")],
  [rows("10 41", "20 42 436"), { where: { line: 18 } }],
  [rows("10 41 435 7"), "4 values"],
  [rows("10 41", "20 42", "30 43"), { count: 3 }],
  [changed("100 41 435\n", "100 41\n", 2110), "2 values"],
);
cases("record-complete", all, [rows("10 41"), "2 of its 3"], [changed("7 8\n", "", 3010), "3 of the 4"]);
cases(
  "nx-value",
  [changed("10 2", "10 2.0", 2110)],
  [changed("10 2", "10 1.5", 2110), "1.5"],
  [changed("10 2 ", "10 -1 ", 2310), "-1"],
);
cases(
  "monotonic",
  [rows("30 1 1", "20 1 1", "10 1 1")],
  [rows("20 1 1", "10 1 1", "30 1 1", "40 1 1"), { where: { line: 19 }, count: 1 }],
  [rows("10 1 1", "10 1 1"), warning],
);
cases(
  "dx-marks",
  [changed("\n0\nTime", "\n10.05\nTime"), ames(1020)],
  [changed("\n0\nTime", "\n9\nTime"), { count: 2 }],
);
cases("missing-largest", [rows("10 999.0 9.999E3", "20 998 1")], [rows("10 1000 435"), "VMISS"]);
cases(
  "number-range",
  [rows("10 1.234567000 1E-38")],
  [rows("10 1.2345678 1"), "7 significant"],
  [rows("10 1E-39 1"), "1E-38"],
);
cases(
  "padding-records",
  [rows("10 1 1", "20 999 9999", "30 1 1")],
  [rows("10 999 9999", "20 1 1"), "begin"],
  [rows("10 1 1", "20 999 9999"), "end"],
);
cases("blank-line", [rows("10 1 1", "", " ")], [rows("10 1 1", "", "", "20 1 1"), { where: { line: 19 }, count: 2 }]);

// Records that start to wrap long after the first sample. The paddings move the line at which the last sample starts.
const lateWraps = (padding) =>
  ames(1001, {
    data: Array.from({ length: 20_000 }, (_, n) =>
      n < 10_000 ? [`${n} 41 435`] : [`${n} 41`, `435${n === 19_999 ? " ".repeat(padding) : ""}`],
    ).flat(),
  });
for (const id of ["ames.record-shape", "ames.record-complete"])
  testRule(id, {
    valid: [0, 4, 8].map((padding) => ({ file: () => lateWraps(padding), depth: "header" })),
    invalid: [],
  });

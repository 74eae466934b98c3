import { testRuleWith } from "../../support/test-rule.ts";
import { edit } from "../shared/build.ts";
import { testTextRules } from "../shared/cases.ts";
import { ames, ebas, FFIS } from "./build.ts";

const testRule = testRuleWith({ name: "MM910116.EA1", alone: true });
const good = ames();
const all = FFIS.map((ffi) => ames(ffi));
const changed = (from, to, ffi = 1001) => edit(ames(ffi), from, to);
const rows = (...data) => ames(1001, { data });
const named = (name) => ({ file: good, name });

testTextRules("ames", { clean: good, name: "wind.na", word: "Preliminary", line: 17 });
testRule("ames.tab", {
  valid: [changed("10 41 435", "10 41 435\t{note}")],
  invalid: [{ file: changed("10 41", "10\t41"), where: { line: 18 } }],
});

testRule("ames.name-dos", {
  valid: [good],
  invalid: [{ file: named("ozone_19910116.na"), says: "ppYYMMDD" }],
});
testRule("ames.name-extension", {
  valid: ["LW910116.B17", "RS910116.121", "MM910116.DB1"].map(named),
  invalid: [
    { file: named("MM910116.EA2"), says: "IVOL is 1" },
    { file: named("a.na"), says: '"na"' },
  ],
});
testRule("ames.name-date", {
  valid: [good, named("OS89AASE.LW1"), named("ta911316.b08")],
  invalid: [{ file: named("MM910117.EA1"), says: "1991-01-16" }],
});

testRule("ames.first-line", {
  valid: [changed("1001", "1001 {NLHEAD FFI}")],
  invalid: [
    { file: changed("17 1001", "1001"), says: "NLHEAD" },
    { file: changed("17 ", "17.0 "), says: "integers" },
    { file: "\ufeff", says: "no line with NLHEAD", alone: false },
  ],
});
testRule("ames.ndacc-line", {
  valid: [good],
  invalid: [{ file: `EXAMPLE O. 16-JAN-1991\n${good}`, where: { line: 1 } }],
});
testRule("ames.ffi", {
  valid: all,
  invalid: [{ file: changed("1001", "1002"), says: "1002" }],
});
testRule("ames.nlhead", {
  valid: [...all, ames(1001, { comments: ["", "1 2 3"] })],
  invalid: [
    { file: changed("17 ", "18 "), says: "add up to 17" },
    { file: changed("17 ", "16 "), says: "add up to 17" },
    { file: changed("1\nPrel", "3\nPrel"), says: "NNCOML" },
    { file: edit(changed("17 ", "18 "), "Preliminary", "Preliminary\nMore"), says: "NNCOML" },
    { file: good.slice(0, good.indexOf("Ozone")), says: "ends after 12 lines" },
    { file: changed("0\n1\nPrel", "86400\n1\nPrel"), says: "at least 86,415" },
    { file: edit(changed("17 ", "15 "), "1\nPrel", "86400\nPrel"), says: "at least 86,416" },
  ],
});
testRule("ames.delimiter", {
  valid: [changed("10 41 435", "10 41 435 {a, b}")],
  invalid: [
    { file: rows("10,41,435", "20, 42, 436"), count: 2 },
    { file: changed("1 0.1", "1 0,1"), says: "decimal comma" },
  ],
});
testRule("ames.header-number", {
  valid: [...all, changed("EXAMPLE", "1991 1 16 1991 1 17")],
  invalid: [
    { file: changed("\n2\n", "\n2.0\n"), says: "NV" },
    { file: changed("\n2\n", "\ntwo\n"), says: "NV" },
    { file: changed("\n1 1\n", "\n1\n"), says: "NVOL" },
    { file: changed("999 9999", "999 NaN"), says: "VMISS" },
    { file: changed("Photometer\n", ""), says: "line 6, but belong on line 7", count: 1 },
    {
      file: `EXAMPLE O.\n${changed("Photometer", "Photo\nmeter")}`,
      says: "line 9, but belong on line 8",
      alone: false,
    },
    { file: changed("\n0\nTime", "\nTime"), says: "lost or extra" },
    { file: changed("\n7\n", "\n7.5\n", 2160), says: "must be an integer", where: { line: 21 } },
  ],
});
testRule("ames.header-surplus", {
  valid: [changed("1 17", "1 17 flight 6")],
  invalid: [{ file: changed("1 17", "1 17 6"), says: '"6"' }],
});
testRule("ames.list-length", {
  valid: [...all, changed("1 0.1", "1\n0.1").replace("17 ", "18 ")],
  invalid: [
    { file: changed("1 0.1", "1"), says: "VSCAL has 1 value" },
    { file: changed("999 9999", "999"), says: "VMISS" },
    { file: changed("999 9999", "999 9999 9"), says: "VMISS has 3" },
    { file: changed("\n2\n", "\n3\n"), says: "NV is 3" },
  ],
});
testRule("ames.counts", {
  valid: all,
  invalid: [
    { file: changed("\n2\n", "\n0\n"), says: "NV is 0" },
    { file: changed("\n3\n", "\n2\n", 2310), says: "NAUXV" },
    { file: changed("\n2\n1\n1\n", "\n2\n2\n1\n", 2160), says: "NAUXC" },
    { file: changed("\n5\n", "\n0\n", 2160), says: "LENX is 0", where: { line: 9 } },
  ],
});
testRule("ames.text-present", {
  valid: [good],
  invalid: [{ file: changed("EXAMPLE", " "), says: "MNAME" }],
});
testRule("ames.variable-name", {
  valid: [good],
  invalid: [{ file: changed("Ozone (ppb)", ""), says: "VNAME(1)" }],
});
testRule("ames.volume", {
  valid: [changed("\n1 1\n", "\n3 3\n")],
  invalid: [
    { file: changed("\n1 1\n", "\n0 1\n"), says: "IVOL is 0" },
    { file: changed("\n1 1\n", "\n2 1\n"), says: "IVOL is 2" },
  ],
});
testRule("ames.date", {
  valid: [changed("1991 1 17", "1992 02 29")],
  invalid: [
    { file: changed("1991 1 17", "1991 2 29"), says: "RDATE" },
    { file: changed("1991 1 16", "91 1 16"), says: "DATE is 91" },
  ],
});
testRule("ames.rdate-order", {
  valid: [changed("1 17", "1 16")],
  invalid: [{ file: changed("1 17", "1 15"), says: "RDATE" }],
});
testRule("ames.dx-nonzero", {
  valid: [...all, changed("100 0", "0 0", 2010)],
  invalid: [
    { file: changed("\n5\n", "\n0\n", 1020), says: "DX" },
    { file: changed("1 1 0", "1 0 0", 3010), says: "DX(2)" },
  ],
});
testRule("ames.nxdef", {
  valid: all,
  invalid: [
    { file: changed("3\n100 200 300", "2\n100 200", 2010), says: "NXDEF(1) is 2" },
    { file: changed("3\n100 200", "0\n100 200", 2010), says: "NXDEF(1) is 0" },
  ],
});
testRule("ames.dx-bounded", {
  valid: all,
  invalid: [{ file: changed("200 300", "200 400", 2010), says: "gives 4 values" }],
});
testRule("ames.string-length", {
  valid: [ames(2160)],
  invalid: [
    { file: changed("Lerwick", "Lerwick2", 2160), says: "LENA" },
    { file: changed("\n5\n", "\n133\n", 2160), says: "LENX" },
  ],
});
testRule("ames.scale-zero", {
  valid: [good],
  invalid: [{ file: changed("1 0.1", "0 0.1"), says: "Ozone" }],
});
testRule("ames.line-length", {
  valid: [changed("Preliminary", "x".repeat(132))],
  invalid: [
    { file: changed("Preliminary", "x".repeat(133)), says: "133" },
    { file: rows("10 41 435".padStart(133)), where: { line: 18 } },
  ],
});

testRule("ames.record-size", {
  valid: [rows("10 41 435".padStart(32_766))],
  invalid: [{ file: rows("10 41 435".padStart(32_767)), alone: false }],
});
testRule("ames.data-present", {
  valid: [good],
  invalid: [{ file: rows(), says: "No data" }],
});
testRule("ames.data-number", {
  valid: [rows("1e1 +41. .5E+2")],
  invalid: [
    { file: rows("10 NaN 435"), says: "Ozone" },
    { file: rows("10 41 ****"), says: "Fortran" },
    { file: rows("10 0x10 1"), says: "0x10" },
    { file: rows("UT O3 Lat", "10 41 435"), says: "NLHEAD" },
    { file: rows("10 4.1D+1 435"), severity: "warning" },
    { file: rows("NaN 41 435"), says: "The independent variable", where: { line: 18 } },
  ],
});
testRule("ames.record-shape", {
  valid: [...all, rows("10", "41 435 {wrapped}")],
  invalid: [
    { file: rows("10 41", "20 42 436"), where: { line: 18 } },
    { file: rows("10 41 435 7"), says: "4 values" },
    { file: rows("10 41", "20 42", "30 43"), count: 3 },
    { file: changed("100 41 435\n", "100 41\n", 2110), says: "2 values" },
  ],
});
testRule("ames.record-complete", {
  valid: all,
  invalid: [
    { file: rows("10 41"), says: "2 of its 3" },
    { file: changed("7 8\n", "", 3010), says: "3 of the 4" },
  ],
});
testRule("ames.nx-value", {
  valid: [changed("10 2", "10 2.0", 2110)],
  invalid: [
    { file: changed("10 2", "10 1.5", 2110), says: "1.5" },
    { file: changed("10 2 ", "10 -1 ", 2310), says: "-1" },
  ],
});
testRule("ames.monotonic", {
  valid: [rows("30 1 1", "20 1 1", "10 1 1")],
  invalid: [
    { file: rows("20 1 1", "10 1 1", "30 1 1", "40 1 1"), where: { line: 19 }, count: 1 },
    { file: rows("10 1 1", "10 1 1"), severity: "warning" },
  ],
});
testRule("ames.dx-marks", {
  valid: [changed("\n0\nTime", "\n10.05\nTime"), ames(1020)],
  invalid: [
    { file: changed("\n0\nTime", "\n9\nTime"), count: 2 },
    { file: changed("\n5\n", "\n4\n", 1020), says: "DX times NVPM is 8", where: { line: 26 } },
  ],
});
testRule("ames.missing-largest", {
  valid: [rows("10 999.0 9.999E3", "20 998 1")],
  invalid: [
    { file: rows("10 1000 435"), says: "VMISS" },
    { file: changed("10 1\n", "10 100\n", 1010), says: "AMISS", where: { line: 22 } },
  ],
});
testRule("ames.number-range", {
  valid: [rows("10 1.234567000 1E-38")],
  invalid: [
    { file: rows("10 1.2345678 1"), says: "7 significant" },
    { file: rows("10 1E-39 1"), says: "1E-38" },
  ],
});
testRule("ames.padding-records", {
  valid: [rows("10 1 1", "20 999 9999", "30 1 1")],
  invalid: [
    { file: rows("10 999 9999", "20 1 1"), says: "begin" },
    { file: rows("10 1 1", "20 999 9999"), says: "end" },
    { file: rows("10 999 9999"), says: "consist of", where: { line: 18 } },
  ],
});
testRule("ames.blank-line", {
  valid: [rows("10 1 1", "", " ")],
  invalid: [{ file: rows("10 1 1", "", "", "20 1 1"), where: { line: 19 }, count: 2 }],
});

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

testRule("ames.ebas-startdate", {
  name: "a.nas",
  valid: [ebas()],
  invalid: [
    { file: ebas({ startdate: "19910230000000" }), says: "no real time" },
    { file: ebas({ startdate: "19910116000000" }), says: "starts at 1991-01-18T00:00:00" },
  ],
});
testRule("ames.line-length", {
  valid: [],
  invalid: [{ file: ebas({ comments: ["x".repeat(133)] }), severity: "info" }],
});
testRule("ames.non-ascii", {
  valid: [],
  invalid: [{ file: ebas({ comments: ["Station name: Åre"] }), severity: "info" }],
});
const stepped = (...data) => edit(ames(2110, { data }), "\n0 0\n", "\n100 0\n");
testRule("ames.dx-bounded", {
  valid: [stepped("10 2", "100 41 435", "200 42 436", "20 1", "700 41 435")],
  invalid: [
    { file: stepped("10 2", "100 41 435", "230 42 436"), says: "from 100 to 230, but DX(1) is 100" },
    { file: changed("100 200 300", "100 250 300", 2010), says: "from 100 to 250" },
  ],
});
testRule("ames.data-present", { valid: [], invalid: [{ file: edit(rows(), "1 0.1", "1 1D-1"), alone: false }] });
testRule("ames.delimiter", {
  valid: [changed("17 1001", "17 1001 ; NLHEAD and FFI")],
  invalid: [{ file: rows("10;41,5;435", "20;42;436;"), says: "semicolons", count: 2 }],
});
testRule("ames.quoted-cells", {
  valid: [changed("Photometer", '"Photometer, UV"')],
  invalid: [rows('"10" "41" "435"')],
});

import { testRule } from "../../support/test-rule.ts";
import { attitude, ebcdic, levelZero, quality, sirius, wideband, written } from "./build.ts";

/** Cases for one kind of file. A case is fields to write over the good file, or bytes. An invalid one has its words after it. */
function casesOf(name, good, isLittle = true) {
  const fileOf = (change) => (Buffer.isBuffer(change) ? change : written(good, change, isLittle));
  return (id, valid, ...invalid) =>
    testRule(`istp-lz.${id}`, {
      valid: valid.map((change) => ({ name, file: fileOf(change) })),
      invalid: invalid.map(([change, says, more]) => ({ name, file: fileOf(change), says, alone: true, ...more })),
    });
}

const good = levelZero();
const lz = casesOf("WI_LZ_KON_19950115_V01.DAT", good);
const [FIRST, MIDDLE, LAST] = [2792, 2 * 2792, 3 * 2792];
const [WARNING, INFO, NOT_ALONE] = [{ severity: "warning" }, { severity: "info" }, { alone: false }];

lz("name-grammar", [{}], [{}, "real date", { name: "wind.dat" }], [{}, "CDF", { name: "95011501.CDF" }]);
lz(
  "name-matches-label",
  [{}],
  ...[
    ["PO_LZ_KON_19950115", "mission"],
    ["WI_LZ_MFI_19950115", "descriptor"],
    ["WI_LZ_KON_19950116", "date"],
  ].map(([stem, says]) => [{}, says, { name: `${stem}_V01.DAT` }]),
);
lz("name-coverage", [{}], [{ 92: "QL  " }, "goes with QL"], [{}, "1995-01-15", { name: "95011601.DAT" }]);
lz("label-size", [good.subarray(0, 2792)], [good.subarray(0, 2791), "2,791"]);
lz("spacecraft-id", [levelZero({ isLittle: false })], [{ 0: 27 }, "either byte order"]);
lz("instrument-number", [{ 4: 9 }], [{ 4: 10 }, "1 to 9"]);
lz("instrument-name", [{ 8: "KONU" }], [{ 8: "MFI" }, "is KON"]);
lz("label-constants", [{}], [{ 16: 2 }, "field 5"]);
lz("record-length", [{}], [{ 176: 2794 }, "multiple of 4"], [levelZero({ instrument: [3, "MFI"] }), "6052", NOT_ALONE]);
lz(
  "record-length-zero",
  [{}],
  [{ 176: 0 }, "read with 2792"],
  [written(Buffer.concat([good], 11264), { 176: 0 }), "read with 2792"],
);
lz(
  "record-length-listed",
  [levelZero({ instrument: [9, "SCR"], length: 17300 })],
  [levelZero({ length: 2796 }), "2796"],
);
lz(
  "file-size",
  [{}],
  [good.subarray(0, -1), "cut short"],
  [Buffer.concat([good], 11264), "padding", INFO],
  [written(good.subarray(0, LAST), { 228: 0 }), "3 major frames", WARNING],
);
lz("record-total", [{}], [{ 20: 3 }, "make 4", { severity: "error" }], [{ 20: 1879 }, "1879", WARNING]);
lz("frame-limits", [{ 80: 2 }], [{ 80: 1 }, "expects only 1"]);
lz("label-time", [{ 72: 86_400_999 }], [{ 68: 366 }, "1 to 365"], [{ 68: 14 }, "is after", NOT_ALONE]);
lz("coverage-type", [{ 92: "Q/L " }], [{ 92: "TEST" }, "TEST"]);
lz("run-time", [{ 116: " ".repeat(16) }], [{ 316: "367" }, "edit file 1"]);
lz("edit-count", [{ 228: 20 }], [{ 228: 21 }, "1 to 20"], [{ 228: 0 }, "near-real-time", INFO]);
lz("edit-entry", [{ 328: "R/T" }], [{ 328: "X" }, "data type"]);
lz("label-fill", [{ 180: " " }], [{ 199: "x" }, "Byte 199"]);
lz("record-instrument", [{}], [{ [MIDDLE]: 7 }, "Record 3"]);
lz("record-number", [{}], [{ [LAST + 4]: 9 }, "must have 4", { depth: "header" }]);
lz("record-time", [{ [MIDDLE + 32]: 999 }], [{ [MIDDLE + 32]: 1000 }, "microsecond"]);
lz("record-order", [{ [MIDDLE + 28]: 1001 }], [{ [MIDDLE + 28]: 1000 }, "not after"]);
lz(
  "one-day",
  [{}],
  [{ 68: 16, [LAST + 24]: 16 }, "another day"],
  [{ 92: "QL  ", [LAST + 28]: 8_000_000 }, "quicklook", NOT_ALONE],
);
lz("frame-counter-range", [{ [MIDDLE + 8]: 255 }], [{ [MIDDLE + 8]: 257 }, "0 to 255"]);
lz("label-matches-records", [{}], [{ 56: 999 }, "first frame", { severity: "error" }], [{ 40: 1 }, "clock", WARNING]);
lz(
  "telemetry-mode",
  [{ [FIRST + 44]: 256 }],
  [{ [FIRST + 44]: 9 }, "mode 9"],
  [{ [FIRST + 44]: 2 }, "mode 2", WARNING],
);
lz("mode-fits", [{}], [levelZero({ instrument: [3, "MFI"], length: 6052 }), "6550", { ...NOT_ALONE, count: 3 }]);
lz("record-counts", [{ [FIRST + 40]: 250 }], [{ [FIRST + 40]: 251 }, "0 to 250"]);
lz(
  "quality-flags",
  [{ [FIRST + 36]: 1, [FIRST + 48]: "\x06" }],
  [{ [FIRST + 48]: "\x01" }, "mark 1"],
  [{ [FIRST + 48]: "\x08" }, "spare"],
);
lz(
  "zero-fill",
  [{ [FIRST + 1799]: "x" }],
  [{ [FIRST + 1800]: "x" }, "padding"],
  [{ [FIRST + 36]: 1, [FIRST + 48]: "\x04", [FIRST + 305]: "x" }, "minor frame 0"],
);
lz("unallocated-bytes", [{ [FIRST + 330]: "x" }], [{ [FIRST + 324]: "x" }, "minor frame 4"]);
lz("gap-count", [{ 88: 1, 28: 9, [LAST + 8]: 9 }], [{ 88: 1 }, "0 times"]);

const qa = casesOf("WI_LZ_QAF_19950115_V01.DAT", quality());
qa(
  "qa-size",
  [Buffer.concat([Buffer.alloc(8040, " "), quality(false)])],
  [{ 8: 2 }, "24,120"],
  [quality().subarray(0, 50), "50 bytes"],
);
qa("qa-label", [{ 52: "Q/L " }], [{ 52: "TEST" }, "TEST"], [{ 0: 1 }, "spacecraft id"], [{ 100: 1 }, "spare", WARNING]);
qa("qa-entry-count", [{}], [{ 8044: 201 }, "1 to 200"]);
qa("qa-record-number", [{ 8040: 3 }], [{ 8040: 4 }, "1, 2 or 3"]);
qa("qa-entry", [{ 8092: [1], 8104: 250 }], [{ 8092: [2] }, "entry 1"], [{ 8138: [9] }, "mode 9", WARNING]);
qa("qa-totals", [{}], [{ 60: 3, 72: 1 }, "2 Q/A entries"]);
qa("qa-statistics", [{ 64: 1, 8048: 1, 8094: [1] }], [{ 64: 1 }, "1 data gap"], [{ 32: 0 }, "first entry"]);

const sd = casesOf("GE_SD_NUL_19920922_V01.S01", sirius(), false);
sd("sirius-size", [{}], [sirius().subarray(0, 92160), "cut short"]);
sd(
  "sirius-message",
  [{}],
  [{ 82: ebcdic("13") }, "last frame"],
  [{ 2: "0023" }, "EBCDIC"],
  [{ 20: ebcdic(" ") }, "six digits"],
);
sd("sirius-message-values", [{}], [{ 26: ebcdic("21") }, "station"], [{ 500: "\0" }, "blank"]);
sd(
  "sirius-control-block",
  [{}],
  [{ 92162: [3] }, "3 data blocks", { severity: "error" }],
  [{ 92162: [5] }, "5 data blocks", WARNING],
);
sd("sirius-index", [{}], [{ 92172: 7 }, "clock"], [{ 92196: 1 }, "not NUL"]);
sd("sirius-record-time", [{}], [{ 3026: "\x24" }, "frame 2"]);
sd(
  "sirius-record-flags",
  [{ 2893: "\x28" }],
  [{ 2893: "\x01" }, "0x01"],
  [{ 92159: "x" }, "after the last", NOT_ALONE],
);

const wb = casesOf("PO_WB_PWI_1996041000_V01.DAT", wideband());
wb("wideband-label", [wideband(false)], [{ 8: 0 }, "must be 1"]);
wb("wideband-size", [{}], [{ 12: 3 }, "69,696"]);
wb("wideband-frame-totals", [{}], [{ 84: 1 }, "1 HRP"], [{ 76: 2, 84: 1 }, "records hold 1"]);
wb("wideband-label-values", [{}], [{ 52: 3_600_000 }, "clock hour"], [{ 248: 0 }, "version"]);
wb("wideband-record", [{}], [{ 23272: 88 }, "0 to 87"], [{ 23236: 3 }, "must have 2"]);
wb("wideband-frame", [{ 23749: "x", 23759: "\x01" }], [{ 23749: "x" }, "sync word"]);

const ftr = casesOf("SO_AT_FTR_19960201_V01.TXT", attitude(), false);
ftr("soho-ftr", [{}, attitude(20, true)], [{ 24: 2 }, "flag 2"], [attitude().subarray(0, 47), "47 bytes"]);

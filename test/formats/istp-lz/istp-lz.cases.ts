import { testRule } from "../../support/test-rule.ts";
import { attitude, ebcdic, levelZero, quality, sirius, wideband, written } from "./build.ts";

/** A builder of one kind of file, under its name. It takes fields to write over the good file, or other bytes. */
function changed(name, good, isLittle = true) {
  return (change = {}) => ({ name, file: Buffer.isBuffer(change) ? change : written(good, change, isLittle) });
}

const good = levelZero();
const lz = changed("WI_LZ_KON_19950115_V01.DAT", good);
const [FIRST, MIDDLE, LAST] = [2792, 2 * 2792, 3 * 2792];

testRule("istp-lz.name-grammar", {
  valid: [lz()],
  invalid: [
    { file: lz(), says: "real date", name: "wind.dat", alone: true },
    { file: lz(), says: "CDF", name: "95011501.CDF", alone: true },
  ],
});
testRule("istp-lz.name-matches-label", {
  valid: [lz()],
  invalid: [
    { file: lz(), name: "PO_LZ_KON_19950115_V01.DAT", says: "mission", alone: true },
    { file: lz(), name: "WI_LZ_MFI_19950115_V01.DAT", says: "descriptor", alone: true },
    { file: lz(), name: "WI_LZ_KON_19950116_V01.DAT", says: "date", alone: true },
  ],
});
testRule("istp-lz.name-coverage", {
  valid: [lz()],
  invalid: [
    { file: lz({ 92: "QL  " }), says: "goes with QL", alone: true },
    { file: lz(), says: "1995-01-15", name: "95011601.DAT", alone: true },
  ],
});
testRule("istp-lz.label-size", {
  valid: [lz(good.subarray(0, 2792))],
  invalid: [{ file: lz(good.subarray(0, 2791)), says: "2,791", alone: true }],
});
testRule("istp-lz.spacecraft-id", {
  valid: [lz(levelZero({ isLittle: false }))],
  invalid: [{ file: lz({ 0: 27 }), says: "either byte order", alone: true }],
});
testRule("istp-lz.instrument-number", {
  valid: [lz({ 4: 9 })],
  invalid: [{ file: lz({ 4: 10 }), says: "1 to 9", alone: true }],
});
testRule("istp-lz.instrument-name", {
  valid: [lz({ 8: "KONU" })],
  invalid: [{ file: lz({ 8: "MFI" }), says: "is KON", alone: true }],
});
testRule("istp-lz.label-constants", {
  valid: [lz()],
  invalid: [{ file: lz({ 16: 2 }), says: "field 5", alone: true }],
});
testRule("istp-lz.record-length", {
  valid: [lz()],
  invalid: [
    { file: lz({ 176: 2794 }), says: "multiple of 4", alone: true },
    { file: lz(levelZero({ instrument: [3, "MFI"] })), says: "6052" },
    { file: lz(written(good.subarray(0, -1), { 176: 0 })), says: "do not divide", where: { offset: 176 } },
  ],
});
testRule("istp-lz.record-length-zero", {
  valid: [lz()],
  invalid: [
    { file: lz({ 176: 0 }), says: "read with 2792", alone: true },
    { file: lz(written(Buffer.concat([good], 11264), { 176: 0 })), says: "read with 2792", alone: true },
  ],
});
testRule("istp-lz.record-length-listed", {
  valid: [lz(levelZero({ instrument: [9, "SCR"], length: 17300 }))],
  invalid: [{ file: lz(levelZero({ length: 2796 })), says: "2796", alone: true }],
});
testRule("istp-lz.file-size", {
  valid: [lz()],
  invalid: [
    { file: lz(good.subarray(0, -1)), says: "cut short", alone: true },
    { file: lz(Buffer.concat([good], 11264)), says: "padding", severity: "info", alone: true },
    { file: lz(written(good.subarray(0, LAST), { 228: 0 })), says: "3 major frames", severity: "warning", alone: true },
    { file: lz({ 84: -1 }), says: "cannot be negative", where: { offset: 84 } },
  ],
});
testRule("istp-lz.record-total", {
  valid: [lz()],
  invalid: [
    { file: lz({ 20: 3 }), says: "make 4", severity: "error", alone: true },
    { file: lz({ 20: 1879 }), says: "1879", severity: "warning", alone: true },
  ],
});
testRule("istp-lz.frame-limits", {
  valid: [lz({ 80: 2 })],
  invalid: [
    { file: lz({ 80: 1 }), says: "expects only 1", alone: true },
    { file: lz(levelZero({ frames: 0 })), says: "has no data", where: { offset: 84 } },
    { file: lz({ 84: 1879 }), says: "at most 1,879 records", where: { offset: 84 } },
  ],
});
testRule("istp-lz.label-time", {
  valid: [lz({ 72: 86_400_999 })],
  invalid: [
    { file: lz({ 68: 366 }), says: "1 to 365", alone: true },
    { file: lz({ 68: 14 }), says: "is after" },
    { file: lz({ 48: 1991 }), says: "first frame has the year 1991", where: { offset: 48 } },
  ],
});
testRule("istp-lz.coverage-type", {
  valid: [lz({ 92: "Q/L " })],
  invalid: [{ file: lz({ 92: "TEST" }), says: "TEST", alone: true }],
});
testRule("istp-lz.run-time", {
  valid: [lz({ 116: " ".repeat(16) })],
  invalid: [{ file: lz({ 312: "1995366" }), says: "edit file 1", alone: true }],
});
testRule("istp-lz.edit-count", {
  valid: [lz({ 228: 20 })],
  invalid: [
    { file: lz({ 228: 21 }), says: "1 to 20", alone: true },
    { file: lz({ 228: 0 }), says: "near-real-time", severity: "info", alone: true },
  ],
});
testRule("istp-lz.edit-entry", {
  valid: [lz({ 328: "R/T" })],
  invalid: [{ file: lz({ 328: "X" }), says: "data type", alone: true }],
});
testRule("istp-lz.label-fill", {
  valid: [lz({ 180: " " })],
  invalid: [{ file: lz({ 199: "x" }), says: "Byte 199", alone: true }],
});
testRule("istp-lz.record-instrument", {
  valid: [lz()],
  invalid: [{ file: lz({ [MIDDLE]: 7 }), says: "Record 3", alone: true }],
});
testRule("istp-lz.record-number", {
  valid: [lz()],
  invalid: [{ file: lz({ [LAST + 4]: 9 }), says: "must have 4", depth: "header", alone: true }],
});
testRule("istp-lz.record-time", {
  valid: [lz({ [MIDDLE + 32]: 999 })],
  invalid: [{ file: lz({ [MIDDLE + 32]: 1000 }), says: "microsecond", alone: true }],
});
testRule("istp-lz.record-order", {
  valid: [lz({ [MIDDLE + 28]: 1001 })],
  invalid: [{ file: lz({ [MIDDLE + 28]: 1000 }), says: "not after", alone: true }],
});
testRule("istp-lz.one-day", {
  valid: [lz()],
  invalid: [
    { file: lz({ 68: 16, [LAST + 24]: 16 }), says: "another day", alone: true },
    { file: lz({ 92: "QL  ", [LAST + 28]: 8_000_000 }), says: "quicklook" },
  ],
});
testRule("istp-lz.frame-counter-range", {
  valid: [lz({ [MIDDLE + 8]: 255 })],
  invalid: [
    { file: lz({ [MIDDLE + 8]: 257 }), says: "0 to 255", alone: true },
    { file: lz({ 24: 256 }), says: "first frame is 256", where: { offset: 24 } },
  ],
});
testRule("istp-lz.label-matches-records", {
  valid: [lz()],
  invalid: [
    { file: lz({ 56: 999 }), says: "first frame", severity: "error", alone: true },
    { file: lz({ 40: 1 }), says: "clock", severity: "warning", alone: true },
  ],
});
testRule("istp-lz.telemetry-mode", {
  valid: [lz({ [FIRST + 44]: 256 })],
  invalid: [
    { file: lz({ [FIRST + 44]: 9 }), says: "mode 9", alone: true },
    { file: lz({ [FIRST + 44]: 2 }), says: "mode 2", severity: "warning", alone: true },
  ],
});
testRule("istp-lz.mode-fits", {
  valid: [lz()],
  invalid: [{ file: lz(levelZero({ instrument: [3, "MFI"], length: 6052 })), says: "6550", count: 3 }],
});
testRule("istp-lz.record-counts", {
  valid: [lz({ [FIRST + 40]: 250 })],
  invalid: [{ file: lz({ [FIRST + 40]: 251 }), says: "0 to 250", alone: true }],
});
testRule("istp-lz.quality-flags", {
  valid: [lz({ [FIRST + 36]: 1, [FIRST + 48]: "\x06" })],
  invalid: [
    { file: lz({ [FIRST + 48]: "\x01" }), says: "mark 1", alone: true },
    { file: lz({ [FIRST + 48]: "\x08" }), says: "spare", alone: true },
  ],
});
testRule("istp-lz.zero-fill", {
  valid: [lz({ [FIRST + 1799]: "x" })],
  invalid: [
    { file: lz({ [FIRST + 1800]: "x" }), says: "padding", alone: true },
    { file: lz({ [FIRST + 36]: 1, [FIRST + 48]: "\x04", [FIRST + 305]: "x" }), says: "minor frame 0", alone: true },
  ],
});
testRule("istp-lz.unallocated-bytes", {
  valid: [lz({ [FIRST + 330]: "x" })],
  invalid: [{ file: lz({ [FIRST + 324]: "x" }), says: "minor frame 4", alone: true }],
});
testRule("istp-lz.gap-count", {
  valid: [lz({ 88: 1, 28: 9, [LAST + 8]: 9 })],
  invalid: [{ file: lz({ 88: 1 }), says: "0 times", alone: true }],
});

const qa = changed("WI_LZ_QAF_19950115_V01.DAT", quality());
testRule("istp-lz.qa-size", {
  valid: [qa(Buffer.concat([Buffer.alloc(8040, " "), quality(false)]))],
  invalid: [
    { file: qa({ 8: 2 }), says: "24,120", alone: true },
    { file: qa(quality().subarray(0, 50)), says: "50 bytes", alone: true },
  ],
});
testRule("istp-lz.qa-label", {
  valid: [qa({ 52: "Q/L " })],
  invalid: [
    { file: qa({ 52: "TEST" }), says: "TEST", alone: true },
    { file: qa({ 0: 1 }), says: "spacecraft id", alone: true },
    { file: qa({ 100: 1 }), says: "spare", severity: "warning", alone: true },
    { file: qa({ 4: "Q/B" }), says: "must be Q/A", where: { offset: 4 } },
    { file: qa({ 64: -1 }), says: "-1 data gaps", where: { offset: 64 } },
    { file: qa({ 12: "x" }), says: "file process time", where: { offset: 12 } },
  ],
});
testRule("istp-lz.qa-entry-count", {
  valid: [qa()],
  invalid: [{ file: qa({ 8044: 201 }), says: "1 to 200", alone: true }],
});
testRule("istp-lz.qa-record-number", {
  valid: [qa({ 8040: 3 })],
  invalid: [{ file: qa({ 8040: 4 }), says: "1, 2 or 3", alone: true }],
});
testRule("istp-lz.qa-entry", {
  valid: [qa({ 8092: [1], 8104: 250 })],
  invalid: [
    { file: qa({ 8092: [2] }), says: "entry 1", alone: true },
    { file: qa({ 8138: [9] }), says: "mode 9", severity: "warning", alone: true },
  ],
});
testRule("istp-lz.qa-totals", {
  valid: [qa()],
  invalid: [{ file: qa({ 60: 3, 72: 1 }), says: "2 Q/A entries", alone: true }],
});
testRule("istp-lz.qa-statistics", {
  valid: [qa({ 64: 1, 8048: 1, 8094: [1] })],
  invalid: [
    { file: qa({ 64: 1 }), says: "1 data gap", alone: true },
    { file: qa({ 32: 0 }), says: "first entry", alone: true },
    { file: qa({ 72: 1 }), says: "add up to 3", where: { offset: 68 } },
  ],
});

const sd = changed("GE_SD_NUL_19920922_V01.S01", sirius(), false);
testRule("istp-lz.sirius-size", {
  valid: [sd()],
  invalid: [
    { file: sd(sirius().subarray(0, 92160)), says: "cut short", alone: true },
    { file: sd(sirius().subarray(0, 2879)), says: "2,879 bytes", where: {} },
  ],
});
testRule("istp-lz.sirius-message", {
  valid: [sd()],
  invalid: [
    { file: sd({ 82: ebcdic("13") }), says: "last frame", alone: true },
    { file: sd({ 2: "0023" }), says: "EBCDIC", alone: true },
    { file: sd({ 20: ebcdic(" ") }), says: "six digits", alone: true },
  ],
});
testRule("istp-lz.sirius-message-values", {
  valid: [sd()],
  invalid: [
    { file: sd({ 26: ebcdic("21") }), says: "station", alone: true },
    { file: sd({ 500: "\0" }), says: "blank", alone: true },
    { file: sd({ 8: ebcdic("13") }), says: "path number", where: { offset: 6 } },
    { file: sd({ 65: ebcdic("1") }), says: "counters of the first frame", where: { offset: 65 } },
  ],
});
testRule("istp-lz.sirius-control-block", {
  valid: [sd()],
  invalid: [
    { file: sd({ 92162: [3] }), says: "3 data blocks", severity: "error", alone: true },
    { file: sd({ 92162: [5] }), says: "5 data blocks", severity: "warning", alone: true },
    { file: sd({ 92160: "\xfe\xff" }), says: "starts with 0xFEFF", where: { block: 5, offset: 92160 } },
  ],
});
testRule("istp-lz.sirius-index", {
  valid: [sd()],
  invalid: [
    { file: sd({ 92172: 7 }), says: "clock", alone: true },
    { file: sd({ 92196: 1 }), says: "not NUL", alone: true },
  ],
});
testRule("istp-lz.sirius-record-time", {
  valid: [sd()],
  invalid: [{ file: sd({ 3026: "\x24" }), says: "frame 2", alone: true }],
});
testRule("istp-lz.sirius-record-flags", {
  valid: [sd({ 2893: "\x28" })],
  invalid: [
    { file: sd({ 2893: "\x01" }), says: "0x01", alone: true },
    { file: sd({ 92159: "x" }), says: "after the last" },
    { file: sd({ 25: ebcdic("3") }), says: "513 frames", where: { offset: 20 } },
  ],
});

const wb = changed("PO_WB_PWI_1996041000_V01.DAT", wideband());
testRule("istp-lz.wideband-label", {
  valid: [wb(wideband(false))],
  invalid: [
    { file: wb({ 8: 0 }), says: "must be 1", alone: true },
    { file: wb({ 0: 27 }), says: "must be 26", where: { offset: 0 } },
    { file: wb({ 4: "PWIX" }), says: "must be PWIW", where: { offset: 4 } },
  ],
});
testRule("istp-lz.wideband-size", {
  valid: [wb()],
  invalid: [
    { file: wb({ 12: 3 }), says: "69,696", alone: true },
    { file: wb(wideband().subarray(0, 251)), says: "251 bytes", where: {} },
    { file: wb({ 12: 0 }), says: "the label itself is one", where: { offset: 12 } },
  ],
});
testRule("istp-lz.wideband-frame-totals", {
  valid: [wb()],
  invalid: [
    { file: wb({ 84: 1 }), says: "1 HRP", alone: true },
    { file: wb({ 76: 2, 84: 1 }), says: "records hold 1", alone: true },
  ],
});
testRule("istp-lz.wideband-label-values", {
  valid: [wb()],
  invalid: [
    { file: wb({ 52: 3_600_000 }), says: "clock hour", alone: true },
    { file: wb({ 248: 0 }), says: "version", alone: true },
    { file: wb({ 88: 2 }), says: "2 perfect frames", where: { offset: 88 } },
    { file: wb({ 136: "-" }), says: "YYYY/DDD HHMMSS", where: { offset: 132 } },
    { file: wb({ 152: "X" }), says: "experiment file name", where: { offset: 152 } },
  ],
});
testRule("istp-lz.wideband-record", {
  valid: [wb()],
  invalid: [
    { file: wb({ 23272: 88 }), says: "0 to 87", alone: true },
    { file: wb({ 23236: 3 }), says: "must have 2", alone: true },
  ],
});
testRule("istp-lz.wideband-frame", {
  valid: [wb({ 23749: "x", 23759: "\x01" })],
  invalid: [{ file: wb({ 23749: "x" }), says: "sync word", alone: true }],
});

const ftr = changed("SO_AT_FTR_19960201_V01.TXT", attitude(), false);
testRule("istp-lz.soho-ftr", {
  valid: [ftr(), ftr(attitude(20, true))],
  invalid: [
    { file: ftr({ 24: 2 }), says: "flag 2", alone: true },
    { file: ftr(attitude().subarray(0, 47)), says: "47 bytes", alone: true },
    { file: ftr({ 4: 367 }), says: "day of year 367", where: { offset: 0 } },
  ],
});

import { gzipSync } from "node:zlib";
import { testRule } from "../../support/test-rule.ts";
import { cdf, compressed, poked, typed } from "./build.ts";
import { times } from "./samples.ts";

const A = {
  type: "INT2",
  dimensions: [2],
  records: [
    [1, 2],
    [3, 4],
  ],
  attributes: { UNITS: "m" },
};
const made = (options, change) =>
  cdf({ globals: { TITLE: ["One", "Two"] }, variables: { A: { ...A, ...change }, B: A }, ...options });
const good = made();
const summed = made({ md5: true });
const zipped = made({ compression: 5 });
const packed = made({}, { compression: 5 });
const nested = made({}, { nested: true });
const bad = (file, says, where) => ({ file, says, where, alone: true });
const withTimes = (leapSecond, records) => cdf({ leapSecond, variables: { T: { type: "TT2000", records } } });

testRule("cdf.magic", {
  valid: [good, zipped, gzipSync(good), made({ version: [2, 7] }), made({ version: [2, 4] })],
  invalid: [
    bad(Buffer.alloc(0), "empty"),
    bad("<html>", "web page"),
    bad(good.subarray(0, 6), "6 bytes"),
    bad(poked(good, "CDR", -4, 1), "second"),
  ],
});
testRule("cdf.version", {
  valid: [good, made({ version: [2, 6] })],
  invalid: [bad(poked(good, "CDR", 20, 2), "version 2")],
});
testRule("cdf.record-bounds", {
  valid: [good, good.subarray(0, good.length - 200)],
  invalid: [
    bad(poked(good, "CDR", 16, 1e6), "past the end"),
    bad(poked(good, "GDR", 32, 4), "no record can start"),
    bad(poked(good, "ADR TITLE", 4, 323), "fixed fields"),
    bad(poked(good, "VDR A", 4, 1e6), "runs past"),
    bad(poked(good, "VDR A", 340, 3), "too short", { variable: "A" }),
  ],
});
testRule("cdf.record-type", {
  valid: [good],
  invalid: [bad(poked(good, "ADR UNITS", 8, 7), "7 (VVR) instead of 4 (ADR)")],
});
testRule("cdf.truncated", {
  valid: [good, summed, made({ compression: 1, md5: true })],
  invalid: [
    ...[8, 40, 330, 900, good.length - 1].map((length) => bad(good.subarray(0, length), "cut short")),
    bad(summed.subarray(0, -1), "cut short"),
    ...[100, -1].map((end) => bad(zipped.subarray(0, end), "compressed content")),
    bad(compressed(good.subarray(0, -4), 5), "before it was compressed"),
  ],
});
testRule("cdf.trailing-bytes", {
  valid: [good, summed, zipped],
  invalid: [bad(Buffer.concat([good, Buffer.alloc(1)]), "1 byte")],
});
testRule("cdf.encoding", {
  valid: [made({ encoding: 21 })],
  invalid: [8, 22].map((encoding) => bad(made({ encoding }), `encoding ${encoding}`)),
});
testRule("cdf.multi-file", { valid: [made({ flags: 2 })], invalid: [bad(made({ flags: 1 }), "multi-file")] });
testRule("cdf.list-loop", {
  valid: [good, nested],
  invalid: [
    bad(poked(good, "ADR UNITS", 16, good.at["ADR TITLE"]), "list of attributes"),
    bad(poked(good, "VDR A", 16, good.at["VDR A"]), "zVariables"),
    bad(poked(good, "AEDR TITLE 1", 16, good.at["AEDR TITLE 0"]), "TITLE"),
    bad(poked(good, "VXR A", 16, good.at["VXR A"]), "index", { variable: "A" }),
    bad(poked(nested, "lower A", 40, nested.at["VXR A"]), "index", { variable: "A" }),
  ],
});
testRule("cdf.list-count", {
  valid: [good, cdf()],
  invalid: [
    bad(poked(good, "GDR", 60, 2 ** 31 - 1), "zVariables holds 2"),
    bad(poked(good, "ADR TITLE", 36, 1), "TITLE"),
  ],
});
testRule("cdf.numbering", {
  valid: [cdf({ variables: { R: { type: "INT1", r: true }, Z: { type: "INT1" } } })],
  invalid: [
    bad(poked(good, "VDR B", 68, 0), "which A has too"),
    bad(poked(good, "VDR B", 68, 2), "0 to 1"),
    bad(poked(good, "AEDR TITLE 1", 28, 0), "twice"),
    bad(poked(good, "AEDR TITLE 1", 28, 2), "outside"),
    bad(poked(good, "AEDR UNITS B", 20, 0), "belongs", { variable: "B", attribute: "UNITS" }),
  ],
});
testRule("cdf.attribute-scope", {
  valid: [poked(good, "ADR UNITS", 28, 4)],
  invalid: [bad(poked(good, "ADR UNITS", 28, 5), "scope 5")],
});
testRule("cdf.data-type", {
  valid: [poked(good, "AEDR UNITS A", 24, 52)],
  invalid: [
    bad(poked(good, "VDR A", 20, 3), "type 3", { variable: "A" }),
    bad(poked(good, "AEDR UNITS A", 24, 53), "53", { attribute: "UNITS" }),
  ],
});
testRule("cdf.entry-size", {
  valid: [good],
  invalid: [4, -1].map((count) => bad(poked(good, "AEDR TITLE 0", 32, count), "room for 3")),
});
testRule("cdf.entry-empty", {
  valid: [cdf({ globals: { A: " ", B: [] } })],
  invalid: [bad(cdf({ globals: { A: typed("INT4") } }), "no elements")],
});
testRule("cdf.entry-orphan", {
  valid: [good],
  invalid: [bad(poked(poked(good, "AEDR UNITS B", 28, 2), "ADR UNITS", 60, 2), "number 2")],
});
testRule("cdf.duplicate-name", {
  valid: [cdf({ globals: { A: "x", a: "x" }, variables: { A } })],
  invalid: [
    bad(cdf({ variables: { A, "A ": { type: "INT1", r: true } } }), "variables"),
    bad(made({ globals: { "UNITS ": "x" } }), "attributes"),
  ],
});
testRule("cdf.variable-shape", {
  valid: [made({}, { dimensions: new Array(10).fill(1), records: [], sparse: 2 })],
  invalid: [
    ...[
      { dimensions: new Array(11).fill(1) },
      { dimensions: [0] },
      { length: 2 },
      { lastRecord: -2 },
      { sparse: 3 },
    ].map((change) => bad(made({}, change), "Variable A")),
    bad(poked(good, "GDR", 56, 2 ** 30), "rVariables"),
  ],
});
testRule("cdf.compression-type", {
  valid: [1, 2, 3, 5].map((compression) => made({ compression }, { compression })),
  invalid: [bad(poked(zipped, "CPR", 12, 4), "The file"), bad(poked(packed, "CPR A", 12, 4), "Variable A")],
});
testRule("cdf.file-inflate", {
  valid: [zipped, gzipSync(zipped)],
  invalid: [
    bad(poked(zipped, "CPR", -8, 0), "CRC"),
    { ...bad(compressed(good, 1, { length: 100 }), "more than the 100"), depth: "header" },
    bad(compressed(good, 2, { length: 2 ** 50 }), "should hold"),
    bad(compressed(good, 3, { packed: Buffer.from([0x80]) }), "middle of a code"),
    bad(gzipSync(good).subarray(0, -30), "gzip stream round"),
    bad(gzipSync(zipped).subarray(0, -60), "gzip stream round"),
  ],
});
testRule("cdf.index", {
  valid: [good, nested, made({}, { lastRecord: 0 })],
  invalid: [
    [24, 2, "uses 2 of its 1"],
    [20, 2 ** 30, "too short"],
    [28, 2, "First = 2"],
    [32, 2, "room for 8 bytes"],
    [40, 1e6, "past the end"],
    [40, 8, "1 (CDR)"],
  ].map(([place, value, says]) => ({
    ...bad(poked(good, "VXR A", place, value), says, { variable: "A" }),
    depth: "header",
  })),
});
testRule("cdf.index", { valid: [], invalid: [bad(poked(good, "VXR B", 40, good.at["block A 0"]), "same bytes")] });
testRule("cdf.variable-inflate", {
  valid: [packed],
  invalid: [
    bad(poked(packed, "VDR B", -8, 0), "CRC", { variable: "A" }),
    bad(poked(packed, "VXR A", 32, 2), "should hold 12"),
  ],
});
testRule("cdf.md5", {
  valid: [summed, made({ md5: true, compression: 5 }), gzipSync(summed)],
  invalid: [
    bad(poked(summed, "block A 0", 12, 9), "has changed"),
    bad(poked(made({ md5: true, compression: 5 }), "CPR", 24, 9), "has changed"),
  ],
});
testRule("cdf.leap-table", {
  valid: [
    withTimes(20170101, times(0)),
    withTimes(20150701, times(-2e8)),
    withTimes(-1, times(0)),
    made({ leapSecond: 20400101 }),
  ],
  invalid: [bad(withTimes(20150701, times(0)), "2017-01-01"), bad(withTimes(20170102, []), "headgate knows")],
});

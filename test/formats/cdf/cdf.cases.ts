import { gzipSync } from "node:zlib";
import { testRuleWith } from "../../support/test-rule.ts";
import { cdf, compressed, poked, typed } from "./build.ts";
import { times } from "./samples.ts";

const testRule = testRuleWith({ alone: true });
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
const withTimes = (leapSecond, records) => cdf({ leapSecond, variables: { T: { type: "TT2000", records } } });

testRule("cdf.magic", {
  valid: [good, zipped, gzipSync(good), made({ version: [2, 7] }), made({ version: [2, 4] })],
  invalid: [
    { file: Buffer.alloc(0), says: "empty" },
    { file: "<html>", says: "web page" },
    { file: good.subarray(0, 6), says: "6 bytes" },
    { file: poked(good, "CDR", -4, 1), says: "second" },
  ],
});
testRule("cdf.version", {
  valid: [good, made({ version: [2, 6] })],
  invalid: [{ file: poked(good, "CDR", 20, 2), says: "version 2" }],
});
testRule("cdf.record-bounds", {
  valid: [good, good.subarray(0, good.length - 200)],
  invalid: [
    { file: poked(good, "CDR", 16, 1e6), says: "past the end" },
    { file: poked(good, "GDR", 32, 4), says: "no record can start" },
    { file: poked(good, "ADR TITLE", 4, 323), says: "fixed fields" },
    { file: poked(good, "VDR A", 4, 1e6), says: "runs past" },
    { file: poked(good, "VDR A", 340, 3), says: "too short", where: { variable: "A" } },
    { file: poked(good, "GDR", 56, 2), says: "The GDR is too short", where: { offset: 320 } },
    { file: poked(made({ version: [2, 4] }), "VDR A", 0, 140), says: "fields of this version" },
  ],
});
testRule("cdf.record-type", {
  valid: [good],
  invalid: [{ file: poked(good, "ADR UNITS", 8, 7), says: "7 (VVR) instead of 4 (ADR)" }],
});
testRule("cdf.truncated", {
  valid: [good, summed, made({ compression: 1, md5: true })],
  invalid: [
    ...[8, 40, 330, 900, good.length - 1].map((length) => ({ file: good.subarray(0, length), says: "cut short" })),
    { file: summed.subarray(0, -1), says: "cut short" },
    ...[100, -1].map((end) => ({ file: zipped.subarray(0, end), says: "compressed content" })),
    { file: compressed(good.subarray(0, -4), 5), says: "before it was compressed" },
  ],
});
testRule("cdf.trailing-bytes", {
  valid: [good, summed, zipped],
  invalid: [{ file: Buffer.concat([good, Buffer.alloc(1)]), says: "1 byte" }],
});
testRule("cdf.encoding", {
  valid: [made({ encoding: 21 })],
  invalid: [8, 22].map((encoding) => ({ file: made({ encoding }), says: `encoding ${encoding}` })),
});
testRule("cdf.multi-file", {
  valid: [made({ flags: 2 })],
  invalid: [{ file: made({ flags: 1 }), says: "multi-file" }],
});
testRule("cdf.list-loop", {
  valid: [good, nested],
  invalid: [
    { file: poked(good, "ADR UNITS", 16, good.at["ADR TITLE"]), says: "list of attributes" },
    { file: poked(good, "VDR A", 16, good.at["VDR A"]), says: "zVariables" },
    { file: poked(good, "AEDR TITLE 1", 16, good.at["AEDR TITLE 0"]), says: "TITLE" },
    { file: poked(good, "VXR A", 16, good.at["VXR A"]), says: "index", where: { variable: "A" } },
    { file: poked(nested, "lower A", 40, nested.at["VXR A"]), says: "index", where: { variable: "A" } },
  ],
});
testRule("cdf.list-count", {
  valid: [good, cdf()],
  invalid: [
    { file: poked(good, "GDR", 60, 2 ** 31 - 1), says: "zVariables holds 2" },
    { file: poked(good, "ADR TITLE", 36, 1), says: "TITLE" },
  ],
});
testRule("cdf.numbering", {
  valid: [cdf({ variables: { R: { type: "INT1", r: true }, Z: { type: "INT1" } } })],
  invalid: [
    { file: poked(good, "VDR B", 68, 0), says: "which A has too" },
    { file: poked(good, "VDR B", 68, 2), says: "0 to 1" },
    { file: poked(good, "AEDR TITLE 1", 28, 0), says: "twice" },
    { file: poked(good, "AEDR TITLE 1", 28, 2), says: "outside" },
    { file: poked(good, "AEDR UNITS B", 20, 0), says: "belongs", where: { variable: "B", attribute: "UNITS" } },
    { file: poked(good, "ADR TITLE", 32, 2), says: "0 to 1", where: { attribute: "TITLE" } },
  ],
});
testRule("cdf.attribute-scope", {
  valid: [poked(good, "ADR UNITS", 28, 4)],
  invalid: [{ file: poked(good, "ADR UNITS", 28, 5), says: "scope 5" }],
});
testRule("cdf.data-type", {
  valid: [poked(good, "AEDR UNITS A", 24, 52)],
  invalid: [
    { file: poked(good, "VDR A", 20, 3), says: "type 3", where: { variable: "A" } },
    { file: poked(good, "AEDR UNITS A", 24, 53), says: "53", where: { attribute: "UNITS" } },
  ],
});
testRule("cdf.entry-size", {
  valid: [good],
  invalid: [4, -1].map((count) => ({ file: poked(good, "AEDR TITLE 0", 32, count), says: "room for 3" })),
});
testRule("cdf.entry-empty", {
  valid: [cdf({ globals: { A: " ", B: [] } })],
  invalid: [{ file: made({ globals: { X: typed("INT4") } }), says: "no elements" }],
});
testRule("cdf.empty-name", {
  valid: [good],
  invalid: [
    { file: cdf({ variables: { "": A } }), says: "zVariable number 0" },
    { file: made({ globals: { "": "x" } }), says: "attribute number 0" },
  ],
});
const skeleton = cdf({ variables: { A: { ...A, records: [] }, LABEL: { ...A, varies: false, records: [[1, 2]] } } });
testRule("cdf.data-present", {
  valid: [
    made({}, { records: [] }),
    cdf({ variables: { A: { ...A, varies: false, records: [[1, 2]] } } }),
    { file: skeleton, name: "a_b_c_00000000_v01.cdf" },
  ],
  invalid: [
    { file: cdf({}), says: "no variables" },
    { file: skeleton, says: "varies by record" },
  ],
});
testRule("cdf.entry-orphan", {
  valid: [good],
  invalid: [{ file: poked(poked(good, "AEDR UNITS B", 28, 2), "ADR UNITS", 60, 2), says: "number 2" }],
});
testRule("cdf.duplicate-name", {
  valid: [cdf({ globals: { A: "x", a: "x" }, variables: { A } })],
  invalid: [
    { file: cdf({ variables: { A, "A ": { type: "INT1", r: true } } }), says: "variables" },
    { file: made({ globals: { "UNITS ": "x" } }), says: "attributes" },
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
    ].map((change) => ({ file: made({}, change), says: "Variable A" })),
    { file: poked(good, "GDR", 56, 2 ** 30), says: "rVariables" },
    {
      file: cdf({ rSizes: [0], variables: { R: { type: "INT1", r: true } } }),
      says: "the sizes [0]",
      where: { offset: 320 },
    },
    { file: made({}, { length: 0, lastRecord: -2, sparse: 3 }), says: "NumElems", where: { variable: "A" } },
  ],
});
testRule("cdf.compression-type", {
  valid: [1, 2, 3, 5].map((compression) => made({ compression }, { compression })),
  invalid: [
    { file: poked(zipped, "CPR", 12, 4), says: "The file" },
    { file: poked(packed, "CPR A", 12, 4), says: "Variable A" },
  ],
});
testRule("cdf.file-inflate", {
  valid: [zipped, gzipSync(zipped)],
  invalid: [
    { file: poked(zipped, "CPR", -8, 0), says: "CRC" },
    { file: compressed(good, 1, { length: 100 }), says: "more than the 100", depth: "header" },
    { file: compressed(good, 2, { length: 2 ** 50 }), says: "should hold" },
    { file: compressed(good, 3, { packed: Buffer.from([0x80]) }), says: "middle of a code" },
    { file: gzipSync(good).subarray(0, -30), says: "gzip stream round" },
    { file: gzipSync(zipped).subarray(0, -60), says: "gzip stream round" },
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
    file: poked(good, "VXR A", place, value),
    says,
    where: { variable: "A" },
    depth: "header",
  })),
});
testRule("cdf.index", {
  valid: [],
  invalid: [
    { file: poked(good, "VXR B", 40, good.at["block A 0"]), says: "same bytes" },
    { file: poked(packed, "VDR A", 44, 1), says: "not compressed", where: { variable: "A" } },
  ],
});
testRule("cdf.variable-inflate", {
  valid: [packed],
  invalid: [
    { file: poked(packed, "VDR B", -8, 0), says: "CRC", where: { variable: "A" } },
    { file: poked(packed, "VXR A", 32, 2), says: "should hold 12" },
  ],
});
testRule("cdf.md5", {
  valid: [summed, made({ md5: true, compression: 5 }), gzipSync(summed)],
  invalid: [
    { file: poked(summed, "block A 0", 12, 9), says: "has changed" },
    { file: poked(made({ md5: true, compression: 5 }), "CPR", 24, 9), says: "has changed" },
  ],
});
testRule("cdf.leap-table", {
  valid: [
    withTimes(20170101, times(0)),
    withTimes(20150701, times(-2e8)),
    withTimes(-1, times(0)),
    made({ leapSecond: 20400101 }),
  ],
  invalid: [
    { file: withTimes(20150701, times(0)), says: "2017-01-01" },
    { file: withTimes(20170102, times(0)), says: "headgate knows" },
  ],
});

import { testRuleWith } from "../../support/test-rule.ts";
import { dataset } from "./build.ts";

const good = dataset();
const withLines = (...lines) => dataset({}, { lines: [...lines, "END"] });
const testRule = testRuleWith({ alone: true });

testRule("idfits.name", {
  valid: [good],
  invalid: [
    { file: dataset({}, { name: "1098.TXT" }), says: ".HEA" },
    { file: dataset({ SCANNUMB: 1099 }), says: "1099", severity: "info" },
  ],
});
testRule("idfits.record", {
  valid: [withLines("COMMENT ".padEnd(80, "x")), dataset({}, { newline: "\r\n" })],
  invalid: [
    { file: withLines("COMMENT ".padEnd(81, "x")), says: "81 characters" },
    { file: dataset({ NAXIS: "\t2" }), says: "0x09" },
  ],
});
testRule("idfits.syntax", {
  valid: [withLines("GAINS   = 1, 2.5 'a/b' / note", "CONTINUE  T", "CONTINUE= 1D3")],
  invalid: [
    { file: dataset({ OBJECT: "'ORION" }), says: "closing quote" },
    { file: withLines("GAINS = 1"), says: "column 7", severity: "warning" },
    { file: withLines("COMMENT", "CONTINUE 1"), says: "CONTINUE" },
    { file: withLines("GAINS 1"), says: "no = in column 9", where: { line: 9 } },
    { file: withLines("gains   = 1"), says: "capital letters", where: { keyword: "GAINS" } },
  ],
});
testRule("idfits.mandatory", {
  valid: [good],
  invalid: [
    { file: dataset({ NAXIS2: undefined }), says: "NAXIS2" },
    { file: dataset({ NAXIS: 3, NAXIS3: 1 }), says: "must be NAXIS3" },
    { file: { ...good, file: "" }, says: "empty" },
  ],
});
testRule("idfits.mandatory-value", {
  valid: [dataset({ BITPIX: 8 })],
  invalid: [
    { file: dataset({ BITPIX: -32 }), says: "BITPIX = -32" },
    { file: dataset({ SIMPLE: "T" }), says: "SIMPLE = T", severity: "warning" },
  ],
});
testRule("idfits.end", {
  valid: [dataset({}, { lines: ["END", "", " "] })],
  invalid: [
    { file: dataset({}, { lines: [] }), says: "no END" },
    { file: withLines("END"), says: "follows" },
  ],
});
testRule("idfits.pixel-type", {
  valid: [dataset({ BITPIX: 32, PIXTYPE: "'FLOATING'" }, { size: 1024 })],
  invalid: [
    { file: dataset({ PIXTYPE: "'FLOATING'" }), says: "BITPIX = 16" },
    { file: dataset({ PIXTYPE: "'REAL'" }), says: "'INTEGER' or", where: { keyword: "PIXTYPE" } },
  ],
});
testRule("idfits.standard-array", {
  valid: [dataset({ BASELINE: "1 2 3" })],
  invalid: [{ file: withLines("CRVAL1  = 1", "CONTINUE 2"), says: "2 values" }],
});
testRule("idfits.keyword-type", {
  valid: [dataset({ DATE: "'29/02/84'" })],
  invalid: [
    { file: dataset({ DATE: "'29/02/83'" }), says: "real day" },
    { file: dataset({ BASELINE: "1 2" }), says: "three" },
    { file: dataset({ OBJECT: 1 }), says: "in quotes", where: { keyword: "OBJECT" } },
  ],
});
testRule("idfits.vocabulary", {
  valid: [dataset({ BUNIT: "' '" })],
  invalid: [{ file: dataset({ SBCODE: "'SSB'" }), says: "DSB" }],
});
testRule("idfits.phase", {
  valid: [dataset({ "PVL2-1": 1, "PTY2-1": "'LII'" })],
  invalid: [
    { file: dataset({ "PVL2-1": 1 }), says: "PTY2-1" },
    { file: dataset({ "PVL3-1": 1, "PTY3-1": "'LII'" }), says: "length 2" },
  ],
});
testRule("idfits.data-missing", {
  valid: [dataset({ NAXIS1: 0 }, { size: null })],
  invalid: [
    { file: dataset({}, { size: null }), says: "1098.DAT" },
    { file: dataset({}, { name: "1098.hea" }), says: "1098.dat" },
  ],
});
testRule("idfits.data-size", {
  valid: [dataset({ NAXIS1: 128 })],
  invalid: [
    { file: dataset({ NAXIS1: 129 }), says: "cut short" },
    { file: dataset({}, { size: 400 }), says: "whole number" },
    { file: dataset({}, { size: 1024 }), says: "1 record more", severity: "warning" },
  ],
});

testRule("idfits.spreadsheet", {
  valid: [withLines("TITLE   = 'a; b' / c; d", 'COMMENT "a"; b')],
  invalid: [
    { file: withLines("BASELINE= 1; 2; 3"), says: "semicolons between values" },
    { file: withLines('"BASELINE= 1, 2, 3"'), says: "quotes" },
    { ...good, file: good.file.replaceAll("\n", ",,\n"), says: "commas" },
  ],
});
const dataOf = (size, header = good.file) => ({
  file: Buffer.alloc(size),
  name: "1098.DAT",
  beside: { "1098.HEA": header },
});
testRule("idfits.data-size", { valid: [dataOf(512)], invalid: [{ file: dataOf(300), says: "cut short" }] });
testRule("idfits.mandatory", {
  valid: [dataOf(512)],
  invalid: [{ file: dataOf(512), beside: {}, says: '"1098.HEA"' }],
});

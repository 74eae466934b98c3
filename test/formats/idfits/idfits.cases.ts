import { testRule } from "../../support/test-rule.ts";
import { dataset } from "./build.ts";

const good = dataset();
const withLines = (...lines) => dataset({}, { lines: [...lines, "END"] });
const saying = (says, testCase, severity) => ({ ...testCase, says, severity, alone: true });

testRule("idfits.name", {
  valid: [good],
  invalid: [saying(".HEA", dataset({}, { name: "1098.TXT" })), saying("1099", dataset({ SCANNUMB: 1099 }), "info")],
});
testRule("idfits.record", {
  valid: [withLines("COMMENT ".padEnd(80, "x")), dataset({}, { newline: "\r\n" })],
  invalid: [saying("81 characters", withLines("COMMENT ".padEnd(81, "x"))), saying("0x09", dataset({ NAXIS: "\t2" }))],
});
testRule("idfits.syntax", {
  valid: [withLines("GAINS   = 1, 2.5 'a/b' / note", "CONTINUE  T", "CONTINUE= 1D3")],
  invalid: [
    saying("closing quote", dataset({ OBJECT: "'ORION" })),
    saying("column 7", withLines("GAINS = 1"), "warning"),
    saying("CONTINUE", withLines("COMMENT", "CONTINUE 1")),
  ],
});
testRule("idfits.mandatory", {
  valid: [good],
  invalid: [
    saying("NAXIS2", dataset({ NAXIS2: undefined })),
    saying("must be NAXIS3", dataset({ NAXIS: 3, NAXIS3: 1 })),
    saying("empty", { ...good, file: "" }),
  ],
});
testRule("idfits.mandatory-value", {
  valid: [dataset({ BITPIX: 8 })],
  invalid: [
    saying("BITPIX = -32", dataset({ BITPIX: -32 })),
    saying("SIMPLE = T", dataset({ SIMPLE: "T" }), "warning"),
  ],
});
testRule("idfits.end", {
  valid: [dataset({}, { lines: ["END", "", " "] })],
  invalid: [saying("no END", dataset({}, { lines: [] })), saying("follows", withLines("END"))],
});
testRule("idfits.pixel-type", {
  valid: [dataset({ BITPIX: 32, PIXTYPE: "'FLOATING'" }, { size: 1024 })],
  invalid: [saying("BITPIX = 16", dataset({ PIXTYPE: "'FLOATING'" }))],
});
testRule("idfits.standard-array", {
  valid: [dataset({ BASELINE: "1 2 3" })],
  invalid: [saying("2 values", withLines("CRVAL1  = 1", "CONTINUE 2"))],
});
testRule("idfits.keyword-type", {
  valid: [dataset({ DATE: "'29/02/84'" })],
  invalid: [saying("real day", dataset({ DATE: "'29/02/83'" })), saying("three", dataset({ BASELINE: "1 2" }))],
});
testRule("idfits.vocabulary", {
  valid: [dataset({ BUNIT: "' '" })],
  invalid: [saying("DSB", dataset({ SBCODE: "'SSB'" }))],
});
testRule("idfits.phase", {
  valid: [dataset({ "PVL2-1": 1, "PTY2-1": "'LII'" })],
  invalid: [
    saying("PTY2-1", dataset({ "PVL2-1": 1 })),
    saying("length 2", dataset({ "PVL3-1": 1, "PTY3-1": "'LII'" })),
  ],
});
testRule("idfits.data-missing", {
  valid: [dataset({ NAXIS1: 0 }, { size: null })],
  invalid: [saying("1098.DAT", dataset({}, { size: null })), saying("1098.dat", dataset({}, { name: "1098.hea" }))],
});
testRule("idfits.data-size", {
  valid: [dataset({ NAXIS1: 128 })],
  invalid: [
    saying("cut short", dataset({ NAXIS1: 129 })),
    saying("whole number", dataset({}, { size: 400 })),
    saying("1 record more", dataset({}, { size: 1024 }), "warning"),
  ],
});

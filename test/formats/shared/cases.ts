import { gzipSync } from "node:zlib";
import { testRuleWith } from "../../support/test-rule.ts";
import { edit, savedAsCsv, utf16 } from "./build.ts";

/** The cases of the rules on how a file is saved. `word` stands in free text of `clean`, on line `line`. */
export function testTextRules(profile, { clean, name, word, line, padded = clean }) {
  const testRule = testRuleWith({ name, alone: true });
  const gzipped = gzipSync(clean);
  testRule(`${profile}.empty`, {
    valid: [clean],
    invalid: [{ file: "" }],
  });
  testRule(`${profile}.bom`, {
    valid: [clean],
    invalid: [{ file: `\ufeff${clean}`, says: "BOM" }],
  });
  testRule(`${profile}.utf-16`, {
    valid: [clean],
    invalid: [utf16(clean), utf16(clean).swap16(), utf16(clean).subarray(2)].map((file) => ({ file, says: "UTF-16" })),
  });
  testRule(`${profile}.mixed-eol`, {
    valid: [clean.replaceAll("\n", "\r\n"), clean.replaceAll("\n", "\r")],
    invalid: [
      { file: clean.replace("\n", "\r\n"), where: { line: 2 } },
      { file: clean.replaceAll("\n", "\r\r\n"), says: "CR CR LF" },
    ],
  });
  testRule(`${profile}.non-ascii`, {
    valid: [edit(clean, word, "~")],
    invalid: ["utf8", "latin1"].map((code) => ({
      file: Buffer.from(edit(clean, word, "5 °C"), code),
      says: "°",
      where: { line },
    })),
  });
  testRule(`${profile}.nul-byte`, {
    valid: [clean],
    invalid: [{ file: `${clean}\0\0\n`, says: "NUL", count: 1 }],
  });
  testRule(`${profile}.control-byte`, {
    valid: [edit(clean, word, "a\tb")],
    invalid: [{ file: `${clean}\x1a`, says: "Ctrl-Z" }],
  });
  testRule(`${profile}.padded-commas`, {
    valid: [clean],
    invalid: [{ file: padded.replaceAll("\n", ",,\n"), says: "commas" }],
  });
  testRule(`${profile}.quoted-cells`, {
    valid: [clean],
    invalid: [{ file: savedAsCsv(clean, { isOneColumn: true, quotesAll: true }), says: "quotes", where: { line: 1 } }],
  });
  testRule(`${profile}.final-newline`, {
    valid: [`${clean}\n \n `],
    invalid: [{ file: clean.trimEnd() }],
  });
  testRule(`${profile}.gzip`, {
    valid: [gzipped],
    invalid: [gzipped.subarray(0, -12), gzipped.subarray(0, 120)].map((file) => ({ file, says: "gzip" })),
  });
}

import { gzipSync } from "node:zlib";
import { testRule } from "../../support/test-rule.ts";
import { edit, utf16 } from "./build.ts";

/** The cases of the rules on how a file is saved. `word` stands in free text of `clean`, on line `line`. */
export function testForms(profile, { clean, name, word, line, padded = clean }) {
  const cases = (form, valid, invalid) =>
    testRule(`${profile}.${form}`, {
      valid: valid.map((file) => ({ file, name })),
      invalid: invalid.map((each) => ({ name, alone: true, ...each })),
    });
  const gzipped = gzipSync(clean);
  cases("empty", [clean], [{ file: "" }]);
  cases("bom", [clean], [{ file: `\ufeff${clean}`, says: "BOM" }]);
  cases(
    "utf-16",
    [clean],
    [utf16(clean), utf16(clean).swap16(), utf16(clean).subarray(2)].map((file) => ({ file, says: "UTF-16" })),
  );
  cases(
    "mixed-eol",
    [clean.replaceAll("\n", "\r\n"), clean.replaceAll("\n", "\r")],
    [
      { file: clean.replace("\n", "\r\n"), where: { line: 2 } },
      { file: clean.replaceAll("\n", "\r\r\n"), says: "CR CR LF" },
    ],
  );
  cases(
    "non-ascii",
    [edit(clean, word, "~")],
    ["utf8", "latin1"].map((code) => ({
      file: Buffer.from(edit(clean, word, "5 °C"), code),
      says: "°",
      where: { line },
    })),
  );
  cases("nul-byte", [clean], [{ file: `${clean}\0\0\n`, says: "NUL", count: 1 }]);
  cases("control-byte", [edit(clean, word, "a\tb")], [{ file: `${clean}\x1a`, says: "Ctrl-Z" }]);
  cases("padded-commas", [clean], [{ file: padded.replaceAll("\n", ",,\n"), says: "commas" }]);
  cases("final-newline", [`${clean}\n \n `], [{ file: clean.trimEnd() }]);
  cases(
    "gzip",
    [gzipped],
    [gzipped.subarray(0, -12), gzipped.subarray(0, 120)].map((file) => ({ file, says: "gzip" })),
  );
}

/** Makes `cases(rule, valid, invalid)` for a profile. A valid case is a file, and an invalid one `[file, expectations]`. */
export function casesFor(profile, defaults) {
  const whole = (each) => ({
    ...defaults,
    ...(typeof each === "string" || Buffer.isBuffer(each) ? { file: each } : each),
  });
  return (rule, valid, ...invalid) =>
    testRule(`${profile}.${rule}`, {
      valid: valid.map(whole),
      invalid: invalid.map(([file, expected]) => ({
        alone: true,
        ...whole(file),
        ...(typeof expected === "string" ? { says: expected } : expected),
      })),
    });
}

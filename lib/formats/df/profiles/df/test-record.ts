import { at } from "../../../../engine/place.ts";
import { type Fault, ruleFor } from "../../../../engine/rule.ts";
import { hex, listed, plural } from "../../../../util/words.ts";
import type { TestedFile } from "../../model.ts";
import { MEMO } from "../../rule.ts";
import { FRAMINGS, STREAM, type TestRecord, XDR } from "../../test-record.ts";

const rule = ruleFor<TestedFile>();

/** For each byte of TEST, the bits that are reserved. */
const RESERVED_BITS = new Map([
  [6, 0xf0],
  [7, 0xff],
  [9, 0xff],
  [10, 0xfc],
  ...[16, 17, 18, 19, 20, 21, 22, 23].map((at) => [at, 0xff] as const),
]);

function inTest({ offset }: TestRecord, byte: number, message: string): Fault {
  return { message, where: { record: "TEST", offset: offset + byte } };
}

export const prefix = rule({
  id: "df.prefix",
  severity: "info",
  summary: "Whatever precedes the dataset is no part of it.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Nothing: a label before the dataset is allowed.",
  *check({ test: { offset, rechdr } }) {
    // COS and VBS put 8 bytes before the first record, and the others 4.
    const length = offset - (rechdr === STREAM ? 0 : rechdr > 3 ? 8 : 4);
    if (length > 0)
      yield {
        message: `The dataset is preceded by ${plural(length, "byte")}, which were not checked.`,
        where: { offset: 0 },
      };
  },
});

export const testMachid = rule({
  id: "df.test-machid",
  severity: "warning",
  summary: "MACHID names a listed machine.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Write the code of the machine, from 1 to 11.",
  *check({ test }) {
    if (test.machid < 1 || test.machid > 11)
      yield inTest(test, 4, `MACHID is ${test.machid}, but the listed machines are 1 to 11.`);
  },
});

export const testCharset = rule({
  id: "df.test-charset",
  severity: "error",
  summary: "CHARSET is XDR, ASCII or EBCDIC.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Write 0, 1 or 2 in the two lowest bits of SPECA.",
  *check({ test }) {
    if (test.charset === 3) yield inTest(test, 6, "CHARSET is 3, but must be 0 (XDR), 1 (ASCII) or 2 (EBCDIC).");
  },
});

export const testRechdr = rule({
  id: "df.test-rechdr",
  severity: "error",
  summary: "RECHDR is a listed kind of record header.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Write 0 for XDR, 1 for a plain stream or 3 for f77 records.",
  *check({ test }) {
    if (test.rechdr >= FRAMINGS.length) yield inTest(test, 8, `RECHDR is ${test.rechdr}, but must be 0 to 5.`);
  },
});

export const testLengths = rule({
  id: "df.test-lengths",
  severity: "error",
  summary: "The lengths of numbers are whole bytes, and a long integer has at least 32 bits.",
  cites: `${MEMO}, sections 2.4.1 and A.1.1`,
  fix: "Write the lengths in bits, such as 16, 32, 32 and 64, or 0 for XDR.",
  *check({ test }) {
    for (const [name, bits] of test.badLengths) {
      yield inTest(
        test,
        11 + Object.keys(test.lengths).indexOf(name),
        `${name} is ${bits}, but must be 0 or a multiple of 8${name === "LLEN" ? " from 32 up" : ""}.`,
      );
    }
  },
});

export const testFpform = rule({
  id: "df.test-fpform",
  severity: "error",
  summary: "FPFORM names listed forms of reals.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Write 0x11 for IEEE, 0x22 or 0x52 for VAX, 0x33 for IBM, 0x44 for Cray, or 0 for XDR.",
  *check({ test }) {
    if (test.singleForm > 4 || test.doubleForm > 5)
      yield inTest(
        test,
        15,
        `FPFORM is ${hex(test.bytes.readUInt8(15))}, but its low half must be 0 to 4 and its high half 0 to 5.`,
      );
  },
});

export const testConsistency = rule({
  id: "df.test-consistency",
  severity: "warning",
  summary: "All fields of TEST declare XDR or none does, and short numbers are no longer than long ones.",
  cites: `${MEMO}, section 2.4.1`,
  fix: "Write 0 in all these fields for XDR, and otherwise describe the machine in each.",
  *check({ test }) {
    const fields = Object.entries({
      CHARSET: test.charset,
      RECHDR: test.rechdr,
      ...test.lengths,
      "FPFORM.SP": test.singleForm,
      "FPFORM.DP": test.doubleForm,
    });
    const named = (isXdr: boolean) => fields.filter(([, value]) => (value === XDR) === isXdr).map(([name]) => name);
    if (named(true).length > 0 && named(false).length > 0)
      yield inTest(test, 6, `XDR is declared by ${listed(named(true))}, but not by ${listed(named(false))}.`);
    for (const [short, long, byte] of [
      ["SLEN", "LLEN", 11],
      ["FLEN", "DLEN", 13],
    ] as const) {
      if (test.lengths[long] > 0 && test.lengths[short] > test.lengths[long])
        yield inTest(
          test,
          byte,
          `${short} is ${test.lengths[short]}, which is more than ${long}, ${test.lengths[long]}.`,
        );
    }
  },
});

export const reserved = rule({
  id: "df.reserved",
  severity: "warning",
  summary: "Reserved bytes, bits and integers are zero.",
  cites: `${MEMO}, section 2.4`,
  fix: "Write 0 in what is reserved.",
  *check({ test, reserved }) {
    for (const [byte, mask] of RESERVED_BITS) {
      // Under XDR the rest of SPECA is ignored.
      const bits = byte === 6 && test.charset === XDR ? 0 : test.bytes.readUInt8(byte) & mask;
      if (bits !== 0) yield inTest(test, byte, `Byte ${byte + 1} of TEST sets the reserved bits ${hex(bits)}.`);
    }
    for (const { place, name, value } of reserved)
      yield at(place, `${name} of ${place.record} is ${value}, but is reserved and should be 0.`);
  },
});

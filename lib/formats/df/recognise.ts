import type { Signature } from "../../engine/format.ts";

export const MAGIC = Buffer.from([0x47, 0xf3, 0x46, 0xe3]);
export const TEST_LENGTH = 24;
const SEARCHED = 4096;

/** Whether the fields after a magic number are those of a TEST record, as they hardly are after one met by chance. */
function isPlausible(test: Buffer): boolean {
  const lengths = test.subarray(11, 15);
  return (
    test.length === TEST_LENGTH &&
    test.readUInt8(4) < 32 &&
    test.readUInt8(8) <= 5 &&
    lengths.every((bits) => bits % 8 === 0)
  );
}

/** Where the TEST record starts: at the first magic number that has sound fields after it. */
export function findTest(bytes: Buffer): number {
  let at = bytes.indexOf(MAGIC);
  while (at > 4 && !isPlausible(bytes.subarray(at, at + TEST_LENGTH))) at = bytes.indexOf(MAGIC, at + 1);
  return at;
}

export const df: Signature = {
  id: "df",
  title: "df",
  profiles: ["df"],
  endings: [],
  recognise({ head, name }) {
    // Anything may precede a dataset, but a header or an archive that holds one is not one.
    const isWrapper =
      /\.sfdu?(\.gz|\.bz2|\.zst)?$/i.test(name) ||
      /^(PK\x03\x04|!<arch>|\x7fELF|.{257}ustar)/s.test(head.toString("latin1", 0, 262));
    return !isWrapper && findTest(head.subarray(0, SEARCHED + TEST_LENGTH - MAGIC.length)) >= 0 ? "certain" : undefined;
  },
};

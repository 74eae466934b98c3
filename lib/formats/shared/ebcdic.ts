// The characters of IBM code page 037 that ASCII has too, as runs from their first code.
const RUNS: readonly (readonly [number, string])[] = [
  [0x00, "\0"],
  [0x40, " "],
  [0x4b, ".<(+|&"],
  [0x5a, "!$*);"],
  [0x60, "-/"],
  [0x6b, ",%_>?"],
  [0x79, "`:#@'=\""],
  [0x81, "abcdefghi"],
  [0x91, "jklmnopqr"],
  [0xa1, "~stuvwxyz"],
  [0xb0, "^"],
  [0xba, "[]"],
  [0xc0, "{ABCDEFGHI"],
  [0xd0, "}JKLMNOPQR"],
  [0xe0, "\\"],
  [0xe2, "STUVWXYZ"],
  [0xf0, "0123456789"],
];

const CHARACTERS = new Map(RUNS.flatMap(([first, run]) => Array.from(run, (character, at) => [first + at, character])));

/** One character for each byte. Any that ASCII lacks becomes U+FFFD. */
export function fromEbcdic(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => CHARACTERS.get(byte) ?? "\ufffd").join("");
}

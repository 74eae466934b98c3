import { gzipSync } from "node:zlib";

const EXTREME_WORDS = [
  "ffffffff",
  "7fffffff",
  "80000000",
  "00000000",
  "ffffff7f",
  "00ffffff",
  "7fffffffffffffff",
  "0000000100000000",
];
const EXTREME_NUMBERS = ["0", "-1", "999", "99999999", "2147483648", "99999999999999999999", "1E999"];

/** Each takes a copy of a file, a place in it, and a source of random numbers. */
const MUTATIONS = [
  (bytes, at) => bytes.subarray(0, at),
  (bytes, at, random) => bytes.fill(random(256), at, at + 1),
  (bytes, at, random) => bytes.fill(random(2) ? 0 : random(256), at, Math.min(bytes.length, at + random(200))),
  (bytes, at, random) => overwritten(bytes, at & ~3, Buffer.from(EXTREME_WORDS[random(EXTREME_WORDS.length)], "hex")),
  (bytes, at, random) => overwritten(bytes, at, bytes.subarray(random(bytes.length)).subarray(0, 1 + random(80))),
  (bytes, at, random) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(Math.max(0, at - 100 + random(200)))]),
  (bytes, at, random) => {
    const found = /\d+/.exec(bytes.toString("latin1", at, at + 4000));
    if (!found) return bytes;
    const [number, end] = [
      Buffer.from(EXTREME_NUMBERS[random(EXTREME_NUMBERS.length)]),
      at + found.index + found[0].length,
    ];
    // In a field of fixed width the number ends where it did; in a line of text it takes the room that it needs.
    return random(2)
      ? overwritten(bytes, Math.max(0, end - number.length), number)
      : Buffer.concat([bytes.subarray(0, at + found.index), number, bytes.subarray(end)]);
  },
];

function overwritten(bytes, at, patch) {
  patch.copy(bytes, at);
  return bytes;
}

/** A damaged copy of a file. Most of the damage falls near the start, where the headers are. */
export function mutated(original, random) {
  let bytes = Buffer.from(original);
  for (let rounds = 1 + random(3); rounds > 0 && bytes.length > 0; rounds--) {
    const at = random(random(2) ? bytes.length : Math.min(bytes.length, 2 ** (5 + random(9))));
    bytes = MUTATIONS[random(MUTATIONS.length)](bytes, at, random);
  }
  return random(12) === 0 ? gzipSync(bytes) : bytes;
}

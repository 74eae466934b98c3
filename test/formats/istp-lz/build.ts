/** Writes fields by offset: a number is a 32-bit integer, `[n]` a 16-bit one, and text or bytes stand as they are. */
export function written(bytes, fields, isLittle = true) {
  const copy = Buffer.from(bytes);
  for (const [offset, value] of Object.entries(fields)) {
    const [number, width] = Array.isArray(value) ? [value[0], 2] : [value, 4];
    if (typeof number === "number") copy[isLittle ? "writeIntLE" : "writeIntBE"](number, Number(offset), width);
    else Buffer.from(value, "latin1").copy(copy, Number(offset));
  }
  return copy;
}

const RUN = "1995016101530250";
const msOf = (frame) => 1000 + 92_000 * frame;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A file of 15 January 1995, from WIND unless another `spacecraft` id is given. */
export function levelZero({
  frames = 3,
  spacecraft = 25,
  instrument: [number, name] = [8, "KON"],
  length = 2792,
  isLittle = true,
} = {}) {
  const record = (fields) => written(Buffer.alloc(length), fields, isLittle);
  const label = record({
    0: spacecraft,
    4: number,
    8: name,
    12: 1,
    16: 1,
    20: frames + 1,
    28: frames - 1,
    48: 1995,
    52: 15,
    56: msOf(0),
    64: 1995,
    68: 15,
    72: msOf(frames - 1),
    80: 940,
    84: frames,
    92: "PROD",
    116: RUN,
    176: length,
    212: RUN,
    228: 1,
    276: "EDIT25199501501000001",
    312: RUN,
    328: "P/B",
    332: "M259501501000001",
  });
  return Buffer.concat([
    label,
    ...times(frames, (n) => record({ 0: number, 4: n + 2, 8: n, 20: 1995, 24: 15, 28: msOf(n), 44: 1 })),
  ]);
}

/** One data record of two entries. */
export function quality(isLittle = true) {
  const time = (at, frame) => ({ [at]: [1995], [at + 2]: [15], [at + 4]: msOf(frame) });
  const label = { 0: 25, 4: "Q/A", 8: 1, 12: RUN, ...time(28, 0), ...time(40, 1), 52: "PROD", 60: 2, 68: 2 };
  const record = { 0: 1, 4: 2, 12: 2, ...time(40, 0), 58: [1], ...time(80, 1), 98: [1] };
  return Buffer.concat([label, record].map((fields) => written(Buffer.alloc(8040), fields, isLittle)));
}

/** Digits, blanks and points in EBCDIC. */
export const ebcdic = (text) =>
  Buffer.from([...text].map((each) => ({ " ": 0x40, ".": 0x4b })[each] ?? 0xf0 + Number(each)));

/** One major frame, with a minor frame each millisecond, in four blocks. */
export function sirius() {
  const frame = (ms) => `920922000000${ms}00000000000000 `;
  const message = `  00239209220000    0005122002${" ".repeat(20)}${frame("000")}${frame("511")}${frame("000")}    31.25000`;
  const fields = { 0: ebcdic(message.padEnd(2880)).fill(0xff, 0, 2), 92160: "\xfe\xfe", 92162: [4] };
  for (let n = 0; n < 512; n++) fields[2880 + 144 * n] = Buffer.from(`1266000000${String(n).padStart(3, "0")}0`, "hex");
  for (let block = 0; block < 4; block++) fields[92168 + 8 * block] = block + 1;
  return written(Buffer.alloc(5 * 23040), fields, false);
}

/** One data record of one frame. */
export function wideband(isLittle = true) {
  const label = {
    0: 26,
    4: "PWIW",
    8: 1,
    12: 2,
    32: 1996,
    36: 101,
    44: 1996,
    48: 101,
    52: 3_599_999,
    76: 1,
    80: 1,
    132: "1996/102 204357",
    152: "EXP.P26.P96102.T204357.I01",
    196: "EXP.P26.P96102.T204357.S01",
    248: 1,
  };
  const record = { 0: "PWIW", 4: 2, 16: [1996], 18: [101], 32: 1, 40: 1, 517: "\xfa\xf3\x20", 526: "\x03" };
  return Buffer.concat([label, record].map((fields) => written(Buffer.alloc(23232), fields, isLittle)));
}

export function attitude(header = 8, isLittle = false) {
  return written(Buffer.alloc(header + 40), { 0: 1996, 4: 32, [header + 20]: 100, [header + 36]: 11 }, isLittle);
}

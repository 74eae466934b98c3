export const [SHORT, LONG, REAL, TEXT] = [0x03100000, 0x03110000, 0x04000000, 0x11000050];
export const [ALL_START, ALL_END] = [
  [0, 0, 0, 0],
  [-1, -1, -1, -1],
];
const DEGREES = 1745355010;

export const objdesc = ({
  NDIM3 = 0,
  NAUDIT = 1,
  NCOMMS = 0,
  COMCOD = TEXT,
  NBADS = 0,
  NPROCS = 0,
  NPACKS = 0,
  NAUX = 0,
  CMPNUM = 0,
  VARTYPE = 0,
  RESERV0 = 0,
} = {}) => [
  1,
  VARTYPE,
  RESERV0,
  1,
  2,
  1,
  NDIM3,
  0,
  7,
  0,
  0,
  NAUDIT,
  0,
  NCOMMS,
  COMCOD,
  0,
  NBADS,
  0,
  NPROCS,
  0,
  NPACKS,
  0,
  NAUX,
  CMPNUM,
  0,
  0,
  0,
];

/** A DESCRIP1 and its DESCVAL, for a grid from -10 in steps of 5. */
export const dimgroup1 = (
  ndex,
  { points = 2, start = 0, end = -1, recsort = 0, duplicates = 0, supplements = 0, storg = 1 } = {},
) => [
  [
    31,
    ndex + recsort * 65536,
    start,
    end,
    points,
    duplicates,
    supplements,
    LONG,
    17838080 + 16 * ndex,
    DEGREES,
    storg,
    0,
    0,
  ],
  [35, 1, ndex + recsort * 65536, -10, 5],
];

export const dataRecords = (count, bytes = 16, type = 100) =>
  Array.from({ length: count }, () => [type, Buffer.alloc(bytes, 1)]);

/** The records of three 2 by 2 grids of reals. A record is a list of integers and bytes, and each part can be replaced. */
export function object({ counts, ...parts } = {}) {
  return Object.values({
    objdesc: [objdesc(counts)],
    audit: [[10, 1, 0, 33000, 0]],
    comments: [],
    dimspec0: [[20, 0, 0, -1, 1]],
    dimspec1: [[21, 0, 0, 0, 1, 1, 1]],
    dimspec2: [[22, 0, 0, 2, 3]],
    dimspec3: [],
    descrip0: [[30, 0, 0, REAL, 0, 0]],
    longitude: dimgroup1(0),
    latitude: dimgroup1(1),
    time: [
      [32, 0, 0, 0, LONG, 131072, 0, 1, 0, 0],
      [35, 2, 0, 0, 1],
    ],
    groups: [],
    data: dataRecords(3),
    ...parts,
  }).flat();
}

/** `test` overwrites bytes of the TEST record, by their offsets. */
export function dataset(
  records = object(),
  { rechdr = 1, swapsBytes = false, swapsWords = swapsBytes, long = 4, test = {} } = {},
) {
  const integer = (value, size = long) => {
    const bytes = Buffer.from(
      BigInt.asUintN(8 * size, BigInt(value))
        .toString(16)
        .padStart(2 * size, "0"),
      "hex",
    );
    if (swapsWords) bytes.reverse();
    return swapsBytes === swapsWords ? bytes : bytes.swap16();
  };
  const first = Buffer.concat([Buffer.from([0x47, 0xf3, 0x46, 0xe3, 7])], 24);
  if (rechdr !== 0) first.set([1 + 4 * swapsBytes + 8 * swapsWords, 0, rechdr, 0, 0, 16, 8 * long, 32, 64, 0x11], 6);
  Object.assign(first, test);
  const bodies = [
    first,
    ...records.map((record) => Buffer.concat(record.map((field) => (Buffer.isBuffer(field) ? field : integer(field))))),
  ];
  const framed = bodies.flatMap((body) =>
    rechdr === 3 ? [integer(body.length, 4), body, integer(body.length, 4)] : body,
  );
  return Buffer.concat(rechdr === 0 ? [integer(24), ...framed] : framed);
}

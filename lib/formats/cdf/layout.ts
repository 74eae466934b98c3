// The records of the CDF Internal Format Description. Each pair is for version 3 and for version 2.

export type Pair = readonly [v3: number, v2: number];

/** Each record's type code, and the length of its fixed fields. */
export const RECORDS = {
  CDR: { code: 1, fixed: [56, 48] },
  GDR: { code: 2, fixed: [84, 60] },
  rVDR: { code: 3, fixed: [340, 128] },
  ADR: { code: 4, fixed: [324, 116] },
  AgrEDR: { code: 5, fixed: [56, 48] },
  VXR: { code: 6, fixed: [28, 20] },
  VVR: { code: 7, fixed: [12, 8] },
  zVDR: { code: 8, fixed: [344, 132] },
  AzEDR: { code: 9, fixed: [56, 48] },
  CCR: { code: 10, fixed: [32, 20] },
  CPR: { code: 11, fixed: [24, 20] },
  CVVR: { code: 13, fixed: [24, 16] },
} as const satisfies Record<string, { code: number; fixed: Pair }>;

export type RecordKind = keyof typeof RECORDS;

/** Where a field is, from the start of its record. */
export const ANY = { size: [0, 0], type: [8, 4], next: [12, 8] } as const;

export const CDR = {
  gdr: [12, 8],
  version: [20, 12],
  release: [24, 16],
  encoding: [28, 20],
  flags: [32, 24],
  increment: [44, 36],
} as const;

export const GDR = {
  rHead: [12, 8],
  zHead: [20, 12],
  attributeHead: [28, 16],
  eof: [36, 20],
  rCount: [44, 24],
  attributeCount: [48, 28],
  rDimensions: [56, 36],
  zCount: [60, 40],
  leapSecond: [76, 52],
  rSizes: [84, 60],
} as const;

export const ADR = {
  scope: [28, 16],
  number: [32, 20],
  name: [68, 52],
  AgrEDR: { head: [20, 12], count: [36, 24], most: [40, 28] },
  AzEDR: { head: [48, 36], count: [56, 40], most: [60, 44] },
} as const;

export const AEDR = {
  attribute: [20, 12],
  type: [24, 16],
  number: [28, 20],
  elements: [32, 24],
  strings: [36, 28],
  value: [56, 48],
} as const;

export const VDR = {
  type: [20, 12],
  lastRecord: [24, 16],
  indexHead: [28, 20],
  indexTail: [36, 24],
  flags: [44, 28],
  sparse: [48, 32],
  elements: [64, 48],
  number: [68, 52],
  cpr: [72, 56],
  name: [84, 64],
  dimensions: [340, 128],
} as const;

/** Before version 2.5, a VDR has this many unused bytes in front of `elements`. */
export const OLD_VDR_GAP = 128;

export const VXR = { allocated: [20, 12], used: [24, 16], entries: [28, 20] } as const;
export const CVVR = { length: [16, 12] } as const;
export const CCR = { cpr: [12, 8], inflated: [20, 12] } as const;
export const CPR = { method: [12, 8] } as const;

export const MOST_DIMENSIONS = 10;
export const NAME_LENGTH: Pair = [256, 64];
export const OFFSET_LENGTH: Pair = [8, 4];
/** The two magic words come before the first record. */
export const FIRST_RECORD = 8;
export const MD5_LENGTH = 16;

// The sizes and modes of ISTP DFCD 560-1DFD/0190 rev. 2, sections 3.1 to 3.4, 3.8 and E.1.
import type { Fields, Identity, LabelKind, Spacecraft } from "../shared/istp-labels.ts";
import type { LzFile } from "./model.ts";

export const LABEL_LENGTH = 2792;
export const LONGEST_RECORD = 32_768;
export const SIRIUS = { block: 23_040, record: 144, perBlock: 160, messageRecords: 20 };
export const WIDEBAND = { record: 23_232, frame: 264, frames: 87 };
export const FTR_RECORD = 20;
/** The length of a Q/A entry. */
export const ENTRY = 40;
const MOST_ENTRIES = 200;

/** The part of each label that holds its fields. */
export const LABEL_FIELDS: Readonly<Record<LabelKind, number>> = {
  "level-zero": LABEL_LENGTH,
  qa: 84,
  sirius: 2880,
  wideband: 252,
};

interface Telemetry {
  readonly header: number;
  readonly minorFrames: number;
  readonly mostRecords: number;
  /** For each telemetry mode, which of an instrument's subrecord lengths it takes. */
  readonly modes: Readonly<Record<number, number>>;
  readonly subrecords: Readonly<Record<string, readonly number[]>>;
}

const TELEMETRY: Readonly<Record<Spacecraft["name"], Telemetry>> = {
  GEOTAIL: {
    header: 560,
    minorFrames: 512,
    mostRecords: 2701,
    modes: { 1: 0, 2: 0, 3: 1 },
    // Normal, contingency.
    subrecords: {
      PWI: [11, 29],
      HEP: [13, 15],
      MGF: [8, 12],
      LEP: [16, 27],
      EFD: [8, 15],
      EPI: [20, 5],
      CPI: [36, 9],
      SCR: [11, 11],
    },
  },
  WIND: {
    header: 300,
    minorFrames: 250,
    mostRecords: 1879,
    modes: { 1: 0, 3: 1, 4: 0, 5: 0, 7: 1, 8: 0 },
    // Science or contingency, maneuver.
    subrecords: {
      WAV: [45, 61],
      EPA: [24, 23],
      MFI: [25, 23],
      SWE: [45, 2],
      SMS: [42, 35],
      "3DP": [50, 36],
      TGR: [21, 21],
      KON: [6, 6],
      SCR: [15, 66],
    },
  },
  POLAR: {
    header: 300,
    minorFrames: 250,
    mostRecords: 9392,
    modes: { 1: 0, 3: 2, 4: 1 },
    // Science, contingency, maneuver.
    subrecords: {
      PWI: [21, 42, 21],
      HYD: [24, 47, 2],
      MFE: [6, 10, 6],
      TIM: [21, 41, 21],
      TID: [22, 43, 22],
      UVI: [58, 1, 49],
      VIS: [54, 2, 55],
      PIX: [24, 2, 11],
      CAM: [10, 17, 10],
      CEP: [18, 33, 18],
      EFI: [13, 25, 13],
      SCR: [9, 9, 52],
    },
  },
};

/** For a file whose label is readable, and so names a spacecraft. */
export function telemetryOf({ spacecraft }: Identity): Telemetry {
  return TELEMETRY[(spacecraft as Spacecraft).name];
}

/** The transitional mode (128) and the unknown one (256) are modes too, but have no layout. */
export function modesOf(file: LzFile): number[] {
  return [...Object.keys(telemetryOf(file).modes).map(Number), 128, 256];
}

export function subrecordOf(file: LzFile, mode: number): number | undefined {
  const { modes, subrecords } = telemetryOf(file);
  return subrecords[file.instrument ?? ""]?.[modes[mode] ?? -1];
}

/** The record lengths of the file's instrument, in rising order. None if the instrument is unknown. */
export function lengthsOf(file: Identity): number[] {
  const { header, minorFrames, subrecords } = telemetryOf(file);
  const lengths = (subrecords[file.instrument ?? ""] ?? []).map((bytes) =>
    Math.max(LABEL_LENGTH, Math.ceil((header + minorFrames * bytes) / 4) * 4),
  );
  // Section 3.3.3 gives this length too, for a day with a maneuver.
  if (file.spacecraft?.name === "WIND" && file.instrument === "SCR") lengths.push(17_300);
  return [...new Set(lengths)].sort((one, other) => one - other);
}

export function isRecordLength(length: number): boolean {
  return length >= LABEL_LENGTH && length <= LONGEST_RECORD && length % 4 === 0;
}

/** Where each entry in use of a Q/A record starts. None if their count is at fault. */
export function entriesOf(record: Fields): number[] {
  const count = record.int(4);
  return Array.from({ length: count > MOST_ENTRIES ? 0 : count }, (_, index) => (index + 1) * ENTRY);
}

/** The near-real-time system merges no edit files, and leaves most of the label empty. */
export function isNearRealTime({ kind, label }: LzFile): boolean {
  return kind === "level-zero" && label.int(228) === 0;
}

/** The minor frames whose last digit is one of `digits`, and the `others`. */
function frames(digits: string, ...others: number[]): ReadonlySet<number> {
  const all = Array.from({ length: 250 }, (_, frame) => frame);
  return new Set([...all.filter((frame) => digits.includes(String(frame % 10))), ...others]);
}

/**
 * For WIND's instruments, the minor frames in which each of the first bytes of a subrecord is in use. A list that
 * differs between modes, or that gives a byte to two instruments at once, is left out.
 */
export const WIND_ALLOCATIONS: Readonly<Record<string, readonly ReadonlySet<number>[]>> = {
  "3DP": [frames("69"), frames("", 26, 36, 46, 56), frames("1357")],
  EPA: [frames("2"), frames("2", 6, 16, 126, 136, 146, 156, 166, 176, 186, 196, 206, 216, 226, 236, 246)],
  KON: [frames("5"), frames("5")],
  MFI: [frames("0"), frames("0"), frames("2")],
  SMS: [frames("1"), frames("37")],
  SWE: [frames("37"), frames("29")],
  TGR: [frames("8"), frames("8"), frames("8", 0, 20, 40, 60, 80), frames("8", 0, 20, 40, 60, 80)],
  WAV: [frames("4"), frames("149", 66, 76, 86, 96, 106, 116)],
};

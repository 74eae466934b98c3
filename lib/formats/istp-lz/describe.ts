import type { Description } from "../../engine/format.ts";
import { fromEbcdic } from "../shared/ebcdic.ts";
import { type Fields, isoOfTime } from "../shared/istp-labels.ts";
import { isNearRealTime } from "./layouts.ts";
import type { Kind, LzFile } from "./model.ts";

const ATTRIBUTES: Readonly<Record<Kind, (label: Fields) => Record<string, unknown>>> = {
  "level-zero": (label) => ({
    spacecraftId: label.int(0),
    instrumentNumber: label.int(4),
    instrumentName: label.text(8, 4),
    framesExpected: label.int(80),
    frames: label.int(84),
    gaps: label.int(88),
    coverage: label.text(92, 4),
    rerun: label.int(96),
    programVersion: label.text(100, 8),
    databaseVersion: label.text(108, 8),
    runTime: label.text(116, 16),
    fileName: label.text(132, 44),
    editFiles: Array.from({ length: Math.min(20, label.int(228)) }, (_, index) => label.text(232 + 128 * index, 44)),
  }),
  qa: (label) => ({
    spacecraftId: label.int(0),
    runTime: label.text(12, 16),
    coverage: label.text(52, 4),
    frames: label.int(60),
    gaps: label.int(64),
    perfectFrames: label.int(68),
    errorFreeFrames: label.int(72),
    framesWithErrors: label.int(76),
  }),
  sirius(label) {
    const text = (start: number, end: number) => fromEbcdic(label.bytes.subarray(start, end)).trim();
    return {
      pathNumber: text(6, 16),
      frames: Number(text(20, 26)),
      station: text(26, 28),
      dataName: text(30, 50),
      comment: text(288, 432),
    };
  },
  wideband: (label) => ({
    spacecraftId: label.int(0),
    framesExpected: label.int(72),
    frames: label.int(76),
    wbrFrames: label.int(80),
    hrpFrames: label.int(84),
    programVersion: label.text(124, 8),
    runTime: label.text(132, 16),
    fileName: label.text(152, 44),
    coverage: label.text(244, 4),
    version: label.int(248),
  }),
  "soho-ftr": (label) => ({ year: label.int(0), day: label.int(4) }),
};

export function describe(file: LzFile): Description | undefined {
  const { kind, label, layout } = file;
  if (!file.isReadable) return undefined;
  const [start = null, end = null] = [isoOfTime(file.first), isoOfTime(file.last)];
  return {
    summary: {
      title: (kind === "level-zero" && label.text(132, 44)) || file.name,
      mission: kind === "soho-ftr" ? "SOHO" : file.spacecraft?.name,
      instrument: kind === "sirius" ? undefined : file.instrument,
      time: start || end ? { start, end, scale: "UTC" } : undefined,
    },
    kind,
    byteOrder: label.isLittle ? "little-endian" : "big-endian",
    nearRealTime: isNearRealTime(file) || undefined,
    records: layout && { offset: layout.start, length: layout.length, count: layout.count },
    attributes: new Map(Object.entries(ATTRIBUTES[kind](label))),
  };
}

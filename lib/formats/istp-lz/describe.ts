import type { Description } from "../../engine/format.ts";
import type { View } from "../../engine/view.ts";
import { isNearRealTime } from "./layouts.ts";
import type { LzFile } from "./model.ts";

export function describe(file: LzFile, { parts: [{ attributes }] }: View): Description {
  const { kind, label, layout } = file;
  return {
    summary: {
      title: (kind === "level-zero" && String(attributes.get("fileName"))) || file.name,
      mission: kind === "soho-ftr" ? "SOHO" : file.spacecraft?.name,
      instrument: kind === "sirius" ? undefined : file.instrument,
    },
    kind,
    byteOrder: label.isLittle ? "little-endian" : "big-endian",
    nearRealTime: isNearRealTime(file) || undefined,
    records: layout && { offset: layout.start, length: layout.length, count: layout.count },
  };
}

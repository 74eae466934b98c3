import { digest } from "../../../util/digest.ts";
import { dayOf, type Header } from "./header.ts";
import type { Track } from "./track.ts";
import type { VolumeFacts } from "./volume-rules.ts";

/** Undefined unless the file is one of several volumes. They share their ONAME and MNAME, unless `dataset` tells better. */
export function volumeFactsOf(
  header: Header,
  { first, last, coverage }: Track,
  dataset?: string,
): VolumeFacts | undefined {
  const { items, texts, ffi } = header;
  const [ivol = 0, nvol = 0] = items.IVOL?.values ?? [];
  if (![ivol, nvol].every(Number.isSafeInteger) || nvol < 2 || ivol < 1 || ivol > nvol) return undefined;
  const [oname, , sname, mname] = texts.map(({ text }) => text.trim());
  return {
    dataset: dataset ?? digest([oname, mname], 12),
    source: digest([ffi, sname], 12),
    date: dayOf(header, "DATE")?.text ?? "",
    ivol,
    nvol,
    isEven: (items.DX?.values.at(-1) ?? 0) > 0,
    marks: coverage !== "start" && Number.isFinite(first + last) ? [first, last] : undefined,
  };
}

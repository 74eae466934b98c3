import { KiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import { quoted } from "../../util/words.ts";
import { scanRows } from "../shared/text/scan.ts";
import { type CefFile, parameterOf, type Variable } from "./model.ts";
import { Records } from "./records.ts";
import { markerOf } from "./values.ts";

/** The rules that must know what a record holds. */
export const NEED_LAYOUT = [
  "cef.record-length",
  "cef.record-value",
  "cef.time-value",
  "cef.time-order",
  "cef.time-in-span",
];

export async function scan(file: CefFile, _: unknown, input: Input): Promise<void> {
  if (!file.isReadable || (!file.ending && !file.strayRecord)) return;
  const declared = markerOf(parameterOf(file, "END_OF_RECORD_MARKER")?.value ?? "");
  if (declared === undefined) {
    input.gap({
      reason: "The record marker is not usable, so the records were not judged.",
      rules: ({ tier }) => tier === "sample" || tier === "deep",
    });
    return;
  }
  const varying = file.variables.filter(({ inRecords }) => inRecords);
  const isKnown = file.isComplete && varying.every(({ entries }) => entries !== undefined) && file.variables.length > 0;
  if (file.isComplete && !isKnown) {
    input.gap({
      reason: "The header does not say what a record holds, so the records were not judged.",
      rules: NEED_LAYOUT,
    });
  }
  const layout = isKnown ? varying : undefined;
  const marker = declared || (layout && (await undeclaredMarker(file, layout)));
  const records = new Records(file, layout, marker ? marker.charCodeAt(0) : undefined);
  file.data.coverage = await scanRows(file.lines, records, input);
  records.close();
}

/** A marker that the first record ends in although the header declares none. The records are then read with it. */
async function undeclaredMarker({ lines, log }: CefFile, layout: readonly Variable[]): Promise<string | undefined> {
  const rows = (await lines.ahead(16 * KiB)).split(/\r\n?|\n/).map((row) =>
    row
      .replace(/"[^"]*"/g, "_")
      .replace(/!.*/, "")
      .trim(),
  );
  const last = rows.findIndex((row) => /[$;]$/.test(row));
  const marker = rows[last]?.at(-1);
  const entries = rows
    .slice(0, last + 1)
    .join("")
    .split(",").length;
  const width = layout.reduce((sum, variable) => sum + (variable.entries as number), 0);
  if (!marker || entries !== width || (layout.at(-1)?.type === "text" && !/[\s_].$/.test(rows[last] as string)))
    return undefined;
  log.add("cef.record-length", {
    message: `The records end in ${quoted(marker)}, but no End_of_record_marker declares it, so readers take each line for a record.`,
    fix: `Add End_of_record_marker = ${marker} at the top of the header.`,
    where: { line: lines.number + last + 1 },
  });
  return marker;
}

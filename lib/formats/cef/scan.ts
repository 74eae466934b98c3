import { KiB } from "../../bytes/source.ts";
import { readsRows, scanRows } from "../shared/text/scan.ts";
import { scanning } from "../shared/text/watcher.ts";
import { type CefFile, parameterOf, type Watcher, widthOf } from "./model.ts";
import { Records } from "./records.ts";
import { undoInRecords } from "./saved.ts";
import { markerOf } from "./values.ts";

/** The rules that must know what a record holds. */
export const NEED_LAYOUT = [
  "cef.record-length",
  "cef.record-value",
  "cef.time-value",
  "cef.time-order",
  "cef.time-in-span",
];

export const scan = scanning<CefFile, Watcher>(async (file, watcher, input) => {
  if (!file.isReadable || (!file.ending && !file.strayRecord)) return;
  const declared = markerOf(parameterOf(file, "END_OF_RECORD_MARKER")?.value ?? "");
  if (declared === undefined) {
    input.gap({ reason: "The record marker is not usable, so the records were not judged.", rules: readsRows });
    return;
  }
  if (file.isComplete && !file.layout) {
    const reason = "The header does not say what a record holds, so the records were not judged.";
    input.gap({ reason, rules: NEED_LAYOUT });
  }
  await undoInRecords(file);
  // Where a spreadsheet has padded the lines, the delimiter that ended one has gone with the padding.
  file.lines.padded ||= file.lines.restore !== undefined;
  const marker = declared || (await undeclaredMarker(file, watcher));
  const records = new Records(file, watcher, marker ? marker.charCodeAt(0) : undefined);
  file.data.coverage = await scanRows(file.lines, records, input);
  records.close();
});

/** A marker that the first record ends in although the header declares none. The records are then read with it. */
async function undeclaredMarker({ lines, layout }: CefFile, watcher: Watcher): Promise<string | undefined> {
  if (!layout || lines.restore) return undefined;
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
  if (
    !marker ||
    entries !== widthOf(layout) ||
    (layout.at(-1)?.type === "text" && !/[\s_].$/.test(rows[last] as string))
  )
    return undefined;
  watcher.undeclaredMarker?.(marker, { line: lines.number + last + 1 });
  return marker;
}

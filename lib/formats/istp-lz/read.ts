import { KiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import { fromEbcdic } from "../shared/ebcdic.ts";
import {
  Fields,
  identityOf,
  type LabelKind,
  labelIn,
  labelKindOf,
  QA_RECORD,
  SPACECRAFT,
} from "../shared/istp-labels.ts";
import { eachRecord } from "../shared/whole-records.ts";
import { FTR_RECORD, isRecordLength, LABEL_FIELDS, lengthsOf, SIRIUS, WIDEBAND } from "./layouts.ts";
import type { Layout, LzFile, Watcher } from "./model.ts";
import { kindByName } from "./recognise.ts";

const DISK_BLOCK = 512;

/** The rules that say why a label cannot be read. */
const ON_ANY_LABEL = /\.(name-grammar|label-size|spacecraft-id|(qa|wideband)-(label|size)|sirius-(message|size))$/;

export async function read(input: Input): Promise<LzFile> {
  const head = await input.bytes.read(0, 60 * KiB);
  const size = await input.bytes.size();
  const kind = labelKindOf(head) ?? kindByName(input.name) ?? "level-zero";
  const common = { name: input.name, kind, size, hasBrokenWrapper: Boolean(input.wrapper?.fault), control: undefined };
  if (kind === "soho-ftr") return { ...common, ...attitudeOf(head, size) };

  const { label, offset } = labelIn(head, kind);
  const isOfKind = kind === "sirius" ? labelKindOf(head) === kind : SPACECRAFT.has(label.int(0));
  const isReadable = isOfKind && label.bytes.length >= LABEL_FIELDS[kind];
  if (!isReadable)
    input.gap({ reason: "The label cannot be read.", rules: ({ id }) => !ON_ANY_LABEL.test(id), blocks: true });

  const layout = isReadable ? layoutOf(kind, label, offset, size) : undefined;
  const fits = layout !== undefined && isSizeOf(size, layout.size);
  const records = layout ? recordsOf(layout, size, fits) : 0;
  if (isReadable && !fits) {
    const reason = "The file does not have the layout that its label gives it, so not all of its records were read.";
    input.gap({
      reason,
      rules: ({ id, tier }) => tier === "deep" || tier === "sample" || (!layout && id.endsWith("-size")),
    });
  }
  let control: Fields | undefined;
  if (kind === "sirius" && layout && fits) {
    // Reading from the block before it brings the last sample in the same request.
    const tail = await input.bytes.read(layout.size - 2 * SIRIUS.block, 2 * SIRIUS.block);
    control = new Fields(tail.subarray(SIRIUS.block), false);
  }
  return { ...common, ...identityOf(label, kind), label, isReadable, layout, fits, records, control };
}

function layoutOf(kind: LabelKind, label: Fields, offset: number, size: number): Layout | undefined {
  const after = (length: number, count: number) =>
    count < 0 ? undefined : { start: offset + length, length, count, size: offset + (count + 1) * length };
  if (kind === "qa") return after(QA_RECORD, label.int(8));
  if (kind === "wideband") return after(WIDEBAND.record, label.int(12) - 1);
  if (kind === "sirius") {
    const frames = fromEbcdic(label.bytes.subarray(20, 26));
    const count = Math.ceil((SIRIUS.messageRecords + Number(frames)) / SIRIUS.perBlock);
    return /^\d{6}$/.test(frames)
      ? { start: 0, length: SIRIUS.block, count, size: (count + 1) * SIRIUS.block }
      : undefined;
  }
  const count = label.int(84);
  const length = label.int(176) || impliedLength(size, count, lengthsOf(identityOf(label, kind)));
  return isRecordLength(length) ? after(length, count) : undefined;
}

/** Padding to a disk block may follow the last record. */
function isSizeOf(size: number, recordBytes: number): boolean {
  return size === recordBytes || size === Math.ceil(recordBytes / DISK_BLOCK) * DISK_BLOCK;
}

/** The record length of a file whose label gives none. With padding several may fit, so the instrument's come first. */
function impliedLength(size: number, frames: number, listed: readonly number[]): number {
  const known = listed.find((each) => isSizeOf(size, (frames + 1) * each));
  if (known) return known;
  const length = size / (frames + 1);
  return size % DISK_BLOCK === 0 ? Math.floor(length / 4) * 4 : length;
}

function recordsOf({ start, length, count }: Layout, size: number, fits: boolean): number {
  // The right number of records of another length: every one would be read at the wrong place.
  if (!fits && size % length !== 0 && size % (count + 1) === 0 && isRecordLength(size / (count + 1))) return 0;
  return Math.max(0, Math.min(count, Math.floor((size - start) / length)));
}

/** SOHO's attitude file has only a year and a day before its records, and they may be padded to a record's length. */
function attitudeOf(head: Buffer, size: number) {
  const label = new Fields(head, head[0] !== 0);
  const start = size % FTR_RECORD === 0 ? FTR_RECORD : 8;
  const count = Math.max(0, Math.floor((size - start) / FTR_RECORD));
  const layout = { start, length: FTR_RECORD, count, size: start + count * FTR_RECORD };
  const first = { year: label.int(0), day: label.int(4), millisecond: label.int(start), microsecond: 0 };
  const identity = { spacecraft: undefined, instrument: "FTR", first, last: undefined };
  return { ...identity, label, isReadable: size >= 8, layout, fits: size === layout.size, records: count };
}

export async function scan(file: LzFile, watchers: readonly Watcher[], { bytes, depth }: Input): Promise<void> {
  const { layout, records, label } = file;
  if (!layout || watchers.length === 0) return;
  const { start, length } = layout;
  const show = (record: Buffer, index: number) => {
    const fields = new Fields(record, label.isLittle);
    for (const watcher of watchers) watcher.record(fields, index);
  };
  if (depth === "deep") {
    await eachRecord(bytes, { start, length, count: records }, (chunk, at, index) =>
      show(chunk.subarray(at, at + length), index),
    );
  } else if (records > 0) {
    const sample = [...new Set([0, records - 1])];
    await bytes.prefetch(sample.map((index) => ({ start: start + index * length, end: start + (index + 1) * length })));
    for (const index of sample) show(await bytes.read(start + index * length, length), index);
  }
  for (const watcher of watchers) watcher.end(depth === "deep" && file.fits);
}

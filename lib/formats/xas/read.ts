import { KiB, MiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import type { RuleInfo } from "../../engine/rule.ts";
import { byteSize } from "../../util/words.ts";
import { eachRecord, firstUnlike } from "../shared/whole-records.ts";
import { columnsOf } from "./columns.ts";
import { Keywords } from "./keywords.ts";
import { KINDS, type Layout, MINI_HEADER, type Watcher, type XasFile } from "./model.ts";
import { DECODERS, ENCODINGS, type Encoding } from "./numbers.ts";
import * as fileRules from "./profiles/xas/file.ts";
import * as syntaxRules from "./profiles/xas/syntax.ts";

/** For the full header, and for the mini-header's record. */
const LONGEST_HEADER = 16 * MiB;

const ON_THE_FILE: readonly RuleInfo[] = Object.values(fileRules);
const ON_SYNTAX: readonly RuleInfo[] = Object.values(syntaxRules);

export async function read(input: Input): Promise<XasFile> {
  const head = await input.bytes.read(0, 4 * KiB);
  const size = await input.bytes.size();
  const field = (at: number) => head.toString("latin1", at, at + 3);
  const [arrangement, type, system] = [field(4), field(8), field(12)];
  const isXas = size >= MINI_HEADER && field(0) === "XAS";
  const mini = isXas ? head : Buffer.alloc(MINI_HEADER);
  const encoding = encodingOf(mini, system, size);
  const layout = layoutOf(mini, encoding);
  const keepTo = (allowed: readonly RuleInfo[], reason: string, isLimit = false) =>
    input.gap({
      reason,
      rules: (rule) => !allowed.includes(rule),
      blocks: true,
      unchecked: isLimit ? { code: "limit", message: reason } : undefined,
    });

  const { dataStart, headerStart, end } = layout;
  let [padding, header]: [Buffer, Buffer] = [Buffer.alloc(0), Buffer.alloc(0)];
  if (!isXas) keepTo([fileRules.miniHeaderSize, fileRules.magic], "The file has no XAS mini-header.");
  else if (!layout.isSensible || end > size)
    keepTo(ON_THE_FILE, "The keywords are not where the mini-header puts them.");
  else if (end - headerStart > LONGEST_HEADER)
    keepTo(ON_THE_FILE, `The header is larger than the limit of ${byteSize(LONGEST_HEADER)}.`, true);
  else {
    await input.bytes.prefetch([
      { start: 0, end: dataStart },
      { start: headerStart, end },
    ]);
    padding = await input.bytes.read(0, dataStart);
    header = await input.bytes.read(headerStart, end - headerStart);
  }
  const keywords = new Keywords(header, headerStart, encoding);
  if (keywords.ending !== "whole")
    keepTo([...ON_THE_FILE, ...ON_SYNTAX], "The keywords could not be read to their end.");

  return {
    name: input.name,
    size,
    head,
    hasBrokenWrapper: Boolean(input.wrapper?.fault),
    isXas,
    arrangement,
    type,
    system,
    kind: KINDS.get(arrangement)?.includes(type) ? type : undefined,
    encoding,
    layout,
    strayPadding: firstUnlike(padding, MINI_HEADER, dataStart),
    keywords,
    columns: arrangement === "BIN" ? columnsOf(keywords) : [],
  };
}

function layoutOf(mini: Buffer, encoding: Encoding): Layout {
  const count = (at: number) => DECODERS[encoding]["I*4"](mini, at);
  const [reclen, datasize, hdrsize] = [count(16), count(20), count(24)];
  const isSensible = reclen >= 1 && datasize >= 0 && hdrsize >= 1;
  const dataStart = isSensible ? Math.ceil(MINI_HEADER / reclen) * reclen : 0;
  const headerStart = dataStart + datasize * reclen;
  return { reclen, datasize, hdrsize, isSensible, dataStart, headerStart, end: headerStart + hdrsize * reclen };
}

function encodingOf(mini: Buffer, system: string, size: number): Encoding {
  const named = ENCODINGS.get(system);
  const orders: Encoding[] = named
    ? [named, named === "big-endian" ? "little-endian" : "big-endian"]
    : ["big-endian", "little-endian"];
  const fitting = orders.find((order) => layoutOf(mini, order).isSensible && layoutOf(mini, order).end <= size);
  // Small numbers in the wrong byte order are huge.
  const weight = (order: Encoding) => Math.abs(layoutOf(mini, order).reclen) + Math.abs(layoutOf(mini, order).hdrsize);
  return fitting ?? named ?? (weight("big-endian") <= weight("little-endian") ? "big-endian" : "little-endian");
}

/** A file is an image or a table, so all its watchers ask for pieces of one length. */
export async function scan({ layout }: XasFile, watchers: readonly Watcher[], { bytes }: Input): Promise<void> {
  const [first, second] = watchers;
  if (!first) return;
  const { length } = first;
  const toAll: Watcher["piece"] = (chunk, at, index) => {
    for (const { piece } of watchers) piece(chunk, at, index);
  };
  const count = (layout.headerStart - layout.dataStart) / length;
  await eachRecord(bytes, { start: layout.dataStart, length, count }, second ? toAll : first.piece);
  for (const { end } of watchers) end();
}

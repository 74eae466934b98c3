import { KiB, MiB } from "../../../bytes/source.ts";
import type { Input } from "../../../engine/format.ts";
import { skip } from "../../../engine/rule.ts";
import { checkLimit, HEADER_LIMITS } from "../limits.ts";
import { type Contents, withoutHeader } from "../model.ts";
import { block, blockAllBut } from "../parse-faults.ts";
import { type Header, parseHeader, type Version } from "./header.ts";
import { layoutOf } from "./layout.ts";
import { ClassicStore } from "./store.ts";

/** At header depth, a wrapper up to this size is inflated to learn the length of the file. */
const SMALL_WRAPPER = 4 * MiB;
const PARSER_RULES = [
  "signature",
  "header-truncated",
  "list-tag",
  "count",
  "type",
  "dimension-id",
  "name-syntax",
  "name-duplicate",
  "truncated",
];
const LENGTH_RULES = ["truncated", "trailing-bytes"];

export async function readClassic(input: Input, version: Version): Promise<Contents> {
  const isMeasured = input.bytes.seekable || input.depth === "deep" || input.object.size <= SMALL_WRAPPER;
  const size = isMeasured ? await input.bytes.size() : undefined;
  const { header, bytes } = await fetchHeader(input, version, size ?? Number.POSITIVE_INFINITY);
  const { root, names, parseFaults, entries, dimensions, length } = header;
  if (!header.isSound)
    blockAllBut(input, PARSER_RULES, "The header is damaged, so what follows from it was not judged.");
  const classic = { header, headerBytes: bytes.subarray(0, length), layout: undefined, size };
  if (length === undefined) return { ...withoutHeader(parseFaults), names, classic };

  const hasOneRecordAxis =
    dimensions.filter(({ unlimited }) => unlimited).length < 2 &&
    entries.every(({ variable }) => variable.dimensions.every(({ unlimited }, index) => index === 0 || !unlimited));
  const layout = header.isSound && hasOneRecordAxis ? layoutOf(header, size) : undefined;
  const records = layout?.recordCount ?? (header.numrecs === "streaming" ? 0 : header.numrecs);
  for (const dimension of dimensions) if (dimension.unlimited) dimension.length = Number(records);

  const variables = entries.map(({ variable }) => variable);
  const isPlaced = layout?.overlaps.length === 0;
  if (!isPlaced) {
    const reason = "The header does not say rightly where the data lie, so they were not read.";
    for (const variable of variables) variable.unreadable = skip(reason);
    if (header.isSound)
      block(input, layout ? ["trailing-bytes"] : [...LENGTH_RULES, "begin", "vsize", "variable-size"], reason);
  } else if (size === undefined) {
    block(input, LENGTH_RULES, "At header depth a large compressed file is not inflated to its end.");
  } else {
    for (const { variable, end } of [...layout.fixed, ...layout.records]) {
      if (end > size) variable.unreadable = skip("Data that the end of the file cuts short were not judged.");
    }
  }
  return {
    container: `CDF-${version}`,
    root,
    groups: [root],
    variables,
    names,
    parseFaults,
    store: isPlaced ? new ClassicStore(input, layout) : undefined,
    classic: { ...classic, layout },
  };
}

/** Each attempt reads seven times as much as the last, so few round trips are made and the parsing stays linear. */
async function fetchHeader(input: Input, version: Version, known: number): Promise<{ header: Header; bytes: Buffer }> {
  for (let length = 64 * KiB; ; ) {
    const bytes = await input.bytes.read(0, length);
    const header = parseHeader(bytes, version, bytes.length < length ? bytes.length : known);
    if (typeof header !== "number") return { header, bytes };
    checkLimit("bytes of header", header);
    length = Math.min(HEADER_LIMITS["bytes of header"], Math.max(header + 64 * KiB, 7 * length));
  }
}

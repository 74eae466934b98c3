import { KiB, MiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import { type Block, blockOf, dataViewOf, HEADER_LENGTH, isKnownVersion, lengthOf } from "./block.ts";
import type { Ending, SftFile, Watcher } from "./model.ts";
import { Walk } from "./walk.ts";

/** The sidecar lists no more blocks than this. */
const LISTED = 1000;
/** At header depth, blocks are walked through this much of a file whose size does not tell where they are. */
const WALKED = MiB;
/** What is read of a sampled block, for its header and its comment. */
const SAMPLED = 16 * KiB;
const NEED_EVERY_BLOCK = ["sft.length", "sft.name-count", "sft.name-span"];

type Visit = (block: Block) => void;

export async function scan(file: SftFile, watchers: readonly Watcher[], input: Input): Promise<void> {
  const visit: Visit = (block) => {
    for (const watcher of watchers) watcher.block(block, file.last);
    if (file.listed.length < LISTED) file.listed.push(block);
    file.last = block;
  };
  try {
    const sampled = input.depth === "deep" ? undefined : await sample(file, visit, input);
    file.ending = sampled ?? (await walk(visit, input));
  } finally {
    for (const watcher of watchers) watcher.end();
  }
}

async function walk(visit: Visit, input: Input): Promise<Ending> {
  const most = input.depth === "deep" ? undefined : WALKED + 1;
  const blocks = new Walk(visit);
  let length = 0;
  for await (const chunk of input.bytes.stream(0, most)) {
    input.clock.checkTime();
    blocks.add(chunk);
    length += chunk.length;
    if (blocks.stopped) break;
  }
  const ending = blocks.close();
  if (blocks.stopped) {
    input.gap({ reason: "A header is damaged, so the blocks from there on could not be found." });
    return ending;
  }
  if (length === most) {
    const reason = "The size of the file does not tell where its blocks are, so only a deep check finds the last one.";
    input.gap({ reason, rules: NEED_EVERY_BLOCK });
    return { kind: "unknown" };
  }
  if (ending.kind === "clean" && !input.wrapper?.fault) return ending;
  input.gap({
    reason: "The file is cut short, so its last block could not be judged.",
    rules: ["sft.crc64", "sft.finite", "sft.name-count", "sft.name-span"],
  });
  return input.wrapper?.fault ? { kind: "unknown" } : ending;
}

/** Guesses that all blocks are as long as the first, and reads a few in one round trip. Undefined if that is wrong. */
async function sample({ first }: SftFile, visit: Visit, { bytes }: Input): Promise<Ending | undefined> {
  const length = first && lengthOf(first);
  if (!length || !bytes.seekable) return undefined;
  const size = await bytes.size();
  if (size <= WALKED) return undefined;
  const count = Math.floor((size - HEADER_LENGTH) / length) + 1;
  const indices = [...new Set([0, 1, count - 2, count - 1])]
    .filter((index) => index >= 0 && index < count)
    .sort((one, other) => one - other);
  const span = Math.min(length, SAMPLED);
  await bytes.prefetch(indices.map((index) => ({ start: index * length, end: index * length + span })));

  const blocks: Block[] = [];
  for (const index of indices) {
    const start = await bytes.read(index * length, span);
    const header = blockOf(dataViewOf(start), index + 1, index * length);
    if (!isKnownVersion(header.version) || (index < count - 1 && lengthOf(header) !== length)) return undefined;
    const one = new Walk((block) => blocks.push(block), header.number, header.offset);
    one.add(start.subarray(0, lengthOf(header)));
    one.close();
  }
  const last = blocks.at(-1) as Block;
  const end = last.offset + (lengthOf(last) ?? Number.NaN);
  if (!(size - end < HEADER_LENGTH)) return undefined;
  blocks.forEach(visit);
  if (end === size) return { kind: "clean" };
  return end > size
    ? { kind: "cut", offset: last.offset, size, block: last }
    : { kind: "cut", offset: end, size, block: undefined };
}

import { KiB } from "../../../bytes/source.ts";
import type { Input } from "../../../engine/format.ts";
import type { Place } from "../../../engine/place.ts";
import type { RuleInfo } from "../../../engine/rule.ts";
import type { Lines } from "./lines.ts";
import type { RowWatcher } from "./watcher.ts";

/** At header depth this much is judged after the header, and as much again at the end of the file. */
const SAMPLE = 32 * KiB;
/** Up to this length, reading all the data costs no more round trips than the two samples do. */
const READ_WHOLE = 128 * KiB;

/** What a format does with the lines after its header. */
export interface RowScanner {
  /** Takes the present line. */
  line(): void;
  /** The lines now go on near the end of the file. Without this, a record cannot be found there. */
  resume?: (() => void) | undefined;
  /** The file has ended. True if a missing last line end is worth a word: the last record is whole, yet left open. */
  end(): boolean;
}

/** How much of the data was read: all, both ends, or only the start. */
export type Coverage = "whole" | "ends" | "start";

export function readsRows({ tier }: RuleInfo): boolean {
  return tier === "sample" || tier === "deep";
}

/** Feeds `rows` every line that the depth allows. */
export async function scanRows(lines: Lines, rows: RowScanner, input: Input): Promise<Coverage> {
  const coverage = await (input.depth === "deep" ? everything : samples)(lines, rows, input);
  if (lines.cut) {
    const reason = "The compressed stream is damaged, so the end of the data could not be judged.";
    input.gap({ reason, rules: (rule) => readsRows(rule) && !rule.id.endsWith(".gzip") });
    return "start";
  }
  if (coverage !== "start" && rows.end() && lines.unterminated) lines.seen.add("final-newline", lines.unterminated);
  return coverage;
}

function drain(lines: Lines, rows: RowScanner): void {
  while (lines.next()) rows.line();
}

async function everything(lines: Lines, rows: RowScanner, { bytes, clock }: Input): Promise<Coverage> {
  drain(lines, rows);
  if (lines.ended) return "whole";
  for await (const chunk of bytes.stream(lines.fetched)) {
    clock.checkTime();
    lines.push(chunk);
    drain(lines, rows);
  }
  lines.finish();
  drain(lines, rows);
  return "whole";
}

async function samples(lines: Lines, rows: RowScanner, input: Input): Promise<Coverage> {
  const size = input.bytes.seekable ? await input.bytes.size() : Number.POSITIVE_INFINITY;
  if (size - lines.offset <= READ_WHOLE) return everything(lines, rows, input);
  const stop = lines.offset + SAMPLE;
  while (lines.offset < stop) {
    if (lines.next()) rows.line();
    else if (lines.ended) return "whole";
    else if (lines.fetched >= stop + READ_WHOLE) break;
    else await lines.fetch();
  }
  if (!rows.resume || !lines.canJump) return "start";
  if (!lines.jump(size - SAMPLE, await input.bytes.read(size - SAMPLE, SAMPLE))) return "start";
  rows.resume();
  drain(lines, rows);
  return "ends";
}

/** Holds blank lines back until more data follow, since those at the end of a file are harmless. */
export class BlankLines {
  #first: Place | undefined;
  #count = 0;

  constructor(
    private readonly lines: Lines,
    private readonly watcher: Pick<RowWatcher, "blankLines">,
  ) {}

  /** Whether the present line is blank. If it is not, the blank lines before it are handed on. */
  skips(): boolean {
    if (this.lines.isBlank) {
      this.#first ??= this.lines.keep();
      this.#count++;
      return true;
    }
    if (this.#count > 0) this.watcher.blankLines?.(this.#first as Place, this.#count);
    this.#count = 0;
    return false;
  }
}

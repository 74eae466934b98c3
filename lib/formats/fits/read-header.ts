import { CheckError } from "../../bytes/errors.ts";
import type { ByteSource } from "../../bytes/source.ts";
import { grouped } from "../../util/words.ts";
import { BLOCK, type Block, blockOf, CARD, Card } from "./card.ts";

export const MOST_CARDS = 200_000;
/** So many blocks of text in a row without a likely card are an ASCII table whose header has lost its END. */
const MOST_UNLIKELY_BLOCKS = 64;

const ALL_ASCII = /^[ -~]*$/;
const EVERY_NOT_ASCII = /[^ -~]/g;
const END = /^END[ \0]{5}/;
const CLEAN_END = Buffer.from("END".padEnd(BLOCK));
const LIKELY_CARD = /^(?:.{80})*?(?:[A-Z0-9_ -]{8}= |COMMENT |HISTORY |HIERARCH|CONTINUE| {80})/s;
const NEXT_HEADER = /^XTENSION= .{70}BITPIX /s;

/** A header as it lies in the file. */
export interface RawHeader {
  readonly offset: number;
  /** In whole blocks. */
  readonly length: number;
  readonly cards: readonly Card[];
  /** The END card and the rest of its block, as far as the file has it. Just "END" if the rest is blanks. */
  readonly end: string | undefined;
  /** Without END, what was met in its place. */
  readonly met?: "end of file" | "data" | "next header";
}

/** Reads the header of HDU `index`. `allowance` is how many cards the file may still have. */
export async function readHeader(
  bytes: ByteSource,
  index: number,
  offset: number,
  allowance: number,
): Promise<RawHeader> {
  const cards: Card[] = [];
  let likelyBlocks = 0;
  const without = (met: NonNullable<RawHeader["met"]>, blocks: number): RawHeader => {
    const kept = Math.max(1, likelyBlocks);
    const found = { offset, end: undefined, cards: joinLongStrings(cards.slice(0, (kept * BLOCK) / CARD)) };
    return { ...found, length: kept * BLOCK, met: kept < blocks ? "data" : met };
  };

  for (let blocks = 0; ; blocks++) {
    const stored = await bytes.read(offset + blocks * BLOCK, BLOCK);
    const endAt = indexOfEnd(stored);
    // A card keeps its block's text alive, so the blanks after END are left out of it.
    const block = stored.toString("latin1", 0, endAt < 0 ? BLOCK : endAt);
    const isAscii = ALL_ASCII.test(block);
    if (blocks > 0 && NEXT_HEADER.test(block)) return without("next header", blocks);
    const isData = !isAscii && endAt < 0 && block.replace(EVERY_NOT_ASCII, "").length < block.length / 2;
    if (blocks > 0 && (isData || blocks - likelyBlocks > MOST_UNLIKELY_BLOCKS)) return without("data", blocks);

    addCards(cards, index, blockOf(stored, block, isAscii), isAscii);
    if (cards.length > allowance) {
      throw new CheckError("limit", `The headers hold more than the limit of ${grouped(MOST_CARDS)} cards.`);
    }
    if (endAt >= 0)
      return { offset, length: (blocks + 1) * BLOCK, cards: joinLongStrings(cards), end: endOf(stored, endAt) };
    if (LIKELY_CARD.test(block)) likelyBlocks = blocks + 1;
    if (block.length < BLOCK) return without("end of file", blocks);
  }
}

function addCards(cards: Card[], hdu: number, block: Block, isAscii: boolean): void {
  for (let at = 0; at + CARD <= block.text.length; at += CARD)
    cards.push(new Card(hdu, cards.length + 1, block, at, isAscii || ALL_ASCII.test(block.text.slice(at, at + CARD))));
}

function endOf(bytes: Buffer, at: number): string {
  return bytes.compare(CLEAN_END, 0, bytes.length - at, at) === 0 ? "END" : bytes.toString("latin1", at);
}

function indexOfEnd(bytes: Buffer): number {
  for (let at = 0; at + 3 <= bytes.length; at += CARD) {
    const isLikely = bytes[at] === 0x45 && bytes[at + 1] === 0x4e && bytes[at + 2] === 0x44;
    if (isLikely && END.test(bytes.toString("latin1", at, at + 8).padEnd(8))) return at;
  }
  return -1;
}

/** Joins each string that ends in `&` with the CONTINUE cards after it (FITS Standard 4.0, section 4.2.1.2). */
function joinLongStrings(cards: Card[]): Card[] {
  for (let at = 0; at < cards.length; at++) {
    const first = cards[at] as Card;
    if (first.kind === "continue" || cards[at + 1]?.kind !== "continue" || typeof first.value !== "string") continue;
    const parts = [first.value];
    for (let next = cards[at + 1]; next?.kind === "continue"; next = cards[++at + 1]) {
      const last = parts.at(-1) as string;
      if (!last.endsWith("&") || typeof next.value !== "string" || next.start < 10) break;
      parts.splice(-1, 1, last.slice(0, -1), next.value);
      next.continues = first;
    }
    first.value = parts.join("").trimEnd();
  }
  return cards;
}

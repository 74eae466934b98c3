import { type Memo, Memos } from "./memos.ts";

/** What bytes 1 to 8 of a card say. */
export interface Keyword {
  /** Trimmed and in upper case, so that a misspelt name is one fault and not also a missing keyword. */
  readonly keyword: string;
  /** For TFORM12, "TFORM" and 12. Without a number, or with a zero-padded one, the keyword and undefined. */
  readonly root: string;
  readonly index: number | undefined;
  /** For TFORM12, "TFORMn". Without an index, the keyword. */
  readonly family: string;
  /** Whether it is written as the standard asks. */
  readonly isLegal: boolean;
  /** Whether it ends in a number with a leading zero. */
  readonly isPadded: boolean;
  /** COMMENT, HISTORY and the blank keyword, which never have a value. */
  readonly isCommentary: boolean;
  /** Shared by all the cards that spell it so, for what depends on the keyword alone. */
  readonly memo: Memo;
}

export const keywordMemos = new Memos<Keyword>();

/**
 * Files use the same few thousand keywords over and over. They are kept in a hash table under their eight bytes, since
 * a Map would need a string made and hashed for every card.
 */
const SLOTS = 2 ** 14;
const keywords = new Array<Keyword | undefined>(SLOTS).fill(undefined);
const spellings = new Int32Array(2 * SLOTS);
/** Past so many taken slots, a keyword displaces the last. */
const MOST_PROBES = 4;

/** The keyword of the card that starts at byte `at`. */
export function keywordAt(bytes: Buffer, at: number): Keyword {
  const head = fourFrom(bytes, at);
  const tail = fourFrom(bytes, at + 4);
  let slot = Math.imul(Math.imul(head, 0x9e3779b1) ^ tail, 0x85ebca6b) >>> Math.clz32(SLOTS - 1);
  for (let probes = 1; keywords[slot]; probes++) {
    if (spellings[2 * slot] === head && spellings[2 * slot + 1] === tail) return keywords[slot] as Keyword;
    if (probes === MOST_PROBES) break;
    slot = (slot + 1) % SLOTS;
  }
  const keyword = parse(bytes.toString("latin1", at, at + 8));
  keywords[slot] = keyword;
  spellings[2 * slot] = head;
  spellings[2 * slot + 1] = tail;
  return keyword;
}

function fourFrom(bytes: Buffer, at: number): number {
  let word = 0;
  for (let next = at; next < at + 4; next++) word = (word << 8) | (bytes[next] as number);
  return word;
}

function parse(field: string): Keyword {
  const keyword = field.trim().toUpperCase();
  const [, root = keyword, digits] = /^(.*\D)(0|[1-9]\d*)$/s.exec(keyword) ?? [];
  return {
    keyword,
    root,
    index: digits === undefined ? undefined : Number(digits),
    family: digits ? `${root}n` : keyword,
    isLegal: /^[A-Z0-9_-]* *$/.test(field),
    isPadded: /\D0\d+$/.test(keyword),
    isCommentary: keyword === "" || keyword === "COMMENT" || keyword === "HISTORY",
    memo: keywordMemos.blank(),
  };
}

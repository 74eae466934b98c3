import { cached } from "../../util/cached.ts";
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

/** From its eight characters. Files use the same few thousand over and over. */
export const keywordOf = cached(parse, 16_000);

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

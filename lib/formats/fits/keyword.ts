import { cached } from "../../util/cached.ts";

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
}

/** Files use the same few thousand keywords over and over. */
export const keywordOf = cached((field): Keyword => {
  const keyword = interned(field.trim().toUpperCase());
  const [, root = keyword, digits] = /^(.*\D)(0|[1-9]\d*)$/s.exec(keyword) ?? [];
  return {
    keyword,
    root: interned(root),
    index: digits === undefined ? undefined : Number(digits),
    family: digits ? interned(`${root}n`) : keyword,
    isLegal: /^[A-Z0-9_-]* *$/.test(field),
    isPadded: /\D0\d+$/.test(keyword),
    isCommentary: keyword === "" || keyword === "COMMENT" || keyword === "HISTORY",
  };
}, 20_000);

/** The one copy of a text that literals in the code share, which compares with them at once. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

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
}

/** Files use the same few thousand keywords over and over. */
const MOST_REMEMBERED = 20_000;
const known = new Map<string, Keyword>();

export function keywordOf(field: string): Keyword {
  let parsed = known.get(field);
  if (!parsed) {
    if (known.size === MOST_REMEMBERED) known.clear();
    const keyword = field.trim().toUpperCase();
    const [, root = keyword, digits] = /^(.*\D)(0|[1-9]\d*)$/s.exec(keyword) ?? [];
    const index = digits === undefined ? undefined : Number(digits);
    parsed = { keyword, root, index, family: digits ? `${root}n` : keyword, isLegal: /^[A-Z0-9_-]* *$/.test(field) };
    known.set(field, parsed);
  }
  return parsed;
}

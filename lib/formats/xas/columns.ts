import type { Keywords } from "./keywords.ts";

export const MOST_COLUMNS = 999;

/** Bytes for each element of FITS's binary-table forms. */
const WIDTHS: Readonly<Record<string, number>> = {
  L: 1,
  X: 1 / 8,
  B: 1,
  I: 2,
  J: 4,
  A: 1,
  E: 4,
  D: 8,
  C: 8,
  M: 16,
  P: 8,
};

export interface Column {
  readonly n: number;
  /** TTYPEn and TUNITn, for comparing. */
  readonly name: string | undefined;
  readonly unit: string | undefined;
  /** Undefined if TFORMn is absent or at fault. `text` always has its count: 1E. */
  readonly form:
    | { readonly text: string; readonly repeat: number; readonly letter: string; readonly width: number }
    | undefined;
}

/** None if TFIELDS is absent or at fault. */
export function columnsOf(keywords: Keywords): Column[] {
  const count = keywords.integer("TFIELDS") ?? 0;
  return Array.from({ length: count > MOST_COLUMNS ? 0 : count }, (_, index) => {
    const n = index + 1;
    return {
      n,
      name: keywords.word(`TTYPE${n}`) || undefined,
      unit: keywords.word(`TUNIT${n}`),
      form: formOf(keywords.word(`TFORM${n}`)),
    };
  });
}

function formOf(text = ""): Column["form"] {
  const [, count, letter] = /^(\d{0,10})([LXBIJEDCM](?=$)|A(?=\d*$)|P(?=([LXBIJAEDCM](\(\d*\))?)?$))/.exec(text) ?? [];
  if (!letter) return undefined;
  const repeat = count ? Number(count) : 1;
  return { text: `${repeat}${letter}`, repeat, letter, width: Math.ceil(repeat * (WIDTHS[letter] as number)) };
}

export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const BANG = 33;
export const QUOTE = 34;
export const HASH = 35;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const SEMICOLON = 59;
export const TILDE = 126;

export function isBlank(byte: number | undefined): boolean {
  return byte === SPACE || byte === TAB;
}

export function isDigit(byte: number | undefined): boolean {
  return ((byte as number) - ZERO) >>> 0 <= 9;
}

/** The first place from `at` that holds no blank. A line's end stops it. */
export function pastBlanks(bytes: Buffer, at: number): number {
  let place = at;
  while (isBlank(bytes[place])) place++;
  return place;
}

/** `text` without the blanks, commas and semicolons at its end. A pattern would take quadratic time over a long run of them. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && " \t,;".includes(text[end - 1] as string)) end--;
  return text.slice(0, end);
}

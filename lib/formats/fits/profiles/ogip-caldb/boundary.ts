// The value of a CBDknnnn keyword: CAL/GEN/92-003, section 2.2.1.

export interface Boundary {
  readonly name: string;
  /** As written, with any blanks. */
  readonly items: readonly string[];
  readonly unit: string;
}

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[EeDd][+-]?\d+)?`;
const RANGE = new RegExp(`^(${NUMBER})(?:-(${NUMBER}))?$`);

/** Whether a value only fills the place of a boundary that is not used. */
export function isFiller(text: string): boolean {
  return /^(NONE)?$/i.test(text.trim());
}

export function parseBoundary(text: string): Boundary | undefined {
  const [, name, list, unit = ""] = /^([^()]+)\(([^()"]*(?:"[^"]*"[^()"]*)*)\)(.*)$/.exec(text) ?? [];
  if (!name?.trim() || !list?.trim()) return undefined;
  const items = [""];
  for (const [piece] of list.matchAll(/"[^"]*"|[^",]+|,/g)) {
    if (piece === ",") items.push("");
    else items[items.length - 1] += piece;
  }
  return { name, items, unit };
}

/** A number, a range, or else the word itself. */
export function itemValue(item: string): number | { min: number; max: number } | string {
  const [, first, second] = RANGE.exec(item.trim()) ?? [];
  const real = (text: string) => Number(text.replace(/d/i, "e"));
  if (first === undefined) return item.trim().replace(/^"(.*)"$/, "$1");
  return second === undefined ? real(first) : { min: real(first), max: real(second) };
}

/** 8640000 as "8,640,000". */
export function grouped(value: number | bigint): string {
  return String(value).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** "1 row", "1,200 rows". */
export function plural(count: number | bigint, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${Number(count) === 1 ? one : many}`;
}

/** "a", "a and b", "a, b and c". Past `most` items the rest is counted. */
export function listed(items: Iterable<string | number>, conjunction: "and" | "or" = "and", most = 40): string {
  const all = [...items];
  const shown = all.length > most ? [...all.slice(0, most), `${grouped(all.length - most)} more`] : all;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** It cuts no character in half, since a strict reader of JSON refuses the lone surrogate. */
export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 3).replace(/[\ud800-\udbff]$/, "")}...` : text;
}

/** Text from a file, in quotes and cut to a length that a message can bear. */
export function quoted(text: string, most = 100): string {
  return `"${shortened(text, most)}"`;
}

/** 233 as "0xE9". */
export function hex(value: number, digits = 2): string {
  return `0x${value.toString(16).toUpperCase().padStart(digits, "0")}`;
}

/** 1536 as "1.5 KiB". */
export function byteSize(bytes: number): string {
  if (bytes < 1024) return plural(bytes, "byte");
  const power = Math.min(4, Math.floor(Math.log2(bytes) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${"KMGT"[power - 1]}iB`;
}

/** 5400 seconds as "1.5 hours". */
export function duration(seconds: number): string {
  const units = [
    ["day", 86_400],
    ["hour", 3600],
    ["minute", 60],
  ] as const;
  const [unit, length] = units.find(([, each]) => seconds >= each) ?? ["second", 1];
  return plural(Number((seconds / length).toFixed(length > 1 ? 1 : 3)), unit);
}

const NOT_PLAIN_ASCII = /[^ -~]/;
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;

/** Spells out control and direction characters, so that a file's text cannot act on a terminal or a log. */
export function printable(text: string): string {
  if (!NOT_PLAIN_ASCII.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 256 ? `\\x${hex(code).slice(2)}` : `\\u${hex(code, 4).slice(2)}`;
  });
}

/** One line of JSON that is as safe on a terminal as `printable` text. */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value).replace(UNPRINTABLE, (character) => `\\u${hex(character.charCodeAt(0), 4).slice(2)}`);
}

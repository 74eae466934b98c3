// The data format codes of NASA TM 4467, section A.1.1.
import { hex } from "../../util/words.ts";
import type { TestRecord } from "./test-record.ts";

export type ValueFormat =
  | { readonly kind: "byte" | "short" | "long"; readonly isSigned: boolean }
  | { readonly kind: "single" | "double"; readonly parts: 1 | 2 }
  | { readonly kind: "text"; readonly form: "XDR" | "fixed" | "terminated" | "counted twice"; readonly length: number }
  /** A valid code whose size the document does not give. */
  | { readonly kind: "unsized"; readonly what: string };

const TEXT_FORMS = ["XDR", "fixed", undefined, "terminated", "counted twice"] as const;

export function codeText(code: number): string {
  return hex(code >>> 0, 8);
}

/** Undefined for a code that means nothing. */
export function formatOf(code: number): ValueFormat | undefined {
  if (code < 0 || code >= 2 ** 32) return undefined;
  const digits = codeText(code).slice(2);
  const [, second = 0, third = 0, fourth = 0] = Array.from(digits, Number);
  if (/^01[01][0-3]{2}000$/.test(digits)) return { kind: third ? "long" : "short", isSigned: false };
  if (/^02[01]0{5}$/.test(digits)) return { kind: "byte", isSigned: third === 1 };
  if (/^03[01]{2}0{4}$/.test(digits)) return { kind: fourth ? "long" : "short", isSigned: third === 1 };
  if (/^0[45][01]0{5}$/.test(digits)) return { kind: third ? "double" : "single", parts: second === 5 ? 2 : 1 };
  if (/^0[45][23]0{5}$/.test(digits)) return { kind: "unsized", what: "reals of extended precision" };
  if (/^1[0-4](?!0{6})/.test(digits)) {
    const form = TEXT_FORMS[second];
    return form
      ? { kind: "text", form, length: code & 0xffffff }
      : { kind: "unsized", what: "strings that follow their length" };
  }
  return digits.startsWith("20") ? { kind: "unsized", what: "structures" } : undefined;
}

export function isCharacterCode(code: number): boolean {
  return formatOf(code) !== undefined && code >>> 28 === 1;
}

/** The bytes of one value, or NaN if each value has its own size. XDR's padding of bytes and text is not counted. */
export function sizeOf(format: ValueFormat, { sizes }: TestRecord): number {
  if (format.kind === "text") return format.form === "fixed" ? format.length : Number.NaN;
  if (format.kind === "unsized") return Number.NaN;
  return format.kind === "byte" ? 1 : sizes[format.kind] * ("parts" in format ? format.parts : 1);
}

import type { Signature } from "../../engine/format.ts";
import { withoutPadding } from "../shared/text/ascii.ts";
import { firstLines } from "../shared/text/encoding.ts";
import { columnsOf, hasLocation, isHeaderLine, readingsOf } from "./columns.ts";

export const icebridge: Signature = {
  id: "icebridge",
  title: "IceBridge ASCII",
  profiles: ["icebridge"],
  endings: [],
  options: { "icebridge.level": ["L0", "L1A", "L1B", "L2", "L3", "L4"] },
  /** Prose may speak of latitude and longitude too, so a row of numbers of about the same width must follow. */
  recognise({ head }) {
    const lines = firstLines(head);
    const end = lines.findIndex((line) => !isHeaderLine(line) && /[^\s,;]/.test(line));
    if (!lines[0]?.startsWith("#") || end < 0) return undefined;
    const row = withoutPadding(lines[end] as string).trim();
    const widths = [/,/, /;/, /\s+/]
      .map((delimiter) => row.split(delimiter))
      .flatMap((fields) => {
        const numbers = fields.filter((field) => /^\s*([-+]?\.?\d|nan)/i.test(field)).length;
        return numbers >= 2 && 2 * numbers >= fields.length ? [fields.length] : [];
      });
    const fits = (names: string[]) =>
      widths.some((width) => Math.abs(width - names.length) <= 1) && hasLocation(columnsOf(names));
    return lines.slice(0, end).some((line) => readingsOf(line).some(fits)) ? "probable" : undefined;
  },
};

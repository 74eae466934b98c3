import { hasEnding } from "../../engine/choose-format.ts";
import type { Signature } from "../../engine/format.ts";
import { firstLines } from "../shared/text/encoding.ts";

export const FFIS = [1001, 1010, 1020, 2010, 2110, 2160, 2310, 3010, 4010];

const FIRST_LINE = new RegExp(`^[ \\t]*\\d+[ \\t,;]+(${FFIS.join("|")})(?![\\w.])`);

/** Two numbers may start any table, so a name must follow them, and the volumes and dates come after four such lines. */
function startsHeader([first = "", originator = "", ...rest]: readonly string[]): boolean {
  const hasNumbers = rest.length < 5 || rest.slice(2, 6).some((line) => /^\s*\d+[\s,;]+\d/.test(line));
  return FIRST_LINE.test(first) && !/^\s*[-+]?[\d.]+([\s,;]|$)/.test(originator) && hasNumbers;
}

export const ames: Signature = {
  id: "ames",
  title: "NASA Ames",
  profiles: ["ames"],
  endings: [".na", ".nas"],
  recognise({ name, head }) {
    if (hasEnding(name, [".ict"])) return undefined;
    const lines = firstLines(head, 10);
    const afterNdaccLine = !/^\s*\d+\s*[,;]/.test(lines[1] ?? "") && startsHeader(lines.slice(1));
    return startsHeader(lines) || afterNdaccLine ? "probable" : undefined;
  },
};

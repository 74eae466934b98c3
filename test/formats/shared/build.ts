export const linesOf = (...lines) => `${lines.flat().join("\n")}\n`;

/** `text` with its first `from` replaced. It throws if there is none, so that no case tests the unchanged file. */
export function edit(text, from, to) {
  const changed = text.replace(from, typeof to === "string" ? () => to : to);
  if (changed === text) throw new Error(`Nothing matches ${from}.`);
  return changed;
}

export const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

/** A maker of large files: `head`, then `block(0)`, `block(1)` and so on, then `tail`. */
export function largeText(name, head, row, tail = "") {
  const rows = 10_000;
  return {
    name,
    head: Buffer.from(head),
    block: (index) =>
      Buffer.from(Array.from({ length: rows }, (_, at) => `${row(index * rows + at)}\n`).join(""), "latin1"),
    tail: Buffer.from(tail),
  };
}

export function assembled({ head, block, tail }, blocks) {
  return Buffer.concat([head, ...Array.from({ length: blocks }, (_, index) => block(index)), tail]);
}

/** `text` after a spreadsheet has split its lines into cells at `split`, or kept each in one, and saved them padded. */
export function savedAsCsv(text, { delimiter = ",", split = ",", isOneColumn, quotesAll, hasDecimalCommas } = {}) {
  const rows = text
    .trimEnd()
    .split("\n")
    .map((line) => (isOneColumn ? [line] : line.split(split).map((cell) => cell.trim())));
  const width = Math.max(...rows.map(({ length }) => length));
  const saved = (cell = "") => {
    const local = hasDecimalCommas && /^-?\d+\.\d+$/.test(cell) ? cell.replace(".", ",") : cell;
    const needsQuotes = (quotesAll && cell !== "") || local.includes('"') || local.includes(delimiter);
    return needsQuotes ? `"${local.replaceAll('"', '""')}"` : local;
  };
  return linesOf(rows.map((row) => Array.from({ length: width }, (_, at) => saved(row[at])).join(delimiter)));
}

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

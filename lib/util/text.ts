/** A text with LF at its line ends. Editors on Windows save with a byte-order mark, as UTF-16, or in a code page. */
export function textOf(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // A lone letter is taken as Western European. A run of them is some other encoding, which cannot be told.
    text = new TextDecoder(encoding === "utf-8" ? "windows-1252" : encoding)
      .decode(bytes)
      .replace(/[^\0-~]{2,}/g, "\ufffd");
  }
  return text.replace(/\r\n?/g, "\n").replace(/\x1a\s*$/, "");
}

/** By a byte-order mark, or by the zero byte of a first letter in UTF-16. */
export function encodingOf(bytes: Buffer): "utf-8" | "utf-16le" | "utf-16be" {
  const start = bytes.toString("latin1", 0, 2);
  return /^(\xff\xfe|.\0)/s.test(start) ? "utf-16le" : /^(\xfe\xff|\0.)/s.test(start) ? "utf-16be" : "utf-8";
}

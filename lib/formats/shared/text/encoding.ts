/** LF, CRLF, CR CR LF or CR. */
export const LINE_END = /\r{0,2}\n|\r/;

export interface Encoding {
  readonly name: "bytes" | "utf-8" | "utf-16le" | "utf-16be";
  /** The length of the byte-order mark. */
  readonly mark: number;
}

/** What a byte-order mark says. UTF-16 without one shows in the zero half of each ASCII character. */
export function encodingOf(head: Buffer): Encoding {
  const start = head.toString("latin1", 0, 8);
  if (start.startsWith("\xef\xbb\xbf")) return { name: "utf-8", mark: 3 };
  if (start.startsWith("\xff\xfe")) return { name: "utf-16le", mark: 2 };
  if (start.startsWith("\xfe\xff")) return { name: "utf-16be", mark: 2 };
  if (/^([\t-~]\0){4}/.test(start)) return { name: "utf-16le", mark: 0 };
  if (/^(\0[\t-~]){4}/.test(start)) return { name: "utf-16be", mark: 0 };
  return { name: "bytes", mark: 0 };
}

/** The first lines of a file, however it was saved and without quotes, for recognition. */
export function firstLines(head: Buffer, most = 2000): string[] {
  const { name, mark } = encodingOf(head);
  const body = head.subarray(mark);
  const text = name.startsWith("utf-16") ? new TextDecoder(name).decode(body) : body.toString("latin1");
  return text.replaceAll('"', "").split(LINE_END, most);
}

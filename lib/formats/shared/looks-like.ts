import { hex, quoted } from "../../util/words.ts";

const KNOWN: readonly (readonly [magic: RegExp, what: string])[] = [
  [
    /^(\xef\xbb\xbf)?\s*<(!doctype html|html|head|body)/i,
    "a web page, probably an error page saved by a failed download",
  ],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|Error>)/, "an XML document, perhaps an error message saved by a failed download"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer, not the data that it stands for"],
  [/^\xef\xbb\xbf/, "text saved with a UTF-8 byte-order mark (BOM)"],
  [/^(\xff\xfe|\xfe\xff)/, "text saved as UTF-16"],
  [/^\x00\x05\x16\x07/, "an AppleDouble file, which macOS writes beside the real one"],
  [/^\x1f\x8b/, "gzip inside gzip: it was compressed twice"],
  [/^PK\x03\x04/, "a zip archive"],
  [/^.{257}ustar/s, "a tar archive"],
  [/^%PDF-/, "a PDF document"],
  [/^\x89PNG/, "a PNG image"],
  [/^\xff\xd8\xff/, "a JPEG image"],
  [/^\x0e\x03\x13\x01/, "an HDF4 file"],
  [/^\0{64}/, "zeros at its start, as after a copy that never finished"],
];

/** What a file is, when it is not what its name says. It continues "The file is ...". */
export function looksLike(head: Buffer): string {
  if (head.length === 0) return "empty";
  const start = head.toString("latin1", 0, 512);
  const known = KNOWN.find(([magic]) => magic.test(start));
  if (known) return known[1];
  if (/^[\t\n\r -~]+$/.test(start.slice(0, 80))) return `text that starts ${quoted(/.*/.exec(start)?.[0] ?? "", 40)}`;
  return `data that start with the bytes ${Array.from(head.subarray(0, 8), (byte) => hex(byte).slice(2)).join(" ")}`;
}

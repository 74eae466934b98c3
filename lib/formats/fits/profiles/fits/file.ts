import { compressionNamedBy, hasEnding } from "../../../../engine/choose-format.ts";
import { at } from "../../../../engine/place.ts";
import { wrapperRule } from "../../../../engine/wrapper.ts";
import { grouped, hex, plural, quoted } from "../../../../util/words.ts";
import { looksLike } from "../../../shared/looks-like.ts";
import { BLOCK, CARD } from "../../card.ts";
import type { Hdu } from "../../hdu.ts";
import { when, withOddEnding } from "../../prefilters.ts";
import { fits } from "../../recognise.ts";
import { lacking, ofValue, rule } from "../../rule.ts";

const CUT_SHORT = "the upload was probably cut short";

const withOddEnd = when(({ headers }) => headers.some(({ raw }) => raw.end !== "END"));

export const signature = rule({
  id: "fits.signature",
  severity: "error",
  summary: "A FITS file starts with the keyword SIMPLE.",
  cites: "FITS Standard 4.0, section 4.4.1.1",
  fix: "Send the FITS file itself. Its first card is `SIMPLE  =                    T`, with the `=` in byte 9.",
  prefilter: withOddEnding,
  *check({ ending }) {
    if (ending.kind !== "not FITS") return;
    const what =
      ending.head.includes("XTENSION=") && ending.head[0] === 0x58
        ? "an extension without a primary HDU"
        : looksLike(ending.head);
    yield {
      message: `The file does not start with "SIMPLE  = ": it is ${what}.`,
      where: { hdu: 0, card: 1, keyword: "SIMPLE" },
    };
  },
});

export const simpleTrue = rule({
  id: "fits.simple-true",
  severity: "error",
  summary: "SIMPLE is the logical value T.",
  cites: "FITS Standard 4.0, section 4.4.1.1",
  fix: "Make the file conform, and write SIMPLE = T, without quotes.",
  *check({ headers: [primary] }) {
    const card = primary?.card("SIMPLE");
    if (!card?.hasValue || card.value === true) return;
    yield at(
      card,
      `${card.quote} ${card.value === false ? "declares that the file does not conform to FITS" : "is not the logical value T"}.`,
      ofValue(card),
    );
  },
});

export const fileName = rule({
  id: "fits.file-name",
  severity: "info",
  tier: "name",
  summary:
    "The name has a usual FITS ending, with .gz, .bz2, .zst or .fz exactly when the content is compressed that way.",
  cites: "Common practice",
  fix: "End the name in .fits, in .fits.gz for a gzip file, or in .fits.fz for tile compression.",
  *check({ name, wrapper, hdus, ending }) {
    const tell = (message: string) => ({ message: `The name ${quoted(name, 200)} ${message}.` });
    if (!hasEnding(name, fits.endings)) yield tell("has none of the usual FITS endings");
    const [said, found] = [compressionNamedBy(name), wrapper?.compression];
    if (found && found !== said)
      yield tell(`does not end in ${found.ending}, but the file is compressed with ${found.name}`);
    if (said && !found) yield tell(`ends in ${said.ending}, but the file is not compressed with ${said.name}`);
    const [saysTiled, isTiled] = [hasEnding(name, [".fz"]), hdus.some(({ kind }) => kind.startsWith("tiled"))];
    if (saysTiled && !isTiled && ending.kind === "clean") yield tell("ends in .fz, but no HDU is tile-compressed");
    if (!saysTiled && isTiled) yield tell("does not end in .fz, but the file holds tile-compressed data");
  },
});

export const gzipStream = rule(wrapperRule("fits.gzip-stream"));

export const blockSize = rule({
  id: "fits.block-size",
  severity: "error",
  summary: "The length of the file is a multiple of 2,880 bytes.",
  cites: "FITS Standard 4.0, sections 3.1 and 3.6.1",
  fix: "Pad the last block to 2,880 bytes, and write nothing after it.",
  prefilter: withOddEnding,
  *check({ ending, hdus }) {
    if ((ending.kind !== "unpadded" && ending.kind !== "tail") || ending.size % BLOCK === 0) return;
    const last = hdus.at(-1) as Hdu;
    const cause =
      ending.kind === "tail"
        ? `the last HDU is followed by ${plural(ending.size - ending.offset, "stray byte")}`
        : `the last block of ${last.label} lacks ${plural(last.end - ending.size, "byte")} of padding`;
    const message = `The file's length, ${grouped(ending.size)} bytes, is not a multiple of 2,880: ${cause}.`;
    yield { message, where: { hdu: last.index, offset: Math.min(last.end, ending.size) } };
  },
});

export const truncated = rule({
  id: "fits.truncated",
  severity: "error",
  summary: "The file holds all the data that its headers declare.",
  cites: "FITS Standard 4.0, section 4.4.1",
  fix: "Send the whole file again. If the original is this short too, correct BITPIX, NAXISn, PCOUNT or GCOUNT.",
  prefilter: withOddEnding,
  *check({ ending, hdus }) {
    const last = hdus.at(-1);
    if (ending.kind !== "cut data" || !last?.size) return;
    const there = Math.max(0, ending.size - last.dataOffset);
    yield at(
      last,
      `${last.label} declares ${plural(last.size.bytes, "byte")} of data, but the file ends after ${grouped(there)}: ${CUT_SHORT}.`,
    );
  },
});

export const endMissing = rule({
  id: "fits.end-missing",
  severity: "error",
  summary: "Each header closes with an END card.",
  cites: "FITS Standard 4.0, section 4.4.1.1",
  fix: "Close the header with a card that holds END and 77 blanks. If the file was cut short, send it again.",
  prefilter: withOddEnd,
  *check({ headers }) {
    for (const hdu of headers) {
      const { met } = hdu.raw;
      if (!met) continue;
      const instead = {
        "end of file": `the file ends, so ${CUT_SHORT}`,
        data: "the data begin",
        "next header": "the next header begins",
      }[met];
      yield lacking(
        hdu,
        "END",
        `The header of ${hdu.label} has no END card: after ${plural(hdu.cards.length, "card")} ${instead}.`,
      );
    }
  },
});

export const endBlank = rule({
  id: "fits.end-blank",
  severity: "error",
  summary: "The END card holds nothing but END and blanks.",
  cites: "FITS Standard 4.0, section 4.4.1.1",
  fix: "Fill the END card with blanks (0x20).",
  prefilter: withOddEnd,
  *check({ hdus }) {
    for (const { raw, index, label, cards } of hdus) {
      const card = raw.end?.slice(0, CARD) ?? "";
      const stray = card.slice(3).search(/[^ ]/);
      if (stray < 0) continue;
      const message = `The END card of ${label} has ${byteName(card, stray + 3)} in byte ${stray + 4}, where only blanks may follow END.`;
      yield {
        message,
        where: { hdu: index, card: cards.length + 1, keyword: "END" },
        excerpt: card.replaceAll("\0", " "),
      };
    }
  },
});

export const headerFill = rule({
  id: "fits.header-fill",
  severity: "error",
  summary: "The rest of the block after END is blanks.",
  cites: "FITS Standard 4.0, section 3.3.1",
  fix: "Move any cards that follow END before it, and fill the rest of the block with blanks (0x20).",
  prefilter: withOddEnd,
  *check({ hdus }) {
    for (const { raw, index, label, cards } of hdus) {
      const fill = raw.end?.slice(CARD) ?? "";
      const stray = fill.search(/[^ ]/);
      if (stray < 0) continue;
      const offset = raw.offset + (cards.length + 1) * CARD + stray;
      yield {
        message: `The header of ${label} has ${byteName(fill, stray)} after its END card, where only blanks may fill the block.`,
        where: { hdu: index, offset },
      };
    }
  },
});

export const dataFill = rule({
  id: "fits.data-fill",
  severity: "error",
  tier: "sample",
  summary: "The padding after the data is blanks in an ASCII table, and zeros elsewhere.",
  cites: "FITS Standard 4.0, sections 3.3.2, 7.2.3 and 7.3.3",
  fix: "Pad with 0x20 after an ASCII table and with 0x00 after other data. If these bytes are data, correct NAXISn or PCOUNT.",
  prefilter: when(({ hdus }) => hdus.some(({ padding }) => padding?.stray)),
  *check({ hdus }) {
    for (const { kind, padding, index, label, dataEnd } of hdus) {
      if (!padding?.stray || kind === "other") continue;
      const { at, byte } = padding.stray;
      const fill = kind === "ascii-table" ? "blanks (0x20)" : "zeros";
      yield {
        message: `The padding after the data of ${label} holds ${hex(byte)}, but must be ${fill}.`,
        where: { hdu: index, offset: dataEnd + at },
      };
    }
  },
});

export const damagedExtension = rule({
  id: "fits.damaged-extension",
  severity: "error",
  summary: "A header after the first starts with XTENSION.",
  cites: "FITS Standard 4.0, section 4.4.1.2",
  fix: "Start the extension with XTENSION. If two files were joined, send them apart.",
  prefilter: withOddEnding,
  *check({ ending, hdus }) {
    if (ending.kind !== "damaged extension") return;
    const cause = ending.card.startsWith("SIMPLE") ? ": two FITS files seem to have been joined" : "";
    yield {
      message: `HDU ${hdus.length} starts with ${quoted(ending.card.slice(0, 8).trimEnd())} instead of XTENSION${cause}.`,
      where: { hdu: hdus.length, card: 1, keyword: "XTENSION", offset: ending.offset },
      excerpt: ending.card,
    };
  },
});

export const specialRecords = rule({
  id: "fits.special-records",
  severity: "warning",
  summary: "No further blocks follow the last HDU.",
  cites: "FITS Standard 4.0, section 3.5",
  fix: "Remove the extra blocks. If they are data, correct NAXISn or PCOUNT in the last HDU.",
  prefilter: withOddEnding,
  *check({ ending, hdus }) {
    if (ending.kind !== "tail" || ending.size % BLOCK !== 0) return;
    const { index, label } = hdus.at(-1) as Hdu;
    const blocks = plural((ending.size - ending.offset) / BLOCK, "block");
    yield {
      message: `${label} is followed by ${blocks} of 2,880 bytes that no header declares, which most readers ignore.`,
      where: { hdu: index, offset: ending.offset },
    };
  },
});

function byteName(text: string, at: number): string {
  return /[!-~]/.test(text.charAt(at))
    ? `the text ${quoted(text.slice(at, at + 40).trimEnd())}`
    : `the byte ${hex(text.charCodeAt(at))}`;
}

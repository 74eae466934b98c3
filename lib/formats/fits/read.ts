import { CheckError, isLimit } from "../../bytes/errors.ts";
import { type ByteSource, MiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import { gathered } from "../../util/lists.ts";
import { grouped } from "../../util/words.ts";
import { BLOCK, CARD, type Card } from "./card.ts";
import { Rows } from "./data/rows.ts";
import { Hdu } from "./hdu.ts";
import { type Ending, type FitsFile, fileMemos } from "./model.ts";
import { ReadAhead } from "./read-ahead.ts";
import { MOST_CARDS, readHeader } from "./read-header.ts";
import { SIGNATURE } from "./recognise.ts";

const MOST_HDUS = 20_000;
const MOST_DECLARED = 100_000;
const LARGEST_SAMPLE = MiB;
const [ZEROS, BLANKS] = [Buffer.alloc(BLOCK), Buffer.alloc(BLOCK, " ")];
const LINE_BREAKS = /^SIMPLE {2}= [^\r\n]{0,70}(\r\n?|\n)BITPIX/;

/** Walks from header to header, for as long as each tells where the next one is. */
export async function read(input: Input): Promise<FitsFile> {
  const headers: Hdu[] = [];
  let ending: Ending;
  try {
    ending = await walk(input.bytes, headers);
  } catch (error) {
    if (!isLimit(error) || headers.length === 0) throw error;
    input.gap({ reason: `What follows HDU ${headers.length - 1} was not read. ${error.message}`, unchecked: error });
    ending = { kind: "stopped" };
  }
  const hdus = ending.kind === "cut header" ? headers.slice(0, -1) : headers;
  // Where the wrapper broke off, the content only seems to be cut short.
  if (input.wrapper?.fault && input.wrapper.fault.kind !== "checksum" && ending.kind !== "line breaks") {
    input.gap({ reason: "What follows the fault in the compressed stream could not be read." });
    if (ending.kind !== "not FITS" || ending.head.length < SIGNATURE.length) ending = { kind: "stopped" };
  }
  noteGaps(input, ending, hdus);

  const { oddCards, families } = survey(headers);
  return {
    memo: fileMemos.blank(),
    name: input.name,
    key: input.key,
    depth: input.depth,
    wrapper: input.wrapper,
    ending,
    headers,
    hdus,
    primary: hdus[0],
    standard: hdus.filter(({ kind }) => kind !== "other"),
    arrays: hdus.filter(({ kind }) => kind === "array" || kind === "groups"),
    tables: hdus.filter(({ isTable }) => isTable),
    binaryTables: hdus.filter(({ isBinaryTable }) => isBinaryTable),
    asciiTables: hdus.filter(({ kind }) => kind === "ascii-table"),
    columns: gathered(hdus, ({ isTable, columns }) => (isTable ? columns : [])),
    oddCards,
    families,
    async readRows(hdu, first = 0, count = hdu.rowCount) {
      const rows = Math.max(0, Math.min(count, hdu.rowCount - first));
      if (!hdu.isWhole || hdu.rowBytes === 0 || !(rows * hdu.rowBytes <= LARGEST_SAMPLE)) return undefined;
      const bytes = await input.bytes.read(hdu.dataOffset + first * hdu.rowBytes, rows * hdu.rowBytes);
      return bytes.length === rows * hdu.rowBytes ? new Rows(bytes, first, rows, hdu.rowBytes) : undefined;
    },
  };
}

function survey(headers: readonly Hdu[]): Pick<FitsFile, "oddCards" | "families"> {
  const oddCards: Card[] = [];
  const families = new Set<string>();
  for (const { cards } of headers) {
    for (const card of cards) {
      if (card.isOdd) oddCards.push(card);
      if (card.kind === "value") families.add(card.family);
    }
  }
  return { oddCards, families };
}

async function walk(bytes: ByteSource, headers: Hdu[]): Promise<Ending> {
  const head = await bytes.read(0, 512);
  const start = head.toString("latin1", 0, 2 * CARD);
  if (!start.startsWith(SIGNATURE)) return { kind: "not FITS", head };
  if (LINE_BREAKS.test(start)) return { kind: "line breaks" };

  const readAhead = new ReadAhead(bytes);
  for (let offset = 0, cards = 0, declared = 0; ; ) {
    const hdu = new Hdu(headers.length, await readHeader(bytes, headers.length, offset, MOST_CARDS - cards));
    // One card can declare 999 of them, so the limit on cards does not bound these.
    declared += hdu.columns.length + (hdu.image?.axes.length ?? 0);
    if (declared > MOST_DECLARED) {
      throw new CheckError(
        "limit",
        `The headers declare more than the limit of ${grouped(MOST_DECLARED)} columns and axes.`,
      );
    }
    headers.push(hdu);
    cards += hdu.cards.length;
    if (hdu.raw.met === "end of file") return { kind: "cut header", size: await bytes.size() };
    if (!hdu.size) return { kind: "stopped" };

    await readAhead.after(headers);
    const cut = await findDataEnd(bytes, hdu);
    if (cut) return cut;
    offset = hdu.end;
    const next = await bytes.read(offset, 2 * CARD);
    if (next.length === 0) return { kind: "clean" };
    const text = next.toString("latin1");
    if (!text.startsWith("XTENSION")) {
      if (text.startsWith("BITPIX ", CARD)) return { kind: "damaged extension", offset, card: text.slice(0, CARD) };
      return { kind: "tail", offset, size: await bytes.size(), head: await bytes.read(offset, BLOCK) };
    }
    if (headers.length === MOST_HDUS) {
      throw new CheckError("limit", `The file has more than the limit of ${grouped(MOST_HDUS)} HDUs.`);
    }
  }
}

/** Reads the padding after the data. One byte of the data comes with it, which shows that they reach so far. */
async function findDataEnd(bytes: ByteSource, hdu: Hdu): Promise<Ending | undefined> {
  const { dataOffset, dataEnd, end } = hdu;
  const last = Number.isSafeInteger(end) ? await bytes.read(dataEnd - 1, end - dataEnd + 1) : Buffer.alloc(0);
  hdu.isWhole = last.length > 0 || dataEnd === dataOffset;
  if (!hdu.isWhole) return { kind: "cut data", size: await bytes.size() };
  const [padding, fill] = [last.subarray(1), hdu.kind === "ascii-table" ? BLANKS : ZEROS];
  const at = padding.equals(fill.subarray(0, padding.length)) ? -1 : padding.findIndex((byte) => byte !== fill[0]);
  hdu.padding = { length: padding.length, stray: at < 0 ? undefined : { at, byte: padding[at] as number } };
  return last.length <= end - dataEnd ? { kind: "unpadded", size: await bytes.size() } : undefined;
}

function noteGaps(input: Input, ending: Ending, hdus: readonly Hdu[]): void {
  const last = hdus.at(-1);
  if (ending.kind === "not FITS" || ending.kind === "line breaks") {
    const spared = ["fits.gzip-stream", ending.kind === "not FITS" ? "fits.signature" : "fits.header-ascii"];
    const rules = ({ id, tier }: { id: string; tier: string }) => tier !== "name" && !spared.includes(id);
    input.gap({ reason: "The file has no FITS header that can be read.", rules, blocks: true });
  } else if (ending.kind === "cut header") {
    input.gap({
      reason: `The file ends inside the header of HDU ${hdus.length}, of which only single cards were checked.`,
    });
  } else if (ending.kind === "damaged extension") {
    input.gap({ reason: `What follows HDU ${hdus.length - 1} is not a sound extension, and was not checked.` });
  } else if (last && !last.size) {
    input.gap({
      reason: `The length of the data in HDU ${last.index} is unknown, so they and what follows were not checked.`,
    });
  }
  for (const hdu of hdus) {
    if (!hdu.size || (hdu.isWhole && hdu.fields.length === hdu.columns.length) || input.depth !== "deep") continue;
    const cause = hdu.isWhole
      ? "its header does not say for sure where each column lies"
      : "the file does not hold them all";
    input.gap({
      reason: `The data in HDU ${hdu.index} were not all checked: ${cause}.`,
      rules: ({ tier }) => tier === "deep",
    });
  }
}

// Builds FITS files. Keywords are an object, in which undefined removes a default, or a list of objects and raw cards.

const BLOCK = 2880;

/** A value written exactly as given, such as `raw("1.0")`. `raw("")` is an empty value. */
export const raw = (text) => ({ raw: text });

export function card(keyword, value) {
  let field = String(value?.raw ?? value)
    .replace(/^(-?[\d.]+)e(?=[+-]\d)/, value?.raw ? "$&" : "$1E")
    .padStart(20);
  if (typeof value === "boolean") field = (value ? "T" : "F").padStart(20);
  if (typeof value === "string") field = `'${value.replaceAll("'", "''").padEnd(8)}'`;
  return `${keyword.padEnd(8)}= ${field}`;
}

export function padded(bytes, fill = 0) {
  return Buffer.concat([bytes, Buffer.alloc((BLOCK - (bytes.length % BLOCK)) % BLOCK, fill)]);
}

/** A header from lines of text, with END. */
export function headerOf(lines) {
  return padded(Buffer.from([...lines, "END"].map((line) => line.padEnd(80).slice(0, 80)).join(""), "latin1"), 0x20);
}

/** The first object of `keywords` changes the defaults in place. What follows it is appended as it is. */
export function hdu(defaults, keywords = {}, data = Buffer.alloc(0), fill = 0) {
  const list = [keywords].flat();
  const parts = typeof list[0] === "object" ? [{ ...defaults, ...list[0] }, ...list.slice(1)] : [defaults, ...list];
  const cardsOf = (part) =>
    Object.entries(part).flatMap(([keyword, value]) => (value === undefined ? [] : card(keyword, value)));
  return Buffer.concat([
    headerOf(parts.flatMap((part) => (typeof part === "string" ? part : cardsOf(part)))),
    padded(data, fill),
  ]);
}

export const fits = (...hdus) => Buffer.concat(hdus);

/** A primary HDU without data. */
export const primary = (keywords) => hdu({ SIMPLE: true, BITPIX: 8, NAXIS: 0, EXTEND: true }, keywords);

function array(opening, closing, keywords, data) {
  const given = { ...[keywords].flat().find((part) => typeof part === "object") };
  const count = Number.isInteger(given.NAXIS) && given.NAXIS >= 0 && given.NAXIS < 10 ? given.NAXIS : 2;
  const axes = Array.from({ length: count }, (_, at) => [`NAXIS${at + 1}`, given[`NAXIS${at + 1}`] ?? 2]);
  const size = axes.reduce((all, [, length]) => all * length, count > 0 ? Math.abs(given.BITPIX ?? 16) / 8 : 0);
  const defaults = { ...opening, BITPIX: 16, NAXIS: count, ...Object.fromEntries(axes), ...closing };
  return hdu(defaults, keywords, data ?? Buffer.alloc(size >= 0 && size < 2 ** 26 ? Math.floor(size) : 0));
}

/** A primary array, 2 by 2 of 16 bits unless the keywords say otherwise. The data default to zeros. */
export const image = (keywords, data) => array({ SIMPLE: true }, {}, keywords, data);

export const imageExtension = (keywords, data) =>
  array({ XTENSION: "IMAGE" }, { PCOUNT: 0, GCOUNT: 1 }, keywords, data);

/** Random groups: 2 groups of 1 parameter and 3 values, as 32-bit reals. */
export function groups(keywords, data = Buffer.alloc(32)) {
  return hdu(
    { SIMPLE: true, BITPIX: -32, NAXIS: 2, NAXIS1: 0, NAXIS2: 3, GROUPS: true, PCOUNT: 1, GCOUNT: 2 },
    keywords,
    data,
  );
}

const WIDTHS = { L: 1, X: 1 / 8, B: 1, A: 1, I: 2, J: 4, E: 4, K: 8, D: 8, C: 8, M: 16, P: 8, Q: 16 };
const WRITERS = {
  B: "UInt8",
  I: "Int16BE",
  J: "Int32BE",
  P: "Int32BE",
  E: "FloatBE",
  C: "FloatBE",
  D: "DoubleBE",
  M: "DoubleBE",
};

/** Numbers as big-endian bytes of a TFORM letter. */
export function numbers(type, values) {
  return Buffer.concat(
    values.map((value) => {
      const bytes = Buffer.alloc(8);
      return bytes.subarray(
        0,
        WRITERS[type] ? bytes[`write${WRITERS[type]}`](value) : bytes.writeBigInt64BE(BigInt(value)),
      );
    }),
  );
}

function cell(form, value) {
  const [, repeat = "", type = "J"] = /^(\d*)([LXBAIJEKDCMPQ])/.exec(form) ?? [];
  const bytes = Buffer.alloc(Math.ceil(Number(repeat || 1) * WIDTHS[type]));
  if (typeof value === "string" || Buffer.isBuffer(value)) Buffer.from(value, "latin1").copy(bytes);
  else if (value !== undefined) numbers(type, [value].flat()).copy(bytes);
  return bytes;
}

function tableKeywords(type, columns, width, rows, heap, more) {
  const described = Object.entries(columns).flatMap(([name, column], at) => [
    [`TTYPE${at + 1}`, name],
    [`TFORM${at + 1}`, column.form ?? column],
    [`TUNIT${at + 1}`, column.unit],
    ...more(at),
  ]);
  const shape = { BITPIX: 8, NAXIS: 2, NAXIS1: width, NAXIS2: rows, PCOUNT: heap, GCOUNT: 1 };
  return { XTENSION: type, ...shape, TFIELDS: Object.keys(columns).length, ...Object.fromEntries(described) };
}

/**
 * A binary table. `columns` is `{ NAME: "3E" }` or `{ NAME: { form, unit } }`. A row is a list of cells, or an object by
 * column name. A cell is a number, numbers, text or bytes; for P and Q it is `[count, offset]`; left out, it is zeros.
 */
export function binaryTable(columns, { rows = [[]], heap = Buffer.alloc(0), keywords } = {}) {
  const rowOf = (row) =>
    Buffer.concat(
      Object.entries(columns).map(([name, column], at) =>
        cell(column.form ?? column, Array.isArray(row) ? row[at] : row[name]),
      ),
    );
  const defaults = tableKeywords("BINTABLE", columns, rowOf([]).length, rows.length, heap.length, () => []);
  return hdu(defaults, keywords, Buffer.concat([...rows.map(rowOf), heap]));
}

/** An ASCII table, whose fields follow one another without gaps. A row is its text. */
export function asciiTable(columns, { rows = [""], width, keywords } = {}) {
  const widths = Object.values(columns).map((column) => Number(/\d+/.exec(column.form ?? column)?.[0] ?? 1));
  const start = (at) => widths.slice(0, at).reduce((sum, each) => sum + each, 1);
  const length = width ?? start(widths.length) - 1;
  const defaults = tableKeywords("TABLE", columns, length, rows.length, 0, (at) => [[`TBCOL${at + 1}`, start(at)]]);
  return hdu(defaults, keywords, Buffer.from(rows.map((row) => row.padEnd(length)).join(""), "latin1"), 0x20);
}

/** A file of an empty primary HDU and one binary table. */
export const table = (columns, options) => fits(primary(), binaryTable(columns, options));

export const textTable = (columns, options) => fits(primary(), asciiTable(columns, options));

/** A copy with `text` (or bytes) written at `offset`. */
export function patched(file, offset, text) {
  const copy = Buffer.from(file);
  Buffer.from(text, "latin1").copy(copy, offset);
  return copy;
}

function sumOf(bytes) {
  let sum = 0n;
  for (let at = 0; at < bytes.length; at += 4) sum += BigInt(bytes.readUInt32BE(at));
  while (sum >> 32n) sum = (sum & 0xffffffffn) + (sum >> 32n);
  return Number(sum);
}

/** The placeholders that `summed` fills in. */
export const SUMS = { CHECKSUM: "0000000000000000", DATASUM: "0000000000" };

/** Fills in the checksums of one HDU that was built with `SUMS` (FITS Standard 4.0, appendix J). */
export function summed(one) {
  const text = one.toString("latin1");
  const dataStart = Math.ceil((text.indexOf("END".padEnd(80)) + 80) / BLOCK) * BLOCK;
  const filled = patched(one, text.indexOf("DATASUM = ") + 11, String(sumOf(one.subarray(dataStart))).padStart(10));
  const complement = ~sumOf(filled);
  const codes = [];
  for (let byte = 0; byte < 4; byte++) {
    const value = (complement >>> (24 - 8 * byte)) & 255;
    const parts = [value % 4, 0, 0, 0].map((rest) => 0x30 + (value >> 2) + rest);
    for (const pair of [0, 2]) {
      while (/[^A-Za-z0-9]/.test(String.fromCharCode(parts[pair], parts[pair + 1]))) {
        parts[pair]++;
        parts[pair + 1]--;
      }
    }
    for (const [word, code] of parts.entries()) codes[(4 * word + byte + 1) % 16] = code;
  }
  return patched(filled, text.indexOf("CHECKSUM= ") + 11, Buffer.from(codes));
}

/** For a case: turns off the rule that would be listed in place of the one under test, as it objects to the same value. */
export const turningOff = (rule) => ({ override: (id) => (id === rule ? "off" : undefined) });

/** A single-precision real as the system writes it. VAX F is IEEE times four, with its words swapped. */
export function real(value, system) {
  const bytes = Buffer.alloc(4);
  bytes.writeFloatBE(system === "VAX" ? value * 4 : value);
  return system === "VAX" ? bytes.swap16() : system === "DEC" ? bytes.reverse() : bytes;
}

function integer(value, system) {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return system === "VAX" || system === "DEC" ? bytes.reverse() : bytes;
}

/** A value is text, an integer, `{ real }`, or `[type, bytes]`. */
function keyword(name, value, system) {
  let [type, bytes] = Array.isArray(value) ? value : [];
  if (typeof value === "string") [type, bytes] = [0, value.length % 2 ? `${value} ` : value];
  if (typeof value === "number") [type, bytes] = [2, integer(value, system)];
  if (value.real !== undefined) [type, bytes] = [3, real(value.real, system)];
  return Buffer.concat([Buffer.from([type, bytes.length]), Buffer.from(name.padEnd(8)), Buffer.from(bytes, "latin1")]);
}

const GENERIC = {
  FILENAME: "sample",
  HISTORY: "made",
  DATE: "01/09/96",
  "DATE-OBS": "31/08/96",
  ORIGIN: "XAS",
  SATELLIT: "SAX",
  INSTRUME: "MECS",
  OBJECT: "Crab",
};

/** Two records of data, which start with the reals `values`. A keyword that is undefined is left out, and `fill` pads the header. */
function xas(magic, reclen, keywords, { system = "SUN", values = [1, 2], more = [], rows = 2, fill = 0 } = {}) {
  const records = (bytes, padding = 0) =>
    Buffer.concat([bytes, Buffer.alloc(reclen, padding)], Math.ceil(bytes.length / reclen) * reclen);
  const entries = [...Object.entries({ ...GENERIC, ...keywords }), ...more].filter(([, value]) => value !== undefined);
  const header = records(Buffer.concat(entries.map(([name, value]) => keyword(name, value, system))), fill);
  const counts = [reclen, rows, header.length / reclen].map((count) => integer(count, system));
  const mini = Buffer.concat([Buffer.from(`XAS\x01${magic}\x03${system}\x04`), ...counts]);
  const row = Buffer.concat(
    values.map((value) => real(value, system)),
    reclen,
  );
  return Buffer.concat([records(mini), row, row, header]);
}

export function image(keywords = {}, { type = "FLO", reclen = 32, ...options } = {}) {
  const bitpix = type === "INT" ? 16 : -32;
  const own = {
    BITPIX: bitpix,
    NAXIS1: 256 / Math.abs(bitpix),
    NAXIS2: 2,
    BUNIT: "COUNTS",
    CTYPE1: "PIXELS",
    CTYPE2: "PIXELS",
  };
  return xas(`IMG\x02${type}`, reclen, { ...own, ...keywords }, options);
}

/** `columns` is like "TIME:1J,DATA:2E". */
export function table(type, columns, keywords = {}, options = {}) {
  const own = { BITPIX: 8, NAXIS1: 0, NAXIS2: 2, TFIELDS: 0 };
  for (const [name, form] of columns.split(",").map((column) => column.split(":"))) {
    const n = ++own.TFIELDS;
    own.NAXIS1 += Number.parseInt(form, 10) * { B: 1, I: 2, J: 4, E: 4, D: 8 }[form.at(-1)];
    Object.assign(own, { [`TFORM${n}`]: form }, name && { [`TTYPE${n}`]: name, [`TUNIT${n}`]: "KEV" });
  }
  return xas(`BIN\x02${type}`, own.NAXIS1, { ...own, ...keywords }, options);
}

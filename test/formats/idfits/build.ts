const USUAL = {
  SIMPLE: "F",
  BITPIX: 16,
  NAXIS: 2,
  NAXIS1: 100,
  NAXIS2: 2,
  CTYPE2: "'PHASE'",
  OBJECT: "'ORION'",
  SCANNUMB: 1098,
};

/** A header and its data file. Values are written as given, and undefined removes a keyword. `lines` follow them. */
export function dataset(keywords = {}, { lines = ["END"], size = 512, name = "1098.HEA", newline = "\n" } = {}) {
  const records = Object.entries({ ...USUAL, ...keywords }).flatMap(([keyword, value]) =>
    value === undefined ? [] : `${keyword.padEnd(8)}= ${value}`,
  );
  return {
    file: [...records, ...lines, ""].join(newline),
    name,
    beside: size === null ? {} : { "1098.DAT": Buffer.alloc(size) },
  };
}

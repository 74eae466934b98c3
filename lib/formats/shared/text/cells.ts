// Undoes what a spreadsheet, or a writer of CSV, does to a line. Its quotes wrap a cell, and are doubled inside one.

const QUOTED = /(^|[,;\s])"([^"]*(?:""[^"]*)*)"(?=$|[,;\s])/g;
const ONE_CELL = /^\s*"([^"]*(?:""[^"]*)*)"([\s,;]*)$/;
const DECIMAL_COMMA = /^\s*[+-]?\d*,\d+([Ee][+-]?\d+)?\s*(\$\s*)?$/;
const THOUSANDS = /^[+-]?\d{1,3}((,\d{3})+\.\d*|(,\d{3}){2,})$/;

export function unquoted(line: string, mend = (cell: string) => cell): string {
  if (!line.includes('"')) return line;
  return line.replace(QUOTED, (_, before: string, cell: string) => before + mend(cell.replaceAll('""', '"')));
}

/** The same for a row of values. A comma inside one of several cells is no delimiter, so it goes. */
export function unquotedRow(line: string): string {
  if (ONE_CELL.test(line)) return unquoted(line);
  return unquoted(line, (cell) =>
    cell.replaceAll(",", THOUSANDS.test(cell) ? "" : DECIMAL_COMMA.test(cell) ? "." : "_"),
  );
}

/** A line whose cells are separated by semicolons, with `delimiter` in their place, without padding or decimal commas. */
export function withoutSemicolons(line: string, delimiter: string, keepsQuotes = false): string {
  const hidden = (cell: string) => cell.replaceAll(";", "\0");
  const cells = (keepsQuotes ? line.replace(/"[^"]*"/g, hidden) : unquoted(line, hidden)).split(";");
  while (cells.at(-1)?.trim() === "") cells.pop();
  const plain = cells.map((cell) => (cells.length > 1 && DECIMAL_COMMA.test(cell) ? cell.replace(",", ".") : cell));
  return plain.join(delimiter).replaceAll("\0", ";");
}

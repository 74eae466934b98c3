/** The rows of a table in `tables/`, whose first line names its columns. */
export function rowsOf<Column extends string>(text: string): Readonly<Record<Column, string>>[] {
  const [header = "", ...lines] = text.split("\n");
  const columns = header.split("\t") as Column[];
  return lines.map((line) => {
    const cells = line.split("\t");
    const row = {} as Record<Column, string>;
    for (const [index, column] of columns.entries()) row[column] = cells[index] ?? "";
    return row;
  });
}

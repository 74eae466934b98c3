import type { Header, Variable } from "../shared/ames/header.ts";

/** A run of like records in the group that each mark starts. */
export interface Step {
  /** A row has one value of each of `variables`. A series has `size` values of one of them, and text is one line. */
  readonly kind: "row" | "series" | "text";
  readonly variables: readonly Variable[];
  /** What stands first in a row, before the variables. */
  readonly lead?: "mark" | "bounded";
  /** The values in a record, and the number of records. "NX" is the mark's first auxiliary value. */
  readonly size: number | "NX";
  readonly records: number | "NX";
  readonly isPrimary: boolean;
}

/** The records of one mark, after section 7.1 of the specification. */
export function layoutOf({ ffi, primary, auxiliary, axes, items }: Header): Step[] {
  const row = (variables: readonly Variable[], lead?: Step["lead"], records: Step["records"] = 1): Step => ({
    kind: "row",
    variables,
    lead,
    size: variables.length + (lead ? 1 : 0),
    records,
    isPrimary: variables === primary,
  });
  const series = (size: Step["size"], each = 1): Step => ({
    kind: "series",
    variables: primary,
    size,
    records: primary.length * each,
    isPrimary: true,
  });
  const text = (variables: readonly Variable[], lead?: "mark"): Step => ({
    kind: "text",
    variables,
    lead,
    size: 1,
    records: lead ? 1 : variables.length,
    isPrimary: false,
  });
  const [fastest, ...slower] = axes.map(({ count }) => count);
  switch (ffi) {
    case 1001:
      return [row(primary, "mark")];
    case 1010:
      return [row(auxiliary, "mark"), row(primary)];
    case 1020:
      return [row(auxiliary, "mark"), series(items.NVPM?.values[0] as number)];
    case 2110:
      return [row(auxiliary, "mark"), row(primary, "bounded", "NX")];
    case 2160:
      return [
        text([], "mark"),
        row(auxiliary.filter((variable) => !variable.text)),
        text(auxiliary.filter((variable) => variable.text)),
        row(primary, "bounded", "NX"),
      ];
    case 2310:
      return [row(auxiliary, "mark"), series("NX")];
    default:
      return [
        row(auxiliary, "mark"),
        series(
          fastest as number,
          slower.reduce((product, count) => product * count, 1),
        ),
      ];
  }
}

// What the views of NASA Ames and ICARTT files have in common.
import type { Place } from "../../../engine/place.ts";
import { type Dimension, type Owner, owner, type Variable as ViewVariable } from "../../../engine/view.ts";
import { tidy } from "../text/fields.ts";
import type { Line, Lines } from "../text/lines.ts";
import { watchColumn, watchNothing, watchStated } from "../text/view.ts";
import type { RowWatcher } from "../text/watcher.ts";
import { dayOf, type Header, hasProfiles, TEXT_ITEMS, type Variable } from "./header.ts";
import { scalingOf, type Track } from "./track.ts";

type Column = ViewVariable<Pick<RowWatcher, "column" | "value" | "end">>;
export type Attribute = readonly [name: string, value: unknown, place: Place | undefined];

/** What a format makes of the line that names a variable. */
export interface Naming {
  readonly name: string;
  readonly units?: string | undefined;
  readonly attributes?: readonly Attribute[];
}

/** The most values of an axis that are worked out from its first one and DX. */
const LONGEST_AXIS = 1_000_000;

function ownerOf(label: string, where: Place["where"], all: readonly Attribute[]): Owner {
  const given = all.filter(([, value]) => value !== undefined);
  const places = new Map(given.map(([name, , place]) => [name, place]));
  return owner(label, where, new Map(given.map(([name, value]) => [name, value])), (name) => places.get(name));
}

/** The file, with the items of its header and `more` as attributes. */
export function rootOf(header: Header, more: readonly Attribute[] = []): Owner {
  const { first, items, texts } = header;
  return ownerOf("The file", {}, [
    ["NLHEAD", header.nlhead, first],
    ["FFI", header.ffi, first],
    ...texts.map((line, index): Attribute => [TEXT_ITEMS[index] as string, line.text.trim(), line]),
    ["IVOL", items.IVOL?.values[0], items.IVOL?.line],
    ["NVOL", items.IVOL?.values[1], items.IVOL?.line],
    ["DATE", dayOf(header, "DATE")?.text, items.DATE?.line],
    ["RDATE", dayOf(header, "RDATE")?.text, items.DATE?.line],
    ["DX", items.DX?.values, items.DX?.line],
    ...more,
  ]);
}

/** The independent variables, the primary and the auxiliary ones. `isFlag` tells a value that is no measurement. */
export function variablesOf(
  { header, lines, track }: { readonly header: Header; readonly lines: Lines; readonly track: Track },
  namingOf: (line: Line) => Naming,
  isFlag: (value: number) => boolean = () => false,
): Column[] {
  const { ffi, items, axes, independent } = header;
  const length = track.coverage === "whole" ? track.marks : undefined;
  const all = independent.map((line, index): Dimension => ({ name: namingOf(line).name, length: axes[index]?.count }));
  const marks = { name: all.at(-1)?.name, length };
  const bounded = all.slice(0, -1).reverse();
  const perMark = items.NVPM?.values[0] ?? 1;

  const columnOf = (line: Line, dimensions: readonly Dimension[], more: readonly Attribute[] = []): Column => {
    const { name, units, attributes = [] } = namingOf(line);
    const described = ownerOf(`Variable \`${name}\``, { ...line.where, variable: name }, [...attributes, ...more]);
    return { ...described, excerpt: line.text, name, units, dimensions, type: "real" };
  };
  const inRows = (column: Column, line: Line, scale = 1, missing?: number): Column => {
    const unpack = (value: number) =>
      value === missing || isFlag(value) ? Number.NaN : scale === 1 ? value : tidy(value * scale);
    const watch = Number.isNaN(scale + (missing ?? 0))
      ? watchNothing("The header does not give the scale factor and the missing value of every variable.")
      : watchColumn(line, () => ({ ...lines.where, variable: column.name }), unpack);
    return { ...column, watch };
  };
  const independentOf = (line: Line, index: number): Column => {
    if (index === independent.length - 1) {
      const column = columnOf(line, [marks]);
      return ffi === 2160 ? { ...column, type: "text" } : inRows(column, line);
    }
    if (!hasProfiles(ffi)) return withAxis(columnOf(line, all.slice(index, index + 1)), header, index);
    // In FFI 2310 only the first level and the step are recorded, as auxiliary variables.
    const column = columnOf(line, [marks, ...bounded]);
    return ffi === 2310 ? column : inRows(column, line);
  };
  const dependentOf =
    (kind: "V" | "A", dimensions: readonly Dimension[]) =>
    (variable: Variable): Column => {
      const places: Record<string, Place | undefined> = variable.text
        ? { length: items.LENA?.line, missing: variable.text.line }
        : { scale: items[`${kind}SCAL`]?.line, missing: items[`${kind}MISS`]?.line };
      const scaling = Object.entries(scalingOf(variable)).map(
        ([name, value]): Attribute => [name, value, places[name]],
      );
      const column = columnOf(variable.name, dimensions, scaling);
      return variable.text
        ? { ...column, type: "text" }
        : inRows(column, variable.name, variable.scale, variable.missing);
    };
  return [
    ...independent.map(independentOf),
    ...header.primary.map(dependentOf("V", [{ ...marks, length: length && length * perMark }, ...bounded])),
    ...header.auxiliary.map(dependentOf("A", [marks])),
  ];
}

/** The header has all the values of a bounded variable, or the first one and the step. */
export function boundedValuesOf({ axes, items }: Header, index: number): (() => readonly number[]) | undefined {
  const [axis, step] = [axes[index], items.DX?.values[index]];
  const [first] = axis?.given.values ?? [];
  if (!axis || first === undefined) return undefined;
  const { count, given } = axis;
  if (given.values.length === count) return () => given.values;
  return step && count <= LONGEST_AXIS
    ? () => Array.from({ length: count }, (_, at) => tidy(first + at * step))
    : undefined;
}

function withAxis(column: Column, header: Header, index: number): Column {
  const values = boundedValuesOf(header, index);
  const where = { ...header.axes[index]?.given.line.where, variable: column.name };
  return {
    ...column,
    watch: values
      ? watchStated(() => [{ values: values(), where }])
      : watchNothing("The values of a bounded variable could not be worked out from the header."),
  };
}

import { once } from "../../../util/once.ts";
import type { Variable } from "../data-model.ts";
import { defaultFill, isAtomic, isInteger, isWide, type NcType, type Values, widthOf } from "../types.ts";

/** How a numeric variable's stored values are to be read. All numbers here are as stored. */
export interface Encoding {
  /** `_FillValue`, or the default of the type. */
  readonly fill: number;
  readonly validMin: number;
  readonly validMax: number;
  readonly isPacked: boolean;
  readonly unpackedType: NcType;
  /** NaN, the fill value or a `missing_value`. */
  isMissing(stored: number): boolean;
  /** Neither missing nor outside the valid range. */
  isValid(stored: number): boolean;
  unpack(stored: number): number;
}

/** Whether a byte or a short has a valid range that only its unsigned values reach (CF Conventions 1.13, section 2.2). */
export function isUnsignedByRange(variable: Variable): boolean {
  const { type } = variable;
  if (type !== "byte" && type !== "short") return false;
  const limit = variable.get("valid_range") ?? variable.get("valid_max");
  const [low = 0, high = 0] = [
    (variable.get("valid_range") ?? variable.get("valid_min"))?.numbers[0],
    limit?.numbers.at(-1),
  ];
  const count = 2 ** (8 * widthOf(type));
  return limit !== undefined && isInteger(limit.type) && low >= 0 && high >= count / 2 && high < count;
}

/** What `_Unsigned = "true"`, or such a range, adds to a negative value, or 0. */
function wrapOf(variable: Variable): number {
  const { type } = variable;
  const isSigned = type === "byte" || type === "short" || type === "int";
  const mark = variable.lower("_Unsigned");
  return isSigned && (mark ? mark === "true" : isUnsignedByRange(variable)) ? 2 ** (8 * widthOf(type)) : 0;
}

/** An attribute's numbers as they compare with the variable's stored values. */
export function asStored(variable: Variable, attribute: string): number[] {
  const wrap = wrapOf(variable);
  return variable.numbers(attribute).map((value) => {
    if (variable.type === "float") return Math.fround(value);
    return value < 0 ? value + wrap : value;
  });
}

/** Copies stored values into `target`, which has their length. */
export function storedNumbers(variable: Variable, values: Values, target: Float64Array): void {
  if (Array.isArray(values)) return;
  if (isWide(values)) for (let index = 0; index < values.length; index++) target[index] = Number(values[index]);
  else target.set(values);
  const wrap = wrapOf(variable);
  for (let index = 0; wrap > 0 && index < target.length; index++) {
    const value = target[index] as number;
    if (value < 0) target[index] = value + wrap;
  }
}

export const encodingOf = once((variable: Variable): Encoding => {
  const { type } = variable;
  const [declared] = asStored(variable, "_FillValue");
  const usual = isAtomic(type) ? defaultFill(type) : Number.NaN;
  const fill = declared ?? (usual < 0 ? usual + wrapOf(variable) : usual);
  // Every value of a byte is data unless the file says otherwise (NetCDF Users Guide, appendix B).
  const hole = declared === undefined && (type === "byte" || type === "ubyte") ? Number.NaN : fill;
  const others = new Set(asStored(variable, "missing_value").filter((value) => value !== hole));
  const range = asStored(variable, "valid_range");
  const [low, high] =
    range.length === 2 ? range : [asStored(variable, "valid_min")[0], asStored(variable, "valid_max")[0]];
  const [validMin, validMax] = [low ?? Number.NEGATIVE_INFINITY, high ?? Number.POSITIVE_INFINITY];

  const packing = ["scale_factor", "add_offset"].map((name) => variable.get(name)).find((each) => each?.numbers.length);
  const [scale = 1] = variable.numbers("scale_factor");
  const [offset = 0] = variable.numbers("add_offset");
  const isMissing = (stored: number) =>
    stored === hole || Number.isNaN(stored) || (others.size > 0 && others.has(stored));
  return {
    fill,
    validMin,
    validMax,
    isPacked: packing !== undefined,
    unpackedType: packing?.type ?? type,
    isMissing,
    isValid: (stored) => !(isMissing(stored) || stored < validMin || stored > validMax),
    unpack:
      packing?.type === "float"
        ? (stored) => Math.fround(Math.fround(stored * scale) + offset)
        : (stored) => stored * scale + offset,
  };
});

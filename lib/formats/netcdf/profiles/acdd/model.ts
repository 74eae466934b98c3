import { ruleFor } from "../../../../engine/rule.ts";
import { once } from "../../../../util/once.ts";
import { cfOf } from "../../cf/model.ts";
import type { Group, Variable } from "../../data-model.ts";
import { locatorsOf } from "../../location/locators.ts";
import { DECIMAL, isInDegrees, leadingNumber } from "../../location/stated.ts";
import type { NetcdfFile } from "../../model.ts";
import { timeAxisOf } from "../../time/axis.ts";
import { type IsoDate, parseIsoDate } from "../../time/iso.ts";

export type Horizontal = "lat" | "lon";

export interface Acdd {
  readonly file: NetcdfFile;
  readonly root: Group;
  readonly isClaimed: boolean;
  readonly version: "1.1" | "1.3";
  /** Undefined if the attribute is absent or is no date. */
  date(name: string): IsoDate | undefined;
}

export const MOST_DEGREES = { lat: 90, lon: 360 };
const SPARE_DEGREES = 0.001;

export const acddOf = once((file: NetcdfFile): Acdd => {
  const { root } = file;
  const text = ["Conventions", "Metadata_Conventions"].map((name) => root.text(name) ?? "").join(", ");
  const claims = text.match(/(?<![a-z])ACDD(?![a-z])(?:[- _]?v?\d+\.\d+)?|Unidata Dataset Discovery/gi) ?? [];
  const isOld = claims.length > 0 && claims.every((claim) => /^Unidata|1\.[0-2]$/i.test(claim));
  const calendars = [
    ...new Set(
      locatorsOf(file)
        .times.flat()
        .flatMap(({ time }) => timeAxisOf(time)?.calendar ?? []),
    ),
  ];
  return {
    file,
    root,
    isClaimed: claims.length > 0,
    version: isOld ? "1.1" : "1.3",
    date: (name) => parseIsoDate(root.text(name) ?? "", calendars),
  };
});

/** Those of which ACDD asks a name and units: not bounds, and no container. */
export function describedVariables(file: NetcdfFile): Variable[] {
  return file.variables.filter((each) => each.isNumeric && each.dimensions.length > 0 && !cfOf(file).isSupport(each));
}

export const rule = ruleFor<Acdd>();

export const cites = (part: string) => `ACDD 1.3, ${part}`;

/** NaN counts as absent. */
export function isStated({ root }: Acdd, name: string): boolean {
  return root.has(name) && !Number.isNaN(root.numbers(name)[0]) && root.lower(name) !== "nan";
}

/** One number, or text that is wholly one. */
export function limitIn(acdd: Acdd, name: string): number | undefined {
  const text = acdd.root.text(name);
  return isStated(acdd, name) && (text === undefined || DECIMAL.exec(text)?.[0] === text)
    ? leadingNumber(acdd.root, name)
    : undefined;
}

export function isInRange(axis: Horizontal, value: number): boolean {
  return Math.abs(value) <= MOST_DEGREES[axis] + SPARE_DEGREES;
}

export const limitNames = (axis: Horizontal | "vertical") =>
  [`geospatial_${axis}_min`, `geospatial_${axis}_max`] as const;

/** Both limits of an axis, if they are numbers in degrees and in range. They may be out of order. */
export function limitsOf(acdd: Acdd, axis: Horizontal): [min: number, max: number] | undefined {
  const [min, max] = limitNames(axis).map((name) => limitIn(acdd, name));
  if (min === undefined || max === undefined || !isInDegrees(acdd, axis)) return undefined;
  return isInRange(axis, min) && isInRange(axis, max) ? [min, max] : undefined;
}

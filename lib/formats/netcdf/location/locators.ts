// Which variables say where and when the data are. The evidence in the header is ranked here, and nowhere else.
import { once } from "../../../util/once.ts";
import { anomaliesOf } from "../cf/anomalies.ts";
import { declaredAxis, unitsOf } from "../cf/kinds.ts";
import { interpolationsIn } from "../cf/lists.ts";
import { findVariable, listedBy, namedBy } from "../cf/lookup.ts";
import { meshOf } from "../cf/meshes.ts";
import { type Cf, cfOf } from "../cf/model.ts";
import type { Group, Variable } from "../data-model.ts";
import type { NetcdfFile } from "../model.ts";
import { timeAxisOf } from "../time/axis.ts";
import { measures } from "../units/parse.ts";
import { type Horizontal, horizontalKindOf, isNamedAs } from "./angles.ts";
import { type Grid, gridOf } from "./grids.ts";

/** What places some of the data on the Earth: latitudes with longitudes, a grid mapping, or both. */
export interface Placement {
  readonly latitudes: readonly Variable[];
  readonly longitudes: readonly Variable[];
  readonly grid?: Grid | undefined;
  /** Nothing in the file ties them to the data. */
  readonly isAssumed?: boolean;
}

/** What dates some of the data. */
export interface Dating {
  readonly time: Variable;
  /** It is when a forecast began, and `period` has to be added if there is one. */
  readonly isReference?: boolean;
  readonly period?: Variable | undefined;
}

/** Each list has the best evidence first. All of one rank count together, and a rank counts if those before it hold no values. */
export interface Locators {
  readonly places: readonly (readonly Placement[])[];
  readonly times: readonly (readonly Dating[])[];
  readonly vertical: readonly Variable[];
}

/** A variable of data, with all that it names as its coordinates. */
interface Field {
  readonly variable: Variable;
  readonly coordinates: readonly Variable[];
}

const REMOTE =
  /(^|[^a-z])(sat|satellite|spacecraft|sc|sub.?(sat|satellite|point|solar)|nadir|solar|sun|moon|lunar)(lat|lon|[^a-z]|$)/i;
const DERIVED = /err|uncert|std|dev|diff|delta|offset|resol|corr|accura/i;
/** These are often given in "degrees_north". */
const BEARING = /cours|head|dir|bearing|azim|compass/i;
const INDIRECT = ["mesh", "location_index_set", "geometry", "coordinate_interpolation"];
const REFERENCE = /^(ref(erence)?|init(ial)?|base|run|analysis)_?(time|date)\d*$|^time_?(run|ref|init)$/i;

/** Those of the variables that pass the first test that any passes. */
function best(variables: readonly Variable[], ...tests: ((variable: Variable) => unknown)[]): Variable[] {
  const test = tests.find((each) => variables.some(each));
  return test ? variables.filter(test) : [];
}

/** The position of what looks at the data from afar, or shines on them. */
function isRemote(variable: Variable): boolean {
  const isPlain = variable.size > 1 && (isNamedAs(variable, "latitude") || isNamedAs(variable, "longitude"));
  return !isPlain && REMOTE.test(`${variable.name} ${variable.text("long_name") ?? ""}`);
}

const isReference = (variable: Variable) =>
  variable.text("standard_name") === "forecast_reference_time" ||
  (!variable.has("standard_name") && REFERENCE.test(variable.name));
const isValidTime = (variable: Variable) =>
  timeAxisOf(variable) && !isReference(variable) && /^(time)?$/.test(variable.lower("standard_name") ?? "");
const isMarkedAsTime = (variable: Variable) =>
  timeAxisOf(variable) &&
  !isReference(variable) &&
  (variable.text("standard_name") === "time" ||
    declaredAxis(variable) === "T" ||
    /^(valid_)?time$/i.test(variable.name));
const isPeriod = (variable: Variable) =>
  variable.text("standard_name") === "forecast_period" && measures(unitsOf(variable), "s") && !unitsOf(variable)?.since;

/** With those of its mesh, its geometries and its tie points. */
function allCoordinatesOf(cf: Cf, variable: Variable): Variable[] {
  if (!INDIRECT.some((name) => variable.attributes.has(name))) return [...cf.coordinatesOf(variable)];
  const containers = [meshOf(variable), namedBy(variable, "geometry")];
  const tiePoints = (interpolationsIn(variable) ?? []).flatMap((group) => group.tiePoints);
  return [
    ...cf.coordinatesOf(variable),
    ...containers.flatMap((container) => (container ? listedBy(container, "node_coordinates") : [])),
    ...tiePoints.flatMap((name) => findVariable(variable, name) ?? []),
  ];
}

function distinct<T>(items: readonly T[], variablesOf: (item: T) => readonly (Variable | undefined)[]): T[] {
  if (items.length < 2) return [...items];
  const keyOf = (item: T) => variablesOf(item).map((variable) => variable?.id);
  return [...new Map(items.map((item) => [keyOf(item).join("\0"), item])).values()];
}

const ofKind = (variables: readonly Variable[], kind: Horizontal) =>
  variables.filter((variable) => horizontalKindOf(variable) === kind);

function placementFrom(choose: (kind: Horizontal) => Variable[], rest?: Partial<Placement>): Placement[] {
  const [latitudes, longitudes] = [choose("latitude"), choose("longitude")];
  if (latitudes.length > 0 && longitudes.length > 0) return [{ latitudes, longitudes, ...rest }];
  return rest?.grid ? [{ latitudes: [], longitudes: [], ...rest }] : [];
}

/** One position does not place an image, or the sweep of a radar. */
function isAtOnePlace(cf: Cf, fields: readonly Field[]): boolean {
  if (cf.root.has("featureType")) return true;
  return fields.every(({ variable }) => {
    const across = variable.axes.filter((dimension) => {
      const coordinate = cf.coordinateVariable(variable, dimension);
      return dimension.length > 1 && !/time/i.test(dimension.name) && !(coordinate && timeAxisOf(coordinate));
    });
    return across.length < 2 && !across.some(({ name }) => /^(range|azimuth)$/i.test(name));
  });
}

function placesOf(cf: Cf, fields: readonly Field[], loose: ReadonlyMap<Group, readonly Variable[]>): Placement[][] {
  const placedGroups = new Set<Group>();
  const named = fields.flatMap(({ variable, coordinates }) => {
    const grid = gridOf(variable, coordinates);
    const near = coordinates.filter((each) => !isRemote(each) && each !== grid?.x && each !== grid?.y);
    const choose = (kind: Horizontal) =>
      best(
        ofKind(near, kind),
        ({ size }) => size > 1,
        ({ dimensions }) => dimensions.length > 0 || !grid,
      );
    const placements = placementFrom(choose, { grid });
    if (placements.length > 0) placedGroups.add(variable.group);
    return placements;
  });
  // An instrument that looks straight down has its data where the satellite is.
  const underneath = (named.length > 0 ? [] : fields).flatMap(({ coordinates }) =>
    placementFrom((kind) => ofKind(coordinates, kind).filter(({ size }) => size > 1)),
  );
  const unnamed = (variables: readonly Variable[], isScalar: boolean) =>
    placementFrom(
      (kind) =>
        best(
          ofKind(variables, kind).filter((each) => (each.dimensions.length === 0) === isScalar && !isRemote(each)),
          (each) => isNamedAs(each, kind),
          (each) => each.has("standard_name") || each.isCoordinateVariable,
          ({ name }) => name.toLowerCase().includes(kind.slice(0, 3)) && !DERIVED.test(name),
          (each) => !DERIVED.test(each.name) && !BEARING.test(`${each.name} ${each.text("long_name")}`),
        ),
      { isAssumed: isScalar },
    );
  const groups = [...loose];
  const ranks = [
    [...named, ...groups.flatMap(([group, variables]) => (placedGroups.has(group) ? [] : unnamed(variables, false)))],
    groups.flatMap(([, variables]) => unnamed(variables, false)),
    underneath,
    groups.some(([, variables]) => variables.some(({ dimensions }) => dimensions.length === 0)) &&
    isAtOnePlace(cf, fields)
      ? groups.flatMap(([, variables]) => unnamed(variables, true))
      : [],
  ];
  return ranks.map((rank) =>
    distinct(rank, ({ latitudes, longitudes, grid }) => [...latitudes, ...longitudes, grid?.mapping, grid?.x, grid?.y]),
  );
}

function timesOf(fields: readonly Field[], loose: ReadonlyMap<Group, readonly Variable[]>): Dating[][] {
  const datedGroups = new Set<Group>();
  const named = fields.flatMap(({ variable, coordinates }) => {
    const valid = coordinates.filter((each) => isValidTime(each) || isMarkedAsTime(each));
    if (valid.length > 0) datedGroups.add(variable.group);
    return best(
      valid,
      (each) => isMarkedAsTime(each) && each.size > 1,
      ({ size }) => size > 1,
      isMarkedAsTime,
      isValidTime,
    );
  });
  const unnamed = (variables: readonly Variable[]) =>
    best(
      variables,
      (each) => isMarkedAsTime(each) && each.size > 1,
      isMarkedAsTime,
      (each) => isValidTime(each) && each.isCoordinateVariable,
    );
  const groups = [...loose];
  const hasReference = groups.some(([, variables]) => variables.some(isReference));
  const references = (hasReference ? [...fields.map(({ coordinates }) => coordinates), ...loose.values()] : []).flatMap(
    (variables) =>
      variables
        .filter((each) => timeAxisOf(each) && isReference(each))
        .map((time) => ({
          time,
          isReference: true,
          period: variables.find(isPeriod) ?? loose.get(time.group)?.find(isPeriod),
        })),
  );
  const valid = [
    [...named, ...groups.flatMap(([group, variables]) => (datedGroups.has(group) ? [] : unnamed(variables)))],
    groups.flatMap(([, variables]) => unnamed(variables)),
  ].map((rank) => rank.map((time): Dating => ({ time })));
  return [...valid, references].map((rank) => distinct<Dating>(rank, ({ time, period }) => [time, period]));
}

export const locatorsOf = once((file: NetcdfFile): Locators => {
  const cf = cfOf(file);
  // The norm of an anomaly has coordinates too, which say what the data are compared with.
  const ofNorms = new Set(anomaliesOf(cf).flatMap(({ norm, normCoordinates }) => [norm, ...normCoordinates]));
  const isCandidate = (variable: Variable) =>
    variable.isNumeric && !cf.isBounds(variable) && !ofNorms.has(variable) && !variable.isAggregation;
  const fields = cf.data
    .filter((variable) => !ofNorms.has(variable))
    .map((variable) => ({ variable, coordinates: allCoordinatesOf(cf, variable).filter(isCandidate) }));
  const mayLocate = (each: Variable) =>
    isCandidate(each) && (horizontalKindOf(each) || timeAxisOf(each) || isPeriod(each));
  const loose = new Map(file.groups.map((group) => [group, [...group.variables.values()].filter(mayLocate)]));
  // A flux has `positive` too.
  const isVertical = (variable: Variable) =>
    declaredAxis(variable) === "Z" ||
    (variable.has("positive") && (variable.dimensions.length < 2 || cf.isCoordinate(variable)));
  const rank = (variable: Variable) => (variable.isCoordinateVariable ? 0 : cf.isCoordinate(variable) ? 1 : 2);
  return {
    places: placesOf(cf, fields, loose).filter(({ length }) => length > 0),
    times: timesOf(fields, loose).filter(({ length }) => length > 0),
    vertical: file.variables
      .filter((variable) => isCandidate(variable) && isVertical(variable))
      .sort((one, other) => rank(one) - rank(other)),
  };
});

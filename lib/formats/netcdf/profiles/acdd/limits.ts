import { skip } from "../../../../engine/rule.ts";
import { arcBetween, beyond } from "../../location/circle.ts";
import { GEOSPATIAL_LIMITS, isInDegrees } from "../../location/stated.ts";
import { lacking, unlessWordOf, wrongValue } from "../../rule.ts";
import { cites, isInRange, isStated, limitIn, limitNames, limitsOf, MOST_DEGREES, rule } from "./model.ts";
import { Malformed, pointsOfWkt } from "./wkt.ts";

const ON_LIMITS = cites("geospatial_lat_min and the other limits");
const HORIZONTAL = ["lat", "lon"] as const;
const TOLERANCE = 0.1;

export const limitNumber = rule({
  id: "acdd.limit-number",
  severity: "error",
  summary: "Each latitude and longitude limit is one number.",
  cites: ON_LIMITS,
  fix: "Write one number in decimal degrees, negative for south and west.",
  *check(acdd) {
    for (const name of GEOSPATIAL_LIMITS)
      if (isStated(acdd, name) && limitIn(acdd, name) === undefined)
        yield wrongValue(acdd.root.attr(name), "it must be one number.");
  },
});

export const limitRange = rule({
  id: "acdd.limit-range",
  severity: "error",
  summary: "The limits of latitude lie within ±90 degrees, and those of longitude within ±360.",
  cites: ON_LIMITS,
  fix: "Check that latitude and longitude are not swapped, and that no fill value went into the limit.",
  *check(acdd) {
    for (const axis of HORIZONTAL.filter((each) => isInDegrees(acdd, each))) {
      for (const name of limitNames(axis)) {
        if (!isInRange(axis, limitIn(acdd, name) ?? 0))
          yield wrongValue(acdd.root.attr(name), `it must lie within ±${MOST_DEGREES[axis]}.`);
      }
    }
  },
});

export const latOrder = rule({
  id: "acdd.lat-order",
  severity: "error",
  summary: "geospatial_lat_min is not above geospatial_lat_max.",
  cites: ON_LIMITS,
  fix: "Give the southern limit as the minimum, even where the grid runs from north to south.",
  *check(acdd) {
    const [min = 0, max = 0] = limitsOf(acdd, "lat") ?? [];
    if (min > max)
      yield wrongValue(
        acdd.root.attr("geospatial_lat_min"),
        `that is above ${acdd.root.attr("geospatial_lat_max").quote}.`,
      );
  },
});

export const limitForm = rule({
  id: "acdd.limit-form",
  severity: "warning",
  summary: "Limits are numbers and not text, come in pairs, and the vertical ones are in order.",
  cites: ON_LIMITS,
  fix: "Write both limits as numeric attributes, with the lower as the minimum.",
  *check(acdd) {
    const { root } = acdd;
    for (const axis of [...HORIZONTAL.filter((each) => isInDegrees(acdd, each)), "vertical" as const]) {
      const names = limitNames(axis);
      const stated = names.filter((name) => isStated(acdd, name));
      if (stated.length === 1) yield* lacking(root, names, `which has to go with ${stated[0]}`);
      for (const name of stated) {
        if (limitIn(acdd, name) !== undefined && root.text(name))
          yield wrongValue(root.attr(name), "it should be a number, not text.");
        else if (limitIn(acdd, name) === undefined && axis === "vertical")
          yield wrongValue(root.attr(name), "it should be one number.");
      }
    }
    const [low, high] = limitNames("vertical");
    if ((limitIn(acdd, low) ?? Number.NaN) > (limitIn(acdd, high) ?? Number.NaN))
      yield wrongValue(root.attr(low), `that is above ${root.attr(high).quote}.`);
  },
});

export const verticalPositive = rule({
  id: "acdd.vertical-positive",
  severity: "error",
  summary: "geospatial_vertical_positive is up or down.",
  cites: cites("geospatial_vertical_positive"),
  fix: 'Write "up" if the vertical limits are heights, and "down" if they are depths.',
  *check({ root }) {
    const name = "geospatial_vertical_positive";
    if (root.numbers(name).length > 0) yield wrongValue(root.attr(name), 'it must be "up" or "down".');
    yield* unlessWordOf(root.attr(name), ["up", "down"], true);
  },
});

export const boundsWkt = rule({
  id: "acdd.bounds-wkt",
  severity: "warning",
  summary: "geospatial_bounds is a geometry in well-known text.",
  cites: cites("geospatial_bounds"),
  fix: "Write it as in POLYGON ((40 -71, 41 -71, 41 -70, 40 -71)): two pairs of brackets, commas between points, and the first point again at the end.",
  *check({ root }) {
    const points = root.has("geospatial_bounds") && pointsOfWkt(root.text("geospatial_bounds") ?? "");
    if (points instanceof Malformed)
      yield wrongValue(root.attr("geospatial_bounds"), `that is not well-known text: ${points.message}.`, {
        part: points.index,
      });
  },
});

export const boundsAgree = rule({
  id: "acdd.bounds-agree",
  severity: "warning",
  summary: "In EPSG:4326 the points of geospatial_bounds are latitude and then longitude, and lie within the limits.",
  cites: cites("geospatial_bounds"),
  fix: "Write each point as latitude and then longitude, from -180 to 180, and keep it in step with the four limits.",
  *check(acdd) {
    const { root } = acdd;
    const points = pointsOfWkt(root.text("geospatial_bounds") ?? "");
    if (points instanceof Malformed) return;
    const system = root.written("geospatial_bounds_crs") || "4326";
    if (!/\b4326\b/.test(system)) return yield skip("The points of geospatial_bounds are only checked in EPSG:4326.");
    const [[south, north], box] = [limitsOf(acdd, "lat") ?? [-90, 90], limitsOf(acdd, "lon")];
    const isOnEarth = ([lat = 0, lon = 0]: number[]) => Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
    const fits = ([lat = 0, lon = 0]: number[]) =>
      isOnEarth([lat, lon]) &&
      (south > north || (lat >= south - TOLERANCE && lat <= north + TOLERANCE)) &&
      (!box || beyond(arcBetween(...box), lon) <= TOLERANCE);
    const stray = points.find((point) => !fits(point));
    if (!stray) return;
    const fault = isOnEarth(stray) ? "outside the geospatial_lat and geospatial_lon limits" : "beyond ±90 or ±180";
    const swap = points.every(([first = 0, second = 0]) => fits([second, first]))
      ? " It would fit with the two swapped: latitude comes first."
      : "";
    yield wrongValue(
      root.attr("geospatial_bounds"),
      `its point at latitude ${stray[0]} and longitude ${stray[1]} is ${fault}.${swap}`,
      { part: String(stray[0]) },
    );
  },
});

export const boundsVerticalCrs = rule({
  id: "acdd.bounds-vertical-crs",
  severity: "error",
  summary: "Under ACDD 1.3, a vertical CRS for geospatial_bounds goes with a two-dimensional geospatial_bounds_crs.",
  cites: cites("geospatial_bounds_vertical_crs"),
  fix: 'Set geospatial_bounds_crs to a two-dimensional system such as "EPSG:4326", or remove geospatial_bounds_vertical_crs.',
  *check({ root, version }) {
    const name = "geospatial_bounds_vertical_crs";
    if (version !== "1.3" || !root.has(name) || !root.has("geospatial_bounds")) return;
    yield* lacking(root, ["geospatial_bounds_crs"], `which has to go with ${name}`);
    if (/\b4979\b/.test(root.text("geospatial_bounds_crs") ?? ""))
      yield wrongValue(root.attr(name), `${root.attr("geospatial_bounds_crs").quote} has a vertical axis of its own.`);
  },
});

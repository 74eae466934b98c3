import { didYouMean } from "../../../../util/nearest.ts";
import { quoted } from "../../../../util/words.ts";
import { wordsOf } from "../../attribute.ts";
import { unitsOf } from "../../cf/kinds.ts";
import { gridMappingsIn } from "../../cf/lists.ts";
import type { Cf } from "../../cf/model.ts";
import { gridOf } from "../../location/grids.ts";
import { about, lacking, unlessWordOf, wrongValue } from "../../rule.ts";
import { isText } from "../../types.ts";
import { measures } from "../../units/parse.ts";
import { NUMERIC_PARAMETERS, PROJECTIONS, TEXT_PARAMETERS } from "./projection-table.ts";
import { errorFrom, notFound, rule, section, unlessFound, unlessSpaced } from "./rule.ts";

const CRS_NAMES = ["reference_ellipsoid_name", "prime_meridian_name", "horizontal_datum_name", "geographic_crs_name"];

const mappingsOf = (cf: Cf) => cf.playing("grid_mapping").keys();

export const gridMapping = rule({
  id: "cf.grid-mapping",
  severity: "error",
  summary: "grid_mapping names one variable, or pairs mappings with coordinates of the data; all exist.",
  cites: section("5.6"),
  fix: 'Add the grid mapping variable, or correct the attribute: "crs", or "crs: x y".',
  *check(cf) {
    for (const variable of cf.having("grid_mapping").filter((each) => each.text("grid_mapping"))) {
      const mappings = gridMappingsIn(variable);
      if (!mappings)
        yield wrongValue(variable.attr("grid_mapping"), 'it must be one name, or groups of "mapping: coordinate ...".');
      if (mappings) yield* unlessSpaced(variable, "grid_mapping");
      yield* unlessFound(variable, "grid_mapping", mappings?.map(({ key }) => key) ?? []);
      for (const name of new Set(mappings?.flatMap(({ words }) => words))) {
        const coordinate = cf.coordinateNamed(variable, name);
        if (!coordinate) yield notFound(variable, "grid_mapping", name);
        else if (
          !cf.coordinatesOf(variable).has(coordinate) &&
          !cf.plays(coordinate, "node_coordinates", "tie_point")
        ) {
          yield wrongValue(variable.attr("grid_mapping"), `\`${name}\` is not one of its coordinates.`, {
            fix: "List the variable in the coordinates attribute too.",
          });
        }
      }
    }
  },
});

export const gridMappingName = rule({
  id: "cf.grid-mapping-name",
  severity: "error",
  summary: "A grid mapping has a grid_mapping_name of appendix F.",
  cites: section("5.6 and appendix F"),
  fix: "Set grid_mapping_name to one of the names in appendix F, such as latitude_longitude or transverse_mercator.",
  *check(cf) {
    for (const mapping of mappingsOf(cf)) {
      yield* lacking(mapping, ["grid_mapping_name"], "which a grid mapping needs");
      const name = mapping.text("grid_mapping_name");
      if (name && !PROJECTIONS.has(name))
        yield wrongValue(
          mapping.attr("grid_mapping_name"),
          `CF has no such mapping.${didYouMean(name, PROJECTIONS.keys())}`,
        );
    }
  },
});

export const gridMappingType = rule({
  id: "cf.grid-mapping-type",
  severity: "error",
  summary: "The attributes of a grid mapping are text or numbers as table F.1 says.",
  cites: section("appendix F"),
  fix: "Write the attribute again with the right type. In CDL, text has quotes and numbers have none.",
  *check(cf) {
    for (const mapping of mappingsOf(cf)) {
      for (const { name, type } of mapping.attributes.values()) {
        if (!mapping.has(name)) continue;
        if (TEXT_PARAMETERS.includes(name) && !isText(type))
          yield wrongValue(mapping.attr(name), `it must be text, not ${type}.`);
        if (Object.hasOwn(NUMERIC_PARAMETERS, name) && isText(type))
          yield wrongValue(mapping.attr(name), "it must be numeric, not text.");
      }
    }
  },
});

export const gridMappingParameters = rule({
  id: "cf.grid-mapping-parameters",
  severity: "warning",
  summary:
    "A grid mapping is a scalar with the parameters of its projection, each in range and none deprecated in the declared version.",
  cites: section("appendix F"),
  fix: "Give the parameters that appendix F lists for this projection.",
  *check(cf) {
    for (const mapping of mappingsOf(cf)) {
      const projection = mapping.text("grid_mapping_name") ?? "";
      if (mapping.axes.length > 0)
        yield about(mapping, `is a grid mapping, which holds no data, but is declared as ${mapping.declaration}.`, {
          fix: "Make it a scalar.",
        });
      for (const wanted of wordsOf(PROJECTIONS.get(projection))) {
        const names = wanted.split("|");
        // The polar stereographic origin had only its second name before CF 1.11.
        const [first = "", other] = cf.version < 11 && wanted.includes("straight") ? names.reverse() : names;
        if (!other || !mapping.has(other))
          yield* lacking(mapping, [first], `which ${projection} needs${other ? `, or else ${other}` : ""}`);
      }
      for (const [name, domain] of Object.entries(NUMERIC_PARAMETERS)) {
        if (domain && !mapping.numbers(name).every(domain.holds))
          yield wrongValue(mapping.attr(name), `it must be ${domain.text}.`);
      }
      yield* unlessWordOf(mapping.attr("sweep_angle_axis"), ["x", "y"], true);
      yield* unlessWordOf(mapping.attr("fixed_angle_axis"), ["x", "y"], true);
      if (
        projection === "polar_stereographic" &&
        mapping.numbers("latitude_of_projection_origin").some((value) => Math.abs(value) < 90)
      ) {
        yield wrongValue(
          mapping.attr("latitude_of_projection_origin"),
          "for polar_stereographic it must be 90 or -90.",
        );
      }
      if (cf.version >= 11 && mapping.has("straight_vertical_longitude_from_pole")) {
        yield wrongValue(
          mapping.attr("straight_vertical_longitude_from_pole"),
          "CF 1.11 deprecates that in favour of longitude_of_projection_origin.",
        );
      }
      if (
        cf.version >= 7 &&
        projection === "lambert_cylindrical_equal_area" &&
        mapping.has("scale_factor_at_projection_origin")
      ) {
        yield wrongValue(
          mapping.attr("scale_factor_at_projection_origin"),
          "for this projection that is deprecated in favour of standard_parallel.",
        );
      }
    }
  },
});

export const gridMappingAxes = rule({
  id: "cf.grid-mapping-axes",
  severity: "warning",
  summary: "The coordinates of a geostationary grid are scanning angles, and not lengths.",
  cites: section("appendix F"),
  fix: 'Divide metres by perspective_point_height and set units to "rad". From CF 1.9 the standard names are projection_x_angular_coordinate and projection_y_angular_coordinate.',
  *check(cf) {
    const grids = cf
      .having("grid_mapping")
      .flatMap((variable) => gridOf(variable, [...cf.coordinatesOf(variable)]) ?? []);
    const views = grids.filter(({ mapping }) => mapping.text("grid_mapping_name") === "geostationary");
    for (const axis of new Set(views.flatMap(({ x, y }) => [x, y])))
      if (measures(unitsOf(axis), "m"))
        yield wrongValue(axis.attr("units"), "the coordinates of a geostationary grid are scanning angles in radians.");
  },
});

export const gridMappingCrsNames = rule({
  id: "cf.grid-mapping-crs-names",
  severity: "error",
  ...errorFrom(
    7,
    "The names of the ellipsoid, prime meridian, horizontal datum and geographic CRS come all or none, and projected_crs_name needs the last.",
  ),
  cites: section("appendix F"),
  fix: "Add the missing names, or remove all of them.",
  *check(cf) {
    for (const mapping of mappingsOf(cf)) {
      const given = CRS_NAMES.find((name) => mapping.has(name));
      if (given) yield* lacking(mapping, CRS_NAMES, `which has to go with ${given}`);
      else if (mapping.has("projected_crs_name"))
        yield* lacking(mapping, ["geographic_crs_name"], "which has to go with projected_crs_name");
    }
  },
});

/** What is wrong, and at which character. */
function wktFault(text: string): [reason: string, index: number] | undefined {
  if (!/^[A-Za-z_]\w*\s*[[(]/.test(text))
    return ["it does not start with a keyword and a bracket, as GEOGCRS[ does", 0];
  const open: string[] = [];
  let isQuoted = false;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '"') isQuoted = !isQuoted;
    else if (!isQuoted && "[(".includes(character)) open.push(character === "[" ? "]" : ")");
    else if (!isQuoted && "])".includes(character)) {
      if (open.pop() !== character) return [`the bracket at character ${index + 1} has no partner`, index];
      // The WKT of ESRI lists a vertical system after the horizontal one.
      const rest = open.length === 0 ? text.slice(index + 1, index + 41) : "";
      if (rest !== "" && !/^\s*,/.test(rest)) return [`${quoted(rest.trim())} follows its end`, index];
    }
  }
  if (isQuoted) return ["a quotation mark is not closed", text.lastIndexOf('"')];
  return open.length > 0 ? ["it ends before all its brackets are closed", text.length] : undefined;
}

export const crsWkt = rule({
  id: "cf.crs-wkt",
  severity: "error",
  ...errorFrom(7, "crs_wkt is well-formed well-known text."),
  cites: section("5.6.1"),
  fix: "Write the whole text again, as `projinfo` or pyproj's CRS.to_wkt() gives it.",
  *check(cf) {
    for (const mapping of mappingsOf(cf)) {
      const text = mapping.text("crs_wkt");
      const fault = text && wktFault(text);
      if (fault) yield wrongValue(mapping.attr("crs_wkt"), `${fault[0]}.`, { part: fault[1] });
    }
  },
});

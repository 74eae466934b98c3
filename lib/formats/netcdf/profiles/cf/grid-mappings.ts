import { wrongValue } from "../../../../engine/place.ts";
import { didYouMean } from "../../../../util/nearest.ts";
import { quoted } from "../../../../util/words.ts";
import { wordsOf } from "../../attribute.ts";
import { gridMappingsIn } from "../../cf/lists.ts";
import type { Cf } from "../../cf/model.ts";
import { about, lacking, unlessWordOf } from "../../rule.ts";
import { isText } from "../../types.ts";
import { NUMERIC_PARAMETERS, PROJECTIONS, TEXT_PARAMETERS } from "./projection-table.ts";
import { errorFrom, notFound, rule, section, unlessFound } from "./rule.ts";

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
  summary: "A grid mapping is a scalar with the parameters of its projection, each in range and none deprecated.",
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
        const [first = "", other] = wanted.split("|");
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
      if (mapping.has("straight_vertical_longitude_from_pole")) {
        yield wrongValue(
          mapping.attr("straight_vertical_longitude_from_pole"),
          "CF 1.12 deprecates that in favour of longitude_of_projection_origin.",
        );
      }
      if (projection === "lambert_cylindrical_equal_area" && mapping.has("scale_factor_at_projection_origin")) {
        yield wrongValue(
          mapping.attr("scale_factor_at_projection_origin"),
          "for this projection that is deprecated in favour of standard_parallel.",
        );
      }
    }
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

function wktFault(text: string): string | undefined {
  if (!/^[A-Za-z_]\w*\s*[[(]/.test(text)) return "it does not start with a keyword and a bracket, as GEOGCRS[ does";
  const open: string[] = [];
  let isQuoted = false;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '"') isQuoted = !isQuoted;
    else if (!isQuoted && "[(".includes(character)) open.push(character === "[" ? "]" : ")");
    else if (!isQuoted && "])".includes(character)) {
      if (open.pop() !== character) return `the bracket at character ${index + 1} has no partner`;
      // The WKT of ESRI lists a vertical system after the horizontal one.
      const rest = open.length === 0 ? text.slice(index + 1, index + 41) : "";
      if (rest !== "" && !/^\s*,/.test(rest)) return `${quoted(rest.trim())} follows its end`;
    }
  }
  if (isQuoted) return "a quotation mark is not closed";
  return open.length > 0 ? "it ends before all its brackets are closed" : undefined;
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
      if (fault) yield wrongValue(mapping.attr("crs_wkt"), `${fault}.`);
    }
  },
});

import { listed, plural } from "../../../../util/words.ts";
import { FORMULAS } from "../../cf/formulas.ts";
import { EAST_UNITS, NORTH_UNITS, unitsOf } from "../../cf/kinds.ts";
import { pairsIn } from "../../cf/lists.ts";
import { asStored, encodingOf } from "../../data/encoding.ts";
import { element, within } from "../../data/order.ts";
import { ValueTally } from "../../data/tally.ts";
import { streaming } from "../../data/watcher.ts";
import { about, figure, lacking, named, unlessWordOf, wrongValue } from "../../rule.ts";
import type { NcType } from "../../types.ts";
import { isStatusFlag, type Oco, rule, section, VERTICALS } from "./model.ts";

const COORDINATE = { severity: "error", cites: section("2.3.3") } as const;
const METRES = ["m", "meter", "meters", "metre", "metres"];

interface Coordinate {
  readonly types: readonly NcType[];
  /** The values that each required attribute may have. An empty list asks only that it be there. */
  readonly attributes: Readonly<Record<string, readonly string[]>>;
  readonly longNames: readonly string[];
}

/** OCO NetCDF straight grid 1.4, section 2.3.3. */
const COORDINATES: Readonly<Record<string, Coordinate>> = {
  time: {
    types: ["double"],
    attributes: { standard_name: ["time"], units: [], axis: ["T"] },
    longNames: ["time in seconds (UT)", "julian day (UT)"],
  },
  latitude: {
    types: ["float", "double"],
    attributes: { standard_name: ["latitude"], units: NORTH_UNITS, axis: ["Y"] },
    longNames: ["latitude"],
  },
  longitude: {
    types: ["float", "double"],
    attributes: { standard_name: ["longitude"], units: EAST_UNITS, axis: ["X"] },
    longNames: ["longitude"],
  },
  depth: {
    types: ["float"],
    attributes: { standard_name: ["depth"], units: METRES, axis: ["Z"], positive: ["down"] },
    longNames: ["depth"],
  },
  height: {
    types: ["float"],
    attributes: { standard_name: ["height"], units: METRES, axis: ["Z"], positive: ["up"] },
    longNames: ["height"],
  },
  level: {
    types: ["float"],
    attributes: { standard_name: ["ocean_sigma_coordinate", "ocean_s_coordinate"], axis: ["Z"], positive: ["up"] },
    longNames: ["sigma level"],
  },
  layer: {
    types: ["int"],
    attributes: { standard_name: ["model_level_number"], axis: ["Z"], positive: ["down"] },
    longNames: ["layer"],
  },
};

const REQUIRED = ["time", "latitude", "longitude"];
const SHAPES = [
  "latitude longitude",
  "time latitude longitude",
  ...VERTICALS.map((name) => `time ${name} latitude longitude`),
];
const DATA_TYPES = ["double", "float", "int", "short", "byte"];

function* coordinatesIn(oco: Oco) {
  for (const [name, wanted] of Object.entries(COORDINATES)) {
    const variable = oco.coordinate(name);
    if (variable) yield { variable, isVertical: VERTICALS.includes(name), ...wanted };
  }
}

export const dimensionMissing = rule({
  id: "oco.dimension-missing",
  severity: "error",
  summary: "The dimensions time, latitude and longitude exist.",
  cites: section("2.3.1"),
  fix: "Rename the dimension and its coordinate variable, as `ncrename -d lon,longitude -v lon,longitude` does.",
  *check({ root }) {
    const own = root.dimensions.size > 0 ? `: its dimensions are ${named(root.dimensions.values())}` : "";
    for (const name of REQUIRED.filter((each) => !root.dimensions.has(each))) {
      yield {
        message: `A straight grid needs a dimension named \`${name}\`, and the file has none${own}.`,
        where: { dimension: name },
        missing: name,
      };
    }
  },
});

export const timeUnlimited = rule({
  id: "oco.time-unlimited",
  severity: "error",
  summary: "The dimension time is unlimited.",
  cites: section("2.3.1"),
  fix: "Make it the record dimension, as `ncks --mk_rec_dmn time` does.",
  *check({ root }) {
    const time = root.dimensions.get("time");
    if (time?.unlimited === false)
      yield {
        message: `The dimension \`time\` has the fixed length ${time.length}, but it must be unlimited.`,
        where: { dimension: "time" },
      };
  },
});

export const verticalOne = rule({
  id: "oco.vertical-one",
  severity: "error",
  summary: "There is at most one of the dimensions depth, height, level and layer.",
  cites: section("2.3.1"),
  fix: "Put each vertical axis in a file of its own.",
  *check({ verticals }) {
    if (verticals.length > 1)
      yield {
        message: `The file has the vertical dimensions ${named(verticals)}, but may have only one.`,
        where: { dimension: verticals[1] },
      };
  },
});

export const coordinateMissing = rule({
  id: "oco.coordinate-missing",
  ...COORDINATE,
  summary: "Each of OCO's dimensions that exists has its coordinate variable.",
  fix: "Add a one-dimensional variable with the name of the dimension.",
  *check({ root, coordinate }) {
    for (const name of Object.keys(COORDINATES).filter((each) => root.dimensions.has(each) && !coordinate(each))) {
      yield {
        message: `The dimension \`${name}\` has no coordinate variable ${name}(${name}).`,
        where: { dimension: name },
        missing: name,
      };
    }
  },
});

export const coordinateType = rule({
  id: "oco.coordinate-type",
  ...COORDINATE,
  summary: "time is double, and latitude and longitude are float or double.",
  fix: "Write the coordinate again in that type.",
  *check(oco) {
    for (const { variable, types, isVertical } of coordinatesIn(oco)) {
      if (!isVertical && !types.includes(variable.type))
        yield about(variable, `is of type ${variable.type}, but must be ${listed(types, "or")}.`);
    }
  },
});

export const coordinateAttribute = rule({
  id: "oco.coordinate-attribute",
  ...COORDINATE,
  summary: "Each coordinate has the standard_name, units, axis and positive that OCO gives it.",
  fix: "Set the attribute to the value that OCO gives for this coordinate.",
  *check(oco) {
    for (const { variable, attributes } of coordinatesIn(oco)) {
      for (const [name, [first, ...others]] of Object.entries(attributes)) {
        yield* lacking(variable, [name], first ? `which must be "${first}"` : "which OCO requires");
        if (first && variable.numbers(name).length > 0) yield wrongValue(variable.attr(name), `it must be "${first}".`);
        if (first) yield* unlessWordOf(variable.attr(name), [first, ...others], name === "axis" || name === "positive");
      }
    }
  },
});

export const coordinateDetail = rule({
  id: "oco.coordinate-detail",
  severity: "warning",
  summary:
    "Coordinates have OCO's long names, types and further attributes, and no other variable has a vertical coordinate's name.",
  cites: section("2.3.3"),
  fix: "Follow OCO's description of this coordinate.",
  *check(oco) {
    for (const { variable, types, longNames, isVertical } of coordinatesIn(oco)) {
      if (isVertical && !types.includes(variable.type))
        yield about(variable, `is of type ${variable.type}, but should be ${listed(types, "or")}.`);
      const further = isVertical ? [] : variable.name === "time" ? ["conventions"] : ["valid_min", "valid_max"];
      yield* lacking(variable, ["long_name", ...further], "which OCO lists for this coordinate");
      yield* unlessWordOf(variable.attr("long_name"), longNames);
    }
    for (const name of VERTICALS.filter((each) => !oco.root.dimensions.has(each))) {
      const variable = oco.root.variables.get(name);
      if (variable)
        yield about(variable, `has the name of a vertical coordinate, but there is no dimension \`${name}\`.`);
    }
  },
});

export const timeUnits = rule({
  id: "oco.time-units",
  ...COORDINATE,
  summary: "time is in seconds or days since a date in UTC.",
  fix: 'Convert the times to units such as "seconds since 1900-01-01T00:00:00Z".',
  *check({ coordinate }) {
    const time = coordinate("time");
    if (!time?.has("units")) return;
    const zone = unitsOf(time)?.since?.reference.zone;
    const text = time.text("units") ?? "";
    const isDateInUtc = zone === 0 || /since +\d+-\d+-\d+ +UTC$/.test(text);
    if (!/^(seconds|days) +since +\d+-\d+-\d/.test(text) || !isDateInUtc)
      yield wrongValue(time.attr("units"), 'it must be "seconds since" or "days since" a date and time in UTC.');
  },
});

export const timeWholeSeconds = rule({
  id: "oco.time-whole-seconds",
  severity: "warning",
  tier: "sample",
  summary: "A time in seconds has no fraction.",
  cites: section("2.3.3"),
  fix: "Round the times to whole seconds.",
  *watch({ coordinate }, report) {
    const time = coordinate("time");
    if (!time?.isNumeric || !time.text("units")?.startsWith("seconds")) return;
    const tally = new ValueTally(time);
    yield streaming(time, report, {
      ordered: true,
      block(values, offset) {
        values.forEach((value, index) => {
          if (Math.abs(value % 1) > 0)
            tally.add(() => `is in seconds, which should be whole, but ${element(time, offset + index)} = ${value}.`);
        });
      },
      end: () => tally,
    });
  },
});

export const latitudeRange = rule({
  id: "oco.latitude-range",
  severity: "error",
  tier: "sample",
  summary: "Latitudes lie within ±90 degrees.",
  cites: section("2.3.3"),
  fix: "Check that latitude and longitude are not swapped.",
  *watch({ coordinate }, report) {
    const latitude = coordinate("latitude");
    if (latitude?.isNumeric) yield within(latitude, report, [-90, 90], "a latitude lies within ±90");
  },
});

export const longitudeRange = rule({
  id: "oco.longitude-range",
  severity: "warning",
  tier: "sample",
  summary: "Longitudes lie within ±180 degrees.",
  cites: section("2.3.2 and 2.3.3"),
  fix: "Give longitudes west of Greenwich as negative numbers.",
  *watch({ coordinate }, report) {
    const longitude = coordinate("longitude");
    if (longitude?.isNumeric) yield within(longitude, report, [-180, 180], "OCO's longitudes lie within ±180");
  },
});

export const formulaTerms = rule({
  id: "oco.formula-terms",
  ...COORDINATE,
  summary: "level has formula_terms with every term of its formula, each naming a variable of the file.",
  fix: 'Give every term, as in "sigma: level eta: XE depth: H0", and add the variables that they name.',
  *check({ root, coordinate }) {
    const level = coordinate("level");
    if (!level) return;
    yield* lacking(level, ["formula_terms"], "which says how to turn levels into depths");
    if (!level.has("formula_terms")) return;
    const given = new Map(pairsIn(level, "formula_terms")?.map(([term, name]) => [term.toLowerCase(), name]));
    if (given.size === 0) yield wrongValue(level.attr("formula_terms"), 'it must be pairs of "term: variable".');
    const absent = FORMULAS.get(level.text("standard_name") ?? "")?.terms.filter((term) => !given.has(term)) ?? [];
    if (given.size > 0 && absent.length > 0)
      yield wrongValue(level.attr("formula_terms"), `${level.text("standard_name")} also needs ${listed(absent)}.`);
    for (const name of new Set(given.values()))
      if (!root.variables.has(name)) yield wrongValue(level.attr("formula_terms"), `there is no variable \`${name}\`.`);
  },
});

export const variableDimensions = rule({
  id: "oco.variable-dimensions",
  severity: "error",
  summary: "A data variable is (latitude, longitude), with time before them, or time and the vertical dimension.",
  cites: section("2.3.4"),
  fix: "Put the dimensions in that order, as `ncpdq -a` does.",
  *check({ root, data }) {
    if (!REQUIRED.every((name) => root.dimensions.has(name))) return;
    for (const variable of data.filter(
      ({ dimensions }) => !SHAPES.includes(dimensions.map(({ name }) => name).join(" ")),
    )) {
      yield about(
        variable,
        `is declared as ${variable.declaration}, but must be (latitude, longitude), (time, latitude, longitude) or (time, VERTICAL, latitude, longitude).`,
      );
    }
  },
});

export const variableType = rule({
  id: "oco.variable-type",
  severity: "error",
  summary: "A data variable is double, float, int, short or byte.",
  cites: section("2.3.4"),
  fix: "Write the variable again in one of those types.",
  *check({ data }) {
    for (const variable of data)
      if (!DATA_TYPES.includes(variable.type))
        yield about(variable, `is of type ${variable.type}, but must be ${listed(DATA_TYPES, "or")}.`);
  },
});

export const variableAttributes = rule({
  id: "oco.variable-attributes",
  severity: "error",
  summary: "A data variable has long_name, standard_name, units, _FillValue, valid_min and valid_max.",
  cites: section("2.3.4"),
  fix: "Add the attribute. An empty text will do where there is nothing to say.",
  *check({ data }) {
    for (const variable of data) {
      const units = isStatusFlag(variable) ? [] : ["units"];
      const wanted = ["long_name", "standard_name", ...units, "_FillValue", "valid_min", "valid_max"];
      yield* lacking(
        variable,
        wanted.filter((name) => !variable.attributes.has(name)),
        "which OCO requires of a data variable",
      );
    }
  },
});

export const validRangeData = rule({
  id: "oco.valid-range-data",
  severity: "warning",
  tier: "deep",
  summary: "Stored values other than the fill value lie within the valid range.",
  cites: section("2.3.4"),
  fix: "Widen the valid range, or write _FillValue in place of the bad values: readers treat them as missing.",
  *watch({ data }, report) {
    for (const variable of data.filter(({ isNumeric }) => isNumeric)) {
      const [low = Number.NaN, high = Number.NaN] = ["valid_min", "valid_max"].map(
        (name) => asStored(variable, name)[0],
      );
      const { fill, isPacked } = encodingOf(variable);
      if (Number.isNaN(low + high) || (isPacked && variable.get("valid_min")?.type !== variable.type)) continue;
      let count = 0;
      let example: number | bigint = 0;
      yield streaming(variable, report, {
        block(values, _, { exact }) {
          for (let index = 0; index < values.length; index++) {
            const value = values[index] as number;
            if ((value < low || value > high) && value !== fill && count++ === 0) example = exact?.[index] ?? value;
          }
        },
        *end() {
          const range = `${variable.attr("valid_min").quote} to ${variable.attr("valid_max").quote}`;
          if (count > 0)
            yield about(
              variable,
              `has ${plural(count, "stored value")}, such as ${figure(example, variable.type)}, outside ${range}.`,
              { count },
            );
        },
      });
    }
  },
});

import { at } from "../../../../engine/place.ts";
import { GREGORIAN, instantOf } from "../../../../util/calendars.ts";
import { quoted } from "../../../../util/words.ts";
import { dateForm } from "../../../shared/date-forms.ts";
import { wordsOf } from "../../attribute.ts";
import { leadingNumber, OUTERMOST_LIMITS } from "../../location/stated.ts";
import { lacking, unlessWordOf, wrongValue } from "../../rule.ts";
import { parseStamp } from "../../time/iso.ts";
import { ALTITUDES, limitIn, type Oco, rule, section } from "./model.ts";

const EXPECTED =
  wordsOf(`title netcdf_version product_name creation_date product_version software_version references history source comment
  area easting northing grid_projection southernmost_latitude northernmost_latitude latitude_resolution westernmost_longitude
  easternmost_longitude longitude_resolution start_date stop_date institution institution_references data_centre data_centre_references
  contact distribution_statement operational_status quality_index`);
const FIELD_TYPE = /^((\d+-)?(hourly|daily|weekly)|monthly|yearly|monthly climatology|permanent)$/;
const leadingDate = dateForm(/^\s*YYYY-MM-DD/);

const wordIn = ({ root }: Oco, name: string) => root.text(name) ?? String(leadingNumber(root, name));

export const formatVersion = rule({
  id: "oco.format-version",
  severity: "error",
  summary: "The file has format_version.",
  cites: section("2.3.2"),
  fix: 'Add the global attribute format_version = "1.4".',
  check: ({ root }) => lacking(root, ["format_version"], "which identifies the OCO format"),
});

export const formatVersionKnown = rule({
  id: "oco.format-version-known",
  severity: "info",
  summary: "format_version is 1.3 or 1.4.",
  cites: section("2.3.2"),
  fix: "Nothing, if the version is right.",
  *check(oco) {
    if (oco.states("format_version") && !["1.3", "1.4"].includes(wordIn(oco, "format_version"))) {
      yield wrongValue(oco.root.attr("format_version"), "the rules of version 1.4 were applied.");
    }
  },
});

export const attributeMissing = rule({
  id: "oco.attribute-missing",
  severity: "warning",
  summary: "The global attributes of a straight grid are there.",
  cites: section("2.3.2"),
  fix: 'Add the global attribute, with "n/a" if it does not apply.',
  check: ({ root }) => lacking(root, EXPECTED, "which OCO lists for a straight grid"),
});

export const altitudeAttributes = rule({
  id: "oco.altitude-attributes",
  severity: "error",
  summary: "A file with a vertical dimension has minimum_altitude, maximum_altitude and altitude_resolution.",
  cites: section("2.3.2"),
  fix: "Add the global attribute, in metres and negative below the surface.",
  *check({ root, verticals: [vertical] }) {
    if (vertical)
      yield* lacking(
        root,
        [...ALTITUDES, "altitude_resolution"],
        `which it needs because it has the dimension \`${vertical}\``,
      );
  },
});

export const extentValue = rule({
  id: "oco.extent-value",
  severity: "error",
  summary: "The four geographic limits are numbers within ±90 and ±180, and south is not above north.",
  cites: section("2.3.2"),
  fix: "Write decimal degrees, negative for south and west.",
  *check(oco) {
    const { root } = oco;
    for (const name of OUTERMOST_LIMITS.filter((each) => oco.states(each) && limitIn(oco, each) === undefined)) {
      yield wrongValue(
        root.attr(name),
        `it must start with a decimal number within ±${name.endsWith("latitude") ? 90 : 180}.`,
      );
    }
    const [south = Number.NaN, north = Number.NaN] = OUTERMOST_LIMITS.map((name) => limitIn(oco, name));
    if (south > north)
      yield wrongValue(
        root.attr("southernmost_latitude"),
        `that is north of ${root.attr("northernmost_latitude").quote}.`,
      );
  },
});

export const dateOrder = rule({
  id: "oco.date-order",
  severity: "error",
  summary: "start_date is not after stop_date.",
  cites: section("2.3.2"),
  fix: "Give the first time of the data as start_date, and the last as stop_date.",
  *check({ root }) {
    const [start, stop] = ["start_date", "stop_date"].map((name) => parseStamp(root.text(name)));
    if (start && stop && instantOf(GREGORIAN, start) > instantOf(GREGORIAN, stop))
      yield wrongValue(root.attr("start_date"), `that is after ${root.attr("stop_date").quote}.`);
  },
});

export const qualityIndex = rule({
  id: "oco.quality-index",
  severity: "error",
  summary: "quality_index is 0, 1, 2 or 3.",
  cites: section("2.3.2"),
  fix: 'Write the code alone, as in "1".',
  *check(oco) {
    if (oco.states("quality_index") && !/^[0-3]$/.test(wordIn(oco, "quality_index"))) {
      yield wrongValue(
        oco.root.attr("quality_index"),
        "it must be 0 (unknown), 1 (excellent), 2 (probably good) or 3 (suspect).",
      );
    }
  },
});

export const attributeValue = rule({
  id: "oco.attribute-value",
  severity: "warning",
  summary:
    "easting, northing, forecast_type and field_type have OCO's words, and the altitude limits are numbers in order.",
  cites: section("2.3.2"),
  fix: 'Use one of the listed values, or "n/a".',
  *check({ root, states }) {
    const words = {
      easting: ["longitude"],
      northing: ["latitude"],
      forecast_type: ["hindcast", "nowcast", "forecast"],
    };
    for (const [name, allowed] of Object.entries(words))
      if (states(name)) yield* unlessWordOf(root.attr(name), allowed);
    if (states("field_type") && !FIELD_TYPE.test(root.text("field_type") ?? "")) {
      yield wrongValue(
        root.attr("field_type"),
        'it should be hourly, daily or weekly, with or without "N-" in front; monthly, yearly, monthly climatology or permanent.',
      );
    }
    for (const name of ALTITUDES)
      if (states(name) && leadingNumber(root, name) === undefined)
        yield wrongValue(root.attr(name), "it should start with a number.");
    const [low = Number.NaN, high = Number.NaN] = ALTITUDES.map((name) => leadingNumber(root, name));
    if (low > high)
      yield wrongValue(root.attr("minimum_altitude"), `that is above ${root.attr("maximum_altitude").quote}.`);
  },
});

export const historyLines = rule({
  id: "oco.history-lines",
  severity: "info",
  summary: "Each line of history starts with an ISO time stamp.",
  cites: section("2.3.2"),
  fix: 'Start each line as in "2006-03-01T12:00:00Z: ".',
  *check({ root, states }) {
    const lines = states("history") ? (root.text("history") ?? "").split("\n") : [];
    const odd = lines.find((line) => line.trim() !== "" && !leadingDate(line));
    if (odd)
      yield at(
        root.attr("history"),
        `The line ${quoted(odd.trim())} of history does not start with an ISO time stamp.`,
      );
  },
});

export const productName = rule({
  id: "oco.product-name",
  severity: "info",
  tier: "name",
  summary: "A product_name that is a file name is the name of this file.",
  cites: section("2.3.2"),
  fix: "Update product_name when the file is renamed.",
  *check({ root, file }) {
    const name = root.text("product_name");
    if (name?.endsWith(".nc") && name !== file.name)
      yield wrongValue(root.attr("product_name"), `the file is named ${quoted(file.name)}.`);
  },
});

import { grouped } from "../../../../util/words.ts";
import { gridMappingsIn } from "../../cf/lists.ts";
import { findVariable } from "../../cf/lookup.ts";
import type { Cf } from "../../cf/model.ts";
import { within } from "../../data/order.ts";
import { holding } from "../../data/watcher.ts";
import type { Variable } from "../../data-model.ts";
import { about, lacking, unlessWordOf, wrongValue } from "../../rule.ts";
import { isInteger } from "../../types.ts";
import { rule, section } from "./rule.ts";

const ONE_LEVEL = ["nested", "ring"];
const SCHEMES = [...ONE_LEVEL, "nuniq", "zuniq"];
const FINEST = 29;

const isHealpix = (mapping: Variable | undefined) => mapping?.text("grid_mapping_name") === "healpix";
const isIndex = (variable: Variable) => variable.text("standard_name") === "healpix_index";

/** Each variable on a HEALPix grid, with its mapping and its indices. */
function* usersOf(cf: Cf) {
  for (const user of cf.having("grid_mapping").filter((each) => !cf.isCoordinate(each))) {
    const mapping = gridMappingsIn(user)
      ?.map(({ key }) => findVariable(user, key))
      .find(isHealpix);
    if (mapping) yield { user, mapping, indices: [...cf.coordinatesOf(user)].filter(isIndex) };
  }
}

function levelOf(mapping: Variable): number | undefined {
  const { type = "opaque", numbers: [level = -1, another] = [] } = mapping.get("refinement_level") ?? {};
  return isInteger(type) && another === undefined && level >= 0 && level <= FINEST ? level : undefined;
}

export const healpix = rule({
  id: "cf.healpix",
  severity: "error",
  summary: `A HEALPix mapping has an indexing_scheme, and for nested and ring alone a refinement_level from 0 to ${FINEST}. Its data have an integer coordinate with the standard name healpix_index.`,
  cites: section("appendix F"),
  fix: 'Give indexing_scheme, as in "nested", and the level as one integer: the grid has 12 × 4^level cells. Number the cells in an integer coordinate.',
  *check(cf) {
    for (const mapping of [...cf.playing("grid_mapping").keys()].filter(isHealpix)) {
      const scheme = mapping.text("indexing_scheme") ?? "";
      yield* lacking(mapping, ["indexing_scheme"], "which a HEALPix grid needs");
      yield* unlessWordOf(mapping.attr("indexing_scheme"), SCHEMES);
      if (ONE_LEVEL.includes(scheme)) yield* lacking(mapping, ["refinement_level"], `which the scheme ${scheme} needs`);
      if (mapping.has("refinement_level") && SCHEMES.includes(scheme) && !ONE_LEVEL.includes(scheme))
        yield wrongValue(
          mapping.attr("refinement_level"),
          `under the scheme ${scheme} each index holds its own level.`,
          {
            fix: "Remove refinement_level.",
          },
        );
      else if (mapping.numbers("refinement_level").length > 0 && levelOf(mapping) === undefined)
        yield wrongValue(mapping.attr("refinement_level"), `it must be one integer from 0 to ${FINEST}.`);
    }
    for (const { user, indices } of usersOf(cf))
      if (indices.length === 0)
        yield about(user, "is on a HEALPix grid, but has no coordinate with the standard name healpix_index.");
    for (const variable of cf.having("standard_name").filter(isIndex))
      if (!isInteger(variable.type))
        yield about(variable, `holds HEALPix indices, so it must be of an integer type, not ${variable.type}.`);
  },
});

/** The least and the greatest index of a mapping's scheme. */
function rangeOf(mapping: Variable | undefined): [low: bigint, high: bigint, scope: string] | undefined {
  const [scheme = "", level] = [mapping?.text("indexing_scheme"), mapping && levelOf(mapping)];
  const cellsAt = (each: number) => 12n * 4n ** BigInt(each);
  if (scheme === "nuniq") return [4n, 4n ** BigInt(FINEST + 2) - 1n, "the scheme nuniq"];
  if (scheme === "zuniq") return [1n, 2n * cellsAt(FINEST) - 1n, "the scheme zuniq"];
  return ONE_LEVEL.includes(scheme) && level !== undefined
    ? [0n, cellsAt(level) - 1n, `refinement level ${level}`]
    : undefined;
}

export const healpixIndices = rule({
  id: "cf.healpix-indices",
  severity: "error",
  tier: "sample",
  summary: "HEALPix indices are not negative, and are those of cells that the scheme and the level have.",
  cites: section("appendix F"),
  fix: "Count the cells from 0, and check refinement_level and indexing_scheme.",
  *watch(cf, report) {
    const mappings = new Map(
      [...usersOf(cf)].flatMap(({ mapping, indices }) => indices.map((each) => [each, mapping])),
    );
    for (const variable of cf.having("standard_name").filter((each) => isIndex(each) && isInteger(each.type))) {
      const [low, high, scope] = rangeOf(mappings.get(variable)) ?? [];
      yield low === undefined || high === undefined
        ? within(variable, report, [0, Number.POSITIVE_INFINITY], "a HEALPix index cannot be negative")
        : within(variable, report, [low, high], `${scope} has indices from ${low} to ${grouped(high)}`);
    }
  },
});

export const healpixCoordinate = rule({
  id: "cf.healpix-coordinate",
  severity: "info",
  tier: "deep",
  summary: "HEALPix indices that all differ are a coordinate variable, and not an auxiliary coordinate.",
  cites: section("appendix F"),
  fix: "Sort the cells by their index, and name the variable as its dimension: readers can then search it quickly.",
  *watch(cf, report) {
    for (const variable of cf.coordinates) {
      const { isCoordinateVariable, dimensions, size, type } = variable;
      if (!isIndex(variable) || isCoordinateVariable || dimensions.length !== 1 || size < 2 || !isInteger(type))
        continue;
      yield holding("rows", [variable], report, function* ({ values, isComplete }) {
        if (isComplete && values.toSorted().every((value, index, all) => value !== all[index - 1]))
          yield about(variable, "holds HEALPix indices that all differ, but is no coordinate variable.");
      });
    }
  },
});

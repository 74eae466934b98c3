import type { Description } from "../../engine/format.ts";
import { plainValue } from "./attribute.ts";
import { GEOSPATIAL_LIMITS, measuredBox, measuredTime, statedBox, statedTime, TIME_COVERAGE } from "./coverage.ts";
import { filterName } from "./hdf5/filters.ts";
import type { NetcdfFile, Owner, Variable } from "./model.ts";

export function describe(file: NetcdfFile): Description | undefined {
  const { container, root, groups, variables } = file;
  if (!container) return undefined;
  return {
    summary: {
      title: root.text("title"),
      mission: nameIn(file, "platform") ?? root.text("project"),
      instrument: nameIn(file, "instrument") ?? root.text("sensor"),
      time: measuredTime(file) ?? statedTime(file, TIME_COVERAGE),
      extent: measuredBox(file) ?? statedBox(file, GEOSPATIAL_LIMITS),
    },
    container,
    dimensions: groups.flatMap((group) =>
      Array.from(group.dimensions.values(), ({ name, length, unlimited }) => ({
        name,
        path: group.pathOf(name),
        length,
        unlimited,
      })),
    ),
    groups: groups.slice(1).map((group) => ({ name: group.name, path: group.path, attributes: attributesOf(group) })),
    attributes: attributesOf(root),
    variables: variables.map(describeVariable),
  };
}

/** NCEI's templates put the name of a variable here, whose long name is the one that is meant. */
function nameIn({ root }: NetcdfFile, attribute: string): string | undefined {
  const text = root.text(attribute);
  return root.variables.get(text ?? "")?.text("long_name") ?? text;
}

function attributesOf({ attributes }: Owner): Map<string, unknown> {
  return new Map(Array.from(attributes, ([name, attribute]) => [name, plainValue(attribute)]));
}

function describeVariable(variable: Variable): Record<string, unknown> {
  const { name, group, type, dimensions, shape, chunks, filters } = variable;
  return {
    name,
    path: group.pathOf(name),
    type,
    dimensions: dimensions.map((dimension) => dimension.name),
    shape,
    attributes: attributesOf(variable),
    ...(filters && {
      chunks: chunks ?? null,
      filters: filters.map((filter) => ({ id: filter.id, name: filterName(filter), parameters: filter.parameters })),
    }),
  };
}

/** For a profile's part of the sidecar: those of some global attributes that say anything. */
export function valuesOf({ root }: NetcdfFile, names: string): Record<string, unknown> {
  return Object.fromEntries(
    names.split(" ").flatMap((name) => {
      const attribute = root.get(name);
      return attribute && root.lower(name) !== "n/a" ? [[name, root.text(name) ?? plainValue(attribute)]] : [];
    }),
  );
}

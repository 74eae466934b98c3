import type { Description } from "../../engine/format.ts";
import type { View } from "../../engine/view.ts";
import { plainValue } from "./attribute.ts";
import type { Variable } from "./data-model.ts";
import { filterName } from "./hdf5/filters.ts";
import { summaryExtentOf } from "./location/extent.ts";
import type { NetcdfFile } from "./model.ts";
import { attributesOf } from "./view.ts";

export function describe(file: NetcdfFile, { parts }: View): Description {
  const { container, root, groups, variables } = file;
  return {
    summary: {
      title: root.text("title"),
      mission: nameIn(file, "platform") ?? root.text("project"),
      instrument: nameIn(file, "instrument") ?? root.text("sensor"),
      extent: summaryExtentOf(file),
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
    groups: parts
      .slice(1)
      .map(({ name: path, attributes }, index) => ({ name: groups[index + 1]?.name, path, attributes })),
    variables: variables.map(describeVariable),
  };
}

/** NCEI's templates put the name of a variable here, whose long name is the one that is meant. */
function nameIn({ root }: NetcdfFile, attribute: string): string | undefined {
  const text = root.text(attribute);
  return root.variables.get(text ?? "")?.text("long_name") ?? text;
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

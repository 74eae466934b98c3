// How a name in an attribute is found: CF Conventions 1.13, section 2.7.1.
import type { Dimension, Group, Variable } from "../data-model.ts";

function find<T>(from: Group, name: string, membersOf: (group: Group) => ReadonlyMap<string, T>): T | undefined {
  if (!name.includes("/")) {
    for (let group: Group | undefined = from; group; group = group.parent) {
      const found = membersOf(group).get(name);
      if (found) return found;
    }
    return undefined;
  }
  let group: Group | undefined = from;
  while (name.startsWith("/") && group.parent) group = group.parent;
  const steps = name.split("/").filter((step) => step !== "" && step !== ".");
  const last = steps.pop() ?? "";
  for (const step of steps) group = step === ".." ? group?.parent : group?.groups.get(step);
  return group && membersOf(group).get(last);
}

/** By its path, or in the same group and then upward. */
export function findVariable({ group }: Variable, name: string | undefined): Variable | undefined {
  return name === undefined ? undefined : find(group, name, ({ variables }) => variables);
}

export function findDimension({ group }: Variable, name: string | undefined): Dimension | undefined {
  return name === undefined ? undefined : find(group, name, ({ dimensions }) => dimensions);
}

/** The variable that an attribute names. */
export function namedBy(variable: Variable, attribute: string): Variable | undefined {
  return findVariable(variable, variable.text(attribute));
}

/** Those that exist of the variables that an attribute lists. */
export function listedBy(variable: Variable, attribute: string): Variable[] {
  return variable.words(attribute).flatMap((name) => findVariable(variable, name) ?? []);
}

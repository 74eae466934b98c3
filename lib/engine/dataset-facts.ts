// The part of the metadata by which the files of a data set are compared.
import type { ProfileDescription } from "./profile.ts";
import type { Variable, View } from "./view.ts";

const MOST = { parts: 500, variables: 2000 };

export function datasetFactsOf(view: View, additions: ReadonlyMap<string, ProfileDescription>): object {
  const { first, last, step, hasCells } = view.time ?? {};
  const facts = new Map(
    [...additions].flatMap(([id, { forSets }]) => (forSets === undefined ? [] : [[id, forSets] as const])),
  );
  return {
    ...unitsIn(view),
    grid: view.grid,
    time: (first ?? last ?? step ?? hasCells) === undefined ? undefined : { first, last, step, hasCells },
    version: [...additions.values()].findLast(({ version }) => version)?.version,
    facts: facts.size > 0 ? facts : undefined,
  };
}

function unitsIn({ parts, time, ignoresCase }: View): object {
  if (parts.length > MOST.parts) return {};
  const [variables, canonical] = [new Map<string, string | null>(), new Map<string, string>()];
  const isTime = (variable: Variable) =>
    variable === time?.variable || variable.type === "time" || / since /i.test(variable.units ?? "");
  for (const [index, part] of parts.entries()) {
    const prefix = index === 0 ? "" : `${part.name ?? `HDU ${index}`}/`;
    for (const variable of part.variables) {
      const [name, units] = [prefix + variable.name, isTime(variable) ? "time" : variable.units?.trim()];
      if (variables.set(ignoresCase && index > 0 ? name.toUpperCase() : name, units || null).size > MOST.variables)
        return {};
      if (units && !isTime(variable) && variable.canonicalUnits) canonical.set(units, variable.canonicalUnits);
    }
  }
  return { variables, canonicalUnits: canonical.size > 0 ? canonical : undefined };
}

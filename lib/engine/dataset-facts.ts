// The part of the metadata by which the files of a data set are compared.
import type { ProfileDescription } from "./profile.ts";
import type { Variable, View } from "./view.ts";

const MOST = { parts: 500, variables: 2000 };
const REFERENCE = /[ _](since[ _]|(from|after|on)[ _](?=\D{0,40}\d)).*/i;

export function datasetFactsOf(view: View, additions: ReadonlyMap<string, ProfileDescription>): object {
  const { step, hasCells, allowsGaps, goesBySpan } = view.time ?? {};
  const { first, last } = (goesBySpan ? undefined : view.time) ?? {};
  const time = { first, last, step, hasCells, allowsGaps };
  const facts = new Map(
    [...additions].flatMap(([id, { forSets }]) => (forSets === undefined ? [] : [[id, forSets] as const])),
  );
  return {
    ...unitsIn(view),
    grid: view.grid,
    time: Object.values(time).some(Boolean) ? time : undefined,
    version: [...additions.values()].findLast(({ version }) => version)?.version,
    series: [...additions.values()].findLast(({ series }) => series !== undefined)?.series,
    facts: facts.size > 0 ? facts : undefined,
  };
}

function unitsIn({ parts, time, ignoresCase }: View): object {
  if (parts.length > MOST.parts) return {};
  const [variables, canonical] = [new Map<string, string | null>(), new Map<string, string>()];
  const isTime = (variable: Variable) => variable.type === "time" || REFERENCE.test(variable.units ?? "");
  for (const [index, part] of parts.entries()) {
    // A part may be named for its date or its observation.
    const prefix = index === 0 ? "" : `${part.name?.replace(/\d{4,}/g, "*") ?? `HDU ${index}`}/`;
    for (const variable of part.variables) {
      // Where a name is a line of prose, that of a time may say from when it counts.
      const counts = variable === time?.variable || / since /i.test(variable.name);
      const name = prefix + (counts ? variable.name.replace(REFERENCE, "") : variable.name);
      const units = variable.inheritsUnits ? undefined : counts || isTime(variable) ? "time" : variable.units?.trim();
      if (variables.set(ignoresCase && index > 0 ? name.toUpperCase() : name, units || null).size > MOST.variables)
        return {};
      if (units && units !== "time" && variable.canonicalUnits) canonical.set(units, variable.canonicalUnits);
    }
  }
  return { variables, canonicalUnits: canonical.size > 0 ? canonical : undefined };
}

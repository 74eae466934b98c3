import { judge } from "./judge.ts";

/** Settings with a rule of the policy's that asks for the values of every variable. `seen` fills as the check runs. */
export function watching({ isOrdered = true } = {}) {
  const seen = { view: undefined, variables: new Map() };
  const info = { severity: "error", summary: "A test.", cites: "A test", fix: "Nothing." };
  function* watch({ view }) {
    for (const variable of view?.parts.flatMap((part) => part.variables) ?? []) {
      if (!variable.watch) continue;
      const got = { values: [], places: [], skips: [], hasEnded: false };
      seen.variables.set(variable.name, got);
      yield* variable.watch({
        isOrdered,
        values(values, whereOf) {
          for (let index = 0; index < values.length && got.values.length < 1000; index++) {
            got.values.push(values[index]);
            got.places.push(whereOf(index));
          }
        },
        skipped: (skip) => got.skips.push(skip.skipped),
        end: () => Object.assign(got, { hasEnded: true }),
      });
    }
  }
  const check = ({ view }) => Object.assign(seen, { view }) && [];
  const rules = [
    { ...info, id: "policy.values", tier: "deep", watch },
    { ...info, id: "policy.view", tier: "header", check },
  ];
  return { seen, settings: { policyProfile: { id: "policy", rules } } };
}

/** A file's `view`, and by name what each of its `variables` gave: `values`, their `places`, and `skips`. */
export async function viewed(file, options) {
  const { seen, settings } = watching();
  const { verdict } = await judge(file, { ...options, ...settings });
  return { verdict, view: seen.view, variables: Object.fromEntries(seen.variables) };
}

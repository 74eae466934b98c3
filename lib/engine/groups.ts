// How a profile puts its rules together.
import type { Conditions, Rule } from "./rule.ts";

/** The rules that topic modules export: topic by topic, and by id within each. */
export function rulesOf<R extends { readonly id: string }>(...topics: readonly Readonly<Record<string, R>>[]): R[] {
  return topics.flatMap((topic) => byId(Object.values(topic)));
}

/** For a topic that is put together from several lists. */
export function byId<R extends { readonly id: string }>(...lists: readonly (readonly R[])[]): R[] {
  return lists.flat().sort((one, other) => (one.id < other.id ? -1 : 1));
}

/** The same rules under further conditions. Those of a group and those of a rule must all hold, the group's first. */
export function group<M, W>({ applies, prefilter }: Conditions<M>, rules: readonly Rule<M, W>[]): Rule<M, W>[] {
  return rules.map((rule) => ({
    ...rule,
    applies: both(applies, rule.applies),
    prefilter: both(prefilter, rule.prefilter),
  }));
}

/**
 * Rules over something that is worked out from the model, such as a convention's reading of it, as rules over the model.
 * They do not apply where `select` gives nothing. It is called often, so let it remember its answer with `once`.
 */
export function over<M, S, W>(select: (model: M) => S | undefined, rules: readonly Rule<S, W>[]): Rule<M, W>[] {
  const exists = (model: M) => select(model) !== undefined;
  const lifted = <R>(own: ((selected: S) => R) | undefined) => own && ((model: M) => own(select(model) as S));
  return rules.map(({ applies, prefilter, severityFor, check, watch, ...info }) => ({
    ...info,
    applies: both(exists, lifted(applies)),
    prefilter: lifted(prefilter),
    severityFor: lifted(severityFor),
    check: lifted(check),
    watch: watch && ((model, report) => watch(select(model) as S, report)),
  }));
}

function both<M>(one?: (model: M) => boolean, other?: (model: M) => boolean): ((model: M) => boolean) | undefined {
  return one && other ? (model) => one(model) && other(model) : (one ?? other);
}

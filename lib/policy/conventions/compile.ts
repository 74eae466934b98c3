// Makes a profile of a convention.
import { type Report, type Rule, skip } from "../../engine/rule.ts";
import type { AnyFile, Convention } from "../../engine/settings.ts";
import { once } from "../../util/once.ts";
import { MatchBudget } from "../matching/pattern.ts";
import { type Judge, type Judgement, judgeOf, noJudgement, type Scope } from "./condition.ts";
import { DeadEnd } from "./placeholders.ts";
import { constantOf, LOADED_TABLES, Tables } from "./references.ts";
import type { ConventionDocument, RuleEntry } from "./schema.ts";
import { fixOf, summaryOf } from "./summaries.ts";
import { rangeOf } from "./value-tests.ts";
import { watchRange } from "./variable-tests.ts";

/** A convention that has been checked, with all that it refers to. It is plain data, so that JSON carries it. */
export interface LoadedConvention {
  readonly document: ConventionDocument;
  /** As JSON, by `tableKey`. */
  readonly tables: readonly (readonly [key: string, json: string])[];
  /** Of the document and the tables. */
  readonly digest: string;
}

export const NO_HEADER = skip("No header could be read.");

export function readsData({ attribute, keyword, min, max }: RuleEntry): boolean {
  return (attribute ?? keyword) === undefined && (min ?? max) !== undefined;
}

export function compileConvention({ document, tables: texts, digest }: LoadedConvention): Convention {
  const { id, title, format, require = [], fields = {} } = document;
  const tables = LOADED_TABLES.get(texts) ?? new Tables(new Map(texts));
  const patterns = Object.entries(fields).map(([name, pattern]) => [name, constantOf(pattern, tables)] as const);
  const scope = { tables, fields: new Map(patterns), by: `the convention ${id}` };
  const entries = Object.entries(document.rules).map(([name, entry]) => ({
    id: `${id}.${name}`,
    entry,
    judge: conditional(entry, scope),
  }));
  const reportsOf = once((file: AnyFile) => settled(file, entries));

  const rules = entries.map(({ id, entry, judge }): Rule<AnyFile, object> => {
    const range = readsData(entry) ? rangeOf(entry, tables) : undefined;
    // The curator's own advice wins over that of a fault.
    const advised = (report: Report) => (entry.fix && "message" in report ? { ...report, fix: undefined } : report);
    return {
      id,
      severity: entry.severity ?? "error",
      tier: range ? "deep" : (entry.name ?? entry.path) ? "name" : "header",
      summary: entry.summary ?? summaryOf(entry, entry.when),
      cites: entry.cites ?? document.cites ?? title,
      fix: entry.fix ?? fixOf(entry),
      check: (file) => (file.view ? (reportsOf(file).get(id) ?? []).map(advised) : [NO_HEADER]),
      ...(range && {
        *watch({ view, ...file }, report) {
          const variables = view ? judge({ ...file, view }, new MatchBudget()).variables : [];
          const limits = view && variables.length > 0 && range(view.parts[0]);
          if (!limits || "skipped" in limits) return;
          for (const variable of variables)
            yield* watchRange(variable, limits, scope.by, (each) => report(advised(each)));
        },
      }),
    };
  });
  return {
    id,
    title,
    about: "",
    rules,
    requires: require,
    formats: format === undefined ? undefined : [format].flat(),
    digest,
  };
}

/** A rule's own judge, behind its `when`. It looks up the limits of data too, so that a dead end there is told at any depth. */
function conditional(entry: RuleEntry, scope: Scope): Judge {
  const { when } = entry;
  const [own, guard] = [judgeOf(entry, scope), when && judgeOf(when, scope)];
  const range = readsData(entry) ? rangeOf(entry, scope.tables) : undefined;
  return (file, budget) => {
    const met = guard?.(file, budget);
    if (met) {
      const isBroken = met.reports.some((report) => "message" in report);
      const mayBeEmpty = when?.absent || when?.required === false;
      if (isBroken || (met.deadEnds.length === 0 && !met.hasSubject && !mayBeEmpty)) return noJudgement();
      if (met.deadEnds.length > 0 || met.reports.length > 0) return { ...met, variables: [] };
    }
    const judgement = own(file, budget);
    try {
      const limits = judgement.variables.length > 0 ? range?.(file.view.parts[0]) : undefined;
      if (limits && "skipped" in limits) judgement.reports.push(limits);
      return judgement;
    } catch (error) {
      if (!(error instanceof DeadEnd)) throw error;
      return { ...judgement, deadEnds: [...judgement.deadEnds, error], variables: [] };
    }
  };
}

/** The reports of every rule. A dead end breaks the first rule that meets it, unless another has reported its attribute. */
function settled(file: AnyFile, entries: readonly { id: string; judge: Judge }[]): Map<string, Report[]> {
  const { view } = file;
  const judgements = new Map<string, Judgement>();
  const viewed = view && { ...file, view };
  for (const { id, judge } of entries)
    if (viewed && file.isOn(id)) judgements.set(id, judge(viewed, new MatchBudget()));
  const reporters = new Map<string, string>();
  for (const [id, { faulted }] of judgements)
    for (const name of faulted) if (!reporters.has(name)) reporters.set(name, id);

  const all = new Map<string, Report[]>();
  for (const [id, { reports, deadEnds }] of judgements) {
    const own = deadEnds.map(({ attribute, fault }) => {
      const reporter = reporters.get(attribute) ?? id;
      reporters.set(attribute, reporter);
      return reporter === id ? fault : skip(`This depends on ${attribute}, which ${reporter} reports.`);
    });
    all.set(id, [...reports, ...own]);
  }
  return all;
}

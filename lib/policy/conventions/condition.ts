// A subject with its tests, ready to judge a file. The rules of conventions and of the policy are made of these.
import type { Fault, Report, Skip } from "../../engine/rule.ts";
import type { AnyFile } from "../../engine/settings.ts";
import type { Variable, View } from "../../engine/view.ts";
import type { MatchBudget } from "../matching/pattern.ts";
import { nameTestOf } from "./name-test.ts";
import { DeadEnd } from "./placeholders.ts";
import { constantOf, Tables } from "./references.ts";
import type { Condition } from "./schema.ts";
import { searchOf } from "./subjects.ts";
import { valueTestsOf } from "./value-tests.ts";
import { variableTestsOf } from "./variable-tests.ts";

/** What all the conditions of a convention share. */
export interface Scope {
  readonly tables: Tables;
  readonly fields: ReadonlyMap<string, string>;
  /** Who asks, for a message: "the convention cmip6". */
  readonly by: string;
}

/** For conditions that are not a convention's, and so have neither tables nor fields. */
export function plainScope(by: string): Scope {
  return { tables: new Tables(new Map()), fields: new Map(), by };
}

export interface Judgement {
  readonly reports: (Fault | Skip)[];
  readonly deadEnds: DeadEnd[];
  /** The global attributes that the reports find missing or wrong. */
  readonly faulted: Set<string>;
  /** Whether any subject was there. */
  hasSubject: boolean;
  /** Those that are the subject themselves. */
  readonly variables: Variable[];
}

export type Judge = (file: AnyFile & { readonly view: View }, budget: MatchBudget) => Judgement;

export function noJudgement(): Judgement {
  return { reports: [], deadEnds: [], faulted: new Set(), hasSubject: false, variables: [] };
}

export function judgeOf(condition: Condition, scope: Scope): Judge {
  const gather =
    condition.name === undefined && condition.path === undefined
      ? ofHeader(condition, scope)
      : ofName(condition, scope);
  return (file, budget) => {
    const judgement = noJudgement();
    try {
      gather(file, budget, judgement);
    } catch (error) {
      if (!(error instanceof DeadEnd)) throw error;
      judgement.deadEnds.push(error);
    }
    return judgement;
  };
}

type Gather = (file: Parameters<Judge>[0], budget: MatchBudget, judgement: Judgement) => void;

function ofName({ name, path }: Condition, { tables, fields, by }: Scope): Gather {
  const test = nameTestOf(constantOf(name ?? path ?? "", tables), fields, name ? "name" : "path", by);
  return (file, budget, judgement) => {
    judgement.hasSubject = true;
    judgement.reports.push(...test(name ? file.name : file.key, file.view, budget));
  };
}

function ofHeader(condition: Condition, { tables, by }: Scope): Gather {
  const search = searchOf(condition, tables, by);
  const isAttribute = (condition.attribute ?? condition.keyword) !== undefined;
  const isGlobal = isAttribute && (condition.variable ?? condition.column) === undefined;
  const ofValue = isAttribute ? valueTestsOf(condition, tables, by) : undefined;
  const ofVariable = isAttribute ? undefined : variableTestsOf(condition, tables, by);
  return ({ view }, budget, judgement) => {
    const [root] = view.parts;
    const note = (report: Report, attribute: string | undefined) => {
      judgement.reports.push(report);
      if (attribute !== undefined && "message" in report) judgement.faulted.add(attribute);
    };
    const { found, faults } = search(view);
    judgement.hasSubject = found.length > 0;
    for (const fault of faults) {
      if (fault instanceof DeadEnd) judgement.deadEnds.push(fault);
      else note(fault, isGlobal && fault.where?.hdu === root.where.hdu ? fault.missing : undefined);
    }
    for (const { owner, variable, attribute } of found) {
      if (variable) judgement.variables.push(variable);
      if (variable) for (const report of ofVariable?.(variable, view) ?? []) note(report, undefined);
      if (attribute === undefined) continue;
      for (const report of ofValue?.(owner, attribute, { root, budget }) ?? [])
        note(report, owner === root ? attribute : undefined);
    }
  };
}

// CF Conventions 1.13, sections 7.3 and 7.4.

import { once } from "../../../util/once.ts";
import { quoted } from "../../../util/words.ts";
import type { Variable } from "../data-model.ts";

export interface CellMethod {
  readonly names: readonly string[];
  /** In lower case. */
  readonly method: string;
  /** The variable that `anomaly_wrt` names. */
  readonly norm: string | undefined;
  /** The area types after `where` and `over`. */
  readonly types: readonly string[];
  /** It has `within` or `over` days or years. */
  readonly isClimatological: boolean;
  /** What is inside the brackets. */
  readonly comment: string | undefined;
}

/** Why a text is no list of cell methods, and at which character that shows. */
export class Unparsable {
  constructor(
    readonly reason: string,
    readonly index: number,
  ) {}
}

/** Words, names with their colons, and whole bracketed comments. */
function tokensOf(text: string): { tokens: string[]; starts: number[] } | Unparsable {
  const [tokens, starts]: [string[], number[]] = [[], []];
  const word = /[^\s():]*:|[^\s():]+/y;
  for (let at = 0; at < text.length; ) {
    const start = at;
    word.lastIndex = at;
    if (text[at] === ")") return new Unparsable("a bracket closes that was not opened", at);
    if (text[at] === "(") {
      for (let depth = 0; at === start || depth > 0; at++) {
        if (at === text.length) return new Unparsable("a bracket is not closed", start);
        depth += Number(text[at] === "(") - Number(text[at] === ")");
      }
      tokens.push(text.slice(start, at));
    } else if (word.test(text)) {
      at = word.lastIndex;
      tokens.push(text.slice(start, at));
    } else at++;
    if (starts.length < tokens.length) starts.push(start);
  }
  return { tokens, starts };
}

function parse(text: string): CellMethod[] | Unparsable {
  const split = tokensOf(text);
  if (split instanceof Unparsable) return split;
  const { tokens, starts } = split;
  let at = 0;
  const fail = (reason: string) => new Unparsable(reason, starts[at] ?? text.length);
  const take = (pattern: RegExp) => (pattern.test(tokens[at] ?? "") ? tokens[at++] : undefined);
  const [NAME, WORD, PERIOD] = [/^[^(]+:$/, /^[^(:]+$/, /^(days|years)$/];
  const methods: CellMethod[] = [];
  while (at < tokens.length) {
    const names: string[] = [];
    for (let name = take(NAME); name; name = take(NAME)) names.push(name.slice(0, -1));
    if (names.length === 0) return fail(`${quoted(tokens[at] as string, 40)} stands where a name and a colon should`);
    const method = take(WORD)?.toLowerCase();
    if (!method) return fail(`no method follows "${names.at(-1)}:"`);
    const isAnomaly = method === "anomaly_wrt";
    const norm = isAnomaly ? take(WORD) : undefined;
    if (isAnomaly && !norm) return fail('the name of the norm does not follow "anomaly_wrt"');
    const types: (string | undefined)[] = [];
    if (take(/^where$/)) {
      types.push(take(WORD));
      if (!PERIOD.test(tokens[at + 1] ?? "") && take(/^over$/)) types.push(take(WORD));
    }
    if (types.includes(undefined)) return fail('no area type follows "where" or "over"');
    const period = take(/^(within|over)$/);
    if (period && !take(PERIOD)) return fail(`"${period}" is not followed by "days" or "years"`);
    const comment = take(/^\(/)?.slice(1, -1);
    methods.push({ names, method, norm, types: types as string[], isClimatological: period !== undefined, comment });
  }
  return methods;
}

export const parsedCellMethods = once((variable: Variable) => parse(variable.text("cell_methods") ?? ""));

export function cellMethodsOf(variable: Variable): readonly CellMethod[] {
  const parsed = parsedCellMethods(variable);
  return parsed instanceof Unparsable ? [] : parsed;
}

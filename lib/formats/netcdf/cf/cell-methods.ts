// CF Conventions 1.12, sections 7.3 and 7.4.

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

/** Words, names with their colons, and whole bracketed comments. A string says what is wrong. */
function tokensOf(text: string): string[] | string {
  const tokens: string[] = [];
  const word = /[^\s():]*:|[^\s():]+/y;
  for (let at = 0; at < text.length; ) {
    const start = at;
    word.lastIndex = at;
    if (text[at] === ")") return "a bracket closes that was not opened";
    if (text[at] === "(") {
      for (let depth = 0; at === start || depth > 0; at++) {
        if (at === text.length) return "a bracket is not closed";
        depth += Number(text[at] === "(") - Number(text[at] === ")");
      }
      tokens.push(text.slice(start, at));
    } else if (word.test(text)) {
      at = word.lastIndex;
      tokens.push(text.slice(start, at));
    } else at++;
  }
  return tokens;
}

function parse(text: string): CellMethod[] | string {
  const tokens = tokensOf(text);
  if (typeof tokens === "string") return tokens;
  let at = 0;
  const take = (pattern: RegExp) => (pattern.test(tokens[at] ?? "") ? tokens[at++] : undefined);
  const [NAME, WORD, PERIOD] = [/^[^(]+:$/, /^[^(:]+$/, /^(days|years)$/];
  const methods: CellMethod[] = [];
  while (at < tokens.length) {
    const names: string[] = [];
    for (let name = take(NAME); name; name = take(NAME)) names.push(name.slice(0, -1));
    if (names.length === 0) return `${quoted(tokens[at] as string, 40)} stands where a name and a colon should`;
    const method = take(WORD)?.toLowerCase();
    if (!method) return `no method follows "${names.at(-1)}:"`;
    const isAnomaly = method === "anomaly_wrt";
    const norm = isAnomaly ? take(WORD) : undefined;
    if (isAnomaly && !norm) return 'the name of the norm does not follow "anomaly_wrt"';
    const types: (string | undefined)[] = [];
    if (take(/^where$/)) {
      types.push(take(WORD));
      if (!PERIOD.test(tokens[at + 1] ?? "") && take(/^over$/)) types.push(take(WORD));
    }
    if (types.includes(undefined)) return 'no area type follows "where" or "over"';
    const period = take(/^(within|over)$/);
    if (period && !take(PERIOD)) return `"${period}" is not followed by "days" or "years"`;
    const comment = take(/^\(/)?.slice(1, -1);
    methods.push({ names, method, norm, types: types as string[], isClimatological: period !== undefined, comment });
  }
  return methods;
}

/** A string says why `cell_methods` cannot be read. */
export const parsedCellMethods = once((variable: Variable) => parse(variable.text("cell_methods") ?? ""));

export function cellMethodsOf(variable: Variable): readonly CellMethod[] {
  const parsed = parsedCellMethods(variable);
  return typeof parsed === "string" ? [] : parsed;
}

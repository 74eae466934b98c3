import picomatch from "picomatch";
import { Dfa } from "./matching/dfa.ts";
import { nfaOf } from "./matching/nfa.ts";
import { answerByRegExp, MatchBudget } from "./matching/pattern.ts";

/** A glob never matches an empty, "." or ".." segment, which would let such a key slip out of its collection. */
const ODD_SEGMENT = /(^|\/)\.{0,2}(?=\/|$)/;
/** picomatch's test for such a segment. Keys are rid of them, so it always passes, and leaving it out saves a pass. */
const NO_ODD_SEGMENT = String.raw`(?!(?:^|\/)\.{1,2}(?:\/|$))`;
const GLOB_MILLISECONDS = 200;
const MOST_UNDECIDED = 10_000;

/** Undefined if a glob with a back-reference ran out of time. Any other is matched in time that is linear in the key. */
type GlobMatcher = (key: string) => boolean | undefined;

/** Keys may hold any character, so dots and line breaks are nothing special. Throws if the brackets do not balance. */
export function globMatcher(glob: string): GlobMatcher {
  const expression = picomatch.makeRe(glob, { dot: true, flags: "s", strictBrackets: true, windows: false });
  const nfa = nfaOf(expression.source.replaceAll(NO_ODD_SEGMENT, "(?:)"), "s");
  const matcher = nfa ? new Dfa(nfa) : { test: timed(expression) };
  return (key) => matcher.test(ODD_SEGMENT.test(key) ? key.replace(/(?<=^|\/)\.{0,2}(?=\/|$)/g, "_") : key);
}

/** A key is matched many times, so one that has used up its time is remembered. */
function timed(expression: RegExp): GlobMatcher {
  const undecided = new Set<string>();
  return (key) => {
    const answers: boolean[] = [];
    if (!undecided.has(key)) answerByRegExp(expression, [key], answers, new MatchBudget(0, GLOB_MILLISECONDS));
    if (answers.length === 0 && undecided.size < MOST_UNDECIDED) undecided.add(key);
    return answers[0];
  };
}

/** A rule id in which `*` stands for any text. */
export function rulePattern(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`);
}

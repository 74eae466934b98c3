import { isNativeError } from "node:util/types";
import { type Context, createContext, Script } from "node:vm";
import { Dfa } from "./dfa.ts";
import { nfaOf } from "./nfa.ts";

/** What all the patterns of one rule may spend on one file. */
export class MatchBudget {
  constructor(
    /** For building automata. An ordinary pattern needs a few thousand, once. */
    public steps = 5_000_000,
    /** For RegExp, which takes what no automaton can. */
    public milliseconds = 1000,
  ) {}
}

/** Whether each text holds a match. Undefined stands for each that the budget did not suffice for. */
type PatternMatcher = (texts: readonly string[], budget: MatchBudget) => (boolean | undefined)[];

class OutOfSteps extends Error {}

/** Matches a curator's regular expression, which has no flags, against a submitter's texts in bounded time. */
export function patternMatcher(pattern: string): PatternMatcher {
  const expression = new RegExp(pattern);
  const nfa = nfaOf(pattern, "");
  const dfa = nfa && new Dfa(nfa);
  return (texts, budget) => {
    const answers: boolean[] = [];
    if (dfa) answerByAutomaton(dfa, texts, answers, budget);
    if (answers.length < texts.length) answerByRegExp(expression, texts, answers, budget);
    return texts.map((_, index) => answers[index]);
  };
}

function answerByAutomaton(dfa: Dfa, texts: readonly string[], answers: boolean[], budget: MatchBudget): void {
  const spend = (steps: number) => {
    budget.steps -= steps;
    if (budget.steps < 0) throw new OutOfSteps();
  };
  try {
    for (const text of texts) answers.push(dfa.test(text, spend));
  } catch (error) {
    if (!(error instanceof OutOfSteps)) throw error;
  }
}

let sandbox: { readonly script: Script; readonly context: Context } | undefined;

/** Only a script's timeout can interrupt RegExp. Each run starts a thread to keep the time, so one takes all the texts. */
export function answerByRegExp(
  expression: RegExp,
  texts: readonly string[],
  answers: boolean[],
  budget: MatchBudget,
): void {
  if (budget.milliseconds <= 0) return;
  sandbox ??= { script: new Script("work()"), context: createContext() };
  const { script, context } = sandbox;
  context.work = () => {
    for (const text of texts.slice(answers.length)) answers.push(expression.test(text));
  };
  const start = performance.now();
  try {
    script.runInContext(context, { timeout: Math.ceil(budget.milliseconds) });
  } catch (error) {
    // A timeout is an error of the script's realm, so instanceof fails on it. A RangeError is RegExp's full stack,
    // and a SyntaxError says that the pattern is too large, which shows only when it is first run.
    if (isNativeError(error) && "code" in error && error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      budget.milliseconds = 0;
    else if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
  } finally {
    budget.milliseconds -= performance.now() - start;
    context.work = undefined;
  }
}

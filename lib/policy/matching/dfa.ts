import type { Condition, Nfa, NfaNode } from "./nfa.ts";

/** Is told of the work that goes beyond a look-up for each character. It throws to end the match. */
type Spend = (steps: number) => void;

/** The nodes of the graph that are live at one position. The states that follow are filled in as texts lead to them. */
interface State {
  readonly nodes: readonly NfaNode[];
  /** What has been settled about the position. */
  readonly known: ReadonlyMap<Condition, boolean>;
  /** What must be settled before a character is read. */
  readonly condition: Condition | undefined;
  readonly isMatch: boolean;
  /** By the condition's answer, as 0 or 1, or else by the character's code. */
  readonly next: (State | undefined)[];
}

/** What the states of one graph may hold, in nodes and links. Past this they are dropped, and made again at need. */
const MOST_KEPT = 200_000;
const LINKS_OF_A_STATE = 128;

/** Matches in time that is linear in the text, by making a graph deterministic only as far as texts need it. */
export class Dfa {
  readonly #states = new Map<string, State>();
  readonly #lookarounds = new Map<Nfa, Dfa>();
  /** The end of the text at which reading begins. */
  readonly #origin: Condition;
  #first: State | undefined;
  #kept = 0;

  constructor(private readonly nfa: Nfa) {
    this.#origin = nfa.isBackward ? "end" : "start";
  }

  /** Whether there is a match anywhere in the text. */
  test(text: string, spend?: Spend): boolean {
    return this.#scan(text, spend);
  }

  /** Stops at the first match, unless it is to mark the ends of all in `ends`. */
  #scan(text: string, spend: Spend | undefined, ends?: Uint8Array): boolean {
    const { isBackward } = this.nfa;
    const [last, direction] = isBackward ? [0, -1] : [text.length, 1];
    let tables: Map<Nfa, Uint8Array> | undefined;
    this.#first ??= this.#stateOf([this.nfa.entry], new Map([[this.#origin, true]]), spend);
    let state = this.#first;
    for (let at = text.length - last; ; at += direction) {
      for (let { condition } = state; condition !== undefined; { condition } = state) {
        let holds: boolean;
        if (typeof condition === "string") holds = at === last;
        else if (condition instanceof RegExp) {
          condition.lastIndex = at;
          holds = condition.test(text);
        } else {
          tables ??= new Map();
          holds = (tables.get(condition) ?? this.#addTable(tables, condition, text, spend))[at] === 1;
        }
        state = state.next[holds ? 1 : 0] ?? this.#settle(state, condition, holds, spend);
      }
      if (state.isMatch) {
        if (!ends) return true;
        ends[at] = 1;
      }
      if (at === last) return false;
      const code = text.charCodeAt(isBackward ? at - 1 : at);
      state = state.next[code] ?? this.#read(state, code, spend);
      if (state.nodes.length === 0) return false;
    }
  }

  /** Works out a lookaround for every position at once. */
  #addTable(tables: Map<Nfa, Uint8Array>, lookaround: Nfa, text: string, spend: Spend | undefined): Uint8Array {
    spend?.(text.length / 8);
    const dfa = this.#lookarounds.get(lookaround) ?? new Dfa(lookaround);
    this.#lookarounds.set(lookaround, dfa);
    // A short Buffer comes from a pool, which is much quicker than memory of its own.
    const table = Buffer.allocUnsafe(text.length + 1).fill(0);
    dfa.#scan(text, spend, table);
    tables.set(lookaround, table);
    return table;
  }

  #settle(from: State, condition: Condition, holds: boolean, spend: Spend | undefined): State {
    const state = this.#stateOf([...from.nodes], new Map(from.known).set(condition, holds), spend);
    from.next[holds ? 1 : 0] = state;
    return state;
  }

  #read(from: State, code: number, spend: Spend | undefined): State {
    spend?.(from.nodes.length);
    // A match may begin at any position.
    const reached = [this.nfa.entry];
    for (const node of from.nodes) if (node.kind === "character" && node.accepts(code)) reached.push(node.next);
    const state = this.#stateOf(reached, new Map([[this.#origin, false]]), spend);
    from.next[code] = state;
    // An array grows to hold a code that is not far past its end.
    this.#kept += code < LINKS_OF_A_STATE ? 1 : LINKS_OF_A_STATE;
    return state;
  }

  #stateOf(reached: NfaNode[], known: State["known"], spend: Spend | undefined): State {
    if (this.#kept > MOST_KEPT) {
      this.#states.clear();
      this.#first = undefined;
      this.#kept = 0;
    }
    const { nodes, steps } = closureOf(reached, known);
    spend?.(steps);
    const condition = nodes.find((node) => node.kind === "assertion")?.condition;
    const isMatch = nodes.some(({ kind }) => kind === "match");
    // What is known of a position matters only until all its conditions are settled. Other states can be shared.
    const key = condition === undefined || known.size === 1 ? keyOf(nodes, known.get(this.#origin)) : undefined;
    const found = key === undefined ? undefined : this.#states.get(key);
    if (found) return found;
    const state = { nodes, known, condition, isMatch, next: [] };
    if (key !== undefined) this.#states.set(key, state);
    spend?.(LINKS_OF_A_STATE);
    this.#kept += nodes.length + known.size + LINKS_OF_A_STATE;
    return state;
  }
}

/** Follows splits, and assertions that are known to hold, as far as they go. It empties `pending`. */
function closureOf(pending: NfaNode[], known: State["known"]): { nodes: NfaNode[]; steps: number } {
  const seen = new Set<NfaNode>();
  const nodes: NfaNode[] = [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    if (node.kind === "split") for (const choice of node.choices) pending.push(choice);
    else if (node.kind !== "assertion" || !known.has(node.condition)) nodes.push(node);
    else if (known.get(node.condition) === node.wanted) pending.push(node.next);
  }
  return { nodes: nodes.sort((one, other) => one.id - other.id), steps: seen.size };
}

function keyOf(nodes: readonly NfaNode[], isAtOrigin: boolean | undefined): string {
  return `${isAtOrigin} ${nodes.map(({ id }) => id).join()}`;
}

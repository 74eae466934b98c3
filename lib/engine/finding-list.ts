import { once } from "../util/once.ts";
import { printable, shortened } from "../util/words.ts";
import { causeOf, MISSING_IN_ONE, otherPlaces, placeOf } from "./causes.ts";
import type { Fault, RuleInfo, Where } from "./rule.ts";
import type { Finding, Severity } from "./schemas.ts";

/** Findings listed for one rule and severity. The rest are counted. */
const CAP = 10;
/** Missing names pass the cap. No specification asks for as many as this. */
const MISSING_CAP = 2000;
/** Places that are kept for the message of one finding, and those of them that its `alsoAt` lists. */
const PLACES = { kept: 2000, listed: 100 };
const LONGEST = { message: 2000, excerpt: 240, place: 300 };

const SEVERITIES = ["error", "warning", "info"] as const;

/** A fault with the severity that it comes to. */
export interface Weighed {
  readonly rule: RuleInfo;
  readonly fault: Fault;
  readonly severity: Severity;
  readonly easedBy: Finding["easedBy"];
  /** How many faults were reported before it. */
  readonly order: number;
  /** The rules that said the same, and are not listed for it. */
  readonly alsoBreaks?: readonly string[];
}

/** The faults of one cause. */
interface Entry {
  readonly first: Weighed;
  readonly places: Where[];
  readonly missing: Set<string>;
  readonly alsoBreaks: Set<string>;
  count: number;
  hasAllPlaces: boolean;
}

interface Group {
  readonly rule: string;
  readonly entries: Entry[];
  readonly byCause: Map<string, Entry>;
  readonly missing: Set<string>;
}

/** Each rule's place in its profile. */
const placesOf = once((rules: readonly RuleInfo[]) => new Map(rules.map(({ id }, place) => [id, place])));

/** Makes one finding of the faults of each cause, and caps the findings of each rule. */
export class FindingList {
  readonly #groups: Record<Severity, Map<string, Group>> = { error: new Map(), warning: new Map(), info: new Map() };

  add(weighed: Weighed): void {
    const { rule, fault, severity, easedBy, alsoBreaks = [] } = weighed;
    const groups = this.#groups[severity];
    const group: Group = groups.get(rule.id) ?? { rule: rule.id, entries: [], byCause: new Map(), missing: new Set() };
    groups.set(rule.id, group);

    const { missing } = fault;
    const cause = `${fault.severity} ${easedBy?.reason} ${causeOf(fault)}`;
    const isNewName = missing !== undefined && !group.missing.has(missing) && group.missing.size < MISSING_CAP;
    if (isNewName) group.missing.add(missing);
    let entry = group.byCause.get(cause);
    if (missing !== undefined && entry?.missing.size === MISSING_IN_ONE && !entry.missing.has(missing))
      entry = undefined;
    if (!entry && (isNewName || group.entries.length < CAP)) {
      entry = { first: weighed, places: [], missing: new Set(), alsoBreaks: new Set(), count: 0, hasAllPlaces: true };
      group.entries.push(entry);
      group.byCause.set(cause, entry);
    }

    const counter = entry ?? (group.entries.at(-1) as Entry);
    counter.count += fault.count ?? 1;
    for (const id of alsoBreaks) counter.alsoBreaks.add(id);
    if (!entry) return;
    const isNewHere = missing !== undefined && !entry.missing.has(missing);
    if (isNewHere) entry.missing.add(missing);
    if (isNewHere || entry.places.length < PLACES.kept) entry.places.push(placeOf(fault));
    else entry.hasAllPlaces = false;
  }

  /** Errors first, and then in the order of the profiles and their rules. */
  list(profiles: readonly (readonly RuleInfo[])[]): Finding[] {
    let findings: Finding[] = [];
    for (const severity of SEVERITIES) {
      const groups = this.#groups[severity];
      for (const rules of groups.size > 0 ? profiles : []) {
        const places = placesOf(rules);
        const own = [...groups.values()].filter(({ rule }) => places.has(rule));
        own.sort((one, other) => (places.get(one.rule) as number) - (places.get(other.rule) as number));
        for (const { entries } of own)
          findings = findings.concat(entries.sort((one, other) => one.first.order - other.first.order).map(findingOf));
      }
    }
    return findings;
  }
}

function findingOf({
  first: { rule, fault, severity, easedBy },
  places,
  alsoBreaks,
  count,
  hasAllPlaces,
}: Entry): Finding {
  const usual = fault.severity ?? rule.severity;
  const others = places.length > 1 ? printable(otherPlaces(fault, places, hasAllPlaces)) : "";
  return {
    rule: rule.id,
    severity,
    ...(severity !== usual && { defaultSeverity: usual }),
    ...(easedBy && { easedBy }),
    message: clean(fault.message, LONGEST.message) + others,
    fix: fault.fix === undefined ? rule.fix : clean(fault.fix, LONGEST.message),
    where: plainPlace(fault.where ?? {}),
    ...(others && { alsoAt: places.slice(1, PLACES.listed + 1).map(plainPlace) }),
    ...(fault.excerpt && { excerpt: clean(fault.excerpt.trimEnd(), LONGEST.excerpt) }),
    cites: rule.cites,
    ...(alsoBreaks.size > 0 && { alsoBreaks: [...alsoBreaks] }),
    count,
  };
}

function clean(text: string, most: number): string {
  return printable(shortened(text, most));
}

function plainPlace(where: Where): Finding["where"] {
  const plain: Finding["where"] = {};
  for (const key in where) {
    const value = where[key];
    if (value === undefined) continue;
    plain[key] = Number.isFinite(value) ? value : clean(String(value), LONGEST.place);
  }
  return plain;
}

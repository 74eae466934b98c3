import type { Finding, Status, Verdict } from "../../engine/schemas.ts";
import { noCounts, STATUSES, type StatusCounts } from "../../engine/statuses.ts";
import type { Policy } from "../../policy/policy.ts";
import { compareKeys, folderOf } from "../keys.ts";
import type { Unlisted } from "../store.ts";
import { type Item, isSet } from "./item.ts";
import { type Ranked, Ranking, type Remark } from "./ranking.ts";

/** In place of a reason's code. */
export const NO_VERDICT = "no-verdict";

interface SetLine {
  readonly folder: string;
  readonly status: Status;
  readonly files: StatusCounts;
  readonly faults: readonly string[];
}

/** The state of an archive, or of the files of one `check`. */
export interface Overview {
  /** Of files. One that has no verdict is `unchecked`. */
  readonly counts: StatusCounts;
  /** Files whose verdict was given under other rules than the policy's. */
  readonly outdated: number;
  /** Files whose status leaves out a finding that the baseline accepts. */
  readonly withAccepted: number;
  /** By glob, and as "" the files that are in none. Empty if the policy has no collections. */
  readonly collections: readonly (readonly [glob: string, counts: StatusCounts])[];
  /** The worst first. */
  readonly sets: readonly SetLine[];
  /** Errors and warnings, by rule. */
  readonly faults: readonly Ranked[];
  readonly setFaults: readonly Ranked[];
  /** Why files could not be checked, by the reason's code. */
  readonly reasons: readonly Ranked[];
  readonly accepted: readonly Ranked[];
  /** These two only where every verdict is at hand, and `isFull` asks for them. The second is by its reason. */
  readonly notes: readonly Ranked[];
  readonly skipped: readonly Ranked[];
  readonly gaps: readonly Unlisted[];
}

export interface TallyOptions {
  readonly policy: Pick<Policy, "collectionsOf">;
  /** How many files are named for each fault. */
  readonly mostFiles: number;
  /** The rules to rank. By default, all. */
  isRule?(rule: string): boolean;
  readonly isFull?: boolean;
}

/** What a verdict says of one entry of each ranking. */
export const REMARKS = {
  faults: (verdict, rule) => verdict.findings.filter((each) => each.rule === rule && each.severity !== "info"),
  reasons: ({ reason }) => (reason ? [reason] : []),
  accepted: (verdict, rule) => verdict.findings.filter((each) => each.rule === rule && each.accepted),
  notes: (verdict, rule) => verdict.findings.filter((each) => each.rule === rule && isPlainNote(each)),
} satisfies Record<string, (verdict: Verdict, id: string) => Remark[]>;

function isPlainNote({ severity, accepted }: Finding): boolean {
  return severity === "info" && !accepted;
}

export class Tally {
  readonly #counts = noCounts();
  #outdated = 0;
  #withAccepted = 0;
  readonly #collections = new Map<string, StatusCounts>();
  readonly #sets: SetLine[] = [];
  readonly #rankings: Record<keyof typeof REMARKS | "setFaults" | "skipped", Ranking>;

  constructor(private readonly options: TallyOptions) {
    const ranking = () => new Ranking(options.mostFiles);
    const [faults, setFaults, reasons] = [ranking(), ranking(), ranking()];
    this.#rankings = { faults, setFaults, reasons, accepted: ranking(), notes: ranking(), skipped: ranking() };
  }

  /** `collections` spares matching the key, where they are known. */
  add(item: Item, collections?: readonly string[]): void {
    const { row, verdict } = item;
    const { policy, isRule, isFull } = this.options;
    const ofSet = isSet(item);
    const key = ofSet ? folderOf(row.key) || "./" : row.key;
    if (ofSet)
      this.#sets.push({ folder: key, status: row.status, files: verdict?.files ?? noCounts(), faults: row.faults });
    else {
      this.#counts[row.status] += 1;
      if (item.hasOtherRules) this.#outdated += 1;
      if (row.accepted) this.#withAccepted += 1;
      const globs = collections ?? policy.collectionsOf(key);
      for (const glob of globs.length > 0 ? globs : [""]) {
        const counts = this.#collections.get(glob) ?? noCounts();
        this.#collections.set(glob, counts);
        counts[row.status] += 1;
      }
    }

    const rank = (kind: keyof typeof REMARKS, id: string, isError = false) =>
      this.#rankings[ofSet && kind === "faults" ? "setFaults" : kind].add(
        id,
        { key, remarks: verdict && REMARKS[kind](verdict, id) },
        isError,
      );
    for (const rule of row.faults) if (isRule?.(rule) ?? true) rank("faults", rule, row.errorRules?.includes(rule));
    for (const rule of row.accepted ?? []) if (isRule?.(rule) ?? true) rank("accepted", rule);
    if (row.checkedAt === null) this.#rankings.reasons.add(NO_VERDICT, { key, remarks: [] });
    else if (row.reason || row.status === "unchecked") rank("reasons", row.reason ?? "");
    if (!isFull || !verdict) return;
    for (const rule of new Set(verdict.findings.filter(isPlainNote).map((each) => each.rule))) rank("notes", rule);
    for (const { reason } of verdict.skipped)
      this.#rankings.skipped.add(reason, { key, remarks: [{ message: reason }] });
  }

  overview(gaps: readonly Unlisted[] = []): Overview {
    const { faults, setFaults, reasons, accepted, notes, skipped } = this.#rankings;
    const collections = [...this.#collections].sort(
      ([one, a], [other, b]) => Number(one === "") - Number(other === "") || b.fail - a.fail || compareKeys(one, other),
    );
    const rank = ({ status }: SetLine) => STATUSES.indexOf(status);
    return {
      counts: this.#counts,
      outdated: this.#outdated,
      withAccepted: this.#withAccepted,
      collections: collections.some(([glob]) => glob !== "") ? collections : [],
      sets: this.#sets.toSorted((one, other) => rank(one) - rank(other) || compareKeys(one.folder, other.folder)),
      faults: faults.ranked(),
      setFaults: setFaults.ranked(),
      reasons: reasons.ranked(),
      accepted: accepted.ranked(),
      notes: notes.ranked(),
      skipped: skipped.ranked(),
      gaps,
    };
  }
}

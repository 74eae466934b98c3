// A sweep that writes and sends nothing, and notes what it would have changed.
import { placeKey } from "../../engine/place.ts";
import type { Finding, Status, Verdict } from "../../engine/schemas.ts";
import { groupedBy } from "../../util/lists.ts";
import { Ranking } from "../archive/ranking.ts";
import { setItem, storedVerdict } from "../archive/source.ts";
import type { Pipeline } from "../context.ts";
import { folderOf, LONG_NAMES, ownerOf, REPORT_PARTS } from "../keys.ts";
import { settleSet } from "../sets/settle-set.ts";
import type { Outcome } from "../settle.ts";
import { type Delivery, NOTHING_HELD } from "../webhooks/delivery.ts";
import { newErrorsIn } from "../webhooks/new-errors.ts";
import { dryStore } from "./dry-store.ts";
import { revalidate } from "./revalidate.ts";
import type { Plan, Task } from "./staleness.ts";

const FILES_NAMED = 5;

export class Preview {
  /** What the sweep is to run against. */
  readonly pipeline: Pipeline;
  /** The errors and warnings that files would gain, and lose. */
  readonly gained = new Ranking(FILES_NAMED);
  readonly lost = new Ranking(FILES_NAMED);
  /** Files by their status now, if they have one, and their status then. */
  readonly moves = new Map<`${Status | "no verdict"} -> ${Status}`, number>();
  /** Files that would keep their status, and gain an error. */
  worsened = 0;
  webhooks = 0;

  constructor(real: Pipeline) {
    // A data set is judged from the sidecars that its files would have, and an inventory is sorted into the store.
    const keeps = (key: string) =>
      key.startsWith(REPORT_PARTS) ||
      (real.policy.hasDatasets && key.startsWith(LONG_NAMES)) ||
      (ownerOf(key) !== undefined && real.policy.datasetIn(folderOf(key)) !== undefined);
    const digests = new Set<string>();
    const hold = async (deliveries: readonly Delivery[]) => {
      for (const { subscriber, digestMs } of deliveries) {
        if (!digestMs || !digests.has(`${subscriber} ${digestMs}`)) this.webhooks += 1;
        if (digestMs) digests.add(`${subscriber} ${digestMs}`);
      }
      return NOTHING_HELD;
    };
    this.pipeline = { ...real, store: dryStore(real.store, keeps), outbox: { hold } };
  }

  async perform(plan: Plan, task: Task): Promise<Outcome> {
    const { key } = task;
    const stored = await storedVerdict(this.pipeline.store, key);
    const outcome = await revalidate(this.pipeline, plan, task);
    // An interrupted check is not written over a complete one.
    if (outcome.kind === "checked" && outcome.row.checkedAt === outcome.verdict.checkedAt)
      this.#compare(key, (stored?.key ?? key) === key ? stored : undefined, outcome.verdict);
    return outcome;
  }

  /** Gives the verdict only if it would say something new. */
  async performSet(folder: string): Promise<Verdict | undefined> {
    const before = (await setItem(this.pipeline.store, folder))?.verdict;
    const outcome = await settleSet(this.pipeline, folder);
    const after = outcome.kind === "judged" ? outcome.verdict : undefined;
    const [old, now] = [faultsOf(before), faultsOf(after)];
    const isSame = before?.status === after?.status && beyond(now, old).length + beyond(old, now).length === 0;
    return isSame ? undefined : after;
  }

  #compare(key: string, before: Verdict | undefined, after: Verdict): void {
    const [old, now] = [faultsOf(before), faultsOf(after)];
    const gained = beyond(now, old);
    for (const [ranking, findings] of [
      [this.gained, gained],
      [this.lost, beyond(old, now)],
    ] as const) {
      for (const [rule, remarks] of groupedBy(findings, (finding) => finding.rule))
        ranking.add(rule, { key, remarks }, remarks[0].severity === "error");
    }
    if (before?.status !== after.status) {
      const move = `${before?.status ?? "no verdict"} -> ${after.status}` as const;
      this.moves.set(move, (this.moves.get(move) ?? 0) + 1);
    } else if (newErrorsIn(after.findings, before.findings).length > 0) this.worsened += 1;
  }
}

function faultsOf(verdict: Verdict | undefined): Finding[] {
  return verdict?.findings.filter(({ severity }) => severity !== "info") ?? [];
}

/** The findings that have a place at which none of the others has the same rule and severity. */
function beyond(findings: readonly Finding[], others: readonly Finding[]): Finding[] {
  const namesOf = ({ rule, severity, where, alsoAt = [] }: Finding) =>
    [where, ...alsoAt].map((place) => `${rule} ${severity} ${placeKey(place)}`);
  const known = new Set(others.flatMap(namesOf));
  return findings.filter((finding) => namesOf(finding).some((name) => !known.has(name)));
}

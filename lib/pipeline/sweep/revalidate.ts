import { hasBaseline } from "../baseline/records.ts";
import type { Pipeline } from "../context.ts";
import type { RowChange } from "../index/row.ts";
import { haveCompanionsChanged } from "../provisional.ts";
import { type Outcome, settle } from "../settle.ts";
import { fileAt, readState } from "../state.ts";
import { checkDue, isLeftOut, type Plan, type Task } from "./staleness.ts";

/** Does one task of a sweep: reads the sidecars, and checks the file unless they hold. */
export async function revalidate(
  pipeline: Pipeline,
  plan: Plan,
  { key, why, last, archived, isRestored }: Task,
  deadline?: number,
): Promise<Outcome> {
  if (why === "orphan" && (await fileAt(pipeline, key))) return { kind: "nothing" };
  const state = await readState(pipeline, key, last);
  const row = state.believed?.row;
  // An inventory may not tell the class, or may be behind.
  const storage = { archived, isRestored, storageClass: state.file?.storageClass };
  const due = row && checkDue(pipeline.policy, plan, row, storage);
  if (row && !due && (archived || !(await haveCompanionsChanged(pipeline.store, key, row.companions)))) {
    const mayRebase = row.accepted !== undefined || (row.faults.length > 0 && (await hasBaseline(pipeline.store)));
    const leftOut = isLeftOut(pipeline.policy, plan, row, storage) ? storage.storageClass : undefined;
    const outcome: Outcome = mayRebase
      ? await settle(pipeline, key, { cause: "sweep", keepsCheck: true, deadline, last }, state)
      : { kind: "current", row };
    return outcome.kind === "current" ? { ...outcome, leftOut } : outcome;
  }
  const depth = plan.depth ?? (due === "deep" ? "deep" : undefined);
  return settle(pipeline, key, { cause: "sweep", depth, deadline, last }, state);
}

/** What an outcome means for the index. */
export function rowChangesOf(key: string, outcome: Outcome): RowChange[] {
  return outcome.kind === "nothing" ? [] : [[key, "row" in outcome ? outcome.row : null]];
}

import type { Metadata, Verdict } from "../engine/schemas.ts";
import { takeTurn } from "../util/turns.ts";
import type { Pipeline } from "./context.ts";
import { missesDeepFault } from "./deep-faults.ts";
import { type LastVerdict, type Row, rowOf, type Stamps, stampsOf } from "./index/row.ts";
import { isSubmission } from "./keys.ts";
import { isAbout, Sidecars } from "./sidecars.ts";
import type { Entry } from "./store.ts";

/** What the store holds for one key. */
export interface State {
  /** Undefined too if the policy ignores it. */
  readonly file: Entry | undefined;
  readonly sidecars: Sidecars;
  /** What the sidecars say, if they are about this key and these bytes. Their rules may be out of date. */
  readonly believed?: {
    readonly verdict: Verdict;
    readonly metadata: Partial<Metadata> | undefined;
    readonly row: Row;
  };
}

/** Whether a key gets a verdict. */
export function isWanted({ store, policy }: Pipeline, key: string): boolean {
  return isSubmission(key) && !store.hides(key) && !policy.ignores(key);
}

export async function fileAt(pipeline: Pipeline, key: string): Promise<Entry | undefined> {
  return isWanted(pipeline, key) ? pipeline.store.head(key) : undefined;
}

export async function readState(pipeline: Pipeline, key: string, last?: LastVerdict): Promise<State> {
  await takeTurn();
  const { store } = pipeline;
  const [file, sidecars] = await Promise.all([fileAt(pipeline, key), Sidecars.read(pipeline, key)]);
  const { verdict } = sidecars;
  const stamps = stampsOf(store, file, sidecars.etags);
  const isBelieved =
    file !== undefined &&
    isAbout(verdict, file, store) &&
    sidecars.written >= file.modified &&
    !(last && (isSuperseded(verdict, last) || hasFileAloneChanged(stamps, last))) &&
    !(await missesDeepFault(store, file, verdict));
  if (!isBelieved) return { file, sidecars };
  const metadata = sidecars.metadata();
  const retries = last?.checkedAt === verdict.checkedAt && last.stamps.file === stamps.file ? last.retries : undefined;
  const row = { ...rowOf(file, stamps, verdict, metadata), retries };
  return { file, sidecars, believed: { verdict, metadata: metadata ?? undefined, row } };
}

/** Whether a verdict has taken the place of a later one, as when it is restored from a backup. */
export function isSuperseded({ checkedAt, status }: Verdict, last: LastVerdict): boolean {
  return checkedAt < last.checkedAt || (checkedAt === last.checkedAt && status !== last.status);
}

/** In a folder, two files that were written in one tick of the clock can have one ETag. Their stamps still differ. */
function hasFileAloneChanged({ file, verdict }: Stamps, { stamps }: LastVerdict): boolean {
  return verdict === stamps.verdict && file !== stamps.file;
}

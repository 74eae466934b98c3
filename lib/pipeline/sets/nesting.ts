// A manifest's paths may lead down, so a change in a folder can bear on the sets of the folders above it.
import type { Policy } from "../../policy/policy.ts";
import type { Pipeline } from "../context.ts";
import { folderOf } from "../keys.ts";
import { readRecord } from "./records.ts";

function* foldersAbove(folder: string): Generator<string> {
  for (let inner = folder; inner !== ""; inner = folderOf(inner.slice(0, -1))) yield folderOf(inner.slice(0, -1));
}

/** How long to wait after a change in a folder. Undefined if no set can be affected. */
export function quietMsOf(policy: Policy, folder: string): number | undefined {
  for (const each of policy.hasDatasets ? [folder, ...foldersAbove(folder)] : []) {
    const settings = policy.datasetIn(each);
    if (settings) return settings.quietMs;
  }
  return undefined;
}

/** The sets further up whose last verdict looked into this folder. */
export async function setsAbove({ store, policy }: Pipeline, folder: string): Promise<string[]> {
  const found: string[] = [];
  for (const outer of foldersAbove(folder)) {
    const record = policy.datasetIn(outer) && (await readRecord(store, outer));
    if (record?.stamps.some(([path]) => outer + path === folder)) found.push(outer);
  }
  return found;
}

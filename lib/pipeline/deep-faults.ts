// A fault that only a deep check finds is remembered by what a rename keeps, so that it follows the bytes to any key.
import { type Inspection, SMALL_FILE } from "../engine/inspect.ts";
import type { Fixity, Verdict } from "../engine/schemas.ts";
import { digest } from "../util/digest.ts";
import { DEEP_FAULTS } from "./keys.ts";
import { type Entry, jsonOf, jsonText, type Store } from "./store.ts";

interface DeepFaults {
  readonly schemaVersion: 1;
  /** Where the bytes were when the faults were found. It is only for a person who reads the record. */
  readonly key: string;
  readonly rules: readonly string[];
  /** Where the fault is that the bytes have changed. */
  readonly fixity?: Fixity | undefined;
}

/** The rules with an error or a warning. One that the policy lowers counts too, as another collection may not. */
export function faultedRules({ findings }: Verdict): string[] {
  const faults = findings.filter(
    ({ severity, defaultSeverity = "info" }) => severity !== "info" || defaultSeverity !== "info",
  );
  return [...new Set(faults.map(({ rule }) => rule))];
}

export function skipsAny({ skipped }: Verdict, rules: readonly string[]): boolean {
  return skipped.some((skip) => skip.rules.some((rule) => rules.includes(rule)));
}

/** Whether a verdict at header depth has passed over a fault that a deep check found in these bytes. */
export async function missesDeepFault(store: Store, file: Entry, verdict: Verdict): Promise<boolean> {
  if (verdict.depth !== "header" || verdict.skipped.length === 0) return false;
  const { rules, fixity } = await remembered(store, file);
  return skipsAny(verdict, rules) || (fixity !== undefined && verdict.fixity === undefined);
}

/** A small file whose faults are all in its header needs no record, and most are such. */
export async function rememberDeepFaults(store: Store, file: Entry, { verdict, needsData }: Inspection): Promise<void> {
  const found = verdict.depth === "deep" && (needsData || file.size > SMALL_FILE) ? faultedRules(verdict) : [];
  if (found.length === 0) return;
  const known = await remembered(store, file);
  const fixity = verdict.fixity?.now ? verdict.fixity : known.fixity;
  const record: DeepFaults = {
    schemaVersion: 1,
    key: file.key,
    rules: [...new Set([...known.rules, ...found])],
    fixity,
  };
  if (record.rules.length > known.rules.length || fixity?.now !== known.fixity?.now)
    await store.write(recordKey(store, file), jsonText(record));
}

/** The digests of a file of this size and time that was found to have changed. */
export async function rememberedRot(store: Store, file: Entry): Promise<Fixity | undefined> {
  return (await remembered(store, file)).fixity;
}

async function remembered(store: Store, file: Entry): Promise<Pick<DeepFaults, "rules" | "fixity">> {
  const { rules, fixity } = jsonOf<DeepFaults>(await store.read(recordKey(store, file))) ?? {};
  const isWhole = [fixity?.sha256, fixity?.since, fixity?.now].every((text) => typeof text === "string");
  return { rules: Array.isArray(rules) ? [...new Set(rules)] : [], fixity: isWhole ? fixity : undefined };
}

function recordKey(store: Store, { size, etag }: Entry): string {
  return `${DEEP_FAULTS}${digest([size, store.fingerprint(etag)])}.json`;
}

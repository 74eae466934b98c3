// Adds entries up to the body of a `batch.validated`. Its memory grows with the rules that are broken, and not with the files.
import { noCounts } from "../../../engine/statuses.ts";
import { compareKeys } from "../../keys.ts";
import { LARGEST_BODY } from "../delivery.ts";
import type { Batch } from "../schema.ts";
import type { DigestEntry } from "./entry.ts";

const MOST_KEYS = 5;

type Fault = Batch["data"]["faults"][number];

/** The files that share a rule or a reason, with the first few of them and what each says. */
class Files<Said> {
  #count = 0;
  readonly #first: { key: string; link: string | undefined; said: Said; rank: number }[] = [];

  /** A lower `rank` comes first, whatever the key. */
  add({ key, link }: DigestEntry, said: Said, rank = 0): void {
    this.#count += 1;
    this.#first.push({ key, link, said, rank });
    this.#first.sort((one, other) => one.rank - other.rank || compareKeys(one.key, other.key)).splice(MOST_KEYS);
  }

  /** In the words of its first file. */
  summary(): Said & Pick<Fault, "files" | "keys" | "links"> {
    const links = this.#first.map(({ link }) => link ?? null);
    return {
      ...(this.#first[0]?.said as Said),
      files: this.#count,
      keys: this.#first.map(({ key }) => key),
      ...(links.some(Boolean) && { links }),
    };
  }
}

/** Unlike the report's `Tally`, it gets its files in no order, so it names those with the first keys and not the first to come. */
export class BatchBuilder {
  readonly #counts = noCounts();
  readonly #faults = new Map<string, Files<Pick<Fault, "rule" | "severity" | "message" | "fix">>>();
  readonly #reasons = new Map<string, Files<NonNullable<DigestEntry["reason"]>>>();
  #since: string;
  #until: string;

  constructor(readonly first: DigestEntry) {
    this.#since = this.#until = first.checkedAt;
    this.add(first);
  }

  add(entry: DigestEntry): void {
    const { status, checkedAt, faults, reason } = entry;
    this.#counts[status] += 1;
    if (checkedAt < this.#since) this.#since = checkedAt;
    if (checkedAt > this.#until) this.#until = checkedAt;
    for (const fault of faults) filesUnder(this.#faults, fault.rule).add(entry, fault, rankOf(fault));
    if (reason) filesUnder(this.#reasons, reason.code).add(entry, reason);
  }

  /** With every fault, however many. */
  batch(archiveUri: string): Batch {
    const faults = [...this.#faults.values()]
      .map((files) => files.summary())
      .sort(
        (one, other) => other.files - one.files || rankOf(one) - rankOf(other) || compareKeys(one.rule, other.rule),
      );
    const reasons = [...this.#reasons.values()]
      .map((files) => files.summary())
      .sort((one, other) => other.files - one.files || compareKeys(one.code, other.code));
    const data = { archiveUri, since: this.#since, counts: this.#counts, faults, omittedFaults: 0, reasons };
    return { type: "batch.validated", timestamp: this.#until, data };
  }
}

/** Cuts a body to size: first to fewer keys, and then to fewer faults. */
export function fitted(batch: Batch): Batch {
  const fits = (body: Batch) => Buffer.byteLength(JSON.stringify(body)) <= LARGEST_BODY;
  let body = batch;
  for (let keys = MOST_KEYS - 1; keys > 0 && !fits(body); keys--) body = withKeys(batch, keys);
  // Very long keys can fill it with the reasons alone.
  if (!fits(withFaults(body, 1))) body = withKeys(batch, 0);
  let most = 0;
  while (most < body.data.faults.length && fits(withFaults(body, most + 1))) most++;
  return withFaults(body, most);
}

/** Warnings go before any error does, and of each the rarest first. The order stays. */
export function withFaults({ data, ...rest }: Batch, most: number): Batch {
  const kept = new Set(data.faults.toSorted((one, other) => rankOf(one) - rankOf(other)).slice(0, most));
  const omittedFaults = data.omittedFaults + data.faults.length - kept.size;
  return { ...rest, data: { ...data, faults: data.faults.filter((fault) => kept.has(fault)), omittedFaults } };
}

function withKeys({ data, ...rest }: Batch, most: number): Batch {
  const cut = <T extends Pick<Fault, "keys" | "links">>(each: T): T => ({
    ...each,
    keys: each.keys.slice(0, most),
    links: each.links?.slice(0, most),
  });
  return { ...rest, data: { ...data, faults: data.faults.map(cut), reasons: data.reasons.map(cut) } };
}

function rankOf({ severity }: Pick<Fault, "severity">): number {
  return severity === "error" ? 0 : 1;
}

function filesUnder<Said>(groups: Map<string, Files<Said>>, name: string): Files<Said> {
  const files = groups.get(name) ?? new Files();
  groups.set(name, files);
  return files;
}

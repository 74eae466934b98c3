// The numbered records of a subscriber's digests. Whoever creates the next has seen all before it, so no entry is in two.
import * as z from "zod";
import { inParallel } from "../../../util/async.ts";
import { DIGESTS } from "../../keys.ts";
import { packed, unpacked } from "../../packed.ts";
import { type Entry, entriesOf, type Store, type Stored } from "../../store.ts";
import { type Delivery, isDelivery } from "../delivery.ts";

/** As long as SQS keeps a message, and so as late as an entry can come a second time. */
const KEPT_MS = 14 * 86_400_000;
const NAME = /^\d{12}\.json\.gz$/;

export interface Sealed {
  readonly schemaVersion: 1;
  /** In milliseconds since 1970. */
  readonly at: number;
  /** Of the entries that it stands for. */
  readonly ids: readonly string[];
  /** Its webhooks, until they are known to be in the outbox. */
  readonly unsent: readonly Delivery[];
}

const sealedSchema = z.object({
  schemaVersion: z.literal(1),
  at: z.number(),
  ids: z.array(z.string()),
  unsent: z.array(z.custom<Delivery>(isDelivery)),
});

function sealedIn(stored: Stored | undefined): Sealed | undefined {
  return sealedSchema.safeParse(unpacked(stored)).data;
}

export class Ledger {
  private constructor(
    private readonly store: Store,
    private readonly folder: string,
    private readonly records: readonly Entry[],
  ) {}

  static async open(store: Store, subscriber: string): Promise<Ledger> {
    const folder = `${DIGESTS}sealed/${subscriber}/`;
    const records: Entry[] = [];
    for await (const entry of entriesOf(store, folder))
      if (NAME.test(entry.key.slice(folder.length))) records.push(entry);
    return new Ledger(store, folder, records);
  }

  /** The records from the last one back to a time, each with its key. */
  async *since(time: number): AsyncGenerator<[string, Sealed]> {
    for (const { key } of this.records.toReversed()) {
      const sealed = sealedIn(await this.store.read(key));
      if (sealed && sealed.at < time) return;
      if (sealed) yield [key, sealed];
    }
  }

  /** Returns its key. It throws `Conflict` if another has been added since the ledger was opened. */
  async add(sealed: Sealed): Promise<string> {
    const last = Number.parseInt(this.records.at(-1)?.key.slice(this.folder.length) ?? "0", 10);
    const key = `${this.folder}${String(last + 1).padStart(12, "0")}.json.gz`;
    await this.store.write(key, packed(sealed), null);
    return key;
  }

  async markSent(key: string, sealed: Sealed): Promise<void> {
    await this.store.write(key, packed({ ...sealed, unsent: [] }));
  }

  /** The last record stays, so that no number is used twice. */
  async prune(): Promise<void> {
    const old = this.records.slice(0, -1).filter(({ modified }) => modified < Date.now() - KEPT_MS);
    await inParallel(old, 16, ({ key }) => this.store.remove(key));
  }
}

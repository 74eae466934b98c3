import { CheckError } from "../../bytes/errors.ts";
import type { Where } from "../../engine/rule.ts";
import { grouped, listed, plural } from "../../util/words.ts";
import { AROUND_DESCRIPTOR, AROUND_INDEX, type Fetcher } from "./fetcher.ts";
import { ANY, FIRST_RECORD, NAME_LENGTH, type Pair, RECORDS, type RecordKind } from "./layout.ts";
import type { ParseFaults } from "./parse-faults.ts";
import { textOf } from "./types.ts";

/** Enough for every field of a descriptor, and for most attribute values. */
const HEAD_LENGTH = 512;

/** The first bytes of a record. Its control fields are big-endian whatever the file's encoding. */
export class CdfRecord {
  constructor(
    readonly offset: number,
    readonly head: Buffer,
    private readonly column: 0 | 1,
  ) {}

  get size(): number {
    return this.long(ANY.size);
  }

  get end(): number {
    return this.offset + this.size;
  }

  get kind(): RecordKind | undefined {
    return KINDS.get(this.int(ANY.type));
  }

  /** The one of a pair that holds in this file's version. */
  at(pair: Pair): number {
    return pair[this.column];
  }

  int(field: Pair, shift = 0): number {
    return this.head.readInt32BE(this.at(field) + shift);
  }

  /** A size or an offset. */
  long(field: Pair, shift = 0): number {
    const high = this.int(field, shift);
    return this.column === 1 ? high : high * 2 ** 32 + (this.int(field, shift + 4) >>> 0);
  }

  name(field: Pair, shift = 0): string {
    const start = this.at(field) + shift;
    const bytes = this.head.subarray(start, start + this.at(NAME_LENGTH));
    return textOf(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
  }
}

const KINDS = new Map(Object.entries(RECORDS).map(([kind, { code }]) => [code as number, kind as RecordKind]));

/** An offset, and what should be found there. */
export interface Reference {
  readonly offset: number;
  readonly kinds: readonly RecordKind[];
  /** The subject of a sentence: "The list of attributes". */
  readonly from: string;
  readonly where?: Where;
}

/** A linked list, with the number of records that its owner gives it. */
export interface List extends Reference {
  readonly count: number;
  readonly allowance: Allowance;
}

/** The descriptors of a list in its order, and the number that its owner gives it. */
export interface Listing<Item> {
  readonly items: readonly Item[];
  readonly count: number;
}

/** A limit on a count that the file decides. */
export class Allowance {
  #spent = 0;

  /** `what` continues "The file has more than the limit of 100 ...". */
  constructor(
    private readonly most: number,
    private readonly what: string,
  ) {}

  spend(amount = 1): void {
    this.#spent += amount;
    if (this.#spent > this.most) {
      throw new CheckError("limit", `The file has more than the limit of ${grouped(this.most)} ${this.what}.`);
    }
  }
}

export function byNumber<Item extends { readonly number: number }>(items: readonly Item[]): Item[] {
  return items.toSorted((one, other) => one.number - other.number);
}

export function isEndOfList(offset: number): boolean {
  return offset === 0 || offset === -1;
}

/** Follows offsets to records, and logs a fault wherever one does not lead to what it should. */
export class Records {
  /** How long the file should be, as far as is known. A record that is missing below this is lost to truncation. */
  promised = 0;
  /** Set once a record has been lost so. */
  isCut = false;
  /** Set once a list of descriptors has broken off before its last record. */
  hasBrokenList = false;
  /** The lists that were walked to their end, with the number of records found. */
  readonly wholeLists: (List & { readonly found: number })[] = [];

  constructor(
    readonly fetcher: Fetcher,
    readonly isVersion3: boolean,
    readonly parseFaults: ParseFaults,
  ) {}

  async follow(reference: Reference): Promise<CdfRecord | undefined> {
    const { offset, kinds, from, where } = reference;
    const { size } = this.fetcher;
    const column = this.isVersion3 ? 0 : 1;
    const isIndex = kinds.includes("VXR");
    const refuse = (id: "cdf.record-bounds" | "cdf.record-type", problem: string): undefined => {
      const message = `${from} leads to byte ${grouped(offset)}, ${problem}.`;
      this.parseFaults.add(isIndex ? "cdf.index" : id, { message, where: { ...where, offset } });
    };
    const beyond = (end: number, problem: string): undefined => {
      if (end <= this.promised) this.isCut = true;
      else refuse("cdf.record-bounds", `${problem} the end of the file (${plural(size, "byte")})`);
    };

    if (offset < FIRST_RECORD) return refuse("cdf.record-bounds", "where no record can start");
    if (offset + ANY.next[column] > size) return beyond(offset + ANY.next[column], "past");
    const head = await this.fetcher.read(offset, HEAD_LENGTH, isIndex ? AROUND_INDEX : AROUND_DESCRIPTOR);
    const record = new CdfRecord(offset, head, column);
    const { kind } = record;
    if (!kind || !kinds.includes(kind)) {
      const found = `type ${record.int(ANY.type)}${kind ? ` (${kind})` : ""}`;
      const wanted = listed(
        kinds.map((each) => `${RECORDS[each].code} (${each})`),
        "or",
      );
      return refuse("cdf.record-type", `where the record has ${found} instead of ${wanted}`);
    }
    const sized = `where the ${kind} has a size of ${plural(record.size, "byte")}`;
    const fixed = RECORDS[kind].fixed[column];
    if (record.size < fixed) return refuse("cdf.record-bounds", `${sized}, less than the ${fixed} of its fixed fields`);
    return record.end > size ? beyond(record.end, `${sized} and runs past`) : record;
  }

  /** Bytes of a record that the caller has found to lie inside it. */
  async part(record: CdfRecord, start: number, length: number): Promise<Buffer> {
    if (start + length <= record.head.length) return record.head.subarray(start, start + length);
    return this.fetcher.read(record.offset + start, length, AROUND_INDEX);
  }

  async *walk(list: List): AsyncGenerator<CdfRecord> {
    const seen = new Set<number>();
    for (let { offset } = list; !isEndOfList(offset); ) {
      if (seen.has(offset)) this.noteLoop({ ...list, offset });
      const record = seen.has(offset) ? undefined : await this.follow({ ...list, offset });
      if (!record) {
        this.hasBrokenList ||= seen.size !== list.count;
        return;
      }
      list.allowance.spend();
      seen.add(offset);
      yield record;
      offset = record.long(ANY.next);
    }
    this.wholeLists.push({ ...list, found: seen.size });
  }

  noteLoop({ from, offset, where }: Reference): void {
    const message = `${from} comes back to the record at byte ${grouped(offset)}, so it never ends.`;
    this.parseFaults.add("cdf.list-loop", { message, where: { ...where, offset } });
  }
}

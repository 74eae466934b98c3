import { CheckError } from "../../bytes/errors.ts";
import { MiB } from "../../bytes/source.ts";
import type { Input } from "../../engine/format.ts";
import { at } from "../../engine/place.ts";
import { grouped, plural } from "../../util/words.ts";
import { type DfFile, type ParseFault, type RecordPlace, recordAt } from "./model.ts";
import { F77, type TestRecord } from "./test-record.ts";

/** Integers in the metadata of one file. */
const MOST_INTEGERS = 1_000_000;
/** A deep check reads everything, so it takes large pieces. */
const DEEP_WINDOW = 4 * MiB;
export const MARK = 4;

export const RECORD_TYPES = {
  OBJDESC: 1,
  AUDIT: 10,
  INFOSPEC: 11,
  COMMENT: 12,
  DIMSPEC0: 20,
  DIMSPEC1: 21,
  DIMSPEC2: 22,
  DIMSPEC3: 23,
  DESCRIP0: 30,
  DESCRIP1: 31,
  DESCRIP2: 32,
  DESCRIP3: 33,
  DESCRIP: 34,
  DESCVAL: 35,
  DESCSUP: 36,
  BADVAL: 40,
  PROCSPEC: 50,
  PROCFORM: 51,
  PROCVAL: 52,
  PROCDUP: 53,
  PAKSPEC: 60,
  PAKFORM: 61,
  PAKVAL: 62,
  COMPSPEC: 70,
  COMPLEN: 71,
  COMPFORM: 72,
  COMPVAL: 73,
  AUXSPEC: 80,
  AUXRANGE: 81,
  AUXVAL: 82,
  AUXSUP: 83,
  REGDAT: 100,
  PAKDAT: 110,
  COMPDAT: 120,
} as const;
export type RecordName = keyof typeof RECORD_TYPES;

const COUNTS =
  /^(NDIM\d|NAUDIT|NINFO|NCOMMS|NBADS|NPROCS|NPACKS|NAUX|NDUPS|DESSUP|NUM(REF|APP|SUP)|(CMP|COMP|DUP|PRC|PAK)NUM)$/;
const NAMES: ReadonlyMap<number, string> = new Map(Object.entries(RECORD_TYPES).map(([name, type]) => [type, name]));

function typeText(type: number): string {
  return NAMES.has(type) ? `${type} (${NAMES.get(type)})` : String(type);
}

export function measured({ record, offset }: RecordPlace, length: number): string {
  return `The ${record} record at byte ${grouped(offset)} has ${plural(length, "byte")} by the counts before it`;
}

export function marksOfTest(leading: number | undefined, trailing: number): string {
  return `RECHDR is 3, so the record marks round TEST must both be 24, but they are ${leading ?? "nothing"} and ${trailing}.`;
}

/** `index` counts from 0. */
export function wrongDataType({ record, offset }: RecordPlace, index: number, of: number, type: number): string {
  const which = `Data record ${grouped(index + 1)}${Number.isFinite(of) ? ` of ${grouped(of)}` : ""}`;
  return `${which} must be ${record} (RECTYPE ${RECORD_TYPES[record as RecordName]}), but the RECTYPE at byte ${grouped(offset)} is ${typeText(type)}.`;
}

export function isMetadataType(type: number): boolean {
  return NAMES.has(type) && type > RECORD_TYPES.OBJDESC && type < RECORD_TYPES.REGDAT;
}

/** Records carry no length, so after some faults the next cannot be found. The fault has been logged. */
export class Stop extends Error {}

/** Reads records in order: their framing, their type and their integers. */
export class Cursor {
  /** The record that is open, or was last. */
  place: RecordPlace = recordAt(0, "TEST", 0);
  object = 0;
  /** The bytes of the mark before and after each record. */
  readonly mark: number;
  #leadingMark = 0;
  #integers = 0;
  #window: Buffer = Buffer.alloc(0);
  #windowStart = 0;

  constructor(
    readonly input: Input,
    readonly size: number,
    readonly test: TestRecord,
    readonly file: DfFile,
    public at: number,
  ) {
    this.mark = test.rechdr === F77 ? MARK : 0;
  }

  stop(rule: ParseFault, message: string): never {
    this.file.parseFaults.add(rule, at(this.place, message));
    throw new Stop();
  }

  /** Up to `length` bytes, without moving on. */
  async look(at: number, length: number): Promise<Buffer> {
    if (at < this.#windowStart || at + length > this.#windowStart + this.#window.length) {
      this.input.clock.checkTime();
      this.#window = await this.input.bytes.read(at, Math.max(length, this.input.depth === "deep" ? DEEP_WINDOW : 0));
      this.#windowStart = at;
    }
    return this.#window.subarray(at - this.#windowStart, at - this.#windowStart + length);
  }

  skip(length: number): void {
    if (!(this.at + length <= this.size))
      this.cutShort(`The ${this.place.record} record at byte ${grouped(this.place.offset)} needs`, length);
    this.at += length;
  }

  /** `subject` is followed by "12 bytes from ...". */
  cutShort(subject: string, length: number): never {
    const needed = Number.isSafeInteger(length) ? plural(length, "byte") : "more bytes than any file has";
    if (this.input.wrapper?.fault) throw new Stop();
    this.stop(
      "df.truncated",
      `${subject} ${needed} from byte ${grouped(this.at)} on, but the file has only ${grouped(this.size - this.at)} more: the upload was cut short, or a count is wrong.`,
    );
  }

  async take(length: number): Promise<Buffer> {
    this.skip(length);
    return this.look(this.at - length, length);
  }

  async integer(size = this.test.sizes.long): Promise<number> {
    return this.test.integer(await this.take(size), 0, size);
  }

  async array(count: number): Promise<number[]> {
    const { long } = this.test.sizes;
    this.skip(count * long);
    this.#integers += count;
    if (this.#integers > MOST_INTEGERS)
      throw new CheckError("limit", `The metadata hold more than the limit of ${grouped(MOST_INTEGERS)} integers.`);
    const bytes = await this.look(this.at - count * long, count * long);
    return Array.from({ length: count }, (_, index) => this.test.integer(bytes, index * long, long));
  }

  /** Integers by name. A count that is negative ends the walk. */
  async fields<const Name extends string>(...names: Name[]): Promise<Record<Name, number>> {
    const values = await this.array(names.length);
    const fields = names.map((name, index) => [name, values[index] as number] as const);
    for (const [name, value] of fields) {
      if (name.startsWith("RESERV") && value !== 0) this.file.reserved.push({ place: this.place, name, value });
      if (COUNTS.test(name) && value < 0)
        this.stop("df.objdesc-counts", `${name} of ${this.place.record} is ${value}, but a count cannot be negative.`);
    }
    return Object.fromEntries(fields) as Record<Name, number>;
  }

  /** The RECTYPE of a record that starts here, unless the file ends first. */
  async typeAt(at = this.at): Promise<number | undefined> {
    const { long } = this.test.sizes;
    return at + this.mark + long > this.size
      ? undefined
      : this.test.integer(await this.look(at, this.mark + long), this.mark, long);
  }

  /** Starts a record of any type, and gives that type. */
  async enter(record: RecordName): Promise<number> {
    this.place = recordAt(this.object, record, this.at);
    if (this.mark) this.#leadingMark = await this.integer(MARK);
    return this.integer();
  }

  /** Starts the record that is due. */
  async open(record: RecordName): Promise<RecordPlace> {
    const previous = this.place.record;
    const type = await this.enter(record);
    // The document gives AUXSUP the code of AUXVAL, surely by accident.
    if (type !== RECORD_TYPES[record] && !(record === "AUXSUP" && type === RECORD_TYPES.AUXVAL))
      this.outOfOrder(record, type, previous);
    return this.place;
  }

  outOfOrder(record: RecordName, type: number, previous: string): never {
    const isSwapped = previous === "TEST" && [2 ** 8, 2 ** 16, 2 ** 24].includes(type);
    const hint = isSwapped ? " That is 1 in another byte order: BSWAP or WSWAP of TEST is wrong." : "";
    this.stop(
      "df.record-order",
      `After ${previous}, ${record} (RECTYPE ${RECORD_TYPES[record]}) is due at byte ${grouped(this.place.offset)}, but the RECTYPE there is ${typeText(type)}.${hint}`,
    );
  }

  /** Ends the record that is open. */
  async close(): Promise<void> {
    if (!this.mark) return;
    const { record, offset } = this.place;
    const length = this.at - offset - MARK;
    const rule = record === "AUXVAL" ? "df.aux-application" : "df.record-marks";
    const trailing = await this.integer(MARK);
    if (this.#leadingMark !== length)
      this.stop(rule, `${measured(this.place, length)}, but its record mark says ${grouped(this.#leadingMark)}.`);
    if (trailing !== length) this.file.unlikeMarks.add({ place: this.place, length, leading: length, trailing });
  }
}

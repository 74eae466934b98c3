// The grammar is that of the NetCDF Users Guide, appendix C.1, with the wider fields of CDF-5.
import { isUtf8 } from "node:buffer";
import type { Place } from "../../../engine/place.ts";
import type { Where } from "../../../engine/rule.ts";
import { grouped, hex, plural } from "../../../util/words.ts";
import { FaultLog } from "../../shared/fault-log.ts";
import { firstUnlike } from "../../shared/whole-records.ts";
import { type Attribute, decoded, numericAttribute, textAttribute, withoutTrailingNuls } from "../attribute.ts";
import { type Dimension, Group, type StoredName, Variable } from "../data-model.ts";
import { Census, checkLimit } from "../limits.ts";
import type { ParseFaultId, ParseFaults } from "../parse-faults.ts";
import { ATOMIC_TYPES, type AtomicType, swapped, widthOf } from "../types.ts";

export type Version = 1 | 2 | 5;

/** A variable with the header's word on where its data are. */
export interface Entry {
  readonly variable: Variable;
  readonly type: AtomicType;
  readonly vsize: bigint;
  readonly begin: bigint;
}

/** A field of the header that holds a number. */
export interface Field extends Place {
  /** What it belongs to: "variable `tas`". */
  readonly part: string;
  readonly value: number;
}

export interface Header {
  readonly version: Version;
  readonly root: Group;
  readonly dimensions: readonly Dimension[];
  readonly entries: readonly Entry[];
  readonly names: readonly StoredName[];
  /** Those that are none of the six that every version has. */
  readonly otherTypeCodes: readonly Field[];
  /** Of each padding, the first byte that is not NUL. */
  readonly paddingBytes: readonly Field[];
  readonly parseFaults: ParseFaults;
  readonly numrecs: number | "streaming";
  /** Undefined if the parser could not get to the end. */
  readonly length: number | undefined;
  /** Whether every count, type and dimension made sense. */
  readonly isSound: boolean;
}

const TAGS = { dimensions: 10, variables: 11, attributes: 12 } as const;
export const CLASSIC_TYPES = 6;

/** Ends the parse, either at a fault or for want of the bytes up to `needed`. */
class Halt {
  constructor(readonly needed?: number) {}
}

/** Parses the start of a file of `size` bytes. A number is how many bytes it needs, at least, to get further. */
export function parseHeader(bytes: Buffer, version: Version, size: number): Header | number {
  const parser = new Parser(bytes, version, size);
  try {
    parser.parse();
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    if (error.needed !== undefined) return error.needed;
    parser.isSound = false;
  }
  return parser;
}

class Parser implements Header {
  readonly root = new Group();
  readonly dimensions: Dimension[] = [];
  readonly entries: Entry[] = [];
  readonly names: StoredName[] = [];
  readonly otherTypeCodes: Field[] = [];
  readonly paddingBytes: Field[] = [];
  readonly parseFaults = new FaultLog<ParseFaultId>();
  numrecs: number | "streaming" = 0;
  length: number | undefined;
  isSound = true;
  readonly #census = new Census();
  readonly #countWidth: number;
  #at = 4;
  /** The start of the field that was read last. */
  #field = 0;
  #where: Where = {};
  /** What is being read, for a message. */
  #part = "the file";

  constructor(
    private readonly bytes: Buffer,
    readonly version: Version,
    private readonly size: number,
  ) {
    this.#countWidth = version === 5 ? 8 : 4;
  }

  parse(): void {
    const numrecs = this.#recordCount();
    if (numrecs < -1)
      this.#spoil("netcdf.count", `The record count (numrecs) is ${grouped(numrecs)}, which is negative.`);
    this.numrecs = numrecs === -1 ? "streaming" : Math.max(0, numrecs);
    for (let index = 0, count = this.#list("dimensions"); index < count; index++) this.#dimension(index);
    this.#enter("the file", {});
    for (const attribute of this.#attributes()) this.root.attributes.set(attribute.name, attribute);
    this.#enter("the file", {});
    for (let index = 0, count = this.#list("variables"); index < count; index++) this.#variable(index);
    this.length = this.#at;
  }

  /** CDF-2 may have up to 2^32 - 2 records (section 4.5). Where they cannot fit, the sign bit is taken for damage. */
  #recordCount(): number {
    const count = this.#signed("the record count");
    const unsigned = count >>> 0;
    return this.version === 2 && count < -1 && unsigned < this.size ? unsigned : count;
  }

  #dimension(index: number): void {
    this.#enter(`dimension ${index + 1}`, {});
    const name = this.#name("dimension", this.root.dimensions);
    const length = this.#signed("the length");
    if (length < 0)
      this.#spoil("netcdf.count", `The length of ${this.#part} is ${grouped(length)}, which is negative.`);
    const dimension = { name, group: this.root, unlimited: length === 0, length: Math.max(0, length) };
    this.dimensions.push(dimension);
    if (!this.root.dimensions.has(name)) this.root.dimensions.set(name, dimension);
  }

  #attributes(): Iterable<Attribute> {
    const [owner, where] = [this.#part, this.#where];
    const attributes = new Map<string, Attribute>();
    for (let index = 0, count = this.#list("attributes"); index < count; index++) {
      this.#enter(`attribute ${index + 1} of ${owner}`, where);
      const name = this.#name("attribute", attributes, ` of ${owner}`);
      const type = this.#type();
      if (!type) throw new Halt();
      const length = this.#count("the number of values", widthOf(type));
      if (type !== "char") this.#census.add("numbers in attributes", length);
      const bytes = this.#padded(length * widthOf(type), "the values");
      if (attributes.has(name)) continue;
      if (type === "char") attributes.set(name, textAttribute(name, type, [bytes]));
      else attributes.set(name, numericAttribute(name, type, swapped(type, new Uint8Array(bytes).buffer)));
    }
    this.#enter(owner, where);
    return attributes.values();
  }

  #variable(index: number): void {
    this.#enter(`variable ${index + 1}`, {});
    const name = this.#name("variable", this.root.variables);
    const rank = this.#count("the number of dimensions", this.#countWidth);
    checkLimit("dimensions of one variable", rank);
    this.#census.add("dimensions of all variables", rank);
    const dimensions = Array.from({ length: rank }, () => this.#dimensionById()).flat();
    const attributes = this.#attributes();
    const type = this.#type();
    const vsize = BigInt.asUintN(8 * this.#countWidth, this.#big(this.#countWidth, "the size"));
    const begin = this.#big(this.version === 1 ? 4 : 8, "the offset");
    if (!type) return;
    const variable = new Variable(name, this.root, type, dimensions);
    for (const attribute of attributes) variable.attributes.set(attribute.name, attribute);
    if (!this.root.variables.has(name)) this.root.variables.set(name, variable);
    this.entries.push({ variable, type, vsize, begin });
  }

  #dimensionById(): Dimension[] {
    const id = this.#signed("the dimensions");
    const dimension = this.dimensions[id];
    if (dimension) return [dimension];
    const known = `the file has ${plural(this.dimensions.length, "dimension")}, numbered from 0`;
    this.#spoil(
      "netcdf.dimension-id",
      `The header gives ${this.#part} the dimension number ${grouped(id)}, but ${known}.`,
    );
    return [];
  }

  #list(of: keyof typeof TAGS): number {
    const list = `the list of ${of}`;
    const offset = this.#take(4, list);
    const tag = this.bytes.readInt32BE(offset);
    const subject = `The list of ${of} of ${this.#part}`;
    if (tag !== 0 && tag !== TAGS[of]) {
      const other = Object.entries(TAGS).find(([, code]) => code === tag);
      const found = other ? `${tag}, which is for ${other[0]}` : hex(tag >>> 0, 8);
      this.#halt(
        "netcdf.list-tag",
        `${subject} has the tag ${found}, but it must have ${TAGS[of]}, or 0 if it is empty.`,
      );
    }
    const count = this.#count(`the length of ${list}`, tag === 0 ? 0 : 2 * this.#countWidth);
    if (tag === 0 && count > 0) {
      this.#field = offset;
      this.#halt(
        "netcdf.list-tag",
        `${subject} has the tag 0, which marks an empty list, but a count of ${grouped(count)}.`,
      );
    }
    this.#census.add(of, count);
    return count;
  }

  /** Reads a name, and goes on to call the present part by it. */
  #name(noun: StoredName["noun"], taken: ReadonlyMap<string, unknown>, ofOwner = ""): string {
    const stored = this.#padded(this.#count("the length of the name", 1), "the name");
    const bytes = withoutTrailingNuls(stored);
    const name = decoded(bytes);
    const { variable } = this.#where;
    this.#enter(`${noun} \`${variable === undefined ? "" : `${variable}:`}${name}\``, { ...this.#where, [noun]: name });
    this.names.push({
      noun,
      name,
      where: this.#where,
      offset: this.#field,
      isLatin1: !isUtf8(bytes),
      hasTrailingNuls: bytes.length < stored.length,
      repeatedIn: taken.has(name) ? `${noun}s${ofOwner}` : undefined,
    });
    return name;
  }

  #type(): AtomicType | undefined {
    const code = this.bytes.readInt32BE(this.#take(4, "the type"));
    const type = ATOMIC_TYPES[code - 1];
    if (!type || code > CLASSIC_TYPES) this.otherTypeCodes.push(this.#fieldAt(this.#field, code));
    if (!type) this.isSound = false;
    return type;
  }

  /** A count of things that take at least `least` bytes each. */
  #count(what: string, least: number): number {
    const count = this.#signed(what);
    const left = this.size - this.#at;
    if (count >= 0 && count * least <= left) return count;
    const found = `The header gives ${grouped(count)} as ${what} of ${this.#part}`;
    if (count < 0) this.#halt("netcdf.count", `${found}, which is negative.`);
    const lack = `which takes at least ${plural(count * least, "byte")}, but only ${grouped(left)} are left in the file`;
    return this.#halt("netcdf.header-truncated", `${found}, ${lack}: it was cut short, or the number is damaged.`);
  }

  #padded(length: number, what: string): Buffer {
    const start = this.#take(Math.ceil(length / 4) * 4, what);
    const offset = firstUnlike(this.bytes, start + length, this.#at);
    if (offset >= 0) this.paddingBytes.push(this.#fieldAt(offset, this.bytes.readUInt8(offset)));
    return this.bytes.subarray(start, start + length);
  }

  #signed(what: string): number {
    return this.#countWidth === 4 ? this.bytes.readInt32BE(this.#take(4, what)) : Number(this.#big(8, what));
  }

  #big(width: number, what: string): bigint {
    const offset = this.#take(width, what);
    return width === 4 ? BigInt(this.bytes.readInt32BE(offset)) : this.bytes.readBigInt64BE(offset);
  }

  #take(length: number, what: string): number {
    this.#field = this.#at;
    this.#at += length;
    if (this.#at > this.size) {
      const message = `The file ends after ${plural(this.size, "byte")}, inside the header, at ${what} of ${this.#part}`;
      this.#halt("netcdf.header-truncated", `${message}: the upload was probably cut short.`);
    }
    if (this.#at > this.bytes.length) throw new Halt(this.#at);
    return this.#field;
  }

  #enter(part: string, where: Where): void {
    this.#part = part;
    this.#where = where;
  }

  #fieldAt(offset: number, value: number): Field {
    return { part: this.#part, value, where: { ...this.#where, offset } };
  }

  /** A fault after which nothing says where the data lie. The rest of the header can still be read. */
  #spoil(id: ParseFaultId, message: string): void {
    this.parseFaults.add(id, { message, where: { ...this.#where, offset: this.#field } });
    this.isSound = false;
  }

  #halt(id: ParseFaultId, message: string): never {
    this.#spoil(id, message);
    throw new Halt();
  }
}

import { vaxD, vaxF, vaxG } from "../shared/vax.ts";

export const [XDR, STREAM, F77] = [0, 1, 3];
export const FRAMINGS = [
  "XDR",
  "a plain stream",
  "VMS segmented records",
  "f77 records",
  "Cray COS records",
  "IBM VBS records",
];
export const CHARSETS = ["XDR", "ASCII", "EBCDIC"];
export const REAL_FORMS = ["XDR", "IEEE", "VAX", "IBM", "Cray", "VAX G"];

/** The TEST record, which says how to read all the others (NASA TM 4467, section 2.4.1). */
export class TestRecord {
  readonly machid: number;
  readonly numobjects: number;
  readonly charset: number;
  readonly rechdr: number;
  readonly swapsBytes: boolean;
  readonly swapsWords: boolean;
  readonly isFortranOrder: boolean;
  /** IDXSTART: the first value of an index. */
  readonly base: number;
  /** In bits, as written. */
  readonly lengths: Readonly<Record<"SLEN" | "LLEN" | "FLEN" | "DLEN", number>>;
  readonly singleForm: number;
  readonly doubleForm: number;
  /** In bytes. */
  readonly sizes: Readonly<Record<"short" | "long" | "single" | "double", number>>;

  constructor(
    readonly bytes: Buffer,
    readonly offset: number,
  ) {
    const byte = (at: number) => bytes.readUInt8(at);
    this.machid = byte(4);
    this.numobjects = byte(5);
    this.charset = byte(6) & 3;
    this.rechdr = byte(8);
    const isXdr = this.rechdr === XDR;
    this.swapsBytes = !isXdr && this.charset !== XDR && (byte(6) & 4) !== 0;
    this.swapsWords = !isXdr && this.charset !== XDR && (byte(6) & 8) !== 0;
    this.isFortranOrder = (byte(10) & 1) !== 0;
    this.base = (byte(10) >> 1) & 1;
    this.lengths = { SLEN: byte(11), LLEN: byte(12), FLEN: byte(13), DLEN: byte(14) };
    this.singleForm = byte(15) & 15;
    this.doubleForm = byte(15) >> 4;
    const size = (at: number, inXdr: number) => (isXdr ? inXdr : byte(at) / 8 || inXdr);
    this.sizes = { short: size(11, 4), long: size(12, 4), single: size(13, 4), double: size(14, 8) };
  }

  /** The length fields that no number can have. */
  get badLengths(): [name: string, bits: number][] {
    return Object.entries(this.lengths).filter(
      ([name, bits]) => bits % 8 !== 0 || (name === "LLEN" && bits > 0 && bits < 32),
    );
  }

  /** A signed integer. */
  integer(bytes: Buffer, at: number, size: number): number {
    if (size === 4 && this.swapsBytes === this.swapsWords)
      return this.swapsBytes ? bytes.readInt32LE(at) : bytes.readInt32BE(at);
    return Number(BigInt.asIntN(size * 8, BigInt(`0x${this.#bigEndian(bytes, at, size).toString("hex")}`)));
  }

  /** NaN if the form does not come in that size. */
  real(bytes: Buffer, at: number, precision: "single" | "double"): number {
    const size = this.sizes[precision];
    const form = this.rechdr === XDR ? "IEEE" : REAL_FORMS[precision === "single" ? this.singleForm : this.doubleForm];
    if (size !== 4 && size < 8) return Number.NaN;
    if (form === "VAX") return (size === 4 ? vaxF : vaxD)(bytes, at);
    if (form === "VAX G") return size === 8 ? vaxG(bytes, at) : Number.NaN;
    const plain = this.#bigEndian(bytes, at, size);
    const sign = plain.readUInt8(0) & 0x80 ? -1 : 1;
    const fraction = (from: number) => plain.subarray(from, 8).reduceRight((sum, byte) => (sum + byte) / 256, 0);
    if (form === "IBM") return sign * fraction(1) * 16 ** ((plain.readUInt8(0) & 0x7f) - 64);
    if (form === "Cray") return fraction(2) && sign * fraction(2) * 2 ** ((plain.readUInt16BE(0) & 0x7fff) - 0x4000);
    return size === 4 ? plain.readFloatBE(0) : size === 8 ? plain.readDoubleBE(0) : Number.NaN;
  }

  /** BSWAP orders the two bytes of each 16-bit word, and WSWAP the words. */
  #bigEndian(bytes: Buffer, at: number, size: number): Buffer {
    const copy = Buffer.from(bytes.subarray(at, at + size));
    if (size % 2 === 1) return this.swapsBytes ? copy.reverse() : copy;
    if (this.swapsWords) copy.reverse();
    return this.swapsBytes === this.swapsWords ? copy : copy.swap16();
  }
}

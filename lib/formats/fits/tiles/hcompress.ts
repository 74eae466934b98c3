// HCOMPRESS_1: FITS Standard 4.0, section 10.4.4, and White (1992), "High-performance compression of astronomical
// images". The coefficients of an H-transform are written one bit plane at a time, as quadtrees, and then their signs.
import { grouped } from "../../../util/words.ts";
import {
  type Decoder,
  damaged,
  endsEarly,
  LARGEST_TILE,
  outOfRange,
  scratch,
  TOO_LARGE,
  unlessUsedUp,
  type ValueRange,
} from "./decoder.ts";
import { type Grid, halved, inverted, levelsOf } from "./h-transform.ts";

const MAGIC = 0xdd99;
const [ROWS_AT, COLUMNS_AT, SCALE_AT, SUM_AT, PLANES_AT, HEADER] = [2, 6, 10, 14, 22, 25];
const MOST_PLANES = 64;
const [PLAIN, QUADTREE] = [0, 15];
/** Two of a group's four bits. The bit of the quarter to the right of each is the next lower. */
const UPPER_LEFT = 8;
const LOWER_LEFT = 2;

/** The Huffman code of each group of four bits, from 0 to 15. */
const CODES = "111110 000 001 1000 010 1001 11010 11011 011 11100 1010 11101 1011 11110 111111 1100".split(" ");
const LONGEST_CODE = 6;
/** By the next six bits: the group, and the length of its code. */
const GROUP_OF = Uint8Array.from({ length: 2 ** LONGEST_CODE }, (_, next) =>
  CODES.findIndex((code) => next.toString(2).padStart(LONGEST_CODE, "0").startsWith(code)),
);
const LENGTH_OF = GROUP_OF.map((group) => CODES[group]?.length ?? 0);

/** Past the end there are zeros. */
class Bits {
  position = 8 * HEADER;

  constructor(private readonly bytes: Buffer) {}

  get isPastEnd(): boolean {
    return this.position > 8 * this.bytes.length;
  }

  /** Up to 8 bits. */
  take(count: number): number {
    const bits = this.#next(count);
    this.position += count;
    return bits;
  }

  takeGroup(): number {
    const next = this.#next(LONGEST_CODE);
    this.position += LENGTH_OF[next] as number;
    return GROUP_OF[next] as number;
  }

  #next(count: number): number {
    const { bytes, position } = this;
    const at = position >>> 3;
    const pair =
      at + 1 < bytes.length ? ((bytes[at] as number) << 8) | (bytes[at + 1] as number) : (bytes[at] ?? 0) << 8;
    return (pair >>> (16 - (position & 7) - count)) & ((1 << count) - 1);
  }
}

/** A quarter of the coefficients. */
interface Quadrant {
  readonly top: number;
  readonly left: number;
  readonly rows: number;
  readonly columns: number;
  readonly planes: number;
}

export function hcompressDecoder([least, most]: ValueRange): Decoder {
  return (bytes, count, emit) => {
    if (bytes.length < HEADER) return endsEarly(bytes, count);
    if (bytes.readUInt16BE(0) !== MAGIC) return damaged("does not start with the bytes 0xDD 0x99 of HCOMPRESS");
    const [rows, columns] = [bytes.readInt32BE(ROWS_AT), bytes.readInt32BE(COLUMNS_AT)];
    if (rows < 1 || rows * columns !== count)
      return damaged(`declares ${grouped(columns)} x ${grouped(rows)} values, but should have ${grouped(count)}`);
    if (count * Float64Array.BYTES_PER_ELEMENT > LARGEST_TILE) return TOO_LARGE;
    const grid = { rows, columns, values: new Float64Array(scratch(8 * count), 0, count).fill(0) };

    const bits = new Bits(bytes);
    for (const quadrant of quadrantsOf(grid, bytes)) {
      if (quadrant.planes > MOST_PLANES) return damaged(`declares ${quadrant.planes} bit planes`);
      const isSound = readPlanes(bits, quadrant, grid);
      if (bits.isPastEnd) return endsEarly(bytes, count);
      if (!isSound) return damaged("has a bit plane that is neither plain nor a quadtree");
    }
    if (bits.take(4) !== 0) return damaged("lacks the mark that ends its bit planes");
    readSigns(bits, grid.values);
    if (bits.isPastEnd) return endsEarly(bytes, count);

    grid.values[0] = Number(bytes.readBigInt64BE(SUM_AT));
    const scale = Math.max(1, bytes.readInt32BE(SCALE_AT));
    const values = inverted(grid, scale);
    for (let at = 0; at < count; at++) {
      const value = values[at] as number;
      if (value >= least && value <= most) continue;
      // Lossy compression may overshoot.
      if (scale === 1) return outOfRange(value);
      values[at] = value < least ? least : most;
    }
    emit?.(values);
    return unlessUsedUp(bytes, Math.ceil(bits.position / 8), count);
  };
}

function quadrantsOf({ rows, columns }: Grid, header: Buffer): Quadrant[] {
  const [top, left] = [halved(rows, 1), halved(columns, 1)];
  const planes = (which: number) => header[PLANES_AT + which] as number;
  return [
    { top: 0, left: 0, rows: top, columns: left, planes: planes(0) },
    { top: 0, left, rows: top, columns: columns - left, planes: planes(1) },
    { top, left: 0, rows: rows - top, columns: left, planes: planes(1) },
    { top, left, rows: rows - top, columns: columns - left, planes: planes(2) },
  ];
}

/** Adds the magnitudes of a quadrant to the grid. False if a plane is in no known form. */
function readPlanes(bits: Bits, quadrant: Quadrant, grid: Grid): boolean {
  const size = halved(quadrant.rows, 1) * halved(quadrant.columns, 1);
  const groups = new Uint8Array(Math.max(1, size));
  for (let plane = quadrant.planes - 1; plane >= 0 && !bits.isPastEnd; plane--) {
    const form = bits.take(4);
    if (form === QUADTREE) readQuadtree(bits, quadrant, groups);
    else if (form === PLAIN) for (let at = 0; at < size; at++) groups[at] = bits.take(4);
    else return false;
    addPlane(groups, 2 ** plane, quadrant, grid);
  }
  return true;
}

/** A group's four bits say which of its quarters are not empty. Each level is written last group first. */
function readQuadtree(bits: Bits, { rows, columns }: Quadrant, groups: Uint8Array): void {
  groups[0] = bits.takeGroup();
  for (let level = levelsOf(rows, columns) - 1; level > 0; level--) {
    const width = halved(columns, level);
    const widthAbove = halved(width, 1);
    // In this order no group is overwritten before its quarters have been read.
    for (let row = halved(rows, level) - 1; row >= 0; row--) {
      const above = (row >> 1) * widthAbove;
      const leftBit = row & 1 ? LOWER_LEFT : UPPER_LEFT;
      for (let column = width - 1; column >= 0; column--) {
        const isFilled = (groups[above + (column >> 1)] as number) & (leftBit >> (column & 1));
        groups[row * width + column] = isFilled ? bits.takeGroup() : 0;
      }
    }
  }
}

/** A group's quarters that lie outside the quadrant are dropped. */
function addPlane(groups: Uint8Array, weight: number, { top, left, rows, columns }: Quadrant, grid: Grid): void {
  const { values, columns: below } = grid;
  const add = (at: number, bit: number) => {
    values[at] = (values[at] as number) + weight * (bit & 1);
  };
  for (let row = 0, next = 0; row < rows; row += 2) {
    for (let column = 0; column < columns; column += 2) {
      const group = groups[next++] as number;
      if (group === 0) continue;
      const at = (top + row) * below + left + column;
      add(at, group >> 3);
      if (column + 1 < columns) add(at + 1, group >> 2);
      if (row + 1 === rows) continue;
      add(at + below, group >> 1);
      if (column + 1 < columns) add(at + below + 1, group);
    }
  }
}

/** They start at a byte's boundary, and zeros have none. */
function readSigns(bits: Bits, values: Float64Array): void {
  bits.position = 8 * Math.ceil(bits.position / 8);
  for (let at = 0; at < values.length; at++) {
    const magnitude = values[at] as number;
    if (magnitude !== 0) values[at] = magnitude * (1 - 2 * bits.take(1));
  }
}
